/* The patches for an outside sheet go into a style element after its link. */
#include "look/css_rewrite/follower.h"

#include "formats/css/scan.h"
#include "repair/page/tree_edit.h"

static void add_line(Follower *follower, Buffer *out, const AuthorRule *model, Slice rule) {
    size_t start = out->length;
    quote_in_groups(out, model, rule);
    buffer_add_string(out, out->length > start ? "\n" : "");
    follower_spend(follower, out->length - start);
}

static void add_block(Follower *follower, Buffer *out, const AuthorRule *rule) {
    buffer_add_string(out, " {");
    if (slice_find(rule->declarations, SLICE("{")) && css_is_complete(rule->declarations))
        quote_css(out, rule->sheet,
                  mend_nested_rules(out->arena, follower->target, rule->declarations));
    else
        quote_declarations(out, rule, ALL_FAMILIES);
    buffer_add_string(out, " }");
}

static void add_patch(Follower *follower, Buffer *out, uint32_t order) {
    const Patch *patch = follower->patches[order];
    const AuthorRule *rule = assets_rule(follower->assets, order);
    Buffer copy = {.arena = out->arena};
    list_copies(follower, &copy, order);
    if (copy.length) {
        add_proprietary(&copy, follower->target, &rule->css->selectors);
        add_block(follower, &copy, rule);
        add_line(follower, out, rule, buffer_text(&copy));
    }
    for (size_t i = 0; i < patch->undoings.count && follower->matcher.steps_left; i++)
        add_line(follower, out, rule, patch->undoings.items[i]);
}

void add_outside_patches(Follower *follower, Buffer *out, const AuthorSheet *sheet) {
    Buffer rules = {.arena = out->arena};
    for (uint32_t i = 0; i < sheet->css->rules.count && follower->matcher.steps_left; i++)
        if (follower->patches[sheet->first_order + i])
            add_patch(follower, &rules, sheet->first_order + i);
    if (sheet->css->has_upper_case_types && !sheet->file->is_mended)
        page_find_saying(follower->page, FINDING_UPPER_CASE_SHEET, sheet->element,
                         slice_of(sheet->file->path));
    if (rules.length == 0)
        return;
    buffer_add_string(out, "/* Added by unsoup, so that ");
    buffer_add_percent_encoded(out, slice_of(sheet->file->path), "*<&]");
    buffer_add_string(out, " styles this page as it did. */\n");
    buffer_add(out, buffer_text(&rules));
}

void add_style_after(Page *page, Node *link, Slice rules) {
    Node *style = node_new(page->arena, NAME_style, NOWHERE);
    Buffer text = {.arena = page->arena};
    buffer_format(&text, "\n%.*s", SLICE_ARGS(rules));
    tree_edit_set_text(page, style, buffer_text(&text));
    page_type_style(page, style);
    if (node_value(link, NAME_media).at)
        node_set_attribute(page->arena, style, NAME_media, node_value(link, NAME_media));
    bool is_in_head = link->parent->name == NAME_head || link->parent->parent->name == NAME_head;
    if ((is_in_head && tree_edit_insert(page, link->parent, style, link->next)) ||
        tree_edit_insert(page, page_part(page, NAME_head), style, NULL))
        tree_edit_insert_text(page, style->parent, SLICE("\n"), style);
}
