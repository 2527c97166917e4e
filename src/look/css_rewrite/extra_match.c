/* Handles a selector that matches more than it did: "div" also matches the div that we put around
 * loose text, or that stands in for a nav. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/scan.h"

#include <stdlib.h>

static bool makes_empty_box_show(PropertyFamilies family) {
    Slice properties = SLICE("display float height margin padding border content");
    while (properties.length)
        if (css_families(slice_next_word(&properties)) & family)
            return true;
    return false;
}

/* The element's matches in the source that have the same pseudo-element, with the winning one last.
 */
static Matches source_matches(Rewriter *rewriter, const Node *element, const Selector *like) {
    const SourceElement *source = source_of(element);
    Slice pseudo = selector_pseudo_element(like);
    Matches matches = {0};
    for (size_t i = 0; source && i < source->match_count && rewriter_spend(rewriter, 1); i++) {
        const Match *match = &source->matches[i];
        if (pseudo.length ? slice_equals(pseudo, selector_pseudo_element(match->selector))
                          : match->result == MATCH_YES)
            VECTOR_PUSH(rewriter->page->arena, matches, *match);
    }
    if (matches.count > 1)
        qsort(matches.items, matches.count, sizeof(Match), compare_matches);
    return matches;
}

/* Whether a plain div or span has this value anyway, as with "margin: 0" in a CSS reset. */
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

static bool generated_css_sets(Rewriter *rewriter, const Node *element, PropertyFamilies family) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (rewriter_spend(rewriter, 1 + use->style->css.length) && use->style->css.length &&
            css_read_generated_values(rewriter->page->arena, use->style->css)->families & family)
            return true;
    return false;
}

/* Whether the rule is sure to apply whenever the other one does. */
static bool applies_with(const AuthorRule *rule, const AuthorRule *other) {
    return !(rule->sheet == other->sheet ? rule->css->is_conditional : rule->is_conditional);
}

static bool would_show(Rewriter *rewriter, const ExtraMatch *extra,
                       const CssDeclaration *declaration) {
    const Node *element = extra->element;
    const Matches *before = &extra->before;
    PropertyFamilies family = css_families(declaration->name);
    if (element->flags & NODE_IMPLIED && !element->first && !makes_empty_box_show(family))
        return false;
    for (size_t i = before->count; i-- && rewriter_spend(rewriter, 1);) {
        const AuthorRule *rule = assets_rule(rewriter->assets, before->items[i].order);
        if (!(rule->declared_values->families & family))
            continue;
        rewriter_spend(rewriter, rule->declarations.length / 4);
        Slice value = applies_with(rule, extra->rule)
                          ? value_in(rule->declarations, declaration->name)
                          : (Slice){0};
        if (match_precedence(&before->items[i]) <=
            with_importance(match_precedence(extra->match), declaration->important))
            return !value.at || !slice_equals(value, declaration->value);
        if (value.at)
            return false;
    }
    return !is_neutral(declaration, element) || generated_css_sets(rewriter, element, family);
}

static void gather_reverts(Rewriter *rewriter, ExtraMatch *extra, Slice declarations) {
    for (CssDeclaration it;
         rewriter->matcher.steps_left && css_next_declaration(&declarations, &it);) {
        if (it.name.length == 0 || !would_show(rewriter, extra, &it))
            continue;
        buffer_format(&extra->reverts, " %.*s: revert%s;", SLICE_ARGS(it.name),
                      it.important ? " !important" : "");
        extra->families |= css_families(it.name);
        extra->is_important |= it.important;
    }
}

/* A pseudo-element such as ::before shows nothing without `content`. And a print rule for `*` may
 * also apply to the wrappers that we add. */
static bool is_harmless(const AuthorRule *rule, const Match *match, const Node *element,
                        const Matches *before) {
    Slice pseudo = selector_pseudo_element(match->selector);
    if (pseudo.length && !slice_find_folded(pseudo, SLICE("first-")))
        return before->count == 0 && !value_in(rule->declarations, SLICE("content")).at;
    return element->flags & NODE_IMPLIED && match->selector->specificity == 0 && rule->css->group &&
           slice_find_folded(rule->css->group->prelude, SLICE("print"));
}

/* The innermost @layer around the rule, or NULL. */
static const CssGroup *layer_of(Rewriter *rewriter, const AuthorRule *rule) {
    const CssGroup *groups[] = {rule->css->group, rule->sheet->group};
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const CssGroup *it = groups[i]; it && rewriter_spend(rewriter, 1); it = it->outer)
            if (slice_starts_folded(it->prelude, SLICE("@layer")))
                return it;
    return NULL;
}

/* Our order of precedence knows no layers, so it cannot tell which of two such rules wins. */
static bool competes_across_layers(Rewriter *rewriter, const ExtraMatch *extra) {
    for (size_t i = 0; rewriter->assets->has_layers && i < extra->before.count; i++) {
        const AuthorRule *other = assets_rule(rewriter->assets, extra->before.items[i].order);
        if (other->declared_values->families & extra->rule->declared_values->families &&
            layer_of(rewriter, other) != layer_of(rewriter, extra->rule))
            return true;
    }
    return false;
}

void cancel_extra_match(Rewriter *rewriter, Node *element, const Match *match) {
    Page *page = rewriter->page;
    const AuthorRule *rule = assets_rule(rewriter->assets, match->order);
    if (element->name == NAME_html && !may_have_class(page, element))
        doubt_match(rewriter, element, match);
    if (!may_have_class(page, element) || !spend_on_classes(rewriter, element) ||
        !rewriter_spend(rewriter, match->selector->text.length))
        return;
    ExtraMatch extra = {.element = element,
                        .match = match,
                        .rule = rule,
                        .before = source_matches(rewriter, element, match->selector),
                        .reverts = {.arena = page->arena}};
    rewriter_spend(rewriter, rule->declarations.length);
    if (!is_harmless(rule, match, element, &extra.before))
        gather_reverts(rewriter, &extra, rule->declarations);
    if (competes_across_layers(rewriter, &extra))
        doubt_match(rewriter, element, match);
    if (!extra.families || !page_report(page, FINDING_SELECTOR_OVERREACHES, element))
        return;
    if (!rule->sheet->file && match_selector(&rewriter->matcher, match->selector, element, NULL))
        narrow(rewriter, element, match);
    else if (extra.is_important && (extra.before.count || element->styles))
        report_unfollowed(rewriter, element, match);
    else
        revert(rewriter, &extra);
}
