#include "program/teach/automaton/graph.h"

enum { LINE_WIDTH = 22, LOOP_WIDTH = 10, MOST_RULES = 3, MOST_STACKED = 3, CAPTION_RULES = 4 };
enum { SUBSCRIPT_ZERO = 0x2080 };

#define BLUE "\"#1559c4\""
#define ORANGE "\"#c25400\""
#define RED "\"#cc1122\""

static void add_escaped(Buffer *out, const char *text) {
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_add_byte(out, '\\');
        buffer_add_byte(out, *text);
        buffer_add_string(out, *text == '&' ? "amp;" : "");
    }
}

/* Writes at most two short lines of tokens, and then a count of the rest, such as "+3". */
static void add_tokens(Buffer *out, const Label *label, size_t room) {
    size_t width = 0;
    bool has_broken = false;
    for (size_t i = 0; i < label->tokens.count; i++) {
        const char *token = label->tokens.items[i];
        bool breaks = i && width + text_width(token) > room;
        if (breaks && has_broken && i + 1 < label->tokens.count) {
            buffer_format(out, "\\n+%zu", label->tokens.count - i);
            return;
        }
        buffer_add_string(out, breaks ? "\\n" : i ? " " : "");
        has_broken |= breaks;
        width = (breaks ? 0 : width) + text_width(token) + 1;
        add_escaped(out, token);
    }
}

/* `is_omitted` may be NULL. Returns how many labels it does not omit. */
static size_t add_labels(Buffer *out, const Edge *edge,
                         bool (*is_omitted)(const Edge *, const Label *)) {
    size_t count = 0;
    for (size_t i = 0; i < edge->labels.count; i++) {
        const Label *label = edge->labels.items[i];
        if ((is_omitted && is_omitted(edge, label)) || ++count > MOST_RULES)
            continue;
        bool is_loop = edge->from == edge->to;
        buffer_add_string(out, count > 1 ? "\\n" : "");
        add_tokens(out, label, is_loop && !label->rule ? LOOP_WIDTH : LINE_WIDTH);
        if (label->rule)
            buffer_add_string(out, is_loop && edge->labels.count == 1 ? ":\\n" : ": ");
        add_escaped(out, label->rule ? label->rule->event_type.name : "");
    }
    if (count > MOST_RULES)
        buffer_format(out, "\\n+%zu", count - MOST_RULES);
    return count;
}

static bool is_repair_loop(const Edge *edge) {
    return edge->kind == EDGE_REPAIR && edge->to == edge->from;
}

static bool is_noted_earlier(const Edge *edge, const Label *label) {
    for (int number = 0; number < edge->from->state.number; number++) {
        const Vertex *vertex = edge->from->column->states[number];
        for (size_t i = 0; i < vertex->edges.count; i++) {
            const Edge *earlier = vertex->edges.items[i];
            for (size_t j = 0; is_repair_loop(earlier) && j < earlier->labels.count; j++)
                if (earlier->labels.items[j]->rule == label->rule)
                    return true;
        }
    }
    return false;
}

/* Graphviz leaves no room for the label of a loop, so a repair that stays in its state is drawn as
 * a note. In a drawing of the whole automaton, each column names such a repair only once. */
static void add_note(Buffer *out, const Graph *graph, const Edge *edge, const char *prefix) {
    Buffer text = {.arena = out->arena};
    if (!add_labels(&text, edge, graph->is_whole ? is_noted_earlier : NULL))
        return;
    buffer_format(out,
                  "    note%zu [id=\"%se%zu\" shape=box style=\"rounded,dotted,filled\" "
                  "fixedsize=false height=0.3\n"
                  "      color=" RED " fontcolor=" RED " penwidth=2 label=\"↻ %s\"]\n",
                  edge->id, prefix, edge->id, buffer_text(&text).at);
    if (!edge->from->state.type)
        buffer_format(out, "    s%zu -> note%zu [dir=both color=" RED " style=dotted penwidth=2]\n",
                      edge->from->id, edge->id);
}

static void add_vertex(Buffer *out, const Graph *graph, const Vertex *vertex, const char *prefix) {
    const ElementType *type = vertex->state.type;
    buffer_format(out, "    s%zu [id=\"%ss%zu\" label=\"", vertex->id, prefix, vertex->id);
    if (type) {
        buffer_format(out, "%d\"%s]\n", vertex->state.number,
                      type->accepting[vertex->state.number] ? " shape=doublecircle width=0.3" : "");
    } else {
        add_escaped(out, name_label(out->arena, graph->names, vertex->state.name));
        buffer_add_string(out, "\" shape=box style=\"rounded,filled\" fixedsize=false]\n");
    }
    for (size_t i = 0; i < vertex->edges.count; i++)
        if (is_repair_loop(vertex->edges.items[i]))
            add_note(out, graph, vertex->edges.items[i], prefix);
}

static bool is_within_column(const Edge *edge) {
    return edge->to && edge->to != edge->from && edge->to->column == edge->from->column;
}

/* A column's states are normally in one vertical line. With many states, or a repair between two of
 * them, the edges would overlap, so such a column gets more width. */
static bool is_crowded(const Column *column) {
    size_t drawn = 0;
    for (size_t i = 0; i < column->state_count && drawn <= MOST_STACKED; i++) {
        const Vertex *vertex = column->states[i];
        drawn += vertex != NULL;
        for (size_t j = 0; vertex && j < vertex->edges.count; j++)
            if (vertex->edges.items[j]->kind == EDGE_REPAIR &&
                is_within_column(vertex->edges.items[j]))
                return true;
    }
    return drawn > MOST_STACKED;
}

static void add_column(Buffer *out, const Graph *graph, const Column *column, const char *prefix) {
    if (!column->type) {
        buffer_add_string(out, "  { rank=same\n");
        add_vertex(out, graph, column->states[0], prefix);
        buffer_add_string(out, "  }\n");
        return;
    }
    buffer_format(out, "  subgraph cluster%zu { id=\"%sc%zu\" label=\"", column->index, prefix,
                  column->index);
    add_escaped(out, name_label(out->arena, graph->names, column->name));
    buffer_format(out,
                  "\"\n    style=\"rounded,filled\" color=\"#d5dae1\" fillcolor=\"#f3f5f8\"\n"
                  "    fontname=\"Helvetica-Bold\" fontsize=18\n    {%s\n",
                  is_crowded(column) ? "" : " rank=same");
    for (size_t i = 0; i < column->state_count; i++)
        if (column->states[i])
            add_vertex(out, graph, column->states[i], prefix);
    buffer_add_string(out, "  } }\n");
}

static void add_position(Buffer *out, const Graph *graph, const Column *column,
                         const Positions *positions, uint32_t position) {
    buffer_format(out, "    p%zu_%u [fixedsize=false margin=0.02 shape=%s label=\"", column->index,
                  position, set_has(positions->last, position) ? "doublecircle" : "circle");
    if (position)
        add_escaped(out, name_label(out->arena, graph->names, positions->leaves[position]->name));
    uint32_t zero = position ? SUBSCRIPT_ZERO : '0';
    for (const char *digit = text_format(out->arena, "%u", position); *digit; digit++)
        buffer_add_code_point(out, zero + (uint32_t)(*digit - '0'));
    buffer_add_string(out, "\"]\n");
}

static void add_positions(Buffer *out, const Graph *graph, const Column *column) {
    const PositionAutomaton *automaton =
        position_automaton_of(out->arena, graph->names, column->type);
    if (!automaton)
        return;
    buffer_format(out, "  subgraph cluster%zu_positions { label=\"positions of ", column->index);
    add_escaped(out, name_label(out->arena, graph->names, column->name));
    buffer_format(
        out, "%s\"\n    style=rounded color=" ORANGE " fontname=\"Helvetica-Bold\" fontsize=18\n",
        automaton->is_partial ? ", in part" : "");
    for (uint32_t position = 0; position < automaton->positions.count; position++)
        if (position_is_shown(automaton, position))
            add_position(out, graph, column, &automaton->positions, position);
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const PositionTransition *edge = &automaton->transitions.items[i];
        buffer_format(out, "    p%zu_%u -> p%zu_%u [%slabel=\" ", column->index, edge->from,
                      column->index, edge->to,
                      edge->clashes ? "color=" ORANGE " fontcolor=" ORANGE " penwidth=3 " : "");
        add_escaped(out, name_label(out->arena, graph->names, edge->name));
        buffer_add_string(out, edge->clashes ? ": clash \"]\n" : " \"]\n");
    }
    buffer_add_string(out, "  }\n");
}

static bool are_parallel(const Edge *one, const Edge *other) {
    bool same = one->kind == other->kind && one->labels.count == other->labels.count &&
                one->to == other->to;
    for (size_t i = 0; same && i < one->labels.count; i++)
        same = one->labels.items[i]->rule == other->labels.items[i]->rule;
    return same;
}

/* Parallel edges from the states of a crowded column are drawn as one, from the column's border.
 * Returns the edge that is drawn for them all, or NULL if this edge has no parallel. */
static const Edge *bundle_of(const Graph *graph, const Edge *edge) {
    const Column *column = edge->from->column;
    if (!graph->is_whole || graph->edges.count > MOST_EDGES || edge->kind == EDGE_CHILD ||
        (edge->to && edge->to->column == column) || !is_crowded(column))
        return NULL;
    const Edge *last = NULL;
    size_t count = 0;
    for (size_t i = 0; i < column->state_count; i++) {
        for (size_t j = 0; j < column->states[i]->edges.count; j++) {
            if (are_parallel(edge, column->states[i]->edges.items[j])) {
                last = column->states[i]->edges.items[j];
                count++;
            }
        }
    }
    return count > 1 ? last : NULL;
}

static bool has_loop(const Vertex *vertex) {
    for (size_t i = 0; i < vertex->edges.count; i++)
        if (vertex->edges.items[i]->to == vertex && !is_repair_loop(vertex->edges.items[i]))
            return true;
    return false;
}

/* Graphviz orders nodes by their edges. So an edge that runs back is reversed, with dir=back. */
static void add_edge(Buffer *out, const Graph *graph, const Edge *edge, const char *prefix) {
    static const char *const looks[] = {[EDGE_CHILD] = "color=black fontcolor=black",
                                        [EDGE_TAG] = "color=" BLUE " fontcolor=" BLUE,
                                        [EDGE_REPAIR] = "color=" RED " fontcolor=" RED
                                                        " style=dotted penwidth=2"};
    const Edge *bundle = bundle_of(graph, edge);
    if (is_repair_loop(edge) || (bundle && bundle != edge))
        return;
    const Vertex *from = edge->from;
    bool is_stacked = is_within_column(edge) && !is_crowded(from->column);
    bool runs_back = is_stacked || (edge->to && edge->to->column->index < from->column->index);
    if (!edge->to)
        buffer_format(
            out,
            "  out%zu [shape=plain fixedsize=false style=\"\" label=\"…\"]\n  s%zu -> out%zu [",
            edge->id, from->id, edge->id);
    else if (runs_back)
        buffer_format(out, "  s%zu -> s%zu [dir=back ", edge->to->id, from->id);
    else
        buffer_format(out, "  s%zu -> s%zu [", from->id, edge->to->id);
    if (bundle)
        buffer_format(out, "%s=cluster%zu ", runs_back ? "lhead" : "ltail", from->column->index);
    if (is_stacked && has_loop(edge->to))
        buffer_add_string(out, "minlen=2 ");
    buffer_format(out, "id=\"%se%zu\" %s label=\"", prefix, edge->id, looks[edge->kind]);
    if (edge->to == from && from->state.number && !is_crowded(from->column))
        buffer_add_string(out, "      "); /* Moves the label away from the incoming edge. */
    add_labels(out, edge, NULL);
    buffer_add_string(out, "\"]\n");
}

static void add_caption(Buffer *out, const Graph *graph) {
    size_t count = graph->everywhere.count;
    buffer_add_string(out, "  fontcolor=" RED " label=\"In every state: ");
    for (size_t i = 0; i < count && i < CAPTION_RULES; i++) {
        buffer_add_string(out, i ? ", " : "");
        add_escaped(out, graph->everywhere.items[i]->event_type.name);
    }
    if (count > CAPTION_RULES)
        buffer_format(out, " and %zu more", count - CAPTION_RULES);
    buffer_add_string(out, "\"\n");
}

void drawing_write_dot(Buffer *out, const Graph *graph, const char *prefix) {
    buffer_format(out,
                  "digraph automaton {\n"
                  "  id=\"%sgraph\" rankdir=LR compound=true nodesep=0.25 "
                  "ranksep=0.15 fontname=Helvetica\n"
                  "  node [shape=circle fixedsize=true width=0.4 style=filled fillcolor=white "
                  "fontname=Helvetica]\n"
                  "  edge [fontname=Helvetica fontsize=14 arrowsize=0.7]\n",
                  prefix);
    for (size_t i = 0; i < graph->columns.count; i++) {
        add_column(out, graph, graph->columns.items[i], prefix);
        if (graph->shows_positions)
            add_positions(out, graph, graph->columns.items[i]);
    }
    for (size_t i = 0; i < graph->edges.count; i++)
        add_edge(out, graph, graph->edges.items[i], prefix);
    if (graph->everywhere.count)
        add_caption(out, graph);
    buffer_add_string(out, "}\n");
}
