#include "precompile/print.h"

#include "rules/syntaxes.h"

#include <inttypes.h>

static bool print_reader_in(const char *symbol, const NamedReader *table,
                            const NamedReader *reader) {
    size_t i = 0;
    while (table[i].name && &table[i] != reader)
        i++;
    return table[i].name && printf("&%s[%zu], ", symbol, i);
}

static void print_reader(const NamedReader *reader) {
    if (!print_reader_in("css_readers", css_readers, reader) &&
        !print_reader_in("syntax_readers", syntax_readers, reader))
        printf("NULL, ");
}

static void print_template(const Template *template) {
    if (!template) {
        printf("NULL, ");
        return;
    }
    printf("&(const Template){%u, ", template->kind);
    print_slice(&template->literal);
    print_reader(template->reader);
    print_template(template->next);
    printf("}, ");
}

static void print_open_set(OpenSet set) {
    printf("{%d, %d, %u, %d}, ", set.is_given, set.is_token, set.name, set.tracked);
}

static void print_clause(const void *item) {
    const Clause *clause = item;
    printf("{%u, %d, %u, %u, %u, ", clause->word, clause->negated, clause->number, clause->name,
           clause->state);
    print_open_set(clause->open);
    print_open_set(clause->within);
    print_name_set(&clause->set);
    print_slice(&clause->values);
    print_reader(clause->reader);
    print_template(clause->class_name);
    print_template(clause->text);
    printf("},\n");
}

static void print_topic(const Topic *topic) {
    printf("{%u, ", topic->kind);
    print_string(topic->name);
    print_string(topic->sentence);
    printf("%d, ", topic->is_cause);
    print_string(topic->file);
    printf("%u},\n", topic->line);
}

static void print_place(Place place) {
    printf("{");
    print_string(place.file);
    printf("%u, %u, %uU}, ", place.line, place.column, place.offset);
}

void define_rule(const Rule *rule) {
    printf("static const Rule rule%u = {", rule->rank);
    PRINT_ARRAY(Clause, rule->conditions, rule->condition_count, print_clause);
    PRINT_ARRAY(Clause, rule->actions, rule->action_count, print_clause);
    printf("%zu, %zu, 0x%" PRIx64 "U, %u, ", rule->condition_count, rule->action_count, rule->verbs,
           rule->drops);
    print_topic(&rule->topic);
    print_topic(&rule->loss);
    print_place(rule->place);
    print_slice(&rule->row);
    printf("%u, %u, %d, %d, %d, %d, %u, %u, ", rule->pass, rule->rank, rule->always, rule->disabled,
           rule->is_users, rule->is_further, rule->facts_asked, rule->facts_wanted);
    print_name_set(&rule->states);
    printf("{");
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        print_name_set(&rule->tokens[kind]);
    printf("}};\n");
}
