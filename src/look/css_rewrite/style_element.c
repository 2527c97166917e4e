/* Patches the rules in one of the page's style elements, in place. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/edit.h"
#include "repair/page/tree_edit.h"

static Slice spelling(Rewriter *rewriter, const AuthorRule *rule, const SelectorPart *part) {
    Slice lower = part_in_lower_case(rewriter->target, part);
    return lower.at != part->text.at &&
                   page_report(rewriter->page, FINDING_UPPER_CASE_SELECTOR, rule->sheet->element)
               ? lower
               : part->text;
}

static void lower_types(Rewriter *rewriter, Editor *editor, const AuthorRule *rule) {
    for (size_t i = 0; i < rule->css->selectors.count; i++) {
        const Selector *selector = &rule->css->selectors.items[i];
        for (size_t j = 0; j < selector->part_count; j++) {
            Slice text = spelling(rewriter, rule, &selector->parts[j]);
            if (text.at != selector->parts[j].text.at)
                buffer_add(editor_replace(editor, selector->parts[j].text), text);
        }
    }
}

/* Returns whether the selector has any narrowings. */
static bool add_narrowed(Rewriter *rewriter, Buffer *out, const AuthorRule *rule,
                         const Selector *selector) {
    bool is_narrowed = add_narrowings(rewriter, out, selector->text.at);
    for (size_t i = 0; i < selector->part_count; i++) {
        buffer_add(out, spelling(rewriter, rule, &selector->parts[i]));
        is_narrowed |= add_narrowings(rewriter, out, slice_end(selector->parts[i].text));
    }
    return is_narrowed;
}

/* A browser that does not know :where() drops the whole rule. So the narrowed selectors move to the
 * copy, unless the rule would then have none. */
static void narrow_prelude(Rewriter *rewriter, Editor *editor, const AuthorRule *rule,
                           Buffer *copy) {
    Buffer plain = {.arena = copy->arena}, narrowed = {.arena = copy->arena};
    for (size_t i = 0; i < rule->css->selectors.count; i++) {
        Buffer text = {.arena = copy->arena};
        bool is_narrowed = add_narrowed(rewriter, &text, rule, &rule->css->selectors.items[i]);
        add_to_list(is_narrowed ? &narrowed : &plain, buffer_text(&text));
    }
    buffer_add(editor_replace(editor, rule->css->prelude),
               buffer_text(plain.length ? &plain : &narrowed));
    if (plain.length)
        *copy = narrowed;
}

/* The copy goes before the rule's closing brace, as "} copy { ...", because the last rule of a
 * sheet may have no closing brace. */
static void patch_rule(Rewriter *rewriter, Editor *editor, uint32_t order) {
    Arena *arena = rewriter->page->arena;
    const Patch *patch = rewriter->patches[order];
    const AuthorRule *rule = assets_rule(rewriter->assets, order);
    Buffer copy = {.arena = arena};
    if (patch && patch->is_narrowed)
        narrow_prelude(rewriter, editor, rule, &copy);
    else
        lower_types(rewriter, editor, rule);
    list_copies(rewriter, &copy, order);
    Slice block = rewriter->has_renamed_elements
                      ? mend_nested_rules(arena, rewriter->target, rule->declarations)
                      : rule->declarations;
    if (block.at != rule->css->block.at)
        buffer_add(editor_replace(editor, rule->css->block), block);
    if (copy.length == 0)
        return;
    add_proprietary(&copy, rewriter->target, &rule->css->selectors);
    Buffer *out = editor_insert(editor, slice_end(rule->css->block));
    buffer_format(out, "}\n%.*s {%.*s", SLICE_ARGS(buffer_text(&copy)), SLICE_ARGS(block));
}

/* Here only a copy needs reverting, since the rule itself can be narrowed. */
static void add_reverts(Editor *editor, const Patch *patch, const StyleRule *rule) {
    if (!patch || patch->copies.count == 0 || !rule->is_closed)
        return;
    for (size_t i = 0; i < patch->reverts.count; i++)
        buffer_format(editor_insert(editor, slice_end(rule->block) + 1), "\n%.*s",
                      SLICE_ARGS(patch->reverts.items[i]));
}

void patch_style_element(Rewriter *rewriter, const AuthorSheet *sheet, Slice for_imports) {
    Editor editor = editor_start(rewriter->page->arena, sheet->css->text);
    if (for_imports.length)
        buffer_format(editor_insert(&editor, sheet->css->after_imports), "\n%.*s",
                      SLICE_ARGS(for_imports));
    for (uint32_t i = 0; i < sheet->css->rules.count; i++) {
        uint32_t order = sheet->first_order + i;
        patch_rule(rewriter, &editor, order);
        add_reverts(&editor, rewriter->patches[order], &sheet->css->rules.items[i]);
    }
    if (editor.changed)
        tree_edit_set_text(rewriter->page, sheet->element, editor_finish(&editor));
}
