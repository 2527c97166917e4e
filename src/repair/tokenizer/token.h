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
    Slice name, public_id, system_id; /* `at` is NULL for a part that is missing. */
    bool force_quirks;
} Doctype;

typedef enum {
    TOKEN_START,
    TOKEN_END,
    TOKEN_ATTRIBUTE, /* Made by the automaton, for each attribute of an element that it opens. */
    TOKEN_FINDING,   /* Made by a stage that noticed something; see repair/rules/findings.txt. */
    TOKEN_TEXT,      /* All the text between two tags, unless it is only white space. */
    TOKEN_SPACE,     /* All the text between two tags, if it is only white space. */
    TOKEN_NUL,       /* One or more NULs in text or CDATA. */
    TOKEN_COMMENT,
    TOKEN_DOCTYPE,
    TOKEN_EOF,
    TOKEN_KIND_COUNT
} TokenKind;

/* The errors that the tokenizer recovered from. The first three need a "rescue": a browser would
 * lose the rest of the file, but we end the title, comment or value early. */
enum {
    ERROR_UNCLOSED_TITLE = 1 << 0,   /* No </title>: the text stops at the next tag. */
    ERROR_UNCLOSED_COMMENT = 1 << 1, /* No "-->": the comment stops at the next '>'. */
    ERROR_UNCLOSED_QUOTE = 1 << 2,   /* No closing quote: the value stops at the next '>'. */
    RESCUABLE_ERRORS = ERROR_UNCLOSED_TITLE | ERROR_UNCLOSED_COMMENT | ERROR_UNCLOSED_QUOTE,
    ERROR_REPEATED_ATTRIBUTE = 1 << 3, /* <a id=1 id=2>: the first one is kept. */
    ERROR_EOF_IN_TAG = 1 << 4,         /* On TOKEN_EOF: the file ended in a tag, at `offset`. */
    ERROR_BOGUS_COMMENT = 1 << 5       /* <?...>, <!...> or </...> was read as a comment. */
};

typedef struct {
    TokenKind kind;
    Name name;            /* In lower case. */
    uint32_t offset, end; /* Its range in the decoded text. */
    bool self_closing;
    uint8_t errors;
    Slice text;            /* With character references replaced. */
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
