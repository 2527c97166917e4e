/* Answers the browser's requests from the two folders. Both sides have the same URLs, so a page
 * cannot tell which of them it is on. */
#ifndef VERIFY_SERVER_H
#define VERIFY_SERVER_H

#include "program/report/job.h"

#include <jansson.h>

/* protocol.js has the same name. The ending .invalid is reserved, so no real host has it. */
#define SITE_ORIGIN "http://site.invalid"

enum { MOST_SERVED_BYTES = 32 << 20 };

typedef enum { SOURCE, RESULT, SIDE_COUNT } Side;

/* All paths are resolved. No file outside these folders is served. */
typedef struct {
    Path root;                /* What the URL "/" stands for. It holds the source. */
    Path folders[SIDE_COUNT]; /* The result's takes the place of the source's. Both may be empty. */
    const char *encoding;     /* What the source's server says of its pages, or NULL. */
} Folders;

typedef struct {
    const Folders *folders;
    Job *job;  /* Its source and target are the page on each side. */
    Path page; /* The source, resolved but for its last name. */
    const char *url;
    Side side;
} Server;

/* Whether it is a regular file, and is inside the folders when symbolic links are followed. */
bool is_served(const Folders *folders, const char *path);

/* Sets the page to compare. Its URL is in the job's log. On failure the log says why. */
bool server_set_page(Server *server, const Folders *folders, Job *job);

/* From the parameters of the event Fetch.requestPaused, makes those of Fetch.fulfillRequest. */
json_t *serve_request(const Server *server, const json_t *event);

/* It is "" if the object lacks the member, or is NULL. */
static inline const char *string_member(const json_t *object, const char *name) {
    const char *value = json_string_value(json_object_get(object, name));
    return value ? value : "";
}

#endif
