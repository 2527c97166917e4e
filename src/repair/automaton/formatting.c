/* The standard's "list of active formatting elements". They are reopened after a block has closed
 * them: in <p><b>1<p>2, the 2 is bold too. */
#include "repair/automaton/verbs.h"

/* The standard allows three identical entries. The limit on entries of one name is ours. */
enum { MAX_IDENTICAL = 3, MAX_SAME_NAME = 24 };

bool formatting_is_reopenable(const Machine *machine) {
    const Node *last =
        machine->read.formatting.count ? VECTOR_LAST(machine->read.formatting).node : NULL;
    return last && !last->open_depth;
}

FormattingEntry *formatting_find(const Machine *machine, Name name) {
    for (size_t i = machine->read.formatting.count; i-- && machine->read.formatting.items[i].node;)
        if (machine->read.formatting.items[i].node->name == name)
            return &machine->read.formatting.items[i];
    return NULL;
}

FormattingEntry *formatting_entry(const Machine *machine, const Node *node) {
    if (!(node->flags & NODE_ACTIVE))
        return NULL;
    FormattingEntry *entry = &VECTOR_LAST(machine->read.formatting);
    while (entry->node != node)
        entry--;
    return entry;
}

void formatting_remove(Machine *machine, FormattingEntry *entry) {
    entry->node->flags &= (uint16_t)~NODE_ACTIVE;
    for (const FormattingEntry *last = &VECTOR_LAST(machine->read.formatting); entry < last;
         entry++)
        entry[0] = entry[1];
    machine->read.formatting.count--;
}

/* A sum, since the order of attributes does not matter. */
static uint64_t attribute_hash(FormattingEntry *entry) {
    if (entry->hash)
        return entry->hash;
    uint64_t sum = 0;
    for (const Attribute *attribute = entry->node->attributes; attribute;
         attribute = attribute->next)
        sum += (hash_slice(attribute->value) | 1) * (2 * (uint64_t)attribute->name + 1);
    return entry->hash = sum << 1 | 1;
}

/* The old entry that must go to make room for the new one, or NULL. */
static FormattingEntry *entry_to_evict(Machine *machine, FormattingEntry *new_entry) {
    FormattingEntry *oldest = NULL;
    FormattingEntry *oldest_identical = NULL;
    size_t same_name = 0;
    size_t identical = 0;
    for (size_t i = machine->read.formatting.count;
         i-- && machine->read.formatting.items[i].node;) {
        FormattingEntry *entry = &machine->read.formatting.items[i];
        if (entry->node->name != new_entry->node->name)
            continue;
        oldest = entry;
        same_name++;
        if (attribute_hash(entry) == attribute_hash(new_entry)) {
            oldest_identical = entry;
            identical++;
        }
    }
    if (identical >= MAX_IDENTICAL)
        return oldest_identical;
    if (same_name < MAX_SAME_NAME)
        return NULL;
    Token finding = {.kind = TOKEN_FINDING, .name = FINDING_CROWDED_FORMATTING};
    finding.offset = finding.end = new_entry->node->offset;
    if (machine_handle_finding(machine, &finding, SLICE("")))
        return oldest;
    page_spend(machine->page, same_name, new_entry->node->offset, "unclosed formatting");
    return NULL;
}

VERB(do_push_formatting) {
    if (!turn->subject || turn->subject->flags & NODE_ACTIVE)
        return;
    FormattingEntry entry = {.node = turn->subject};
    FormattingEntry *oldest = entry_to_evict(machine, &entry);
    if (oldest)
        formatting_remove(machine, oldest);
    entry.node->flags |= NODE_ACTIVE;
    VECTOR_PUSH(machine->arena, machine->read.formatting, entry);
}

VERB(do_pop_formatting) {
    const Node *node = turn->subject ? turn->subject : stack_top(&machine->stack)->node;
    FormattingEntry *entry = formatting_entry(machine, node);
    if (!entry)
        return;
    formatting_remove(machine, entry);
    if (node == stack_top(&machine->stack)->node)
        stack_pop(&machine->stack);
    else if (node->open_depth)
        remove_frame(machine, node->open_depth);
}

VERB(do_push_marker) {
    VECTOR_PUSH(machine->arena, machine->read.formatting, (FormattingEntry){0});
}

VERB(do_clear_to_marker) {
    while (machine->read.formatting.count) {
        Node *node = machine->read.formatting.items[--machine->read.formatting.count].node;
        if (!node)
            return;
        node->flags &= (uint16_t)~NODE_ACTIVE;
    }
}

void formatting_renew(Machine *machine, FormattingEntry *entry, uint32_t offset) {
    entry->node->flags &= (uint16_t)~NODE_ACTIVE;
    entry->node = copy_element(machine, entry->node, offset, "reopened formatting");
    entry->node->flags |= NODE_ACTIVE | NODE_NO_START_TAG;
}

VERB(do_reconstruct) {
    FormattingEntry *entries = machine->read.formatting.items;
    size_t first = machine->read.formatting.count;
    while (first && entries[first - 1].node && !entries[first - 1].node->open_depth)
        first--;
    for (size_t i = first; i < machine->read.formatting.count; i++) {
        formatting_renew(machine, &entries[i], turn->token->offset);
        open_element(machine, turn, entries[i].node, true);
    }
}
