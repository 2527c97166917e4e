/* Interned strings: each element or attribute name becomes a small integer.
 *
 * A converter interns the names of its rules and DTDs once. Each page adds its other names to a
 * table of its own, so that threads can share the converter's table. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/map.h"
#include "base/vector.h"

typedef uint32_t Name;

/* The names that C code mentions, as NAME_href and so on. Sets of names are in rules/. */
/* clang-format off */
#define KNOWN_NAMES(X) \
    X(a) X(action) X(align) X(alt) X(base) X(blockquote) X(body) X(border) X(br) X(button) \
    X(caption) X(cellpadding) X(charset) X(class) X(col) X(colgroup) X(color) X(content) X(data) \
    X(div) X(face) X(font) X(form) X(formaction) X(frameset) X(head) X(height) X(href) X(hspace) \
    X(html) X(id) X(img) X(input) X(li) X(link) X(media) X(meta) X(multiple) X(name) X(noframes) \
    X(nonce) X(noscript) X(nowrap) X(object) X(ol) X(open) X(optgroup) X(option) X(pre) X(rel) \
    X(required) X(script) X(select) X(size) X(span) X(src) X(style) X(table) X(td) X(template) \
    X(text) X(textarea) X(title) X(type) X(ul) X(usemap) X(value) X(width) X(xmlns) X(xmp)
/* clang-format on */

#define AS_ENUMERATOR(name) NAME_##name,
enum {
    NAME_NONE,
    NAME_DOCUMENT,
    NAME_DOCTYPE,
    NAME_TEXT,
    NAME_COMMENT,
    KNOWN_NAMES(AS_ENUMERATOR) KNOWN_NAME_COUNT
};
#undef AS_ENUMERATOR

typedef struct Names {
    Arena *arena;
    const struct Names *shared;
    Name first; /* The number of shared names. */
    VECTOR(Slice) texts;
    Map by_text; /* From a name's text to its Name. */
} Names;

/* Starts a table with the known names. */
void names_init(Names *names, Arena *arena);

/* Starts a table on top of one that no longer changes. */
void names_extend(Names *names, Arena *arena, const Names *shared);

/* Case matters, and the text is copied. */
Name names_intern(Names *names, Slice text);

/* NAME_NONE when the text was never interned. */
Name names_find(const Names *names, Slice text);

static inline Name names_count(const Names *names) {
    return names->first + (Name)names->texts.count;
}

/* The text is followed by a NUL. */
static inline Slice names_text(const Names *names, Name name) {
    return name < names->first ? names->shared->texts.items[name]
                               : names->texts.items[name - names->first];
}

#endif
