/* Gets the files that a page links to, or says why it cannot. */
#include "author/author.h"

#include "base/bounds.h"
#include "decode/encoding.h"
#include "site/address.h"

const SiteFile *note_unread(Page *page, Node *element, Slice address, const char *problem) {
    Buffer detail = {.arena = page->arena};
    buffer_format(&detail, "'%.*s': %s", SLICE_ARGS(address), problem);
    page_find_saying(page, FINDING_UNREAD_FILE, element, buffer_text(&detail));
    return NULL;
}

/* A file that names no encoding is read in that of what links to it. */
static const char *inherited_encoding(const Page *page, const Node *element, const SiteFile *from) {
    if (from && from->encoding)
        return from->encoding;
    Slice label = node_value(element, NAME_charset);
    const Encoding *named = label.length ? find_encoding(label) : NULL;
    return named ? named->name : page->source.encoding;
}

static bool is_in_site(const Author *author, const SiteFile *from, Slice address) {
    return author->site && !address_is_absolute(address) &&
           (from || !author->base.length || !address_is_absolute(author->base));
}

/* Its `at` is NULL for one outside the root. */
static Slice path_of(const Author *author, const SiteFile *from, Slice address) {
    Page *page = author->page;
    Slice path = slice_of(from ? from->path : page->path);
    if (!from && author->base.length)
        path = address_resolve(page->arena, path, author->base);
    return path.at ? address_resolve(page->arena, path, address) : path;
}

bool author_links_to_converted(const Author *author, Slice address, bool has_page_name) {
    const unsoup_site *site = author->site;
    Slice path = site && site->is_converted ? path_of(author, NULL, address) : (Slice){0};
    if (!path.at || slice_starts(address, SLICE("?")))
        return has_page_name;
    return slice_is(path, author->page->path) ||
           site->is_converted(path.at, has_page_name, site->context);
}

ImageSize author_image_size(Author *author, const Node *image) {
    Slice address = node_value(image, NAME_src);
    Slice path = address.length && is_in_site(author, NULL, address)
                     ? path_of(author, NULL, address)
                     : (Slice){0};
    if (!path.at || ++author->image_count > LIMIT_LINKED_FILES)
        return (ImageSize){0};
    return site_file(author->site, author->page->arena, path.at, FILE_IMAGE, "")->size;
}

const SiteFile *author_fetch(Author *author, Node *element, const SiteFile *from, Slice address,
                             FileKind kind) {
    Page *page = author->page;
    if (!is_in_site(author, from, address))
        return NULL;
    Slice path = path_of(author, from, address);
    if (!path.at)
        return note_unread(page, element, address, OUTSIDE_ROOT);
    if (++author->file_count > LIMIT_LINKED_FILES)
        return note_unread(page, element, address, "the page links to too many files");
    const SiteFile *file = site_file(author->site, page->arena, path.at, kind,
                                     inherited_encoding(page, element, from));
    if (file->problem && strcmp(file->problem, NOT_WRITTEN) == 0)
        arena_fail(page->arena, UNSOUP_REFUSED, PAGE_PLACE(element->offset),
                   "the page needs its style sheet '%s', which could not be written", path.at);
    if (file->problem)
        return note_unread(page, element, address, file->problem);
    if (author->linked_bytes + file->bytes.length > LIMIT_LINKED_TOTAL)
        return note_unread(page, element, address, "the page's files are too large together");
    author->linked_bytes += file->bytes.length;
    if (file->encoding && page->source.is_legacy && !node_value(element, NAME_charset).at)
        page_find_with(page, FINDING_OUTSIDE_ENCODING, element, slice_of(file->encoding));
    return file;
}
