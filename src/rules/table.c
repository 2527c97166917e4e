/* Compiles rules into masks by state and by token. */
#include "rules/rules.h"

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
        if (rule->topic.name && slice_is(name, rule->topic.name))
            found = rule->disabled = true;
    }
    return found;
}

static const NameSet *column(const Rule *rule, TokenKind kind) {
    return kind == TOKEN_KIND_COUNT ? &rule->states : &rule->tokens[kind];
}

/* The masks for one kind of token, or for the states when that is TOKEN_KIND_COUNT. */
static uint64_t *build_masks(Arena *arena, const Table *table, TokenKind kind, size_t count) {
    uint64_t *masks = ARENA_ARRAY(arena, uint64_t, count * table->words);
    for (size_t row = 0; row < table->rows.count; row++)
        masks[row / 64] |= (uint64_t)column(table->rows.items[row], kind)->has_rest << row % 64;
    for (size_t i = table->words; i < count * table->words; i++)
        masks[i] = masks[i - table->words];
    for (size_t row = 0; row < table->rows.count; row++)
        name_set_flip_exceptions(column(table->rows.items[row], kind), masks, table->words, row);
    return masks;
}

static void build_info(Arena *arena, Table *table) {
    table->info = ARENA_ARRAY(arena, NameInfo, table->name_count + 1);
    for (Name name = 0; name <= table->name_count; name++) {
        NameInfo *info = &table->info[name];
        for (size_t i = 0; i < table->tracked.count; i++)
            info->tracked |= (uint64_t)name_set_has(&table->tracked.items[i], name) << i;
        for (size_t i = 0; i < table->watches.count; i++) {
            info->wanted |= (uint32_t)name_set_has(&table->watches.items[i].wanted, name) << i;
            info->clear |= (uint32_t)!name_set_has(&table->watches.items[i].sealed, name) << i;
        }
    }
}

static void build_table(RuleBook *book, Pass pass) {
    Table *table = &book->tables[pass];
    for (size_t i = 0; i < book->rules.count; i++)
        if (book->rules.items[i]->pass == pass && !book->rules.items[i]->disabled)
            VECTOR_PUSH(book->arena, table->rows, book->rules.items[i]);
    table->words = table->rows.count / 64 + 1;
    table->name_count = names_count(book->names);
    table->by_state = build_masks(book->arena, table, TOKEN_KIND_COUNT, table->name_count + 1);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        size_t count = kind <= TOKEN_FINDING ? table->name_count + 1 : 1;
        table->by_token[kind] = build_masks(book->arena, table, kind, count);
    }
    table->always = ARENA_ARRAY(book->arena, uint64_t, table->words);
    for (size_t row = 0; row < table->rows.count; row++)
        table->always[row / 64] |= (uint64_t)table->rows.items[row]->always << row % 64;
    build_info(book->arena, table);
}

/* A state is only ever like an earlier one, so one round is enough. */
static void add_states(const RuleBook *book, Table *table) {
    for (size_t i = 0; i < book->states.count; i++) {
        const State *state = &book->states.items[i];
        for (Name name = 0; name < table->name_count; name++)
            if (name_set_has(&state->elements, name))
                table->info[name].state = state->name;
        for (size_t word = 0; state->like && word < table->words; word++)
            table->by_state[state->name * table->words + word] |=
                table_state_mask(table, state->like)[word];
    }
}

void rules_compile(RuleBook *book) {
    _Static_assert((int)FINDING_COUNT <= (int)KNOWN_NAME_COUNT, "findings index a table of names");
    build_table(book, PASS_READ);
    build_table(book, PASS_CONFORM);
    add_states(book, &book->tables[PASS_READ]);
}

bool table_handles(const Table *table, Finding finding) {
    const uint64_t *mask = table_token_mask(table, TOKEN_FINDING, finding);
    for (size_t word = 0; word < table->words; word++)
        if (mask[word])
            return true;
    return false;
}
