/* The conditions that a rule can have after `if`. docs/rules.md explains each. */
#include "repair/automaton/verbs.h"

#include "repair/tree/anchors.h"

enum { MAX_SKIPPED = 16 }; /* How many siblings `before ... past` may skip. */

/* Looking at a frame is cheap, so this many count as one step of work. */
enum { FRAMES_PER_STEP = 16 };

/* `choices` is like "left|right|data-*", where a final star matches any ending. */
static bool matches_any(Slice value, Slice choices) {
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
    return attribute && (!condition->values.at || matches_any(attribute->value, condition->values));
}

static bool is_open(const Machine *machine, const Turn *turn, const Clause *condition) {
    uint32_t depth = stack_nearest(&machine->stack, &condition->open, turn->token->name);
    return depth &&
           (!condition->within.is_given ||
            depth >= stack_nearest(&machine->stack, &condition->within, turn->token->name));
}

/* The first visible sibling from `node` on that is in the set; or not in it, if `member` is
 * false. */
static const Node *find_sibling(const Node *node, const NameSet *set, bool member) {
    while (node && !(node_is_visible(node) && name_set_has(set, node->name) == member))
        node = node->next;
    return node;
}

static Node *upcoming(const Machine *machine) {
    return machine->conform.levels.count ? VECTOR_LAST(machine->conform.levels).next : NULL;
}

static bool is_ahead(const Machine *machine, unsigned query) {
    for (Node *node = upcoming(machine); node; node = node->next)
        if (node_holds(machine, node, query))
            return true;
    return false;
}

static bool is_before(const Machine *machine, const Clause *condition) {
    const Node *next = find_sibling(upcoming(machine), &ALL_NAMES, true);
    for (int skipped = 0; next && next->name == condition->name && skipped < MAX_SKIPPED; skipped++)
        next = find_sibling(next->next, &ALL_NAMES, true);
    return next && name_set_has(&condition->set, next->name);
}

static bool has_grandchildren(const Node *node) {
    for (const Node *child = node->first; child; child = child->next)
        if (child->first)
            return true;
    return false;
}

/* Whether the template leaves the value unchanged. The value of an element is its text. */
static bool is_unchanged_by(Machine *machine, const Turn *turn, const Template *template) {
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

static bool script_has(Machine *machine, const Turn *turn, const Template *patterns) {
    ScriptSearch *search = &machine->page->script_search;
    if (!search->find)
        return false;
    Slice rest = expand_for_turn(machine, turn, patterns);
    for (Slice pattern; (pattern = slice_next_word(&rest)).length;) {
        Citation match = search->find(search->context, pattern);
        if (match.words.at) {
            search->last_match = match;
            return true;
        }
    }
    return false;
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
        return has_content_at_edges(machine, node, condition->number);
    case IF_SPLITS:
        return has_text_beside(machine, node, condition->number);
    case IF_HOLDS:
        return node_holds(machine, node, condition->number);
    case IF_ONLY:
        return !find_sibling(node->first, &condition->set, false);
    case IF_LATE:
        return find_sibling(find_sibling(node->first, &condition->set, false), &condition->set,
                            true);
    default: /* IF_NESTED */
        return has_grandchildren(node);
    }
}

/* For an attribute that the DTD declares, this tests the value. For any other, it tests the
 * name. */
static bool is_legal(const Machine *machine, const Turn *turn) {
    const Names *names = &machine->page->names;
    if (!turn->attribute)
        return turn->token->node &&
               is_plain_name(local_name(names_text(names, turn->token->node->name)));
    const AttributeType *type = declared_attribute(machine, turn);
    return type ? grammar_allows_value(type, turn->value)
                : is_plain_name(names_text(names, turn->attribute->name));
}

/* Only the conform pass has a DTD, so in the read pass the conditions about it are false. */
static bool dtd_condition_holds(Machine *machine, const Turn *turn, const Clause *condition) {
    const Frame *top = stack_top(&machine->stack);
    Node *node = turn->token->node;
    bool has_dtd = machine->pass == PASS_CONFORM;
    switch (condition->word) {
    case IF_FITS:
        return has_dtd && content_fits(machine, top, condition->name);
    case IF_FITS_OUTSIDE:
        return has_dtd && stack_depth(&machine->stack) && node &&
               content_fits(machine, top - 1, node->name);
    case IF_INCOMPLETE:
        return has_dtd && !content_is_complete(top);
    case IF_LEGAL:
        return has_dtd && is_legal(machine, turn);
    case IF_CHOOSABLE:
        return turn->attribute && nearest_choice(machine, turn);
    case IF_DECLARED:
        if (turn->attribute)
            return declared_attribute(machine, turn);
        return has_dtd && node && grammar_element(machine->page->grammar, node->name);
    default:
        return node && node_condition_holds(machine, node, condition);
    }
}

bool condition_holds(Machine *machine, const Turn *turn, const Clause *condition) {
    const Stack *stack = &machine->stack;
    const Token *token = turn->token;
    switch (condition->word) {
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
        return matches_any(turn->value, condition->values);
    case IF_READABLE:
        machine->scratch.length = 0;
        return turn->value.at && condition->reader->read(&machine->scratch, turn->value);
    case IF_READS:
        return is_unchanged_by(machine, turn, condition->text);
    case IF_SCRIPT:
        return script_has(machine, turn, condition->text);
    case IF_INSIDE:
        return is_inside(machine, turn, condition->name);
    case IF_NAMED:
        return turn->attribute &&
               matches_any(names_text(&machine->page->names, turn->attribute->name),
                           condition->values);
    default:
        return dtd_condition_holds(machine, turn, condition);
    }
}
