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

/* The URL of the base element that applies, or an empty one. `element` may be NULL. */
static Slice base_for(const Assets *assets, const Node *element, const SiteFile *from) {
    return from || (element && element->offset < assets->base_offset) ? SLICE("") : assets->base;
}

static bool is_in_site(const Assets *assets, Slice base, Slice url) {
    return assets->site && !url_is_absolute(url) && !(base.length && url_is_absolute(base));
}

/* The last parameter and the result are as for url_resolve(). */
static Slice path_of(const Assets *assets, const SiteFile *from, Slice base, Slice url,
                     bool *is_above_root) {
    Page *page = assets->page;
    Slice path = slice_of(from ? from->path : page->path);
    if (base.length)
        path = url_resolve(page->arena, path, base, is_above_root);
    return path.at ? url_resolve(page->arena, path, url, is_above_root) : path;
}

bool assets_links_to_converted(const Assets *assets, Slice url, bool has_page_name) {
    const unsoup_site *site = assets->site;
    Slice path =
        site && site->is_converted ? path_of(assets, NULL, assets->base, url, NULL) : (Slice){0};
    if (!path.at || slice_starts(url, SLICE("?")))
        return has_page_name;
    return slice_is(path, assets->page->path) ||
           site->is_converted(path.at, has_page_name, site->context);
}

ImageSize assets_image_size(Assets *assets, const Node *image) {
    Slice url = node_value(image, NAME_src);
    Slice path = url.length && is_in_site(assets, assets->base, url)
                     ? path_of(assets, NULL, assets->base, url, NULL)
                     : (Slice){0};
    if (!path.at || ++assets->image_count > LIMIT_LINKED_FILES)
        return (ImageSize){0};
    return site_file(assets->site, assets->page->arena, path.at, FILE_IMAGE, "")->size;
}

const SiteFile *assets_fetch(Assets *assets, Node *element, const SiteFile *from, Slice url,
                             FileKind kind) {
    Page *page = assets->page;
    Slice base = base_for(assets, element, from);
    assets->has_link_before_base |=
        !from && base.length < assets->base.length && !url_is_absolute(url);
    if (!is_in_site(assets, base, url))
        return NULL;
    bool is_above_root = false;
    Slice path = path_of(assets, from, base, url, &is_above_root);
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
        return note_unread(page, element, url, is_above_root ? OUTSIDE_ROOT : file->problem);
    /* If the real site starts above our root, the URL means another sheet of the same name. */
    if (is_above_root && kind == FILE_SHEET)
        note_unknown_sheet(assets, element, url);
    if (assets->linked_bytes + file->bytes.length > LIMIT_LINKED_TOTAL)
        return note_unread(page, element, url,
                           "the files that the page links to are too large in total");
    assets->linked_bytes += file->bytes.length;
    if (file->encoding && page->source.is_legacy && !node_value(element, NAME_charset).at)
        page_report_value(page, FINDING_OUTSIDE_ENCODING, element, slice_of(file->encoding));
    return file;
}
