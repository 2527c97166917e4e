/* What the parts of follow_sheets() share. compare.c finds where a rule selects less or more than
 * it did; translate.c and overreach.c work out a patch; own.c and outside.c write it. */
#ifndef CSS_REWRITE_FOLLOWER_H
#define CSS_REWRITE_FOLLOWER_H

#include "look/assets/assets.h"

/* What one rule needs, for this page. */
typedef struct {
    VECTOR(Slice) copies;   /* Selectors for what it no longer selects. */
    VECTOR(Slice) undoings; /* Whole rules that take it back from what it did not select. */
    bool is_narrowed, is_reported;
} Patch;

/* A selector from outside that selected an element, or that is undone on it. */
typedef struct {
    Node *element;
    Match match;
    bool is_undone;
    size_t number; /* Keeps a sort stable. */
} Use;

typedef struct {
    Assets *assets;
    Page *page;
    SheetTarget target;
    Matcher matcher; /* For the result. All work is counted in its steps. */
    Patch **patches; /* By order. */
    VECTOR(Use) outside_uses;
    Map copies;       /* All those so far, by order and text. */
    Map marks;        /* See mark_for(). */
    Map narrowings;   /* By their place in a selector. */
    bool *was_recast; /* By name, for those that the rules know. */
    Name name_count;
    Families rivalled; /* Those for which the weight of a selector may decide. */
    bool has_recast;
} Follower;

static inline bool follower_spend(Follower *follower, size_t steps) {
    return matcher_spend(&follower->matcher, steps);
}

static inline bool may_have_class(const Page *page, const Node *element) {
    return page_allows(page, element->name, NAME_class);
}

/* patch.c */
Patch *patch_of(Follower *follower, uint32_t order);
/* Adds the selector to the rule's copies, unless it is there or empty. */
void add_copy(Follower *follower, uint32_t order, Slice selector);
/* Adds each of the rule's own selectors. */
void copy_whole_rule(Follower *follower, uint32_t order, const StyleRule *rule);
void add_to_list(Buffer *list, Slice selector);
/* Adds the rule's copies to a list of selectors, if a row says so. */
void list_copies(Follower *follower, Buffer *list, uint32_t order);
/* A class with no CSS, for elements that have `key` in common; it is made on first use. */
const Style *mark_for(Follower *follower, Slice key);
/* Charges for going through the classes that it was given, which each rule may add to. */
bool spend_on_classes(Follower *follower, const Node *element);
/* Gives the element the class of that name, which has no CSS unless it had the class already. */
const Style *mark_as(Follower *follower, Node *element, Slice name);
void add_class(Follower *follower, Buffer *out, const Style *style);
void report_unfollowed(Follower *follower, Node *element, const Match *match);

/* compare.c: patches the rules for every element. */
void compare_with_source(Follower *follower, Node *html);

/* translate.c: a selector of the same weight that selects the element as this one did, or none. */
Slice translate(Follower *follower, Node *element, const Match *match);

/* overreach.c: keeps a selector from an element that it did not select, if that would show. */
void mend_overreach(Follower *follower, Node *element, const Match *match);

/* narrow.c */
void narrow(Follower *follower, Node *element, const Match *match);
/* Appends the narrowings that belong at a place in a selector. Returns whether there are any. */
bool add_narrowings(Follower *follower, Buffer *out, const char *place);

/* undo.c */
typedef struct {
    Node *element;
    const Match *match;
    const AuthorRule *rule; /* That of the match. */
    Matches before;         /* What selected it in the source, the weakest first. */
    Buffer reverts;         /* A declaration for each property that would show... */
    Families families;      /* ...and their families. */
    bool is_important;
} Overreach;

void undo(Follower *follower, Overreach *overreach);

/* order.c: copies the rules from outside that a patch would otherwise get ahead of. */
void keep_order(Follower *follower);

/* quote.c */
/* Appends CSS from the sheet, with addresses that work from the page. */
void quote_css(Buffer *out, const AuthorSheet *sheet, Slice css);
/* The same for the rule's declarations of those families. */
void quote_declarations(Buffer *out, const AuthorRule *rule, Families families);
/* Appends a rule inside the groups that `model` is in. */
void quote_in_groups(Buffer *out, const AuthorRule *model, Slice rule);
/* The same, for a place in or after `element`, whose media may not be those of the model's. */
void quote_beside(Buffer *out, const AuthorRule *model, Slice rule, const Node *element);

/* own.c: edits a style element. What its imports need goes before its own first rule. */
void patch_own_sheet(Follower *follower, const AuthorSheet *sheet, Slice for_imports);

/* outside.c */
void add_outside_patches(Follower *follower, Buffer *out, const AuthorSheet *sheet);
void add_style_after(Page *page, Node *link, Slice rules);

#endif
