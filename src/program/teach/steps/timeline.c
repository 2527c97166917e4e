/* Finds the step that added each node. An element starts when it is pushed and ends when it is
 * popped. Any other node belongs to the last step for the token at its offset. */
#include "program/teach/steps/recording.h"

typedef struct Lifetime {
    const Node *node;
    uint32_t offset;
    size_t start, end;
} Lifetime;

#define STILL_OPEN SIZE_MAX
#define KEY_OF(field) ((Slice){(const char *)&(field), sizeof(field)})

static Lifetime *new_lifetime(Timeline *timeline, Lifetime lifetime) {
    return memcpy(ARENA_NEW(timeline->arena, Lifetime), &lifetime, sizeof lifetime);
}

static Lifetime *lifetime_of(Timeline *timeline, const Node *node, size_t step) {
    Lifetime *lifetime = map_get(&timeline->by_node, KEY_OF(node));
    if (!lifetime) {
        lifetime = new_lifetime(timeline, (Lifetime){.node = node, .start = step});
        map_put(timeline->arena, &timeline->by_node, KEY_OF(lifetime->node), lifetime);
    }
    return lifetime;
}

void timeline_add_step(Timeline *timeline, const Machine *machine, const Token *token,
                       size_t step) {
    if (timeline->is_finished)
        return;
    const Frame *frames = machine->stack.frames.items;
    size_t count = machine->stack.frames.count;
    while (timeline->open.count > count ||
           (timeline->open.count &&
            VECTOR_LAST(timeline->open)->node != frames[timeline->open.count - 1].node))
        timeline->open.items[--timeline->open.count]->end = step;
    while (timeline->open.count < count) {
        Lifetime *lifetime = lifetime_of(timeline, frames[timeline->open.count].node, step);
        lifetime->end = STILL_OPEN;
        VECTOR_PUSH(timeline->arena, timeline->open, lifetime);
    }
    if (token->kind != TOKEN_END) {
        Lifetime *lifetime =
            new_lifetime(timeline, (Lifetime){.offset = token->offset, .start = step, .end = step});
        map_put(timeline->arena, &timeline->by_offset, KEY_OF(lifetime->offset), lifetime);
    }
}

static Lifetime find_lifetime(const Timeline *timeline, const Node *node, size_t last_step) {
    const Lifetime *lifetime = map_get(&timeline->by_node, KEY_OF(node));
    if (!lifetime)
        lifetime = map_get(&timeline->by_offset, KEY_OF(node->offset));
    return lifetime ? *lifetime : (Lifetime){.start = last_step, .end = last_step};
}

static Slice start_markup(Arena *arena, const Names *names, const Node *node, bool is_empty) {
    if (node->name == NAME_TEXT)
        return node->text;
    if (node->name == NAME_COMMENT)
        return slice_of(text_format(arena, "<!--%.*s-->", SLICE_ARGS(node->text)));
    if (node->name == NAME_DOCTYPE)
        return SLICE("<!DOCTYPE>");
    Buffer tag = {.arena = arena};
    buffer_format(&tag, "<%s", names_text(names, node->name).at);
    for (const Attribute *attribute = node->attributes; attribute; attribute = attribute->next)
        buffer_format(&tag, " %s=\"%.*s\"", names_text(names, attribute->name).at,
                      SLICE_ARGS(attribute->value));
    buffer_add_string(&tag, is_empty ? "/>" : ">");
    return buffer_text(&tag);
}

static void add_end_tag(Timeline *timeline, const Names *names, const Node *element, size_t step) {
    const char *tag = text_format(timeline->arena, "</%s>", names_text(names, element->name).at);
    VECTOR_PUSH(timeline->arena, timeline->pieces, (Piece){slice_of(tag), step});
}

void timeline_finish(Timeline *timeline, const Machine *machine, size_t step, bool is_complete) {
    if (timeline->is_finished)
        return;
    timeline->is_finished = true;
    const Names *names = &machine->page->names;
    const Node *document = machine->stack.frames.items[0].node;
    for (const Node *node = document->first; node; node = node_following(node, document)) {
        Lifetime lifetime = find_lifetime(timeline, node, step);
        bool is_empty = !lifetime.node && !node->first;
        VECTOR_PUSH(timeline->arena, timeline->pieces,
                    (Piece){start_markup(timeline->arena, names, node, is_empty), lifetime.start});
        for (const Node *ended = node; !node->first && ended != document; ended = ended->parent) {
            size_t end = find_lifetime(timeline, ended, step).end;
            if ((ended != node || !is_empty) && (is_complete || end != STILL_OPEN))
                add_end_tag(timeline, names, ended, end == STILL_OPEN ? step : end);
            if (ended->next)
                break;
        }
    }
}
