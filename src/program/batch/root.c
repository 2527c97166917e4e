#include "program/batch/run.h"

/* Sets root->spelt. For the source "www/a/b.html" and the page "a/b.html" it is "www/". If the
 * source does not end in the page's path, it is the source's folder and some "..". */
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

/* If the page is a symbolic link, its URLs are relative to the link, not to its target. */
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

bool find_root(const Request *request, const Job *job, Root *root, Path page) {
    const char *given = request->values[FLAG_ROOT];
    if (request->options.dtd)
        return false;
    if (is_standard_stream(job->source) || !is_regular_file(job->source))
        return given && path_copy(root->spelt, given) &&
               path_resolve(root->resolved, given, NULL, NULL) &&
               path_copy(page, path_name(job->source).at);
    Path own_folder;
    path_join(own_folder, path_folder(job->source), SLICE(""));
    const char *const usual[] = {
        [FROM_OPERAND] = own_folder, [FROM_LIST] = ".", [FROM_FOLDER] = job->tree};
    place_page(root, given ? given : usual[job->read_reason], job->source, page);
    return true;
}
