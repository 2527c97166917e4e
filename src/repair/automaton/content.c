/* Decides what counts as content. Dropping content is reported as a loss, whatever the rule
 * says. */
#include "repair/automaton/verbs.h"

/* A URL, an anchor, or a field's name. */
static bool is_content(const Attribute *attribute) {
    Name name = attribute->name;
    return attribute->value.length && (name == NAME_href || name == NAME_src || name == NAME_data ||
                                       name == NAME_action || name == NAME_id || name == NAME_name);
}

static bool any_is_content(const Attribute *attribute) {
    while (attribute && !is_content(attribute))
        attribute = attribute->next;
    return attribute;
}

bool has_content(const Node *root) {
    for (const Node *node = root; node; node = node_following(node, root))
        if (node_is_element(node) ? any_is_content(node->attributes)
                                  : node->name == NAME_TEXT && !(node->flags & NODE_BLANK))
            return true;
    return false;
}

/* Whether the attribute was valid. One with a #FIXED value does not count: the DTD implies it. */
static bool could_have_stayed(Machine *machine, const Turn *turn) {
    return turn->value.length && transition_exists(machine, turn) &&
           !declared_attribute(machine, turn)->fixed.at;
}

bool drops_content(Machine *machine, const Turn *turn) {
    const Token *token = turn->token;
    bool is_excused = rule_says(turn->rule, VERB_UNSEEN);
    if (token->kind == TOKEN_ATTRIBUTE)
        return !is_excused && (is_content(turn->attribute) || could_have_stayed(machine, turn));
    if (is_excused && rule_says(turn->rule, VERB_do_comment))
        return false;
    if (token->kind == TOKEN_TEXT)
        return true;
    if (!token->node || rule_says(turn->rule, VERB_do_unwrap))
        return !is_excused &&
               any_is_content(token->node ? token->node->attributes : token->attributes);
    const ElementType *type = grammar_element(machine->page->grammar, token->node->name);
    return has_content(token->node) || (type && type->content == CONTENT_EMPTY);
}
