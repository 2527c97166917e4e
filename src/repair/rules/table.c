/* Compiles rules into a table with a cell for each state and token.
 *
 * Each state and each token first gets a mask with a bit for each row that names it. Those with
 * equal masks share a line or column, and a cell holds the rows that are in both masks. */
#include "repair/rules/rules.h"

#include "base/bounds.h"

typedef struct {
    const uint64_t *mask;
    uint32_t index;
} Class;

typedef struct {
    VECTOR(Class *) all;
    Map by_mask;
    const Class *last; /* Names come in runs that the rows treat alike. */
} Classes;

typedef struct {
    Arena *arena;
    const RuleBook *book;
    Table *table;
    size_t words; /* In one mask. */
    Classes lines, columns;
    Map cells;      /* By mask. */
    uint64_t *mask; /* Room for one. */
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
        if (rule->topic.name && slice_matches(slice_of(rule->topic.name), name))
            found = rule->disabled = true;
    }
    for (size_t i = 0; i < book->retired.count; i++)
        found = found || slice_equals(name, names_text(book->names, book->retired.items[i]));
    return found;
}

static const NameSet *names_in(const Rule *rule, TokenKind kind) {
    return kind == TOKEN_KIND_COUNT ? &rule->states : &rule->tokens[kind];
}

/* The masks of `count` names, as tokens of one kind, or as states for TOKEN_KIND_COUNT. */
static uint64_t *build_masks(const Compiler *compiler, TokenKind kind, size_t count) {
    const Table *table = compiler->table;
    size_t words = compiler->words;
    uint64_t *masks = ARENA_ARRAY(compiler->arena, uint64_t, count * words);
    for (size_t row = 0; row < table->rows.count; row++)
        masks[row / 64] |= (uint64_t)names_in(table->rows.items[row], kind)->has_rest << row % 64;
    for (size_t name = 1; name < count; name++)
        memcpy(masks + name * words, masks, words * sizeof *masks);
    for (size_t row = 0; row < table->rows.count; row++)
        name_set_flip_exceptions(names_in(table->rows.items[row], kind), masks, words, row);
    return masks;
}

static Slice as_key(const Compiler *compiler, const uint64_t *mask) {
    return (Slice){(const char *)mask, compiler->words * sizeof *mask};
}

static uint32_t class_of(const Compiler *compiler, Classes *classes, const uint64_t *mask) {
    Slice key = as_key(compiler, mask);
    if (classes->last && slice_equals(as_key(compiler, classes->last->mask), key))
        return classes->last->index;
    Class *class = map_get(&classes->by_mask, key);
    if (!class) {
        class = ARENA_NEW(compiler->arena, Class);
        *class = (Class){mask, (uint32_t)classes->all.count};
        VECTOR_PUSH(compiler->arena, classes->all, class);
        map_put(compiler->arena, &classes->by_mask, key, class);
    }
    classes->last = class;
    return class->index;
}

static void build_columns(Compiler *compiler) {
    Table *table = compiler->table;
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        size_t count = table_column_count(table, kind);
        const uint64_t *masks = build_masks(compiler, kind, count);
        uint32_t *columns = ARENA_ARRAY(compiler->arena, uint32_t, count);
        for (size_t name = 0; name < count; name++)
            columns[name] = class_of(compiler, &compiler->columns, masks + name * compiler->words);
        table->columns[kind] = columns;
    }
}

/* A state is only ever like an earlier one, so one round is enough. */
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
        table->info[name].line = class_of(compiler, &compiler->lines, masks + name * words) *
                                 (uint32_t)compiler->columns.all.count;
}

/* Returns where the choices end. */
static uint32_t add_choices(const Compiler *compiler, const uint64_t *mask, bool early) {
    Table *table = compiler->table;
    for (uint32_t word = 0; word < compiler->words; word++) {
        for (uint64_t bits = mask[word]; bits; bits &= bits - 1) {
            uint32_t row = word * 64 + (uint32_t)__builtin_ctzll(bits);
            const Rule *rule = table->rows.items[row];
            if ((rule->always && rule->pass == PASS_CONFORM) == early)
                VECTOR_PUSH(compiler->arena, table->choices,
                            (Choice){row, rule->facts_asked, rule->facts_wanted,
                                     (uint32_t)rule->condition_count});
        }
    }
    return (uint32_t)table->choices.count;
}

static uint32_t cell_for(Compiler *compiler, const Class *line, const Class *column) {
    uint64_t *mask = compiler->mask;
    for (size_t word = 0; word < compiler->words; word++)
        mask[word] = line->mask[word] & column->mask[word];
    uint32_t *place = map_get(&compiler->cells, as_key(compiler, mask));
    if (place)
        return *place;
    Table *table = compiler->table;
    Cell cell = {.first = (uint32_t)table->choices.count};
    cell.late = add_choices(compiler, mask, true);
    cell.end = add_choices(compiler, mask, false);
    place = ARENA_NEW(compiler->arena, uint32_t);
    *place = (uint32_t)table->cells.count;
    VECTOR_PUSH(compiler->arena, table->cells, cell);
    map_put(compiler->arena, &compiler->cells, arena_copy(compiler->arena, as_key(compiler, mask)),
            place);
    return *place;
}

/* A line is a copy of the first, but for the columns with a row that only one of the two has. */
static void fill_later_line(Compiler *compiler, uint32_t *cells, const Class *line) {
    const uint32_t *first_cells = compiler->table->grid;
    Class *const *columns = compiler->columns.all.items;
    size_t count = compiler->columns.all.count;
    memcpy(cells, first_cells, count * sizeof *cells);
    for (size_t word = 0; word < compiler->words; word++) {
        uint64_t unshared = line->mask[word] ^ compiler->lines.all.items[0]->mask[word];
        for (size_t i = 0; unshared && i < count; i++)
            if (columns[i]->mask[word] & unshared && cells[i] == first_cells[i])
                cells[i] = cell_for(compiler, line, columns[i]);
    }
}

static void build_cells(Compiler *compiler) {
    Class *const *lines = compiler->lines.all.items;
    size_t height = compiler->lines.all.count, width = compiler->columns.all.count;
    if (height * width > LIMIT_RULE_CELLS)
        arena_fail(compiler->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "the rules are over the limit of %d cells in their table", LIMIT_RULE_CELLS);
    uint32_t *cells = arena_alloc(compiler->arena, height * width * sizeof *cells);
    compiler->table->grid = cells;
    compiler->table->grid_size = height * width;
    compiler->mask = ARENA_ARRAY(compiler->arena, uint64_t, compiler->words);
    for (size_t i = 0; i < width; i++)
        cells[i] = cell_for(compiler, lines[0], compiler->columns.all.items[i]);
    for (size_t i = 1; i < height; i++)
        fill_later_line(compiler, cells + i * width, lines[i]);
}

static void build_info(Arena *arena, Table *table) {
    NameInfo *info = table->info = ARENA_ARRAY(arena, NameInfo, table->name_count + 1);
    for (size_t i = 0; i < table->tracked.count; i++)
        FOR_EACH_NAME (name, &table->tracked.items[i], table->name_count)
            info[name].tracked |= (uint64_t)1 << i;
    for (size_t i = 0; i < table->watches.count; i++) {
        NameSet clear = name_set_without(arena, ALL_NAMES, table->watches.items[i].sealed);
        FOR_EACH_NAME (name, &table->watches.items[i].wanted, table->name_count)
            info[name].wanted |= 1U << i;
        FOR_EACH_NAME (name, &clear, table->name_count)
            info[name].clear |= 1U << i;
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
    build_cells(&compiler);
}

void rules_compile(RuleBook *book) {
    build_table(book, PASS_READ);
    build_table(book, PASS_CONFORM);
}

const Rule *table_mends(const Table *table, Name state, Finding finding) {
    const Cell *cell = table_cell(table, state, TOKEN_FINDING, finding);
    const Rule *rule = cell->first < cell->end ? table_rule(table, cell->first) : NULL;
    return rule && rule_says(rule, VERB_MEND) ? rule : NULL;
}
