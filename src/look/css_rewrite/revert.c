/* Cancels a rule that we cannot edit on one element. A later rule of the same specificity does
 * that: "div:where(.soup-as-before-1) { margin: revert }". */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/scan.h"

static void repeat_generated_css(Buffer *out, const Node *element, PropertyFamilies families) {
    VECTOR(const Style *) latest_first = {0};
    for (const StyleUse *use = element->styles; use; use = use->next)
        VECTOR_PUSH(out->arena, latest_first, use->style);
    for (size_t i = latest_first.count; i--;) {
        const Style *style = latest_first.items[i];
        Slice declarations = style->is_rules ? SLICE("") : style->css;
        for (CssDeclaration it; css_next_declaration(&declarations, &it);)
            if (css_families(it.name) & families)
                buffer_format(out, " %.*s;", SLICE_ARGS(it.whole));
    }
}

static void repeat_in_groups(Buffer *out, Slice selector, const AuthorRule *rule,
                             const ExtraMatch *extra) {
    Buffer again = {.arena = out->arena};
    buffer_format(&again, "%.*s {", SLICE_ARGS(selector));
    copy_declarations(&again, rule, extra->families);
    buffer_add_string(&again, " }");
    copy_beside(out, rule, buffer_text(&again), extra->rule->sheet->element);
}

/* `revert` also cancels the rules of lower precedence, so this repeats their declarations. */
static Slice reverting_rules(Rewriter *rewriter, const ExtraMatch *extra, Slice selector) {
    const Matches *before = &extra->before;
    Buffer out = {.arena = rewriter->page->arena};
    buffer_format(&out, "%.*s {%.*s", SLICE_ARGS(selector), (int)extra->reverts.length,
                  extra->reverts.bytes);
    if (selector_pseudo_element(extra->match->selector).length == 0)
        repeat_generated_css(&out, extra->element, extra->families);
    bool is_open = true;
    for (size_t i = 0; i < before->count && rewriter->matcher.steps_left &&
                       compare_matches(&before->items[i], extra->match) <= 0;
         i++) {
        const AuthorRule *rule = assets_rule(rewriter->assets, before->items[i].order);
        if (!(rule->declared_values->families & extra->families))
            continue;
        size_t start = out.length;
        if (rule->is_conditional) {
            buffer_add_string(&out, is_open ? " }\n" : "\n");
            repeat_in_groups(&out, selector, rule, extra);
        } else {
            if (!is_open)
                buffer_format(&out, "\n%.*s {", SLICE_ARGS(selector));
            copy_declarations(&out, rule, extra->families);
        }
        is_open = !rule->is_conditional;
        rewriter_spend(rewriter, rule->declarations.length + out.length - start);
    }
    buffer_add_string(&out, is_open ? " }" : "");
    return buffer_text(&out);
}

/* The selector, or its copy with stand-ins, limited to the elements that have the marker. */
static Slice marked_selector(Rewriter *rewriter, const ExtraMatch *extra, Slice marker) {
    const Selector *selector = extra->match->selector;
    Slice pseudo = selector_pseudo_element(selector);
    Selector subject = *selector;
    while (subject.part_count && subject.parts[subject.part_count - 1].text.at >= pseudo.at)
        subject.part_count--;
    Arena *arena = rewriter->page->arena;
    Slice text = match_selector(&rewriter->matcher, selector, extra->element, NULL)
                     ? selector_in_lower_case(arena, rewriter->target, &subject)
                     : selector_with_stand_ins(arena, rewriter->target, &subject);
    return ARENA_FORMAT(arena, "%s:where(%s)%.*s", text.at, marker.at, SLICE_ARGS(pseudo));
}

/* Elements that need the same reverting rules share one marker, and one copy of those rules. */
void revert(Rewriter *rewriter, const ExtraMatch *extra) {
    Arena *arena = rewriter->page->arena;
    const Match *match = extra->match;
    Patch *patch = patch_of(rewriter, match->order);
    Slice key = ARENA_FORMAT(arena, "%u %s", match->order,
                             reverting_rules(rewriter, extra, match->selector->text).at);
    bool is_known = map_get(&rewriter->markers, key);
    Slice marker = add_shared_marker(rewriter, extra->element, key);
    if (extra->rule->sheet->file)
        VECTOR_PUSH(arena, patch->external_matches, (ExternalMatch){extra->element, *match, true});
    if (!is_known)
        VECTOR_PUSH(arena, patch->reverts,
                    reverting_rules(rewriter, extra, marked_selector(rewriter, extra, marker)));
}
