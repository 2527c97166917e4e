/* The automaton as the lecture draws it: a column of states for each element. */
#ifndef AUTOMATON_GRAPH_H
#define AUTOMATON_GRAPH_H

#include "program/teach/steps/recording.h"

typedef enum {
    EDGE_CHILD, /* Black, within a column. */
    EDGE_TAG,   /* Blue: a start tag calls a column, and an end tag returns. */
    EDGE_REPAIR /* Red and dotted. */
} EdgeKind;

typedef struct Column Column;
typedef struct Edge Edge;

typedef struct {
    StateId state;
    const Column *column;
    size_t id;
    VECTOR(const Edge *) edges; /* The outgoing edges. */
} Vertex;

typedef struct {
    const Rule *rule; /* NULL unless it is a repair. */
    VECTOR(const char *) tokens;
} Label;

struct Edge {
    const Vertex *from;
    const Vertex *to; /* NULL for a repair that leads out of the picture. */
    EdgeKind kind;
    size_t id;
    VECTOR(Label *) labels; /* One for each rule that takes this edge. */
};

/* A state of the read pass is a column by itself, with no type. */
struct Column {
    Name name;
    const ElementType *type;
    size_t index;
    size_t state_count;
    Vertex **states; /* [number]; NULL for one that is not drawn. */
};

/* Fill in the first four fields. The rest start as zeros. */
typedef struct {
    Arena *arena;
    const Names *names;
    const NameSet *shown; /* The elements that get a column; NULL for all, and the read pass. */
    bool shows_positions; /* Beside each column whose model is not deterministic. */

    VECTOR(Column *) columns; /* In the order in which they were met. */
    VECTOR(Edge *) edges;
    VECTOR(const Rule *) everywhere; /* Rules for every state, which get no edges. */
    bool is_whole;                   /* It shows a whole target, not only the steps for one page. */
    size_t vertex_count;
    Map known;
} Graph;

/* NULL when its column is not shown. */
Vertex *graph_vertex(Graph *graph, StateId state);

/* Adds an edge, or another token to one. `rule` is for a repair. NULL when it is not shown. */
const Edge *graph_connect(Graph *graph, StateId from, StateId to, EdgeKind kind, const char *token,
                          const Rule *rule);

/* The edges of one step; either may be NULL. */
typedef struct {
    const Edge *taken, *child;
} StepEdges;

StepEdges graph_add_step(Graph *graph, const Step *step);

/* Adds the whole automaton of a target. */
void graph_add_target(Graph *graph, const Target *target);

enum { MOST_EDGES = 500 }; /* With more edges, Graphviz is slow and nobody can read the drawing. */

/* drawing.c: Graphviz input. States get the IDs PREFIXs1, PREFIXs2..., and edges PREFIXe1... */
void drawing_write_dot(Buffer *out, const Graph *graph, const char *prefix);

/* graphviz.c: runs `dot`. Fails if that is not installed, or if the graph has too many edges. */
Slice drawing_as_svg(Arena *arena, const Graph *graph, const char *prefix);

/* ---- position_automaton.c ---- */

/* The Glushkov automaton of a content model that is not deterministic. It has a state for each
 * position. Two transitions clash: they leave the same state on the same name. */
typedef struct {
    uint32_t from, to;
    Name name;
    bool clashes;
} PositionTransition;

typedef struct {
    Positions positions;
    bool is_partial; /* It has too many transitions to show them all. */
    /* Sorted by `from`. If partial, only the two that clash. */
    VECTOR(PositionTransition) transitions;
} PositionAutomaton;

/* NULL if the element's model is deterministic. */
const PositionAutomaton *position_automaton_of(Arena *arena, const Names *names,
                                               const ElementType *type);

/* Whether a transition that is shown leaves or enters the position. */
bool position_is_shown(const PositionAutomaton *automaton, uint32_t position);

#endif
