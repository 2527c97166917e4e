/* A headless Chromium or Chrome, and the DevTools protocol over a pipe. One thread uses it at a
 * time. No request leaves the browser: each is answered by serve_request(). */
#ifndef VERIFY_BROWSER_H
#define VERIFY_BROWSER_H

#include "program/verify/server.h"

#include <sys/types.h>

typedef struct Browser {
    pid_t process; /* It leads a process group. 0 if the browser is not running. */
    int commands, messages;
    Path profile;
    char *unread; /* Bytes from the browser that have not been parsed yet; from malloc(). */
    size_t unread_length, unread_capacity;
    json_int_t last_command;
    json_t *session; /* The control tab's session ID, once that tab is open. */
    Server server;
    size_t pages; /* How many it has compared since it started. */
    struct Browser *next_idle;
} Browser;

/* Returns the first of the usual programs that is installed, or NULL. */
const char *browser_find(void);

/* Starts the program, with a new profile inside `folder`. On failure the log says why. */
bool browser_start(Browser *browser, const char *program, const char *folder, Log *log);

/* Ends all its processes, and removes its profile. It can then be started again. */
void browser_stop(Browser *browser);

void remove_tree(const char *folder);

/* ---- protocol.c ---- */

/* Opens the control tab, and loads the scripts that compare pages into it. */
bool browser_open_control(Browser *browser);

/* Compares the page that `browser->server` is set to. Returns the object that verifyPage() in
 * visits.js gives, or NULL if the browser has died, takes too long, or the user interrupts. */
json_t *browser_verify(Browser *browser, bool wants_pictures);

#endif
