/* Parses the sets of a rules file: of names, of states and of tokens. */
#include "repair/rules/parser.h"

bool at_operand(const Parser *parser) {
    static const char *const keywords[] = {"on",     "if",   "and",    "do",     "always",
                                           "except", "like", "within", "example"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (lexer_at(&parser->lexer, keywords[i]))
            return false;
    return parser->lexer.kind == LEXEME_WORD;
}

static Name intern(Parser *parser, Slice text) {
    bool is_name = text.length > 0;
    for (size_t i = 0; i < text.length; i++)
        is_name = is_name && (is_letter(text.at[i]) || !strchr("<>[]()@*|\"=", text.at[i]));
    if (!is_name)
        lexer_reject(&parser->lexer, "a name");
    if (slice_is(text, ":document"))
        return NAME_DOCUMENT;
    if (slice_is(text, ":text"))
        return NAME_TEXT;
    return names_intern(parser->book->names, text);
}

Name parse_name(Parser *parser, const char *expected) {
    if (!at_operand(parser))
        lexer_reject(&parser->lexer, expected);
    Name name = intern(parser, parser->lexer.text);
    lexer_advance(&parser->lexer);
    return name;
}

/* Also records where a user's file has the name, for warnings. `text` is part of the current
 * lexeme. */
static Name intern_mention(Parser *parser, Slice text) {
    Mention mention = {intern(parser, text), parser->lexer.place, parser->row};
    mention.place.column += (uint32_t)(text.at - parser->lexer.text.at);
    if (parser->is_from_user && mention.name > NAME_COMMENT)
        VECTOR_PUSH(parser->book->arena, parser->book->mentions, mention);
    return mention.name;
}

Name parse_mention(Parser *parser, const char *expected) {
    if (parser->is_from_user && at_operand(parser))
        intern_mention(parser, parser->lexer.text);
    return parse_name(parser, expected);
}

Name parse_state(Parser *parser) {
    const char *expected = "a state that a 'state' line has declared";
    Name name = intern(parser, lexer_peek(&parser->lexer, LEXEME_WORD, expected));
    for (size_t i = 0; i < parser->book->states.count; i++)
        if (parser->book->states.items[i].name == name)
            return parse_name(parser, expected);
    lexer_reject(&parser->lexer, expected);
}

/* As in td|th|@rows, or a star for every name. */
static NameSet read_union(Parser *parser, Slice text) {
    Arena *arena = parser->book->arena;
    NameSet set = {0};
    do {
        Slice part = slice_split(&text, '|');
        if (slice_is(part, "*")) {
            set = ALL_NAMES;
        } else if (slice_starts(part, SLICE("@"))) {
            const NameSet *named = map_get(&parser->book->sets, slice_from(part, 1));
            if (!named)
                lexer_reject(&parser->lexer, "a set that a 'set' line has defined");
            set = name_set_union(arena, set, *named);
        } else {
            set = name_set_union(arena, set, name_set_of(arena, intern_mention(parser, part)));
        }
    } while (text.length);
    return set;
}

NameSet parse_set_word(Parser *parser) {
    if (!at_operand(parser))
        lexer_reject(&parser->lexer, "a name, an @set or *");
    NameSet set = read_union(parser, parser->lexer.text);
    lexer_advance(&parser->lexer);
    return set;
}

static NameSet parse_state_word(Parser *parser) {
    if (lexer_accept(&parser->lexer, "*"))
        return ALL_NAMES;
    return name_set_of(parser->book->arena, parse_state(parser));
}

static NameSet parse_words(Parser *parser, NameSet (*parse_word)(Parser *)) {
    NameSet set = parse_word(parser);
    while (at_operand(parser))
        set = name_set_union(parser->book->arena, set, parse_word(parser));
    return set;
}

static NameSet parse_words_except(Parser *parser, NameSet (*parse_word)(Parser *)) {
    NameSet set = parse_words(parser, parse_word);
    if (lexer_accept(&parser->lexer, "except"))
        return name_set_without(parser->book->arena, set, parse_words(parser, parse_word));
    return set;
}

NameSet parse_set(Parser *parser) {
    return parse_words_except(parser, parse_set_word);
}

NameSet parse_states(Parser *parser) {
    return parse_words_except(parser,
                              parser->pass == PASS_READ ? parse_state_word : parse_set_word);
}

static NameSet read_finding(Parser *parser, Slice name) {
    for (Name finding = 0; finding < FINDING_COUNT; finding++)
        if (slice_equals(name, finding_name(finding)))
            return name_set_of(parser->book->arena, finding);
    lexer_reject(&parser->lexer, "one of the findings that the built-in rules use");
}

static bool unbracket(Slice *word, Slice opening, char closing) {
    if (word->length <= opening.length || !slice_starts(*word, opening) ||
        word->at[word->length - 1] != closing)
        return false;
    *word = slice_between(word->at + opening.length, slice_end(*word) - 1);
    return true;
}

static bool read_plain_token(Slice word, NameSet tokens[TOKEN_KIND_COUNT]) {
    static const char *const words[TOKEN_KIND_COUNT] = {
        [TOKEN_TEXT] = "text",       [TOKEN_SPACE] = "space",     [TOKEN_NUL] = "nul",
        [TOKEN_COMMENT] = "comment", [TOKEN_DOCTYPE] = "doctype", [TOKEN_EOF] = "eof"};
    bool found = false;
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        bool is_source = kind != TOKEN_ATTRIBUTE && kind != TOKEN_FINDING;
        if (is_source && (slice_is(word, "any") || (words[kind] && slice_is(word, words[kind])))) {
            tokens[kind] = ALL_NAMES;
            found = true;
        }
    }
    return found;
}

static void parse_token(Parser *parser, NameSet tokens[TOKEN_KIND_COUNT]) {
    const char *expected = "a token: <tag>, </tag>, [attribute], (finding), text, space, nul, "
                           "comment, doctype, eof or any";
    Slice word = lexer_peek(&parser->lexer, LEXEME_WORD, expected);
    TokenKind kind = unbracket(&word, SLICE("</"), '>')  ? TOKEN_END
                     : unbracket(&word, SLICE("<"), '>') ? TOKEN_START
                     : unbracket(&word, SLICE("["), ']') ? TOKEN_ATTRIBUTE
                     : unbracket(&word, SLICE("("), ')') ? TOKEN_FINDING
                                                         : TOKEN_KIND_COUNT;
    if (kind != TOKEN_KIND_COUNT) {
        NameSet set = kind == TOKEN_FINDING ? read_finding(parser, word) : read_union(parser, word);
        tokens[kind] = name_set_union(parser->book->arena, tokens[kind], set);
    } else if (!read_plain_token(word, tokens)) {
        lexer_reject(&parser->lexer, expected);
    }
    lexer_advance(&parser->lexer);
}

static void parse_token_list(Parser *parser, NameSet tokens[TOKEN_KIND_COUNT]) {
    do
        parse_token(parser, tokens);
    while (at_operand(parser));
}

void parse_tokens(Parser *parser, NameSet tokens[TOKEN_KIND_COUNT]) {
    parse_token_list(parser, tokens);
    if (!lexer_accept(&parser->lexer, "except"))
        return;
    NameSet excepted[TOKEN_KIND_COUNT] = {0};
    parse_token_list(parser, excepted);
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++)
        tokens[kind] = name_set_without(parser->book->arena, tokens[kind], excepted[kind]);
}
