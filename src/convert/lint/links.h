/* What lint needs in order to check a page's links. The caller does all the reading of files. */
#ifndef LINT_LINKS_H
#define LINT_LINKS_H

#include "base/buffer.h"
#include "base/map.h"

#include <pthread.h>

/* The names in each folder and page that a link has led to. Threads and sites may share one. Start
 * it with PTHREAD_MUTEX_INITIALIZER and zeros, and free its arena at the end. */
typedef struct {
    pthread_mutex_t lock;
    Map by_path;
    Arena arena;
} LinkCache;

typedef struct LinkSite {
    LinkCache *cache;
    const char *root; /* The site's folder, with a slash at the end; or "". */
    const char *page; /* The path of the page, from the root. */
    bool
        is_root_sure; /* If not, a URL that starts with / may start in any folder above the page. */

    /* `path` starts with the root and has no "..". For a folder, this adds each name in it and a
     * NUL; for a file, its bytes. If it returns false, links that lead there are not judged. */
    bool (*read)(const struct LinkSite *site, const char *path, bool is_folder, Buffer *out);
} LinkSite;

#endif
