
#include "convert/api/converter.h"
#include "convert/fixups/not_page.h"
#include "look/site/url.h"
#include "program/batch/choice.h"
#include "program/files/input.h"

#include <stdlib.h>

enum { SNIFFED_BYTES = 1024 };

typedef struct {
    const Run *run;
    Job *job;
    Slice text;
    bool is_preflight;
} Search;

static void add_hint(const Search *search, FlagId flag, const char *file) {
    Job *job = search->job;
    Path path;
    if (path_for_patterns(search->run, file, path))
        VECTOR_PUSH(&job->log.arena, job->outcome.hints,
                    (Hint){flag, arena_copy_string(&job->log.arena, path)});
}

static void add_own_file(void *context) {
    const Search *search = context;
    add_hint(search, FLAG_INCLUDE, search->job->source);
}

/* A server does not send these as pages, whatever they hold. */
static bool is_backup_or_text(const char *path) {
    static const char *const globs[] = {"*.orig", "*.orig.*", "*.bak", "*~", "*.txt"};
    for (size_t i = 0; i < COUNT_OF(globs); i++)
        if (slice_matches(path_name(path), slice_of(globs[i])))
            return true;
    return false;
}

static bool file_starts_like_page(const Run *run, const char *path) {
    char buffer[SNIFFED_BYTES];
    Slice start = read_start(path, buffer, sizeof buffer);
    return start.at && guess_file_kind(run->converter, start).starts_like_page;
}

/* Converts the file and discards the result: that is the only way to find template code. */
static bool holds_plain_html(const Run *run, const char *path) {
    Log log = {0};
    Input input;
    unsoup_result *result = NULL;
    EventSink sink = log_sink(&log);
    if (input_read(&input, path, run->request->options.max_size, &log))
        unsoup_convert(run->converter, path, input.bytes, input.length, sink.listener, sink.context,
                       &result);
    bool is_plain =
        result && !log_has_loss(&log, TEMPLATE_CODE_RULE) && !log_has_loss(&log, NOT_A_PAGE_RULE);
    unsoup_result_free(result);
    free(input.bytes);
    log_free(&log);
    return is_plain;
}

void hint_at_html(const Run *run, Job *job) {
    if (is_backup_or_text(job->source) || choice_of(run, job->source) == CHOICE_EXCLUDED ||
        !file_starts_like_page(run, job->source) || !holds_plain_html(run, job->source))
        return;
    log_note(&job->log, "html-under-other-name",
             "not converted: it contains HTML, but its name does not end in .html or the like; see "
             "--include");
    log_try(&job->log, add_own_file, &(Search){.run = run, .job = job});
}

/* From <!--#include virtual="top.html" -->, takes top.html. */
static Slice included_url(Slice directive) {
    directive = slice_split(&directive, '>');
    slice_split(&directive, '=');
    directive = slice_trim_start(directive);
    if (slice_take(&directive, SLICE("\"")) || slice_take(&directive, SLICE("'")))
        return slice_split(&directive, directive.at[-1]);
    return slice_next_word(&directive);
}

static void add_included_files(void *context) {
    const Search *search = context;
    Root root;
    Path page;
    if (!find_root(search->run->request, search->job, &root, page) || !*root.resolved)
        return;
    Slice rest = search->text;
    for (const char *at = NULL; (at = find_include(rest));) {
        rest = slice_between(at, slice_end(rest));
        Slice url = included_url(rest);
        Slice path = url_resolve(&search->job->log.arena, slice_of(page), url, NULL);
        Path file;
        if (!path.at || !path_join(file, slice_of(root.resolved), path) || !is_regular_file(file) ||
            kind_of_file(search->run, file) != JOB_PAGE)
            continue;
        if (search->is_preflight)
            run_files_add(search->run->files, &search->run->files->must_not_change, file);
        else
            add_hint(search, FLAG_EXCLUDE, file);
    }
}

void find_included_files(const Run *run, Job *job, Slice page, bool is_preflight) {
    log_try(&job->log, add_included_files, &(Search){run, job, page, is_preflight});
}
