#include "program/batch/interrupt.h"

#include "base/slice.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_int pending_signal;

static void remember(int number) {
    pending_signal = number;
}

void defer_interrupts(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = remember;
        /* A closed pipe signals again at each write, and nobody is asking twice. */
        action.sa_flags = numbers[i] == SIGPIPE ? 0 : (int)SA_RESETHAND;
        sigaction(numbers[i], &action, NULL);
    }
}

bool was_interrupted(void) {
    return pending_signal != 0;
}

void obey_interrupt(void) {
    if (was_interrupted()) {
        signal(pending_signal, SIG_DFL);
        raise(pending_signal);
    }
}
