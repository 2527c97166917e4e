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

/* Fragments such as "#!/inbox" or "#page=2" are for scripts. They name no anchor. */
static bool is_route(Slice fragment) {
    return fragment.at[0] == '!' || fragment.at[0] == '/' || slice_starts(fragment, SLICE(":~:")) ||
           slice_find(fragment, SLICE("="));
}

static bool may_name_renamed_anchor(const LinkFixer *fixer, Slice path, Slice fragment) {
    const Page *page = fixer->page;
    if (slice_is_blank(path))
        return map_get(&page->renamed_ids, fragment) ||
               map_get(&page->renamed_ids, percent_decode(page->arena, fragment));
    return !fixer->has_outside_base && !url_is_absolute(path) && !is_route(fragment);
}

static void follow_anchor(const LinkFixer *fixer, Node *element, Attribute *url) {
    Page *page = fixer->page;
    Slice fragment = url->value;
    Slice path = slice_split(&fragment, '#');
    fragment = slice_trim_end(fragment);
    if (fragment.length == 0 || !may_name_renamed_anchor(fixer, path, fragment))
        return;
    Slice legal = fixer->anchors_have_names ? anchor_as_token(page->arena, fragment)
                                            : page_anchor_id(page, fragment);
    if (slice_equals(legal, fragment) || slice_equals(legal, percent_decode(page->arena, fragment)))
        return;
    if ((!slice_is_blank(path) &&
         !assets_links_to_converted(fixer->assets, path, has_page_name(path))) ||
        !page_report(page, FINDING_RENAMED_ANCHOR, element))
        return;
    Buffer followed = {.arena = page->arena};
    buffer_format(&followed, "%.*s#%.*s", SLICE_ARGS(path), SLICE_ARGS(legal));
    url->value = buffer_text(&followed);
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
    if (name == NAME_href && element->name == NAME_base) {
        fixer->has_outside_base = url_is_absolute(attribute->value);
    } else if (name == NAME_href || name == NAME_usemap) {
        follow_anchor(fixer, element, attribute);
    } else if (name == NAME_id && fixer->anchors_have_names &&
               map_get(&page->prefixed_ids, attribute->value)) {
        keep_numbered_anchor(fixer, element, slice_from(attribute->value, strlen(ID_PREFIX)));
    }
    if ((name == NAME_href || name == NAME_src || name == NAME_action) && page->source.is_legacy)
        keep_query_encoding(page, element, attribute);
}

void fix_links(const Assets *assets) {
    Page *page = assets->page;
    LinkFixer fixer = {page, assets, page_allows(page, NAME_a, NAME_name), false};
    for (Node *node = page->document; node; node = node_following(node, page->document))
        for (Attribute *attribute = node_is_element(node) ? node->attributes : NULL; attribute;
             attribute = attribute->next)
            fix_attribute(&fixer, node, attribute);
}
