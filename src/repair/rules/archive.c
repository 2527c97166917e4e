#include "repair/rules/archive.h"

/* ---- Values ---- */

#define NUMBER(field) ((field) = (__typeof__(field))archive->number(archive, (uint32_t)(field)))

/* An array whose items hold only uint32_t. Loading points into the archive, and copies nothing. */
#define BLOCK(items, count)                                               \
    ((items) = (void *)archive->block(archive, (const uint32_t *)(items), \
                                      (count) * sizeof *(items) / sizeof(uint32_t)))

/* Allocates when a book is loaded. When it is stored, the items exist already. */
static void *allocate(Archive *archive, const void *items, size_t count, size_t size) {
    return items || !count ? (void *)items : arena_zeroed(archive->arena, count, size);
}

#define ALLOCATE(Type, items, count) \
    ((Type *)((items) = allocate(archive, items, count, sizeof(Type))))
#define ALLOCATE_VECTOR(Type, vector) \
    (NUMBER((vector).count), ALLOCATE(Type, (vector).items, (vector).count))

/* One object, or none. */
#define OPTIONAL(Type, pointer) ALLOCATE(Type, pointer, archive->number(archive, (pointer) != NULL))

static void archive_bits(Archive *archive, uint64_t *bits) {
    uint64_t high = archive->number(archive, (uint32_t)(*bits >> 32));
    *bits = high << 32 | archive->number(archive, (uint32_t)*bits);
}

static void archive_slice(Archive *archive, Slice *slice) {
    if (!archive->number(archive, slice->at != NULL))
        return;
    NUMBER(slice->length);
    slice->at = archive->text(archive, *slice);
}

static void archive_string(Archive *archive, const char **string) {
    if (archive->number(archive, *string != NULL))
        *string = archive->text(archive, slice_of(*string ? *string : ""));
}

static void archive_set(Archive *archive, NameSet *set) {
    NUMBER(set->word_count);
    NUMBER(set->has_rest);
    uint64_t *words = ALLOCATE(uint64_t, set->words, set->word_count);
    for (size_t i = 0; i < set->word_count; i++)
        archive_bits(archive, &words[i]);
}

/* A function pointer cannot be stored, so we store the reader's name. */
static void archive_reader(Archive *archive, const NamedReader **reader) {
    const char *name = *reader ? (*reader)->name : NULL;
    archive_string(archive, &name);
    *reader = name ? find_reader(slice_of(name)) : NULL;
}

/* ---- Rules ---- */

static void archive_template(Archive *archive, const Template **link) {
    for (Template *part = NULL; (part = OPTIONAL(Template, *link)); link = &part->next) {
        NUMBER(part->kind);
        archive_slice(archive, &part->literal);
        archive_reader(archive, &part->reader);
    }
}

static void archive_open_set(Archive *archive, OpenSet *set) {
    NUMBER(set->is_given);
    NUMBER(set->is_token);
    NUMBER(set->name);
    NUMBER(set->tracked);
}

static void archive_clauses(Archive *archive, const Clause **clauses, size_t *count) {
    NUMBER(*count);
    Clause *clause = ALLOCATE(Clause, *clauses, *count);
    for (size_t i = 0; i < *count; i++, clause++) {
        NUMBER(clause->word);
        NUMBER(clause->negated);
        NUMBER(clause->number);
        NUMBER(clause->name);
        NUMBER(clause->state);
        archive_open_set(archive, &clause->open);
        archive_open_set(archive, &clause->within);
        archive_set(archive, &clause->set);
        archive_slice(archive, &clause->values);
        archive_reader(archive, &clause->reader);
        archive_template(archive, &clause->class_name);
        archive_template(archive, &clause->text);
    }
}

static void archive_topic(Archive *archive, EventType *event_type) {
    NUMBER(event_type->kind);
    NUMBER(event_type->is_cause);
    NUMBER(event_type->is_doubt);
    archive_string(archive, &event_type->name);
    archive_string(archive, &event_type->sentence);
}

static void archive_rule(Archive *archive, Rule *rule) {
    archive_clauses(archive, &rule->conditions, &rule->condition_count);
    archive_clauses(archive, &rule->actions, &rule->action_count);
    archive_bits(archive, &rule->verbs);
    NUMBER(rule->drops);
    archive_topic(archive, &rule->event_type);
    archive_topic(archive, &rule->loss);
    archive_string(archive, &rule->place.file);
    NUMBER(rule->place.line);
    NUMBER(rule->place.column);
    NUMBER(rule->place.offset);
    archive_slice(archive, &rule->row);
    NUMBER(rule->pass);
    NUMBER(rule->rank);
    NUMBER(rule->always);
    NUMBER(rule->is_also);
    NUMBER(rule->facts_asked);
    NUMBER(rule->facts_wanted);
    archive_set(archive, &rule->states);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        archive_set(archive, &rule->tokens[kind]);
}

/* ---- Tables ---- */

static void archive_name_info(Archive *archive, NameInfo *info) {
    archive_bits(archive, &info->tracked);
    NUMBER(info->wanted);
    NUMBER(info->entered);
    NUMBER(info->state);
    NUMBER(info->line);
}

static void archive_table(Archive *archive, RuleBook *book, Pass pass) {
    Table *table = &book->tables[pass];
    const Rule **row = ALLOCATE_VECTOR(const Rule *, table->rows);
    for (size_t i = 0; i < book->rules.count; i++)
        if (book->rules.items[i]->pass == pass)
            *row++ = book->rules.items[i];
    NUMBER(table->name_count);
    NUMBER(table->grid_size);
    BLOCK(table->grid, table->grid_size);
    NUMBER(table->cells.count);
    BLOCK(table->cells.items, table->cells.count);
    NUMBER(table->choices.count);
    BLOCK(table->choices.items, table->choices.count);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        BLOCK(table->columns[kind], table_column_count(table, kind));
    NameInfo *info = ALLOCATE(NameInfo, table->info, table->name_count + 1);
    for (Name name = 0; name <= table->name_count; name++)
        archive_name_info(archive, &info[name]);
    NameSet *tracked = ALLOCATE_VECTOR(NameSet, table->tracked);
    for (size_t i = 0; i < table->tracked.count; i++)
        archive_set(archive, &tracked[i]);
    Query *queries = ALLOCATE_VECTOR(Query, table->queries);
    for (size_t i = 0; i < table->queries.count; i++) {
        archive_set(archive, &queries[i].wanted);
        archive_set(archive, &queries[i].opaque);
    }
}

/* ---- The rest of a book ---- */

static void archive_declared_value(Archive *archive, DeclaredValue *setting) {
    uint32_t bits = 0;
    _Static_assert(sizeof bits == sizeof setting->value.number, "a float is stored as its bits");
    memcpy(&bits, &setting->value.number, sizeof bits);
    NUMBER(bits);
    memcpy(&setting->value.number, &bits, sizeof bits);
    NUMBER(setting->property);
    NUMBER(setting->important);
    NUMBER(setting->value.unit);
    NUMBER(setting->value.keyword);
    archive_slice(archive, &setting->value.text);
}

static void archive_look(Archive *archive, Look *look) {
    if (!look)
        return;
    archive_slice(archive, &look->css);
    NUMBER(look->rank);
    DeclaredValues *all = ALLOCATE(DeclaredValues, look->declared_values, 1);
    archive_bits(archive, &all->families);
    DeclaredValue *declared_values = ALLOCATE_VECTOR(DeclaredValue, all->declared_values);
    for (size_t i = 0; i < all->declared_values.count; i++)
        archive_declared_value(archive, &declared_values[i]);
}

void archive_book(Archive *archive, RuleBook *book) {
    Rule **rules = ALLOCATE_VECTOR(Rule *, book->rules);
    for (size_t i = 0; i < book->rules.count; i++)
        archive_rule(archive, ALLOCATE(Rule, rules[i], 1));
    State *states = ALLOCATE_VECTOR(State, book->states);
    for (size_t i = 0; i < book->states.count; i++) {
        NUMBER(states[i].name);
        NUMBER(states[i].like);
        archive_set(archive, &states[i].elements);
    }
    const Look **looks = ALLOCATE_VECTOR(const Look *, book->looks);
    for (size_t i = 0; i < book->looks.count; i++)
        archive_look(archive, OPTIONAL(Look, looks[i]));
    for (size_t i = 0; i < ELEMENT_SET_COUNT; i++)
        archive_set(archive, &book->element_sets[i]);
    NUMBER(book->spellings.count);
    BLOCK(book->spellings.items, book->spellings.count);
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        archive_table(archive, book, pass);
}

void archive_names(Archive *archive, Names *names) {
    Name count = archive->number(archive, names_count(names));
    for (Name name = KNOWN_NAME_COUNT; name < count; name++) {
        Slice text = name < names_count(names) ? names_text(names, name) : (Slice){0};
        archive_slice(archive, &text);
        names_intern(names, text);
    }
}
