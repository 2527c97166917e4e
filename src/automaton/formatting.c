/* The list of formatting elements, which are reopened after a block has closed them. */
#include "automaton/verbs.h"

/* The standard lists at most three that are exactly alike. */
enum { MAX_ALIKE = 3, MAX_NAMESAKES = 24 };

bool formatting_is_reopenable(const Machine *machine) {
    const Node *last = machine->formatting.count ? VECTOR_LAST(machine->formatting).node : NULL;
    return last && !(last->flags & NODE_OPEN);
}

Listed *formatting_find(const Machine *machine, Name name) {
    for (size_t i = machine->formatting.count; i-- && machine->formatting.items[i].node;)
        if (machine->formatting.items[i].node->name == name)
            return &machine->formatting.items[i];
    return NULL;
}

Listed *formatting_entry(const Machine *machine, const Node *node) {
    if (!(node->flags & NODE_LISTED))
        return NULL;
    Listed *entry = &VECTOR_LAST(machine->formatting);
    while (entry->node != node)
        entry--;
    return entry;
}

void formatting_remove(Machine *machine, Listed *entry) {
    entry->node->flags &= ~(uint32_t)NODE_LISTED;
    for (const Listed *last = &VECTOR_LAST(machine->formatting); entry < last; entry++)
        entry[0] = entry[1];
    machine->formatting.count--;
}

/* A sum, since the order of attributes does not matter. */
static uint64_t likeness_of(Listed *entry) {
    if (entry->likeness)
        return entry->likeness;
    uint64_t sum = 0;
    for (const Attribute *attribute = entry->node->attributes; attribute;
         attribute = attribute->next)
        sum += (hash_slice(attribute->value) | 1) * (2 * (uint64_t)attribute->name + 1);
    return entry->likeness = sum << 1 | 1;
}

/* The oldest namesake that the new entry crowds out, or NULL. */
static Listed *crowded_out(Machine *machine, Listed *new_entry) {
    Listed *oldest = NULL;
    Listed *oldest_alike = NULL;
    size_t namesakes = 0;
    size_t alike = 0;
    for (size_t i = machine->formatting.count; i-- && machine->formatting.items[i].node;) {
        Listed *entry = &machine->formatting.items[i];
        if (entry->node->name != new_entry->node->name)
            continue;
        oldest = entry;
        namesakes++;
        if (likeness_of(entry) == likeness_of(new_entry)) {
            oldest_alike = entry;
            alike++;
        }
    }
    if (alike >= MAX_ALIKE)
        return oldest_alike;
    if (namesakes < MAX_NAMESAKES)
        return NULL;
    if (page_find_at(machine->page, FINDING_CROWDED_FORMATTING, new_entry->node->offset))
        return oldest;
    page_spend(machine->page, namesakes, new_entry->node->offset, "unclosed formatting");
    return NULL;
}

VERB(do_list) {
    if (!turn->subject || turn->subject->flags & NODE_LISTED)
        return;
    Listed entry = {.node = turn->subject};
    Listed *oldest = crowded_out(machine, &entry);
    if (oldest)
        formatting_remove(machine, oldest);
    entry.node->flags |= NODE_LISTED;
    VECTOR_PUSH(machine->arena, machine->formatting, entry);
}

VERB(do_unlist) {
    const Node *node = turn->subject ? turn->subject : stack_top(&machine->stack)->node;
    Listed *entry = formatting_entry(machine, node);
    if (!entry)
        return;
    formatting_remove(machine, entry);
    if (node == stack_top(&machine->stack)->node)
        stack_pop(&machine->stack);
    else if (node->flags & NODE_OPEN)
        remove_frame(machine, node->mark);
}

VERB(do_fence) {
    VECTOR_PUSH(machine->arena, machine->formatting, (Listed){0});
}

VERB(do_unfence) {
    while (machine->formatting.count) {
        Node *node = machine->formatting.items[--machine->formatting.count].node;
        if (!node)
            return;
        node->flags &= ~(uint32_t)NODE_LISTED;
    }
}

void formatting_renew(Machine *machine, Listed *entry, uint32_t offset) {
    entry->node->flags &= ~(uint32_t)NODE_LISTED;
    entry->node = copy_element(machine, entry->node, offset, "reopened formatting");
    entry->node->flags |= NODE_LISTED;
}

VERB(do_reopen) {
    Listed *entries = machine->formatting.items;
    size_t first = machine->formatting.count;
    while (first && entries[first - 1].node && !(entries[first - 1].node->flags & NODE_OPEN))
        first--;
    for (size_t i = first; i < machine->formatting.count; i++) {
        formatting_renew(machine, &entries[i], turn->token->offset);
        open_element(machine, turn, entries[i].node, true);
    }
}
