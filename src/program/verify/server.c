#include "program/verify/server.h"

#include "base/utf8.h"
#include "program/files/input.h"
#include "program/verify/media_types.h"
#include "repair/encoding/encoding.h"
#include "repair/tree/anchors.h"

#include <stdlib.h>

enum { HTTP_OK = 200, HTTP_NOT_FOUND = 404, HTTP_GONE = 410 };

/* A grey PNG of 40 x 30 pixels, in base64. */
static const char stand_in_image[] =
    "iVBORw0KGgoAAAANSUhEUgAAACgAAAAeAQMAAABkE86eAAAAA1BMVEXMzMzKUkQnAAAADElEQVR42mNgGHoAAAC0AAGxr1"
    "xMAAAAAElFTkSuQmCC";

typedef struct {
    const Server *server;
    Slice url, resource_type;
    Log log; /* Only its arena is used. */
    Input input;
    int status;
    const char *media_type, *body; /* The body is in base64. */
} Response;

static void make_url(void *context) {
    Server *server = context;
    Buffer url = {.arena = &server->job->log.arena};
    buffer_add_string(&url, SITE_ORIGIN "/");
    buffer_add_percent_encoded(&url, slice_of(path_within(server->page, server->folders->root)),
                               "\"#%'?\\");
    server->url = buffer_text(&url).at;
}

bool server_set_page(Server *server, const Folders *folders, Job *job) {
    *server = (Server){.folders = folders, .job = job};
    if (!path_locate(server->page, job->source) || !path_within(server->page, folders->root))
        return log_read_failure(&job->log);
    log_try(&job->log, make_url, server);
    return server->url != NULL;
}

/* The browser finds out the type of any other file from its bytes. */
static const char *media_type_of(const char *path) {
    for (size_t i = 0; i < COUNT_OF(media_types); i++)
        if (slice_ends_folded(slice_of(path), slice_of(media_types[i].ending)))
            return media_types[i].type;
    return has_page_name(path) ? "text/html" : NULL;
}

/* A browser does not guess UTF-8 for a page from a server, but servers today send that label. */
static const char *html_media_type(Response *response) {
    Arena *arena = &response->log.arena;
    Slice bytes = input_bytes(&response->input);
    const char *encoding = response->server->folders->encoding;
    if (encoding && response->server->side == SOURCE)
        return ARENA_FORMAT(arena, "text/html; charset=%s", encoding).at;
    bool is_ascii = true;
    for (size_t i = 0; i < bytes.length && is_ascii; i++)
        is_ascii = !(bytes.at[i] & 0x80);
    return !is_ascii && utf8_is_valid(bytes) && !declared_encoding(arena, bytes)
               ? "text/html; charset=utf-8"
               : "text/html";
}

static const char *base64(Arena *arena, Slice bytes) {
    static const char digits[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    char *text = arena_alloc(arena, (bytes.length + 2) / 3 * 4 + 1), *out = text;
    for (size_t i = 0; i < bytes.length; i += 3) {
        uint32_t group = 0;
        for (size_t j = i; j < i + 3; j++)
            group = group << 8 | (j < bytes.length ? (unsigned char)bytes.at[j] : 0U);
        for (size_t j = 0; j < 4; j++)
            *out++ = digits[i + j <= bytes.length ? group >> (18 - 6 * j) & 63 : 64];
    }
    *out = '\0';
    return text;
}

bool is_served(const Folders *folders, const char *path) {
    Path file;
    return realpath(path, file) && is_regular_file(file) &&
           (path_within(file, folders->root) || path_within(file, folders->folders[RESULT]));
}

/* Finds the file that stands, on one side, where `wanted` stands in the root. */
static bool find_file(const Folders *folders, Side side, const char *wanted, Path file) {
    const char *inner = path_within(wanted, folders->folders[SOURCE]);
    return (inner ? path_join(file, slice_of(folders->folders[side]), slice_of(inner))
                  : path_copy(file, wanted)) &&
           is_served(folders, file);
}

static bool path_of_url(Response *response, Path wanted) {
    Slice rest = response->url;
    if (!slice_take(&rest, SLICE(SITE_ORIGIN "/")))
        return false;
    Arena *arena = &response->log.arena;
    Slice path = arena_copy(arena, percent_decode(arena, slice_split(&rest, '?')));
    if (strlen(path.at) < path.length || path_has_dots(path.at) ||
        !path_join(wanted, slice_of(response->server->folders->root), path))
        return false;
    Path folder;
    return !is_folder(wanted) ||
           (path_copy(folder, wanted) && path_join(wanted, slice_of(folder), SLICE("index.html")));
}

static void serve_file(Response *response, const char *path, const char *media_type) {
    if (!input_read(&response->input, path, MOST_SERVED_BYTES, &response->log))
        return;
    bool is_html = media_type && strcmp(media_type, "text/html") == 0;
    response->media_type = is_html ? html_media_type(response) : media_type;
    response->body = base64(&response->log.arena, input_bytes(&response->input));
    response->status = HTTP_OK;
}

/* An image or a frame that neither side has, such as one from another host, would most likely load
 * on the real site. It gets a stand-in, so that both pages are laid out as if it had. */
static void respond(void *context) {
    Response *response = context;
    const Server *server = response->server;
    Path wanted, file;
    bool is_in_site = server->job && path_of_url(response, wanted);
    if (is_in_site && strcmp(wanted, server->page) == 0) {
        const char *page = server->side == SOURCE ? server->job->source : server->job->target;
        serve_file(response, page, media_type_of(page) ? media_type_of(page) : "text/html");
    } else if (is_in_site && find_file(server->folders, server->side, wanted, file)) {
        serve_file(response, file, media_type_of(wanted));
    } else if (is_in_site && find_file(server->folders, SOURCE, wanted, file)) {
        response->status = HTTP_GONE;
    } else if (slice_is(response->resource_type, "Image")) {
        response->status = HTTP_OK;
        response->media_type = "image/png";
        response->body = stand_in_image;
    } else if (slice_is(response->resource_type, "Document")) {
        response->status = HTTP_OK;
        response->media_type = "text/html";
    }
}

json_t *serve_request(const Server *server, const json_t *event) {
    Response response = {.server = server,
                         .url = slice_of(string_member(json_object_get(event, "request"), "url")),
                         .resource_type = slice_of(string_member(event, "resourceType")),
                         .status = HTTP_NOT_FOUND,
                         .body = ""};
    log_try(&response.log, respond, &response);
    /* Without no-store, the browser would show a file of one side on the other. */
    json_t *headers = json_pack("[{ss ss}]", "name", "Cache-Control", "value", "no-store");
    if (response.media_type)
        json_array_append_new(
            headers, json_pack("{ss ss}", "name", "Content-Type", "value", response.media_type));
    json_t *params =
        json_pack("{ss si so ss}", "requestId", string_member(event, "requestId"), "responseCode",
                  response.status, "responseHeaders", headers, "body", response.body);
    free(response.input.bytes);
    log_free(&response.log);
    return params;
}
