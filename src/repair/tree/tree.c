#include "repair/tree/tree.h"

#include "base/bounds.h"
#include "base/buffer.h"

Node *node_new_text(Arena *arena, Slice text, uint32_t offset) {
    Node *node = node_new(arena, NAME_TEXT, offset);
    node->text = text;
    node->flags = slice_is_blank(text) ? NODE_BLANK : 0;
    return node;
}

Attribute *attributes_clone(Arena *arena, const Attribute *list) {
    Attribute *first = NULL;
    for (Attribute **link = &first; list; list = list->next, link = &(*link)->next) {
        *link = arena_alloc(arena, sizeof **link);
        **link = *list;
    }
    return first;
}

Node *node_clone(Arena *arena, const Node *element) {
    Node *clone = node_new(arena, element->name, element->offset);
    clone->source_name = element->source_name;
    clone->flags = element->flags & (NODE_IMPLIED | NODE_COPY | NODE_FOREIGN);
    clone->styles = element->styles;
    clone->source_element = element->source_element;
    clone->attributes = attributes_clone(arena, element->attributes);
    return clone;
}

void node_insert(Node *parent, Node *child, Node *next) {
    node_detach(child);
    if (!next) {
        node_append(parent, child);
        return;
    }
    child->parent = parent;
    child->next = next;
    child->previous = next->previous;
    if (parent->first == next)
        parent->first = child;
    else
        next->previous->next = child;
    next->previous = child;
}

void node_detach(Node *node) {
    Node *parent = node->parent;
    if (!parent)
        return;
    (node->next ? node->next : parent->first)->previous = node->previous;
    if (parent->first == node)
        parent->first = node->next;
    else
        node->previous->next = node->next;
    node->parent = node->next = node->previous = NULL;
}

void node_move_children(Node *from, Node *to) {
    while (from->first)
        node_insert(to, from->first, NULL);
}

void node_wrap(Node *wrapper, Node *first, Node *last) {
    const Node *end = last->next;
    node_insert(first->parent, wrapper, first);
    while (wrapper->next != end)
        node_insert(wrapper, wrapper->next, NULL);
}

Node *node_child(const Node *parent, Name name) {
    Node *child = parent ? parent->first : NULL;
    while (child && child->name != name)
        child = child->next;
    return child;
}

Slice node_text(Arena *arena, const Node *element) {
    const Node *first = element->first;
    if (first && !first->next && first->name == NAME_TEXT)
        return first->text;
    Buffer text = {.arena = arena};
    for (const Node *child = first; child; child = child->next)
        if (child->name == NAME_TEXT)
            buffer_add(&text, child->text);
    return buffer_text(&text);
}

static Attribute **link_to(Node *element, Name name) {
    Attribute **link = &element->attributes;
    while (*link && (*link)->name != name)
        link = &(*link)->next;
    return link;
}

void node_set_attribute(Arena *arena, Node *element, Name name, Slice value) {
    Attribute **link = link_to(element, name);
    if (!*link) {
        *link = arena_alloc(arena, sizeof **link);
        **link = (Attribute){.name = name, .offset = element->offset};
    }
    (*link)->value = value;
}

void node_remove_attribute(Node *element, Name name) {
    Attribute **link = link_to(element, name);
    if (*link)
        *link = (*link)->next;
}

static size_t count_attributes(const Attribute *attribute) {
    size_t count = 0;
    for (; attribute; attribute = attribute->next)
        count++;
    return count;
}

size_t node_merge_attributes(Arena *arena, Node *element, const Attribute *attributes) {
    size_t count = count_attributes(attributes);
    size_t comparisons = count * (count + count_attributes(element->attributes));
    if (comparisons > LIMIT_WORK_BASE)
        return SIZE_MAX;
    for (; attributes; attributes = attributes->next) {
        Attribute **link = link_to(element, attributes->name);
        if (*link)
            continue;
        *link = arena_alloc(arena, sizeof **link);
        **link = *attributes;
        (*link)->next = NULL;
    }
    return comparisons;
}
