/* Compares what selects each element of the result with what selected it in the source. The result
 * is matched as if every sheet were mended, which shows where the copies would overreach too. */
#include "look/css_rewrite/follower.h"

#include "base/bounds.h"

/* One rule's matches, in the source or in the result. */
typedef struct {
    const Match *at, *end;
} Run;

#define NO_ORDER UINT32_MAX

static uint32_t next_order(Run rest) {
    return rest.at && rest.at != rest.end ? rest.at->order : NO_ORDER;
}

static Run take_run(Run *rest, uint32_t order) {
    Run run = {rest->at, rest->at};
    while (run.end != rest->end && run.end->order == order)
        run.end++;
    rest->at = run.end;
    return run;
}

/* Whether the rule applies on the other side too: by this selector, or by one that is as good. */
static bool is_met(Follower *follower, const Match *match, Run others) {
    for (const Match *other = others.at; other != others.end && follower_spend(follower, 1);
         other++)
        if (other->selector == match->selector ||
            (other->fit == FIT_YES && match->fit == FIT_YES &&
             other->selector->specificity == match->selector->specificity))
            return true;
    return !follower->matcher.steps_left;
}

static bool still_selects(Follower *follower, const Match *match, const Node *element) {
    return match_selector(&follower->matcher, match->selector, element, NULL) ||
           !follower->matcher.steps_left;
}

static void follow_match(Follower *follower, Node *element, const Match *match, Run now) {
    const AuthorRule *rule = assets_rule(follower->assets, match->order);
    bool needs_quirks = rule->sheet->file && rule->declarations.at != rule->css->block.at;
    bool misses = !is_met(follower, match, now) || (follower->has_recast && !rule->is_widened &&
                                                    !still_selects(follower, match, element));
    if (needs_quirks || misses) {
        Slice copy = translate(follower, element, match);
        /* To respell a class may have been all that it took. */
        if (needs_quirks || !still_selects(follower, match, element))
            add_copy(follower, match->order, copy);
    }
    if (rule->sheet->file)
        VECTOR_PUSH(follower->page->arena, follower->outside_uses,
                    (Use){.element = element, .match = *match});
}

static void compare_rule(Follower *follower, Node *element, Run was, Run now) {
    for (const Match *match = was.at; match != was.end; match++)
        follow_match(follower, element, match, now);
    for (const Match *match = now.at; match != now.end; match++)
        if (!is_met(follower, match, was))
            mend_overreach(follower, element, match);
}

static void compare(Follower *follower, Node *element, const Matches *matches) {
    const Origin *origin = origin_of(element);
    Run was = {0}, now = {0};
    if (origin && origin->match_count)
        was = (Run){origin->matches, origin->matches + origin->match_count};
    if (matches->count)
        now = (Run){matches->items, matches->items + matches->count};
    for (;;) {
        uint32_t order = next_order(was) < next_order(now) ? next_order(was) : next_order(now);
        if (order == NO_ORDER)
            return;
        compare_rule(follower, element, take_run(&was, order), take_run(&now, order));
    }
}

/* Whether it was recast just as a mended sheet expects. Under --doctype auto, the page may have
 * a looser doctype than the sheet was mended for. */
static bool is_followed(const Follower *follower, const Node *element) {
    const Page *page = follower->page;
    return element->name != element->source_name &&
           page->grammar == follower->assets->sheet_target.grammar &&
           slice_equals(page->generated_css.prefix, USUAL_PREFIX) &&
           usual_stand_in(follower->assets->sheet_target, element->source_name) == element->name &&
           find_style(element->styles, names_text(&page->names, element->source_name));
}

/* What a fallback held was not there to be selected, and has no origin. */
static void visit(Follower *follower, Node *element, KeyFilter ancestors, size_t depth,
                  Matches *scratch) {
    Page *page = follower->page;
    if (element->name == NAME_head || (!element->origin && !(element->flags & NODE_IMPLIED)))
        return;
    if (element->origin && !(element->flags & NODE_IMPLIED))
        element->origin->result = element;
    if (element->name != element->source_name && element->source_name < follower->name_count)
        follower->has_recast = follower->was_recast[element->source_name] = true;
    element->flags |= is_followed(follower, element) ? NODE_FOLLOWED : 0;
    follower->matcher.sees_old_names = true;
    ancestors = assets_match(follower->assets, &follower->matcher, element, ancestors, scratch);
    follower->matcher.sees_old_names = false;
    if (!follower->matcher.steps_left)
        return;
    compare(follower, element, scratch);
    for (Node *child = element->first;
         child && depth < LIMIT_OUTPUT_DEPTH && !page_is(page, element->source_name, SET_FALLBACK);
         child = child->next)
        if (node_is_element(child))
            visit(follower, child, ancestors, depth + 1, scratch);
}

void compare_with_source(Follower *follower, Node *html) {
    visit(follower, html, 0, 0, &(Matches){0});
}
