/* A fragment has no head for a style element, so the generated CSS goes into style attributes. */
#include "look/style/emit.h"

#include "base/bounds.h"

#include <stdlib.h>

typedef struct {
    Page *page;
    const StyleSheet *sheet;
    Matcher matcher;
    Matches matches;
    bool *is_partial; /* By style: whether some of its rules cannot go into an attribute. */
} Inliner;

static bool can_be_inline(const StyleRule *rule) {
    for (size_t i = 0; i < rule->selectors.count; i++)
        for (size_t j = 0; j < rule->selectors.items[i].part_count; j++)
            if (part_is_state(&rule->selectors.items[i].parts[j]))
                return false;
    return rule->selectors.count && !rule->is_conditional;
}

/* Parses all styles as one style sheet, in which style number 3 has the class "s3". */
static const StyleSheet *read_styles(Inliner *inliner) {
    Arena *arena = inliner->page->arena;
    Buffer all = {.arena = arena};
    for (const Style **style = styles_by_precedence(&inliner->page->generated_css); *style;
         style++) {
        size_t start = all.length;
        Slice rest = (*style)->is_rules
                         ? (*style)->css
                         : ARENA_FORMAT(arena, "& {%.*s}", SLICE_ARGS((*style)->css));
        for (buffer_add(&all, slice_split(&rest, '&')); rest.length;
             buffer_add(&all, slice_split(&rest, '&')))
            buffer_format(&all, ".s%u", (*style)->index);
        const StyleSheet *own =
            (*style)->is_rules ? css_read_sheet(arena, slice_from(buffer_text(&all), start)) : NULL;
        for (size_t i = 0; own && i < own->rules.count; i++)
            inliner->is_partial[(*style)->index] |= !can_be_inline(&own->rules.items[i]);
    }
    return css_read_sheet(arena, buffer_text(&all));
}

static void add_declarations(Buffer *out, Slice declarations) {
    if (out->length && declarations.length)
        buffer_add_string(out, "; ");
    buffer_add(out, declarations);
}

/* The author's own declarations come last, and so win. */
static bool give_declarations(Inliner *inliner, Node *element) {
    Matches *matches = &inliner->matches;
    Buffer css = {.arena = inliner->page->arena};
    if (matches->count > 1)
        qsort(matches->items, matches->count, sizeof(Match), compare_matches);
    for (size_t i = 0; i < matches->count; i++) {
        const StyleRule *rule = &inliner->sheet->rules.items[matches->items[i].order];
        if (matches->items[i].result == MATCH_YES && !rule->is_conditional)
            add_declarations(&css, slice_trim(rule->block));
    }
    if (css.length == 0)
        return false;
    add_declarations(&css, node_value(element, NAME_style));
    node_set_attribute(css.arena, element, NAME_style, buffer_text(&css));
    return true;
}

/* Removes the styles that have CSS from the element, and returns their classes. */
static Slice take_styles(Inliner *inliner, Node *element) {
    Buffer classes = {.arena = inliner->page->arena};
    const StyleUse *use = element->styles;
    for (element->styles = NULL; use; use = use->next) {
        if (use->style->css.length == 0)
            apply_style(&inliner->page->generated_css, element, use->style);
        else
            buffer_format(&classes, "s%u ", use->style->index);
        if (inliner->is_partial[use->style->index])
            page_report(inliner->page, FINDING_STYLE_NOT_INLINE, element);
    }
    return classes.length ? buffer_text(&classes) : SLICE("");
}

/* We match the selectors against a copy of the tree, which has only the classes "s3" and so on. */
static void visit(Inliner *inliner, Node *element, Node *parent, const KeyFilter *ancestors,
                  size_t depth) {
    Page *page = inliner->page;
    Node *copy = node_clone(page->arena, element);
    node_set_attribute(page->arena, copy, NAME_class, take_styles(inliner, element));
    node_append(parent, copy);
    KeyFilter keys = *ancestors;
    matcher_enter(&inliner->matcher, copy, &keys);
    inliner->matches.count = 0;
    match_sheet(&inliner->matcher, inliner->sheet, 0, copy, ancestors, &inliner->matches);
    if (page_allows(page, element->name, NAME_style) && give_declarations(inliner, element) &&
        element->name == NAME_body)
        page_report(page, FINDING_STYLE_NOT_INLINE, element);
    for (Node *child = element->first; child && depth < LIMIT_OUTPUT_DEPTH; child = child->next)
        if (node_is_element(child))
            visit(inliner, child, copy, &keys, depth + 1);
}

void emit_attributes(Page *page) {
    Inliner inliner = {
        .page = page,
        .matcher = {.arena = page->arena, .names = &page->names, .steps_left = SIZE_MAX},
        .is_partial = ARENA_ARRAY(page->arena, bool, page->generated_css.styles.count + 1)};
    inliner.sheet = read_styles(&inliner);
    Node *body = page_part(page, NAME_body);
    if (body && inliner.sheet->rules.count)
        visit(&inliner, body, node_new(page->arena, NAME_DOCUMENT, 0), &(KeyFilter){0}, 0);
}
