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
    unsigned rescues;  /* The MENDED_RESCUES that may be made now. */

    /* The rest is the tokenizer's own. */
    Buffer scratch;
    VECTOR(const Attribute *) last_users; /* By name; finds repeats in a very long tag. */
    const char *cdata_end; /* Where the CDATA section being read ends; NULL outside one. */
    /* Searches that reached the end of the source, and so are not made again. */
    bool lacks_comment_end;
    Map lacked_end_tags;
} Tokenizer;

/* Starts at `position` in READ_DATA, with no rescues. */
void tokenizer_init(Tokenizer *tokenizer, Arena *arena, Names *names, Slice source,
                    size_t position);

/* After the last token it gives TOKEN_EOF, again and again. Text is never empty, except with
 * MENDED_TITLE; no end tag follows such text, and the mode is READ_DATA again. */
void tokenizer_next(Tokenizer *tokenizer, Token *token);

#endif
