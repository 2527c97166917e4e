#include "formats/dtd/ambiguity.h"

/* How the breadth-first search reached a position. */
typedef struct {
    uint32_t from, distance;
} Visit;

static const Ambiguity *shortest_input(Arena *arena, const Positions *positions,
                                       const Visit *visits, uint32_t at,
                                       const uint32_t conflict[2]) {
    size_t length = visits[at].distance + 1;
    Ambiguity *ambiguity = ARENA_NEW(arena, Ambiguity);
    *ambiguity =
        (Ambiguity){ARENA_ARRAY(arena, Name, length), length, {conflict[0], conflict[1]}, at};
    ambiguity->input[length - 1] = positions->leaves[conflict[0]]->name;
    for (; at; at = visits[at].from)
        ambiguity->input[visits[at].distance - 1] = positions->leaves[at]->name;
    return ambiguity;
}

/* Looks for two positions in `set` with the same name. `seen` is scratch space with a slot for each
 * name. It must be all zeros, and is so again if there is no conflict. */
static bool find_conflict(const Positions *positions, const Word *set, uint32_t *seen,
                          uint32_t conflict[2]) {
    FOR_EACH_POSITION (position, positions, set) {
        conflict[0] = seen[positions->leaves[position]->name];
        conflict[1] = position;
        if (conflict[0])
            return true;
        seen[positions->leaves[position]->name] = position;
    }
    FOR_EACH_POSITION (position, positions, set)
        seen[positions->leaves[position]->name] = 0;
    return false;
}

const Ambiguity *ambiguity_find(Arena *arena, const Names *names, const Positions *positions) {
    uint32_t *seen = ARENA_ARRAY(arena, uint32_t, names_count(names));
    Visit *visits = ARENA_ARRAY(arena, Visit, positions->count);
    uint32_t *queue = ARENA_ARRAY(arena, uint32_t, positions->count);
    for (size_t head = 0, tail = 1; head < tail; head++) {
        uint32_t at = queue[head];
        uint32_t conflict[2];
        if (find_conflict(positions, positions_after(positions, at), seen, conflict))
            return shortest_input(arena, positions, visits, at, conflict);
        FOR_EACH_POSITION (next, positions, positions_after(positions, at)) {
            if (visits[next].distance)
                continue;
            visits[next] = (Visit){at, visits[at].distance + 1};
            queue[tail++] = next;
        }
    }
    return NULL;
}

void ambiguity_write_input(Buffer *out, const Names *names, const Ambiguity *ambiguity) {
    for (size_t i = 0; i < ambiguity->length; i++)
        buffer_format(out, "%s%s", i ? " " : "", names_text(names, ambiguity->input[i]).at);
}

void ambiguity_describe(Buffer *out, const Names *names, const Model *model,
                        const Positions *positions, const Ambiguity *ambiguity) {
    buffer_format(out, "the content model of %s is not deterministic: on the input \"",
                  names_text(names, positions->owner).at);
    ambiguity_write_input(out, names, ambiguity);
    buffer_format(out, "\", positions %u and %u compete: ", ambiguity->positions[0],
                  ambiguity->positions[1]);
    model_write(out, names, model, positions->leaves[ambiguity->positions[0]]);
    buffer_add_string(out, " and ");
    model_write(out, names, model, positions->leaves[ambiguity->positions[1]]);
}
