/* The values that the cascade gave an element in the source, as far as the page itself shows. */
#ifndef STYLE_CASCADE_H
#define STYLE_CASCADE_H

#include "look/assets/assets.h"

typedef struct {
    uint32_t set, given, by_author; /* Sets of properties. Those given are more than a default. */
    bool is_painted;                /* The author gives it a background, or the like. */
    uint32_t at_times;              /* Those that a medium or a state may set. */
    CssValue values[CSS_PROPERTY_COUNT]; /* Only those that are set mean anything. */
} Specified;

/* An author's rule is a rival to a rule of ours that it ought to beat and would not. */
typedef enum { RIVAL_TO_TYPE, RIVAL_TO_CLASS, RIVAL_TO_MORE, RIVAL_KINDS } Rival;

/* Start one with `author`. */
typedef struct {
    Assets *assets;
    Map attributes;   /* From the text of a style attribute that needs no repair to its Settings. */
    bool needs_layer; /* Some CSS is unknown, or is in layers itself. */
    Families rivals[KNOWN_NAME_COUNT][RIVAL_KINDS]; /* By element; NAME_NONE sums up all. */
} Cascade;

/* It also mends the element's style attribute. */
void cascade_compute(Cascade *cascade, Node *element, Specified *specified);

/* hints.c: false for an attribute that sets none of the properties. */
bool attribute_setting(const Page *page, const Node *element, const Attribute *attribute,
                       Setting *setting);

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
