/* A selector that selects what it did not: an element that was added or recast, or its content. */
#include "look/css_rewrite/follower.h"

#include "formats/css/scan.h"

#include <stdlib.h>

static bool makes_empty_box_show(Families family) {
    Slice properties = SLICE("display float height margin padding border content");
    while (properties.length)
        if (css_families(slice_next_word(&properties)) & family)
            return true;
    return false;
}

/* What selected the element in the source, for the same pseudo-element, the weakest first. */
static Matches source_matches(Follower *follower, const Node *element, const Selector *like) {
    const Origin *origin = origin_of(element);
    Slice pseudo = selector_pseudo_element(like);
    Matches matches = {0};
    for (size_t i = 0; origin && i < origin->match_count && follower_spend(follower, 1); i++) {
        const Match *match = &origin->matches[i];
        if (pseudo.length ? slice_equals(pseudo, selector_pseudo_element(match->selector))
                          : match->fit == FIT_YES)
            VECTOR_PUSH(follower->page->arena, matches, *match);
    }
    if (matches.count > 1)
        qsort(matches.items, matches.count, sizeof(Match), compare_matches);
    return matches;
}

/* Whether it is what a plain div or span has anyway, as in a reset. */
static bool is_neutral(const CssDeclaration *declaration, const Node *element) {
    if (slice_ends_folded(declaration->name, SLICE("box-sizing")))
        return element->flags & NODE_IMPLIED;
    if (slice_equals_folded(declaration->name, SLICE("font-size")))
        return css_is_one_of(declaration->value, "100% 1em inherit");
    return css_is_one_of(declaration->value,
                         "0 0px none inherit baseline transparent auto static") &&
           !css_is_one_of(declaration->name,
                          "display line-height list-style list-style-type height width color");
}

static Slice value_in(Slice declarations, Slice property) {
    Slice value = {0};
    for (CssDeclaration it; css_next_declaration(&declarations, &it);)
        value = slice_equals_folded(it.name, property) ? it.value : value;
    return value;
}

static bool is_ours(Follower *follower, const Node *element, Families family) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (follower_spend(follower, 1 + use->style->css.length) && use->style->css.length &&
            css_read_own_settings(follower->page->arena, use->style->css)->families & family)
            return true;
    return false;
}

/* Whether it surely applies wherever the other does. */
static bool applies_with(const AuthorRule *rule, const AuthorRule *other) {
    return !(rule->sheet == other->sheet ? rule->css->is_conditional : rule->is_conditional);
}

static bool would_show(Follower *follower, const Overreach *overreach,
                       const CssDeclaration *declaration) {
    const Node *element = overreach->element;
    const Matches *before = &overreach->before;
    Families family = css_families(declaration->name);
    if (element->flags & NODE_IMPLIED && !element->first && !makes_empty_box_show(family))
        return false;
    for (size_t i = before->count; i-- && follower_spend(follower, 1);) {
        const AuthorRule *rule = assets_rule(follower->assets, before->items[i].order);
        if (!(rule->settings->families & family))
            continue;
        follower_spend(follower, rule->declarations.length / 4);
        Slice value = applies_with(rule, overreach->rule)
                          ? value_in(rule->declarations, declaration->name)
                          : (Slice){0};
        bool is_stronger =
            compare_matches(&before->items[i], overreach->match) > 0 && !declaration->important;
        if (!is_stronger)
            return !value.at || !slice_equals(value, declaration->value);
        if (value.at)
            return false;
    }
    return !is_neutral(declaration, element) || is_ours(follower, element, family);
}

static void gather_reverts(Follower *follower, Overreach *overreach, Slice declarations) {
    for (CssDeclaration it;
         follower->matcher.steps_left && css_next_declaration(&declarations, &it);) {
        if (it.name.length == 0 || !would_show(follower, overreach, &it))
            continue;
        buffer_format(&overreach->reverts, " %.*s: revert%s;", SLICE_ARGS(it.name),
                      it.important ? " !important" : "");
        overreach->families |= css_families(it.name);
        overreach->is_important |= it.important;
    }
}

/* A pseudo-element shows nothing without content. What a sheet does to every element on paper, it
 * may do to a wrapper too. */
static bool is_idle(const AuthorRule *rule, const Match *match, const Node *element,
                    const Matches *before) {
    Slice pseudo = selector_pseudo_element(match->selector);
    if (pseudo.length && !slice_find_folded(pseudo, SLICE("first-")))
        return before->count == 0 && !value_in(rule->declarations, SLICE("content")).at;
    return element->flags & NODE_IMPLIED && match->selector->specificity == 0 && rule->css->group &&
           slice_find_folded(rule->css->group->prelude, SLICE("print"));
}

void mend_overreach(Follower *follower, Node *element, const Match *match) {
    Page *page = follower->page;
    const AuthorRule *rule = assets_rule(follower->assets, match->order);
    if (!may_have_class(page, element) || !spend_on_classes(follower, element) ||
        !follower_spend(follower, match->selector->text.length))
        return;
    Overreach overreach = {.element = element,
                           .match = match,
                           .rule = rule,
                           .before = source_matches(follower, element, match->selector),
                           .reverts = {.arena = page->arena}};
    follower_spend(follower, rule->declarations.length);
    if (!is_idle(rule, match, element, &overreach.before))
        gather_reverts(follower, &overreach, rule->declarations);
    if (!overreach.families || !page_find(page, FINDING_SELECTOR_OVERREACHES, element))
        return;
    if (!rule->sheet->file && match_selector(&follower->matcher, match->selector, element, NULL))
        narrow(follower, element, match);
    else if (overreach.is_important && (overreach.before.count || element->styles))
        report_unfollowed(follower, element, match);
    else
        undo(follower, &overreach);
}
