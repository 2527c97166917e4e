#include "look/assets/match.h"

#include "formats/css/scan.h"

/* How long comparisons and recorded matches count against the limit on steps. */
enum { BYTES_PER_STEP = 16, STEPS_PER_MATCH = 8 };

bool matcher_spend(Matcher *matcher, size_t steps) {
    matcher->steps_left -= steps < matcher->steps_left ? steps : matcher->steps_left;
    return matcher->steps_left != 0;
}

static const Node *sibling(Matcher *matcher, const Node *node, bool forward) {
    do
        node = forward ? node->next : node_previous(node);
    while (node && !node_is_element(node) && matcher_spend(matcher, 1));
    return node && node_is_element(node) && matcher_spend(matcher, 1) ? node : NULL;
}

/* ---- One part ---- */

static bool has_type(const Matcher *matcher, Name name, Slice type) {
    Slice text = names_text(matcher->names, name);
    return text.length >= type.length &&
           slice_equals_folded(text.length == type.length ? text : local_name(text), type);
}

static bool passes(const AttributeTest *test, Slice value) {
    Slice wanted = test->value;
    Slice start = {value.at, wanted.length < value.length ? wanted.length : value.length};
    Slice end = slice_from(value, value.length - start.length);
    bool (*equals)(Slice, Slice) = test->ignores_case ? slice_equals_folded : slice_equals;
    switch (test->sign) {
    case '=':
        return equals(value, wanted);
    case '~':
        return slice_has_word(value, wanted, test->ignores_case);
    case '|':
        return equals(start, wanted) && (start.length == value.length || *slice_end(start) == '-');
    case '^':
    case '$':
        return wanted.length && equals(test->sign == '^' ? start : end, wanted);
    case '*':
        return wanted.length &&
               (test->ignores_case ? slice_find_folded : slice_find)(value, wanted);
    default:
        return true;
    }
}

/* HTML ignores case in the values of some attributes, such as `align`. */
static bool has_attribute(Matcher *matcher, const SelectorPart *part, const Node *element) {
    for (const Attribute *it = element->attributes; it && matcher_spend(matcher, 1);
         it = it->next) {
        if (!slice_equals_folded(names_text(matcher->names, it->name), part->name))
            continue;
        AttributeTest test = part->test;
        test.ignores_case |=
            css_is_one_of(part->name, "align dir lang media method rel target type valign");
        size_t rounds = test.sign == '*' ? test.value.length : 1;
        return matcher_spend(matcher, rounds * it->value.length / BYTES_PER_STEP) &&
               passes(&test, it->value);
    }
    return false;
}

/* Like node_value(), but it counts the steps. */
static Slice value_of(Matcher *matcher, const Node *element, Name name) {
    const Attribute *it = element->attributes;
    while (it && it->name != name && matcher_spend(matcher, 1))
        it = it->next;
    return it && matcher_spend(matcher, it->value.length / BYTES_PER_STEP) ? it->value : (Slice){0};
}

/* The child whose position among its siblings was counted last. */
typedef struct {
    const Node *element;
    int position;
} Counted;

static const Node *counted_sibling(Matcher *matcher, const Node *element, Nth nth, bool forward) {
    Name name = element->name;
    do
        element = sibling(matcher, element, forward);
    while (element && nth.of_type && element->name != name);
    return element;
}

/* For a selector such as :nth-child(3), counting can stop after the third. */
static int count_position(Matcher *matcher, const Node *element, Nth nth) {
    int position = 1;
    while ((nth.step > 0 || position <= nth.offset) &&
           (element = counted_sibling(matcher, element, nth, nth.from_end)))
        position++;
    return position;
}

/* Counts on from the cached sibling, so that a long list does not take quadratic time. */
static int position_of(Matcher *matcher, const Node *element, Nth nth) {
    if (nth.step <= 0)
        return count_position(matcher, element, nth);
    Map *cache = &matcher->counted[nth.from_end][nth.of_type];
    Counted *last = map_get(cache, POINTER_KEY(element->parent));
    if (!last)
        map_put(matcher->arena, cache, POINTER_KEY(element->parent),
                last = ARENA_NEW(matcher->arena, Counted));
    if (last->element == element)
        return last->position;
    const Node *node = counted_sibling(matcher, element, nth, false);
    int distance = 1;
    for (; node && node != last->element; distance++)
        node = counted_sibling(matcher, node, nth, false);
    int position = node ? last->position + (nth.from_end ? -distance : distance)
                        : count_position(matcher, element, nth);
    *last = (Counted){element, position};
    return position;
}

static bool is_nth(Matcher *matcher, const Node *element, Nth nth) {
    int distance = position_of(matcher, element, nth) - nth.offset;
    return nth.step ? distance % nth.step == 0 && distance / nth.step >= 0 : distance == 0;
}

static bool is_empty(Matcher *matcher, const Node *element) {
    const Node *child = element->first;
    while (child && child->name == NAME_COMMENT && matcher_spend(matcher, 1))
        child = child->next;
    return !child;
}

/* When we rename <nav> to <div>, we copy the CSS rules for `nav` so that they match the div. We do
 * not do that for a name inside :is() or :not(), so there the old name does not match. */
static MatchResult match_any(Matcher *matcher, const SelectorPart *part, const Node *element) {
    const Selectors *selectors = part->arguments;
    bool saw_old_names = matcher->sees_old_names;
    matcher->sees_old_names &= part->kind == PART_PARENT;
    MatchResult best = MATCH_NO;
    for (size_t i = 0; i < selectors->count && best != MATCH_YES && matcher->steps_left; i++) {
        MatchResult result = match_selector(matcher, &selectors->items[i], element, NULL);
        best = result > best ? result : best;
    }
    matcher->sees_old_names = saw_old_names;
    return best;
}

static bool holds(Matcher *matcher, const SelectorPart *part, const Node *element) {
    switch (part->kind) {
    case PART_TYPE:
        return has_type(matcher, element->name, part->name) ||
               (matcher->sees_old_names && element->flags & NODE_STAND_IN &&
                has_type(matcher, element->source_name, part->name));
    case PART_CLASS:
        return slice_has_word(value_of(matcher, element, NAME_class), part->name,
                              matcher->ignores_case);
    case PART_ID:
        return (matcher->ignores_case ? slice_equals_folded : slice_equals)(
            value_of(matcher, element, NAME_id), part->name);
    case PART_ATTRIBUTE:
        return has_attribute(matcher, part, element);
    case PART_LINK:
        return element->name == NAME_a && value_of(matcher, element, NAME_href).at;
    case PART_ROOT:
        return !element->parent || !node_is_element(element->parent);
    case PART_EMPTY:
        return is_empty(matcher, element);
    case PART_NTH:
        return is_nth(matcher, element, part->nth);
    case PART_ONLY:
        return is_nth(matcher, element, part->nth) &&
               is_nth(matcher, element, (Nth){0, 1, true, part->nth.of_type});
    default:
        return true;
    }
}

MatchResult match_part(Matcher *matcher, const SelectorPart *part, const Node *element) {
    switch (part->kind) {
    case PART_STATE:
    case PART_UNKNOWN:
    case PART_PSEUDO_ELEMENT:
        return MATCH_MAYBE;
    case PART_IS:
    case PART_PARENT:
        return match_any(matcher, part, element);
    case PART_NOT:
        return MATCH_YES - match_any(matcher, part, element);
    default:
        return holds(matcher, part, element) ? MATCH_YES : MATCH_NO;
    }
}

/* ---- A whole selector ---- */

static const Node *step_back(Matcher *matcher, PartKind combinator, const Node *element) {
    if (combinator >= PART_NEXT_SIBLING)
        return sibling(matcher, element, false);
    return element->parent && node_is_element(element->parent) ? element->parent : NULL;
}

static bool goes_one_step(PartKind combinator) {
    return combinator == PART_CHILD || combinator == PART_NEXT_SIBLING;
}

bool match_combinator(Matcher *matcher, PartKind kind, const Node *first, const Node *second) {
    do
        second = step_back(matcher, kind, second);
    while (second && second != first && !goes_one_step(kind) && matcher_spend(matcher, 1));
    return second == first;
}

typedef struct {
    Matcher *matcher;
    const SelectorPart *parts;
    const Node **matched;
    bool
        cannot_match; /* No ancestor was left to try, so starting further up cannot match either. */
} Attempt;

/* Matches the parts before `end` from right to left, starting at this element. */
static MatchResult try_parts(Attempt *attempt, size_t end, const Node *element) {
    MatchResult result = matcher_spend(attempt->matcher, 1) ? MATCH_YES : MATCH_NO;
    for (; result && end && !part_is_combinator(&attempt->parts[end - 1]); end--) {
        matcher_spend(attempt->matcher, attempt->parts[end - 1].text.length / BYTES_PER_STEP);
        MatchResult part = match_part(attempt->matcher, &attempt->parts[end - 1], element);
        if (attempt->matcher->guess)
            part =
                attempt->matcher->guess(attempt->matcher, &attempt->parts[end - 1], element, part);
        result = part < result ? part : result;
        if (attempt->matched)
            attempt->matched[end - 1] = element;
    }
    if (!result || end == 0)
        return result;
    PartKind combinator = attempt->parts[end - 1].kind;
    while ((element = step_back(attempt->matcher, combinator, element))) {
        MatchResult rest = try_parts(attempt, end - 1, element);
        if (rest || attempt->cannot_match || goes_one_step(combinator) ||
            !attempt->matcher->steps_left)
            return rest < result ? rest : result;
    }
    attempt->cannot_match = combinator <= PART_CHILD;
    return MATCH_NO;
}

MatchResult match_selector(Matcher *matcher, const Selector *selector, const Node *element,
                           const Node **matched) {
    return try_parts(&(Attempt){matcher, selector->parts, matched, false}, selector->part_count,
                     element);
}

/* ---- A sheet ---- */

static SelectorKey add_key(Matcher *matcher, PartKind kind, Slice name) {
    VECTOR_PUSH(matcher->arena, matcher->keys, css_key(kind, name));
    return VECTOR_LAST(matcher->keys);
}

void matcher_enter(Matcher *matcher, const Node *element, KeyFilter *filter) {
    const Names *names = matcher->names;
    matcher->keys.count = 0;
    VECTOR_PUSH(matcher->arena, matcher->keys, KEY_OF_ANY);
    filter_add(filter, add_key(matcher, PART_TYPE, local_name(names_text(names, element->name))));
    if (element->flags & NODE_STAND_IN)
        filter_add(filter, add_key(matcher, PART_TYPE, names_text(names, element->source_name)));
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        add_key(matcher, PART_ATTRIBUTE, names_text(names, attribute->name));
        if (attribute->name == NAME_id)
            filter_add(filter, add_key(matcher, PART_ID, attribute->value));
        for (Slice rest = attribute->value; attribute->name == NAME_class && rest.length;)
            filter_add(filter, add_key(matcher, PART_CLASS, slice_next_word(&rest)));
    }
}

static bool may_have_ancestors(const IndexEntry *entry, const KeyFilter *ancestors) {
    for (size_t i = 0; i < ANCESTOR_KEYS && entry->ancestors[i] != KEY_OF_ANY; i++)
        if (!filter_may_have(ancestors, entry->ancestors[i]))
            return false;
    return true;
}

void match_sheet(Matcher *matcher, const StyleSheet *sheet, uint32_t first_order,
                 const Node *element, const KeyFilter *ancestors, Matches *matches) {
    for (size_t i = 0; i < matcher->keys.count && matcher_spend(matcher, 1); i++) {
        SelectorKey key = matcher->keys.items[i];
        for (const IndexEntry *it = sheet_candidates(sheet, key); it && matcher_spend(matcher, 1);
             it = it->next) {
            MatchResult result = it->key != key || !may_have_ancestors(it, ancestors)
                                     ? MATCH_NO
                                     : match_selector(matcher, it->selector, element, NULL);
            if (result && matcher_spend(matcher, STEPS_PER_MATCH))
                VECTOR_PUSH(matcher->arena, *matches,
                            (Match){it->selector, first_order + it->rule, result});
        }
    }
}
