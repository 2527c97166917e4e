/* Watches a user's rules at work, to blame the right ones when they go wrong. A conversion with
 * built-in rules alone has no coach. */
#ifndef API_COACH_H
#define API_COACH_H

#include "repair/automaton/machine.h"

enum { RETRIES_KEPT = 32 };

typedef struct {
    Observer observer;     /* For the conversion. */
    const Observer *other; /* Sees each step first, unless it is NULL. */

    /* The last rows that retried the token at hand, as a ring. */
    const Rule *retries[RETRIES_KEPT];
    size_t retry_count;
    Token token;
    bool is_retrying;
} Coach;

/* Its observer refuses a page as a rule of the user's is about to imply what does not fit. */
void coach_init(Coach *coach, const Observer *other);

/* If the page was refused because several rules loop, has the failure name them all. */
void coach_blame_loop(const Coach *coach, Page *page);

#endif
