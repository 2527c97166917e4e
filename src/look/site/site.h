/* A cache of a site's style sheets, scripts and image sizes. Each file is read and parsed once for
 * all pages and threads, as long as the files fit into LIMIT_SITE_BYTES. */
#ifndef SITE_SITE_H
#define SITE_SITE_H

#include "formats/css/stylesheet.h"
#include "look/site/word_index.h"

#include <pthread.h>

/* Two of the reasons why a file is not read. The second makes the page fail. */
#define OUTSIDE_ROOT "it is outside the root, which --root sets"
#define NOT_WRITTEN "it could not be written"

typedef enum { FILE_SHEET, FILE_SCRIPT, FILE_IMAGE } FileKind;

/* In pixels. Both are 0 unless the image is a GIF, PNG, JPEG, WebP or BMP. */
typedef struct {
    unsigned width, height;
} ImageSize;

typedef struct SiteFile {
    const char *path;
    const char *problem; /* Why it could not be read, or NULL. */
    Slice bytes, text;   /* As it was read, and in UTF-8. */
    bool is_mended;
    const char *encoding; /* The fallback encoding, if the file needed it; else NULL. */
    const StyleSheet *sheet;
    WordIndex words;
    bool is_library; /* A script such as jQuery, which acts only when it is called. */
    ImageSize size;

    /* The rest is private to the cache. */
    unsoup_site *site;
    FileKind kind;
    size_t users;
    struct SiteFile *next;
    pthread_mutex_t lock; /* Guards the fields below, and the parsing of `sheet` and `words`. */
    bool needs_parsing;
    Arena arena;
} SiteFile;

struct unsoup_site {
    unsoup_converter *converter;
    unsoup_reader read;
    void *context;

    /* Whether the file at this path from the root is converted too. If this pointer is NULL, or the
     * file does not exist, the file's name decides. */
    bool (*is_converted)(const char *path, bool has_page_name, void *context);

    pthread_mutex_t lock; /* Guards the list of files. */
    SiteFile *files;      /* The most recently used comes first. */
};

/* The file stays valid until the arena is emptied. `encoding` is the fallback for a file that
 * declares none and is not UTF-8. */
const SiteFile *site_file(unsoup_site *site, Arena *arena, const char *path, FileKind kind,
                          const char *encoding);

/* image.c */
ImageSize image_size(Slice bytes);

/* text.c: sets the file's `text`, and clears its `encoding` unless that fallback was needed. */
void decode_file(SiteFile *file);
/* Whether each byte that looks like CSS punctuation really is that, whatever the encoding. */
bool is_safe_to_edit(Slice bytes);

#endif
