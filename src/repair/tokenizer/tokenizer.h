/* The HTML standard's tokenizer, a whole token at a time. */
#ifndef TOKENIZER_TOKENIZER_H
#define TOKENIZER_TOKENIZER_H

#include "base/buffer.h"
#include "base/map.h"
#include "repair/tokenizer/token.h"

typedef enum { READ_DATA, READ_RCDATA, READ_RAWTEXT, READ_SCRIPT, READ_PLAINTEXT } ReadMode;

typedef struct {
    Arena *arena;
    Names *names;
    Slice source; /* Offsets count from its start. */
    size_t position;

    /* The automaton sets these between tokens. */
    ReadMode mode;     /* Falls back to READ_DATA at the end tag. */
    Name end_tag;      /* The end tag that ends any other mode. */
    bool allows_cdata; /* Whether <![CDATA[ starts text, as it does in SVG and MathML. */
    unsigned rescues;  /* Which of the RESCUABLE_ERRORS to rescue. */

    /* The remaining fields are private to the tokenizer. */
    Buffer scratch;
    VECTOR(uint32_t) last_tag_with; /* By attribute name: the offset of the last tag with it. */
    const char *cdata_end;          /* Where the CDATA section being read ends; NULL outside one. */
    /* These searches have failed once. Repeating them would take quadratic time. */
    bool lacks_comment_end;
    Map missing_end_tags;
} Tokenizer;

/* Starts at `position` in READ_DATA, with no rescues. */
void tokenizer_init(Tokenizer *tokenizer, Arena *arena, Names *names, Slice source,
                    size_t position);

/* After the last token, every call gives TOKEN_EOF. Text is never empty, except in an unclosed
 * title; no end tag follows such text, and the mode is READ_DATA again. */
void tokenizer_next(Tokenizer *tokenizer, Token *token);

#endif
