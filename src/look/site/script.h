/* The names by which a script finds things in a page. It is searched, not run: a name that it
 * puts together, or gets from elsewhere, is not found. */
#ifndef SITE_SCRIPT_H
#define SITE_SCRIPT_H

#include "base/map.h"

typedef enum {
    USE_TYPE,      /* In a selector, or compared with a tag's name. */
    USE_BARE_TYPE, /* Alone, in a search of the whole page. */
    USE_ATTRIBUTE,
    USE_ID,            /* Any short string, or what follows a # in a selector. */
    USE_DOCUMENT_NAME, /* document.NAME; "*" for document[...]. */
    USE_WRITTEN_TAG,   /* A start tag in a string. */
    USE_KINDS
} UseKind;

/* Each maps a name to the Slice of `text` that first uses it. Types and attributes are in lower
 * case. */
typedef struct {
    Slice text;
    Map uses[USE_KINDS];
} ScriptUses;

/* Adds what `code` uses. */
void script_search(Arena *arena, ScriptUses *uses, Slice code);

static inline const Slice *script_use(const ScriptUses *uses, UseKind kind, Slice name) {
    return map_get(&uses->uses[kind], name);
}

#endif
