/* Parses the statements of a rules file. */
#include "repair/rules/parser.h"

#include "base/buffer.h"
#include "base/embedded.h"

enum { MAX_INCLUDE_DEPTH = 8 };

extern const EmbeddedFile builtin_rules[]; /* The files of rules/; see tools/embed.py. */

static void parse_file(Parser parser, const char *path, Slice text);

static void parse_include(Parser *parser) {
    const char *expected = "the name of a built-in rules file, such as lecture.rules";
    const EmbeddedFile *file =
        embedded_find(builtin_rules, lexer_peek(&parser->lexer, LEXEME_WORD, expected));
    if (!file || parser->include_depth == MAX_INCLUDE_DEPTH)
        lexer_reject(&parser->lexer, expected);
    parse_file((Parser){.book = parser->book, .include_depth = parser->include_depth + 1},
               file->name, file->text);
    lexer_advance(&parser->lexer);
}

static void parse_pass(Parser *parser) {
    if (lexer_accept(&parser->lexer, "read"))
        parser->pass = PASS_READ;
    else if (lexer_accept(&parser->lexer, "conform"))
        parser->pass = PASS_CONFORM;
    else
        lexer_reject(&parser->lexer, "'read' or 'conform'");
}

static void parse_set_definition(Parser *parser) {
    Slice name = lexer_take(&parser->lexer, LEXEME_WORD, "the set's name");
    lexer_expect(&parser->lexer, "=");
    NameSet *set = ARENA_NEW(parser->book->arena, NameSet);
    *set = parse_set(parser);
    map_put(parser->book->arena, &parser->book->sets, name, set);
}

static void parse_words_definition(Parser *parser) {
    RuleBook *book = parser->book;
    Slice name = lexer_take(&parser->lexer, LEXEME_WORD, "the list's name");
    lexer_expect(&parser->lexer, "=");
    map_put(book->arena, &book->word_lists, name, arena_keep(book->arena, parse_word_list(parser)));
}

static void parse_state_definition(Parser *parser) {
    State state = {.name = parse_name(parser, "the state's name")};
    if (lexer_accept(&parser->lexer, "="))
        state.elements = parse_set(parser);
    if (lexer_accept(&parser->lexer, "like"))
        state.like = parse_state(parser);
    VECTOR_PUSH(parser->book->arena, parser->book->states, state);
}

static void parse_look(Parser *parser) {
    RuleBook *book = parser->book;
    Look *look = ARENA_NEW(book->arena, Look);
    look->rank = book->next_rank++;
    do {
        Name name = parse_name(parser, "an element's name");
        while (book->looks.count <= name)
            VECTOR_PUSH(book->arena, book->looks, NULL);
        book->looks.items[name] = look;
    } while (at_operand(parser));
    look->css = lexer_take(&parser->lexer, LEXEME_STRING, "CSS in quotes");
    look->declared_values = css_read_generated_values(book->arena, look->css);
}

static void parse_retired(Parser *parser) {
    do
        VECTOR_PUSH(parser->book->arena, parser->book->retired,
                    parse_name(parser, "a rule's name"));
    while (at_operand(parser));
}

static void parse_spellings(Parser *parser) {
    RuleBook *book = parser->book;
    do {
        Name name = parse_name(parser, "a name, as in svg/viewBox");
        Name lower =
            names_intern(book->names, lower_case_copy(book->arena, names_text(book->names, name)));
        while (book->spellings.count <= lower)
            VECTOR_PUSH(book->arena, book->spellings, NAME_NONE);
        book->spellings.items[lower] = name;
    } while (at_operand(parser));
}

static void add_clause(Arena *arena, const Clause **clauses, size_t *count, Clause clause) {
    Clause *grown =
        arena_grow(arena, (void *)*clauses, *count * sizeof clause, (*count + 1) * sizeof clause);
    grown[(*count)++] = clause;
    *clauses = grown;
}

/* A rule that writes "color: $color" applies only if the value is a colour. This adds that
 * condition. */
static void require_readable(Arena *arena, Rule *rule, const Template *template) {
    for (const Template *part = template; part; part = part->next) {
        bool is_new = part->reader != NULL;
        for (size_t i = 0; i < rule->condition_count; i++)
            is_new = is_new && rule->conditions[i].reader != part->reader;
        if (is_new)
            add_clause(arena, &rule->conditions, &rule->condition_count,
                       (Clause){.word = IF_READABLE, .reader = part->reader});
    }
}

static void parse_conditions(Parser *parser, Rule *rule) {
    for (const char *joint = "if"; lexer_accept(&parser->lexer, joint); joint = "and") {
        Clause condition = parse_condition(parser);
        if (condition.word == IF_PAGE) {
            rule->facts_asked |= condition.number;
            rule->facts_wanted |= condition.negated ? 0 : condition.number;
        } else {
            add_clause(parser->book->arena, &rule->conditions, &rule->condition_count, condition);
        }
    }
}

static void parse_actions(Parser *parser, Rule *rule) {
    do {
        Clause action = parse_action(parser, rule);
        if (rule->pass == PASS_CONFORM)
            require_readable(parser->book->arena, rule, action.text);
        rule->verbs |= (uint64_t)1 << action.word;
        if (action.word == VERB_LOSE || action.word == VERB_DOUBT || action.word == VERB_NOTE)
            rule->event_type.kind = action.word == VERB_NOTE ? UNSOUP_NOTE : UNSOUP_LOSS;
        if (action.word < VERB_MEND)
            add_clause(parser->book->arena, &rule->actions, &rule->action_count, action);
    } while (lexer_accept(&parser->lexer, ","));
}

static Rule *parse_row(Parser *parser) {
    RuleBook *book = parser->book;
    Rule *rule = ARENA_NEW(book->arena, Rule);
    *rule = (Rule){.place = parser->lexer.place, .pass = parser->pass, .rank = book->next_rank++};
    rule->is_from_user = parser->is_from_user;
    parser->row = rule;
    const char *start = parser->lexer.text.at;
    lexer_expect(&parser->lexer, "in");
    rule->states = parse_states(parser);
    lexer_expect(&parser->lexer, "on");
    parse_tokens(parser, rule->tokens);
    parse_conditions(parser, rule);
    rule->always = lexer_accept(&parser->lexer, "always");
    lexer_expect(&parser->lexer, "do");
    parse_actions(parser, rule);
    rule->drops = dropped_token_kinds(rule);
    rule->row = slice_between(start, parser->lexer.previous_end);
    VECTOR_PUSH(book->arena, book->rules, rule);
    parser->row = NULL;
    return rule;
}

static void parse_move(Parser *parser) {
    Rule *move = parse_row(parser);
    Buffer sentence = {.arena = parser->book->arena};
    buffer_format(&sentence, "the move at %s:%u drops this", move->place.file, move->place.line);
    move->loss = (EventType){.kind = UNSOUP_LOSS,
                             .name = "dropped-content",
                             .sentence = buffer_text(&sentence).at,
                             .is_cause = true};
    parser->rule_name = NULL;
}

/* Examples are for readers, and for the tests. */
static void skip_example(Lexer *lexer) {
    lexer_take(lexer, LEXEME_STRING, "a page in quotes");
    if (lexer_accept(lexer, "under"))
        lexer_take(lexer, LEXEME_STRING, "flags in quotes");
    while (lexer_accept(lexer, "gives") || lexer_accept(lexer, "says"))
        do
            lexer_take(lexer, LEXEME_STRING, "the result in quotes");
        while (lexer->kind == LEXEME_STRING);
}

static const char *optional_string(Lexer *lexer, const char *otherwise) {
    return lexer->kind == LEXEME_STRING ? lexer_take(lexer, LEXEME_STRING, "").at : otherwise;
}

/* A user's row that gives no level is a warning, with its sentence as the message. */
static const Advice *parse_advice(Parser *parser, const char *sentence) {
    Lexer *lexer = &parser->lexer;
    bool is_error = lexer_accept(lexer, "error");
    bool has_level = is_error || lexer_accept(lexer, "warning");
    if (!has_level && !parser->is_from_user)
        return NULL;
    Advice *advice = ARENA_NEW(parser->book->arena, Advice);
    *advice = (Advice){is_error ? UNSOUP_ERROR : UNSOUP_NOTE,
                       has_level ? optional_string(lexer, sentence) : sentence, NULL, "", ""};
    if (has_level && lexer_accept(lexer, "see"))
        advice->label = lexer_take(lexer, LEXEME_STRING, "a label in quotes").at;
    if (has_level && lexer_accept(lexer, "help")) {
        advice->help = lexer_take(lexer, LEXEME_STRING, "a line of help in quotes").at;
        advice->other_help = optional_string(lexer, "");
    }
    return advice;
}

static Rule *parse_named_row(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    Rule *rule = parse_row(parser);
    rule->event_type.name = parser->rule_name;
    rule->event_type.sentence =
        lexer_take(lexer, LEXEME_STRING, "',' and a verb, or the rule's sentence in quotes").at;
    rule->event_type.is_cause =
        rule->event_type.kind == UNSOUP_LOSS && !rule_says(rule, VERB_UNSEEN);
    rule->loss = rule->event_type;
    rule->event_type.is_doubt = rule_says(rule, VERB_DOUBT);
    rule->loss.kind = UNSOUP_LOSS;
    rule->loss.is_cause = rule->event_type.is_cause || rule->event_type.kind != UNSOUP_LOSS;
    rule->advice = parse_advice(parser, rule->event_type.sentence);
    while (lexer_accept(lexer, "example"))
        skip_example(lexer);
    return rule;
}

static void parse_rule(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    if (lexer_at(lexer, "in"))
        lexer_reject(lexer, "the rule's name");
    parser->rule_name =
        arena_copy(parser->book->arena, lexer_take(lexer, LEXEME_WORD, "the rule's name")).at;
    parse_named_row(parser);
}

static void parse_also(Parser *parser) {
    if (!parser->rule_name)
        lexer_reject(&parser->lexer, "a rule just before 'also'");
    parse_named_row(parser)->is_also = true;
}

static void parse_statement(Parser *parser) {
    static const struct {
        const char *keyword;
        void (*parse)(Parser *);
    } statements[] = {{"rule", parse_rule},
                      {"also", parse_also},
                      {"move", parse_move},
                      {"set", parse_set_definition},
                      {"words", parse_words_definition},
                      {"state", parse_state_definition},
                      {"look", parse_look},
                      {"spell", parse_spellings},
                      {"pass", parse_pass},
                      {"include", parse_include},
                      {"retired", parse_retired}};
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        if (lexer_accept(&parser->lexer, statements[i].keyword)) {
            statements[i].parse(parser);
            lexer_peek(&parser->lexer, LEXEME_END, "the end of the statement");
            return;
        }
    }
    SpellingMatch guess = {.typed = parser->lexer.text};
    for (size_t i = 0; i < COUNT_OF(statements); i++)
        spelling_try_word(&guess, slice_of(statements[i].keyword));
    lexer_reject_guessing(
        &parser->lexer,
        "rule, also, move, set, words, state, look, spell, pass, include or retired", guess);
}

static void parse_file(Parser parser, const char *path, Slice text) {
    parser.pass = PASS_CONFORM;
    lexer_init(&parser.lexer, parser.book->arena, path, text);
    while (lexer_next_statement(&parser.lexer))
        parse_statement(&parser);
}

void rules_add_file(RuleBook *book, const char *path, Slice text) {
    parse_file((Parser){.book = book, .is_from_user = true}, path, text);
}

/* The sets for the C code are copied now, before a user's file can redefine them. */
void rules_add_builtin(RuleBook *book, const char *name) {
    parse_file((Parser){.book = book}, name, embedded_find(builtin_rules, slice_of(name))->text);
    for (ElementSet set = 0; set < ELEMENT_SET_COUNT; set++)
        book->element_sets[set] = *(const NameSet *)map_get(&book->sets, element_set_name(set));
}
