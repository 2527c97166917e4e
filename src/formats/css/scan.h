/* Splits CSS into rules, declarations and values, as slices of the text. It allocates nothing, and
 * recovers from syntax errors as a browser does. */
#ifndef CSS_SCAN_H
#define CSS_SCAN_H

#include "base/slice.h"

#include <stdint.h>

typedef struct {
    Slice prelude;       /* The selectors, or an at-rule up to its block. */
    Slice block;         /* What stands between the braces; `at` is NULL when there are none. */
    bool is_group;       /* Such as @media. It has no block here: the rules in it come next. */
    bool is_closed;      /* Its block has a closing brace. */
    bool is_conditional; /* It is in a group, such as @media print, that a screen may not apply. */
    size_t depth;        /* The number of groups around it. */
} CssRule;

/* Start one as (CssRules){.rest = text}. */
typedef struct {
    Slice rest;
    bool is_nested;           /* The text is a rule's block, with nested rules in it. */
    size_t depth;             /* The number of open groups. */
    size_t conditional_depth; /* The depth of the outermost conditional group, or 0. */
} CssRules;

typedef struct {
    Slice name;
    Slice value; /* Without !important. */
    Slice whole;
    bool important;
} CssDeclaration;

bool css_next_rule(CssRules *rules, CssRule *rule);

bool css_next_declaration(Slice *rest, CssDeclaration *declaration);

/* The next word, string or function of a value; a comma or slash is one too. Empty at the end. */
Slice css_next_term(Slice *rest);

/* The first of the `stops` outside comments, strings and brackets, or else the end of the text.
 * Each stop is a bracket, or one of ";,!". */
const char *css_find(Slice text, const char *stops);

/* Whether all comments, strings and brackets in the text are balanced. Only such text can be copied
 * without changing the meaning of what follows it. Brackets may nest 32 deep. */
bool css_is_complete(Slice text);

/* What follows the next "url(" outside comments and strings, or NULL. */
const char *css_next_url(Slice *rest);

/* Skips white space and comments. */
Slice css_skip_space(Slice text);

/* The length of the escape that the text starts with, or 0. */
size_t css_read_escape(Slice text, uint32_t *code_point);

/* The length of the name that the text starts with, escapes included. */
size_t css_name_length(Slice text);

/* Reads a number, and leaves its unit in `rest`. */
bool css_read_number(Slice *rest, float *number);

/* The inside of a string, or of url(...) and its string; any other term as it is. */
Slice css_unquoted(Slice term);

/* Whether the term is among the words, in any case. */
static inline bool css_is_one_of(Slice term, const char *words) {
    return slice_has_word(slice_of(words), term, true);
}

/* Whether a list of media queries holds for every screen. */
bool css_media_matches_screen(Slice media);

#endif
