#include "program/files/signals.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* A signal handler gets no argument from us, so these must be global. */
static TempFile *open_files; /* Signals are blocked while this list changes. */
static atomic_int pending_signal;
static atomic_bool is_deferring;

static void on_signal(int number) {
    /* A closed pipe sends SIGPIPE at every write, so a second one does not mean "stop now". */
    if (is_deferring && (number != pending_signal || number == SIGPIPE)) {
        pending_signal = number;
        return;
    }
    for (const TempFile *temp = open_files; temp; temp = temp->next_open)
        unlink(temp->temp_path);
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that is ignored, as under nohup, stays ignored. */
void handle_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = on_signal;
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

bool tracked_file_start(TempFile *temp, const char *path) {
    sigset_t mask = block_signals();
    bool is_started = temp_file_start(temp, path, NULL);
    if (is_started) {
        temp->next_open = open_files;
        open_files = temp;
    }
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return is_started;
}

bool tracked_file_end(TempFile *temp, bool complete) {
    sigset_t mask = block_signals();
    TempFile **link = &open_files;
    while (*link != temp)
        link = &(*link)->next_open;
    *link = temp->next_open;
    bool is_renamed = temp_file_end(temp, complete);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return is_renamed;
}

void defer_signals(void) {
    is_deferring = true;
}

bool was_interrupted(void) {
    return pending_signal != 0;
}

void raise_deferred_signal(void) {
    if (was_interrupted()) {
        signal(pending_signal, SIG_DFL);
        raise(pending_signal);
    }
}
