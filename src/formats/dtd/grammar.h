/* A DTD compiled for the automaton: a DFA for each content model, and the attribute lists. */
#ifndef DTD_GRAMMAR_H
#define DTD_GRAMMAR_H

#include "base/journal.h"
#include "formats/dtd/dfa.h"
#include "formats/dtd/dtd.h"

typedef enum {
    VALUE_CDATA,
    VALUE_ID,
    VALUE_IDREF,
    VALUE_IDREFS,
    VALUE_NMTOKEN,
    VALUE_NMTOKENS,
    VALUE_ENTITY,
    VALUE_CHOICE
} ValueType;

typedef struct {
    Name name; /* With its prefix, as in "xml:lang". */
    ValueType type;
    bool required;
    Slice fixed; /* `at` is NULL unless it is #FIXED. */
    const Slice *choices;
    size_t choice_count;
} AttributeType;

typedef VECTOR(AttributeType) AttributeTypes;

typedef enum {
    CONTENT_UNDECLARED, /* Mentioned in a model only. No transition leads to it. */
    CONTENT_EMPTY,
    CONTENT_ELEMENTS, /* White space is allowed, but no other text. */
    CONTENT_MIXED     /* Text is allowed in every state. ANY is of this kind too. */
} Content;

typedef struct {
    Name name;
    uint32_t index; /* An index in Grammar.elements. */
    Content content;
    const Model *model; /* As declared; NULL for EMPTY and ANY. */

    /* The minimal DFA. It starts in state 0. */
    uint32_t state_count;
    const int16_t *next; /* [state * element_count + child's index], or NO_STATE. */
    const bool *accepting;

    const AttributeType *attributes;
    size_t attribute_count, required_count;
    const uint16_t *attribute_slots; /* [name]: 1 + its place in `attributes`, or 0. */
} ElementType;

typedef VECTOR(ElementType) ElementTypes;

typedef struct {
    const ElementType *elements; /* In the order of their declarations; then the undeclared. */
    size_t element_count;
    ElementType document; /* Its one child is the first element that no other mentions. */
    const ElementType *const *by_name;
    Name name_count; /* Names from here on were interned later, and are not in the DTD. */
} Grammar;

/* Fails with UNSOUP_LIMIT when an automaton is too large. The result does not refer to `dtd`. */
const Grammar *grammar_compile(Arena *arena, Names *names, const xmlDtd *dtd);

/* Like grammar_compile(), for a built-in DTD, which libxml2 need not read. */
const Grammar *grammar_compile_built_in(Arena *arena, Names *names, const char *id);

/* A copy of the grammar with another root element. The two share their elements. */
const Grammar *grammar_with_root(Arena *arena, const Grammar *grammar, const ElementType *root);

/* Sends a note, about the DTD file `path`, for each element that can never be valid. */
void grammar_note_unproductive(const Grammar *grammar, const Names *names, const char *path,
                               EventSink sink);

/* NULL unless the element is declared. */
static inline const ElementType *grammar_element(const Grammar *grammar, Name name) {
    return name < grammar->name_count ? grammar->by_name[name] : NULL;
}

static inline int grammar_next(const Grammar *grammar, const ElementType *parent, int state,
                               const ElementType *child) {
    return parent->next[(size_t)state * grammar->element_count + child->index];
}

static inline const AttributeType *grammar_attribute(const Grammar *grammar,
                                                     const ElementType *element, Name name) {
    uint16_t slot = name < grammar->name_count ? element->attribute_slots[name] : 0;
    return slot ? &element->attributes[slot - 1] : NULL;
}

/* Whether the value is valid for the type. White space in it is not normalized first. */
bool grammar_allows_value(const AttributeType *type, Slice value);

/* ---- flat.c: the built-in DTDs, as tools/embed_dtds.py flattens them ----
 *
 * Each element has one line, with its ELEMENT and ATTLIST declarations. There are no entities,
 * comments or extra spaces. */

/* `id` is a public ID of W3C's, or "html5.dtd". Any other fails with UNSOUP_BAD_OPTION. */
Slice flat_dtd(Arena *arena, const char *id);

/* Parses a flat DTD. The result is the same as with libxml2, but this is much faster. */
ElementTypes flat_elements(Names *names, Slice dtd);

/* Only the lines for the elements that occur in `xml`. Validating `xml` against these gives the
 * same verdict as against the whole DTD. A missing line could never hide an error. */
Slice flat_dtd_for(Arena *arena, Slice dtd, Slice xml);

#endif
