#include "program/report/views.h"

#include "program/report/fields.h"

/* A copy takes twice its size. Each verdict has its own allowance, so that the pages which need no
 * look cannot use it up. */
enum { LARGEST_COPY = 1 << 20, COPIED_TO_REVIEW = 16 << 20, COPIED_OTHERWISE = 4 << 20 };

void views_start(Report *report, const char *path) {
    Path folder;
    if (!path_join(folder, path_folder(path), SLICE(".")) ||
        !path_resolve(report->folder, folder, NULL, NULL))
        *report->folder = '\0';
}

/* A browser goes by a file's name, so it will not show a backup. */
static bool opens_as_page(const char *path) {
    return has_page_name(path) && is_regular_file(path);
}

static bool can_open_source(const Job *job) {
    return opens_as_page(job->source) && strcmp(job->source, job->target) != 0;
}

typedef struct {
    Job *job;
    Slice source, result;
} Keeping;

static void keep(void *context) {
    const Keeping *keeping = context;
    Job *job = keeping->job;
    if (!can_open_source(job) && keeping->source.length <= LARGEST_COPY)
        job->outcome.source_copy = arena_copy(&job->log.arena, keeping->source);
    if (!(job->outcome.is_written && opens_as_page(job->target)) &&
        keeping->result.length <= LARGEST_COPY)
        job->outcome.result_copy = arena_copy(&job->log.arena, keeping->result);
}

void views_keep(Job *job, Slice source, Slice result) {
    if (arena_try(&job->log.arena, keep, &(Keeping){job, source, result}) != UNSOUP_OK)
        log_out_of_memory(&job->log);
}

static void put_escaped_path(FILE *out, const char *path) {
    for (; *path; path++) {
        bool is_plain = is_letter(*path) || is_digit(*path) || strchr("/._-", *path);
        fprintf(out, is_plain ? "%c" : "%%%02X", (unsigned char)*path);
    }
}

/* Relative, so that the report can move together with the pages. */
static void put_address(const Report *report, const char *path) {
    FILE *out = report->output.stream;
    Path located;
    if (is_standard_stream(path) || !*report->folder || !path_locate(located, path)) {
        fputs("null", out);
        return;
    }
    Slice up = slice_of(report->folder + 1);
    Slice down = slice_of(located + 1);
    for (Slice ours = up, theirs = down;
         ours.length && slice_equals(slice_split(&ours, '/'), slice_split(&theirs, '/'));) {
        up = ours;
        down = theirs;
    }
    fputs("\"./", out);
    for (; up.length; slice_split(&up, '/'))
        fputs("../", out);
    put_escaped_path(out, down.at);
    putc('"', out);
}

static bool take_allowance(Report *report, const Job *job, Slice copy) {
    Verdict verdict = verdict_of(&job->outcome);
    size_t allowance = verdict == VERDICT_REVIEW ? COPIED_TO_REVIEW : COPIED_OTHERWISE;
    if (!copy.at || report->copied[verdict] + copy.length > allowance)
        return false;
    report->copied[verdict] += copy.length;
    return true;
}

/* A copy's own addresses are relative to `path`. */
static void put_view(Report *report, const Job *job, const char *path, bool opens, Slice copy) {
    FILE *out = report->output.stream;
    fprintf(out, "{\"opens\":%s,\"address\":", opens ? "true" : "false");
    put_address(report, path);
    if (take_allowance(report, job, copy)) {
        fputs(",\"copy\":", out);
        put_hex(out, copy);
    }
    putc('}', out);
}

void put_views(Report *report, const Job *job) {
    const Outcome *outcome = &job->outcome;
    Path source;
    if (is_standard_stream(job->source) && *job->root)
        path_join(source, slice_of(job->root), SLICE("-"));
    else
        path_copy(source, job->source);
    bool has_file =
        outcome->is_written && is_regular_file(job->target) && !is_standard_stream(job->target);
    fputs("\"before\":", report->output.stream);
    put_view(report, job, source, can_open_source(job), outcome->source_copy);
    fputs(",\"after\":", report->output.stream);
    put_view(report, job, has_file ? job->target : source, has_file && has_page_name(job->target),
             outcome->result_copy);
}
