/* The HTML standard's tokenizer, a whole token at a time. */
#ifndef TOKEN_TOKENIZER_H
#define TOKEN_TOKENIZER_H

#include "token/token.h"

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
    unsigned rescues;  /* The MENDED_RESCUES that may be made now. */
} Tokenizer;

/* Starts at `position` in READ_DATA, with no rescues. */
void tokenizer_init(Tokenizer *tokenizer, Arena *arena, Names *names, Slice source,
                    size_t position);

/* After the last token it gives TOKEN_EOF, again and again. */
void tokenizer_next(Tokenizer *tokenizer, Token *token);

#endif
