/* Finding, starting and stopping the browser's process. */
#include "program/verify/browser.h"

#include "program/files/input.h"
#include "program/files/signals.h"
#include "program/verify/programs.h"
#include "program/verify/switches.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum { COMMAND_DESCRIPTOR = 3, MESSAGE_DESCRIPTOR = 4 };

static bool is_installed(const char *program) {
    const char *folders = getenv("PATH");
    if (strchr(program, '/'))
        return access(program, X_OK) == 0;
    Path path;
    for (Slice rest = slice_of(folders ? folders : ""); rest.length;)
        if (path_join(path, slice_split(&rest, ':'), slice_of(program)) && access(path, X_OK) == 0)
            return true;
    return false;
}

const char *browser_find(void) {
    for (size_t i = 0; i < COUNT_OF(programs); i++)
        if (is_installed(programs[i]))
            return programs[i];
    return NULL;
}

/* A pair of sockets serves as a pipe, since send() can be told not to raise SIGPIPE. The browser's
 * end gets a high number, so that it is not in the way of the two that the browser expects. */
static bool make_channel(int *ours, int *theirs) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return false;
    *ours = ends[0];
    *theirs = fcntl(ends[1], F_DUPFD_CLOEXEC, MESSAGE_DESCRIPTOR + 1);
    close(ends[1]);
    return *theirs >= 0;
}

/* The browser gets a process group of its own: Ctrl-C then reaches only us, and we can end all of
 * its processes at once. Returns 0, or an error number. */
static int spawn(Browser *browser, const char *program, const int ends[2], const char *log_path) {
    char profile[sizeof(Path) + 32];
    snprintf(profile, sizeof profile, "--user-data-dir=%s", browser->profile);
    const char *arguments[COUNT_OF(switches) + 4] = {program, profile};
    memcpy(arguments + 2, switches, sizeof switches);
    if (geteuid() == 0) /* Chromium has no sandbox for root, and will not start without this. */
        arguments[COUNT_OF(switches) + 2] = "--no-sandbox";

    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&files);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    bool is_prepared =
        !posix_spawn_file_actions_adddup2(&files, ends[0], COMMAND_DESCRIPTOR) &&
        !posix_spawn_file_actions_adddup2(&files, ends[1], MESSAGE_DESCRIPTOR) &&
        !posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0) &&
        !posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0) &&
        !posix_spawn_file_actions_addopen(&files, STDERR_FILENO, log_path, O_WRONLY | O_CREAT,
                                          0600);
    int error = is_prepared ? posix_spawnp(&browser->process, program, &files, &attributes,
                                           (char **)arguments, environ)
                            : ENOMEM;
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

/* Quotes the browser's fatal error, or else its first line. */
static void log_no_answer(const char *program, const char *log_path, Log *log) {
    char buffer[4096];
    Slice said = read_start(log_path, buffer, sizeof buffer);
    const char *fatal = said.length ? slice_find(said, SLICE("FATAL:")) : NULL;
    Slice rest = fatal ? slice_between(fatal, slice_end(said)) : said;
    Slice line = rest.length ? slice_split(&rest, '\n') : SLICE("");
    log_error(log, EXIT_ERROR, "browser",
              "%s does not answer as Chromium or Chrome 126 or later would%s%.*s", program,
              line.length ? "; it says: " : "", SLICE_ARGS(line));
}

bool browser_start(Browser *browser, const char *program, const char *folder, Log *log) {
    int ends[2] = {-1, -1};
    Path log_path;
    browser->commands = browser->messages = -1;
    bool is_prepared = path_join(browser->profile, slice_of(folder), SLICE("XXXXXX")) &&
                       mkdtemp(browser->profile) &&
                       path_join(log_path, slice_of(browser->profile), SLICE("stderr")) &&
                       make_channel(&browser->commands, &ends[0]) &&
                       make_channel(&browser->messages, &ends[1]);
    int error = is_prepared ? spawn(browser, program, ends, log_path) : errno;
    close(ends[0]);
    close(ends[1]);
    if (!error && browser_open_control(browser))
        return true;
    if (error)
        log_error(log, EXIT_ERROR, "browser", "cannot start %s: %s", program, strerror(error));
    else if (!was_interrupted())
        log_no_answer(program, log_path, log);
    browser_stop(browser);
    return false;
}

void browser_stop(Browser *browser) {
    if (!*browser->profile)
        return;
    if (browser->process > 0) {
        kill(-browser->process, SIGKILL);
        while (waitpid(browser->process, NULL, 0) < 0 && errno == EINTR)
            continue;
    }
    close(browser->commands);
    close(browser->messages);
    remove_tree(browser->profile);
    free(browser->unread);
    json_decref(browser->session);
    *browser = (Browser){.server = browser->server};
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    remove(path);
    return 0;
}

/* It tries again, because a process that is dying may still add a file. */
void remove_tree(const char *folder) {
    for (int tries = 0; tries < 50; tries++) {
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
        if (!is_folder(folder))
            return;
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
    }
}
