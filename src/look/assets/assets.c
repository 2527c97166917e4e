#include "look/assets/assets.h"

#include "base/bounds.h"
#include "formats/css/legacy.h"
#include "formats/css/scan.h"

#include <stdlib.h>

/* Of text, :empty needs to know only that there is some. */
static Node *copy_node(Arena *arena, Node *node, const Node *parent) {
    if (!node_is_element(node))
        return node->name == NAME_TEXT && !parent->first ? node_new(arena, NAME_TEXT, node->offset)
                                                         : NULL;
    node->origin = ARENA_NEW(arena, Origin);
    Node *copy = &node->origin->node;
    *copy = (Node){.name = node->name, .source_name = node->name, .offset = node->offset};
    copy->attributes = attributes_clone(arena, node->attributes);
    return copy;
}

static Node *copy_tree(Page *page) {
    Node *root = node_new(page->arena, NAME_DOCUMENT, 0);
    for (Node *node = page->document->first; node; node = node_following(node, page->document)) {
        Node *parent = node->parent == page->document ? root : &node->parent->origin->node;
        Node *copy = copy_node(page->arena, node, parent);
        if (copy)
            node_append(parent, copy);
    }
    return root;
}

Assets *assets_start(Page *page, unsoup_site *site, SheetTarget sheet_target) {
    Assets *assets = ARENA_NEW(page->arena, Assets);
    assets->page = page;
    assets->sheet_target = sheet_target;
    assets->site = page->facts & PAGE_FRAGMENT ? NULL : site;
    const Node *base = node_child(page_part(page, NAME_head), NAME_base);
    assets->base = base ? slice_trim(node_value(base, NAME_href)) : (Slice){0};
    gather_scripts(assets);
    if (page->facts & PAGE_SHEETS)
        assets->source_tree = copy_tree(page);
    return assets;
}

static Slice mend(Page *page, Node *node, Finding finding, Slice old, Slice mended) {
    return mended.length != old.length && page_find(page, finding, node) ? mended : old;
}

Slice mend_declarations(Page *page, Node *node, Slice declarations) {
    if (!(page->facts & PAGE_QUIRKS))
        return declarations;
    Slice text = mend(page, node, FINDING_UNITLESS_LENGTH, declarations,
                      css_add_units(page->arena, declarations));
    return mend(page, node, FINDING_HASHLESS_COLOR, text, css_add_hashes(page->arena, text));
}

static const AuthorSheet *sheet_of(const Assets *assets, uint32_t order) {
    size_t low = 0;
    for (size_t high = assets->sheets.count; high - low > 1;) {
        size_t middle = (low + high) / 2;
        if (assets->sheets.items[middle].first_order <= order)
            low = middle;
        else
            high = middle;
    }
    return &assets->sheets.items[low];
}

const AuthorRule *assets_rule(Assets *assets, uint32_t order) {
    if (assets->rules[order])
        return assets->rules[order];
    Page *page = assets->page;
    AuthorRule *rule = assets->rules[order] = ARENA_NEW(page->arena, AuthorRule);
    rule->sheet = sheet_of(assets, order);
    rule->css = &rule->sheet->css->rules.items[order - rule->sheet->first_order];
    rule->declarations = mend_declarations(page, rule->sheet->element, rule->css->block);
    rule->settings = css_read_settings(page->arena, rule->declarations);
    rule->is_conditional = rule->css->is_conditional || rule->sheet->is_conditional;
    rule->is_widened = rule->sheet->file && rule->sheet->file->is_mended && rule->css->is_closed &&
                       css_is_complete(rule->css->block);
    return rule;
}

static int compare_orders(const void *left, const void *right) {
    const Match *a = left, *b = right;
    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    return (a->selector > b->selector) - (a->selector < b->selector);
}

/* Most elements have a few matches, which are in order or nearly so. */
static void sort_by_order(Match *matches, size_t count) {
    enum { FEW = 32 };
    if (count > FEW) {
        qsort(matches, count, sizeof *matches, compare_orders);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        Match match = matches[i];
        size_t place = i;
        for (; place && compare_orders(&match, &matches[place - 1]) < 0; place--)
            matches[place] = matches[place - 1];
        matches[place] = match;
    }
}

KeyFilter assets_match(const Assets *assets, Matcher *matcher, const Node *element,
                       KeyFilter ancestors, Matches *matches) {
    KeyFilter keys = matcher_enter(matcher, element);
    matches->count = 0;
    for (size_t i = 0; i < assets->sheets.count && matcher->steps_left; i++) {
        const AuthorSheet *sheet = &assets->sheets.items[i];
        size_t first = matches->count;
        match_sheet(matcher, sheet->css, sheet->first_order, element, ancestors, matches);
        if (matches->count - first > 1)
            sort_by_order(matches->items + first, matches->count - first);
    }
    return ancestors | keys;
}

static void match_source(Assets *assets, Node *element, KeyFilter ancestors, size_t depth,
                         Matches *scratch) {
    Origin *origin = (Origin *)element;
    ancestors = assets_match(assets, &assets->matcher, element, ancestors, scratch);
    size_t size = scratch->count * sizeof(Match);
    origin->matches =
        size ? memcpy(arena_alloc(assets->page->arena, size), scratch->items, size) : NULL;
    origin->match_count = scratch->count;
    for (Node *child = element->first; child && depth < LIMIT_OUTPUT_DEPTH; child = child->next)
        if (node_is_element(child))
            match_source(assets, child, ancestors, depth + 1, scratch);
}

size_t assets_match_budget(const Assets *assets) {
    return LIMIT_MATCH_BASE + LIMIT_MATCH_PER_BYTE * assets->page->source.text.length +
           LIMIT_MATCH_PER_LINKED_BYTE * assets->linked_bytes;
}

void assets_read(Assets *assets) {
    Page *page = assets->page;
    if (assets->source_tree)
        gather_sheets(assets);
    notice_written_sheet(assets);
    if (assets->rule_count == 0)
        return;
    for (size_t i = 0; i < page->classified.count; i++)
        if (page->classified.items[i].element->origin)
            node_set_attribute(page->arena, &page->classified.items[i].element->origin->node,
                               NAME_id, page->classified.items[i].old_id);
    assets->rules = ARENA_ARRAY(page->arena, AuthorRule *, assets->rule_count);
    assets->matcher = (Matcher){.arena = page->arena,
                                .names = &page->names,
                                .steps_left = assets_match_budget(assets),
                                .ignores_case = page->facts & PAGE_QUIRKS};
    match_source(assets, assets->source_tree->first, 0, 0, &(Matches){0});
}
