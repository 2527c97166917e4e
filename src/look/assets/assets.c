#include "look/assets/assets.h"

#include "base/bounds.h"
#include "formats/css/scan.h"

#include <stdlib.h>

/* For text, an empty node is enough: only :empty looks at it. */
static Node *copy_node(Arena *arena, Node *node, const Node *parent) {
    if (!node_is_element(node))
        return node->name == NAME_TEXT && !parent->first ? node_new(arena, NAME_TEXT, node->offset)
                                                         : NULL;
    node->source_element = ARENA_NEW(arena, SourceElement);
    Node *copy = &node->source_element->node;
    *copy = (Node){.name = node->name, .source_name = node->name, .offset = node->offset};
    copy->attributes = attributes_clone(arena, node->attributes);
    return copy;
}

static Node *copy_tree(Page *page) {
    Node *root = node_new(page->arena, NAME_DOCUMENT, 0);
    for (Node *node = page->document->first; node; node = node_following(node, page->document)) {
        Node *parent = node->parent == page->document ? root : &node->parent->source_element->node;
        Node *copy = copy_node(page->arena, node, parent);
        if (copy)
            node_append(parent, copy);
    }
    return root;
}

Assets *assets_start(Page *page, unsoup_site *site, SheetTarget sheet_target, CodeCache *cache) {
    Assets *assets = ARENA_NEW(page->arena, Assets);
    assets->page = page;
    assets->cache = cache ? cache : ARENA_NEW(page->arena, CodeCache);
    assets->sheet_target = sheet_target;
    assets->site = page->facts & PAGE_FRAGMENT ? NULL : site;
    const Node *base = node_child(page_part(page, NAME_head), NAME_base);
    while (base && !(base->name == NAME_base && node_value(base, NAME_href).at))
        base = base->next;
    assets->base = base ? slice_trim(node_value(base, NAME_href)) : (Slice){0};
    assets->base_offset = base ? base->offset : 0;
    gather_scripts(assets);
    if (page->facts & PAGE_SHEETS)
        assets->source_tree = copy_tree(page);
    return assets;
}

static Slice fix_if_allowed(Page *page, Node *node, Finding finding, Slice old, Slice fixed) {
    return fixed.length != old.length && page_report(page, finding, node) ? fixed : old;
}

Slice fix_quirky_values(Page *page, Node *node, Slice declarations) {
    if (!(page->facts & PAGE_QUIRKS))
        return declarations;
    Slice text = fix_if_allowed(page, node, FINDING_UNITLESS_LENGTH, declarations,
                                css_add_units(page->arena, declarations));
    return fix_if_allowed(page, node, FINDING_HASHLESS_COLOR, text,
                          css_add_hashes(page->arena, text));
}

/* For bsearch(): finds the sheet that has the rule with this order. */
static int compare_order_to_sheet(const void *key, const void *item) {
    uint32_t order = *(const uint32_t *)key;
    const AuthorSheet *sheet = item;
    return order < sheet->first_order ? -1 : order - sheet->first_order >= sheet->css->rules.count;
}

const AuthorRule *assets_rule(Assets *assets, uint32_t order) {
    if (assets->rules[order])
        return assets->rules[order];
    Page *page = assets->page;
    AuthorRule *rule = assets->rules[order] = ARENA_NEW(page->arena, AuthorRule);
    rule->sheet = bsearch(&order, assets->sheets.items, assets->sheets.count, sizeof(AuthorSheet),
                          compare_order_to_sheet);
    rule->css = &rule->sheet->css->rules.items[order - rule->sheet->first_order];
    rule->declarations = fix_quirky_values(page, rule->sheet->element, rule->css->block);
    rule->declared_values = css_read_declared_values(page->arena, rule->declarations);
    rule->is_conditional = rule->css->is_conditional || rule->sheet->is_conditional;
    rule->has_mended_copy = rule->sheet->file && rule->sheet->file->is_mended &&
                            rule->css->is_closed && css_is_complete(rule->css->block);
    return rule;
}

static int compare_orders(const void *left, const void *right) {
    const Match *a = left, *b = right;
    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    return (a->selector > b->selector) - (a->selector < b->selector);
}

KeyFilter assets_match(const Assets *assets, Matcher *matcher, const Node *element,
                       const KeyFilter *ancestors, Matches *matches) {
    KeyFilter keys = *ancestors;
    matcher_enter(matcher, element, &keys);
    matches->count = 0;
    for (size_t i = 0; i < assets->sheets.count && matcher->steps_left; i++) {
        const AuthorSheet *sheet = &assets->sheets.items[i];
        size_t first = matches->count;
        match_sheet(matcher, sheet->css, sheet->first_order, element, ancestors, matches);
        if (matches->count - first > 1)
            qsort(matches->items + first, matches->count - first, sizeof(Match), compare_orders);
    }
    return keys;
}

static void match_source(Assets *assets, Node *element, const KeyFilter *ancestors, size_t depth,
                         Matches *scratch) {
    SourceElement *source = (SourceElement *)element;
    source->keys = assets_match(assets, &assets->matcher, element, ancestors, scratch);
    size_t size = scratch->count * sizeof(Match);
    source->matches =
        size ? memcpy(arena_alloc(assets->page->arena, size), scratch->items, size) : NULL;
    source->match_count = scratch->count;
    for (Node *child = element->first; child && depth < LIMIT_OUTPUT_DEPTH; child = child->next)
        if (node_is_element(child))
            match_source(assets, child, &source->keys, depth + 1, scratch);
}

size_t assets_match_budget(const Assets *assets) {
    return LIMIT_MATCH_BASE + LIMIT_MATCH_PER_BYTE * assets->page->source.text.length +
           LIMIT_MATCH_PER_LINKED_BYTE * assets->linked_bytes;
}

void assets_read(Assets *assets) {
    Page *page = assets->page;
    if (assets->source_tree)
        gather_sheets(assets);
    if (assets->link_writer)
        note_unknown_sheet(assets, assets->link_writer, SLICE("a script writes the link to it"));
    assets->has_unknown_css = assets->unread_sheet;
    if (!assets->source_tree || assets->sheets.count == 0)
        return;
    for (size_t i = 0; i < page->classified.count; i++)
        if (page->classified.items[i].element->source_element)
            node_set_attribute(page->arena,
                               &page->classified.items[i].element->source_element->node, NAME_id,
                               page->classified.items[i].old_id);
    assets->rules = ARENA_ARRAY(page->arena, AuthorRule *, assets->rule_count);
    assets->matcher = (Matcher){.arena = page->arena,
                                .names = &page->names,
                                .steps_left = assets_match_budget(assets),
                                .ignores_case = page->facts & PAGE_QUIRKS};
    match_source(assets, assets->source_tree->first, &(KeyFilter){0}, 0, &(Matches){0});
    assets->has_unknown_css |= !assets->matcher.steps_left;
}
