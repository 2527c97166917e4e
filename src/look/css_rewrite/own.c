/* The page's own rules are patched where they stand. */
#include "look/css_rewrite/follower.h"

#include "formats/css/edit.h"
#include "repair/page/tree_edit.h"

static Slice spelling(Follower *follower, const AuthorRule *rule, const SelectorPart *part) {
    return needs_lower_case(follower->target, part) &&
                   page_find(follower->page, FINDING_UPPER_CASE_SELECTOR, rule->sheet->element)
               ? part_in_lower_case(follower->target, part)
               : part->text;
}

static void lower_types(Follower *follower, Editor *editor, const AuthorRule *rule) {
    for (size_t i = 0; i < rule->css->selectors.count; i++) {
        const Selector *selector = &rule->css->selectors.items[i];
        for (size_t j = 0; j < selector->part_count; j++) {
            Slice text = spelling(follower, rule, &selector->parts[j]);
            if (text.at != selector->parts[j].text.at)
                buffer_add(editor_replace(editor, selector->parts[j].text), text);
        }
    }
}

/* Returns whether the selector has any narrowings. */
static bool add_narrowed(Follower *follower, Buffer *out, const AuthorRule *rule,
                         const Selector *selector) {
    bool is_narrowed = add_narrowings(follower, out, selector->text.at);
    for (size_t i = 0; i < selector->part_count; i++) {
        buffer_add(out, spelling(follower, rule, &selector->parts[i]));
        is_narrowed |= add_narrowings(follower, out, slice_end(selector->parts[i].text));
    }
    return is_narrowed;
}

/* A reader that lacks :where() drops a whole rule for it, so narrowed selectors move to the copy,
 * unless that would leave none. */
static void narrow_prelude(Follower *follower, Editor *editor, const AuthorRule *rule,
                           Buffer *copy) {
    Buffer plain = {.arena = copy->arena}, narrowed = {.arena = copy->arena};
    for (size_t i = 0; i < rule->css->selectors.count; i++) {
        Buffer text = {.arena = copy->arena};
        bool is_narrowed = add_narrowed(follower, &text, rule, &rule->css->selectors.items[i]);
        add_to_list(is_narrowed ? &narrowed : &plain, buffer_text(&text));
    }
    buffer_add(editor_replace(editor, rule->css->prelude),
               buffer_text(plain.length ? &plain : &narrowed));
    if (plain.length)
        *copy = narrowed;
}

/* What is added goes before the rule's closing brace, and leaves that to close its own last rule:
 * a sheet may end without one. */
static void patch_rule(Follower *follower, Editor *editor, uint32_t order) {
    Arena *arena = follower->page->arena;
    const Patch *patch = follower->patches[order];
    const AuthorRule *rule = assets_rule(follower->assets, order);
    Buffer copy = {.arena = arena};
    if (patch && patch->is_narrowed)
        narrow_prelude(follower, editor, rule, &copy);
    else
        lower_types(follower, editor, rule);
    list_copies(follower, &copy, order);
    Slice block = follower->has_recast
                      ? mend_nested_rules(arena, follower->target, rule->declarations)
                      : rule->declarations;
    if (block.at != rule->css->block.at)
        buffer_add(editor_replace(editor, rule->css->block), block);
    if (copy.length == 0)
        return;
    add_proprietary(&copy, follower->target, &rule->css->selectors);
    Buffer *out = editor_insert(editor, slice_end(rule->css->block));
    buffer_format(out, "}\n%.*s {%.*s", SLICE_ARGS(buffer_text(&copy)), SLICE_ARGS(block));
}

/* Only a copy is undone in the page's own sheet; the rule itself is narrowed. */
static void add_undoings(Editor *editor, const Patch *patch, const StyleRule *rule) {
    if (!patch || patch->copies.count == 0 || !rule->is_closed)
        return;
    for (size_t i = 0; i < patch->undoings.count; i++)
        buffer_format(editor_insert(editor, slice_end(rule->block) + 1), "\n%.*s",
                      SLICE_ARGS(patch->undoings.items[i]));
}

void patch_own_sheet(Follower *follower, const AuthorSheet *sheet, Slice for_imports) {
    Editor editor = editor_start(follower->page->arena, sheet->css->text);
    if (for_imports.length)
        buffer_format(editor_insert(&editor, sheet->css->after_imports), "\n%.*s",
                      SLICE_ARGS(for_imports));
    for (uint32_t i = 0; i < sheet->css->rules.count; i++) {
        uint32_t order = sheet->first_order + i;
        patch_rule(follower, &editor, order);
        add_undoings(&editor, follower->patches[order], &sheet->css->rules.items[i]);
    }
    if (editor.changed)
        tree_edit_set_text(follower->page, sheet->element, editor_finish(&editor));
}
