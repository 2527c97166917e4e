/* Finds the URLs in a page that lead nowhere in its site. Where it cannot tell, it says nothing. */
#include "convert/lint/lint.h"

#include "look/site/url.h"
#include "repair/tree/anchors.h"

typedef struct {
    Linter *linter;
    Arena *arena;
    Slice base; /* The URL of the base element, or an empty one. */
    const NameIndex *own_anchors;
    Node *element;
    const Attribute *attribute; /* The one that is being checked. */
} LinkChecker;

static void report(const LinkChecker *checker, Finding finding, Slice value, Slice guess) {
    /* A value that has an entity is a copy, with no place in the source. */
    const Attribute *attribute = checker->attribute;
    uint32_t offset = page_offset(checker->linter->page, attribute->value.at);
    Mistake fields = {.offset = offset == NOWHERE ? attribute->offset : offset,
                      .related = NOWHERE,
                      .length = offset == NOWHERE ? 0 : (uint32_t)attribute->value.length,
                      .value = value,
                      .guess = guess,
                      .is_about_link = true};
    lint_report(checker->linter, finding, checker->element, fields);
}

/* The name itself, or else the same name in another letter case, or else NULL. */
static const char *find_name(Arena *arena, const NameIndex *index, Slice name) {
    const char *found = map_get(&index->exact, name);
    return found ? found : map_get(&index->folded, lower_case_copy(arena, name));
}

/* Returns the path as it is spelled on the disk. Its `at` is NULL if there is no such file. */
static Slice find_file(const LinkChecker *checker, Slice path) {
    char *real = (char *)arena_copy(checker->arena, path).at;
    for (Slice rest = path; rest.length;) {
        Slice name = slice_split(&rest, '/');
        size_t start = (size_t)(name.at - path.at);
        const NameIndex *folder = lint_names_at(checker->linter, (Slice){real, start});
        const char *found = folder->is_known ? find_name(checker->arena, folder, name) : name.at;
        if (!found)
            return (Slice){0};
        memcpy(real + start, found, name.length);
    }
    return (Slice){real, path.length};
}

/* In a class's folder, each student's site has a root of its own. This corrects `path` for that. */
static Slice find_below_root(const LinkChecker *checker, Slice *path) {
    const char *page = checker->linter->site->page;
    Slice from_root = *path, real = {0};
    for (const char *slash = page; !real.at && (slash = strchr(slash + 1, '/'));) {
        *path = ARENA_FORMAT(checker->arena, "%.*s/%s", (int)(slash - page), page, from_root.at);
        real = find_file(checker, *path);
    }
    return real;
}

/* The URL's path, with the letter case of the file at its end. */
static Slice respell(Arena *arena, Slice url, Slice real) {
    Slice typed = arena_copy(arena, percent_decode(arena, slice_split(&url, '?')));
    const char *from = slice_end(real);
    for (char *to = (char *)slice_end(typed); to-- > typed.at && from-- > real.at;)
        if (to_lower(*to) == to_lower(*from) || *to == '\\')
            *to = *from;
    return typed;
}

/* A server answers for a folder with its index page. `at` is NULL if the folder has none. */
static Slice page_for(const LinkChecker *checker, Slice path) {
    bool has_slash = path.length == 0 || slice_end(path)[-1] == '/';
    Slice name = has_slash ? path : ARENA_FORMAT(checker->arena, "%s/", path.at);
    const NameIndex *folder = lint_names_at(checker->linter, name);
    if (!folder->is_known)
        return path;
    for (Slice rest = SLICE(INDEX_PAGES); rest.length;) {
        const char *index = map_get(&folder->exact, slice_next_word(&rest));
        if (index)
            return ARENA_FORMAT(checker->arena, "%s%s", name.at, index);
    }
    return (Slice){0};
}

static void check_anchor(LinkChecker *checker, Slice page, Slice fragment) {
    Slice name = percent_decode(checker->arena, fragment);
    bool is_own = slice_is(page, checker->linter->site->page);
    if (name.length == 0 || slice_equals_folded(name, SLICE("top")) ||
        fragment_is_route(fragment) ||
        !(is_own || slice_ends_folded(page, SLICE("html")) ||
          slice_ends_folded(page, SLICE(".htm"))))
        return;
    if (is_own && !checker->own_anchors)
        checker->own_anchors = lint_own_anchors(checker->linter);
    const NameIndex *anchors = is_own ? checker->own_anchors : lint_names_at(checker->linter, page);
    const char *found = find_name(checker->arena, anchors, name);
    if (anchors->is_known && !map_get(&anchors->exact, fragment) &&
        !(found && slice_is(name, found)))
        report(checker, FINDING_MISSING_ANCHOR, name, found ? slice_of(found) : (Slice){0});
}

static void check_relative_url(LinkChecker *checker, Slice url) {
    const LinkSite *site = checker->linter->site;
    Slice path = slice_of(site->page), fragment = url;
    url = slice_split(&fragment, '#');
    bool has_path = url.length && url.at[0] != '?';
    if (checker->base.length)
        path = url_resolve(checker->arena, path, checker->base, NULL);
    if (path.at && has_path)
        path = url_resolve(checker->arena, path, url, NULL);
    if (!path.at)
        return;
    bool is_own = slice_is(path, site->page); /* It may have come from standard input. */
    Slice real = is_own ? path : find_file(checker, path);
    if (!real.at && !site->is_root_sure &&
        (url.at[0] == '/' || slice_starts(checker->base, SLICE("/"))))
        real = find_below_root(checker, &path);
    Slice page = real.at && !is_own ? page_for(checker, real) : real;
    if (!page.at)
        report(checker, real.at ? FINDING_NO_INDEX_PAGE : FINDING_MISSING_FILE, url, (Slice){0});
    else if (!slice_equals(real, path))
        report(checker, FINDING_FILE_NAME_CASE, url, respell(checker->arena, url, real));
    else if (slice_find(respell(checker->arena, url, SLICE("")), SLICE("\\")))
        report(checker, FINDING_BACKSLASH_IN_URL, url, (Slice){0});
    else if (checker->attribute->name == NAME_href)
        check_anchor(checker, page, fragment);
}

static void check_url(LinkChecker *checker, Slice url) {
    /* Template code, such as {{name}} or <?php ?>, is replaced before a browser sees it. */
    if (url.length == 0 || slice_find(url, SLICE("{")) || slice_find(url, SLICE("<")))
        return;
    if (slice_starts_folded(url, SLICE("file:")) ||
        (url.length > 2 && is_letter(url.at[0]) && url.at[1] == ':' && strchr("/\\", url.at[2])))
        report(checker, FINDING_LOCAL_PATH, url, (Slice){0});
    else if (!url_is_absolute(url) && !url_is_absolute(checker->base))
        check_relative_url(checker, url);
}

static bool holds_url(const Page *page, const Node *element, Name attribute) {
    return attribute == NAME_href || attribute == NAME_src ||
           (attribute == NAME_data && element->name == NAME_object) ||
           slice_has_word(SLICE("background poster"), names_text(&page->names, attribute), false);
}

void lint_links(Linter *linter) {
    Node *document = linter->page->document;
    LinkChecker checker = {linter, linter->page->arena, .base = SLICE("")};
    for (Node *node = document; node && !checker.base.length; node = node_following(node, document))
        if (node->name == NAME_base && node_value(node, NAME_href).length)
            checker.base = slice_trim(node_value(node, NAME_href));
    Map seen = {0}; /* A browser copies a link that is not closed in time, with its attributes. */
    for (Node *node = document; node; node = node_following(node, document)) {
        checker.element = node;
        bool has_urls =
            node_is_element(node) && !(node->flags & NODE_FOREIGN) && node->name != NAME_base;
        for (const Attribute *each = has_urls ? node->attributes : NULL; each; each = each->next) {
            Slice place = BYTES_KEY(each->offset);
            if (!holds_url(linter->page, node, each->name) || map_get(&seen, place))
                continue;
            map_put(checker.arena, &seen, place, node);
            checker.attribute = each;
            check_url(&checker, slice_trim(each->value));
        }
    }
}
