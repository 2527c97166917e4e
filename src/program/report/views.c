#include "program/report/report.h"

/* Limits on the copies of pages, which take twice their size in hexadecimal. Each verdict has its
 * own limit, so that `same` pages leave room for the pages to review. */
enum { LARGEST_COPY = 1 << 20, COPIED_TO_REVIEW = 16 << 20, COPIED_OTHERWISE = 4 << 20 };

/* A browser decides by the file's extension, so it will not show page.html.orig as a page. */
static bool opens_as_page(const char *path) {
    return has_page_name(path) && is_regular_file(path);
}

static bool can_open_source(const Job *job) {
    return opens_as_page(job->source) && strcmp(job->source, job->target) != 0;
}

typedef struct {
    Job *job;
    Slice source, result;
} Copies;

static void keep(void *context) {
    const Copies *copies = context;
    Job *job = copies->job;
    if (!can_open_source(job) && copies->source.length <= LARGEST_COPY)
        job->outcome.source_copy = arena_copy(&job->log.arena, copies->source);
    if (!(job->outcome.is_written && opens_as_page(job->target)) &&
        copies->result.length <= LARGEST_COPY)
        job->outcome.result_copy = arena_copy(&job->log.arena, copies->result);
}

void views_keep(Job *job, Slice source, Slice result) {
    log_try(&job->log, keep, &(Copies){job, source, result});
}

/* The URL is relative, so that the report can be moved together with the pages. */
static void put_url(const Report *report, const char *path) {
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
    put_percent_encoded(out, down.at, "/._-");
    putc('"', out);
}

static bool fits_in_report(Report *report, const Job *job, Slice copy) {
    Verdict verdict = verdict_of(&job->outcome);
    size_t allowance = verdict == VERDICT_REVIEW ? COPIED_TO_REVIEW : COPIED_OTHERWISE;
    if (!copy.at || report->copied[verdict] + copy.length > allowance)
        return false;
    report->copied[verdict] += copy.length;
    return true;
}

/* The URLs inside a copy are relative to `path`. */
static void put_view(Report *report, const Job *job, const char *path, bool opens, Slice copy) {
    FILE *out = report->output.stream;
    fprintf(out, "{\"opens\":%s,\"url\":", opens ? "true" : "false");
    put_url(report, path);
    if (fits_in_report(report, job, copy)) {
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
