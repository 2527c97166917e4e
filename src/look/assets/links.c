/* Gets the files that a page links to, or reports why it cannot. */
#include "look/assets/assets.h"

#include "base/bounds.h"
#include "look/site/url.h"
#include "repair/encoding/encoding.h"

const SiteFile *note_unread(Page *page, Node *element, Slice url, const char *problem) {
    page_report_detail(page, FINDING_UNREAD_FILE, element,
                       ARENA_FORMAT(page->arena, "'%.*s': %s", SLICE_ARGS(url), problem));
    return NULL;
}

/* A file that declares no encoding is read in the encoding of the file that links to it. */
static const char *inherited_encoding(const Page *page, const Node *element, const SiteFile *from) {
    if (from && from->encoding)
        return from->encoding;
    Slice label = node_value(element, NAME_charset);
    const Encoding *named = label.length ? find_encoding(label) : NULL;
    return named ? named->name : page->source.encoding;
}

static bool is_in_site(const Assets *assets, const SiteFile *from, Slice url) {
    return assets->site && !url_is_absolute(url) &&
           (from || !assets->base.length || !url_is_absolute(assets->base));
}

/* The result's `at` is NULL if the URL leads out of the root. */
static Slice path_of(const Assets *assets, const SiteFile *from, Slice url) {
    Page *page = assets->page;
    Slice path = slice_of(from ? from->path : page->path);
    if (!from && assets->base.length)
        path = url_resolve(page->arena, path, assets->base);
    return path.at ? url_resolve(page->arena, path, url) : path;
}

bool assets_links_to_converted(const Assets *assets, Slice url, bool has_page_name) {
    const unsoup_site *site = assets->site;
    Slice path = site && site->is_converted ? path_of(assets, NULL, url) : (Slice){0};
    if (!path.at || slice_starts(url, SLICE("?")))
        return has_page_name;
    return slice_is(path, assets->page->path) ||
           site->is_converted(path.at, has_page_name, site->context);
}

ImageSize assets_image_size(Assets *assets, const Node *image) {
    Slice url = node_value(image, NAME_src);
    Slice path =
        url.length && is_in_site(assets, NULL, url) ? path_of(assets, NULL, url) : (Slice){0};
    if (!path.at || ++assets->image_count > LIMIT_LINKED_FILES)
        return (ImageSize){0};
    return site_file(assets->site, assets->page->arena, path.at, FILE_IMAGE, "")->size;
}

const SiteFile *assets_fetch(Assets *assets, Node *element, const SiteFile *from, Slice url,
                             FileKind kind) {
    Page *page = assets->page;
    if (!is_in_site(assets, from, url))
        return NULL;
    Slice path = path_of(assets, from, url);
    if (!path.at)
        return note_unread(page, element, url, OUTSIDE_ROOT);
    if (++assets->file_count > LIMIT_LINKED_FILES)
        return note_unread(page, element, url, "the page links to too many files");
    const SiteFile *file = site_file(assets->site, page->arena, path.at, kind,
                                     inherited_encoding(page, element, from));
    if (file->problem && strcmp(file->problem, NOT_WRITTEN) == 0)
        arena_fail(page->arena, UNSOUP_REFUSED, PAGE_PLACE(element->offset),
                   "the page needs its style sheet '%s', which could not be written", path.at);
    if (file->problem)
        return note_unread(page, element, url, file->problem);
    if (assets->linked_bytes + file->bytes.length > LIMIT_LINKED_TOTAL)
        return note_unread(page, element, url,
                           "the files that the page links to are too large in total");
    assets->linked_bytes += file->bytes.length;
    if (file->encoding && page->source.is_legacy && !node_value(element, NAME_charset).at)
        page_report_value(page, FINDING_OUTSIDE_ENCODING, element, slice_of(file->encoding));
    return file;
}
