#include "style/cascade.h"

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

/* Returns the families that they set. */
static Families offer_styles(Cascade *cascade, Contest *contest, const Node *element) {
    Arena *arena = cascade->author->page->arena;
    Families families = 0;
    for (const StyleUse *use = element->styles; use; use = use->next) {
        const Style *style = use->style;
        while (cascade->by_style.count <= style->index)
            VECTOR_PUSH(arena, cascade->by_style, NULL);
        const Settings **settings = &cascade->by_style.items[style->index];
        if (!*settings)
            *settings = css_read_own_settings(arena, style->css);
        offer_all(contest, *settings, WEIGHT_HINT | style->rank);
        families |= (*settings)->families;
    }
    return families;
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

static void offer_matches(Cascade *cascade, Contest *contest, const Node *element, Families ours) {
    const Matcher *matcher = &cascade->author->matcher;
    for (size_t i = 0; i < matcher->matches.count; i++) {
        const Match *match = &matcher->matches.items[i];
        StyleRule *rule = match->rule;
        if (!rule->settings)
            rule->settings = css_read_settings(matcher->arena, rule->declarations);
        if (match->certain)
            offer_all(contest, rule->settings,
                      WEIGHT_SHEET | (Weight)match->specificity << 32 | match->order);
        note_rival(cascade, element->name, match->specificity, rule->settings->families);
        if (match->specificity < SPECIFICITY_CLASS)
            cascade->contested |= ours & rule->settings->families;
    }
}

void cascade_enter(Cascade *cascade, Node *element, Specified *specified) {
    Contest contest;
    contest.specified = specified;
    specified->set = specified->given = specified->by_author = 0;
    const Settings *attribute = author_enter(cascade->author, element);
    specified->is_selected = attribute || cascade->author->matcher.matches.count;
    offer_defaults(cascade->author->page, &contest, element);
    Families ours = offer_styles(cascade, &contest, element);
    offer_matches(cascade, &contest, element, ours);
    if (attribute)
        offer_all(&contest, attribute, WEIGHT_ATTRIBUTE);
}
