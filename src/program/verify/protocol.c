/* The DevTools protocol: JSON messages that end in a NUL. The program itself sends few commands.
 * It opens a control tab, gives that tab the protocol, and answers the browser's requests while the
 * scripts in control/ visit the pages. */
#include "base/embedded.h"
#include "program/batch/progress.h"
#include "program/files/signals.h"
#include "program/verify/browser.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

extern const EmbeddedFile control_scripts[], injected_scripts[];

/* These catch a browser that hangs. tab.js has much shorter limits for a page that hangs. */
enum { START_SECONDS = 60, PAGE_SECONDS = 300 };
enum { POLL_MS = 100, READ_BYTES = 64 << 10 };

static bool wait_until_ready(int descriptor, short event, double deadline) {
    while (!was_interrupted() && seconds_now() < deadline)
        if (poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, POLL_MS) > 0)
            return true;
    return false;
}

/* Takes over `params`, which may be NULL after a failed allocation. */
static bool send_command(Browser *browser, json_t *session, const char *method, json_t *params,
                         double deadline) {
    json_t *command = json_pack("{sI ss so sO*}", "id", ++browser->last_command, "method", method,
                                "params", params, "sessionId", session);
    char *text = json_dumps(command, JSON_COMPACT);
    json_decref(command);
    Slice rest = {text, text ? strlen(text) + 1 : 1};
    while (text && rest.length && wait_until_ready(browser->commands, POLLOUT, deadline)) {
        ssize_t sent = send(browser->commands, rest.at, rest.length, MSG_NOSIGNAL | MSG_DONTWAIT);
        if (sent < 0 && errno != EAGAIN && errno != EINTR)
            break;
        rest = slice_from(rest, sent < 0 ? 0 : (size_t)sent);
    }
    free(text);
    return rest.length == 0;
}

static bool read_more(Browser *browser, double deadline) {
    if (browser->unread_capacity - browser->unread_length < READ_BYTES) {
        size_t capacity = browser->unread_capacity * 2 + READ_BYTES;
        char *grown = realloc(browser->unread, capacity);
        if (!grown)
            return false;
        browser->unread = grown;
        browser->unread_capacity = capacity;
    }
    if (!wait_until_ready(browser->messages, POLLIN, deadline))
        return false;
    ssize_t got = read(browser->messages, browser->unread + browser->unread_length, READ_BYTES);
    browser->unread_length += got > 0 ? (size_t)got : 0;
    return got > 0;
}

/* Returns NULL if no message comes. One that is not valid JSON is returned as JSON's null. */
static json_t *receive(Browser *browser, double deadline) {
    const char *end = NULL;
    for (size_t searched = 0; !end;) {
        if (searched == browser->unread_length && !read_more(browser, deadline))
            return NULL;
        end = memchr(browser->unread + searched, '\0', browser->unread_length - searched);
        searched = browser->unread_length;
    }
    json_t *message = json_loads(browser->unread, JSON_ALLOW_NUL, NULL);
    browser->unread_length -= (size_t)(end + 1 - browser->unread);
    memmove(browser->unread, end + 1, browser->unread_length);
    return message ? message : json_null();
}

static bool handle_event(Browser *browser, json_t *message, double deadline) {
    Slice method = slice_of(string_member(message, "method"));
    json_t *params = json_object_get(message, "params");
    if (slice_is(method, "Runtime.bindingCalled"))
        browser->server.side = strcmp(string_member(params, "payload"), "result") ? SOURCE : RESULT;
    if (slice_is(method, "Fetch.requestPaused"))
        return send_command(browser, NULL, "Fetch.fulfillRequest",
                            serve_request(&browser->server, params), deadline);
    return !slice_is(method, "Inspector.targetCrashed");
}

/* Sends a command to the control tab, or to the browser before that tab is open. Returns its
 * result, or NULL. */
static json_t *call(Browser *browser, const char *method, json_t *params, double seconds) {
    double deadline = seconds_now() + seconds;
    bool is_waiting = send_command(browser, browser->session, method, params, deadline);
    json_int_t id = browser->last_command;
    json_t *result = NULL;
    for (json_t *message; is_waiting && (message = receive(browser, deadline));) {
        bool is_reply = json_integer_value(json_object_get(message, "id")) == id;
        result = is_reply ? json_incref(json_object_get(message, "result")) : NULL;
        is_waiting = !is_reply && handle_event(browser, message, deadline);
        json_decref(message);
    }
    return result;
}

/* Like call(), but returns only the named member of the result. */
static json_t *call_for(Browser *browser, const char *member, const char *method, json_t *params) {
    json_t *result = call(browser, method, params, START_SECONDS);
    json_t *value = json_incref(json_object_get(result, member));
    json_decref(result);
    return value;
}

static bool succeeds(Browser *browser, const char *method, json_t *params) {
    json_t *result = call(browser, method, params, START_SECONDS);
    bool is_done = result && !json_object_get(result, "exceptionDetails");
    json_decref(result);
    return is_done;
}

/* Takes over `script`, a JSON string. */
static json_t *evaluation(json_t *script) {
    return json_pack("{so sb}", "expression", script, "awaitPromise", true);
}

static bool add_injected_script(Browser *browser, const EmbeddedFile *file) {
    json_t *text = json_string(file->text.at);
    char *quoted = json_dumps(text, JSON_ENCODE_ANY);
    json_t *script = quoted ? json_sprintf("injectedScripts.push(%s)", quoted) : NULL;
    free(quoted);
    json_decref(text);
    return succeeds(browser, "Runtime.evaluate", evaluation(script));
}

/* Fetch is enabled for the whole browser, so that it also holds for workers and new windows. */
bool browser_open_control(Browser *browser) {
    json_t *tab = call_for(browser, "targetId", "Target.createTarget",
                           json_pack("{ss}", "url", "about:blank"));
    if (tab && succeeds(browser, "Fetch.enable", json_object()) &&
        succeeds(browser, "Target.exposeDevToolsProtocol", json_pack("{sO}", "targetId", tab)))
        browser->session = call_for(browser, "sessionId", "Target.attachToTarget",
                                    json_pack("{sO sb}", "targetId", tab, "flatten", true));
    json_decref(tab);
    bool is_open = browser->session && succeeds(browser, "Inspector.enable", json_object()) &&
                   succeeds(browser, "Runtime.addBinding", json_pack("{ss}", "name", "serve"));
    for (const EmbeddedFile *file = control_scripts; is_open && file->name; file++)
        is_open = succeeds(browser, "Runtime.evaluate", evaluation(json_string(file->text.at)));
    for (const EmbeddedFile *file = injected_scripts; is_open && file->name; file++)
        is_open = add_injected_script(browser, file);
    return is_open;
}

json_t *browser_verify(Browser *browser, bool wants_pictures) {
    json_t *script = json_sprintf("verifyPage('%s', %d)", browser->server.url, wants_pictures);
    json_t *reply = call(browser, "Runtime.evaluate", evaluation(script), PAGE_SECONDS);
    json_t *outcome = json_loads(string_member(json_object_get(reply, "result"), "value"), 0, NULL);
    json_decref(reply);
    browser->pages++;
    return outcome;
}
