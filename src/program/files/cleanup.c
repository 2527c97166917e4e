#include "program/files/cleanup.h"

#include <signal.h>
#include <unistd.h>

/* A signal handler gets no context, so this must be global. Signals are blocked while it changes.
 */
static Draft *open_drafts;

static void remove_drafts_and_exit(int number) {
    for (const Draft *draft = open_drafts; draft; draft = draft->next_open)
        unlink(draft->temporary);
    signal(number, SIG_DFL);
    raise(number);
}

/* Leaves alone a signal that is ignored, or that has a handler already. */
static void install_handlers(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = remove_drafts_and_exit;
            sigaction(numbers[i], &action, NULL);
        }
    }
}

/* Returns the mask to go back to. */
static sigset_t block_signals(void) {
    sigset_t all;
    sigset_t old;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &old);
    return old;
}

bool cleanup_start_draft(Draft *draft, const char *path) {
    sigset_t mask = block_signals();
    install_handlers();
    bool is_started = draft_start(draft, path, NULL);
    if (is_started) {
        draft->next_open = open_drafts;
        open_drafts = draft;
    }
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return is_started;
}

bool cleanup_end_draft(Draft *draft, bool complete) {
    sigset_t mask = block_signals();
    Draft **link = &open_drafts;
    while (*link != draft)
        link = &(*link)->next_open;
    *link = draft->next_open;
    bool is_renamed = draft_end(draft, complete);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return is_renamed;
}
