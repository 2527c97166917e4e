/* A selector that selects what it did not: an element that was added or recast, or its content. */
#include "follow/follower.h"

#include "css/scan.h"

#include <stdlib.h>

/* What makes an empty element show. */
#define MAKES_A_BOX "display:0; float:0; height:0; margin:0; padding:0; border:0; content:0"

/* In the text of an undoing, where its selector is to go. */
#define SELECTOR_PLACE '\x01'

/* What selected the element in the source, for the same pseudo-element, the weakest first. */
static Matches source_matches(Follower *follower, const Node *element, const Selector *like) {
    const Origin *origin = origin_of(element);
    Slice pseudo = selector_pseudo_element(like);
    Matches matches = {0};
    for (size_t i = 0; origin && i < origin->match_count && matcher_spend(&follower->matcher, 1);
         i++) {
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

static bool is_ours(Arena *arena, const Node *element, Families family) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (css_read_own_settings(arena, use->style->css)->families & family)
            return true;
    return false;
}

static bool would_show(Follower *follower, const Node *element, const Match *match,
                       const Matches *before, const CssDeclaration *declaration) {
    Families family = css_families(declaration->name);
    if (element->flags & NODE_IMPLIED && !element->first &&
        !(family & css_read_settings(follower->page->arena, SLICE(MAKES_A_BOX))->families))
        return false;
    for (size_t i = before->count; i-- && matcher_spend(&follower->matcher, 1);) {
        const AuthorRule *rule = author_rule(follower->author, before->items[i].order);
        if (!(rule->settings->families & family))
            continue;
        Slice value = rule->css->is_conditional ? (Slice){0}
                                                : value_in(rule->declarations, declaration->name);
        bool is_stronger = compare_matches(&before->items[i], match) > 0 && !declaration->important;
        if (value.at || !is_stronger)
            return !value.at || !(is_stronger || slice_equals(value, declaration->value));
    }
    return !is_neutral(declaration, element) || is_ours(follower->page->arena, element, family);
}

/* ---- A rule of the page's own is narrowed where it stands. ---- */

static bool is_new(const Node *element) {
    return element->flags & NODE_IMPLIED || element->name != element->source_name;
}

static void add_narrowing(Follower *follower, const Match *match, const char *place,
                          const Style *mark) {
    Patch *patch = patch_of(follower, match->order);
    for (size_t i = 0; i < patch->narrowings.count && matcher_spend(&follower->matcher, 1); i++)
        if (patch->narrowings.items[i].place == place && patch->narrowings.items[i].mark == mark)
            return;
    VECTOR_PUSH(follower->page->arena, patch->narrowings,
                (Narrowing){match->selector, place, mark});
}

/* Marks each new element that a type has matched, until the selector has no other way to match. */
static void narrow(Follower *follower, Node *element, const Match *match) {
    Sheet *sheet = &follower->page->sheet;
    const Selector *selector = match->selector;
    const Node *witnesses[SELECTOR_MOST_PARTS] = {0};
    match_selector(&follower->matcher, selector, element, witnesses);
    for (size_t i = selector->part_count; i--;) {
        if (selector->parts[i].kind != PART_TYPE || !witnesses[i] || !is_new(witnesses[i]))
            continue;
        const Style *mark = sheet_style(sheet, SLICE("new"), SLICE(""), 0);
        sheet_apply(sheet, (Node *)witnesses[i], mark);
        for (Node *outer = witnesses[i]->parent; witnesses[i] != element && outer;
             outer = outer->parent)
            if (outer->name == witnesses[i]->name && is_new(outer))
                sheet_apply(sheet, outer, mark);
        add_narrowing(follower, match, slice_end(selector->parts[i].text), mark);
        return;
    }
    Buffer key = {.arena = sheet->arena};
    buffer_format(&key, "not %.*s", SLICE_ARGS(selector->text));
    const Style *mark = mark_for(follower, buffer_text(&key));
    sheet_apply(sheet, element, mark);
    add_narrowing(follower, match, selector_pseudo_element(selector).at, mark);
}

/* ---- One from outside is taken back, by a rule of the same weight that comes later. ---- */

static void add_own_styles(Buffer *out, const Node *element, Families families) {
    for (const StyleUse *use = element->styles; use; use = use->next) {
        Slice declarations = use->style->is_rules ? SLICE("") : use->style->css;
        for (CssDeclaration it; css_next_declaration(&declarations, &it);)
            if (css_families(it.name) & families)
                buffer_format(out, " %.*s;", SLICE_ARGS(it.whole));
    }
}

/* To revert rolls back the weaker rules too, so they are said again. */
static Slice undoing(Follower *follower, const Node *element, const Match *match,
                     const Matches *before, Slice reverts, Families families) {
    Buffer out = {.arena = follower->page->arena};
    buffer_format(&out, "\x01 {%.*s", SLICE_ARGS(reverts));
    if (selector_pseudo_element(match->selector).length == 0)
        add_own_styles(&out, element, families);
    bool is_open = true;
    for (size_t i = 0; i < before->count && compare_matches(&before->items[i], match) <= 0; i++) {
        const AuthorRule *rule = author_rule(follower->author, before->items[i].order);
        if (!(rule->settings->families & families))
            continue;
        bool joins = is_open && !rule->css->is_conditional && !rule->sheet->is_conditional;
        Buffer block = {.arena = out.arena};
        buffer_add_string(&block, joins ? "" : "\x01 {");
        add_declarations(&block, rule, families);
        buffer_add_string(&block, joins ? "" : " }");
        buffer_add_string(&out, joins ? "" : is_open ? " }\n" : "\n");
        if (joins)
            buffer_add(&out, buffer_text(&block));
        else
            add_rule(&out, rule, buffer_text(&block));
        is_open = joins;
    }
    buffer_add_string(&out, is_open ? " }" : "");
    return buffer_text(&out);
}

static void undo(Follower *follower, Node *element, const Match *match, Slice rules) {
    Arena *arena = follower->page->arena;
    const Selector *selector = match->selector;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%u %.*s %.*s", match->order, SLICE_ARGS(selector->text),
                  SLICE_ARGS(rules));
    size_t known = follower->marks.count;
    const Style *mark = mark_for(follower, buffer_text(&key));
    sheet_apply(&follower->page->sheet, element, mark);
    VECTOR_PUSH(arena, follower->outside_uses,
                (Use){.element = element, .match = *match, .is_undone = true});
    if (follower->marks.count == known)
        return;
    Slice pseudo = selector_pseudo_element(selector);
    Buffer text = {.arena = arena};
    for (buffer_add(&text, slice_split(&rules, SELECTOR_PLACE)); rules.length;
         buffer_add(&text, slice_split(&rules, SELECTOR_PLACE))) {
        size_t start = text.length;
        if (!widen_selector(&text, follower->target, selector))
            buffer_add(&text, selector->text);
        text.length -= text.length - start >= pseudo.length ? pseudo.length : 0;
        buffer_add_string(&text, ":where(");
        add_class(follower, &text, mark);
        buffer_format(&text, ")%.*s", SLICE_ARGS(pseudo));
    }
    Patch *patch = patch_of(follower, match->order);
    VECTOR_PUSH(arena, patch->undoings, buffer_text(&text));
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
    const AuthorRule *rule = author_rule(follower->author, match->order);
    Matches before = source_matches(follower, element, match->selector);
    if (is_idle(rule, match, element, &before))
        return;
    Buffer reverts = {.arena = page->arena};
    Families families = 0;
    bool is_important = false;
    Slice declarations = rule->declarations;
    matcher_spend(&follower->matcher, declarations.length);
    for (CssDeclaration it;
         follower->matcher.steps_left && css_next_declaration(&declarations, &it);) {
        if (it.name.length == 0 || !would_show(follower, element, match, &before, &it))
            continue;
        buffer_format(&reverts, " %.*s: revert%s;", SLICE_ARGS(it.name),
                      it.important ? " !important" : "");
        families |= css_families(it.name);
        is_important |= it.important;
    }
    if (!families || !page_allows(page, element->name, NAME_class) ||
        !page_find(page, FINDING_SELECTOR_OVERREACHES, element))
        return;
    if (!rule->sheet->file)
        narrow(follower, element, match);
    else if (is_important && (before.count || element->styles))
        report_unfollowed(follower, element, match);
    else
        undo(follower, element, match,
             undoing(follower, element, match, &before, buffer_text(&reverts), families));
}
