/* The list of formatting elements, which are reopened after a block has closed them. */
#include "repair/automaton/verbs.h"

/* The standard lists at most three that are exactly alike. */
enum { MAX_ALIKE = 3, MAX_NAMESAKES = 24 };

bool formatting_is_reopenable(const Machine *machine) {
    const Node *last =
        machine->read.formatting.count ? VECTOR_LAST(machine->read.formatting).node : NULL;
    return last && !last->open_depth;
}

Formatting *formatting_find(const Machine *machine, Name name) {
    for (size_t i = machine->read.formatting.count; i-- && machine->read.formatting.items[i].node;)
        if (machine->read.formatting.items[i].node->name == name)
            return &machine->read.formatting.items[i];
    return NULL;
}

Formatting *formatting_entry(const Machine *machine, const Node *node) {
    if (!(node->flags & NODE_ACTIVE))
        return NULL;
    Formatting *entry = &VECTOR_LAST(machine->read.formatting);
    while (entry->node != node)
        entry--;
    return entry;
}

void formatting_remove(Machine *machine, Formatting *entry) {
    entry->node->flags &= (uint16_t)~NODE_ACTIVE;
    for (const Formatting *last = &VECTOR_LAST(machine->read.formatting); entry < last; entry++)
        entry[0] = entry[1];
    machine->read.formatting.count--;
}

/* A sum, since the order of attributes does not matter. */
static uint64_t likeness_of(Formatting *entry) {
    if (entry->likeness)
        return entry->likeness;
    uint64_t sum = 0;
    for (const Attribute *attribute = entry->node->attributes; attribute;
         attribute = attribute->next)
        sum += (hash_slice(attribute->value) | 1) * (2 * (uint64_t)attribute->name + 1);
    return entry->likeness = sum << 1 | 1;
}

/* The oldest namesake that the new entry crowds out, or NULL. */
static Formatting *crowded_out(Machine *machine, Formatting *new_entry) {
    Formatting *oldest = NULL;
    Formatting *oldest_alike = NULL;
    size_t namesakes = 0;
    size_t alike = 0;
    for (size_t i = machine->read.formatting.count;
         i-- && machine->read.formatting.items[i].node;) {
        Formatting *entry = &machine->read.formatting.items[i];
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
    Token finding = {.kind = TOKEN_FINDING, .name = FINDING_CROWDED_FORMATTING};
    finding.offset = finding.end = new_entry->node->offset;
    if (machine_mends(machine, &finding, SLICE("")))
        return oldest;
    page_spend(machine->page, namesakes, new_entry->node->offset, "unclosed formatting");
    return NULL;
}

VERB(do_push_formatting) {
    if (!turn->subject || turn->subject->flags & NODE_ACTIVE)
        return;
    Formatting entry = {.node = turn->subject};
    Formatting *oldest = crowded_out(machine, &entry);
    if (oldest)
        formatting_remove(machine, oldest);
    entry.node->flags |= NODE_ACTIVE;
    VECTOR_PUSH(machine->arena, machine->read.formatting, entry);
}

VERB(do_pop_formatting) {
    const Node *node = turn->subject ? turn->subject : stack_top(&machine->stack)->node;
    Formatting *entry = formatting_entry(machine, node);
    if (!entry)
        return;
    formatting_remove(machine, entry);
    if (node == stack_top(&machine->stack)->node)
        stack_pop(&machine->stack);
    else if (node->open_depth)
        remove_frame(machine, node->open_depth);
}

VERB(do_push_marker) {
    VECTOR_PUSH(machine->arena, machine->read.formatting, (Formatting){0});
}

VERB(do_clear_to_marker) {
    while (machine->read.formatting.count) {
        Node *node = machine->read.formatting.items[--machine->read.formatting.count].node;
        if (!node)
            return;
        node->flags &= (uint16_t)~NODE_ACTIVE;
    }
}

void formatting_renew(Machine *machine, Formatting *entry, uint32_t offset) {
    entry->node->flags &= (uint16_t)~NODE_ACTIVE;
    entry->node = copy_element(machine, entry->node, offset, "reopened formatting");
    entry->node->flags |= NODE_ACTIVE | NODE_NO_START_TAG;
}

VERB(do_reconstruct) {
    Formatting *entries = machine->read.formatting.items;
    size_t first = machine->read.formatting.count;
    while (first && entries[first - 1].node && !entries[first - 1].node->open_depth)
        first--;
    for (size_t i = first; i < machine->read.formatting.count; i++) {
        formatting_renew(machine, &entries[i], turn->token->offset);
        open_element(machine, turn, entries[i].node, true);
    }
}
