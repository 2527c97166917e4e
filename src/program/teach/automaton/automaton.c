#include "program/teach/automaton/graph.h"
#include "program/teach/grammar/rewrite.h"

enum { LINE_WIDTH = 100, INDENT = 6 };

static const NameSet *chosen_elements(Task *task, const Grammar *grammar) {
    if (!task->elements)
        return NULL;
    Arena *arena = &task->arena;
    NameSet *chosen = ARENA_NEW(arena, NameSet);
    for (Slice rest = slice_of(task->elements); rest.length;) {
        Slice text = slice_trim(slice_split(&rest, ','));
        Name name = names_find(&task->converter->names, text);
        if (!grammar_element(grammar, name))
            arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                       "the DTD declares no element '%.*s'", SLICE_ARGS(text));
        *chosen = name_set_union(arena, *chosen, name_set_of(arena, name));
    }
    return chosen;
}

/* Adds a word after a space, or on a new line when this one is full. */
static void add_word(Buffer *out, size_t *width, const char *word) {
    if (*width + text_width(word) >= LINE_WIDTH) {
        buffer_format(out, "\n%*s", 2 * INDENT, "");
        *width = (size_t)2 * INDENT;
    }
    buffer_format(out, " %s", word);
    *width += text_width(word) + 1;
}

static void write_edge(Buffer *out, const Graph *graph, const Edge *edge) {
    const char *target = edge->to ? state_label(out->arena, graph->names, edge->to->state) : "…";
    for (size_t i = 0; i < edge->labels.count; i++) {
        const Label *label = edge->labels.items[i];
        size_t width = INDENT - 1;
        buffer_format(out, "%*s", INDENT - 1, label->rule ? "!" : "");
        for (size_t j = 0; j < label->tokens.count; j++)
            add_word(out, &width, label->tokens.items[j]);
        if (label->rule)
            buffer_format(out, ": %s", label->rule->event_type.name);
        buffer_format(out, " -> %s\n", target);
    }
}

static void write_positions(Buffer *out, const Names *names, const PositionAutomaton *automaton) {
    buffer_format(out, "  the automaton of its positions%s:\n",
                  automaton->is_partial ? ", in part" : "");
    const PositionTransition *next = automaton->transitions.items;
    const PositionTransition *end = next + automaton->transitions.count;
    for (uint32_t position = 0; position < automaton->positions.count; position++) {
        if (position_is_shown(automaton, position))
            buffer_format(out, "    position %u%s\n", position,
                          set_has(automaton->positions.last, position) ? " accepting" : "");
        for (; next < end && next->from == position; next++)
            buffer_format(out, "        %s -> position %u%s\n",
                          name_label(out->arena, names, next->name), next->to,
                          next->clashes ? "  (clash)" : "");
    }
    buffer_add_string(out, "  the deterministic automaton:\n");
}

static void write_heading(Buffer *out, const Graph *graph, const ElementType *type) {
    buffer_format(out, "\n%s ", name_label(out->arena, graph->names, type->name));
    buffer_add(out, model_label(out->arena, graph->names, type));
    buffer_add_byte(out, '\n');
    const PositionAutomaton *positions = position_automaton_of(out->arena, graph->names, type);
    if (!positions)
        return;
    determinism_explain(out, graph->names, type->name, type->model, "  ");
    write_positions(out, graph->names, positions);
}

/* The edges for tags are left out: they follow from the others, and there are too many. */
static void write_column(Buffer *out, const Graph *graph, const Column *column) {
    if (column->type)
        write_heading(out, graph, column->type);
    else if (column->index == 0)
        buffer_add_string(out, "\nThe read pass\n");
    for (size_t number = 0; number < column->state_count; number++) {
        const Vertex *vertex = column->states[number];
        if (!vertex)
            continue;
        buffer_format(out, "  %s%s\n", state_label(out->arena, graph->names, vertex->state),
                      column->type && column->type->accepting[number] ? " accepting" : "");
        for (size_t i = 0; i < vertex->edges.count; i++)
            if (!column->type || vertex->edges.items[i]->kind != EDGE_TAG)
                write_edge(out, graph, vertex->edges.items[i]);
    }
}

static void write_text(Buffer *out, const Graph *graph) {
    buffer_add_string(
        out, "Each element has the minimal DFA of its content model. "
             "A child's start tag calls its state 0,\n"
             "and the end tag returns from an accepting state. Repairs are marked with !.\n");
    for (size_t i = 0; i < graph->columns.count; i++)
        write_column(out, graph, graph->columns.items[i]);
    if (!graph->everywhere.count)
        return;
    size_t width = INDENT;
    buffer_format(out, "\nIn every state\n%*s!", INDENT - 2, "");
    for (size_t i = 0; i < graph->everywhere.count; i++)
        add_word(out, &width, graph->everywhere.items[i]->event_type.name);
    buffer_add_byte(out, '\n');
}

static bool build_graph(Task *task, Graph *graph) {
    const Target *targets = task->converter->targets;
    if (!task->page.at) {
        graph->names = &task->converter->names;
        graph->shown = chosen_elements(task, targets[0].grammar);
        graph_add_target(graph, &targets[0]);
        return true;
    }
    const Recording *recording = recording_make(task);
    if (!recording)
        return false;
    graph->names = recording->names;
    graph->shown = chosen_elements(task, targets[recording->conversion->target].grammar);
    for (size_t i = 0; i < recording->steps.count; i++)
        graph_add_step(graph, &recording->steps.items[i]);
    return true;
}

void teach_automaton(Task *task) {
    Graph graph = {.arena = &task->arena, .shows_positions = true};
    if (!build_graph(task, &graph))
        return;
    if (task_wants(task, "svg"))
        buffer_add(&task->out, drawing_as_svg(&task->arena, &graph, ""));
    else if (task_wants(task, "dot"))
        drawing_write_dot(&task->out, &graph, "");
    else
        write_text(&task->out, &graph);
}
