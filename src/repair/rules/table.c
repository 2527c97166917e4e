/* Compiles rules into a grid with a line for each state and a column for each token.
 *
 * Each state and each token gets a mask, with a bit for each rule that names it. States with equal
 * masks share a line, and tokens share a column. A cell lists the rules that are in both masks. */
#include "repair/rules/rules.h"

#include "base/bounds.h"

/* The different masks that have been seen, numbered from 0. */
typedef struct {
    VECTOR(const uint64_t *) masks;
    Map numbers;
} Masks;

typedef struct {
    Arena *arena;
    const RuleBook *book;
    Table *table;
    size_t words; /* The length of one mask. */
    Masks lines, columns, cells;
} Compiler;

void rules_prefer(RuleBook *book, size_t first) {
    size_t count = book->rules.count;
    Rule **ordered = ARENA_ARRAY(book->arena, Rule *, count);
    for (size_t i = 0; i < count; i++)
        ordered[i] = book->rules.items[(first + i) % count];
    for (size_t i = 0; i < count; i++)
        book->rules.items[i] = ordered[i];
}

bool rules_disable(RuleBook *book, Slice name) {
    bool found = false;
    for (size_t i = 0; i < book->rules.count; i++) {
        Rule *rule = book->rules.items[i];
        if (rule->event_type.name && slice_matches(slice_of(rule->event_type.name), name))
            found = rule->disabled = true;
    }
    for (size_t i = 0; i < book->retired.count; i++)
        found = found || slice_equals(name, names_text(book->names, book->retired.items[i]));
    return found;
}

/* The masks of `count` names, as tokens of one kind, or as states for TOKEN_KIND_COUNT. */
static uint64_t *build_masks(const Compiler *compiler, TokenKind kind, size_t count) {
    uint64_t *masks = ARENA_ARRAY(compiler->arena, uint64_t, count * compiler->words);
    for (size_t row = 0; row < compiler->table->rows.count; row++) {
        const Rule *rule = compiler->table->rows.items[row];
        const NameSet *names = kind == TOKEN_KIND_COUNT ? &rule->states : &rule->tokens[kind];
        FOR_EACH_NAME (name, names, count - 1)
            masks[name * compiler->words + row / 64] |= (uint64_t)1 << row % 64;
    }
    return masks;
}

/* The number of the mask among those seen. A new mask is copied, and gets the next number. */
static uint32_t number_of(const Compiler *compiler, Masks *seen, const uint64_t *mask) {
    Slice key = {(const char *)mask, compiler->words * sizeof *mask};
    uint32_t *number = map_get(&seen->numbers, key);
    if (!number) {
        number = ARENA_NEW(compiler->arena, uint32_t);
        *number = (uint32_t)seen->masks.count;
        key = arena_copy(compiler->arena, key);
        VECTOR_PUSH(compiler->arena, seen->masks, (const void *)key.at);
        map_put(compiler->arena, &seen->numbers, key, number);
    }
    return *number;
}

static void build_columns(Compiler *compiler) {
    Table *table = compiler->table;
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        size_t count = table_column_count(table, kind);
        const uint64_t *masks = build_masks(compiler, kind, count);
        uint32_t *columns = ARENA_ARRAY(compiler->arena, uint32_t, count);
        for (size_t name = 0; name < count; name++)
            columns[name] = number_of(compiler, &compiler->columns, masks + name * compiler->words);
        table->columns[kind] = columns;
    }
}

/* `like` can only name an earlier state, so one pass over the states is enough. */
static void build_lines(Compiler *compiler, Pass pass) {
    Table *table = compiler->table;
    size_t words = compiler->words;
    uint64_t *masks = build_masks(compiler, TOKEN_KIND_COUNT, table->name_count + 1);
    for (size_t i = 0; pass == PASS_READ && i < compiler->book->states.count; i++) {
        const State *state = &compiler->book->states.items[i];
        for (Name name = 0; name < state->elements.word_count * 64 && name < table->name_count;
             name++)
            if (name_set_has(&state->elements, name))
                table->info[name].state = state->name;
        for (size_t word = 0; state->like && word < words; word++)
            masks[state->name * words + word] |= masks[state->like * words + word];
    }
    for (Name name = 0; name <= table->name_count; name++)
        table->info[name].line = number_of(compiler, &compiler->lines, masks + name * words) *
                                 (uint32_t)compiler->columns.masks.count;
}

/* Returns where the choices end. */
static uint32_t add_choices(const Compiler *compiler, const uint64_t *mask, bool early) {
    Table *table = compiler->table;
    for (uint32_t word = 0; word < compiler->words; word++) {
        for (uint64_t bits = mask[word]; bits; bits &= bits - 1) {
            uint32_t row = word * 64 + (uint32_t)__builtin_ctzll(bits);
            const Rule *rule = table->rows.items[row];
            if ((rule->always && rule->pass == PASS_CONFORM) == early)
                VECTOR_PUSH(compiler->arena, table->choices, row);
        }
    }
    return (uint32_t)table->choices.count;
}

static void build_grid(Compiler *compiler) {
    size_t height = compiler->lines.masks.count, width = compiler->columns.masks.count;
    if (height * width > LIMIT_RULE_CELLS)
        arena_fail(compiler->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "the rules are over the limit of %d cells in their table", LIMIT_RULE_CELLS);
    uint32_t *grid = arena_alloc(compiler->arena, height * width * sizeof *grid);
    uint64_t *both = ARENA_ARRAY(compiler->arena, uint64_t, compiler->words);
    const uint64_t *const *lines = compiler->lines.masks.items;
    for (size_t i = 0; i < height * width; i++) {
        const uint64_t *line = lines[i / width], *column = compiler->columns.masks.items[i % width];
        /* Whether it differs from the cell in the first line. Most cells do not. */
        uint64_t differs = i < width;
        for (size_t word = 0; word < compiler->words; word++) {
            both[word] = line[word] & column[word];
            differs |= both[word] ^ (lines[0][word] & column[word]);
        }
        grid[i] = differs ? number_of(compiler, &compiler->cells, both) : grid[i % width];
    }
    compiler->table->grid = grid;
    compiler->table->grid_size = height * width;
}

static void build_cells(const Compiler *compiler) {
    for (size_t i = 0; i < compiler->cells.masks.count; i++) {
        Cell cell = {.first = (uint32_t)compiler->table->choices.count};
        cell.late = add_choices(compiler, compiler->cells.masks.items[i], true);
        cell.end = add_choices(compiler, compiler->cells.masks.items[i], false);
        VECTOR_PUSH(compiler->arena, compiler->table->cells, cell);
    }
}

static void build_info(Arena *arena, Table *table) {
    NameInfo *info = table->info = ARENA_ARRAY(arena, NameInfo, table->name_count + 1);
    for (size_t i = 0; i < table->tracked.count; i++)
        FOR_EACH_NAME (name, &table->tracked.items[i], table->name_count)
            info[name].tracked |= (uint64_t)1 << i;
    for (size_t i = 0; i < table->queries.count; i++) {
        NameSet entered = name_set_without(arena, ALL_NAMES, table->queries.items[i].opaque);
        FOR_EACH_NAME (name, &table->queries.items[i].wanted, table->name_count)
            info[name].wanted |= 1U << i;
        FOR_EACH_NAME (name, &entered, table->name_count)
            info[name].entered |= 1U << i;
    }
}

static void build_table(RuleBook *book, Pass pass) {
    Table *table = &book->tables[pass];
    for (size_t i = 0; i < book->rules.count; i++)
        if (book->rules.items[i]->pass == pass && !book->rules.items[i]->disabled)
            VECTOR_PUSH(book->arena, table->rows, book->rules.items[i]);
    /* Findings index the table as names do. */
    Name name_count = names_count(book->names);
    table->name_count = name_count > FINDING_COUNT ? name_count : FINDING_COUNT;
    Compiler compiler = {book->arena, book, table, .words = table->rows.count / 64 + 1};
    build_info(book->arena, table);
    build_columns(&compiler);
    build_lines(&compiler, pass);
    build_grid(&compiler);
    build_cells(&compiler);
}

void rules_compile(RuleBook *book) {
    build_table(book, PASS_READ);
    build_table(book, PASS_CONFORM);
}

const Rule *table_allowing_rule(const Table *table, Name state, Finding finding) {
    const Cell *cell = table_cell(table, state, TOKEN_FINDING, finding);
    const Rule *rule = cell->first < cell->end ? table_rule(table, cell->first) : NULL;
    return rule && rule_says(rule, VERB_MEND) ? rule : NULL;
}
