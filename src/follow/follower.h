/* What the parts of follow_sheets() share. */
#ifndef FOLLOW_FOLLOWER_H
#define FOLLOW_FOLLOWER_H

#include "author/author.h"

/* A selector of the page's own that is kept from the elements with a class, at one of its parts. */
typedef struct {
    const Selector *selector;
    const char *place;
    const Style *mark;
} Narrowing;

/* What one rule needs, for this page. */
typedef struct {
    VECTOR(Slice) copies;         /* Selectors for what it no longer selects. */
    VECTOR(Narrowing) narrowings; /* For what it did not select, if it is the page's own... */
    VECTOR(Slice) undoings;       /* ...or else whole rules that take it back. */
    bool is_reported;
} Patch;

/* A selector that selected an element, or that is undone on it. */
typedef struct {
    Node *element;
    Match match;
    bool is_undone;
    size_t number; /* Keeps a sort stable. */
} Use;

typedef struct {
    Author *author;
    Page *page;
    SheetTarget target;
    Matcher matcher; /* For the result. */
    Patch **patches; /* By order. */
    VECTOR(Use) outside_uses;
    Map known; /* The copies and undoings so far. */
    Map marks;
    bool *was_recast; /* By name, for those that the rules know. */
    Name name_count;
    bool has_recast;
} Follower;

/* follow.c */
Patch *patch_of(Follower *follower, uint32_t order);
/* Adds the text to the rule's list, unless it is there. */
void add_copy(Follower *follower, uint32_t order, Slice selector);
/* A class with no CSS, for elements that have `key` in common; it is made on first use. */
const Style *mark_for(Follower *follower, Slice key);
void add_class(Follower *follower, Buffer *out, const Style *style);
void report_unfollowed(Follower *follower, Node *element, const Match *match);

/* translate.c: a selector of the same weight that selects the element as this one did. */
Slice translate(Follower *follower, Node *element, const Match *match);

/* overreach.c: keeps a selector from an element that it did not select, if that would show. */
void mend_overreach(Follower *follower, Node *element, const Match *match);

/* patch.c */
/* Appends the rule's declarations of those families, with addresses that work from the page. */
void add_declarations(Buffer *out, const AuthorRule *rule, Families families);
/* Appends a rule inside the groups that `model` is in. */
void add_rule(Buffer *out, const AuthorRule *model, Slice rule);
void write_patches(Follower *follower);

#endif
