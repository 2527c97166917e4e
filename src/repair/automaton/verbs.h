/* What the parts of the automaton share: a function for each verb, and their helpers. */
#ifndef AUTOMATON_VERBS_H
#define AUTOMATON_VERBS_H

#include "repair/automaton/machine.h"

/* Each verb of repair/rules/vocabulary.h is a function named after it. */
#define AS_DECLARATION(function, word, operands, needs) \
    void function(Machine *machine, Turn *turn, const Clause *clause);
VERBS(AS_DECLARATION)
#undef AS_DECLARATION

/* Verbs have one signature, and most need only a part of it. */
#define VERB(function)                                                                          \
    void function(__attribute__((unused)) Machine *machine, __attribute__((unused)) Turn *turn, \
                  __attribute__((unused)) const Clause *clause)

/* machine.c */
void record_event(Machine *machine, const Turn *turn, const EventType *event_type);

/* content.c: whether the row loses content by leaving its token out of the result. */
bool drops_content(Machine *machine, const Turn *turn);
/* Whether the node is or contains text, a URL, an anchor or a form field. */
bool has_content(const Node *root);

/* conditions.c */
bool condition_holds(Machine *machine, const Turn *turn, const Clause *condition);

/* transitions.c: the ordinary transitions of a DTD. */
bool content_fits(const Machine *machine, const Frame *frame, Name name);
bool content_is_complete(const Frame *frame);
bool transition_exists(Machine *machine, const Turn *turn);
void transition_take(Machine *machine, Turn *turn);

/* Appends the element as a `type`, checks its attributes against the DTD, and opens it. */
void open_declared(Machine *machine, Node *element, const ElementType *type, bool implied);

/* building.c */
Node *node_for_token(Machine *machine, const Token *token);
void insert_node(Machine *machine, const Turn *turn, Node *node, uint32_t parent_depth);
void open_element(Machine *machine, const Turn *turn, Node *element, bool implied);
void remove_frame(Machine *machine, uint32_t depth);

/* Like node_clone(), but counts against the page's limit on work. */
Node *copy_element(Machine *machine, const Node *element, uint32_t offset, const char *what);

/* formatting.c */
bool formatting_is_reopenable(const Machine *machine);

/* The place of the last active element of that name since the last marker, or NULL. */
FormattingEntry *formatting_find(const Machine *machine, Name name);
FormattingEntry *formatting_entry(const Machine *machine, const Node *node);
void formatting_remove(Machine *machine, FormattingEntry *entry);

/* Gives the entry a copy of its element. */
void formatting_renew(Machine *machine, FormattingEntry *entry, uint32_t offset);

/* foreign.c: the depth of the foreign element that an end tag closes, or 0. */
uint32_t foreign_depth(Machine *machine, const Token *token);

/* conform.c */
/* Puts the nodes, which are linked by `next`, at the front of the input. The end tag of `owner`
 * follows them, unless that is NULL. */
void input_push(Machine *machine, Node *nodes, Node *owner);

/* Takes the children off a node, still linked by `next`. */
Node *take_children(Node *node);

/* bisect.c: whether anything visible comes before the query's first match, or after its last. */
bool has_content_at_edges(Machine *machine, Node *element, unsigned query);
/* Whether the first text is outside the matches, and text or an image follows the first match. */
bool has_text_beside(Machine *machine, Node *element, unsigned query);

/* The first visible text in the element, or NULL. */
Node *first_text(Machine *machine, const Node *element);

/* descendants.c: `query` is an index in Table.queries. */
bool node_holds(const Machine *machine, Node *node, unsigned query);
bool node_is_or_holds(const Machine *machine, Node *node, unsigned query);

/* Call this when the children of an element have changed. */
static inline void invalidate_holds(Node *element) {
    element->flags &= (uint16_t)~NODE_HOLDS_CACHED;
}

static inline bool node_matches(const Machine *machine, const Node *node, unsigned query) {
    return table_info(machine->table, node->name)->wanted >> query & 1;
}

/* attributes.c */
void conform_attributes(Machine *machine, Node *element, const ElementType *type);
const AttributeType *declared_attribute(const Machine *machine, const Turn *turn);
const Slice *nearest_choice(const Machine *machine, const Turn *turn);
void set_value(Turn *turn, Slice value);

/* identifiers.c */
bool identifier_is_free(const Machine *machine, const Attribute *attribute);
void identifier_record(Machine *machine, const Turn *turn, const AttributeType *type);
void identifiers_resolve(Machine *machine);

/* styling.c */
void recast(Machine *machine, Node *element, Name name);
/* The template's text for this turn, until the next use of machine->scratch. */
Slice expand_for_turn(Machine *machine, const Turn *turn, const Template *template);

#endif
