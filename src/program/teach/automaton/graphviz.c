#include "program/teach/automaton/graph.h"
#include "program/teach/child.h"

#include <unistd.h>

static int run_dot(void *context) {
    (void)context;
    execlp("dot", "dot", "-Tsvg", (char *)NULL);
    return CHILD_NOT_FOUND;
}

Slice drawing_as_svg(Arena *arena, const Graph *graph, const char *prefix) {
    if (graph->edges.count > MOST_EDGES)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "the automaton has %zu edges, over the limit of %d for a drawing; `unsoup "
                   "automaton --element` draws a part",
                   graph->edges.count, MOST_EDGES);
    Buffer dot = {.arena = arena};
    Buffer svg = {.arena = arena};
    drawing_write_dot(&dot, graph, prefix);
    int status = child_run(run_dot, NULL, buffer_text(&dot), &svg);
    if (status == CHILD_NOT_FOUND)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "drawing the automaton needs Graphviz, and its program `dot` was not found");
    if (status != 0 || !slice_find(buffer_text(&svg), SLICE("<svg")))
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "Graphviz could not draw the automaton; `unsoup automaton --format dot` gives "
                   "its input");
    return buffer_text(&svg);
}
