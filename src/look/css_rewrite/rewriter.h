/* The parts of rewrite_sheets(). compare.c finds the elements that a rule no longer matches, or now
 * matches too. rewrite_selector.c and extra_match.c work out a patch for the rule, and
 * style_element.c and external_sheet.c write it. A "marker" is a class of ours with no CSS, which
 * lets a patch select particular elements. */
#ifndef CSS_REWRITE_REWRITER_H
#define CSS_REWRITE_REWRITER_H

#include "look/assets/assets.h"

/* A match of a rule from an external sheet. */
typedef struct {
    Node *element;
    Match match;
    bool is_reverted; /* It is an extra match, which a patch cancels. */
} ExternalMatch;

/* What one rule needs for this page. */
typedef struct {
    VECTOR(Slice) copies;  /* Selectors for the elements that it no longer matches. */
    VECTOR(Slice) reverts; /* Whole rules that cancel it on the elements that it now matches too. */
    VECTOR(ExternalMatch) external_matches; /* For keep_order(). */
    bool is_narrowed, is_reported;
} Patch;

typedef struct {
    Assets *assets;
    Page *page;
    SheetTarget target;
    Matcher matcher;   /* For the result. All work counts against its steps. */
    Patch **patches;   /* By the order of the rule; NULL until patch_of() makes one. */
    Map copies;        /* The selectors added so far, by order and text. */
    Map markers;       /* See add_shared_marker(). */
    Map narrowings;    /* By their place in a selector's text. */
    bool *was_renamed; /* By element name, for the names that the rules know. */
    bool has_renamed_elements;
    bool has_scripted_elements; /* A script may create elements. */
    bool has_scripted_classes;  /* A script may set or remove classes. */
    Map script_names;           /* A cache for is_scripted(). */
    bool *is_doubted;           /* By sheet; see report_unsure(). */
    PropertyFamilies competing; /* The properties that more than one rule may set. */
} Rewriter;

static inline bool rewriter_spend(Rewriter *rewriter, size_t steps) {
    return matcher_spend(&rewriter->matcher, steps);
}

static inline bool may_have_class(const Page *page, const Node *element) {
    return page_allows(page, element->name, NAME_class);
}

/* patch.c */
Patch *patch_of(Rewriter *rewriter, uint32_t order);
/* Adds the selector to the rule's copies, unless it is empty or there already. */
void add_copy(Rewriter *rewriter, uint32_t order, Slice selector);
void add_to_list(Buffer *list, Slice selector);
/* Appends the rule's copies to a selector list, unless css-follow is disabled. */
void list_copies(Rewriter *rewriter, Buffer *list, uint32_t order);
/* These give the element a marker, and return its selector. One with this name is ".soup-NAME";
 * one for all elements with the same `key` is ".soup-as-before-1" or the like. */
Slice add_marker(Rewriter *rewriter, Node *element, Slice name);
Slice add_shared_marker(Rewriter *rewriter, Node *element, Slice key);
/* Counts a step for each class that we gave the element. Returns whether any steps are left. */
bool spend_on_classes(Rewriter *rewriter, const Node *element);
void report_unfollowed(Rewriter *rewriter, Node *element, const Match *match);

/* changes.c: "added", "renamed", "moved", or the name of an attribute that the element lost and
 * that is not presentational. Empty if we did none of these to it. */
Slice change_of(const Page *page, const Node *element);
/* Reports that these words of the sheet may notice a change at or near the element. */
void report_unsure(Rewriter *rewriter, const AuthorSheet *sheet, Node *element, Slice words);

/* unsure_rules.c */
void check_unsure_rules(Rewriter *rewriter);
/* Whether a script names a class or attribute in the selector. With `counts_states`, a state such
 * as :hover counts too. */
bool may_change(Rewriter *rewriter, const SelectorPart *parts, size_t count, bool counts_states);

static inline void doubt_match(Rewriter *rewriter, Node *element, const Match *match) {
    report_unsure(rewriter, assets_rule(rewriter->assets, match->order)->sheet, element,
                  match->selector->text);
}

/* compare.c: works out the patches for the element and all that it holds. */
void compare_with_source(Rewriter *rewriter, Node *element, const KeyFilter *ancestors,
                         size_t depth, Matches *scratch);

/* rewrite_selector.c: a selector with the same specificity that matches the element in the result
 * as this one did in the source. Empty if there is none. */
Slice rewrite_selector(Rewriter *rewriter, Node *element, const Match *match);

/* A selector that matches an element in the result, but did not match it in the source. */
typedef struct {
    Node *element;
    const Match *match;
    const AuthorRule *rule;
    Matches before;            /* The element's matches in the source, with the winning one last. */
    Buffer reverts;            /* "margin: revert;" and so on, for each property that would show. */
    PropertyFamilies families; /* Of those properties. */
    bool is_important;
} ExtraMatch;

/* extra_match.c: if the match would change the look, cancels it with narrow() or revert(). */
void cancel_extra_match(Rewriter *rewriter, Node *element, const Match *match);

/* narrow.c */
void narrow(Rewriter *rewriter, Node *element, const Match *match);
/* Appends each ":where(:not(...))" for this place in a selector. Returns whether there is any. */
bool add_narrowings(Rewriter *rewriter, Buffer *out, const char *place);

/* revert.c */
void revert(Rewriter *rewriter, const ExtraMatch *extra);

/* order.c */
void keep_order(Rewriter *rewriter);

/* copy_css.c */
/* Appends CSS from the sheet, with its URLs changed so that they work from the page. */
void copy_css(Buffer *out, const AuthorSheet *sheet, Slice css);
/* The same for the rule's declarations of those families. */
void copy_declarations(Buffer *out, const AuthorRule *rule, PropertyFamilies families);
/* Appends `rule`, wrapped in the same at-rules (such as @media) that are around `model`. */
void copy_in_groups(Buffer *out, const AuthorRule *model, Slice rule);
/* The same, for CSS that goes in or after `element`, whose `media` may differ from the model's. */
void copy_beside(Buffer *out, const AuthorRule *model, Slice rule, const Node *element);

/* style_element.c: `for_imports` has the patches for the sheets that it imports. */
void patch_style_element(Rewriter *rewriter, const AuthorSheet *sheet, Slice for_imports);

/* external_sheet.c */
void add_external_patches(Rewriter *rewriter, Buffer *out, const AuthorSheet *sheet);
void add_style_after(Page *page, Node *link, Slice rules);

#endif
