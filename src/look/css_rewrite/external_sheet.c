/* Other pages share an external sheet, so its patches go into a style element after its link. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/scan.h"
#include "repair/page/tree_edit.h"

static void add_line(Rewriter *rewriter, Buffer *out, const AuthorRule *model, Slice rule) {
    size_t start = out->length;
    copy_in_groups(out, model, rule);
    buffer_add_string(out, out->length > start ? "\n" : "");
    rewriter_spend(rewriter, out->length - start);
}

static void add_block(Rewriter *rewriter, Buffer *out, const AuthorRule *rule) {
    buffer_add_string(out, " {");
    if (slice_find(rule->declarations, SLICE("{")) && css_is_complete(rule->declarations))
        copy_css(out, rule->sheet,
                 mend_nested_rules(out->arena, rewriter->target, rule->declarations));
    else
        copy_declarations(out, rule, ALL_FAMILIES);
    buffer_add_string(out, " }");
}

static void add_patch(Rewriter *rewriter, Buffer *out, uint32_t order) {
    const Patch *patch = rewriter->patches[order];
    const AuthorRule *rule = assets_rule(rewriter->assets, order);
    Buffer copy = {.arena = out->arena};
    list_copies(rewriter, &copy, order);
    if (copy.length) {
        add_proprietary(&copy, rewriter->target, &rule->css->selectors);
        add_block(rewriter, &copy, rule);
        add_line(rewriter, out, rule, buffer_text(&copy));
    }
    for (size_t i = 0; i < patch->reverts.count && rewriter->matcher.steps_left; i++)
        add_line(rewriter, out, rule, patch->reverts.items[i]);
}

void add_external_patches(Rewriter *rewriter, Buffer *out, const AuthorSheet *sheet) {
    Buffer rules = {.arena = out->arena};
    for (uint32_t i = 0; i < sheet->css->rules.count && rewriter->matcher.steps_left; i++)
        if (rewriter->patches[sheet->first_order + i])
            add_patch(rewriter, &rules, sheet->first_order + i);
    if (sheet->css->has_upper_case_types && !sheet->file->is_mended)
        page_report_detail(rewriter->page, FINDING_UPPER_CASE_SHEET, sheet->element,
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
    tree_edit_set_text(page, style, ARENA_FORMAT(page->arena, "\n%.*s", SLICE_ARGS(rules)));
    page_add_style_type(page, style);
    if (node_value(link, NAME_media).at)
        node_set_attribute(page->arena, style, NAME_media, node_value(link, NAME_media));
    if (node_value(link, NAME_title).length)
        node_set_attribute(page->arena, style, NAME_title, node_value(link, NAME_title));
    bool is_in_head = link->parent->name == NAME_head || link->parent->parent->name == NAME_head;
    if ((is_in_head && tree_edit_insert(page, link->parent, style, link->next)) ||
        tree_edit_insert(page, page_part(page, NAME_head), style, NULL))
        tree_edit_insert_text(page, style->parent, SLICE("\n"), style);
}
