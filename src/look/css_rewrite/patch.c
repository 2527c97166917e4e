/* Collects the patch for each rule, and makes the markers that patches refer to. */
#include "look/css_rewrite/rewriter.h"

Patch *patch_of(Rewriter *rewriter, uint32_t order) {
    if (!rewriter->patches[order])
        rewriter->patches[order] = ARENA_NEW(rewriter->page->arena, Patch);
    return rewriter->patches[order];
}

void add_copy(Rewriter *rewriter, uint32_t order, Slice selector) {
    Arena *arena = rewriter->page->arena;
    Slice key =
        selector.length ? ARENA_FORMAT(arena, "%u %.*s", order, SLICE_ARGS(selector)) : selector;
    if (selector.length == 0 || map_get(&rewriter->copies, key))
        return;
    map_put(arena, &rewriter->copies, key, rewriter);
    Patch *patch = patch_of(rewriter, order);
    VECTOR_PUSH(arena, patch->copies, selector);
}

void add_to_list(Buffer *list, Slice selector) {
    buffer_add_string(list, list->length ? ", " : "");
    buffer_add(list, selector);
}

void list_copies(Rewriter *rewriter, Buffer *list, uint32_t order) {
    const Patch *patch = rewriter->patches[order];
    if (!patch || patch->copies.count == 0 ||
        !page_report(rewriter->page, FINDING_SELECTOR_MISSES,
                     assets_rule(rewriter->assets, order)->sheet->element))
        return;
    for (size_t i = 0; i < patch->copies.count; i++)
        add_to_list(list, patch->copies.items[i]);
}

static Slice apply_marker(Page *page, Node *element, const Style *marker) {
    apply_style(&page->generated_css, element, marker);
    return ARENA_FORMAT(page->arena, ".%.*s%.*s", SLICE_ARGS(page->generated_css.prefix),
                        SLICE_ARGS(marker->name));
}

Slice add_shared_marker(Rewriter *rewriter, Node *element, Slice key) {
    Page *page = rewriter->page;
    const Style *marker = map_get(&rewriter->markers, key);
    if (!marker) {
        Slice name = ARENA_FORMAT(page->arena, "as-before-%zu", rewriter->markers.count + 1);
        marker = generated_style(&page->generated_css, name, SLICE(""), 0);
        map_put(page->arena, &rewriter->markers, key, (Style *)marker);
    }
    return apply_marker(page, element, marker);
}

bool spend_on_classes(Rewriter *rewriter, const Node *element) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        rewriter_spend(rewriter, 1);
    return rewriter->matcher.steps_left;
}

/* A class of that name that the element has already serves as the marker, even if it has CSS. */
Slice add_marker(Rewriter *rewriter, Node *element, Slice name) {
    spend_on_classes(rewriter, element);
    const Style *style = find_style(element->styles, name);
    style = style ? style : generated_style(&rewriter->page->generated_css, name, SLICE(""), 0);
    return apply_marker(rewriter->page, element, style);
}

void report_unfollowed(Rewriter *rewriter, Node *element, const Match *match) {
    const AuthorSheet *sheet = assets_rule(rewriter->assets, match->order)->sheet;
    Patch *patch = patch_of(rewriter, match->order);
    if (!patch->is_reported)
        page_report_citation(rewriter->page, FINDING_UNFOLLOWED_SELECTOR, element, SLICE(""),
                             (Citation){sheet->file ? sheet->file->path : NULL, sheet->css->text,
                                        match->selector->text});
    patch->is_reported = true;
}
