/* SVG and MathML, for a target that has neither. */
#include "convert/fixups/fixups.h"

#include "convert/serialize/writer.h"

static Slice as_data_url(Page *page, Node *root, const char *media_type) {
    /* With no parent, it is written with its namespace. */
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

/* What places it on the page; the rest is inside the data. */
static void keep_outer_attributes(Node *element) {
    for (Attribute **link = &element->attributes; *link;) {
        Name name = (*link)->name;
        if (name == NAME_id || name == NAME_class || name == NAME_style || name == NAME_width ||
            name == NAME_height)
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
}

static bool is_out_of_reach(const Map *ids, Slice address) {
    address = slice_trim(address);
    if (slice_starts(address, SLICE("#")))
        return !map_get(ids, slice_from(address, 1));
    return address.length && !slice_find(slice_split(&address, '/'), SLICE(":"));
}

/* Inside its data a drawing has no base address, and sees neither the page nor its CSS. */
static void warn_of_ties(Page *page, Node *root) {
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
        if (node_is_element(node) && (is_out_of_reach(&ids, node_value(node, NAME_href)) ||
                                      is_out_of_reach(&ids, node_value(node, linked))))
            page_find(page, FINDING_DRAWING_REFERENCE, node);
    if (has_classes)
        page_find(page, FINDING_STYLED_DRAWING, root);
}

void mend_foreign(Page *page, Node *root) {
    bool is_drawing = slice_starts(names_text(&page->names, root->name), SLICE("svg/"));
    if (!page_find(page, is_drawing ? FINDING_DRAWING : FINDING_FORMULA, root))
        return;
    const char *media_type = is_drawing ? "image/svg+xml" : "application/mathml+xml";
    if (is_drawing)
        warn_of_ties(page, root);
    mend_controls(page, root);
    Slice data = as_data_url(page, root, media_type);
    keep_outer_attributes(root);
    node_set_attribute(page->arena, root, NAME_type, slice_of(media_type));
    node_set_attribute(page->arena, root, NAME_data, data);
    /* A formula's own text stays, as what to show in its place. */
    if (is_drawing)
        root->first = NULL;
}
