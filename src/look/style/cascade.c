#include "look/style/cascade.h"

/* For each property of one element, the declaration that wins so far. */

typedef struct {
    Specified *specified;
    Precedence precedences[CSS_PROPERTY_COUNT];
} Winners;

static void apply(Winners *winners, const DeclaredValue *setting, Precedence precedence) {
    Specified *specified = winners->specified;
    Property property = setting->property;
    precedence = with_importance(precedence, setting->important);
    if (is_set(specified, property) && precedence < winners->precedences[property])
        return;
    winners->precedences[property] = precedence;
    specified->values[property] = setting->value;
    specified->set |= PROPERTY_BIT(property);
    if (precedence >= PRECEDENCE_HINT)
        specified->given |= PROPERTY_BIT(property);
    if (precedence >= PRECEDENCE_SHEET)
        specified->by_author |= PROPERTY_BIT(property);
}

static void apply_all(Winners *winners, const DeclaredValues *declared_values,
                      Precedence precedence) {
    for (size_t i = 0; i < declared_values->declared_values.count; i++)
        apply(winners, &declared_values->declared_values.items[i], precedence);
}

static void apply_defaults(const Page *page, Winners *winners, const Node *element) {
    const Look *look = rules_look(page->book, element->name);
    if (look)
        apply_all(winners, look->declared_values, PRECEDENCE_DEFAULT);
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        DeclaredValue setting;
        if (attribute_setting(page, element, attribute, &setting))
            apply(winners, &setting, PRECEDENCE_HINT);
    }
}

static void note_conflicts(Cascade *cascade, Name name, const Match *match,
                           PropertyFamilies families) {
    for (Strength ours = 0; ours < STRENGTH_COUNT; ours++) {
        if (!could_lose_to(match, ours))
            continue;
        cascade->conflicts[NAME_NONE][ours] |= families;
        if (name < KNOWN_NAME_COUNT)
            cascade->conflicts[name][ours] |= families;
    }
}

static void apply_matches(Cascade *cascade, Winners *winners, const Node *element) {
    const SourceElement *source = source_of(element);
    for (size_t i = 0; source && i < source->match_count; i++) {
        const Match *match = &source->matches[i];
        const AuthorRule *rule = assets_rule(cascade->assets, match->order);
        if (selector_pseudo_element(match->selector).length) {
            winners->specified->has_content |=
                slice_find(rule->declarations, SLICE("content")) != 0;
            continue;
        }
        if (match->result == MATCH_YES && !rule->is_conditional)
            apply_all(winners, rule->declared_values, match_precedence(match));
        else
            for (size_t j = 0; j < rule->declared_values->declared_values.count; j++)
                winners->specified->conditional |=
                    PROPERTY_BIT(rule->declared_values->declared_values.items[j].property);
        note_conflicts(cascade, element->name, match, rule->declared_values->families);
        winners->specified->has_background |= rule->declared_values->families & FAMILY_BACKGROUND;
    }
}

static const DeclaredValues *read_attribute(Cascade *cascade, Node *element, Attribute *style) {
    Page *page = cascade->assets->page;
    DeclaredValues *known = map_get(&cascade->attributes, style->value);
    if (known)
        return known;
    style->value = fix_quirky_values(page, element, style->value);
    known = map_get(&cascade->attributes, style->value);
    if (!known)
        map_put(page->arena, &cascade->attributes, style->value,
                known = css_read_declared_values(page->arena, style->value));
    return known;
}

void cascade_compute(Cascade *cascade, Node *element, Specified *specified) {
    Winners winners;
    winners.specified = specified;
    specified->conditional = specified->set = specified->given = specified->by_author = 0;
    Attribute *style = attribute_find(element->attributes, NAME_style);
    const DeclaredValues *own = style ? read_attribute(cascade, element, style) : NULL;
    specified->has_background = own && own->families & FAMILY_BACKGROUND;
    specified->has_content = false;
    apply_defaults(cascade->assets->page, &winners, element);
    for (const StyleUse *use = element->styles; use; use = use->next)
        apply_all(&winners, use->style->declared_values, style_precedence(use->style));
    apply_matches(cascade, &winners, element);
    if (own)
        apply_all(&winners, own, PRECEDENCE_STYLE_ATTRIBUTE);
}
