/* Scripts are never rewritten, so each name that one needs and the result lacks is reported. */
#include "look/css_rewrite/css_rewrite.h"

typedef struct {
    Assets *assets;
    Page *page;
    Map reported;        /* By the place in a script. */
    uint8_t *looked_for; /* By name, a bit for each UseKind. */
    Node *first_change;  /* That a script of today is likely to meet. */
} Check;

/* Once for each place in a script. Returns whether there is such a use. */
static bool report(Check *check, Finding finding, Node *element, Slice name, Citation use) {
    if (!use.words.at)
        return false;
    Slice *words = arena_keep(check->page->arena, use.words);
    if (!map_get(&check->reported, POINTER_KEY(words->at)))
        page_report_citation(check->page, finding, element, name, use);
    map_put(check->page->arena, &check->reported, POINTER_KEY(words->at), words);
    return true;
}

static void check_use(Check *check, Finding finding, Node *element, UseKind kind, Slice name) {
    report(check, finding, element, name, script_using(check->assets, kind, name));
}

/* Event handlers, and URLs that are scripts. */
static void search_attributes(Assets *assets, const Node *element) {
    Page *page = assets->page;
    for (const Attribute *it = element->attributes; it; it = it->next)
        if (page_is_handler(page, it->name) ||
            (it->name == NAME_href && slice_starts_folded(it->value, SLICE("javascript:"))))
            script_search(page->arena, &assets->own_uses, it->value);
}

static bool is_changed(const Node *element) {
    return element->flags & NODE_IMPLIED || element->name != element->source_name;
}

/* Whether the name has yet to be looked for in that way. Only its first use is reported. */
static bool is_first(Check *check, Name name, UseKind kind) {
    bool is_new = !(check->looked_for[name] >> kind & 1);
    check->looked_for[name] |= (uint8_t)(1U << kind);
    return is_new;
}

static void check_changed(Check *check, Node *element) {
    const Names *names = &check->page->names;
    if (is_first(check, element->name, USE_BARE_TYPE))
        check_use(check, FINDING_SCRIPT_FINDS_MORE, element, USE_BARE_TYPE,
                  names_text(names, element->name));
    if (element->flags & NODE_IMPLIED || !is_first(check, element->source_name, USE_TYPE))
        return;
    check_use(check, FINDING_SCRIPT_NEEDS_TYPE, element, USE_TYPE,
              local_name(names_text(names, element->source_name)));
    if (!check->first_change && page_is(check->page, element->source_name, SET_NEW_IN_HTML5))
        check->first_change = element;
}

/* document[name] can reach any name that a string has. */
static void check_name(Check *check, Node *element, Slice name) {
    Assets *assets = check->assets;
    if (!report(check, FINDING_SCRIPT_NEEDS_NAME, element, name,
                script_using(assets, USE_DOCUMENT_NAME, name)) &&
        script_using(assets, USE_ID, name).words.at)
        check_use(check, FINDING_SCRIPT_NEEDS_NAME, element, USE_DOCUMENT_NAME, SLICE("*"));
}

static void check_attribute(Check *check, Node *element, const Attribute *attribute) {
    Slice name = names_text(&check->page->names, attribute->name);
    if (attribute->name == NAME_name && page_is(check->page, element->name, SET_NAMED_IN_DOCUMENT))
        check_name(check, element, attribute->value);
    else if (attribute->name != NAME_id && attribute->name != NAME_class &&
             attribute->name != NAME_name && is_first(check, attribute->name, USE_ATTRIBUTE))
        check_use(check, FINDING_SCRIPT_NEEDS_ATTRIBUTE, element, USE_ATTRIBUTE, name);
    if (!check->first_change && slice_starts(name, SLICE("data-")))
        check->first_change = element;
}

static void check_written_markup(Check *check) {
    if (check->page->facts & PAGE_WRITING && check->page->facts & PAGE_LINE_QUIRKS)
        check_use(check, FINDING_SCRIPT_WRITES_QUIRKS, NULL, USE_WRITTEN_TAG, SLICE("table"));
}

void check_scripts(Assets *assets) {
    Page *page = assets->page;
    Node *root = page->document;
    if (!(page->facts & PAGE_SCRIPTED))
        return;
    Check check = {.assets = assets,
                   .page = page,
                   .looked_for = ARENA_ARRAY(page->arena, uint8_t, names_count(&page->names))};
    VECTOR(Node *) changed = {0};
    for (Node *node = root; node; node = node_following(node, root)) {
        if (!node_is_element(node))
            continue;
        search_attributes(assets, node);
        if (is_changed(node))
            VECTOR_PUSH(page->arena, changed, node);
    }
    /* Only now are all the page's scripts known. */
    for (size_t i = 0; i < changed.count; i++)
        check_changed(&check, changed.items[i]);
    for (size_t i = 0; i < page->dropped.count; i++)
        check_attribute(&check, page->dropped.items[i].element, page->dropped.items[i].attribute);
    for (size_t i = 0; i < page->renamings.count; i++)
        check_use(&check, FINDING_SCRIPT_NEEDS_ID, page->renamings.items[i].element, USE_ID,
                  page->renamings.items[i].old_id);
    check_written_markup(&check);
    if (assets->unread_script && check.first_change)
        page_report_detail(page, FINDING_UNREAD_SCRIPT, check.first_change,
                           node_value(assets->unread_script, NAME_src));
}
