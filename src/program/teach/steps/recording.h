/* Every step that the automaton took on a page, as its observer saw it. */
#ifndef STEPS_RECORDING_H
#define STEPS_RECORDING_H

#include "base/lines.h"
#include "program/teach/task.h"

/* A state: one of the read pass, or a state of an element's automaton. */
typedef struct {
    Name name;
    const ElementType *type; /* NULL in the read pass. */
    int number;
    Name element; /* The current element. */
} StateId;

typedef struct {
    Name name;
    bool implied;
} OpenElement;

enum { SHOWN_LEVELS = 32 };

typedef struct {
    uint32_t depth;
    uint32_t count; /* Only this many innermost levels are kept. */
    OpenElement levels[];
} Snapshot;

typedef struct {
    Pass pass;
    TokenKind kind;
    const char *token; /* As a rule would write it. */
    const char *text;  /* The start of its text or value; NULL if it has none. */
    uint32_t offset, end;
    Position position;
    const Rule *rule; /* NULL for a transition of the DTD. */
    bool stuck;
    StateId from, to;
    const Snapshot *stack; /* The stack after the step. */
    StateId outer;         /* The level below `from`; all zeros below the document. */
    uint32_t depth_before;
    Name subject; /* The element that a start tag, attribute or finding is about. */

    /* The classes that the step gave are those from `styles` up to `earlier_styles`. */
    const StyleUse *styles, *earlier_styles;

    /* When the step began a child: its name, and the state that its parent will go on in. */
    Name child;
    int resumed;
} Step;

/* A tag, text or comment of a pass's tree, and the step that added it. */
typedef struct {
    Slice markup;
    size_t step;
} Piece;

/* How the tree of one pass was built. Start it as (Timeline){.arena = arena}. */
typedef struct {
    Arena *arena;
    VECTOR(Piece) pieces; /* In document order, once it is finished. */
    bool is_finished;
    VECTOR(struct Lifetime *) open;
    Map by_node, by_offset;
} Timeline;

void timeline_add_step(Timeline *timeline, const Machine *machine, const Token *token, size_t step);

/* Call it after the last step. If the pass is not complete, open elements get no end tag. */
void timeline_finish(Timeline *timeline, const Machine *machine, size_t step, bool is_complete);

typedef struct {
    const Conversion *conversion;
    const Names *names;
    VECTOR(Step) steps;
    Timeline timeline[PASS_COUNT];
    const char *error;    /* Why the page was not accepted, or NULL. */
    const char *expected; /* The part of `error` after "expected", or NULL. */
} Recording;

/* Converts the task's page, and sends its events to the sink. NULL if no step was taken. */
const Recording *recording_make(Task *task);

static inline bool step_is_repair(const Step *step) {
    return step->rule && step->rule->event_type.name;
}

/* A step for an attribute or a finding does not change the automaton's state. */
static inline bool step_keeps_state(const Step *step) {
    return step->kind == TOKEN_ATTRIBUTE || step->kind == TOKEN_FINDING;
}

const char *pass_name(Pass pass);

/* A name, cut short and printable. */
const char *name_label(Arena *arena, const Names *names, Name name);

/* The content model as a DTD writes it, whole. */
Slice model_label(Arena *arena, const Names *names, const ElementType *type);

/* Such as "tr.1", or "row" in the read pass. */
const char *state_label(Arena *arena, const Names *names, StateId state);

#endif
