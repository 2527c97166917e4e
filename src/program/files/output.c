#include "program/files/output.h"

#include "program/files/signals.h"

#include <unistd.h>

static FILE *open_temp_file(TempFile *temp, const char *path) {
    if (!tracked_file_start(temp, path))
        return NULL;
    /* fclose() and temp_file_end() each close a descriptor, so there must be two. */
    int copy = dup(temp->descriptor);
    FILE *stream = copy < 0 ? NULL : fdopen(copy, "w");
    if (!stream && copy >= 0)
        close(copy);
    if (!stream)
        tracked_file_end(temp, false);
    return stream;
}

/* Whether we can replace the file by a rename, and keep its owner, its group and its hard links. */
static bool can_rename_over(const char *path, const struct stat *old) {
    Path folder;
    bool is_ours = geteuid() == 0 || (old->st_uid == geteuid() && old->st_gid == getegid());
    return is_ours && old->st_nlink == 1 && path_join(folder, path_folder(path), SLICE(".")) &&
           access(folder, W_OK) == 0;
}

static FILE *open_stream(Output *output, const char *path) {
    struct stat old;
    struct stat standard;
    bool exists = stat(path, &old) == 0;
    if (exists && fstat(STDOUT_FILENO, &standard) == 0 && is_same_inode(&standard, &old))
        return stdout;
    if (exists && !S_ISREG(old.st_mode))
        return fopen(path, "w");
    if (exists && access(path, W_OK) != 0)
        return NULL;
    if (read_link(output->resolved, path)) {
        if (!path_resolve(output->resolved, path, NULL, NULL))
            return NULL;
        path = output->resolved;
    }
    output->is_spooled = exists && !can_rename_over(path, &old);
    return output->is_spooled ? tmpfile() : open_temp_file(&output->temp, path);
}

bool output_open(Output *output, const char *path, Log *log) {
    output->path = path && !is_standard_stream(path) ? path : NULL;
    output->temp.path = NULL;
    output->is_spooled = false;
    output->stream = output->path ? open_stream(output, path) : stdout;
    return output->stream || log_write_failure(log, path);
}

bool put_spool(FILE *out, FILE *spool) {
    char bytes[BUFSIZ];
    if (fseek(spool, 0, SEEK_SET) != 0)
        return false;
    for (size_t length = 0; (length = fread(bytes, 1, sizeof bytes, spool)) > 0;)
        fwrite(bytes, 1, length, out);
    return !ferror(spool);
}

static bool copy_spool(FILE *spool, const char *path) {
    FILE *file = fopen(path, "w");
    bool is_whole = file && put_spool(file, spool) && !ferror(file);
    return file && fclose(file) == 0 && is_whole;
}

static bool finish(Output *output, bool complete) {
    complete = fflush(output->stream) == 0 && !ferror(output->stream) && complete;
    if (complete && output->is_spooled)
        complete = copy_spool(output->stream, output->path);
    if (output->stream != stdout)
        complete = fclose(output->stream) == 0 && complete;
    output->stream = NULL;
    return output->temp.path ? tracked_file_end(&output->temp, complete) : complete;
}

bool output_close(Output *output, Log *log) {
    return finish(output, true) || log_write_failure(log, output->path ? output->path : "<stdout>");
}

void output_abandon(Output *output) {
    finish(output, false);
}
