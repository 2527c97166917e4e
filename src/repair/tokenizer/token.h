/* What the automaton reads. */
#ifndef TOKENIZER_TOKEN_H
#define TOKENIZER_TOKEN_H

#include "base/names.h"

typedef struct Attribute {
    struct Attribute *next;
    Name name;
    uint32_t offset;
    Slice value;
} Attribute;

typedef struct {
    Slice name, public_id, system_id; /* `at` is NULL for one that is missing. */
    bool force_quirks;
} Doctype;

typedef enum {
    TOKEN_START,
    TOKEN_END,
    TOKEN_ATTRIBUTE, /* Made by the automaton, for each attribute of an element that it opens. */
    TOKEN_FINDING,   /* Made by a stage that noticed something; see repair/rules/findings.h. */
    TOKEN_TEXT,      /* A whole run between tags that is not all white space. */
    TOKEN_SPACE,     /* A whole run that is. */
    TOKEN_NUL,       /* A run of NULs in data or CDATA, which ends the run before it. */
    TOKEN_COMMENT,
    TOKEN_DOCTYPE,
    TOKEN_EOF,
    TOKEN_KIND_COUNT
} TokenKind;

/* What the tokenizer had to mend to make a token. */
enum {
    MENDED_TITLE = 1 << 0,   /* Escapable raw text that never ends stops at the next tag. */
    MENDED_COMMENT = 1 << 1, /* A comment that never ends. */
    MENDED_QUOTE = 1 << 2,   /* A quoted value that never ends. */
    MENDED_RESCUES = MENDED_TITLE | MENDED_COMMENT | MENDED_QUOTE,
    MENDED_REPEATED_ATTRIBUTE = 1 << 3, /* All but the first of a name were dropped. */
    MENDED_CUT_TAG = 1 << 4,            /* On TOKEN_EOF: the file ended in a tag, at `offset`. */
    MENDED_BOGUS_COMMENT = 1 << 5       /* <?...>, <!...> or </...> was read as a comment. */
};

typedef struct {
    TokenKind kind;
    Name name;            /* In lower case. */
    uint32_t offset, end; /* Its range in the decoded text. */
    bool self_closing;
    uint8_t mended;
    Slice text;            /* References resolved; a slice of the source where there were none. */
    Attribute *attributes; /* In source order. They, and the text, last as long as the arena. */
    const Doctype *doctype;
    struct Node *node; /* Set when the token comes from a tree. */
} Token;

static inline bool ends_tag_name(char c) {
    return is_space(c) || c == '/' || c == '>';
}

/* Whether the text starts with the whole name, in any case, and not with a longer one. */
static inline bool starts_with_tag_name(Slice text, Slice name) {
    return text.length >= name.length &&
           (text.length == name.length || ends_tag_name(text.at[name.length])) &&
           slice_starts_folded(text, name);
}

#endif
