/* The job for one page, and the browsers that jobs share. */
#include "program/files/signals.h"
#include "program/verify/verify.h"

#include <stdlib.h>
#include <unistd.h>

#define USUAL_PATH "/usr/bin:/bin"

/* A browser grows with each page that it shows, so it is replaced after this many. */
enum { PAGES_PER_BROWSER = 100 };

/* Returns one that may not be running yet, or NULL if memory runs out. */
static Browser *borrow_browser(Verifier *verifier) {
    pthread_mutex_lock(&verifier->lock);
    Browser *browser = verifier->idle;
    if (browser)
        verifier->idle = browser->next_idle;
    pthread_mutex_unlock(&verifier->lock);
    return browser ? browser : calloc(1, sizeof *browser);
}

static void return_browser(Verifier *verifier, Browser *browser) {
    browser->server.job = NULL;
    pthread_mutex_lock(&verifier->lock);
    browser->next_idle = verifier->idle;
    verifier->idle = browser;
    pthread_mutex_unlock(&verifier->lock);
}

/* For a mailto: URL, even in a frame, Chromium starts the user's mail program. It does so through
 * these two commands, so it must first find ones that do nothing. */
static bool hide_launchers(const char *folder) {
    Path open, email;
    const char *old = getenv("PATH");
    size_t size = strlen(folder) + (old ? strlen(old) : 0) + sizeof ":" USUAL_PATH;
    char *path = malloc(size);
    bool is_done = path && snprintf(path, size, "%s:%s", folder, old ? old : USUAL_PATH) > 0 &&
                   path_join(open, slice_of(folder), SLICE("xdg-open")) &&
                   path_join(email, slice_of(folder), SLICE("xdg-email")) &&
                   symlink("/bin/true", open) == 0 && symlink("/bin/true", email) == 0 &&
                   setenv("PATH", path, true) == 0;
    free(path);
    return is_done;
}

/* The browsers inherit the variables, so all files that they make are in our folder. */
bool verifier_start(Verifier *verifier, Log *log) {
    const char *parent = getenv("TMPDIR");
    Path folder;
    if (!path_join(folder, slice_of(parent && *parent ? parent : "/tmp"), SLICE("unsoup-XXXXXX")) ||
        !mkdtemp(folder) || !realpath(folder, verifier->temp_folder))
        return log_write_failure(log, folder);
    verifier->idle = calloc(1, sizeof(Browser));
    if (verifier->idle && hide_launchers(verifier->temp_folder) &&
        setenv("TMPDIR", verifier->temp_folder, true) == 0 &&
        setenv("CHROME_CONFIG_HOME", verifier->temp_folder, true) == 0)
        return browser_start(verifier->idle, verifier->program, verifier->temp_folder, log);
    return log_write_failure(log, folder);
}

void verifier_stop(Verifier *verifier) {
    while (verifier->idle) {
        Browser *browser = borrow_browser(verifier);
        browser_stop(browser);
        free(browser);
    }
    if (*verifier->temp_folder)
        remove_tree(verifier->temp_folder);
}

static json_t *unsure(const char *why) {
    return json_pack("{ss ss}", "verdict", "unsure", "what", why);
}

static json_t *compare_in_browser(Verifier *verifier, Job *job) {
    Browser *browser = borrow_browser(verifier);
    json_t *comparison = NULL;
    if (!browser)
        return NULL;
    if ((browser->process ||
         browser_start(browser, verifier->program, verifier->temp_folder, &job->log)) &&
        server_set_page(&browser->server, &verifier->folders, job)) {
        comparison = browser_verify(browser, has_flag(verifier->run.request, FLAG_REPORT));
        if (!comparison || browser->pages == PAGES_PER_BROWSER)
            browser_stop(browser);
        if (!comparison && !was_interrupted())
            comparison = unsure("the browser crashed, or stopped answering");
    }
    return_browser(verifier, browser);
    return comparison;
}

static json_t *compare(Verifier *verifier, Job *job) {
    struct stat source, result;
    if (stat(job->source, &source) != 0 || access(job->source, R_OK) != 0)
        log_read_failure(&job->log);
    else if (stat(job->target, &result) != 0 || !S_ISREG(result.st_mode))
        return json_pack("{ss ss ss}", "verdict", "differs", "when", "on loading", "what",
                         "the result is missing");
    else if (access(job->target, R_OK) != 0)
        log_errno(&job->log, "read", job->target);
    else if (source.st_size > MOST_SERVED_BYTES || result.st_size > MOST_SERVED_BYTES)
        return unsure("the page is larger than 32 MB");
    else if (verifier->run.output && !is_served(&verifier->folders, job->target))
        return unsure("the result is a symbolic link that leads out of the folders");
    else
        return compare_in_browser(verifier, job);
    return NULL;
}

void verify_page(const Run *run, Job *job) {
    Verifier *verifier = (Verifier *)run;
    if (job->kind != JOB_PAGE || job->log.status != EXIT_DONE)
        return;
    if (!run->output)
        path_copy(job->target, verifier->result);
    job->outcome.comparison = compare(verifier, job);
    if (!job->outcome.comparison && job->log.status == EXIT_DONE && !was_interrupted())
        log_out_of_memory(&job->log);
}
