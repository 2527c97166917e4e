/* The generated CSS, which replaces markup such as <font>: one class for each distinct look. */
#ifndef PAGE_GENERATED_CSS_H
#define PAGE_GENERATED_CSS_H

#include "base/map.h"
#include "formats/css/properties.h"
#include "repair/tree/tree.h"

typedef struct Style {
    Slice name; /* The name of its class, without the prefix. Empty if it needs no class. */

    /* Declarations, such as "color: red"; or whole rules, in which "&" stands for the class. */
    Slice css;
    bool is_rules;
    const DeclaredValues *declared_values; /* What it sets on the element itself. */
    uint32_t rank;  /* The place of its row in the rules. The higher rank wins. */
    uint32_t index; /* An index in GeneratedCss.styles. */
} Style;

/* An element's styles, the latest first. Elements share the tails of their lists, so an entry must
 * never be changed. */
typedef struct StyleUse {
    const Style *style;
    struct StyleUse *next;
} StyleUse;

typedef struct {
    Arena *arena;
    Slice prefix;           /* The prefix of our classes; no class of the page starts with it. */
    VECTOR(Style *) styles; /* In the order of first use. */
    Map by_css, by_name;
} GeneratedCss;

/* Finds or makes the style with that name and CSS; both are copied. The name is turned into a legal
 * class name, and gets a number if another style has it already. */
const Style *generated_style(GeneratedCss *generated, Slice name, Slice css, uint32_t rank);

static inline bool has_style(const StyleUse *uses, const Style *style) {
    while (uses && uses->style != style)
        uses = uses->next;
    return uses != NULL;
}

/* The style of this name, or NULL. */
static inline const Style *find_style(const StyleUse *uses, Slice name) {
    while (uses && !slice_equals(uses->style->name, name))
        uses = uses->next;
    return uses ? uses->style : NULL;
}

/* Does nothing if the element has the style already, or if the style has no class. */
void apply_style(GeneratedCss *generated, Node *element, const Style *style);

#endif
