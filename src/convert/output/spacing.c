#include "convert/output/write.h"

#include "formats/css/scan.h"
#include "formats/css/selector.h"

static unsigned effects_of(Slice declarations) {
    unsigned effects = 0;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);) {
        if (slice_starts_folded(it.name, SLICE("white-space")) &&
            !css_is_one_of(it.value, "normal nowrap"))
            effects |= SPACING_KEPT;
        else if (css_is_one_of(it.name, "display float position") &&
                 !css_is_one_of(it.value, "block list-item static relative"))
            effects |= SPACING_NOT_BLOCK;
        if (css_is_one_of(it.name, "content") ||
            (css_is_one_of(it.name, "display") &&
             !css_is_one_of(it.value, "block flex grid inline-block none table table-cell")))
            effects |= SPACING_AT_EDGES;
    }
    return effects;
}

static void add_selector(Spacing *spacing, const Selector *selector, unsigned effects) {
    Arena *arena = spacing->page->arena;
    size_t last = selector->part_count - 1;
    const SelectorPart *class = selector_find_in_compound(selector, last, PART_CLASS);
    const SelectorPart *id = selector_find_in_compound(selector, last, PART_ID);
    const SelectorPart *type = selector_find_in_compound(selector, last, PART_TYPE);
    if (!class && !id && !type) {
        spacing->everywhere |= effects;
        return;
    }
    Map *map = class ? &spacing->classes : id ? &spacing->ids : &spacing->types;
    Slice key = class ? class->name : id ? id->name : lower_case_copy(arena, type->name);
    unsigned *known = map_get(map, key);
    if (!known)
        map_put(arena, map, key, known = ARENA_NEW(arena, unsigned));
    *known |= effects;
}

static void add_sheet(Spacing *spacing, Slice text) {
    CssRules rules = {.rest = text};
    spacing->has_inside_markers |= slice_find_folded(text, SLICE("inside")) != NULL;

    for (CssRule rule; css_next_rule(&rules, &rule);) {
        spacing->has_external_sheet |= slice_starts_folded(rule.prelude, SLICE("@import"));
        unsigned effects = rule.block.at ? effects_of(rule.block) : 0;
        Selectors selectors =
            effects ? css_read_selectors(spacing->page->arena, rule.prelude) : (Selectors){0};
        for (size_t i = 0; i < selectors.count; i++)
            add_selector(spacing, &selectors.items[i], effects);
    }
}

Spacing spacing_of_page(Page *page) {
    Spacing spacing = {.page = page};
    const Node *root = page->document;
    for (const Node *node = root; node; node = node_following(node, root)) {
        if (node->name == NAME_style)
            add_sheet(&spacing, node_text(page->arena, node));
        else if (node_links_to_sheet(node))
            spacing.has_external_sheet = true;
        else if (node_is_element(node) &&
                 slice_find_folded(node_value(node, NAME_style), SLICE("inside")))
            spacing.has_inside_markers = true;
    }
    return spacing;
}

static unsigned look_up(const Map *map, Slice key) {
    const unsigned *effects = map_get(map, key);
    return effects ? *effects : 0;
}

unsigned spacing_of_element(const Spacing *spacing, const Node *element) {
    Page *page = spacing->page;
    Slice style = node_value(element, NAME_style);
    unsigned effects = spacing->everywhere | (style.length ? effects_of(style) : 0) |
                       look_up(&spacing->types, names_text(&page->names, element->name)) |
                       look_up(&spacing->ids, node_value(element, NAME_id));
    if (spacing->has_inside_markers && element->name == NAME_li)
        effects |= SPACING_AT_EDGES;
    for (Slice classes = node_value(element, NAME_class); classes.length;)
        effects |= look_up(&spacing->classes, slice_next_word(&classes));
    for (const StyleUse *use = element->styles; use; use = use->next) {
        Buffer class = {.arena = page->arena};
        buffer_add(&class, page->generated_css.prefix);
        buffer_add(&class, use->style->name);
        effects |= look_up(&spacing->classes, buffer_text(&class));
    }
    return effects;
}
