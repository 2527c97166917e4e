#include "program/teach/grammar/expression.h"

const Model *expression_with_suffix(Arena *arena, const Model *model, bool optional,
                                    bool repeated) {
    if (!model)
        return NULL;
    Model *copy = ARENA_NEW(arena, Model);
    *copy = *model;
    copy->optional |= optional;
    copy->repeated |= repeated;
    return copy;
}

const Model *expression_name(Arena *arena, Name name) {
    Model *model = ARENA_NEW(arena, Model);
    model->name = name;
    return model;
}

static bool is_plain(const Model *model, ModelKind kind) {
    return model->kind == kind && !model->optional && !model->repeated;
}

static bool is_star_of(const Model *star, const Model *name) {
    return is_plain(name, MODEL_NAME) && star->kind == MODEL_NAME && star->name == name->name &&
           star->optional && star->repeated;
}

/* In a sequence, `a,a*` is written `a+`. */
static void add_part(Arena *arena, Model *group, const Model *part) {
    if (group->kind == MODEL_SEQUENCE && group->parts.count &&
        is_star_of(part, VECTOR_LAST(group->parts)))
        VECTOR_LAST(group->parts) =
            expression_with_suffix(arena, VECTOR_LAST(group->parts), false, true);
    else
        VECTOR_PUSH(arena, group->parts, part);
}

static void add_parts(Arena *arena, Model *group, const Model *model) {
    if (!is_plain(model, group->kind))
        add_part(arena, group, model);
    for (size_t i = 0; is_plain(model, group->kind) && i < model->parts.count; i++)
        add_part(arena, group, model->parts.items[i]);
}

const Model *expression_join(Arena *arena, ModelKind kind, const Model *first,
                             const Model *second) {
    if (!first || !second)
        return first ? first : second;
    Model *group = ARENA_NEW(arena, Model);
    group->kind = kind;
    add_parts(arena, group, first);
    add_parts(arena, group, second);
    return group->parts.count == 1 ? group->parts.items[0] : group;
}

bool expression_fits(const Model *model, size_t *room) {
    if (model->kind == MODEL_NAME)
        return (*room)-- > 0;
    for (size_t i = 0; i < model->parts.count; i++)
        if (!expression_fits(model->parts.items[i], room))
            return false;
    return true;
}
