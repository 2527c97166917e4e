#include "repair/rules/archive.h"

#include "repair/rules/syntaxes.h"

/* ---- Values ---- */

#define NUMBER(field) ((field) = (__typeof__(field))archive->number(archive, (uint32_t)(field)))

/* For a type that is made of uint32_t alone. It is not copied out of the archive. */
#define BLOCK(items, count)                                               \
    ((items) = (void *)archive->block(archive, (const uint32_t *)(items), \
                                      (count) * sizeof *(items) / sizeof(uint32_t)))

/* What is being stored has its memory already. */
static void *room(Archive *archive, const void *items, size_t count, size_t size) {
    return items || !count ? (void *)items : arena_zeroed(archive->arena, count, size);
}

#define ROOM(Type, items, count) ((Type *)((items) = room(archive, items, count, sizeof(Type))))
#define VECTOR_ROOM(Type, vector) \
    (NUMBER((vector).count), ROOM(Type, (vector).items, (vector).count))

/* One object, or none. */
#define OPTIONAL(Type, pointer) ROOM(Type, pointer, archive->number(archive, (pointer) != NULL))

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
    uint64_t *words = ROOM(uint64_t, set->words, set->word_count);
    for (size_t i = 0; i < set->word_count; i++)
        archive_bits(archive, &words[i]);
}

/* As its place in the table counted from 1, or 0 if it is not there. */
static void archive_reader_in(Archive *archive, const NamedReader *table,
                              const NamedReader **reader) {
    uint32_t place = 0;
    for (uint32_t i = 0; *reader && table[i].name; i++)
        place = &table[i] == *reader ? i + 1 : place;
    if (NUMBER(place))
        *reader = &table[place - 1];
}

static void archive_reader(Archive *archive, const NamedReader **reader) {
    archive_reader_in(archive, css_readers, reader);
    archive_reader_in(archive, syntax_readers, reader);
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
    Clause *clause = ROOM(Clause, *clauses, *count);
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

static void archive_topic(Archive *archive, Topic *topic) {
    NUMBER(topic->kind);
    NUMBER(topic->is_cause);
    archive_string(archive, &topic->name);
    archive_string(archive, &topic->sentence);
}

static void archive_rule(Archive *archive, Rule *rule) {
    archive_clauses(archive, &rule->conditions, &rule->condition_count);
    archive_clauses(archive, &rule->actions, &rule->action_count);
    archive_bits(archive, &rule->verbs);
    NUMBER(rule->drops);
    archive_topic(archive, &rule->topic);
    archive_topic(archive, &rule->loss);
    archive_string(archive, &rule->place.file);
    NUMBER(rule->place.line);
    NUMBER(rule->place.column);
    NUMBER(rule->place.offset);
    archive_slice(archive, &rule->row);
    NUMBER(rule->pass);
    NUMBER(rule->rank);
    NUMBER(rule->always);
    NUMBER(rule->is_further);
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
    NUMBER(info->clear);
    NUMBER(info->state);
    NUMBER(info->line);
}

static void archive_table(Archive *archive, RuleBook *book, Pass pass) {
    Table *table = &book->tables[pass];
    const Rule **row = VECTOR_ROOM(const Rule *, table->rows);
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
    NameInfo *info = ROOM(NameInfo, table->info, table->name_count + 1);
    for (Name name = 0; name <= table->name_count; name++)
        archive_name_info(archive, &info[name]);
    NameSet *tracked = VECTOR_ROOM(NameSet, table->tracked);
    for (size_t i = 0; i < table->tracked.count; i++)
        archive_set(archive, &tracked[i]);
    Watch *watches = VECTOR_ROOM(Watch, table->watches);
    for (size_t i = 0; i < table->watches.count; i++) {
        archive_set(archive, &watches[i].wanted);
        archive_set(archive, &watches[i].sealed);
    }
}

/* ---- The rest of a book ---- */

static void archive_setting(Archive *archive, Setting *setting) {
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
    Settings *all = ROOM(Settings, look->settings, 1);
    archive_bits(archive, &all->families);
    Setting *settings = VECTOR_ROOM(Setting, all->settings);
    for (size_t i = 0; i < all->settings.count; i++)
        archive_setting(archive, &settings[i]);
}

static void archive_spellings(Archive *archive, Map *map) {
    NUMBER(map->count);
    NUMBER(map->capacity);
    MapEntry *entry = ROOM(MapEntry, map->entries, map->capacity);
    for (size_t i = 0; i < map->capacity; i++, entry++) {
        Name *name = OPTIONAL(Name, entry->value);
        if (!name)
            continue;
        NUMBER(*name);
        archive_slice(archive, &entry->key);
        archive_bits(archive, &entry->hash);
    }
}

void archive_book(Archive *archive, RuleBook *book) {
    Rule **rules = VECTOR_ROOM(Rule *, book->rules);
    for (size_t i = 0; i < book->rules.count; i++)
        archive_rule(archive, ROOM(Rule, rules[i], 1));
    State *states = VECTOR_ROOM(State, book->states);
    for (size_t i = 0; i < book->states.count; i++) {
        NUMBER(states[i].name);
        NUMBER(states[i].like);
        archive_set(archive, &states[i].elements);
    }
    const Look **looks = VECTOR_ROOM(const Look *, book->looks);
    for (size_t i = 0; i < book->looks.count; i++)
        archive_look(archive, OPTIONAL(Look, looks[i]));
    for (size_t i = 0; i < TRAIT_COUNT; i++)
        archive_set(archive, &book->traits[i]);
    archive_spellings(archive, &book->spellings);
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
