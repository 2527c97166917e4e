/* The automaton's stack. It keeps track of the nearest element of each name and of each set that
 * the rules ask about, so that no question needs a search. */
#ifndef AUTOMATON_STACK_H
#define AUTOMATON_STACK_H

#include "formats/dtd/grammar.h"
#include "repair/rules/rules.h"
#include "repair/tree/tree.h"

typedef struct {
    Node *node;
    Name name;
    Name state;         /* In the conform pass, the element's name. */
    Name foreign_state; /* A state whose rows are tried first, inside SVG and MathML. */
    const ElementType *type;
    int content_state; /* The state in the DFA of the type's content model. */
    bool implied;
    uint32_t outer_same_name;
} Frame;

/* Frame 0 is the document, so a depth of 0 means "not open". */
typedef struct {
    Arena *arena;
    const Table *table;
    VECTOR(Frame) frames;
    VECTOR(uint32_t) nearest_by_name;
    uint32_t nearest_by_set[MAX_TRACKED];
    VECTOR(uint32_t) shadowed; /* Old values of nearest_by_set, for stack_pop(). */
    VECTOR(Frame) lifted;
    bool is_observed;
    VECTOR(Node *) popped; /* For an observer: what the current step took off, innermost first. */
} Stack;

static inline uint32_t stack_depth(const Stack *stack) {
    return (uint32_t)stack->frames.count - 1;
}

static inline Frame *stack_top(const Stack *stack) {
    return &VECTOR_LAST(stack->frames);
}

/* The depth of the nearest open element of the set; `token` is the name that `it` stands for. */
static inline uint32_t stack_nearest(const Stack *stack, const OpenSet *set, Name token) {
    if (set->tracked != UNTRACKED)
        return stack->nearest_by_set[set->tracked];
    Name name = set->is_token ? token : set->name;
    return name < stack->nearest_by_name.count ? stack->nearest_by_name.items[name] : 0;
}

void stack_push(Stack *stack, const Frame *frame);

/* The document is never popped. */
void stack_pop(Stack *stack);

/* Pops the frame at `depth` and those above it; does nothing for a depth of 0. */
void stack_pop_through(Stack *stack, uint32_t depth);

/* To change the middle of the stack: stack_lift() moves the frames from `depth` up into `lifted`,
 * outermost first. stack_lower() pushes them back, except those whose node is now NULL. */
void stack_lift(Stack *stack, uint32_t depth);
void stack_lower(Stack *stack);

#endif
