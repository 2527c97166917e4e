/* Compares the selectors that match each element in the result with those that matched it in the
 * source. The result is matched as if every sheet were mended, to find the copies' extra matches
 * too. */
#include "look/css_rewrite/rewriter.h"

#include "base/bounds.h"

/* One rule's matches, in the source or in the result. */
typedef struct {
    const Match *at, *end;
} MatchRange;

#define NO_ORDER UINT32_MAX

static uint32_t next_order(MatchRange rest) {
    return rest.at && rest.at != rest.end ? rest.at->order : NO_ORDER;
}

static MatchRange take_rule(MatchRange *rest, uint32_t order) {
    MatchRange run = {rest->at, rest->at};
    while (run.end != rest->end && run.end->order == order)
        run.end++;
    rest->at = run.end;
    return run;
}

/* Whether the rule also matches in `others`, by this selector or one of the same specificity. */
static bool has_equivalent(Rewriter *rewriter, const Match *match, MatchRange others) {
    for (const Match *other = others.at; other != others.end && rewriter_spend(rewriter, 1);
         other++)
        if (other->selector == match->selector ||
            (other->result == MATCH_YES && match->result == MATCH_YES &&
             other->selector->specificity == match->selector->specificity))
            return true;
    return !rewriter->matcher.steps_left;
}

static bool still_selects(Rewriter *rewriter, const Match *match, const Node *element) {
    return match_selector(&rewriter->matcher, match->selector, element, NULL) ||
           !rewriter->matcher.steps_left;
}

static void restore_match(Rewriter *rewriter, Node *element, const Match *match, MatchRange now) {
    const AuthorRule *rule = assets_rule(rewriter->assets, match->order);
    bool needs_quirks = rule->sheet->file && rule->declarations.at != rule->css->block.at;
    bool misses = !has_equivalent(rewriter, match, now) ||
                  (rewriter->has_renamed_elements && !rule->has_mended_copy &&
                   !still_selects(rewriter, match, element));
    if (needs_quirks || misses) {
        Slice copy = rewrite_selector(rewriter, element, match);
        /* rewrite_selector() may have changed the element's class so that the selector matches
         * again. */
        if (needs_quirks || !still_selects(rewriter, match, element))
            add_copy(rewriter, match->order, copy);
    }
    Patch *patch = rule->sheet->file ? patch_of(rewriter, match->order) : NULL;
    if (patch)
        VECTOR_PUSH(rewriter->page->arena, patch->external_matches,
                    (ExternalMatch){element, *match, false});
}

static void compare_rule(Rewriter *rewriter, Node *element, MatchRange was, MatchRange now) {
    for (const Match *match = was.at; match != was.end; match++)
        restore_match(rewriter, element, match, now);
    /* As for "a:not(nav:hover a)", which matched at times and now always does. */
    if (was.at != was.end && now.at != now.end && was.at->selector == now.at->selector &&
        was.at->result != now.at->result)
        doubt_match(rewriter, element, was.at);
    for (const Match *match = now.at; match != now.end; match++)
        if (!has_equivalent(rewriter, match, was))
            cancel_extra_match(rewriter, element, match);
}

static void compare(Rewriter *rewriter, Node *element, const Matches *matches) {
    const SourceElement *source = source_of(element);
    MatchRange was = {0}, now = {0};
    if (source && source->match_count)
        was = (MatchRange){source->matches, source->matches + source->match_count};
    if (matches->count)
        now = (MatchRange){matches->items, matches->items + matches->count};
    for (;;) {
        uint32_t order = next_order(was) < next_order(now) ? next_order(was) : next_order(now);
        if (order == NO_ORDER)
            return;
        compare_rule(rewriter, element, take_rule(&was, order), take_rule(&now, order));
    }
}

/* Whether the element is the stand-in that a mended sheet expects. With --doctype auto, the page
 * may have another doctype than the one that the sheet was mended for. */
static bool is_usual_stand_in(const Rewriter *rewriter, const Node *element) {
    const Page *page = rewriter->page;
    return element->name != element->source_name &&
           page->grammar == rewriter->assets->sheet_target.grammar &&
           slice_equals(page->generated_css.prefix, USUAL_PREFIX) &&
           usual_stand_in(rewriter->assets->sheet_target, element->source_name) == element->name &&
           find_style(element->styles, names_text(&page->names, element->source_name));
}

/* The content of an iframe or the like was only text in the source, so no selector matched it. */
void compare_with_source(Rewriter *rewriter, Node *element, const KeyFilter *ancestors,
                         size_t depth, Matches *scratch) {
    Page *page = rewriter->page;
    if (element->name == NAME_head ||
        (!element->source_element && !(element->flags & NODE_IMPLIED)))
        return;
    if (element->source_element && !(element->flags & NODE_IMPLIED))
        element->source_element->result = element;
    if (element->name != element->source_name &&
        element->source_name < names_count(page->book->names))
        rewriter->has_renamed_elements = rewriter->was_renamed[element->source_name] = true;
    element->flags |= is_usual_stand_in(rewriter, element) ? NODE_STAND_IN : 0;
    rewriter->matcher.sees_old_names = true;
    KeyFilter keys =
        assets_match(rewriter->assets, &rewriter->matcher, element, ancestors, scratch);
    rewriter->matcher.sees_old_names = false;
    if (!rewriter->matcher.steps_left)
        return;
    for (size_t i = 0; source_of(element) && i < COUNT_OF(keys.words); i++)
        element->source_element->keys.words[i] |= keys.words[i];
    compare(rewriter, element, scratch);
    for (Node *child = element->first;
         child && depth < LIMIT_OUTPUT_DEPTH && !page_is(page, element->source_name, SET_FALLBACK);
         child = child->next)
        if (node_is_element(child))
            compare_with_source(rewriter, child, &keys, depth + 1, scratch);
}
