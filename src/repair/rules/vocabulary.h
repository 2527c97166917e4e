/* The words of the rules language; docs/rules.md says what each means.
 *
 * The letters after a word are its operands, and those after a '?' may be left out:
 *   s  a set                  o  a set of open elements, or `it`     w  `within` and such a set
 *   h  a set to look for inside an element, and `within` another     v  values, as in a|b
 *   n  a name                 a  a state       f  a fact             m  a tokenizer mode
 *   i  a number               c  a class name, or '-'                t  a quoted template
 *   p  `past` and a name      l  patterns for scripts: quoted, or an @list */
#ifndef RULES_VOCABULARY_H
#define RULES_VOCABULARY_H

#include "repair/tokenizer/token.h"

/* In the order of ReadMode; a title is escapable text that may be rescued. */
#define READ_MODE_NAMES "data escapable raw script plain title"
enum { READ_TITLE = 5 };

#define CONDITIONS(X)                   \
    X(AT, "at", "o")                    \
    X(OPEN, "open", "o?w")              \
    X(OPEN_FOREIGN, "open-foreign", "") \
    X(DEEPER, "deeper", "i")            \
    X(IMPLIED, "implied", "")           \
    X(PAGE, "page", "f")                \
    X(HAS, "has", "n?v")                \
    X(SELF_CLOSING, "self-closing", "") \
    X(SPACED, "spaced", "")             \
    X(ACTIVE, "listed", "")             \
    X(ACTIVE_LAST, "listed-last", "")   \
    X(REOPENABLE, "reopenable", "")     \
    X(OWNER, "owner", "")               \
    X(DECLARED, "declared", "")         \
    X(FITS, "fits", "n")                \
    X(FITS_OUTSIDE, "fits-outside", "") \
    X(INCOMPLETE, "incomplete", "")     \
    X(WAS, "was", "s")                  \
    X(NOW, "now", "s")                  \
    X(FOREIGN, "foreign", "")           \
    X(CUSTOM, "custom", "")             \
    X(HOLDS, "holds", "h")              \
    X(AHEAD, "ahead", "h")              \
    X(ONLY, "only", "s")                \
    X(LATE, "late", "s")                \
    X(NESTED, "nested", "")             \
    X(BEFORE, "before", "s?p")          \
    X(NAMED, "named", "v")              \
    X(VALUE, "value", "v")              \
    X(READS, "reads", "t")              \
    X(INSIDE, "inside", "n")            \
    X(TAGLESS, "tagless", "")           \
    X(FRINGED, "fringed", "h")          \
    X(SPLITS, "splits", "h")            \
    X(WORDED, "worded", "")             \
    X(SCRIPT, "script", "l")            \
    X(LEGAL, "legal", "")               \
    X(CHOOSABLE, "choosable", "")

/* Which tokens and which pass a verb is for, and whether it keeps the token's content. */
enum {
    ON_START = 1 << TOKEN_START,
    ON_TAG = ON_START | 1 << TOKEN_END,
    ON_TEXT = 1 << TOKEN_TEXT | 1 << TOKEN_SPACE | 1 << TOKEN_NUL,
    ON_LEAF = ON_TEXT | 1 << TOKEN_COMMENT | 1 << TOKEN_DOCTYPE,
    ON_SOURCE = ON_TAG | ON_LEAF | 1 << TOKEN_EOF,
    ON_ATTRIBUTE = 1 << TOKEN_ATTRIBUTE,
    ON_FINDING = 1 << TOKEN_FINDING,
    ON_ALL = ON_SOURCE | ON_ATTRIBUTE | ON_FINDING,
    READ_ONLY = 1 << TOKEN_KIND_COUNT,
    CONFORM_ONLY = READ_ONLY << 1,
    PLACES = READ_ONLY << 2, /* It puts the token, or what it holds, into the tree; or retries. */
    CARRIES = READ_ONLY << 3 /* It keeps an attribute's value somewhere else. */
};

#define VERBS(X)                                                                         \
    X(do_retry, "retry", "", ON_SOURCE | ON_ATTRIBUTE | PLACES)                          \
    X(do_as, "as", "a", READ_ONLY | ON_SOURCE | PLACES)                                  \
    X(do_open, "open", "", ON_START | PLACES)                                            \
    X(do_add, "add", "", ON_START | ON_LEAF | PLACES)                                    \
    X(do_close, "close", "?o", ON_SOURCE)                                                \
    X(do_imply, "imply", "n", ON_SOURCE)                                                 \
    X(do_drop, "drop", "", ON_ALL)                                                       \
    X(do_rename, "rename", "n", ON_TAG | ON_ATTRIBUTE)                                   \
    X(do_become, "become", "a", READ_ONLY | ON_SOURCE)                                   \
    X(do_mark, "mark", "f", READ_ONLY | ON_ALL)                                          \
    X(do_read, "read", "m", ON_START)                                                    \
    X(do_skip_newline, "skip-newline", "", READ_ONLY | ON_START)                         \
    X(do_peel, "peel", "", READ_ONLY | ON_TEXT)                                          \
    X(do_pair, "pair", "", READ_ONLY | ON_START)                                         \
    X(do_merge, "merge", "o", READ_ONLY | ON_START | PLACES)                             \
    X(do_discard, "discard", "o", READ_ONLY | ON_SOURCE)                                 \
    X(do_into, "into", "n", READ_ONLY | ON_SOURCE)                                       \
    X(do_foster, "hoist", "sn", READ_ONLY | ON_SOURCE)                                   \
    X(do_enter, "enter", "na", READ_ONLY | ON_START | PLACES)                            \
    X(do_leave, "leave", "", READ_ONLY | ON_TAG)                                         \
    X(do_push_formatting, "list", "", READ_ONLY | ON_START)                              \
    X(do_pop_formatting, "unlist", "", READ_ONLY | ON_TAG)                               \
    X(do_push_marker, "fence", "", READ_ONLY | ON_SOURCE)                                \
    X(do_clear_to_marker, "unfence", "", READ_ONLY | ON_SOURCE)                          \
    X(do_reconstruct, "reopen", "", READ_ONLY | ON_SOURCE)                               \
    X(do_adopt, "adopt", "so", READ_ONLY | ON_TAG)                                       \
    X(do_own, "own", "", READ_ONLY | ON_START)                                           \
    X(do_disown, "disown", "o", READ_ONLY | ON_TAG)                                      \
    X(do_join, "join", "", READ_ONLY | ON_START)                                         \
    X(do_recast, "recast", "n", CONFORM_ONLY | ON_START)                                 \
    X(do_unwrap, "unwrap", "", CONFORM_ONLY | ON_START)                                  \
    X(do_comment, "comment", "", CONFORM_ONLY | ON_START | ON_TEXT)                      \
    X(do_keep, "keep", "?n", CONFORM_ONLY | ON_START | ON_ATTRIBUTE | PLACES)            \
    X(do_distribute, "distribute", "h", CONFORM_ONLY | ON_START | PLACES)                \
    X(do_shorten, "shorten", "h", CONFORM_ONLY | ON_START | PLACES)                      \
    X(do_trim, "trim", "h", CONFORM_ONLY | ON_START | PLACES)                            \
    X(do_split, "split", "hn", CONFORM_ONLY | ON_START | PLACES)                         \
    X(do_lend, "lend", "sn", CONFORM_ONLY | ON_START | PLACES)                           \
    X(do_flatten, "flatten", "", CONFORM_ONLY | ON_START | PLACES)                       \
    X(do_gather, "gather", "h", CONFORM_ONLY | ON_TAG | PLACES)                          \
    X(do_sift, "sift", "h", CONFORM_ONLY | ON_START)                                     \
    X(do_promote, "promote", "s", CONFORM_ONLY | ON_START)                               \
    X(do_cover, "cover", "n", CONFORM_ONLY | ON_START)                                   \
    X(do_defer, "defer", "n", CONFORM_ONLY | ON_START | ON_TEXT | PLACES)                \
    X(do_spawn, "spawn", "n", CONFORM_ONLY | ON_ATTRIBUTE)                               \
    X(do_give, "give", "nt", CONFORM_ONLY | ON_ALL | CARRIES)                            \
    X(do_value, "value", "t", ON_TEXT | ON_ATTRIBUTE | ON_FINDING)                       \
    X(do_legalize, "legalize", "", CONFORM_ONLY | ON_ATTRIBUTE)                          \
    X(do_identify, "identify", "?n", CONFORM_ONLY | ON_ATTRIBUTE | ON_FINDING | CARRIES) \
    X(do_classify, "classify", "", CONFORM_ONLY | ON_ATTRIBUTE | CARRIES)                \
    X(do_style, "style", "ct", CONFORM_ONLY | ON_ALL | CARRIES)                          \
    X(do_loosen, "loosen", "n", CONFORM_ONLY | ON_ALL)

/* These are written like verbs, but only say how the row is reported, or allow a repair. */
#define REMARKS(X)                  \
    X(MEND, "mend", "", ON_FINDING) \
    X(NOTE, "note", "", ON_ALL)     \
    X(LOSE, "lose", "", ON_ALL)     \
    X(DOUBT, "doubt", "", ON_ALL)   \
    X(UNSEEN, "unseen", "", ON_ALL)

#define AS_CONDITION(symbol, word, operands) IF_##symbol,
#define AS_VERB(function, word, operands, needs) VERB_##function,

/* IF_READABLE has no word: the loader adds it for each value that a rule's templates read. */
typedef enum { CONDITIONS(AS_CONDITION) IF_READABLE } Condition;
typedef enum { VERBS(AS_VERB) REMARKS(AS_VERB) VERB_COUNT } Verb;

#undef AS_CONDITION
#undef AS_VERB

#endif
