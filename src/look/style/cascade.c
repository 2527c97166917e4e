#include "look/style/cascade.h"

/* A declaration's weight: its origin, then its specificity, then its place. */
typedef uint64_t Weight;
#define WEIGHT_HINT ((Weight)1 << 60)
#define WEIGHT_SHEET ((Weight)2 << 60)
#define WEIGHT_ATTRIBUTE ((Weight)3 << 60)
#define WEIGHT_IMPORTANT ((Weight)4 << 60)

typedef struct {
    Specified *specified;
    Weight weights[CSS_PROPERTY_COUNT];
} Contest;

static void offer(Contest *contest, const Setting *setting, Weight weight) {
    Specified *specified = contest->specified;
    Property property = setting->property;
    weight |= setting->important ? WEIGHT_IMPORTANT : 0;
    if (is_set(specified, property) && weight < contest->weights[property])
        return;
    contest->weights[property] = weight;
    specified->values[property] = setting->value;
    specified->set |= PROPERTY_BIT(property);
    if (weight >= WEIGHT_HINT)
        specified->given |= PROPERTY_BIT(property);
    if (weight >= WEIGHT_SHEET)
        specified->by_author |= PROPERTY_BIT(property);
}

static void offer_all(Contest *contest, const Settings *settings, Weight weight) {
    for (size_t i = 0; i < settings->settings.count; i++)
        offer(contest, &settings->settings.items[i], weight);
}

static void offer_defaults(const Page *page, Contest *contest, const Node *element) {
    const Look *look = rules_look(page->book, element->name);
    if (look)
        offer_all(contest, look->settings, 0);
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Setting setting;
        if (attribute_setting(page, element, attribute, &setting))
            offer(contest, &setting, WEIGHT_HINT);
    }
}

static void offer_styles(Contest *contest, const Node *element) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        offer_all(contest, use->style->settings, WEIGHT_HINT | use->style->rank);
}

static void note_rival(Cascade *cascade, Name name, uint32_t specificity, Families families) {
    static const uint32_t below[RIVAL_KINDS] = {SPECIFICITY_TYPE, SPECIFICITY_CLASS,
                                                3 * SPECIFICITY_CLASS};
    for (size_t kind = 0; kind < RIVAL_KINDS; kind++) {
        if (specificity >= below[kind])
            continue;
        cascade->rivals[NAME_NONE][kind] |= families;
        if (name < KNOWN_NAME_COUNT)
            cascade->rivals[name][kind] |= families;
    }
}

static void offer_matches(Cascade *cascade, Contest *contest, const Node *element) {
    const Origin *origin = origin_of(element);
    for (size_t i = 0; origin && i < origin->match_count; i++) {
        const Match *match = &origin->matches[i];
        const AuthorRule *rule = assets_rule(cascade->assets, match->order);
        uint32_t specificity = match->selector->specificity;
        if (selector_pseudo_element(match->selector).length)
            continue;
        if (match->fit == FIT_YES && !rule->is_conditional)
            offer_all(contest, rule->settings,
                      WEIGHT_SHEET | (Weight)specificity << 32 | match->order);
        else
            for (size_t j = 0; j < rule->settings->settings.count; j++)
                contest->specified->at_times |=
                    PROPERTY_BIT(rule->settings->settings.items[j].property);
        note_rival(cascade, element->name, specificity, rule->settings->families);
        contest->specified->is_painted |= rule->settings->families & FAMILY_BACKGROUND;
    }
}

static const Settings *read_attribute(Cascade *cascade, Node *element, Attribute *style) {
    Page *page = cascade->assets->page;
    Settings *known = map_get(&cascade->attributes, style->value);
    if (known)
        return known;
    style->value = mend_declarations(page, element, style->value);
    known = map_get(&cascade->attributes, style->value);
    if (!known)
        map_put(page->arena, &cascade->attributes, style->value,
                known = css_read_settings(page->arena, style->value));
    return known;
}

void cascade_compute(Cascade *cascade, Node *element, Specified *specified) {
    Contest contest;
    contest.specified = specified;
    specified->at_times = specified->set = specified->given = specified->by_author = 0;
    Attribute *style = attribute_find(element->attributes, NAME_style);
    const Settings *own = style ? read_attribute(cascade, element, style) : NULL;
    specified->is_painted = own && own->families & FAMILY_BACKGROUND;
    offer_defaults(cascade->assets->page, &contest, element);
    offer_styles(&contest, element);
    offer_matches(cascade, &contest, element);
    if (own)
        offer_all(&contest, own, WEIGHT_ATTRIBUTE);
}
