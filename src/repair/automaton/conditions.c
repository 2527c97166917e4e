/* What a row can ask before it applies. */
#include "repair/automaton/verbs.h"

#include "repair/tree/anchors.h"

enum { MOST_PASSED = 16 }; /* By `before ... past`. */

/* Looking at a frame costs far less than the copy that the allowance counts. */
enum { FRAMES_PER_STEP = 16 };

/* A choice that ends in a star matches whatever starts with the rest of it. */
static bool is_among(Slice value, Slice choices) {
    while (choices.length) {
        Slice choice = slice_split(&choices, '|');
        if (choice.length && choice.at[choice.length - 1] == '*'
                ? slice_starts_folded(value, (Slice){choice.at, choice.length - 1})
                : slice_equals_folded(value, choice))
            return true;
    }
    return false;
}

static Attribute *attribute_named(const Turn *turn, Name name) {
    const Node *node = turn->token->node;
    return attribute_find(
        node && node_is_element(node) ? node->attributes : turn->token->attributes, name);
}

static bool has_attribute(const Turn *turn, const Clause *condition) {
    const Attribute *attribute = attribute_named(turn, condition->name);
    if (attribute && slice_is(condition->values, "$value"))
        return slice_equals(attribute->value, turn->value);
    return attribute && (!condition->values.at || is_among(attribute->value, condition->values));
}

static bool is_open(const Machine *machine, const Turn *turn, const Clause *condition) {
    uint32_t depth = stack_nearest(&machine->stack, &condition->open, turn->token->name);
    return depth &&
           (!condition->within.is_given ||
            depth >= stack_nearest(&machine->stack, &condition->within, turn->token->name));
}

/* The first sibling from `node` on that shows, and that is or is not in the set. */
static const Node *seek(const Node *node, const NameSet *set, bool member) {
    while (node && !(node_shows(node) && name_set_has(set, node->name) == member))
        node = node->next;
    return node;
}

static Node *upcoming(const Machine *machine) {
    return machine->conform.levels.count ? VECTOR_LAST(machine->conform.levels).next : NULL;
}

static bool is_ahead(const Machine *machine, unsigned watch) {
    for (Node *node = upcoming(machine); node; node = node->next)
        if (node_holds(machine, node, watch))
            return true;
    return false;
}

static bool is_before(const Machine *machine, const Clause *condition) {
    const Node *next = seek(upcoming(machine), &ALL_NAMES, true);
    for (int passed = 0; next && next->name == condition->name && passed < MOST_PASSED; passed++)
        next = seek(next->next, &ALL_NAMES, true);
    return next && name_set_has(&condition->set, next->name);
}

static bool has_grandchildren(const Node *node) {
    for (const Node *child = node->first; child; child = child->next)
        if (child->first)
            return true;
    return false;
}

/* For an element, it is its own text that is read. */
static bool reads_alike(Machine *machine, const Turn *turn, const Template *template) {
    const Token *token = turn->token;
    Slice value = token->kind == TOKEN_START && token->node ? node_text(machine->arena, token->node)
                                                            : turn->value;
    machine->scratch.length = 0;
    return value.at &&
           template_expand(&machine->scratch, template,
                           names_text(&machine->page->names,
                                      turn->attribute ? turn->attribute->name : NAME_NONE),
                           value, NULL) &&
           slice_equals(buffer_text(&machine->scratch), value);
}

static bool is_inside(Machine *machine, const Turn *turn, Name attribute) {
    const Frame *frames = machine->stack.frames.items;
    for (uint32_t depth = stack_depth(&machine->stack); depth; depth--) {
        if (node_value(frames[depth].node, attribute).at)
            return true;
        page_spend(machine->page, depth % FRAMES_PER_STEP == 0, turn->token->offset,
                   "looking for an attribute");
    }
    return false;
}

static bool node_condition_holds(Machine *machine, Node *node, const Clause *condition) {
    switch (condition->word) {
    case IF_WAS:
        return name_set_has(&condition->set, node->source_name);
    case IF_NOW:
        return name_set_has(&condition->set, node->name);
    case IF_FOREIGN:
        return node->flags & NODE_FOREIGN;
    case IF_CUSTOM: {
        Slice name = names_text(&machine->page->names, node->name);
        return slice_find(name, SLICE("-")) && is_plain_name(name);
    }
    case IF_WORDED:
        return first_text(machine, node);
    case IF_TAGLESS:
        return node->flags & NODE_NO_START_TAG;
    case IF_FRINGED:
        return is_fringed(machine, node, condition->number);
    case IF_SPLITS:
        return has_text_beside(machine, node, condition->number);
    case IF_HOLDS:
        return node_holds(machine, node, condition->number);
    case IF_ONLY:
        return !seek(node->first, &condition->set, false);
    case IF_LATE:
        return seek(seek(node->first, &condition->set, false), &condition->set, true);
    default: /* IF_NESTED */
        return has_grandchildren(node);
    }
}

static bool attribute_condition_holds(Machine *machine, const Turn *turn, const Clause *condition) {
    const AttributeType *type = declared_attribute(machine, turn);
    switch (condition->word) {
    case IF_NAMED:
        return is_among(names_text(&machine->page->names, turn->attribute->name),
                        condition->values);
    case IF_LEGAL:
        return type ? grammar_allows_value(type, turn->value)
                    : is_plain_name(names_text(&machine->page->names, turn->attribute->name));
    case IF_CHOOSABLE:
        return nearest_choice(machine, turn);
    default: /* IF_DECLARED */
        return type;
    }
}

static bool grammar_condition_holds(Machine *machine, const Turn *turn, const Clause *condition) {
    const Frame *top = stack_top(&machine->stack);
    const Token *token = turn->token;
    switch (condition->word) {
    case IF_FITS:
        return content_fits(machine, top, condition->name);
    case IF_FITS_OUTSIDE:
        return stack_depth(&machine->stack) && token->node &&
               content_fits(machine, top - 1, token->node->name);
    case IF_INCOMPLETE:
        return !content_is_complete(top);
    case IF_LEGAL:
        return token->node &&
               is_plain_name(local_name(names_text(&machine->page->names, token->node->name)));
    default: /* IF_DECLARED */
        return token->node && grammar_element(machine->page->grammar, token->node->name);
    }
}

bool condition_holds(Machine *machine, const Turn *turn, const Clause *condition) {
    const Stack *stack = &machine->stack;
    const Token *token = turn->token;
    switch ((Condition)condition->word) {
    case IF_AT:
        return stack_depth(stack) &&
               stack_nearest(stack, &condition->open, token->name) == stack_depth(stack);
    case IF_OPEN:
        return is_open(machine, turn, condition);
    case IF_OPEN_FOREIGN:
        return token->kind == TOKEN_END && foreign_depth(machine, token);
    case IF_DEEPER:
        return stack_depth(stack) > condition->number;
    case IF_IMPLIED:
        return stack_top(stack)->implied;
    case IF_PAGE: /* The loader has moved these into the table. */
        return true;
    case IF_HAS:
        return has_attribute(turn, condition);
    case IF_SELF_CLOSING:
        return token->self_closing;
    case IF_SPACED:
        return token->kind == TOKEN_TEXT && is_space(token->text.at[0]);
    case IF_ACTIVE:
        return formatting_find(machine, token->name);
    case IF_ACTIVE_LAST:
        return machine->read.formatting.count &&
               VECTOR_LAST(machine->read.formatting).node == stack_top(stack)->node;
    case IF_REOPENABLE:
        return formatting_is_reopenable(machine);
    case IF_OWNER:
        return machine->read.form_owner;
    case IF_AHEAD:
        return is_ahead(machine, condition->number);
    case IF_BEFORE:
        return is_before(machine, condition);
    case IF_VALUE:
        return is_among(turn->value, condition->values);
    case IF_READABLE:
        machine->scratch.length = 0;
        return turn->value.at && condition->reader->read(&machine->scratch, turn->value);
    case IF_WAS:
    case IF_NOW:
    case IF_FOREIGN:
    case IF_CUSTOM:
    case IF_WORDED:
    case IF_TAGLESS:
    case IF_FRINGED:
    case IF_SPLITS:
    case IF_HOLDS:
    case IF_ONLY:
    case IF_LATE:
    case IF_NESTED:
        return token->node && node_condition_holds(machine, token->node, condition);
    case IF_READS:
        return reads_alike(machine, turn, condition->text);
    case IF_INSIDE:
        return is_inside(machine, turn, condition->name);
    case IF_NAMED:
    case IF_CHOOSABLE:
        return turn->attribute && attribute_condition_holds(machine, turn, condition);
    case IF_DECLARED:
    case IF_LEGAL:
        if (turn->attribute)
            return attribute_condition_holds(machine, turn, condition);
        break;
    case IF_FITS:
    case IF_FITS_OUTSIDE:
    case IF_INCOMPLETE:
        break;
    }
    return machine->pass == PASS_CONFORM && grammar_condition_holds(machine, turn, condition);
}
