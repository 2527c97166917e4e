/* Finds which generated declarations have any effect, and which conflict with the author's. */
#include "look/style/emit.h"

#include "formats/css/scan.h"

typedef enum { UNRELATED, OVERLAPS, COVERS } Relation;

static bool is_part_of(Slice longhand, Slice shorthand) {
    return longhand.length > shorthand.length && longhand.at[shorthand.length] == '-' &&
           slice_starts_folded(longhand, shorthand);
}

/* Whether their property overrides ours: "margin" covers "margin-top". Border properties such as
 * "border-top" and "border-color" overlap. */
static Relation relation(Slice theirs, Slice ours) {
    bool is_border = slice_starts_folded(ours, SLICE("border"));
    if (slice_equals_folded(theirs, ours) ||
        (is_part_of(ours, theirs) && !css_is_one_of(ours, "border-spacing border-collapse")))
        return COVERS;
    bool is_other_longhand = slice_find(theirs, SLICE("-")) && slice_find(ours, SLICE("-")) &&
                             !is_part_of(theirs, ours) && !is_border;
    return is_other_longhand || !(css_families(theirs) & css_families(ours)) ? UNRELATED : OVERLAPS;
}

static Relation strongest_relation(Slice declarations, Slice property) {
    Relation strongest = UNRELATED;
    for (CssDeclaration it; strongest != COVERS && css_next_declaration(&declarations, &it);) {
        Relation found = relation(it.name, property);
        strongest = found > strongest ? found : strongest;
    }
    return strongest;
}

static bool loses_to_ours(const Node *element, const Style *style, Slice property,
                          PropertyFamilies family) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (style_precedence(use->style) > style_precedence(style) &&
            use->style->declared_values->families & family && !use->style->is_rules &&
            !slice_find(use->style->css, SLICE("-webkit-")) &&
            strongest_relation(use->style->css, property) == COVERS)
            return true;
    return false;
}

/* Whether the declaration ever wins on the element. Old sheets often have invalid colours and
 * images, which browsers ignore. So we trust the author's rule to win for a few properties only. */
static bool is_live(Assets *assets, Effects *effects, const Node *element, const Style *style,
                    const CssDeclaration *declaration) {
    PropertyFamilies family = css_families(declaration->name);
    if (declaration->important)
        return true;
    if (loses_to_ours(element, style, declaration->name, family))
        return false;
    const SourceElement *source = source_of(element);
    bool has_conflict = false;
    for (size_t i = 0; source && i < source->match_count; i++) {
        const Match *match = &source->matches[i];
        const AuthorRule *rule = assets_rule(assets, match->order);
        if (!(rule->declared_values->families & family) || !could_lose_to(match, STRENGTH_CLASS) ||
            selector_pseudo_element(match->selector).length)
            continue;
        Relation found = strongest_relation(rule->declarations, declaration->name);
        if (found == COVERS && match->result == MATCH_YES && !rule->is_conditional &&
            css_is_one_of(
                declaration->name,
                "margin margin-top margin-bottom display font-size font-style font-weight"))
            return false;
        has_conflict |= found != UNRELATED;
    }
    effects->conflicts |= has_conflict ? family : 0;
    return true;
}

/* The properties for which a class of ours could beat an author's rule on the element. */
static PropertyFamilies conflicts_on(Assets *assets, const Node *element) {
    const SourceElement *source = source_of(element);
    PropertyFamilies families = 0;
    for (size_t i = 0; source && i < source->match_count; i++)
        if (could_lose_to(&source->matches[i], STRENGTH_CLASS))
            families |= assets_rule(assets, source->matches[i].order)->declared_values->families;
    return families;
}

static uint32_t live_declarations(Assets *assets, Effects *effects, const Node *element,
                                  const Style *style) {
    if (style->is_rules) {
        effects->conflicts |= style->declared_values->families & conflicts_on(assets, element);
        return UINT32_MAX;
    }
    uint32_t live = 0;
    Slice declarations = style->css;
    CssDeclaration it;
    for (size_t i = 0; i < MOST_DECLARATIONS && css_next_declaration(&declarations, &it); i++)
        live |= (uint32_t)is_live(assets, effects, element, style, &it) << i;
    return live;
}

static void prune_element(Assets *assets, Effects *effects, Node *element) {
    Page *page = assets->page;
    Slice old_name = local_name(names_text(&page->names, element->source_name));
    StyleUse *kept = NULL, **end = &kept;
    for (const StyleUse *use = element->styles; use; use = use->next) {
        const Style *style = use->style;
        StyleEffect *effect = &effects->by_style[style->index];
        uint32_t live = style->css.length ? live_declarations(assets, effects, element, style) : 0;
        bool is_body = element->name == NAME_body && style->css.length;
        *(is_body ? &effect->live_on_body : &effect->live) |= live;
        if (is_body || (style->css.length && !live && !slice_equals(style->name, old_name)))
            continue;
        *end = arena_alloc(page->arena, sizeof **end);
        **end = (StyleUse){style, NULL};
        end = &(*end)->next;
    }
    element->styles = kept;
}

Effects prune_styles(Assets *assets) {
    Page *page = assets->page;
    Effects effects = {
        .by_style = ARENA_ARRAY(page->arena, StyleEffect, page->generated_css.styles.count + 1)};
    for (size_t i = 0; i < page->generated_css.styles.count; i++)
        effects.by_style[i].live =
            page->generated_css.styles.items[i]->name.length ? 0 : UINT32_MAX;
    for (Node *node = page->document; node && page->generated_css.styles.count;
         node = node_following(node, page->document))
        if (node_is_element(node) && node->styles)
            prune_element(assets, &effects, node);
    return effects;
}
