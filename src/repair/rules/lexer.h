/* Splits a rules file into words. A statement starts in the first column, and goes on through the
 * indented lines after it. */
#ifndef RULES_LEXER_H
#define RULES_LEXER_H

#include "base/arena.h"
#include "base/spelling.h"

typedef enum { LEXEME_WORD, LEXEME_STRING, LEXEME_COMMA, LEXEME_END } LexemeKind;

typedef struct {
    Arena *arena;
    Slice rest;
    const char *line_start;
    uint32_t line;
    const char *previous_end; /* The end of the previous lexeme. */

    /* The current lexeme. LEXEME_END ends a statement. */
    LexemeKind kind;
    Slice text; /* For a string: without its quotes and escapes. */
    Place place;
} Lexer;

/* `text` is followed by a NUL. */
void lexer_init(Lexer *lexer, Arena *arena, const char *path, Slice text);

/* Moves to the first word of the next statement; false at the end of the file. */
bool lexer_next_statement(Lexer *lexer);

/* These fail with what was expected, and what was found. */
void lexer_expect(Lexer *lexer, const char *word);
Slice lexer_peek(const Lexer *lexer, LexemeKind kind, const char *expected);
Slice lexer_take(Lexer *lexer, LexemeKind kind, const char *expected);
_Noreturn void lexer_reject(const Lexer *lexer, const char *expected);
_Noreturn void lexer_reject_guessing(const Lexer *lexer, const char *expected, SpellingMatch guess);

void lexer_advance(Lexer *lexer);

static inline bool lexer_at(const Lexer *lexer, const char *word) {
    return (lexer->kind == LEXEME_WORD || lexer->kind == LEXEME_COMMA) &&
           lexer->text.at[0] == word[0] && slice_is(lexer->text, word);
}

static inline bool lexer_accept(Lexer *lexer, const char *word) {
    if (!lexer_at(lexer, word))
        return false;
    lexer_advance(lexer);
    return true;
}

#endif
