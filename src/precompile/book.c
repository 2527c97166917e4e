#include "precompile/print.h"

#include <inttypes.h>

/* Rules and looks are shared, so each is an object of its own, named by its rank. */

static void print_rule_address(const void *rule) {
    printf("&rule%u, ", (*(const Rule *const *)rule)->rank);
}

static void print_look_address(const void *item) {
    const Look *look = *(const Look *const *)item;
    if (look)
        printf("&look%u, ", look->rank);
    else
        printf("NULL, ");
}

static void print_setting(const void *item) {
    const Setting *setting = item;
    const CssValue *value = &setting->value;
    printf("{%u, %d, {%u, %u, %aF, ", setting->property, setting->important, value->unit,
           value->keyword, (double)value->number);
    print_slice(&value->text);
    printf("}}, ");
}

static void define_look(const Look *look) {
    printf("static const Look look%u = {", look->rank);
    print_slice(&look->css);
    printf("&(const Settings){");
    PRINT_VECTOR(Setting, look->settings->settings, print_setting);
    printf("0x%" PRIx64 "U}, %u};\n", look->settings->families, look->rank);
}

static void define_shared(const RuleBook *book) {
    for (size_t i = 0; i < book->rules.count; i++)
        define_rule(book->rules.items[i]);
    bool *is_defined = ARENA_ARRAY(book->arena, bool, book->next_rank);
    for (size_t i = 0; i < book->looks.count; i++) {
        const Look *look = book->looks.items[i];
        if (look && !is_defined[look->rank]) {
            is_defined[look->rank] = true;
            define_look(look);
        }
    }
}

static void print_state(const void *item) {
    const State *state = item;
    printf("{%u, ", state->name);
    print_name_set(&state->elements);
    printf("%u}, ", state->like);
}

static void print_spelling(const void *item) {
    const MapEntry *entry = item;
    printf("{");
    print_slice(&entry->key);
    printf("0x%" PRIx64 "U, ", entry->hash);
    PRINT_ARRAY(Name, entry->value, entry->value != NULL, print_index);
    printf("}, ");
}

static void print_cell(const void *item) {
    const Cell *cell = item;
    printf("{%u,%u,%u},", cell->first, cell->late, cell->end);
}

static void print_choice(const void *item) {
    const Choice *choice = item;
    printf("{%u,%u,%u,%d},", choice->row, choice->facts_asked, choice->facts_wanted,
           choice->is_unconditional);
}

static void print_name_info(const void *item) {
    const NameInfo *info = item;
    printf("{0x%" PRIx64 "U, %uU, %uU, %u, %u},\n", info->tracked, info->wanted, info->clear,
           info->state, info->line);
}

static void print_watch(const void *item) {
    const Watch *watch = item;
    printf("{");
    print_name_set(&watch->wanted);
    print_name_set(&watch->sealed);
    printf("}, ");
}

static void print_table(const Table *table) {
    printf("{");
    PRINT_VECTOR(const Rule *, table->rows, print_rule_address);
    printf("%u, ", table->name_count);
    PRINT_ARRAY(Cell, table->cells, table->cell_count, print_cell);
    printf("%zu, ", table->cell_count);
    PRINT_VECTOR(Choice, table->choices, print_choice);
    printf("{");
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        PRINT_ARRAY(uint32_t, table->columns[kind], table_column_count(table, kind), print_index);
    printf("}, ");
    PRINT_ARRAY(NameInfo, table->info, table->name_count + 1, print_name_info);
    PRINT_VECTOR(NameSet, table->tracked, print_name_set);
    PRINT_VECTOR(Watch, table->watches, print_watch);
    printf("},\n");
}

static void print_book(const RuleBook *book) {
    printf("{NULL, NULL, ");
    PRINT_VECTOR(const Rule *, book->rules, print_rule_address);
    PRINT_VECTOR(State, book->states, print_state);
    printf("{0}, ");
    PRINT_VECTOR(const Look *, book->looks, print_look_address);
    printf("{0}, {0}, {");
    for (size_t i = 0; i < TRAIT_COUNT; i++)
        print_name_set(&book->traits[i]);
    printf("}, {");
    PRINT_ARRAY(MapEntry, book->spellings.entries, book->spellings.capacity, print_spelling);
    printf("%zu, %zu}, %u, {", book->spellings.count, book->spellings.capacity, book->next_rank);
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        print_table(&book->tables[pass]);
    printf("}}");
}

void print_precompiled(const RuleBook *book, const char *symbol) {
    size_t name_count = names_count(book->names) - KNOWN_NAME_COUNT;
    printf("#include \"rules/precompiled.h\"\n#include \"rules/syntaxes.h\"\n");
    define_shared(book);
    printf("const Precompiled %s = {", symbol);
    PRINT_ARRAY(Slice, book->names->texts.items + KNOWN_NAME_COUNT, name_count, print_slice);
    printf("%zu, ", name_count);
    print_book(book);
    printf("};\n");
}
