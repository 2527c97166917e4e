#include "program/batch/root.h"

/* Takes `page` off the end of `source`, or failing that climbs from there. */
static void spell(Root *root, const char *source, const char *page) {
    Slice whole = slice_of(source);
    size_t length = strlen(page);
    Path folder;
    if (whole.length >= length && slice_is(slice_from(whole, whole.length - length), page) &&
        path_join(root->spelt, (Slice){source, whole.length - length}, SLICE("")) &&
        path_resolve(folder, root->spelt, NULL, NULL) && strcmp(folder, root->resolved) == 0)
        return;
    path_join(root->spelt, path_folder(source), SLICE(""));
    for (const char *slash = strchr(page, '/'); slash; slash = strchr(slash + 1, '/')) {
        path_copy(folder, root->spelt);
        path_join(root->spelt, slice_of(folder), SLICE(".."));
    }
}

/* A page that is a symbolic link has its addresses from where the link is. */
static void place_page(Root *root, const char *folder, const char *source, Path page) {
    Path located;
    bool is_known =
        path_resolve(root->resolved, folder, NULL, NULL) && path_locate(located, source);
    const char *inner = is_known ? path_within(located, root->resolved) : NULL;
    path_copy(page, inner ? inner : path_name(source).at);
    if (inner)
        spell(root, source, page);
    else
        *root->spelt = *root->resolved = '\0';
}

/* A walk follows no link, so only the way to its tree needs resolving. */
static bool place_found_page(Root *root, const Job *job, Path page) {
    const char *inner = job->source + strlen(job->tree);
    inner += *inner == '/';
    return path_resolve(root->resolved, job->tree, NULL, NULL) && path_copy(page, inner) &&
           path_join(root->spelt, slice_between(job->source, inner), SLICE(""));
}

bool find_root(const Request *request, const Job *job, Root *root, Path page) {
    const char *given = request->values[FLAG_ROOT];
    if (request->options.dtd)
        return false;
    if (!given && job->reading == READ_FOUND && place_found_page(root, job, page))
        return true;
    if (is_standard_stream(job->source) || !is_regular_file(job->source))
        return given && path_copy(root->spelt, given) &&
               path_resolve(root->resolved, given, NULL, NULL) &&
               path_copy(page, path_name(job->source).at);
    Path own_folder;
    path_join(own_folder, path_folder(job->source), SLICE(""));
    const char *const usual[] = {
        [READ_NAMED] = own_folder, [READ_LISTED] = ".", [READ_FOUND] = job->tree};
    place_page(root, given ? given : usual[job->reading], job->source, page);
    return true;
}
