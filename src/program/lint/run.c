/* Sets up a run that only reads pages, and passes each finished page to the writers. */
#include "program/batch/choice.h"
#include "program/batch/plan.h"
#include "program/lint/lint.h"

#include <locale.h>

typedef struct {
    const Run *run;
    Report printed; /* For standard output. */
    Report reports[REPORT_FORMATS];
    Totals totals;
    size_t pages_with_mistakes;
    ExitStatus status;
} Collector;

static const ReportWriter *printed_writer(const Request *request) {
    if (request->format && strcmp(request->format, "text") != 0)
        return strcmp(request->format, "json") == 0 ? &lint_json_writer : &lint_sarif_writer;
    return has_flag(request, FLAG_QUIET) ? &lint_lines_writer : &lint_text_writer;
}

/* Whether the job is for an operand or one of its subfolders, and a page there would be checked. */
static bool is_top_folder(const Run *run, const Job *job) {
    Path page;
    return job->kind == JOB_NONE && job->tree && !job->log.messages.count &&
           path_folder(job->source).length <= strlen(job->tree) + 1 && is_folder(job->source) &&
           path_join(page, slice_of(job->source), SLICE("index.html")) &&
           choice_of(run, page) != CHOICE_EXCLUDED;
}

static bool receive(Job *job, void *context) {
    Collector *collector = context;
    const Request *request = collector->run->request;
    bool has_failed = !job->outcome.is_linted && job->log.status != EXIT_DONE;
    if (job->outcome.is_linted || has_failed) {
        if (!totals_add(&collector->totals, job))
            log_out_of_memory(&job->log);
        collector->pages_with_mistakes += job->outcome.is_linted && job->log.messages.count;
        collector->printed.writer->add(&collector->printed, job);
        reports_add(collector->reports, job);
    }
    if (request->reports[REPORT_HTML] && is_top_folder(collector->run, job))
        lint_html_add_folder(&collector->reports[REPORT_HTML], job);
    /* Every student's folder may have a .git, so only -v lists what a folder's walk skips. */
    bool is_worth_a_note = job->read_reason == FROM_OPERAND || has_flag(request, FLAG_VERBOSE);
    if (has_failed || job->log.out_of_memory ||
        (!job->outcome.is_linted && job->log.messages.count && is_worth_a_note)) {
        fflush(stdout);
        console_print_log(&request->console, source_name(job->source), &job->log);
        fflush(stderr);
    }
    collector->status = worse_status(collector->status, job->log.status);
    return !ferror(stdout);
}

static void print_total(const Collector *collector) {
    size_t errors = tally_events(&collector->totals.tally, UNSOUP_ERROR);
    size_t warnings = tally_events(&collector->totals.tally, UNSOUP_NOTE);
    size_t pages = collector->totals.pages;
    if (pages == 0 && errors == 0)
        fputs("No page was found. For files with other names than *.html, use --include.\n",
              stderr);
    if (collector->pages_with_mistakes == 0 || (pages == 1 && errors + warnings <= 1))
        return;
    fprintf(stderr, "%zu error%s and %zu warning%s", errors, plural(errors), warnings,
            plural(warnings));
    if (pages > 1)
        fprintf(stderr, " in %zu of %zu pages", collector->pages_with_mistakes, pages);
    fputs(".\n", stderr);
}

static ExitStatus run_plan(Plan *plan) {
    static const ReportWriter *const writers[REPORT_FORMATS] = {
        [REPORT_JSON] = &lint_json_writer, [REPORT_HTML] = &lint_html_writer};
    const Request *request = plan->run->request;
    Collector collector = {.run = plan->run, .printed.writer = printed_writer(request)};
    Report *printed = &collector.printed;
    Log log = {0};
    if (reports_open(collector.reports, writers, request, &log) &&
        output_open(&printed->output, NULL, &log)) {
        printed->writer->start(printed);
        plan->verbosity = SHOW_EXCERPTS;
        plan_restart(plan, PHASE_ALL);
        if (plan->run->files->is_out_of_memory ||
            !pool_run(plan, is_batch(request) ? request->threads : 1, receive, &collector))
            log_out_of_memory(&log);
        if (printed->writer->finish)
            printed->writer->finish(printed, &collector.totals);
        if (output_close(&printed->output, &log) && log.status == EXIT_DONE)
            reports_finish(collector.reports, &collector.totals, &log);
    }
    if (log.status == EXIT_DONE && !has_flag(request, FLAG_QUIET))
        print_total(&collector);
    reports_close(collector.reports);
    arena_free(&collector.totals.arena);
    return worse_status(collector.status,
                        console_finish_log(&request->console, PROGRAM_NAME, &log));
}

ExitStatus run_lint(const Request *request) {
    /* wcwidth() knows wide characters only in a UTF-8 locale. The user's own may be another. */
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    Guard guard = {0};
    RunFiles files = {.lock = PTHREAD_MUTEX_INITIALIZER};
    LinkCache links = {.lock = PTHREAD_MUTEX_INITIALIZER};
    Run run = {.request = request,
               .do_job = lint_page,
               .converter = load_converter(&request->console, &request->options),
               .destination = NO_RESULTS,
               .files = &files,
               .links = &links};
    if (!run.converter)
        return EXIT_ERROR;
    announce_standard_input(request);
    note_operands(&run);
    Plan plan = {.run = &run};
    ExitStatus status = plan_preflight(&plan, &guard) ? run_plan(&plan) : EXIT_ERROR;
    walk_stop(&plan.walk);
    arena_free(&links.arena);
    arena_free(&files.arena);
    arena_free(&guard.arena);
    unsoup_free(run.converter);
    return status;
}
