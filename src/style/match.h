/* Which rules select which elements, during a walk of the tree in document order. */
#ifndef STYLE_MATCH_H
#define STYLE_MATCH_H

#include "css/properties.h"
#include "css/selector.h"
#include "page/sheet.h"

/* A rule of CSS; one of the tables in rules/ is a row. */
typedef struct {
    Selectors selectors;
    Slice declarations;
    bool conditional;
    const Style *self;        /* What & stands for. */
    const Settings *settings; /* Read when first needed. */
} StyleRule;

typedef struct {
    StyleRule *rule;
    uint32_t specificity, order;
    bool certain; /* Otherwise it depends on a state, a medium or a test that we do not follow. */
} Match;

/* An element, as selectors see it. */
typedef struct {
    Name name;
    Slice id, classes;
    bool is_link;
    const StyleUse *styles;
    size_t outside_count; /* The matcher's own. */
} Subject;

/* Start one with `arena`, `names` and `steps_left`. */
typedef struct {
    Arena *arena;
    Names *names;
    size_t steps_left; /* When they run out, nothing matches any more. */
    uint32_t count;    /* Of selectors. */
    Map by_id, by_class, by_style, by_outer_style;
    VECTOR(const struct Indexed *)
    from_outside;                     /* The lists that open elements' styles have there. */
    VECTOR(struct Indexed *) by_name; /* NAME_NONE has those with no key. */
    VECTOR(Subject) open;
    VECTOR(Match) matches; /* For the element entered last, in no order. */
} Matcher;

void matcher_add(Matcher *matcher, StyleRule *rule);
void matcher_enter(Matcher *matcher, Subject subject);

static inline void matcher_leave(Matcher *matcher) {
    matcher->from_outside.count = matcher->open.items[--matcher->open.count].outside_count;
}

bool has_class(Slice classes, Slice wanted);

/* The name that a type selector stands for. */
Name type_selector_name(Names *names, const SelectorPart *part);

#endif
