#include "look/css_rewrite/css_rewrite.h"

#include "look/css_rewrite/follower.h"

/* Whether it has types with a stand-in, and the page has recast an element of each. */
static bool names_recast_types(const Follower *follower, const Selector *selector) {
    bool names_any = false;
    for (size_t i = 0; i < selector->part_count; i++) {
        Name name = type_name(follower->target, &selector->parts[i]);
        if (!usual_stand_in(follower->target, name))
            continue;
        if (!follower->was_recast[name])
            return false;
        names_any = true;
    }
    return names_any;
}

/* A script may give the class, or add the element, that makes such a selector match. */
static void widen_for_scripts(Follower *follower, uint32_t order, const Selectors *selectors) {
    for (size_t i = 0; i < selectors->count; i++) {
        if (!names_recast_types(follower, &selectors->items[i]))
            continue;
        Buffer wider = {.arena = follower->page->arena};
        add_widened(&wider, follower->target, &selectors->items[i]);
        add_copy(follower, order, buffer_text(&wider));
    }
}

/* What a script writes is not there to be matched, and had quirks mode too. */
static bool may_style_written_markup(Follower *follower, uint32_t order, const StyleRule *rule) {
    unsigned facts = follower->page->facts;
    return facts & PAGE_WRITING && facts & PAGE_QUIRKS &&
           assets_rule(follower->assets, order)->declarations.at != rule->block.at;
}

/* Nested rules are not matched, so those of a rule in use follow as in a mended sheet. */
static bool nests_recast_types(Follower *follower, uint32_t order, const StyleRule *rule) {
    return follower->has_recast && follower->assets->rules[order] &&
           mend_nested_rules(follower->page->arena, follower->target, rule->block).at !=
               rule->block.at;
}

/* The copies that no comparison can show the need for. */
static void add_precautions(Follower *follower, const AuthorSheet *sheet) {
    bool is_mended = sheet->file && sheet->file->is_mended;
    for (uint32_t i = 0; i < sheet->css->rules.count; i++) {
        const StyleRule *rule = &sheet->css->rules.items[i];
        uint32_t order = sheet->first_order + i;
        if (!is_mended && follower->page->facts & PAGE_SCRIPTED)
            widen_for_scripts(follower, order, &rule->selectors);
        if (sheet->file && ((!is_mended && nests_recast_types(follower, order, rule)) ||
                            may_style_written_markup(follower, order, rule)))
            copy_whole_rule(follower, order, rule);
    }
}

/* The sheets that one element brings are next to each other, its own last. */
static void write_patches(Follower *follower) {
    const AuthorSheet *sheets = follower->assets->sheets.items;
    size_t count = follower->assets->sheets.count;
    Buffer rules = {.arena = follower->page->arena};
    for (size_t i = 0; i < count; i++) {
        if (sheets[i].file)
            add_outside_patches(follower, &rules, &sheets[i]);
        else
            patch_own_sheet(follower, &sheets[i], buffer_text(&rules));
        if (i + 1 < count && sheets[i + 1].element == sheets[i].element)
            continue;
        if (sheets[i].file && rules.length)
            add_style_after(follower->page, sheets[i].element, buffer_text(&rules));
        rules = (Buffer){.arena = rules.arena};
    }
}

/* Only a page that stands alone and never changes shows all the rules that may compete. */
static Families rivalled_families(Assets *assets) {
    bool is_open = assets->page->facts & PAGE_SCRIPTED || assets->unread_sheet;
    for (size_t i = 0; i < assets->sheets.count; i++)
        is_open |= assets->sheets.items[i].file != NULL;
    Families seen = 0, rivalled = is_open ? ALL_FAMILIES : 0;
    for (uint32_t order = 0; !is_open && order < assets->rule_count; order++) {
        Families families = assets_rule(assets, order)->settings->families;
        rivalled |= seen & families;
        seen |= families;
    }
    return rivalled;
}

static void follow_rules(Assets *assets, Node *html) {
    Page *page = assets->page;
    Follower follower = {.assets = assets,
                         .page = page,
                         .target = {page->book, page->grammar, page->generated_css.prefix},
                         .matcher = {.arena = page->arena,
                                     .names = &page->names,
                                     .steps_left = assets_match_budget(assets)},
                         .patches = ARENA_ARRAY(page->arena, Patch *, assets->rule_count),
                         .rivalled = rivalled_families(assets),
                         .name_count = names_count(page->book->names)};
    follower.was_recast = ARENA_ARRAY(page->arena, bool, follower.name_count);
    if (assets->matcher.steps_left)
        compare_with_source(&follower, html);
    bool is_compared = assets->matcher.steps_left && follower.matcher.steps_left;
    follower.matcher.steps_left = assets_match_budget(assets);
    for (size_t i = 0; i < assets->sheets.count; i++)
        add_precautions(&follower, &assets->sheets.items[i]);
    keep_order(&follower);
    write_patches(&follower);
    if (!is_compared || !follower.matcher.steps_left || !assets->matcher.steps_left)
        page_find(page, FINDING_TOO_MANY_SELECTORS, assets->sheets.items[0].element);
}

/* Of each kind of element that was recast, the first is reported. */
static void report_unread_sheet(Assets *assets) {
    Page *page = assets->page;
    if (page->facts & PAGE_QUIRKS)
        page_find_saying(page, FINDING_QUIRKS_UNDER_SHEET, assets->unread_sheet,
                         assets->unread_address);
    bool *is_reported = ARENA_ARRAY(page->arena, bool, names_count(&page->names));
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        if (node->name != node->source_name && !(node->flags & NODE_IMPLIED) &&
            !is_reported[node->source_name])
            page_find_saying(page, FINDING_RECAST_UNDER_SHEET, node, assets->unread_address);
        is_reported[node->source_name] |= node->name != node->source_name;
    }
}

void follow_sheets(Assets *assets) {
    Page *page = assets->page;
    Node *html = node_child(page->document, NAME_html);
    if (html && assets->rule_count) {
        /* The writer will add this, and html[xmlns] is a common hack. */
        node_set_attribute(page->arena, html, NAME_xmlns, SLICE("http://www.w3.org/1999/xhtml"));
        follow_rules(assets, html);
        node_remove_attribute(html, NAME_xmlns);
    }
}

void report_unread_files(Assets *assets) {
    Page *page = assets->page;
    if (assets->unread_sheet)
        report_unread_sheet(assets);
    if ((page->renamed_ids.count || page->classified.count) &&
        (assets->unread_sheet || assets->unread_script))
        page_find(page, FINDING_RENAMED_ID,
                  assets->unread_sheet ? assets->unread_sheet : assets->unread_script);
}
