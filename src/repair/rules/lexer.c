#include "repair/rules/lexer.h"

#include "base/buffer.h"
#include "base/scan.h"
#include "base/utf8.h"

enum { QUOTED_BYTES = 40 };

void lexer_init(Lexer *lexer, Arena *arena, const char *path, Slice text) {
    *lexer = (Lexer){.arena = arena, .rest = text, .line_start = text.at, .line = 1};
    lexer->place = FILE_PLACE(path, 1);
    if (memchr(text.at, '\0', text.length))
        arena_fail(arena, UNSOUP_BAD_OPTION, lexer->place,
                   "expected rules in UTF-8 or UTF-16, found a NUL, as in a binary file");
}

static void skip(Lexer *lexer, size_t count) {
    lexer->rest = slice_from(lexer->rest, count);
}

static void skip_space_and_comments(Lexer *lexer) {
    const char *at = lexer->rest.at, *end = slice_end(lexer->rest);
    while (is_space(*at) || *at == '#') {
        if (*at == '#') {
            at = scan_byte(at, end, '\n');
        } else if (*at++ == '\n') {
            lexer->line++;
            lexer->line_start = at;
        }
    }
    lexer->rest = slice_between(at, end);
}

static void add_escape(Lexer *lexer, Buffer *text) {
    const char *at = lexer->rest.at;
    if (lexer->rest.length > 3 && at[1] == 'x' && is_hex_digit(at[2]) && is_hex_digit(at[3])) {
        buffer_add_byte(text, (char)(hex_value(at[2]) * 16 + hex_value(at[3])));
        skip(lexer, 4);
    } else if (lexer->rest.length > 1 && strchr("n\"\\", at[1])) {
        buffer_add_byte(text, (char)(at[1] == 'n' ? '\n' : at[1]));
        skip(lexer, 2);
    } else {
        arena_fail(lexer->arena, UNSOUP_BAD_OPTION, lexer->place,
                   "expected \\n, \\\", \\\\ or \\xHH after a backslash");
    }
}

static void read_string(Lexer *lexer) {
    Buffer text = {.arena = lexer->arena};
    for (skip(lexer, 1);; add_escape(lexer, &text)) {
        Slice run = {lexer->rest.at, strcspn(lexer->rest.at, "\"\\\n")};
        buffer_add(&text, run);
        skip(lexer, run.length);
        if (lexer->rest.length == 0 || lexer->rest.at[0] == '\n')
            arena_fail(lexer->arena, UNSOUP_BAD_OPTION, lexer->place,
                       "expected a closing quote before the end of the line");
        if (lexer->rest.at[0] == '"')
            break;
    }
    skip(lexer, 1);
    lexer->kind = LEXEME_STRING;
    lexer->text = buffer_text(&text);
}

static void read_lexeme(Lexer *lexer) {
    const char *at = lexer->rest.at;
    lexer->place.line = lexer->line;
    lexer->place.column = (uint32_t)(at - lexer->line_start) + 1;
    if (*at == '"') {
        read_string(lexer);
        return;
    }
    lexer->kind = *at == ',' ? LEXEME_COMMA : LEXEME_WORD;
    lexer->text = (Slice){at, *at == ',' ? 1 : strcspn(at, ", \t\n\f\r")};
    skip(lexer, lexer->text.length);
}

void lexer_advance(Lexer *lexer) {
    lexer->previous_end = lexer->rest.at;
    lexer->place.column = (uint32_t)(lexer->rest.at - lexer->line_start) + 1;
    skip_space_and_comments(lexer);
    if (lexer->rest.length == 0 || lexer->rest.at == lexer->line_start)
        lexer->kind = LEXEME_END;
    else
        read_lexeme(lexer);
}

bool lexer_next_statement(Lexer *lexer) {
    skip_space_and_comments(lexer);
    if (lexer->rest.length == 0)
        return false;
    read_lexeme(lexer);
    return true;
}

void lexer_reject(const Lexer *lexer, const char *expected) {
    if (lexer->kind == LEXEME_END)
        arena_fail(lexer->arena, UNSOUP_BAD_OPTION, lexer->place,
                   "expected %s, found the end of the statement", expected);
    Slice found = utf8_prefix(lexer->text, QUOTED_BYTES);
    char quote = lexer->kind == LEXEME_STRING ? '"' : '\'';
    arena_fail(lexer->arena, UNSOUP_BAD_OPTION, lexer->place, "expected %s, found %c%.*s%c",
               expected, quote, SLICE_ARGS(found), quote);
}

void lexer_reject_guessing(const Lexer *lexer, const char *expected, SpellingMatch guess) {
    if (lexer->kind != LEXEME_WORD || !guess.meant.at)
        lexer_reject(lexer, expected);
    arena_fail(lexer->arena, UNSOUP_BAD_OPTION, lexer->place,
               "expected %s, found '%.*s'; did you mean '%.*s'?", expected, SLICE_ARGS(lexer->text),
               SLICE_ARGS(guess.meant));
}

void lexer_expect(Lexer *lexer, const char *word) {
    if (lexer_accept(lexer, word))
        return;
    lexer_reject(lexer, ARENA_FORMAT(lexer->arena, "'%s'", word).at);
}

Slice lexer_peek(const Lexer *lexer, LexemeKind kind, const char *expected) {
    if (lexer->kind != kind)
        lexer_reject(lexer, expected);
    return lexer->text;
}

Slice lexer_take(Lexer *lexer, LexemeKind kind, const char *expected) {
    Slice text = lexer_peek(lexer, kind, expected);
    lexer_advance(lexer);
    return text;
}
