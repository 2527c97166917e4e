/* The document tree. Nodes live in the page's arena, and their text points into the source. */
#ifndef TREE_TREE_H
#define TREE_TREE_H

#include "repair/tokenizer/token.h"

enum {
    NODE_IMPLIED = 1 << 0, /* The conform pass added it; the source's tree has no such element. */
    NODE_COPY = 1 << 1,    /* The second or a later piece of an element that was split. */
    NODE_PIECE = 1 << 2,   /* Any piece of an element that was distributed, even the first. */
    NODE_FOREIGN = 1 << 3, /* SVG or MathML. Its name is qualified, as in "svg/circle". */
    NODE_BLANK = 1 << 4,   /* Text that is all white space. */
    NODE_HOLDS_CACHED = 1 << 5, /* `holds` is up to date. */
    NODE_ACTIVE = 1 << 6,       /* On the list of active formatting elements. */
    NODE_NO_START_TAG = 1 << 7, /* The read pass implied or reopened it. */
    NODE_HAS_END_TAG = 1 << 8,  /* Its own end tag closed it. */

    /* How it affects the height of its parent's lines; see look/style/lines.h. */
    NODE_GIVES_STRUT = 1 << 9,
    NODE_OUTSIDE_SPAN = 1 << 10, /* It must not share a span with nodes that give a strut. */
    NODE_WRAPS = 1 << 11,        /* Text that goes to a new line after its first white space. */

    NODE_CUT_ABOVE = 1 << 12, /* It continues a block that was cut in two. */
    NODE_CUT_BELOW = 1 << 13, /* It is continued by another piece. */
    NODE_STAND_IN = 1 << 14   /* A rule that we add to the style sheet matches its new name. */
};

typedef struct Node {
    struct Node *parent, *first, *next;
    struct Node *previous; /* In a first child, this is the last child; see node_previous(). */
    Name name;             /* An element's name, or NAME_TEXT, NAME_COMMENT and so on. */
    Name source_name;      /* Its name before a rule renamed it. */
    uint32_t offset;
    uint16_t flags;
    uint16_t kept_as;    /* 0, or 1 + the index of the DTD type that `keep` gave it. */
    uint32_t holds;      /* A bit for each Query that finds something in it. */
    uint32_t open_depth; /* Its place on the automaton's stack, or 0. */
    union {
        Slice text;
        const Doctype *doctype;
        struct {
            Attribute *attributes;
            struct StyleUse *styles; /* See repair/page/generated_css.h. */
            union {
                struct SourceElement *source_element; /* See look/assets/assets.h. */
                struct Node *last_copy;               /* In the original of page_copy_reading(). */
            };
        };
    };
} Node;

static inline bool node_is_element(const Node *node) {
    return node->name > NAME_COMMENT;
}

/* Whether it is more than a comment or white space. */
static inline bool node_is_visible(const Node *node) {
    return node->name != NAME_COMMENT && !(node->flags & NODE_BLANK);
}

/* "circle" for "svg/circle". */
static inline Slice local_name(Slice name) {
    Slice local = name;
    slice_split(&local, '/');
    return local.length ? local : name;
}

static inline Node *node_last(const Node *node) {
    return node->first ? node->first->previous : NULL;
}

static inline Node *node_previous(const Node *node) {
    return node->parent && node->parent->first != node ? node->previous : NULL;
}

/* The next node in document order that is not inside `node`; NULL at the end of `root`. */
static inline Node *node_after(const Node *node, const Node *root) {
    while (node != root && !node->next)
        node = node->parent;
    return node == root ? NULL : node->next;
}

/* The next node in document order; NULL at the end of `root`. */
static inline Node *node_following(const Node *node, const Node *root) {
    return node->first ? node->first : node_after(node, root);
}

static inline Node *node_new(Arena *arena, Name name, uint32_t offset) {
    Node *node = arena_alloc(arena, sizeof *node);
    *node = (Node){.name = name, .source_name = name, .offset = offset};
    return node;
}

Node *node_new_text(Arena *arena, Slice text, uint32_t offset);

Attribute *attributes_clone(Arena *arena, const Attribute *list);

/* An element like this one, with copies of its attributes and no children. */
Node *node_clone(Arena *arena, const Node *element);

/* `child` must not be in a tree. */
static inline void node_append(Node *parent, Node *child) {
    Node *first = parent->first;
    child->parent = parent;
    child->next = NULL;
    if (first) {
        child->previous = first->previous;
        first->previous->next = child;
        first->previous = child;
    } else {
        child->previous = child;
        parent->first = child;
    }
}

/* Puts `child` before `next`, or last when that is NULL. It leaves its old place first. */
void node_insert(Node *parent, Node *child, Node *next);
void node_detach(Node *node);
void node_move_children(Node *from, Node *to);

/* Puts `wrapper` in the place of the siblings from `first` to `last`, and them into it. */
void node_wrap(Node *wrapper, Node *first, Node *last);

/* The first child of that name, or NULL. `parent` may be NULL. */
Node *node_child(const Node *parent, Name name);

/* The text of the element's own text children, joined. */
Slice node_text(Arena *arena, const Node *element);

static inline Attribute *attribute_find(Attribute *list, Name name) {
    while (list && list->name != name)
        list = list->next;
    return list;
}

/* An attribute's value. `at` is NULL when the element has no such attribute. */
static inline Slice node_value(const Node *element, Name name) {
    const Attribute *attribute = attribute_find(element->attributes, name);
    return attribute ? attribute->value : (Slice){0};
}

static inline bool node_links_to_sheet(const Node *node) {
    return node->name == NAME_link &&
           slice_find_folded(node_value(node, NAME_rel), SLICE("stylesheet"));
}

void node_set_attribute(Arena *arena, Node *element, Name name, Slice value);
void node_remove_attribute(Node *element, Name name);

/* Copies the attributes that the element lacks. Returns the number of comparisons, for
 * page_spend(). If there would be too many, it does nothing and returns SIZE_MAX. */
size_t node_merge_attributes(Arena *arena, Node *element, const Attribute *attributes);

typedef enum { MODE_STANDARDS, MODE_LIMITED_QUIRKS, MODE_QUIRKS } DocumentMode;

/* The mode in which a browser shows a page that has this doctype. */
DocumentMode doctype_mode(const Doctype *doctype);

#endif
