/* Tells what we changed in an element, and reports the changes that unknown CSS may notice. */
#include "look/css_rewrite/css_rewrite.h"

#include "look/css_rewrite/rewriter.h"

/* Attributes keep their order, so each search starts where the last one ended. */
static Slice lost_attribute(const Page *page, const Node *element) {
    const SourceElement *source = source_of(element);
    Attribute *kept = NULL;
    for (const Attribute *it = source ? source->node.attributes : NULL; it; it = it->next) {
        Slice name = names_text(&page->names, it->name);
        if (page_is(page, it->name, SET_PRESENTATIONAL) || slice_starts(name, SLICE("xml")) ||
            it->name == NAME_id || it->name == NAME_name ||
            (!it->value.length && page_allows(page, element->name, it->name)))
            continue;
        if (!(kept = attribute_find(kept, it->name)) &&
            !(kept = attribute_find(element->attributes, it->name)))
            return name;
    }
    return SLICE("");
}

static bool is_moved(const Node *element) {
    const SourceElement *source = source_of(element);
    if (!source || !node_is_element(element->parent))
        return false;
    return element->flags & NODE_COPY ||
           (const SourceElement *)source->node.parent != source_of(element->parent);
}

Slice change_of(const Page *page, const Node *element) {
    return !node_is_element(element)               ? SLICE("")
           : element->flags & NODE_IMPLIED         ? SLICE("added")
           : element->name != element->source_name ? SLICE("renamed")
           : is_moved(element)                     ? SLICE("moved")
                                                   : lost_attribute(page, element);
}

/* One doubt for a sheet is enough. It is reported at the nearest element that we changed. */
void report_unsure(Rewriter *rewriter, const AuthorSheet *sheet, Node *element, Slice words) {
    Page *page = rewriter->page;
    bool *is_doubted = &rewriter->is_doubted[sheet - rewriter->assets->sheets.items];
    if (*is_doubted)
        return;
    *is_doubted = true;
    Node *changed = element;
    while (changed && (!change_of(page, changed).length ||
                       (is_moved(changed) && changed->parent->flags & NODE_IMPLIED)))
        changed = changed->parent;
    changed = changed ? changed : element;
    page_report_citation(
        page, FINDING_UNSURE_CSS, changed, change_of(page, changed),
        (Citation){sheet->file ? sheet->file->path : NULL, sheet->css->text, words});
}

/* ---- A sheet that was not read ---- */

static bool has_class_or_id(const Node *node) {
    return node && node_is_element(node) &&
           (node_value(node, NAME_class).length || node_value(node, NAME_id).length);
}

/* Whether the element, one of its children or one of its two nearest ancestors has a class or ID.
 */
static bool is_near_class_or_id(const Node *element) {
    enum { LEVELS = 3 };
    for (const Node *child = element->first; child; child = child->next)
        if (has_class_or_id(child))
            return true;
    for (int level = 0; element && level < LEVELS; level++, element = element->parent)
        if (has_class_or_id(element))
            return true;
    return false;
}

/* Reports the first renamed element of each name, and the first of the other changes. */
static void report_unread_sheet(Assets *assets) {
    Page *page = assets->page;
    if (page->facts & PAGE_QUIRKS)
        page_report_detail(page, FINDING_QUIRKS_UNDER_SHEET, assets->unread_sheet,
                           assets->unread_url);
    bool *is_reported = ARENA_ARRAY(page->arena, bool, names_count(&page->names));
    bool has_other = false;
    for (Node *node = page->document; node; node = node->name == NAME_head
                                                       ? node_after(node, page->document)
                                                       : node_following(node, page->document)) {
        Slice change = change_of(page, node);
        if (slice_is(change, "renamed")) {
            if (!is_reported[node->source_name])
                page_report_detail(page, FINDING_RECAST_UNDER_SHEET, node, assets->unread_url);
            is_reported[node->source_name] = true;
        } else if (change.length && !has_other && !page_is(page, node->name, SET_ACTIVE) &&
                   (lost_attribute(page, node).length || is_near_class_or_id(node))) {
            has_other = true;
            page_report_value_detail(page, FINDING_CHANGE_UNDER_SHEET, node, change,
                                     assets->unread_url);
        }
    }
}

void report_unread_files(Assets *assets) {
    Page *page = assets->page;
    if (assets->unread_sheet)
        report_unread_sheet(assets);
    if ((page->renamed_ids.count || page->classified.count) &&
        (assets->unread_sheet || assets->unread_script))
        page_report(page, FINDING_RENAMED_ID,
                    assets->unread_sheet ? assets->unread_sheet : assets->unread_script);
}
