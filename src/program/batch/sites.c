#include "program/batch/sites.h"

#include "look/site/site.h"

#include <stdlib.h>

void sites_free(Sites *sites) {
    for (Site **link = &sites->first, *site = NULL; (site = *link);) {
        if (site->users) {
            link = &site->next;
        } else {
            *link = site->next;
            unsoup_site_free(site->files);
            arena_free(&site->arena);
            free(site);
        }
    }
}

static Site *add_site(Sites *sites, const Root *root) {
    sites_free(sites);
    Site *site = malloc(sizeof *site);
    unsoup_site *files =
        site ? unsoup_site_new(sites->run->converter, read_linked_file, site) : NULL;
    if (!files) {
        free(site);
        return NULL;
    }
    files->is_converted = sites->is_trial ? NULL : is_link_target_converted;
    *site = (Site){.sites = sites, .root = *root, .files = files, .next = sites->first};
    return sites->first = site;
}

/* Returns NULL if memory runs out. */
static Site *borrow(Sites *sites, const Root *root) {
    pthread_mutex_lock(&sites->lock);
    Site *site = sites->first;
    while (site && (strcmp(site->root.resolved, root->resolved) != 0 ||
                    strcmp(site->root.spelt, root->spelt) != 0))
        site = site->next;
    site = site ? site : add_site(sites, root);
    if (site)
        site->users++;
    pthread_mutex_unlock(&sites->lock);
    return site;
}

unsoup_status sites_convert(Sites *sites, Job *job, const Input *page, unsoup_result **result) {
    EventSink sink = log_sink(&job->log);
    Root root;
    Path path;
    *result = NULL;
    if (!find_root(sites->run->request, job, &root, path))
        return unsoup_convert(sites->run->converter, job->source, page->bytes, page->length,
                              sink.listener, sink.context, result);
    if (!*root.resolved)
        log_note(
            &job->log, "outside-root",
            "no style sheet or script is read: the page is outside the root, which --root sets");
    path_copy(job->root, root.spelt);
    Site *site = borrow(sites, &root);
    if (!site)
        return send_out_of_memory(sink);
    unsoup_status status = unsoup_convert_in(site->files, path, page->bytes, page->length,
                                             sink.listener, sink.context, result);
    pthread_mutex_lock(&sites->lock);
    site->users--;
    pthread_mutex_unlock(&sites->lock);
    return status;
}

void log_linked_output(Log *log, const char *output) {
    log_error(log, EXIT_ERROR, "write",
              "writing '%s' would overwrite a style sheet or script that a page links to", output);
}
