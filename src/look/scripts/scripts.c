#include "look/scripts/scripts.h"

#include "base/buffer.h"

/* How many levels above an element a script is likely to look. */
enum { NEAR_ANCESTORS = 3 };

typedef struct {
    Assets *assets;
    Page *page;
    Map asked; /* Each finding is reported once for a value and an element's name. */
    Buffer scratch;
    Map ids;
    bool reaches_all;          /* A script can get hold of any element, as with event.target. */
    Node *first_modern_change; /* A script from another host could notice this one... */
    Node *first_change;        /* ...and an unread script of the site's own could notice this. */
} Check;

static void report(Check *check, Finding finding, Node *element, Slice value) {
    Page *page = check->page;
    value = next_script_word(&value);
    check->scratch.length = 0;
    buffer_add(&check->scratch, (Slice){(const char *)&finding, sizeof finding});
    buffer_add(&check->scratch, (Slice){(const char *)&element->source_name, sizeof(Name)});
    buffer_add(&check->scratch, value);
    if (map_get(&check->asked, buffer_text(&check->scratch)))
        return;
    map_put(page->arena, &check->asked, arena_copy(page->arena, buffer_text(&check->scratch)),
            check);
    page_report_script(page, finding, element, value);
}

static bool script_has(Check *check, const char *before, Slice name, const char *after) {
    check->scratch.length = 0;
    buffer_add_string(&check->scratch, before);
    buffer_add(&check->scratch, next_script_word(&name));
    buffer_add_string(&check->scratch, after);
    return script_matching(check->assets, buffer_text(&check->scratch)).words.at;
}

static Slice old_name(const Check *check, const Node *element) {
    return local_name(names_text(&check->page->names, element->source_name));
}

static bool script_has_class(Check *check, Slice classes) {
    for (Slice word; (word = slice_next_word(&classes)).length;)
        if (script_has(check, "'.", word, "") || script_has(check, "'", word, ""))
            return true;
    return false;
}

/* Whether a script that we read can get hold of the element: as `this` in a handler, or by its ID,
 * name, class or tag name, as in document.forms. */
static bool is_reachable(Check *check, const Node *element) {
    if (!element || !node_is_element(element) || element->flags & NODE_IMPLIED)
        return false;
    for (const Attribute *it = element->attributes; it; it = it->next)
        if (page_is_handler(check->page, it->name) ||
            ((it->name == NAME_id || it->name == NAME_name) &&
             script_has(check, "", it->value, "")) ||
            (it->name == NAME_class && script_has_class(check, it->value)))
            return true;
    Slice name = old_name(check, element);
    return check->reaches_all || page_is(check->page, element->source_name, SET_OUTERMOST) ||
           script_has(check, "'", name, "") || script_has(check, "document.", name, "s");
}

static bool has_id_or_name(const Node *element) {
    return node_value(element, NAME_id).at || node_value(element, NAME_name).at;
}

static void note_change(Check *check, Node *element, bool is_modern) {
    if (is_modern && !check->first_modern_change)
        check->first_modern_change = element;
    if ((is_modern || has_id_or_name(element)) && !check->first_change)
        check->first_change = element;
}

static Node *neighbour(Node *node, bool is_forward) {
    do
        node = is_forward ? node->next : node_previous(node);
    while (node && !node_is_element(node));
    return node;
}

/* Whether we added the element, made it as a copy, or moved it before an earlier one. */
static bool is_new_here(Node *element) {
    if (!element)
        return false;
    const Node *next = neighbour(element, true);
    return element->flags & (NODE_IMPLIED | NODE_COPY | NODE_PIECE) ||
           (next && next->offset < element->offset && element->offset != NOWHERE);
}

/* The nearest such element above, beside or just inside this one; or NULL. */
static Node *new_element_near(Node *element) {
    Node *above = element;
    for (int level = 0; level <= NEAR_ANCESTORS && node_is_element(above); level++) {
        if (is_new_here(above))
            return above;
        above = above->parent;
    }
    for (int is_forward = 0; is_forward <= 1; is_forward++)
        if (is_new_here(neighbour(element, is_forward)))
            return neighbour(element, is_forward);
    Node *child = element->first;
    while (child && !(node_is_element(child) && is_new_here(child)))
        child = child->next;
    return child;
}

/* A selector such as "#menu > span" names what is now inside the added element. */
static void check_wrapped(Check *check, Node *wrapper, const Node *child) {
    const Slice names[] = {old_name(check, child), node_value(child, NAME_id),
                           node_value(child, NAME_class)};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (Slice rest = names[i], word; (word = slice_next_word(&rest)).length;)
            report(check, FINDING_SCRIPT_NEEDS_CHILD, wrapper, word);
}

/* An added element that holds nothing of the author's, such as the li of an empty ul. */
static bool is_filler(const Node *element) {
    while (element && element->flags & NODE_IMPLIED)
        element = element->first;
    return !element;
}

static void check_structure(Check *check, Node *element) {
    Node *changed = new_element_near(element);
    if (!changed)
        return;
    note_change(check, element, false);
    if (!is_reachable(check, element))
        return;
    if (changed->parent == element && is_filler(changed))
        report(check, FINDING_SCRIPT_MEETS_FILLER, changed, SLICE(""));
    if (element->flags & (NODE_COPY | NODE_PIECE))
        report(check, FINDING_SCRIPT_NEEDS_STRUCTURE, element, SLICE("split"));
    /* Every script can reach the body, so the rules ask for more there. */
    bool is_outermost = page_is(check->page, element->name, SET_OUTERMOST);
    report(check, FINDING_SCRIPT_NEEDS_STRUCTURE, changed,
           is_outermost ? old_name(check, element) : SLICE(""));
}

static void check_element(Check *check, Node *element) {
    Page *page = check->page;
    bool is_added = element->flags & NODE_IMPLIED;
    if (node_value(element, NAME_id).at)
        map_put(page->arena, &check->ids, node_value(element, NAME_id), element);
    if (is_added || element->name != element->source_name)
        report(check, FINDING_SCRIPT_FINDS_MORE, element, names_text(&page->names, element->name));
    if (is_added)
        return;
    if (element->name != element->source_name) {
        report(check, FINDING_SCRIPT_NEEDS_TYPE, element, old_name(check, element));
        note_change(check, element, page_is(page, element->source_name, SET_NEW_IN_HTML5));
    }
    if (element->styles)
        report(check, FINDING_SCRIPT_NEEDS_SHEETS, element, SLICE(""));
    if (element->styles && is_reachable(check, element))
        report(check, FINDING_SCRIPT_NEEDS_CLASS, element, SLICE(""));
    if (element->parent->flags & NODE_IMPLIED)
        check_wrapped(check, element->parent, element);
    check_structure(check, element);
}

static void check_dropped(Check *check, Node *element, const Attribute *attribute) {
    Slice name = names_text(&check->page->names, attribute->name), key = name;
    bool is_data = slice_take(&key, SLICE("data-"));
    if (!attribute->value.length && page_allows(check->page, element->name, attribute->name))
        return; /* Such as width="", which said nothing. */
    note_change(check, element, is_data);
    if (attribute->name == NAME_name) {
        report(check, FINDING_SCRIPT_NEEDS_NAME, element, attribute->value);
    } else if (attribute->name == NAME_id) {
        bool is_repeated = map_get(&check->ids, attribute->value);
        report(check, is_repeated ? FINDING_SCRIPT_NEEDS_TWIN : FINDING_SCRIPT_NEEDS_ID, element,
               attribute->value);
    } else if (is_data) {
        report(check, FINDING_SCRIPT_NEEDS_DATA, element, key);
    } else {
        report(check, FINDING_SCRIPT_NEEDS_ATTRIBUTE, element, name);
        if (is_reachable(check, element))
            report(check, FINDING_SCRIPT_NEEDS_PROPERTY, element, name);
    }
}

static void report_unread(Page *page, Node *script, Node *change, Slice reach) {
    if (script && change)
        page_report_citation(page, FINDING_UNREAD_SCRIPT, change, reach,
                             (Citation){.words = node_value(script, NAME_src)});
}

static void check_unread_scripts(const Check *check) {
    const Assets *assets = check->assets;
    if (check->first_modern_change && assets->unread_script)
        report_unread(check->page, assets->unread_script, check->first_modern_change, SLICE("new"));
    else
        report_unread(check->page, assets->unread_own_script, check->first_change, SLICE("any"));
}

void check_scripts(Assets *assets) {
    Page *page = assets->page;
    Node *root = page->document;
    if (!(page->facts & PAGE_SCRIPTED))
        return;
    Check check = {.assets = assets, .page = page, .scratch = {.arena = page->arena}};
    check.reaches_all = page_report(page, FINDING_SCRIPT_REACHES_ALL, NULL);
    for (Node *node = root; node; node = node_following(node, root))
        if (node_is_element(node))
            check_element(&check, node);
    bool has_dropped_data = false;
    for (size_t i = 0; i < page->dropped.count; i++) {
        const DroppedAttribute *dropped = &page->dropped.items[i];
        check_dropped(&check, dropped->element, dropped->attribute);
        if (!has_dropped_data && !assets->unread_script &&
            slice_starts(names_text(&page->names, dropped->attribute->name), SLICE("data-"))) {
            report_unread(page, assets->library, dropped->element, SLICE("library"));
            has_dropped_data = true;
        }
    }
    for (size_t i = 0; i < page->renamings.count; i++)
        report(&check, FINDING_SCRIPT_NEEDS_ID, page->renamings.items[i].element,
               page->renamings.items[i].old_id);
    page_report_script(page, FINDING_SCRIPT_USES_FRAME, NULL, SLICE(""));
    if (page->facts & PAGE_QUIRKS)
        page_report_script(page, FINDING_SCRIPT_NEEDS_QUIRKS, NULL, SLICE(""));
    if (page->facts & PAGE_LINE_QUIRKS)
        page_report_script(page, FINDING_SCRIPT_WRITES_QUIRKS, NULL, SLICE(""));
    check_unread_scripts(&check);
}
