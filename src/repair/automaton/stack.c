#include "repair/automaton/stack.h"

#include "base/bounds.h"

void stack_push(Stack *stack, const Frame *frame) {
    uint32_t depth = (uint32_t)stack->frames.count;
    if (depth > LIMIT_OPEN_ELEMENTS)
        arena_fail(stack->arena, UNSOUP_LIMIT, PAGE_PLACE(frame->node->offset),
                   "over the limit of %d open elements", LIMIT_OPEN_ELEMENTS);
    while (stack->nearest_by_name.count <= frame->name)
        VECTOR_PUSH(stack->arena, stack->nearest_by_name, 0);
    VECTOR_PUSH(stack->arena, stack->frames, *frame);
    stack_top(stack)->outer_same_name = stack->nearest_by_name.items[frame->name];
    stack->nearest_by_name.items[frame->name] = depth;
    for (uint64_t sets = table_info(stack->table, frame->name)->tracked; sets; sets &= sets - 1) {
        uint32_t *nearest = &stack->nearest_by_set[__builtin_ctzll(sets)];
        VECTOR_PUSH(stack->arena, stack->shadowed, *nearest);
        *nearest = depth;
    }
    frame->node->open_depth = depth;
}

void stack_pop(Stack *stack) {
    if (stack_depth(stack) == 0)
        return;
    const Frame *frame = &stack->frames.items[--stack->frames.count];
    stack->nearest_by_name.items[frame->name] = frame->outer_same_name;
    for (uint64_t sets = table_info(stack->table, frame->name)->tracked; sets;) {
        int set = 63 - __builtin_clzll(sets);
        stack->nearest_by_set[set] = stack->shadowed.items[--stack->shadowed.count];
        sets ^= (uint64_t)1 << set;
    }
    frame->node->open_depth = 0;
    if (stack->is_observed)
        VECTOR_PUSH(stack->arena, stack->popped, frame->node);
}

void stack_pop_through(Stack *stack, uint32_t depth) {
    while (depth && stack_depth(stack) >= depth)
        stack_pop(stack);
}

void stack_lift(Stack *stack, uint32_t depth) {
    stack->lifted.count = 0;
    for (size_t i = depth; i < stack->frames.count; i++)
        VECTOR_PUSH(stack->arena, stack->lifted, stack->frames.items[i]);
    stack_pop_through(stack, depth);
}

void stack_lower(Stack *stack) {
    for (size_t i = 0; i < stack->lifted.count; i++)
        if (stack->lifted.items[i].node)
            stack_push(stack, &stack->lifted.items[i]);
}
