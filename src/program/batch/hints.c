#include "program/batch/hints.h"

#include "convert/api/file_kind.h"
#include "convert/fixups/not_page.h"
#include "look/site/address.h"
#include "program/batch/choice.h"
#include "program/batch/sheets.h"

#include <stdio.h>
#include <stdlib.h>

enum { SNIFFED_BYTES = 1024 };

typedef struct {
    const Work *work;
    Job *job;
    Slice text;
    bool pins_files;
} Search;

static void add_hint(const Search *search, FlagId flag, const char *file) {
    Job *job = search->job;
    Path path;
    if (path_for_patterns(search->work, file, path))
        VECTOR_PUSH(&job->log.arena, job->outcome.hints,
                    (Hint){flag, arena_copy_string(&job->log.arena, path)});
}

static void add_hints(void (*add)(void *search), Search search) {
    if (arena_try(&search.job->log.arena, add, &search) != UNSOUP_OK)
        log_out_of_memory(&search.job->log);
}

/* A server does not send these as pages, whatever they hold. */
static bool is_backup_or_text(const char *path) {
    static const char *const globs[] = {"*.orig", "*.orig.*", "*.bak", "*~", "*.txt"};
    for (size_t i = 0; i < COUNT_OF(globs); i++)
        if (slice_matches(path_name(path), slice_of(globs[i])))
            return true;
    return false;
}

static bool file_starts_like_page(const Work *work, const char *path) {
    char start[SNIFFED_BYTES];
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    Slice bytes = {start, fread(start, 1, sizeof start, file)};
    fclose(file);
    return guess_file_kind(work->converter, bytes).starts_like_page;
}

/* Only a conversion shows that it has no template code. */
static bool holds_plain_html(const Work *work, const char *path) {
    Log log = {0};
    Input input;
    unsoup_result *result = NULL;
    EventSink sink = log_sink(&log);
    if (input_read(&input, path, work->request->options.max_size, &log))
        unsoup_convert(work->converter, path, input.bytes, input.length, sink.listener,
                       sink.context, &result);
    bool is_plain =
        result && !log_has_loss(&log, TEMPLATE_CODE_RULE) && !log_has_loss(&log, NOT_A_PAGE_RULE);
    unsoup_result_free(result);
    free(input.bytes);
    log_free(&log);
    return is_plain;
}

static void add_own_file(void *context) {
    const Search *search = context;
    add_hint(search, FLAG_INCLUDE, search->job->source);
}

void hint_at_html(const Work *work, Job *job) {
    if (is_backup_or_text(job->source) || choice_of(work, job->source) == CHOICE_EXCLUDED ||
        !file_starts_like_page(work, job->source) || !holds_plain_html(work, job->source))
        return;
    log_note(&job->log, "html-under-other-name",
             "not converted: it holds HTML, but its name is not that of a page; see --include");
    add_hints(add_own_file, (Search){.work = work, .job = job});
}

/* From <!--#include virtual="top.html" -->, takes top.html. */
static Slice included_address(Slice directive) {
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
    if (!find_root(search->work->request, search->job, &root, page) || !*root.resolved)
        return;
    Slice rest = search->text;
    for (const char *at = NULL; (at = find_include(rest));) {
        rest = slice_between(at, slice_end(rest));
        Slice address = included_address(rest);
        Slice path = address_resolve(&search->job->log.arena, slice_of(page), address);
        Path file;
        if (!path.at || !path_join(file, slice_of(root.resolved), path) || !is_regular_file(file) ||
            kind_of_file(search->work, file) != JOB_PAGE)
            continue;
        if (search->pins_files)
            sheets_pin(search->work->sheets, file);
        else
            add_hint(search, FLAG_EXCLUDE, file);
    }
}

void hint_at_included_files(const Work *work, Job *job, const Input *source) {
    add_hints(add_included_files, (Search){work, job, input_bytes(source), false});
}

void pin_included_files(const Work *work, Job *job, const Input *source) {
    add_hints(add_included_files, (Search){work, job, input_bytes(source), true});
}
