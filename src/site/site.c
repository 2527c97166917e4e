#include "site/site.h"

#include "base/bounds.h"
#include "base/scan.h"
#include "base/utf8.h"
#include "decode/transcode.h"

#include <stdlib.h>

typedef struct {
    SiteFile *file;
    const char *path, *encoding;
} Loading;

static bool is_utf8(Slice bytes) {
    uint32_t ignored = 0;
    const char *at = bytes.at, *end = slice_end(bytes);
    for (size_t length = 1; length && (at = scan_non_ascii(at, end)) < end; at += length)
        length = utf8_decode(slice_between(at, end), &ignored);
    return at == end;
}

/* In Shift_JIS, GBK and Big5, the second byte of a character may look like a bracket. */
bool is_safe_to_edit(Slice bytes) {
    if (slice_find(bytes, (Slice){"", 1}) || slice_find(bytes, SLICE("\x1B")))
        return false;
    const char *at = is_utf8(bytes) ? slice_end(bytes) : bytes.at, *end = slice_end(bytes);
    while ((at = scan_non_ascii(at, end)) + 1 < end)
        if (strchr("{}[]\\", *++at))
            return false;
    return true;
}

static const Encoding *declared_encoding(const SiteFile *file, Slice *bytes) {
    if (slice_take(bytes, UTF8_BYTE_ORDER_MARK))
        return utf_8;
    if (slice_take(bytes, SLICE("\xFF\xFE")))
        return utf_16le;
    if (slice_take(bytes, SLICE("\xFE\xFF")))
        return utf_16be;
    Slice rest = *bytes;
    const Encoding *named = file->kind == FILE_SHEET && slice_take(&rest, SLICE("@charset \""))
                                ? find_encoding(slice_split(&rest, '"'))
                                : NULL;
    return named && named->form == FORM_UTF16 ? utf_8 : named;
}

/* As for a page, what is valid UTF-8 is taken for that. */
static Slice decoded(SiteFile *file, const char *fallback) {
    Slice bytes = file->bytes;
    const Encoding *encoding = declared_encoding(file, &bytes);
    if ((!encoding || encoding == utf_8) && is_utf8(bytes))
        return bytes;
    if (!encoding) {
        file->encoding = fallback;
        encoding = find_encoding(slice_of(fallback));
    }
    return transcode(&file->arena, bytes, encoding, &(Journal){.arena = &file->arena});
}

static void load(void *context) {
    const Loading *loading = context;
    SiteFile *file = loading->file;
    Arena *arena = &file->arena;
    unsoup_file read = {0};
    file->path = arena_copy(arena, slice_of(loading->path)).at;
    file->site->read(file->path, &read, file->site->context);
    arena_own(arena, read.bytes, free);
    if (!read.bytes || read.length > LIMIT_LINKED_BYTES) {
        const char *problem = read.bytes ? "it is over the size limit" : read.problem;
        file->problem = arena_copy(arena, slice_of(problem ? problem : "it cannot be read")).at;
        return;
    }
    file->bytes = (Slice){read.bytes, read.length};
    file->is_mended = read.is_mended && is_safe_to_edit(file->bytes);
    file->uses.text = decoded(file, loading->encoding);
    if (file->kind == FILE_SHEET)
        file->sheet = css_read_sheet(arena, file->uses.text);
    else
        script_search(arena, &file->uses, file->uses.text);
}

static void free_file(SiteFile *file) {
    arena_free(&file->arena);
    free(file);
}

/* NULL for want of memory. */
static SiteFile *new_file(unsoup_site *site, const char *path, FileKind kind,
                          const char *encoding) {
    SiteFile *file = calloc(1, sizeof *file);
    if (!file)
        return NULL;
    file->site = site;
    file->kind = kind;
    if (arena_try(&file->arena, load, &(Loading){file, path, encoding}) == UNSOUP_OK)
        return file;
    free_file(file);
    return NULL;
}

static void forget_old_files(unsoup_site *site) {
    size_t bytes = 0, count = 0;
    for (SiteFile **link = &site->files, *file = NULL; (file = *link);) {
        bytes += file->bytes.length;
        if ((bytes > LIMIT_SITE_BYTES || ++count > LIMIT_SITE_FILES) && file->users == 0) {
            *link = file->next;
            free_file(file);
        } else {
            link = &file->next;
        }
    }
}

static void release(void *object) {
    SiteFile *file = object;
    unsoup_site *site = file->site;
    pthread_mutex_lock(&site->lock);
    file->users--;
    pthread_mutex_unlock(&site->lock);
}

static bool is_wanted(const SiteFile *file, const char *path, FileKind kind, const char *encoding) {
    return file->kind == kind && strcmp(file->path, path) == 0 &&
           (!file->encoding || strcmp(file->encoding, encoding) == 0);
}

const SiteFile *site_file(unsoup_site *site, Arena *arena, const char *path, FileKind kind,
                          const char *encoding) {
    pthread_mutex_lock(&site->lock);
    SiteFile **link = &site->files;
    while (*link && !is_wanted(*link, path, kind, encoding))
        link = &(*link)->next;
    SiteFile *file = *link;
    if (file) {
        *link = file->next;
    } else {
        forget_old_files(site);
        file = new_file(site, path, kind, encoding);
    }
    if (file) {
        file->users++;
        file->next = site->files;
        site->files = file;
    }
    pthread_mutex_unlock(&site->lock);
    if (!file)
        arena_out_of_memory(arena);
    arena_own(arena, file, release);
    return file;
}

unsoup_site *unsoup_site_new(unsoup_converter *converter, unsoup_reader reader, void *context) {
    unsoup_site *site = malloc(sizeof *site);
    if (site)
        *site = (unsoup_site){.converter = converter, .read = reader, .context = context};
    if (site && pthread_mutex_init(&site->lock, NULL) == 0)
        return site;
    free(site);
    return NULL;
}

void unsoup_site_free(unsoup_site *site) {
    if (!site)
        return;
    for (SiteFile *file = site->files, *next = NULL; file; file = next) {
        next = file->next;
        free_file(file);
    }
    pthread_mutex_destroy(&site->lock);
    free(site);
}
