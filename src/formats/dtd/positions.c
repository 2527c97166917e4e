#include "formats/dtd/positions.h"

#include "base/bounds.h"

/* The positions that a part of a model can start and end with, and whether it can be empty. */
typedef struct {
    Word *first, *last;
    bool nullable;
} Ends;

typedef struct {
    Arena *arena;
    Positions positions;
    uint32_t numbered;
} Builder;

static size_t count_names(const Model *model) {
    size_t count = model->kind == MODEL_NAME;
    for (size_t i = 0; i < model->parts.count; i++)
        count += count_names(model->parts.items[i]);
    return count;
}

static void connect(Positions *positions, const Word *from, const Word *to) {
    FOR_EACH_POSITION (position, positions, from)
        set_join(positions, &positions->follow[position * positions->words], to);
}

static void append(Positions *positions, Ends *ends, Ends part) {
    connect(positions, ends->last, part.first);
    if (ends->nullable)
        set_join(positions, ends->first, part.first);
    if (part.nullable)
        set_join(positions, part.last, ends->last);
    ends->last = part.last;
    ends->nullable &= part.nullable;
}

static Ends number(Builder *builder, const Model *model) {
    Positions *positions = &builder->positions;
    Word *sets = ARENA_ARRAY(builder->arena, Word, 2 * positions->words);
    Ends ends = {sets, sets + positions->words, model->kind == MODEL_SEQUENCE};
    if (model->kind == MODEL_NAME) {
        positions->leaves[++builder->numbered] = model;
        set_add(ends.first, builder->numbered);
        set_add(ends.last, builder->numbered);
    }
    for (size_t i = 0; i < model->parts.count; i++) {
        Ends part = number(builder, model->parts.items[i]);
        if (model->kind == MODEL_SEQUENCE) {
            append(positions, &ends, part);
        } else {
            set_join(positions, ends.first, part.first);
            set_join(positions, ends.last, part.last);
            ends.nullable |= part.nullable;
        }
    }
    if (model->repeated)
        connect(positions, ends.last, ends.first);
    ends.nullable |= model->optional;
    return ends;
}

Positions positions_of(Arena *arena, const Names *names, Name owner, const Model *model) {
    size_t count = count_names(model) + 1;
    if (count > LIMIT_AUTOMATON_STATES)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: the content model of %s has more than %d positions",
                   names_text(names, owner).at, LIMIT_AUTOMATON_STATES - 1);
    size_t words = (count + 63) / 64;
    Builder builder = {.arena = arena,
                       .positions = {.owner = owner,
                                     .count = (uint32_t)count,
                                     .words = words,
                                     .leaves = ARENA_ARRAY(arena, const Model *, count),
                                     .follow = ARENA_ARRAY(arena, Word, count * words)}};
    Ends ends = number(&builder, model);
    set_join(&builder.positions, builder.positions.follow, ends.first);
    if (ends.nullable)
        set_add(ends.last, 0);
    builder.positions.last = ends.last;
    return builder.positions;
}
