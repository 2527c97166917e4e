/* Parses conditions and actions, by the operand letters of repair/rules/vocabulary.h. */
#include "base/buffer.h"
#include "repair/rules/parser.h"

typedef struct {
    const char *word, *operands;
    unsigned needs;
} Term;

static Table *table_of(Parser *parser) {
    return &parser->book->tables[parser->pass];
}

static _Noreturn void fail_too_many(Parser *parser, int limit, const char *what) {
    arena_fail(parser->book->arena, UNSOUP_BAD_OPTION, parser->lexer.place,
               "over the limit of %d different sets %s", limit, what);
}

static OpenSet parse_open_set(Parser *parser) {
    OpenSet open = {.is_given = true, .tracked = UNTRACKED};
    if (lexer_accept(&parser->lexer, "it")) {
        open.is_token = true;
        return open;
    }
    Slice word = lexer_peek(&parser->lexer, LEXEME_WORD, "a name, an @set or 'it'");
    if (word.at[0] != '@' && word.at[0] != '*' && !slice_find(word, SLICE("|"))) {
        open.name = parse_mention(parser, "a name, an @set or 'it'");
        return open;
    }
    Table *table = table_of(parser);
    NameSet set = parse_set_word(parser);
    for (open.tracked = 0; (size_t)open.tracked < table->tracked.count; open.tracked++)
        if (name_set_equals(&table->tracked.items[open.tracked], &set))
            return open;
    if (table->tracked.count == MAX_TRACKED)
        fail_too_many(parser, MAX_TRACKED, "of open elements");
    VECTOR_PUSH(parser->book->arena, table->tracked, set);
    return open;
}

static unsigned parse_query(Parser *parser) {
    Table *table = table_of(parser);
    Query query = {.wanted = parse_set_word(parser)};
    if (lexer_accept(&parser->lexer, "within"))
        query.opaque = parse_set_word(parser);
    for (unsigned i = 0; i < table->queries.count; i++)
        if (name_set_equals(&table->queries.items[i].wanted, &query.wanted) &&
            name_set_equals(&table->queries.items[i].opaque, &query.opaque))
            return i;
    if (table->queries.count == MAX_QUERIES)
        fail_too_many(parser, MAX_QUERIES, "to look for inside elements");
    VECTOR_PUSH(parser->book->arena, table->queries, query);
    return (unsigned)table->queries.count - 1;
}

/* The index of the next word in `choices`, which are separated by spaces. */
static unsigned parse_choice(Parser *parser, const char *choices) {
    Slice rest = slice_of(choices);
    for (unsigned index = 0; rest.length; index++) {
        Slice choice = slice_next_word(&rest);
        if (parser->lexer.kind == LEXEME_WORD && slice_equals(choice, parser->lexer.text)) {
            lexer_advance(&parser->lexer);
            return index;
        }
    }
    Slice expected = ARENA_FORMAT(parser->book->arena, "one of: %s", choices);
    lexer_reject(&parser->lexer, expected.at);
}

static unsigned parse_number(Parser *parser) {
    Slice word = lexer_peek(&parser->lexer, LEXEME_WORD, "a number");
    unsigned number = 0;
    for (size_t i = 0; i < word.length; i++) {
        if (!is_digit(word.at[i]) || i >= 9)
            lexer_reject(&parser->lexer, "a number");
        number = number * 10 + (unsigned)(word.at[i] - '0');
    }
    lexer_advance(&parser->lexer);
    return number;
}

static const Template *make_template(Parser *parser, Slice text) {
    Slice unknown = {0};
    const Template *template = template_parse(parser->book->arena, text, &unknown);
    if (!template)
        arena_fail(parser->book->arena, UNSOUP_BAD_OPTION, parser->lexer.place,
                   "expected $value, $name or a reader such as $color, found '$%.*s'",
                   SLICE_ARGS(unknown));
    return template;
}

static const Template *parse_template(Parser *parser, LexemeKind kind, const char *expected) {
    Slice text = lexer_peek(&parser->lexer, kind, expected);
    if (kind == LEXEME_WORD && slice_is(text, "-"))
        text.length = 0;
    const Template *template = make_template(parser, text);
    lexer_advance(&parser->lexer);
    return template;
}

Slice parse_word_list(Parser *parser) {
    Lexer *lexer = &parser->lexer;
    Buffer words = {.arena = parser->book->arena};
    do {
        const Slice *list = lexer->kind == LEXEME_STRING ? &lexer->text : NULL;
        if (!list && lexer->kind == LEXEME_WORD && lexer->text.at[0] == '@')
            list = map_get(&parser->book->word_lists, slice_from(lexer->text, 1));
        if (!list)
            lexer_reject(lexer, "words in quotes, or a list that a 'words' line has defined");
        buffer_format(&words, "%.*s ", SLICE_ARGS(*list));
        lexer_advance(lexer);
    } while (lexer->kind == LEXEME_STRING ||
             (lexer->kind == LEXEME_WORD && *lexer->text.at == '@'));
    return buffer_text(&words);
}

static void parse_operand(Parser *parser, char letter, Clause *clause) {
    switch (letter) {
    case 's':
        clause->set = parse_set_word(parser);
        break;
    case 'o':
        clause->open = parse_open_set(parser);
        break;
    case 'w':
        lexer_expect(&parser->lexer, "within");
        clause->within = parse_open_set(parser);
        break;
    case 'h':
        clause->number = parse_query(parser);
        break;
    case 'v':
        clause->values = lexer_take(&parser->lexer, LEXEME_WORD, "values, as in left|right");
        break;
    case 'n':
        clause->name = parse_mention(parser, "a name");
        break;
    case 'p':
        lexer_expect(&parser->lexer, "past");
        clause->name = parse_name(parser, "a name");
        break;
    case 'a':
        clause->state = parse_state(parser);
        break;
    case 'f':
        clause->number = 1U << parse_choice(parser, FACTS);
        break;
    case 'm':
        clause->number = parse_choice(parser, READ_MODE_NAMES);
        break;
    case 'i':
        clause->number = parse_number(parser);
        break;
    case 'l':
        clause->text = make_template(parser, parse_word_list(parser));
        break;
    case 'c':
        clause->class_name = parse_template(parser, LEXEME_WORD, "a class name, or -");
        break;
    default:
        clause->text = parse_template(parser, LEXEME_STRING, "text in quotes");
    }
}

static Clause parse_operands(Parser *parser, size_t word, const char *letters) {
    Clause clause = {.word = (uint8_t)word};
    lexer_advance(&parser->lexer);
    for (; *letters && *letters != '?'; letters++)
        parse_operand(parser, *letters, &clause);
    const char *keyword = !*letters           ? NULL
                          : letters[1] == 'w' ? "within"
                          : letters[1] == 'p' ? "past"
                                              : NULL;
    if (keyword ? lexer_at(&parser->lexer, keyword) : *letters && at_operand(parser))
        parse_operand(parser, letters[1], &clause);
    return clause;
}

static size_t find_word(Parser *parser, const Term *words, size_t count, const char *kind) {
    for (size_t i = 0; i < count; i++)
        if (lexer_at(&parser->lexer, words[i].word))
            return i;
    SpellingMatch guess = {.typed = parser->lexer.text};
    for (size_t i = 0; i < count; i++)
        spelling_try_word(&guess, slice_of(words[i].word));
    if (guess.meant.at)
        lexer_reject_guessing(&parser->lexer, kind, guess);
    Buffer expected = {.arena = parser->book->arena};
    buffer_format(&expected, "%s (", kind);
    for (size_t i = 0; i < count; i++)
        buffer_format(&expected, "%s%s", words[i].word, i + 1 < count ? ", " : ")");
    lexer_reject(&parser->lexer, buffer_text(&expected).at);
}

Clause parse_condition(Parser *parser) {
#define AS_WORD(symbol, word, operands) {word, operands, 0},
    static const Term conditions[] = {CONDITIONS(AS_WORD)};
#undef AS_WORD
    bool negated = lexer_accept(&parser->lexer, "not");
    bool is_same = lexer_at(&parser->lexer, "same"); /* Version 1's word for `has NAME $value`. */
    size_t word =
        is_same ? IF_HAS : find_word(parser, conditions, COUNT_OF(conditions), "a condition");
    Clause clause = parse_operands(parser, word, is_same ? "n" : conditions[word].operands);
    clause.values = is_same ? SLICE("$value") : clause.values;
    clause.negated = negated;
    return clause;
}

/* Rejects a verb on the wrong token or in the wrong pass, so that the verbs need not check. */
static void check_use(Parser *parser, const Rule *rule, unsigned needs) {
    if (needs & (rule->pass == PASS_READ ? CONFORM_ONLY : READ_ONLY))
        lexer_reject(&parser->lexer, rule->pass == PASS_READ ? "a verb of the read pass"
                                                             : "a verb of the conform pass");
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        if (!(needs & 1U << kind) && !name_set_is_empty(&rule->tokens[kind]))
            lexer_reject(&parser->lexer, "a verb that suits every token of this row");
}

#define AS_WORD(symbol, word, operands, needs) {word, operands, needs},
static const Term verbs[] = {VERBS(AS_WORD) REMARKS(AS_WORD)};
#undef AS_WORD
_Static_assert(VERB_COUNT <= 64, "Rule.verbs has a bit for each");

bool is_verb(Slice word) {
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (slice_is(word, verbs[i].word))
            return true;
    return false;
}

Clause parse_action(Parser *parser, const Rule *rule) {
    /* Verbs of version 1 that still work. Each is a special case of a newer verb. */
    static const struct {
        const char *word, *operands;
        Verb verb;
    } synonyms[] = {{"text", "t", VERB_do_value},
                    {"choose", "", VERB_do_legalize},
                    {"outside", "i", VERB_do_into}};
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (lexer_at(&parser->lexer, synonyms[i].word)) {
            check_use(parser, rule, verbs[synonyms[i].verb].needs);
            return parse_operands(parser, synonyms[i].verb, synonyms[i].operands);
        }
    }
    size_t word = find_word(parser, verbs, COUNT_OF(verbs), "a verb");
    check_use(parser, rule, verbs[word].needs);
    return parse_operands(parser, word, verbs[word].operands);
}

unsigned dropped_token_kinds(const Rule *rule) {
    unsigned saves = 0;
    for (size_t i = 0; i < rule->action_count; i++)
        saves |= verbs[rule->actions[i].word].needs;
    return (saves & PLACES ? 0U : ON_START | 1 << TOKEN_TEXT) |
           (rule_says(rule, VERB_do_value) ? 1U << TOKEN_TEXT : 0U) |
           (rule_says(rule, VERB_do_drop) && !(saves & CARRIES) ? ON_ATTRIBUTE : 0U);
}
