#include "look/css_rewrite/css_rewrite.h"

#include "look/css_rewrite/rewriter.h"

/* Whether the selector has types that need a stand-in, and the page has a stand-in for each. */
static bool names_renamed_types(const Rewriter *rewriter, const Selector *selector) {
    bool names_any = false;
    for (size_t i = 0; i < selector->part_count; i++) {
        Name name = type_name(rewriter->target, &selector->parts[i]);
        if (!usual_stand_in(rewriter->target, name))
            continue;
        if (!rewriter->was_renamed[name])
            return false;
        names_any = true;
    }
    return names_any;
}

/* A rule that needed quirks mode may come to match later: document.write adds markup, or a script
 * sets a class. */
static bool may_need_quirks_later(Rewriter *rewriter, uint32_t order, const StyleRule *rule) {
    unsigned facts = rewriter->page->facts;
    if (!(facts & PAGE_QUIRKS && facts & PAGE_SCRIPTED))
        return false;
    bool may_match = facts & PAGE_WRITING || rewriter->has_scripted_elements;
    for (size_t i = 0; i < rule->selectors.count && !may_match; i++)
        may_match = may_change(rewriter, rule->selectors.items[i].parts,
                               rule->selectors.items[i].part_count, false);
    return may_match && assets_rule(rewriter->assets, order)->declarations.at != rule->block.at;
}

/* We do not match nested rules. If their outer rule is in use, they get copies as in a mended
 * sheet. */
static bool nests_renamed_types(Rewriter *rewriter, uint32_t order, const StyleRule *rule) {
    return rewriter->has_renamed_elements && rewriter->assets->rules[order] &&
           mend_nested_rules(rewriter->page->arena, rewriter->target, rule->block).at !=
               rule->block.at;
}

/* Adds the copies that may be needed although no element shows it. For example, a script may later
 * set the class that makes "nav.open" match. */
static void add_precautions(Rewriter *rewriter, const AuthorSheet *sheet, uint32_t index) {
    Page *page = rewriter->page;
    const StyleRule *rule = &sheet->css->rules.items[index];
    const Selectors *selectors = &rule->selectors;
    uint32_t order = sheet->first_order + index;
    bool is_mended = sheet->file && sheet->file->is_mended;
    for (size_t i = 0; !is_mended && page->facts & PAGE_SCRIPTED && i < selectors->count; i++)
        if (names_renamed_types(rewriter, &selectors->items[i]))
            add_copy(rewriter, order,
                     selector_with_stand_ins(page->arena, rewriter->target, &selectors->items[i]));
    if (sheet->file && ((!is_mended && nests_renamed_types(rewriter, order, rule)) ||
                        may_need_quirks_later(rewriter, order, rule)))
        for (size_t i = 0; i < selectors->count; i++)
            add_copy(rewriter, order,
                     selector_in_lower_case(page->arena, rewriter->target, &selectors->items[i]));
}

/* The sheets that one element loads are next to each other, with the imported ones first. */
static void write_patches(Rewriter *rewriter) {
    const AuthorSheet *sheets = rewriter->assets->sheets.items;
    size_t count = rewriter->assets->sheets.count;
    Buffer rules = {.arena = rewriter->page->arena};
    for (size_t i = 0; i < count; i++) {
        if (sheets[i].file)
            add_external_patches(rewriter, &rules, &sheets[i]);
        else
            patch_style_element(rewriter, &sheets[i], buffer_text(&rules));
        if (i + 1 < count && sheets[i + 1].element == sheets[i].element)
            continue;
        if (sheets[i].file && rules.length)
            add_style_after(rewriter->page, sheets[i].element, buffer_text(&rules));
        rules = (Buffer){.arena = rules.arena};
    }
}

/* With scripts or external sheets, we must assume that another rule may set any property. */
static PropertyFamilies competing_families(Assets *assets) {
    bool is_unknown = assets->page->facts & PAGE_SCRIPTED || assets->unread_sheet;
    for (size_t i = 0; i < assets->sheets.count; i++)
        is_unknown |= assets->sheets.items[i].file != NULL;
    PropertyFamilies seen = 0, competing = is_unknown ? ALL_FAMILIES : 0;
    for (uint32_t order = 0; !is_unknown && order < assets->rule_count; order++) {
        PropertyFamilies families = assets_rule(assets, order)->declared_values->families;
        competing |= seen & families;
        seen |= families;
    }
    return competing;
}

static void rewrite_rules(Assets *assets, Node *html) {
    Page *page = assets->page;
    Rewriter rewriter = {
        .assets = assets,
        .page = page,
        .target = {page->book, page->grammar, page->generated_css.prefix},
        .matcher = {.arena = page->arena,
                    .names = &page->names,
                    .steps_left = assets_match_budget(assets)},
        .patches = ARENA_ARRAY(page->arena, Patch *, assets->rule_count),
        .is_doubted = ARENA_ARRAY(page->arena, bool, assets->sheets.count),
        .has_scripted_classes =
            page->facts & PAGE_SCRIPTED && page_report(page, FINDING_SCRIPTED_CLASSES, html),
        .has_scripted_elements = page_report(page, FINDING_SCRIPTED_ELEMENTS, html),
        .competing = competing_families(assets),
        .was_renamed = ARENA_ARRAY(page->arena, bool, names_count(page->book->names))};
    if (assets->matcher.steps_left)
        compare_with_source(&rewriter, html, &(KeyFilter){0}, 0, &(Matches){0});
    bool is_compared = assets->matcher.steps_left && rewriter.matcher.steps_left;
    rewriter.matcher.steps_left = assets_match_budget(assets);
    for (size_t i = 0; i < assets->sheets.count; i++)
        for (uint32_t j = 0; j < assets->sheets.items[i].css->rules.count; j++)
            add_precautions(&rewriter, &assets->sheets.items[i], j);
    keep_order(&rewriter);
    if (is_compared)
        check_unsure_rules(&rewriter);
    write_patches(&rewriter);
    if (!is_compared || !rewriter.matcher.steps_left || !assets->matcher.steps_left)
        page_report(page, FINDING_TOO_MANY_SELECTORS, assets->sheets.items[0].element);
}

void rewrite_sheets(Assets *assets) {
    Page *page = assets->page;
    Node *html = node_child(page->document, NAME_html);
    if (html && assets->sheets.count) {
        /* The result will have this attribute, and old sheets use html[xmlns] as a browser hack. */
        node_set_attribute(page->arena, html, NAME_xmlns, SLICE("http://www.w3.org/1999/xhtml"));
        rewrite_rules(assets, html);
        node_remove_attribute(html, NAME_xmlns);
    }
}
