#include "program/teach/automaton/graph.h"

enum { MOST_KNOWN = 500000 };

/* Finds or adds the entry of `known` whose key is made of `parts` and `text`. */
static void **entry_for(Graph *graph, const size_t parts[3], const char *text) {
    Buffer key = {.arena = graph->arena};
    buffer_add(&key, (Slice){(const char *)parts, 3 * sizeof *parts});
    buffer_add_string(&key, text);
    void **entry = map_get(&graph->known, buffer_text(&key));
    if (entry)
        return entry;
    if (graph->known.count == MOST_KNOWN)
        arena_fail(graph->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "over the limit of %d edges and labels; choose a part with --element",
                   MOST_KNOWN);
    entry = ARENA_NEW(graph->arena, void *);
    map_put(graph->arena, &graph->known, buffer_text(&key), entry);
    return entry;
}

/* Elements of one name may be of several types, as a div in a dl is in XHTML5. */
static Column *column_for(Graph *graph, StateId state) {
    size_t type = state.type ? 1 + (size_t)state.type->index : 0;
    void **entry = entry_for(graph, (size_t[3]){state.name, type}, "column");
    if (!*entry) {
        Column *column = *entry = ARENA_NEW(graph->arena, Column);
        size_t count = state.type ? state.type->state_count : 1;
        *column = (Column){state.name, state.type, graph->columns.count, count,
                           ARENA_ARRAY(graph->arena, Vertex *, count)};
        VECTOR_PUSH(graph->arena, graph->columns, column);
    }
    return *entry;
}

Vertex *graph_vertex(Graph *graph, StateId state) {
    if (!state.name || (graph->shown && (!state.type || !name_set_has(graph->shown, state.name))))
        return NULL;
    Column *column = column_for(graph, state);
    Vertex **vertex = &column->states[state.number];
    if (!*vertex) {
        *vertex = ARENA_NEW(graph->arena, Vertex);
        **vertex = (Vertex){.state = state, .column = column, .id = ++graph->vertex_count};
    }
    return *vertex;
}

static void add_token(Graph *graph, Edge *edge, const char *token, const Rule *rule) {
    const size_t key[3] = {edge->id, (uintptr_t)rule};
    void **label = entry_for(graph, key, "label");
    if (!*label) {
        *label = ARENA_NEW(graph->arena, Label);
        VECTOR_PUSH(graph->arena, edge->labels, *label);
    }
    Label *found = *label;
    found->rule = rule;
    void **listed = entry_for(graph, key, text_format(graph->arena, "token %s", token));
    if (!*listed)
        VECTOR_PUSH(graph->arena, found->tokens, token);
    *listed = found;
}

const Edge *graph_connect(Graph *graph, StateId from, StateId to, EdgeKind kind, const char *token,
                          const Rule *rule) {
    Vertex *tail = graph_vertex(graph, from);
    const Vertex *head = graph_vertex(graph, to);
    if (!tail || (!head && kind != EDGE_REPAIR))
        return NULL;
    void **entry = entry_for(graph, (size_t[3]){tail->id, head ? head->id : 0, kind}, "edge");
    if (!*entry) {
        Edge *edge = *entry = ARENA_NEW(graph->arena, Edge);
        *edge = (Edge){.from = tail, .to = head, .kind = kind, .id = graph->edges.count + 1};
        VECTOR_PUSH(graph->arena, graph->edges, edge);
        VECTOR_PUSH(graph->arena, tail->edges, edge);
    }
    add_token(graph, *entry, token, rule);
    return *entry;
}

static const Edge *add_ordinary(Graph *graph, const Step *step) {
    bool is_tag = step->kind == TOKEN_START || step->kind == TOKEN_END;
    bool stays = step->from.name == step->to.name && step->from.number == step->to.number;
    if (step->pass == PASS_READ && (is_tag || !stays || step->kind == TOKEN_TEXT))
        return graph_connect(graph, step->from, step->to, stays ? EDGE_CHILD : EDGE_TAG,
                             step->token, NULL);
    if (step->kind == TOKEN_TEXT)
        return graph_connect(graph, step->from, step->to, EDGE_CHILD, step->token, NULL);
    bool calls = step->child && step->child == step->to.name;
    if (is_tag && (calls || !step->child))
        return graph_connect(graph, step->from, step->to, EDGE_TAG, step->token, NULL);
    return NULL;
}

StepEdges graph_add_step(Graph *graph, const Step *step) {
    StepEdges edges = {0};
    if (step_keeps_state(step) && !step->stuck)
        return edges;
    graph_vertex(graph, step->from);
    if (step->stuck)
        return edges;
    if (step->child) {
        StateId resumed = step->from;
        resumed.number = step->resumed;
        edges.child = graph_connect(graph, step->from, resumed, EDGE_CHILD,
                                    name_label(graph->arena, graph->names, step->child), NULL);
    }
    edges.taken = step_is_repair(step) ? graph_connect(graph, step->from, step->to, EDGE_REPAIR,
                                                       step->token, step->rule)
                                       : add_ordinary(graph, step);
    return edges;
}
