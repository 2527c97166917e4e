/* In <table><form><tr><td><input>, a browser gives the field to the form, although the tree does
 * not have it inside the form. In XHTML it must be inside, so the form has to move. */
#include "convert/fixups/fixups.h"

/* ---- Ranges: runs of siblings that a form can be put around ---- */

/* The name of this work in the message about the page's work limit. */
#define WORK "forms across elements"

/* The work limit counts copied nodes. Following a pointer costs much less. */
enum { STEPS_PER_UNIT = 8 };

typedef struct {
    Node *first, *last;
} Range;

static size_t depth_of(Page *page, const Node *node) {
    size_t depth = 0;
    for (const Node *ancestor = node->parent; ancestor; ancestor = ancestor->parent)
        depth++;
    page_spend(page, depth / STEPS_PER_UNIT, node->offset, WORK);
    return depth;
}

/* The two siblings that contain the nodes. If one node contains the other, both are that node. */
static Range siblings_holding(Page *page, Node *first, Node *last) {
    size_t first_depth = depth_of(page, first);
    size_t last_depth = depth_of(page, last);
    for (; first_depth > last_depth; first_depth--)
        first = first->parent;
    for (; last_depth > first_depth; last_depth--)
        last = last->parent;
    while (first->parent != last->parent) {
        first = first->parent;
        last = last->parent;
    }
    return (Range){first, last};
}

/* The smallest range that contains both nodes, in a parent that allows blocks. */
static Range range_around(Page *page, Node *first, Node *last) {
    Range range = siblings_holding(page, first, last);
    while (page_is(page, range.first->parent->name, SET_NO_BLOCKS))
        range.first = range.last = range.first->parent;
    return range;
}

/* Whether the node is inside the range's first or last element. The middle is not searched. */
static bool range_holds(Page *page, Range range, Node *node) {
    depth_of(page, node); /* Counts the loop below against the work limit. */
    while (node && node != range.first && node != range.last)
        node = node->parent;
    return node;
}

/* Splits `top` in two before its descendant `rest`, and returns the first half. That half is the
 * one that moves into new elements, so many cuts in one table move each row only once. */
static Node *cut(Page *page, const Node *top, Node *rest) {
    for (Node *element = rest->parent;; element = element->parent) {
        Node *half = node_clone(page->arena, element);
        element->flags |= NODE_COPY;
        size_t moved = 0;
        for (; element->first != rest; moved++)
            node_insert(half, element->first, NULL);
        page_spend(page, moved / STEPS_PER_UNIT + 1, element->offset, WORK);
        node_insert(element->parent, half, element);
        if (element == top)
            return half;
        rest = element;
    }
}

/* These two split the range's first or last element, so that it contains `inside` but not
 * `outside`. */
static void range_cut_before(Page *page, const Range *range, Node *outside, Node *inside) {
    Range parts = siblings_holding(page, outside, inside);
    if (parts.first != parts.last)
        cut(page, range->first, parts.last);
}

static void range_cut_after(Page *page, Range *range, Node *inside, Node *outside) {
    Range parts = siblings_holding(page, inside, outside);
    if (parts.first == parts.last)
        return;
    Node *half = cut(page, range->last, parts.first->next);
    range->first = range->first == range->last ? half : range->first;
    range->last = half;
}

/* ---- Forms ---- */

typedef struct Form {
    Node *node;
    const Node *end; /* The first node after it. */
    struct Form *outer;
    bool must_move;
    Node *copy;  /* If it moves: the attributes for its new elements. */
    Node *moved; /* The first of the new elements. */
} Form;

/* A field or a form, in document order. */
typedef struct {
    Node *node;
    Form *ancestor;
    Form *owner; /* The form that sends the field. A form owns itself. */
} Item;

typedef struct {
    Page *page;
    Form no_form;
    VECTOR(Form *) forms;
    VECTOR(Item) items, hidden_fields;
} FormFixer;

static bool is_hidden(const Node *node) {
    return node->name == NAME_input &&
           slice_equals_folded(node_value(node, NAME_type), SLICE("hidden"));
}

static bool is_between_cells(const Page *page, const Node *node) {
    return page_is(page, node->parent->name, SET_TABLE_FRAME);
}

static void collect(FormFixer *fixer) {
    Page *page = fixer->page;
    Form *around = &fixer->no_form;
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        while (node == around->end)
            around = around->outer;
        Item item = {node, around, around};
        if (node->name == NAME_form) {
            item.owner = ARENA_NEW(page->arena, Form);
            *item.owner =
                (Form){.node = node, .end = node_after(node, page->document), .outer = around};
            VECTOR_PUSH(page->arena, fixer->forms, around = item.owner);
        }
        if (node->name == NAME_form || page_is(page, node->name, SET_FIELD))
            VECTOR_PUSH(page->arena, fixer->items, item);
    }
}

static void assign_owners(FormFixer *fixer) {
    Page *page = fixer->page;
    Map by_node = {0};
    for (size_t i = 0; page->form_owners.count && i < fixer->items.count; i++)
        map_put(page->arena, &by_node, POINTER_KEY(fixer->items.items[i].node),
                &fixer->items.items[i]);
    for (size_t i = 0; i < page->form_owners.count; i++) {
        Item *field = map_get(&by_node, POINTER_KEY(page->form_owners.items[i].field));
        const Item *form = map_get(&by_node, POINTER_KEY(page->form_owners.items[i].owner));
        if (field && form)
            field->owner = form->owner;
    }
}

static void choose_forms_to_move(FormFixer *fixer) {
    for (size_t i = 0; i < fixer->items.count; i++) {
        const Item *item = &fixer->items.items[i];
        if (item->owner == item->ancestor || is_hidden(item->node))
            continue;
        item->ancestor->must_move = true;
        if (item->node->name != NAME_form || is_between_cells(fixer->page, item->node))
            item->owner->must_move = true;
    }
    fixer->no_form.must_move = false;
    for (size_t i = 0; i < fixer->forms.count; i++) {
        Form *form = fixer->forms.items[i];
        form->must_move =
            form->must_move && page_report(fixer->page, FINDING_STRAY_FIELDS, form->node);
    }
}

/* Keeps only the items that stay in place. They limit where a moved form can start and end. */
static void remove_moving_items(FormFixer *fixer) {
    size_t kept = 0;
    for (size_t i = 0; i < fixer->items.count; i++) {
        Item item = fixer->items.items[i];
        if (is_hidden(item.node) && (item.owner->must_move || item.owner != item.ancestor))
            VECTOR_PUSH(fixer->page->arena, fixer->hidden_fields, item);
        else if (!item.owner->must_move || item.node->name != NAME_form)
            fixer->items.items[kept++] = item;
    }
    fixer->items.count = kept;
}

static Node *new_form_element(Page *page, Form *form) {
    Node *moved = node_clone(page->arena, form->copy);
    page_report(page, form->moved ? FINDING_DIVIDED_FORM : FINDING_MOVED_FORM, moved);
    form->moved = form->moved ? form->moved : moved;
    return moved;
}

/* The old element becomes a div that keeps the form's look. New forms get the other attributes. */
static void turn_into_div(Page *page, Form *form) {
    static const Name look[] = {NAME_class, NAME_style, NAME_align};
    Node *old = form->node;
    form->copy = node_clone(page->arena, old);
    form->copy->flags |= NODE_IMPLIED;
    for (size_t i = 0; i < COUNT_OF(look); i++)
        node_remove_attribute(form->copy, look[i]);
    keep_attributes(old, look, COUNT_OF(look));
    old->name = NAME_div;
    if (is_between_cells(page, old) && !old->first)
        node_detach(old);
}

/* Puts a form around the items from `start` up to `end`, and around no others. */
static void enclose(FormFixer *fixer, Form *form, size_t start, size_t end) {
    Page *page = fixer->page;
    const Item *items = fixer->items.items;
    Node *first = items[start].node;
    Node *last = items[end - 1].node;
    Range range = range_around(page, first, last);
    if (start && range_holds(page, range, items[start - 1].node) &&
        page_report(page, FINDING_SHARED_TABLE, form->node))
        range_cut_before(page, &range, items[start - 1].node, first);
    if (end < fixer->items.count && range_holds(page, range, items[end].node) &&
        page_report(page, FINDING_SHARED_TABLE, form->node))
        range_cut_after(page, &range, last, items[end].node);
    node_wrap(new_form_element(page, form), range.first, range.last);
}

static void move_forms(FormFixer *fixer) {
    const Item *items = fixer->items.items;
    for (size_t i = 0; i < fixer->forms.count; i++)
        if (fixer->forms.items[i]->must_move)
            turn_into_div(fixer->page, fixer->forms.items[i]);
    for (size_t start = 0, end = 0; start < fixer->items.count; start = end) {
        while (end < fixer->items.count && items[end].owner == items[start].owner)
            end++;
        if (items[start].owner->must_move)
            enclose(fixer, items[start].owner, start, end);
    }
    /* A form with no visible field goes to the end of the body, outside all other forms. */
    Node *body = page_part(fixer->page, NAME_body);
    for (size_t i = 0; i < fixer->forms.count; i++) {
        Form *form = fixer->forms.items[i];
        if (form->must_move && !form->moved)
            node_insert(body ? body : form->node, new_form_element(fixer->page, form), NULL);
    }
}

/* Hidden fields from before the form's first field go to its start, so they are sent in order. */
static void move_hidden_fields(FormFixer *fixer) {
    for (size_t i = 0, count = fixer->hidden_fields.count; i < 2 * count; i++) {
        bool is_leading = i < count;
        const Item *item = &fixer->hidden_fields.items[is_leading ? count - 1 - i : i - count];
        Node *field = item->node;
        const Form *form = item->owner;
        Node *home = form->moved ? form->moved : form->node;
        bool comes_first = form->moved && home->first && field->offset < home->first->offset;
        if (home && comes_first == is_leading &&
            !range_holds(fixer->page, (Range){home, home}, field) &&
            page_report(fixer->page, FINDING_STRAY_HIDDEN_FIELD, field))
            node_insert(home, field, is_leading ? home->first : NULL);
    }
}

void fix_forms(Page *page) {
    FormFixer fixer = {.page = page};
    collect(&fixer);
    assign_owners(&fixer);
    choose_forms_to_move(&fixer);
    remove_moving_items(&fixer);
    move_forms(&fixer);
    move_hidden_fields(&fixer);
}
