/* A graph for Graphviz. In SVG, its states have the IDs PREFIXs1, PREFIXs2 and so on, and its
 * edges PREFIXe1 and so on. */
#ifndef AUTOMATON_DRAWING_H
#define AUTOMATON_DRAWING_H

#include "program/teach/automaton/graph.h"

enum { MOST_EDGES = 500 }; /* Beyond these, Graphviz is slow and nobody can read the result. */

void drawing_write_dot(Buffer *out, const Graph *graph, const char *prefix);

/* Runs `dot`. Fails with UNSOUP_BAD_OPTION where that is missing, and with UNSOUP_LIMIT for more
 * edges than it can lay out. */
Slice drawing_as_svg(Arena *arena, const Graph *graph, const char *prefix);

#endif
