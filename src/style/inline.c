/* A fragment has no head, so each element gets the declarations of the rules that select it. */
#include "style/emit.h"

#include "base/bounds.h"
#include "base/buffer.h"
#include "css/scan.h"

#include <stdlib.h>

static bool can_be_inline(const CssRule *rule, const Selectors *selectors) {
    for (size_t i = 0; i < selectors->count; i++)
        for (size_t j = 0; j < selectors->items[i].part_count; j++)
            if (selectors->items[i].parts[j].kind == PART_OTHER)
                return false;
    return selectors->count && !rule->conditional;
}

/* Returns whether all of the style's rules can be inline. */
static bool add_rules(Matcher *matcher, const Style *style) {
    bool is_whole = true;
    CssRules rules = {.rest = style_rules(matcher->arena, style)};
    for (CssRule read; css_next_rule(&rules, &read) && read.block.at;) {
        StyleRule *rule = ARENA_NEW(matcher->arena, StyleRule);
        *rule = (StyleRule){.selectors = css_read_selectors(matcher->arena, read.prelude),
                            .declarations = slice_trim(read.block),
                            .self = style};
        is_whole &= can_be_inline(&read, &rule->selectors);
        matcher_add(matcher, rule);
    }
    return is_whole;
}

static int compare_matches(const void *left, const void *right) {
    const Match *a = left, *b = right;
    bool is_weaker =
        a->specificity != b->specificity ? a->specificity < b->specificity : a->order < b->order;
    return is_weaker ? -1 : 1;
}

static void add_declarations(Buffer *out, Slice declarations) {
    if (out->length && declarations.length)
        buffer_add_string(out, "; ");
    buffer_add(out, declarations);
}

/* The author's own declarations come last, and so win. */
static bool give_declarations(Matcher *matcher, Node *element) {
    Buffer css = {.arena = matcher->arena};
    if (matcher->matches.count > 1)
        qsort(matcher->matches.items, matcher->matches.count, sizeof(Match), compare_matches);
    for (size_t i = 0; i < matcher->matches.count; i++)
        if (matcher->matches.items[i].certain)
            add_declarations(&css, matcher->matches.items[i].rule->declarations);
    if (css.length == 0)
        return false;
    add_declarations(&css, node_value(element, NAME_style));
    node_set_attribute(matcher->arena, element, NAME_style, buffer_text(&css));
    return true;
}

typedef struct {
    Page *page;
    Matcher matcher;
    bool *is_partial; /* By style. */
} Inliner;

/* Leaves the element with the styles that are only a class, which the page's own rules may use. */
static void strip_styles(Inliner *inliner, Node *element) {
    const StyleUse *use = element->styles;
    for (element->styles = NULL; use; use = use->next) {
        if (use->style->css.length == 0)
            sheet_apply(&inliner->page->sheet, element, use->style);
        else if (inliner->is_partial[use->style->index])
            page_find(inliner->page, FINDING_STYLE_NOT_INLINE, element);
    }
}

static void visit(Inliner *inliner, Node *element) {
    Subject subject = {.name = element->name,
                       .is_link = attribute_find(element->attributes, NAME_href) != NULL,
                       .styles = element->styles};
    matcher_enter(&inliner->matcher, subject);
    if (page_allows(inliner->page, element->name, NAME_style) &&
        give_declarations(&inliner->matcher, element) && element->name == NAME_body)
        page_find(inliner->page, FINDING_STYLE_NOT_INLINE, element);
    strip_styles(inliner, element);
    for (Node *child = element->first; child; child = child->next)
        if (node_is_element(child) && inliner->matcher.open.count <= LIMIT_OUTPUT_DEPTH)
            visit(inliner, child);
    matcher_leave(&inliner->matcher);
}

void emit_attributes(Page *page) {
    Inliner inliner = {
        .page = page,
        .matcher = {.arena = page->arena, .names = &page->names, .steps_left = SIZE_MAX},
        .is_partial = ARENA_ARRAY(page->arena, bool, page->sheet.styles.count + 1)};
    for (const Style **style = styles_by_rank(&page->sheet); *style; style++)
        inliner.is_partial[(*style)->index] = !add_rules(&inliner.matcher, *style);
    Node *body = page_part(page, NAME_body);
    if (body && inliner.matcher.count)
        visit(&inliner, body);
}
