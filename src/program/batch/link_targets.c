/* Tells the library whether a link leads to a file that is converted. Only then may the link's
 * #fragment be changed to an anchor's new name. */
#include "program/batch/sites.h"

#include "look/site/url.h"

#include <stdlib.h>

/* A server answers for a folder with its index page. */
static bool find_file(const Site *site, const char *path, Path file) {
    Path start;
    if (!*site->root.resolved || !path_join(start, slice_of(site->root.resolved), slice_of(path)))
        return false;
    /* The first name is empty, for the path itself. */
    for (Slice names = SLICE(" " INDEX_PAGES); names.length;) {
        Path name;
        if (path_join(name, slice_of(start), slice_split(&names, ' ')) && is_regular_file(name))
            return realpath(name, file) && path_within(file, site->root.resolved);
    }
    return false;
}

bool is_link_target_converted(const char *path, bool has_page_name, void *context) {
    Site *site = context;
    Sites *sites = site->sites;
    pthread_mutex_lock(&sites->lock);
    bool is_converted = map_get(&site->converted_targets, slice_of(path));
    bool is_known = is_converted || map_get(&site->unconverted_targets, slice_of(path));
    pthread_mutex_unlock(&sites->lock);
    if (is_known)
        return is_converted;
    Path file;
    if (!find_file(site, path, file))
        return has_page_name;
    is_converted = job_would_convert(sites->run, file, &site->root);
    Map *cache = is_converted ? &site->converted_targets : &site->unconverted_targets;
    pthread_mutex_lock(&sites->lock);
    map_try_put(&site->arena, cache, slice_of(path), site); /* If this fails, we only lose time. */
    pthread_mutex_unlock(&sites->lock);
    return is_converted;
}
