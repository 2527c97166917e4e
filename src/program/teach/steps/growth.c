/* An element lives from the step that pushes it to the step that pops it. Any other node comes with
 * the last step on the token at its offset. */
#include "program/teach/steps/growth.h"

typedef struct Lifetime {
    const Node *node;
    uint32_t offset;
    size_t start, end;
} Lifetime;

#define STILL_OPEN SIZE_MAX
#define KEY_OF(field) ((Slice){(const char *)&(field), sizeof(field)})

static Lifetime *new_lifetime(Growth *growth, Lifetime lifetime) {
    return memcpy(ARENA_NEW(growth->arena, Lifetime), &lifetime, sizeof lifetime);
}

static Lifetime *lifetime_of(Growth *growth, const Node *node, size_t step) {
    Lifetime *lifetime = map_get(&growth->by_node, KEY_OF(node));
    if (!lifetime) {
        lifetime = new_lifetime(growth, (Lifetime){.node = node, .start = step});
        map_put(growth->arena, &growth->by_node, KEY_OF(lifetime->node), lifetime);
    }
    return lifetime;
}

void growth_watch(Growth *growth, const Machine *machine, const Token *token, size_t step) {
    if (growth->is_finished)
        return;
    const Frame *frames = machine->stack.frames.items;
    size_t count = machine->stack.frames.count;
    while (growth->open.count > count ||
           (growth->open.count &&
            VECTOR_LAST(growth->open)->node != frames[growth->open.count - 1].node))
        growth->open.items[--growth->open.count]->end = step;
    while (growth->open.count < count) {
        Lifetime *lifetime = lifetime_of(growth, frames[growth->open.count].node, step);
        lifetime->end = STILL_OPEN;
        VECTOR_PUSH(growth->arena, growth->open, lifetime);
    }
    if (token->kind != TOKEN_END) {
        Lifetime *lifetime =
            new_lifetime(growth, (Lifetime){.offset = token->offset, .start = step, .end = step});
        map_put(growth->arena, &growth->by_offset, KEY_OF(lifetime->offset), lifetime);
    }
}

static Lifetime find_lifetime(const Growth *growth, const Node *node, size_t last_step) {
    const Lifetime *lifetime = map_get(&growth->by_node, KEY_OF(node));
    if (!lifetime)
        lifetime = map_get(&growth->by_offset, KEY_OF(node->offset));
    return lifetime ? *lifetime : (Lifetime){.start = last_step, .end = last_step};
}

static Slice opening(Arena *arena, const Names *names, const Node *node, bool is_whole) {
    Buffer markup = {.arena = arena};
    if (node->name == NAME_TEXT)
        return node->text;
    if (node->name == NAME_COMMENT) {
        buffer_format(&markup, "<!--%.*s-->", SLICE_ARGS(node->text));
    } else if (node->name == NAME_DOCTYPE) {
        buffer_add_string(&markup, "<!DOCTYPE>");
    } else {
        buffer_format(&markup, "<%s", names_text(names, node->name).at);
        for (const Attribute *attribute = node->attributes; attribute; attribute = attribute->next)
            buffer_format(&markup, " %s=\"%.*s\"", names_text(names, attribute->name).at,
                          SLICE_ARGS(attribute->value));
        buffer_add_string(&markup, is_whole ? "/>" : ">");
    }
    return buffer_text(&markup);
}

static void add_end_tag(Growth *growth, const Names *names, const Node *element, size_t step) {
    Buffer markup = {.arena = growth->arena};
    buffer_format(&markup, "</%s>", names_text(names, element->name).at);
    VECTOR_PUSH(growth->arena, growth->pieces, (Piece){buffer_text(&markup), step});
}

void growth_finish(Growth *growth, const Machine *machine, size_t step, bool is_complete) {
    if (growth->is_finished)
        return;
    growth->is_finished = true;
    const Names *names = &machine->page->names;
    const Node *document = machine->stack.frames.items[0].node;
    for (const Node *node = document->first; node; node = node_following(node, document)) {
        Lifetime lifetime = find_lifetime(growth, node, step);
        bool is_whole = !lifetime.node && !node->first;
        VECTOR_PUSH(growth->arena, growth->pieces,
                    (Piece){opening(growth->arena, names, node, is_whole), lifetime.start});
        for (const Node *ended = node; !node->first && ended != document; ended = ended->parent) {
            size_t end = find_lifetime(growth, ended, step).end;
            if ((ended != node || !is_whole) && (is_complete || end != STILL_OPEN))
                add_end_tag(growth, names, ended, end == STILL_OPEN ? step : end);
            if (ended->next)
                break;
        }
    }
}
