#include "teach/drawing.h"

#include "teach/child.h"

#include <unistd.h>

enum { MOST_EDGES = 500, LINE_WIDTH = 22, MOST_LINES = 3, CAPTION_RULES = 4 };

static void add_escaped(Buffer *out, const char *text) {
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_add_byte(out, '\\');
        buffer_add_byte(out, *text);
        buffer_add_string(out, *text == '&' ? "amp;" : "");
    }
}

/* A few short lines, and then only how many labels are left. A repair has lines to itself. */
static void add_labels(Buffer *out, const Edge *edge) {
    size_t lines = 1;
    size_t width = 0;
    for (size_t i = 0; i < edge->labels.count; i++) {
        const char *label = edge->labels.items[i];
        bool breaks = i && (edge->kind == EDGE_REPAIR || width + text_width(label) > LINE_WIDTH);
        if (breaks && lines++ == MOST_LINES && i + 1 < edge->labels.count) {
            buffer_format(out, "\\nand %zu more", edge->labels.count - i);
            return;
        }
        buffer_add_string(out, breaks ? "\\n" : i ? " " : "");
        width = (breaks ? 0 : width) + text_width(label) + 1;
        add_escaped(out, label);
    }
}

static void add_vertex(Buffer *out, const Graph *graph, const Vertex *vertex, const char *prefix) {
    const ElementType *type = vertex->spot.type;
    buffer_format(out, "    s%zu [id=\"%ss%zu\" label=\"", vertex->id, prefix, vertex->id);
    if (type) {
        buffer_format(out, "%d\"%s]\n", vertex->spot.number,
                      type->accepting[vertex->spot.number] ? " shape=doublecircle width=0.3" : "");
    } else {
        add_escaped(out, name_label(out->arena, graph->names, vertex->spot.name));
        buffer_add_string(out, "\" shape=box style=\"rounded,filled\" fixedsize=false]\n");
    }
}

static void add_column(Buffer *out, const Graph *graph, const Column *column, const char *prefix) {
    if (!column->type) {
        add_vertex(out, graph, column->states[0], prefix);
        return;
    }
    buffer_format(out, "  subgraph cluster%zu { id=\"%sc%zu\" label=\"", column->index, prefix,
                  column->index);
    add_escaped(out, name_label(out->arena, graph->names, column->name));
    buffer_add_string(out,
                      "\"\n    style=\"rounded,filled\" color=\"#d5dae1\" fillcolor=\"#f3f5f8\"\n"
                      "    fontname=\"Helvetica-Bold\" fontsize=18\n    { rank=same\n");
    for (size_t i = 0; i < column->state_count; i++)
        if (column->states[i])
            add_vertex(out, graph, column->states[i], prefix);
    buffer_add_string(out, "  } }\n");
}

/* Every edge is given from left to right, so that the columns keep their order. */
static void add_edge(Buffer *out, const Edge *edge, const char *prefix) {
    static const char *const looks[] = {
        [EDGE_CHILD] = "color=black fontcolor=black",
        [EDGE_TAG] = "color=\"#1559c4\" fontcolor=\"#1559c4\"",
        [EDGE_REPAIR] = "color=\"#cc1122\" fontcolor=\"#cc1122\" style=dotted penwidth=2"};
    if (!edge->to)
        buffer_format(
            out,
            "  out%zu [shape=plain fixedsize=false style=\"\" label=\"…\"]\n  s%zu -> out%zu [",
            edge->id, edge->from->id, edge->id);
    else if (edge->to->column->index < edge->from->column->index)
        buffer_format(out, "  s%zu -> s%zu [dir=back ", edge->to->id, edge->from->id);
    else
        buffer_format(out, "  s%zu -> s%zu [", edge->from->id, edge->to->id);
    buffer_format(out, "id=\"%se%zu\" %s label=\"", prefix, edge->id, looks[edge->kind]);
    add_labels(out, edge);
    buffer_add_string(out, "\"]\n");
}

static void add_caption(Buffer *out, const Graph *graph) {
    size_t count = graph->everywhere.count;
    buffer_add_string(out, "  fontcolor=\"#cc1122\" label=\"In every state: ");
    for (size_t i = 0; i < count && i < CAPTION_RULES; i++) {
        buffer_add_string(out, i ? ", " : "");
        add_escaped(out, graph->everywhere.items[i]->topic.name);
    }
    if (count > CAPTION_RULES)
        buffer_format(out, " and %zu more", count - CAPTION_RULES);
    buffer_add_string(out, "\"\n");
}

void drawing_write_dot(Buffer *out, const Graph *graph, const char *prefix) {
    buffer_format(
        out,
        "digraph automaton {\n"
        "  id=\"%sgraph\" rankdir=LR newrank=true nodesep=0.25 ranksep=0.15 fontname=Helvetica\n"
        "  node [shape=circle fixedsize=true width=0.4 style=filled fillcolor=white "
        "fontname=Helvetica]\n"
        "  edge [fontname=Helvetica fontsize=14 arrowsize=0.7]\n",
        prefix);
    for (size_t i = 0; i < graph->columns.count; i++)
        add_column(out, graph, graph->columns.items[i], prefix);
    for (size_t i = 0; i < graph->edges.count; i++)
        add_edge(out, graph->edges.items[i], prefix);
    if (graph->everywhere.count)
        add_caption(out, graph);
    buffer_add_string(out, "}\n");
}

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
