/* Builds the graph of a whole target from its DFAs and rules. The state after a repair depends on
 * the stack, so a repair gets an edge to every possible state. */
#include "program/teach/automaton/graph.h"

typedef VECTOR(StateId) StateIds;

typedef struct {
    Graph *graph;
    const Grammar *grammar;
    VECTOR(const ElementType *) order; /* Breadth first from the document. */
    StateIds *returns;                 /* [element's index]: its parents' states after it. */
} Builder;

static StateId state_of(const ElementType *type, int number) {
    return (StateId){type->name, type, number, type->name};
}

static void add_state_id(Arena *arena, StateIds *states, StateId state) {
    for (size_t i = states->count; i--;)
        if (states->items[i].type == state.type && states->items[i].number == state.number)
            return;
    VECTOR_PUSH(arena, *states, state);
}

static void visit(Builder *builder, const ElementType *parent, bool *queued) {
    const Grammar *grammar = builder->grammar;
    for (int state = 0; state < (int)parent->state_count; state++) {
        graph_vertex(builder->graph, state_of(parent, state));
        for (size_t i = 0; i < grammar->element_count; i++) {
            int next = grammar_next(grammar, parent, state, &grammar->elements[i]);
            if (next == NO_STATE)
                continue;
            add_state_id(builder->graph->arena, &builder->returns[i], state_of(parent, next));
            if (!queued[i])
                VECTOR_PUSH(builder->graph->arena, builder->order, &grammar->elements[i]);
            queued[i] = true;
        }
    }
}

/* Elements that cannot be reached from the root come last. */
static void visit_all(Builder *builder) {
    const Grammar *grammar = builder->grammar;
    Arena *arena = builder->graph->arena;
    bool *queued = ARENA_ARRAY(arena, bool, grammar->element_count);
    VECTOR_PUSH(arena, builder->order, &grammar->document);
    for (size_t done = 0, spare = 0; done < builder->order.count; done++) {
        visit(builder, builder->order.items[done], queued);
        for (; done + 1 == builder->order.count && spare < grammar->element_count; spare++) {
            if (!queued[spare] && grammar->elements[spare].content != CONTENT_UNDECLARED)
                VECTOR_PUSH(arena, builder->order, &grammar->elements[spare]);
            queued[spare] = true;
        }
    }
}

static void add_transitions(const Builder *builder, StateId here) {
    Graph *graph = builder->graph;
    const Grammar *grammar = builder->grammar;
    if (here.type->content == CONTENT_MIXED)
        graph_connect(graph, here, here, EDGE_CHILD, "text", NULL);
    for (size_t i = 0; i < grammar->element_count; i++) {
        const ElementType *child = &grammar->elements[i];
        int next = grammar_next(grammar, here.type, here.number, child);
        if (next == NO_STATE)
            continue;
        const char *name = name_label(graph->arena, graph->names, child->name);
        graph_connect(graph, here, state_of(here.type, next), EDGE_CHILD, name, NULL);
        graph_connect(graph, here, state_of(child, 0), EDGE_TAG,
                      text_format(graph->arena, "<%s>", name), NULL);
    }
    const StateIds *returns = &builder->returns[here.type->index];
    const char *own_name = name_label(graph->arena, graph->names, here.name);
    for (size_t i = 0; here.type->accepting[here.number] && i < returns->count; i++)
        graph_connect(graph, here, returns->items[i], EDGE_TAG,
                      text_format(graph->arena, "</%s>", own_name), NULL);
}

static bool has_transition(const Grammar *grammar, StateId here, TokenKind kind, Name name) {
    const ElementType *child = grammar_element(grammar, name);
    bool may_end = here.type->accepting[here.number];
    switch (kind) {
    case TOKEN_START:
        return child && grammar_next(grammar, here.type, here.number, child) != NO_STATE;
    case TOKEN_END:
        return name == here.name && may_end;
    case TOKEN_TEXT:
        return here.type->content == CONTENT_MIXED;
    case TOKEN_EOF:
        return here.type == &grammar->document && may_end;
    default:
        return true;
    }
}

/* Of all conditions, only `incomplete` depends on nothing but the state. */
static bool suits_state(const Rule *rule, StateId here) {
    for (size_t i = 0; i < rule->condition_count; i++)
        if (rule->conditions[i].word == IF_INCOMPLETE &&
            rule->conditions[i].negated != here.type->accepting[here.number])
            return false;
    return name_set_has(&rule->states, here.name);
}

/* Whether the rule matches a tag or text for which the DTD has no transition here. */
static bool may_apply(const Builder *builder, const Rule *rule, StateId here) {
    static const TokenKind kinds[] = {TOKEN_START, TOKEN_END, TOKEN_TEXT, TOKEN_EOF};
    for (size_t i = 0; i < COUNT_OF(kinds) && suits_state(rule, here); i++)
        for (Name name = 0; name < (kinds[i] <= TOKEN_END ? names_count(builder->graph->names) : 1);
             name++)
            if (name_set_has(&rule->tokens[kinds[i]], name) &&
                (rule->always || !has_transition(builder->grammar, here, kinds[i], name)))
                return true;
    return false;
}

/* Adds the states that the action can lead to. A StateId with no name means any state. */
static void follow(const Builder *builder, const Clause *action, StateId here, StateIds *after) {
    Arena *arena = builder->graph->arena;
    const Grammar *grammar = builder->grammar;
    if (here.type && action->word == VERB_do_imply) {
        const ElementType *child = grammar_element(grammar, action->name);
        int next = child ? grammar_next(grammar, here.type, here.number, child) : NO_STATE;
        if (next != NO_STATE)
            add_state_id(arena, after,
                         child->content == CONTENT_EMPTY ? state_of(here.type, next)
                                                         : state_of(child, 0));
    } else if (here.type && action->word == VERB_do_close) {
        const ElementType *closed =
            action->open.is_given ? grammar_element(grammar, action->open.name) : here.type;
        if (!closed)
            add_state_id(arena, after, (StateId){0});
        for (size_t i = 0; closed && here.type->accepting[here.number] &&
                           i < builder->returns[closed->index].count;
             i++)
            add_state_id(arena, after, builder->returns[closed->index].items[i]);
    } else {
        add_state_id(arena, after, action->word == VERB_do_open ? (StateId){0} : here);
    }
}

/* The part of the row between `on` and `if` or `do`. */
static const char *tokens_of(Arena *arena, const Rule *rule) {
    enum { WIDTH = 24 };
    Slice row = rule->row;
    while (row.length && !slice_is(slice_next_word(&row), "on"))
        continue;
    Slice rest = row;
    Slice word = slice_next_word(&rest);
    while (word.length && !slice_is(word, "if") && !slice_is(word, "do"))
        word = slice_next_word(&rest);
    return text_printable(arena, slice_of(text_squeezed(arena, slice_between(row.at, word.at))),
                          WIDTH);
}

static void add_repair(const Builder *builder, const Rule *rule, StateId here) {
    Graph *graph = builder->graph;
    StateIds states = {0};
    add_state_id(graph->arena, &states, here);
    for (size_t i = 0; i < rule->action_count; i++) {
        StateIds after = {0};
        for (size_t j = 0; j < states.count; j++)
            follow(builder, &rule->actions[i], states.items[j], &after);
        states = after;
    }
    const char *tokens = tokens_of(graph->arena, rule);
    for (size_t i = 0; i < states.count; i++)
        graph_connect(graph, here, states.items[i], EDGE_REPAIR, tokens, rule);
}

static void add_state(const Builder *builder, const Table *table, StateId here) {
    add_transitions(builder, here);
    for (size_t i = 0; here.type->content != CONTENT_EMPTY && i < table->rows.count; i++) {
        const Rule *rule = table->rows.items[i];
        if (rule->event_type.name && !rule->states.has_rest && may_apply(builder, rule, here))
            add_repair(builder, rule, here);
    }
}

void graph_add_target(Graph *graph, const Target *target) {
    const Table *table = &target->book.tables[PASS_CONFORM];
    Builder builder = {.graph = graph,
                       .grammar = target->grammar,
                       .returns =
                           ARENA_ARRAY(graph->arena, StateIds, target->grammar->element_count + 1)};
    graph->is_whole = true;
    visit_all(&builder);
    for (size_t i = 0; i < graph->columns.count; i++)
        for (size_t state = 0; state < graph->columns.items[i]->state_count; state++)
            add_state(&builder, table, graph->columns.items[i]->states[state]->state);
    for (size_t i = 0; i < table->rows.count; i++)
        if (table->rows.items[i]->event_type.name && table->rows.items[i]->states.has_rest)
            VECTOR_PUSH(graph->arena, graph->everywhere, table->rows.items[i]);
}
