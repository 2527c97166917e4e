/* The sheets, scripts and images of a site. Each is read and parsed once, for all pages and
 * threads, as long as they fit into LIMIT_SITE_BYTES. */
#ifndef SITE_SITE_H
#define SITE_SITE_H

#include "formats/css/stylesheet.h"
#include "look/site/image.h"
#include "look/site/script.h"
#include "look/site/text.h"

#include <pthread.h>

/* Two of the reasons why a file is not read. The second makes the page fail. */
#define OUTSIDE_ROOT "it is outside the root, which --root sets"
#define NOT_WRITTEN "it could not be written"

typedef struct SiteFile {
    const char *path;
    const char *problem; /* Why it could not be read, or NULL. */
    Slice bytes, text;   /* As they were read, and decoded. */
    bool is_mended;
    const char *encoding; /* The one that it was read in for want of its own; or NULL. */
    const StyleSheet *sheet;
    ScriptUses uses;
    ImageSize size;

    /* The site's own. */
    unsoup_site *site;
    FileKind kind;
    size_t users;
    struct SiteFile *next;
    pthread_mutex_t lock; /* For what follows, and for making `sheet` and `uses`. */
    bool needs_parsing;
    Arena arena;
} SiteFile;

struct unsoup_site {
    unsoup_converter *converter;
    unsoup_reader read;
    void *context;

    /* Whether the file at a path from the root gets converted. If this is NULL, or the file is not
     * there, its name decides. */
    bool (*is_converted)(const char *path, bool has_page_name, void *context);

    pthread_mutex_t lock; /* For what follows. */
    SiteFile *files;      /* The one that was used last comes first. */
};

/* It lasts as long as the arena's task. `encoding` is the fallback of decode_file(). */
const SiteFile *site_file(unsoup_site *site, Arena *arena, const char *path, FileKind kind,
                          const char *encoding);

#endif
