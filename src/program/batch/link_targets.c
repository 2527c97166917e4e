/* Tells the library whether a link leads to a file that gets converted. Only then may the link
 * follow an anchor's new name. */
#include "program/batch/sites.h"

#include <stdlib.h>

typedef struct {
    Site *site;
    const char *path;
    bool is_converted;
} Answer;

/* A server answers for a folder with its index page. */
static bool find_file(const Site *site, const char *path, Path file) {
    static const char *const names[] = {
        "", "index.html", "index.htm", "index.xhtml", "index.shtml", "index.php"};
    Path start;
    if (!*site->root.resolved || !path_join(start, slice_of(site->root.resolved), slice_of(path)))
        return false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Path name;
        if (path_join(name, slice_of(start), slice_of(names[i])) && is_regular_file(name))
            return realpath(name, file) && path_within(file, site->root.resolved);
    }
    return false;
}

static void remember(void *context) {
    const Answer *answer = context;
    Site *site = answer->site;
    Answer *kept = ARENA_NEW(&site->arena, Answer);
    *kept = *answer;
    map_put(&site->arena, &site->link_targets, arena_copy(&site->arena, slice_of(answer->path)),
            kept);
}

bool is_link_target_converted(const char *path, bool has_page_name, void *context) {
    Site *site = context;
    Sites *sites = site->sites;
    pthread_mutex_lock(&sites->lock);
    const Answer *known = map_get(&site->link_targets, slice_of(path));
    pthread_mutex_unlock(&sites->lock);
    if (known)
        return known->is_converted;
    Path file;
    if (!find_file(site, path, file))
        return has_page_name;
    Answer answer = {site, path, job_would_convert(sites->work, file, &site->root)};
    pthread_mutex_lock(&sites->lock);
    arena_try(&site->arena, remember, &answer); /* Without memory, it is worked out again. */
    pthread_mutex_unlock(&sites->lock);
    return answer.is_converted;
}
