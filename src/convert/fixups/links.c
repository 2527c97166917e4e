/* URLs that must follow an anchor's new name, or keep the encoding of their query. */
#include "convert/fixups/fixups.h"

#include "base/scan.h"
#include "look/site/url.h"
#include "repair/page/tree_edit.h"
#include "repair/tree/anchors.h"

typedef struct {
    Page *page;
    const Assets *assets;
    bool anchors_have_names; /* A name may start with a digit, and an ID may not. */
    bool has_outside_base;   /* A <base> makes relative URLs lead to another site. */
    bool doctypes_differ;    /* Other pages of the site may get another doctype. */
} LinkFixer;

/* Other kinds of file, such as PDF, give a fragment a meaning of their own. */
static bool has_page_name(Slice path) {
    static const char *const endings[] = {".html", ".htm", ".xhtml", ".shtml", "/", "."};
    path = slice_split(&path, '?');
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (slice_ends_folded(path, slice_of(endings[i])))
            return true;
    while (slice_find(path, SLICE("/")))
        slice_split(&path, '/');
    return !slice_find(path, SLICE("."));
}

static bool may_name_renamed_anchor(const LinkFixer *fixer, Slice path, Slice fragment) {
    const Page *page = fixer->page;
    if (slice_is_blank(path))
        return map_get(&page->renamed_ids, fragment) ||
               map_get(&page->renamed_ids, percent_decode(page->arena, fragment));
    return !fixer->has_outside_base && !url_is_absolute(path) && !fragment_is_route(fragment);
}

/* XHTML5 renames only anchors with white space, and XHTML 1 renames others too. So a link between
 * pages of the two kinds would miss those others. */
static void check_doctypes_agree(const LinkFixer *fixer, Node *element, Slice name) {
    Arena *arena = fixer->page->arena;
    if (fixer->doctypes_differ &&
        !slice_equals(anchor_as_token(arena, name),
                      percent_decode(arena, anchor_without_spaces(arena, name))))
        page_report(fixer->page, FINDING_ANCHOR_BY_DOCTYPE, element);
}

/* The new name of the anchor that the URL points to. Its `at` is NULL if the name stays. */
static Slice new_anchor(const LinkFixer *fixer, Slice path, Slice fragment) {
    Page *page = fixer->page;
    if (fragment.length == 0 || !may_name_renamed_anchor(fixer, path, fragment))
        return (Slice){0};
    Slice legal = fixer->anchors_have_names ? anchor_as_token(page->arena, fragment)
                                            : page_anchor_id(page, fragment);
    bool stays = slice_equals(legal, fragment) ||
                 slice_equals(legal, percent_decode(page->arena, fragment)) ||
                 (!slice_is_blank(path) &&
                  !assets_links_to_converted(fixer->assets, path, has_page_name(path)));
    return stays ? (Slice){0} : legal;
}

/* `url` is the attribute's value, or a part of it. */
static void follow_anchor(const LinkFixer *fixer, Node *element, Attribute *attribute, Slice url) {
    Slice path = slice_split(&url, '#');
    Slice legal = new_anchor(fixer, path, slice_trim_end(url));
    if (!legal.at || !page_report(fixer->page, FINDING_RENAMED_ANCHOR, element))
        return;
    check_doctypes_agree(fixer, element, slice_trim_end(url));
    attribute->value = ARENA_FORMAT(
        fixer->page->arena, "%.*s%.*s%.*s", SLICE_ARGS(slice_between(attribute->value.at, url.at)),
        SLICE_ARGS(legal), SLICE_ARGS(slice_between(slice_end(url), slice_end(attribute->value))));
}

/* The URL in the content of a refresh, such as "5; url='a.html#b'". */
static Slice refresh_url(Slice content) {
    while (content.length && strchr("0123456789.;, \t\n", *content.at))
        content = slice_from(content, 1);
    if (slice_starts_folded(content, SLICE("url")) && slice_find(content, SLICE("=")))
        slice_split(&content, '=');
    content = slice_trim(content);
    if (slice_take(&content, SLICE("'")))
        return slice_split(&content, '\'');
    return slice_take(&content, SLICE("\"")) ? slice_split(&content, '"') : content;
}

/* Reports the first text such as "a.html#b c" that names a renamed anchor. We cannot change it,
 * because we do not know that it is used as a URL. */
static void search_for_anchors(const LinkFixer *fixer, Node *element, const char *file,
                               Slice text) {
    const char *limit = text.at, *end = slice_end(text);
    for (const char *mark = NULL; (mark = slice_find(slice_between(limit, end), SLICE("#")));) {
        const char *start = mark, *stop = mark + 1;
        while (start > limit && !strchr("\"'`(=> \t\n", start[-1]))
            start--;
        while (stop < end && !strchr("\"'`<>\\#$\n", *stop))
            stop++;
        limit = mark + 1;
        Slice path = slice_between(start, mark);
        if ((!path.length || slice_find_folded(path, SLICE("htm")) || mark[-1] == '/') &&
            (!path.length || is_alphanumeric(*start) || strchr("./_", *start)) &&
            (start == text.at || strchr("\"'`=", start[-1])) &&
            new_anchor(fixer, path, slice_trim_end(slice_between(limit, stop))).at) {
            page_report_citation(fixer->page, FINDING_ANCHOR_IN_CODE, element, SLICE(""),
                                 (Citation){file, text, slice_between(start, stop)});
            return;
        }
    }
}

static void keep_query_encoding(Page *page, Node *element, Attribute *url) {
    Slice rest = url->value;
    Slice before_fragment = slice_split(&rest, '#');
    const char *start = slice_find(before_fragment, SLICE("?"));
    const char *end = slice_end(before_fragment);
    if (!start || scan_non_ascii(start, end) == end ||
        (url_is_absolute(url->value) &&
         !slice_starts_folded(slice_trim(url->value), SLICE("http"))) ||
        !page_report(page, FINDING_ENCODED_QUERY, element))
        return;
    Buffer encoded = {.arena = page->arena};
    buffer_add(&encoded, slice_between(url->value.at, start));
    encode_query(&encoded, &page->source, slice_between(start, end));
    buffer_add(&encoded, slice_between(end, slice_end(url->value)));
    url->value = buffer_text(&encoded);
}

static Node *enclosing_link(Node *node) {
    while (node && node->name != NAME_a)
        node = node->parent;
    return node;
}

/* id="9" is illegal and becomes id="id-9", but name="9" is legal. Another page cannot know which of
 * the two its link "#9" meant. So we add <a name="9"> at the first place where it fits. */
static void keep_numbered_anchor(const LinkFixer *fixer, Node *element, Slice name) {
    Page *page = fixer->page;
    Node *link = enclosing_link(element);
    Node *anchor = node_new(page->arena, NAME_a, element->offset);
    anchor->flags = NODE_IMPLIED;
    bool goes_before = (page_is(page, element->name, SET_SOMETIMES_SHOWN) ||
                        !tree_edit_can_insert(page, element, anchor, element->first)) &&
                       tree_edit_can_insert(page, element->parent, anchor, element);
    Node *home = goes_before ? element->parent : element;
    for (; !link && !goes_before && home && !tree_edit_can_insert(page, home, anchor, home->first);
         home = node_following(home, element))
        page_spend(page, 1, element->offset, "placing an anchor");
    if (!home || (link && node_value(link, NAME_name).at) ||
        !page_report(page, FINDING_NUMBERED_ANCHOR, element))
        return;
    if (!link)
        tree_edit_insert(page, home, anchor, goes_before ? element : home->first);
    node_set_attribute(page->arena, link ? link : anchor, NAME_name, name);
}

static void fix_attribute(LinkFixer *fixer, Node *element, Attribute *attribute) {
    Page *page = fixer->page;
    Name name = attribute->name;
    Slice value = attribute->value;
    if (name == NAME_href && element->name == NAME_base) {
        fixer->has_outside_base = url_is_absolute(attribute->value);
    } else if (name == NAME_href && slice_starts_folded(value, SLICE("javascript:"))) {
        search_for_anchors(fixer, element, NULL, percent_decode(page->arena, value));
    } else if (name == NAME_href || name == NAME_usemap || name == NAME_src || name == NAME_data ||
               name == NAME_action || name == NAME_formaction) {
        follow_anchor(fixer, element, attribute, value);
    } else if (name == NAME_content && is_meta_for(page, element, "refresh")) {
        follow_anchor(fixer, element, attribute, refresh_url(value));
    } else if (name == NAME_value || name >= KNOWN_NAME_COUNT) {
        search_for_anchors(fixer, element, NULL, value);
    } else if (name == NAME_id && fixer->anchors_have_names &&
               map_get(&page->prefixed_ids, attribute->value)) {
        keep_numbered_anchor(fixer, element, slice_from(attribute->value, strlen(ID_PREFIX)));
    }
    if ((name == NAME_href || name == NAME_src || name == NAME_action) && page->source.is_legacy)
        keep_query_encoding(page, element, attribute);
}

void fix_links(const Assets *assets, bool doctypes_differ) {
    Page *page = assets->page;
    LinkFixer fixer = {page, assets, page_allows(page, NAME_a, NAME_name), false,
                       doctypes_differ && page->facts & PAGE_IN_SITE};
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        if (node->name == NAME_TEXT && node->parent->name == NAME_script)
            search_for_anchors(&fixer, node->parent, NULL, node->text);
        for (Attribute *attribute = node_is_element(node) ? node->attributes : NULL; attribute;
             attribute = attribute->next)
            fix_attribute(&fixer, node, attribute);
    }
    Node *html = node_child(page->document, NAME_html);
    for (size_t i = 0; i < assets->scripts.count; i++)
        search_for_anchors(&fixer, html, assets->scripts.items[i]->path,
                           assets->scripts.items[i]->text);
    for (size_t i = 0; i < page->renamed_ids.capacity; i++)
        if (page->renamed_ids.entries[i].value)
            check_doctypes_agree(&fixer, html, page->renamed_ids.entries[i].key);
}
