#include "cli/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

#define DRAFT_PREFIX ".unsoup-"
#define DRAFT_SUFFIX ".tmp"

/* The name does not hold the real one, which may already be as long as a name can be. */
static bool choose_name(Draft *draft) {
    static atomic_ulong drafts;
    static _Thread_local long process;
    char name[64];
    process = process ? process : (long)getpid();
    snprintf(name, sizeof name, DRAFT_PREFIX "%ld-%lu" DRAFT_SUFFIX, process, drafts++);
    return path_join(draft->temporary, path_folder(draft->path), slice_of(name));
}

bool is_draft_name(const char *name) {
    return slice_starts(slice_of(name), SLICE(DRAFT_PREFIX)) &&
           slice_ends_folded(slice_of(name), SLICE(DRAFT_SUFFIX));
}

bool draft_start(Draft *draft, const char *path, mode_t mode) {
    draft->path = path;
    do {
        if (!choose_name(draft))
            return false;
        draft->descriptor =
            open(draft->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode & 0666);
    } while (draft->descriptor < 0 && errno == EEXIST);
    /* This undoes the umask. It may fail: some file systems have no permissions. */
    if (draft->descriptor >= 0 && mode != USUAL_MODE)
        fchmod(draft->descriptor, mode & PERMISSION_BITS);
    return draft->descriptor >= 0;
}

static bool rename_or_remove(const Draft *draft, bool complete) {
    if (complete && rename(draft->temporary, draft->path) == 0)
        return true;
    int cause = errno;
    unlink(draft->temporary);
    errno = cause;
    return false;
}

bool draft_end(Draft *draft, bool complete) {
    bool closed = close(draft->descriptor) == 0;
    return rename_or_remove(draft, complete && closed);
}

bool draft_link(const char *path, const char *content) {
    Draft draft = {.path = path};
    while (choose_name(&draft)) {
        if (symlink(content, draft.temporary) == 0)
            return rename_or_remove(&draft, true);
        if (errno != EEXIST)
            break;
    }
    return false;
}

bool write_all(int descriptor, Slice bytes) {
    while (bytes.length) {
        ssize_t written = write(descriptor, bytes.at, bytes.length);
        if (written < 0)
            return false;
        bytes = slice_from(bytes, (size_t)written);
    }
    return true;
}
