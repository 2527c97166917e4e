/* SVG and MathML, for a target that has neither. */
#include "convert/fixups/fixups.h"

#include "convert/serialize/writer.h"

static Slice as_data_url(Page *page, Node *root, const char *media_type) {
    /* The writer adds xmlns to an element that has no parent. */
    Node *parent = root->parent;
    Writer writer = {.page = page, .out = {.arena = page->arena}, .is_xhtml = true};
    root->parent = NULL;
    write_node(&writer, root);
    root->parent = parent;

    Buffer url = {.arena = page->arena};
    buffer_format(&url, "data:%s,", media_type);
    buffer_add_percent_encoded(&url, buffer_text(&writer.out), "\"#%&<>?[]\\^`{|}");
    page_spend(page, url.length / sizeof(Node), root->offset, "nested SVG or MathML");
    return buffer_text(&url);
}

void keep_attributes(Node *element, const Name *names, size_t count) {
    for (Attribute **link = &element->attributes; *link;) {
        size_t i = 0;
        while (i < count && names[i] != (*link)->name)
            i++;
        if (i < count)
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
}

static bool points_outside(const Map *ids, Slice url) {
    url = slice_trim(url);
    if (slice_starts(url, SLICE("#")))
        return !map_get(ids, slice_from(url, 1));
    return url.length && !slice_find(slice_split(&url, '/'), SLICE(":"));
}

/* SVG in a data: URL cannot use relative URLs, the page's IDs or the page's CSS. */
static void report_outside_references(Page *page, Node *root) {
    Name linked = names_intern(&page->names, SLICE("xlink:href"));
    Map ids = {0};
    bool has_classes = false;
    for (Node *node = root; node; node = node_following(node, root)) {
        Slice id = node_is_element(node) ? node_value(node, NAME_id) : (Slice){0};
        if (id.length)
            map_put(page->arena, &ids, id, node);
        has_classes = has_classes || (node_is_element(node) && node_value(node, NAME_class).length);
    }
    for (Node *node = root; node; node = node_following(node, root))
        if (node_is_element(node) && (points_outside(&ids, node_value(node, NAME_href)) ||
                                      points_outside(&ids, node_value(node, linked))))
            page_report(page, FINDING_DRAWING_REFERENCE, node);
    if (has_classes)
        page_report(page, FINDING_STYLED_DRAWING, root);
}

void fix_foreign(Page *page, Node *root) {
    bool is_drawing = slice_starts(names_text(&page->names, root->name), SLICE("svg/"));
    if (!page_report(page, is_drawing ? FINDING_DRAWING : FINDING_FORMULA, root))
        return;
    const char *media_type = is_drawing ? "image/svg+xml" : "application/mathml+xml";
    if (is_drawing)
        report_outside_references(page, root);
    fix_control_characters(page, root);
    Slice data = as_data_url(page, root, media_type);
    /* These attributes place the element on the page. All the others are in the data: URL. */
    static const Name outer[] = {NAME_id, NAME_class, NAME_style, NAME_width, NAME_height};
    keep_attributes(root, outer, COUNT_OF(outer));
    node_set_attribute(page->arena, root, NAME_type, slice_of(media_type));
    node_set_attribute(page->arena, root, NAME_data, data);
    /* MathML keeps its text as the fallback content. SVG does not. */
    if (is_drawing)
        root->first = NULL;
}
