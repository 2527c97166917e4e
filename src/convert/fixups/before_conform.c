/* One walk over the tree from the read pass, which calls each fixup where it is needed. */
#include "convert/fixups/fixups.h"

#include "base/bounds.h"

static bool is_prefixed_foreign(const Page *page, const Node *element) {
    Slice name = names_text(&page->names, element->name);
    return slice_ends_folded(name, SLICE(":math")) || slice_ends_folded(name, SLICE(":svg"));
}

/* The read pass put a colgroup around bare col elements. XHTML 1 does not need it. */
static void remove_implied_colgroup(Page *page, Node *table) {
    Node *group = node_child(table, NAME_colgroup);
    if (!group || !(group->flags & NODE_NO_START_TAG) || !page_can_nest(page, NAME_table, NAME_col))
        return;
    for (const Node *later = group->next; later; later = later->next)
        if (later->name == NAME_colgroup)
            return;
    for (const Node *earlier = table->first; earlier != group; earlier = earlier->next)
        if (node_is_element(earlier) && earlier->name != NAME_caption)
            return;
    if (!page_report(page, FINDING_IMPLIED_COLUMNS, group))
        return;
    while (group->first)
        node_insert(table, group->first, group);
    node_detach(group);
}

/* The first descendant with this name that is not blank, or NULL. */
static const Node *first_in(const Page *page, const Node *root, Name name) {
    const Node *node = root->first;
    while (node && (node->name != name || !node_is_visible(node)))
        node = page_is(page, node->name, SET_NO_OPTION_TEXT) ? node_after(node, root)
                                                             : node_following(node, root);
    return node;
}

static bool is_placeholder(const Page *page, const Node *option) {
    Slice value = node_value(option, NAME_value);
    return option->parent->name != NAME_optgroup &&
           (value.at ? value.length == 0 : !first_in(page, option, NAME_TEXT));
}

/* XHTML5 allows `required` only on a select that can be left without a choice. */
static void remove_needless_required(Page *page, Node *select) {
    if (!node_value(select, NAME_required).at || node_value(select, NAME_multiple).at ||
        node_value(select, NAME_size).at)
        return;
    const Node *option = first_in(page, select, NAME_option);
    if (option && !is_placeholder(page, option) && page_report(page, FINDING_ALWAYS_CHOSEN, select))
        node_remove_attribute(select, NAME_required);
}

static void note_attributes(Page *page, const Node *element) {
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next)
        if (attribute->name == NAME_style)
            page->facts |= PAGE_STYLED;
}

static void fix_element(Page *page, Node *element) {
    switch (element->name) {
    case NAME_link:
        if (node_links_to_sheet(element))
            page->facts |= PAGE_STYLED;
        break;
    case NAME_form:
        page_report_value(page, FINDING_FORM_ENCODING, element, slice_of(page->source.encoding));
        if (!page->source.is_legacy || !page->source.is_ascii)
            break;
        if (page->had_encoding_declaration)
            page_report_value(page, FINDING_ASCII_FORM, element, slice_of(page->source.encoding));
        else if (!node_value(element, names_find(&page->names, SLICE("accept-charset"))).at)
            page_report_at(page, FINDING_UNKNOWN_ENCODING, element->offset);
        break;
    case NAME_table:
        remove_implied_colgroup(page, element);
        break;
    case NAME_select:
        remove_needless_required(page, element);
        break;
    case NAME_ol:
        fix_list(page, element);
        break;
    case NAME_noscript:
        fix_noscript(page, element);
        break;
    default:
        if (page_is(page, element->name, SET_CODE))
            fix_code(page, element);
        else if (page_is(page, element->name, SET_FALLBACK))
            fix_fallback(page, element);
        else if (element->flags & NODE_FOREIGN && !(element->parent->flags & NODE_FOREIGN))
            fix_foreign(page, element);
        else if (page->facts & PAGE_XML && is_prefixed_foreign(page, element))
            page_report(page, FINDING_UNREAD_XML, element);
    }
}

/* A browser accepts a noframes anywhere. The DTDs allow it only in the body or the frameset. */
static void place_stray_fallbacks(Page *page, Node *parent, Node *content) {
    for (Node *child = parent ? parent->first : NULL, *next = NULL; child; child = next) {
        next = child->next;
        if (content && child->name == NAME_noframes &&
            page_report(page, FINDING_STRAY_FALLBACK, child))
            node_insert(content, child, NULL);
    }
}

/* Inside a noscript, for example, the element applies only to some visitors. In the head it would
 * apply to all of them. */
static bool must_stay(const Page *page, const Node *element) {
    const Node *node = element->parent;
    for (int depth = 0; node && depth < LIMIT_OUTPUT_DEPTH; depth++, node = node->parent)
        if (page_is(page, node->name, SET_KEEPS_METADATA))
            return true;
    return false;
}

/* Moves a meta or link from the body to the head, as XHTML5 requires. */
static void fix_metadata(Page *page, Node *element) {
    Node *head = page_part(page, NAME_head);
    const Node *parent = element->parent;
    if (head && parent && parent != head && !must_stay(page, element) &&
        page_report(page, FINDING_METADATA_IN_BODY, element))
        node_insert(head, element, NULL);
}

static void merge_base(Page *page, Node *first, Node *later) {
    if (!page_report(page, FINDING_SECOND_BASE, later))
        return;
    page_spend(page, node_merge_attributes(page->arena, first, later->attributes), later->offset,
               "merging attributes");
    node_detach(later);
}

bool fix_before_conform(Page *page) {
    Node *html = node_child(page->document, NAME_html);
    Node *head = node_child(html, NAME_head);
    Node *body = node_child(html, NAME_body);
    Node *content = body ? body : node_child(html, NAME_frameset);
    for (Node *child = head ? head->first : NULL; child; child = child->next)
        if (child->name == NAME_noscript)
            place_stray_fallbacks(page, child, content);
    place_stray_fallbacks(page, head, content);
    place_stray_fallbacks(page, html, content);
    fix_prolog(page);
    report_server_code(page);
    fix_control_characters(page, page->document);

    bool has_forms = false, has_regions = false;
    Node *base = NULL;
    for (Node *node = html, *next = NULL; node; node = next) {
        if (node_is_element(node)) {
            note_attributes(page, node);
            fix_element(page, node);
        } else if (node->name == NAME_COMMENT) {
            fix_conditional(page, node);
            report_server_include(page, node);
            has_regions = has_regions || ends_region(node);
        }
        next = node_following(node, html);
        has_forms = has_forms || node->name == NAME_form;
        if (node->name == NAME_meta)
            fix_encoding_declaration(page, node);
        if (page_is(page, node->name, SET_BELONGS_IN_HEAD))
            fix_metadata(page, node);
        else if (node->name == NAME_base && base)
            merge_base(page, base, node);
        else if (node->name == NAME_base)
            base = node;
    }
    if (has_forms)
        fix_forms(page);
    return has_regions;
}
