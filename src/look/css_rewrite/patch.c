/* What is gathered for each rule, and the classes that it refers to. */
#include "look/css_rewrite/follower.h"

Patch *patch_of(Follower *follower, uint32_t order) {
    if (!follower->patches[order])
        follower->patches[order] = ARENA_NEW(follower->page->arena, Patch);
    return follower->patches[order];
}

void add_copy(Follower *follower, uint32_t order, Slice selector) {
    Arena *arena = follower->page->arena;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%u ", order);
    buffer_add(&key, selector);
    if (selector.length == 0 || map_get(&follower->copies, buffer_text(&key)))
        return;
    map_put(arena, &follower->copies, buffer_text(&key), follower);
    Patch *patch = patch_of(follower, order);
    VECTOR_PUSH(arena, patch->copies, selector);
}

void copy_whole_rule(Follower *follower, uint32_t order, const StyleRule *rule) {
    for (size_t i = 0; i < rule->selectors.count; i++) {
        Buffer selector = {.arena = follower->page->arena};
        add_in_lower_case(&selector, follower->target, &rule->selectors.items[i]);
        add_copy(follower, order, buffer_text(&selector));
    }
}

void add_to_list(Buffer *list, Slice selector) {
    buffer_add_string(list, list->length ? ", " : "");
    buffer_add(list, selector);
}

void list_copies(Follower *follower, Buffer *list, uint32_t order) {
    const Patch *patch = follower->patches[order];
    if (!patch || patch->copies.count == 0 ||
        !page_find(follower->page, FINDING_SELECTOR_MISSES,
                   assets_rule(follower->assets, order)->sheet->element))
        return;
    for (size_t i = 0; i < patch->copies.count; i++)
        add_to_list(list, patch->copies.items[i]);
}

const Style *mark_for(Follower *follower, Slice key) {
    Arena *arena = follower->page->arena;
    Style *mark = map_get(&follower->marks, key);
    if (!mark) {
        Buffer name = {.arena = arena};
        buffer_format(&name, "as-before-%zu", follower->marks.count + 1);
        mark = (Style *)generated_style(&follower->page->generated_css, buffer_text(&name),
                                        SLICE(""), 0);
        map_put(arena, &follower->marks, key, mark);
    }
    return mark;
}

bool spend_on_classes(Follower *follower, const Node *element) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        follower_spend(follower, 1);
    return follower->matcher.steps_left;
}

const Style *mark_as(Follower *follower, Node *element, Slice name) {
    spend_on_classes(follower, element);
    const Style *style = find_style(element->styles, name);
    style = style ? style : generated_style(&follower->page->generated_css, name, SLICE(""), 0);
    apply_style(&follower->page->generated_css, element, style);
    return style;
}

void add_class(Follower *follower, Buffer *out, const Style *style) {
    buffer_format(out, ".%.*s%.*s", SLICE_ARGS(follower->page->generated_css.prefix),
                  SLICE_ARGS(style->name));
}

void report_unfollowed(Follower *follower, Node *element, const Match *match) {
    const AuthorSheet *sheet = assets_rule(follower->assets, match->order)->sheet;
    Patch *patch = patch_of(follower, match->order);
    if (!patch->is_reported)
        page_find_citing(follower->page, FINDING_UNFOLLOWED_SELECTOR, element, SLICE(""),
                         (Citation){sheet->file ? sheet->file->path : NULL, sheet->css->text,
                                    match->selector->text});
    patch->is_reported = true;
}
