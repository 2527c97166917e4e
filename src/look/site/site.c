#include "look/site/site.h"

#include "base/bounds.h"
#include "base/utf8.h"

#include <stdlib.h>

static void load(void *context) {
    SiteFile *file = context;
    Arena *arena = &file->arena;
    unsoup_file read = {0};
    file->path = arena_copy_string(arena, file->path);
    file->site->read(file->path, &read, file->site->context);
    if (file->kind == FILE_IMAGE) {
        file->size = image_size((Slice){read.bytes, read.bytes ? read.length : 0});
        free(read.bytes);
        return;
    }
    arena_own(arena, read.bytes, free);
    if (!read.bytes || read.length > LIMIT_LINKED_BYTES) {
        const char *problem = read.bytes ? "it is over the size limit" : read.problem;
        file->problem = arena_copy_string(arena, problem ? problem : "it cannot be read");
        file->encoding = NULL;
        return;
    }
    file->bytes = (Slice){read.bytes, read.length};
    file->is_mended = read.is_mended && is_safe_to_edit(file->bytes);
    decode_file(file);
    file->needs_parsing = true;
}

/* A library starts with its licence, and is large or minified. */
static bool looks_like_library(const SiteFile *script) {
    enum { LIBRARY_BYTES = 20 << 10, BANNER_BYTES = 1 << 10 };
    Slice banner = utf8_prefix(script->text, BANNER_BYTES);
    return (script->text.length > LIBRARY_BYTES ||
            slice_ends_folded(slice_of(script->path), SLICE(".min.js"))) &&
           (slice_find_folded(banner, SLICE("licens")) || slice_find(banner, SLICE(" MIT")));
}

static void parse(void *context) {
    SiteFile *file = context;
    if (file->kind == FILE_SHEET)
        file->sheet = css_read_sheet(&file->arena, file->text);
    else if (looks_like_library(file))
        file->is_library = true;
    else
        word_index_add(&file->arena, &file->words, file->text);
    file->needs_parsing = false;
}

/* Only threads that want the same file wait for the parser. Returns false if memory runs out. */
static bool parse_once(SiteFile *file) {
    pthread_mutex_lock(&file->lock);
    bool is_parsed = !file->needs_parsing || arena_try(&file->arena, parse, file) == UNSOUP_OK;
    pthread_mutex_unlock(&file->lock);
    return is_parsed;
}

static void free_file(SiteFile *file) {
    arena_free(&file->arena);
    pthread_mutex_destroy(&file->lock);
    free(file);
}

/* Returns NULL if memory runs out. */
static SiteFile *new_file(unsoup_site *site, const char *path, FileKind kind,
                          const char *encoding) {
    SiteFile *file = calloc(1, sizeof *file);
    if (!file || pthread_mutex_init(&file->lock, NULL) != 0) {
        free(file);
        return NULL;
    }
    file->site = site;
    file->kind = kind;
    file->path = path;
    file->encoding = encoding;
    if (arena_try(&file->arena, load, file) == UNSOUP_OK)
        return file;
    free_file(file);
    return NULL;
}

static void evict_old_files(unsoup_site *site) {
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
        evict_old_files(site);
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
    if (!parse_once(file))
        arena_out_of_memory(arena);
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
