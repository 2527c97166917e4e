/* The CSS values that an element had in the source, as far as we know the page's CSS. */
#ifndef STYLE_CASCADE_H
#define STYLE_CASCADE_H

#include "look/assets/assets.h"

typedef struct {
    /* Sets of properties: set by anything, by more than a browser default, by the author's CSS. */
    uint32_t set, given, by_author;
    bool has_background;  /* The author's CSS gives it a background. */
    bool has_content;     /* It has a ::before or ::after that may show. */
    uint32_t conditional; /* The properties that @media or a state such as :hover may set. */
    CssValue values[CSS_PROPERTY_COUNT]; /* Valid only for the properties in `set`. */
} Specified;

/* Start one with `assets`, and zeros. */
typedef struct {
    Assets *assets;
    Map attributes; /* A cache from the text of a style attribute to its DeclaredValues. */
    /* The properties set by the author's rules that could_lose_to() our rules, by element name. The
     * entry for NAME_NONE covers all elements. */
    PropertyFamilies conflicts[KNOWN_NAME_COUNT][STRENGTH_COUNT];
} Cascade;

/* This also calls fix_quirky_values() on the element's style attribute. */
void cascade_compute(Cascade *cascade, Node *element, Specified *specified);

/* hints.c: returns false for an attribute that sets none of the properties that we track. */
bool attribute_setting(const Page *page, const Node *element, const Attribute *attribute,
                       DeclaredValue *setting);

static inline bool is_set(const Specified *specified, Property property) {
    return specified->set & PROPERTY_BIT(property);
}

static inline bool is_given(const Specified *specified, Property property) {
    return specified->given & PROPERTY_BIT(property);
}

static inline bool is_authors(const Specified *specified, Property property) {
    return specified->by_author & PROPERTY_BIT(property);
}

static inline bool has_unit(const Specified *specified, Property property, Unit unit) {
    return is_set(specified, property) && specified->values[property].unit == unit;
}

static inline bool has_keyword(const Specified *specified, Property property, Keywords keywords) {
    return is_set(specified, property) && keywords >> specified->values[property].keyword & 1;
}

#endif
