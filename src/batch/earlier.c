#include "batch/earlier.h"

#include "base/map.h"
#include "files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#define STAMP "user.unsoup.result"
#define SECOND INT64_C(1000000000)

/* How long a run may have gone on before its first witness, and after its last. */
#define SLACK (10 * SECOND)

typedef char Stamp[64];

static int64_t nanoseconds(struct timespec time) {
    return (int64_t)((uint64_t)time.tv_sec * SECOND + (uint64_t)time.tv_nsec);
}

static void describe(Stamp text, const struct stat *status) {
    snprintf(text, sizeof(Stamp), "%jd %jd", (intmax_t)status->st_size,
             (intmax_t)nanoseconds(status->st_mtim));
}

/* A link can have no attributes, so its stamp is the fraction of a second in its time. */
static long link_stamp(const char *link) {
    Path content;
    return path_of_link(content, link) ? (long)(hash_slice(slice_of(content)) % SECOND) : 0;
}

void stamp(const Draft *draft) {
    struct stat status;
    Stamp text;
    if (lstat(draft->temporary, &status) != 0)
        return;
    if (S_ISLNK(status.st_mode)) {
        struct timespec time = {status.st_mtime - 1, link_stamp(draft->temporary)};
        utimensat(AT_FDCWD, draft->temporary, (struct timespec[]){time, time}, AT_SYMLINK_NOFOLLOW);
    } else {
        describe(text, &status);
        set_attribute(draft->descriptor, STAMP, text);
    }
}

typedef enum { NO_STAMP, VOID_STAMP, GOOD_STAMP } Stamping;

static Stamping stamping(const char *path, const struct stat *status) {
    Stamp found;
    Stamp wanted;
    if (S_ISLNK(status->st_mode))
        return status->st_mtim.tv_nsec == link_stamp(path) ? GOOD_STAMP : NO_STAMP;
    get_attribute(path, STAMP, found, sizeof found);
    describe(wanted, status);
    return !*found ? NO_STAMP : strcmp(found, wanted) == 0 ? GOOD_STAMP : VOID_STAMP;
}

bool is_stamped(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && stamping(path, &status) == GOOD_STAMP;
}

/* A result is renamed into its folder after it is written, and an edit seldom is. */
static bool is_newer_than_folder(const char *path, const struct stat *status) {
    Path folder;
    struct stat folder_status;
    return !path_join(folder, path_folder(path), SLICE(".")) || stat(folder, &folder_status) != 0 ||
           nanoseconds(status->st_mtim) > nanoseconds(folder_status.st_mtim);
}

/* What comes long after the other witnesses may be an edit, so the oldest run is the one. */
bool earlier_run_wants(const EarlierRun *run, const char *target, const char *source) {
    struct stat status;
    if (lstat(target, &status) != 0 || !S_ISREG(status.st_mode) || is_same_file(target, source))
        return false;
    int64_t time = nanoseconds(status.st_ctim);
    return (!run->last || time < run->first || (time > run->last && time <= run->last + SLACK)) &&
           stamping(target, &status) == NO_STAMP && !is_newer_than_folder(target, &status);
}

void earlier_run_add(EarlierRun *run, const char *witness) {
    struct stat status;
    if (lstat(witness, &status) != 0)
        return;
    int64_t time = nanoseconds(status.st_ctim);
    if (!run->last || time < run->first - SLACK)
        *run = (EarlierRun){time, time};
    else if (time > run->last)
        run->last = time;
    else if (time < run->first)
        run->first = time;
}

/* Outside the witnesses' time, only a later edit of the source explains that a result differs. */
static bool dates_from(const EarlierRun *run, const struct stat *target, const char *source) {
    struct stat status;
    int64_t time = nanoseconds(target->st_ctim);
    if (time >= run->first && time <= run->last)
        return true;
    return time >= run->first - SLACK && time <= run->last + SLACK && lstat(source, &status) == 0 &&
           nanoseconds(status.st_ctim) >= time;
}

typedef enum { UNLIKE, SAME_FIRST_LINE, SAME } Likeness;

static Likeness compare_streams(FILE *one, FILE *other) {
    Likeness likeness = UNLIKE;
    for (int byte = 0; (byte = getc(one)) == getc(other);) {
        if (byte == EOF)
            return ferror(one) || ferror(other) ? UNLIKE : SAME;
        if (byte == '\n')
            likeness = SAME_FIRST_LINE;
    }
    return likeness;
}

static Likeness compare_files(const char *one, const char *other) {
    FILE *files[] = {fopen(one, "r"), fopen(other, "r")};
    Likeness likeness = files[0] && files[1] ? compare_streams(files[0], files[1]) : UNLIKE;
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i])
            fclose(files[i]);
    return likeness;
}

static Likeness compare(const Draft *draft, const struct stat *old) {
    Path contents[2];
    if (draft->descriptor < 0 || !S_ISREG(old->st_mode)) {
        bool are_links =
            path_of_link(contents[0], draft->path) && path_of_link(contents[1], draft->temporary);
        return are_links && strcmp(contents[0], contents[1]) == 0 ? SAME : UNLIKE;
    }
    return compare_files(draft->path, draft->temporary);
}

/* Version 1.0.0 copied the sheets that are now mended. */
static bool is_copy_of_sheet(const Draft *draft, const struct stat *old, const char *source) {
    return has_sheet_name(source) && draft->descriptor >= 0 && S_ISREG(old->st_mode) &&
           compare_files(draft->path, source) == SAME;
}

bool is_replaceable(const Draft *draft, const char *source, const EarlierRun *run) {
    struct stat old;
    if (lstat(draft->path, &old) != 0)
        return errno == ENOENT;
    Stamping found = stamping(draft->path, &old);
    if (found == GOOD_STAMP || S_ISDIR(old.st_mode)) /* No rename replaces a folder with a file. */
        return true;
    Likeness likeness = compare(draft, &old);
    bool has_our_doctype = likeness == SAME_FIRST_LINE || !has_page_name(draft->path);
    return likeness == SAME || is_copy_of_sheet(draft, &old, source) ||
           (found == NO_STAMP && has_our_doctype && run->last && dates_from(run, &old, source));
}
