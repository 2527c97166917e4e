/* A rule that cannot be edited is taken back from an element, by a later one of the same weight. */
#include "look/css_rewrite/follower.h"

#include "formats/css/scan.h"

static void add_own_styles(Buffer *out, const Node *element, Families families) {
    for (const StyleUse *use = element->styles; use; use = use->next) {
        Slice declarations = use->style->is_rules ? SLICE("") : use->style->css;
        for (CssDeclaration it; css_next_declaration(&declarations, &it);)
            if (css_families(it.name) & families)
                buffer_format(out, " %.*s;", SLICE_ARGS(it.whole));
    }
}

/* Adds the declarations to the rule that is open, or else to a new one, and leaves it open. */
static void say_again(Buffer *out, bool is_open, Slice selector, const AuthorRule *rule,
                      Families families) {
    if (!is_open)
        buffer_format(out, "\n%.*s {", SLICE_ARGS(selector));
    quote_declarations(out, rule, families);
}

static void say_again_in_groups(Buffer *out, bool is_open, Slice selector, const AuthorRule *rule,
                                const Overreach *overreach) {
    Buffer again = {.arena = out->arena};
    buffer_format(&again, "%.*s {", SLICE_ARGS(selector));
    quote_declarations(&again, rule, overreach->families);
    buffer_add_string(&again, " }");
    buffer_add_string(out, is_open ? " }\n" : "\n");
    quote_beside(out, rule, buffer_text(&again), overreach->rule->sheet->element);
}

/* To revert rolls back the weaker rules too, so they are said again. */
static Slice undoing(Follower *follower, Overreach *overreach, Slice selector) {
    const Matches *before = &overreach->before;
    Buffer out = {.arena = follower->page->arena};
    buffer_format(&out, "%.*s {%.*s", SLICE_ARGS(selector),
                  SLICE_ARGS(buffer_text(&overreach->reverts)));
    if (selector_pseudo_element(overreach->match->selector).length == 0)
        add_own_styles(&out, overreach->element, overreach->families);
    bool is_open = true;
    for (size_t i = 0; i < before->count && follower->matcher.steps_left &&
                       compare_matches(&before->items[i], overreach->match) <= 0;
         i++) {
        const AuthorRule *rule = assets_rule(follower->assets, before->items[i].order);
        if (!(rule->settings->families & overreach->families))
            continue;
        size_t start = out.length;
        if (rule->is_conditional)
            say_again_in_groups(&out, is_open, selector, rule, overreach);
        else
            say_again(&out, is_open, selector, rule, overreach->families);
        is_open = !rule->is_conditional;
        follower_spend(follower, rule->declarations.length + out.length - start);
    }
    buffer_add_string(&out, is_open ? " }" : "");
    return buffer_text(&out);
}

/* The selector, or the copy of it that matches, for those of its elements that have the mark. */
static Slice marked_selector(Follower *follower, const Overreach *overreach, const Style *mark) {
    const Selector *selector = overreach->match->selector;
    Slice pseudo = selector_pseudo_element(selector);
    Selector subject = *selector;
    while (subject.part_count && subject.parts[subject.part_count - 1].text.at >= pseudo.at)
        subject.part_count--;
    Buffer out = {.arena = follower->page->arena};
    if (match_selector(&follower->matcher, selector, overreach->element, NULL))
        add_in_lower_case(&out, follower->target, &subject);
    else
        add_widened(&out, follower->target, &subject);
    buffer_add_string(&out, ":where(");
    add_class(follower, &out, mark);
    buffer_format(&out, ")%.*s", SLICE_ARGS(pseudo));
    return buffer_text(&out);
}

/* Elements share a mark, and its rules, where those would be the same but for the mark. */
void undo(Follower *follower, Overreach *overreach) {
    Arena *arena = follower->page->arena;
    const Match *match = overreach->match;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%u ", match->order);
    buffer_add(&key, undoing(follower, overreach, match->selector->text));
    bool is_known = map_get(&follower->marks, buffer_text(&key));
    const Style *mark = mark_for(follower, buffer_text(&key));
    apply_style(&follower->page->generated_css, overreach->element, mark);
    if (overreach->rule->sheet->file)
        VECTOR_PUSH(arena, follower->outside_uses,
                    (Use){.element = overreach->element, .match = *match, .is_undone = true});
    if (is_known)
        return;
    Slice rules = undoing(follower, overreach, marked_selector(follower, overreach, mark));
    Patch *patch = patch_of(follower, match->order);
    VECTOR_PUSH(arena, patch->undoings, rules);
}
