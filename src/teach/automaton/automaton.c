#include "teach/automaton/drawing.h"
#include "teach/grammar/determinism.h"

enum { LINE_WIDTH = 100, INDENT = 6 };

static const NameSet *chosen_elements(Board *board, const Grammar *grammar) {
    if (!board->lesson->elements)
        return NULL;
    Arena *arena = &board->arena;
    NameSet *chosen = ARENA_NEW(arena, NameSet);
    for (Slice rest = slice_of(board->lesson->elements); rest.length;) {
        Slice text = slice_trim(slice_split(&rest, ','));
        Name name = names_find(&board->converter->names, text);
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
    const char *target = edge->to ? spot_label(out->arena, graph->names, edge->to->spot) : "…";
    for (size_t i = 0; i < edge->labels.count; i++) {
        const Label *label = edge->labels.items[i];
        size_t width = INDENT - 1;
        buffer_format(out, "%*s", INDENT - 1, label->rule ? "!" : "");
        for (size_t j = 0; j < label->tokens.count; j++)
            add_word(out, &width, label->tokens.items[j]);
        if (label->rule)
            buffer_format(out, ": %s", label->rule->topic.name);
        buffer_format(out, " -> %s\n", target);
    }
}

static void write_heading(Buffer *out, const Graph *graph, const ElementType *type) {
    buffer_format(out, "\n%s ", name_label(out->arena, graph->names, type->name));
    if (type->model)
        model_write(out, graph->names, type->model, NULL);
    else
        buffer_add_string(out, type->content == CONTENT_EMPTY ? "EMPTY" : "ANY");
    buffer_add_byte(out, '\n');
    if (type->content == CONTENT_ELEMENTS)
        determinism_explain(out, graph->names, type->name, type->model, "  ");
}

/* Between elements, the edges for tags follow from the others, and would only bury them. */
static void write_column(Buffer *out, const Graph *graph, const Column *column) {
    if (column->type)
        write_heading(out, graph, column->type);
    else if (column->index == 0)
        buffer_add_string(out, "\nThe read pass\n");
    for (size_t number = 0; number < column->state_count; number++) {
        const Vertex *state = column->states[number];
        if (!state)
            continue;
        buffer_format(out, "  %s%s\n", spot_label(out->arena, graph->names, state->spot),
                      column->type && column->type->accepting[number] ? " accepting" : "");
        for (size_t i = 0; i < state->edges.count; i++)
            if (!column->type || state->edges.items[i]->kind != EDGE_TAG)
                write_edge(out, graph, state->edges.items[i]);
    }
}

static void write_text(Buffer *out, const Graph *graph) {
    buffer_add_string(
        out, "Each element has the minimal DFA of its content model. A child's start tag calls its "
             "state 0,\n"
             "and the end tag returns from an accepting state. Repairs are marked with !.\n");
    for (size_t i = 0; i < graph->columns.count; i++)
        write_column(out, graph, graph->columns.items[i]);
    if (!graph->everywhere.count)
        return;
    size_t width = INDENT;
    buffer_format(out, "\nIn every state\n%*s!", INDENT - 2, "");
    for (size_t i = 0; i < graph->everywhere.count; i++)
        add_word(out, &width, graph->everywhere.items[i]->topic.name);
    buffer_add_byte(out, '\n');
}

static bool survey(Board *board, Graph *graph) {
    const Target *targets = board->converter->targets;
    if (!board->lesson->page.at) {
        graph->names = &board->converter->names;
        graph->shown = chosen_elements(board, targets[0].grammar);
        graph_add_target(graph, &targets[0]);
        return true;
    }
    const Recording *recording = recording_make(board);
    if (!recording)
        return false;
    graph->names = recording->names;
    graph->shown = chosen_elements(board, targets[recording->conversion->target].grammar);
    for (size_t i = 0; i < recording->steps.count; i++)
        graph_add_step(graph, &recording->steps.items[i]);
    return true;
}

static void write_automaton(Board *board) {
    Graph graph = {.arena = &board->arena};
    if (!survey(board, &graph))
        return;
    if (board_wants(board, "svg"))
        buffer_add(&board->out, drawing_as_svg(&board->arena, &graph, ""));
    else if (board_wants(board, "dot"))
        drawing_write_dot(&board->out, &graph, "");
    else
        write_text(&board->out, &graph);
}

unsoup_status teach_automaton(const Lesson *lesson) {
    return board_run(lesson, "text dot svg", write_automaton);
}
