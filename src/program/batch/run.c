/* The command that converts: it sets up a run, and prints and counts each finished job. */
#include "program/batch/run.h"

#include "convert/api/converter.h"
#include "program/batch/files.h"
#include "program/batch/plan.h"
#include "program/batch/progress.h"
#include "program/batch/sites.h"
#include "program/files/signals.h"
#include "program/report/report.h"
#include "program/report/summary.h"

#include <stdlib.h>
#include <unistd.h>

/* By default a rule is shown for this many files. Further ones are only counted. */
enum { FILES_SHOWN = 3 };

/* Collects the finished jobs. */
typedef struct {
    const Request *request;
    Plan plan;
    ExitStatus status;
    Totals totals;
    Progress progress;
    Report reports[REPORT_FORMATS];
} Collector;

/* For how many files the rule's message is left out. What makes a run fail is never left out. */
static size_t files_not_shown(const Collector *collector, const RuleCount *rule) {
    if (collector->request->console.verbosity != SHOW_FOLDED || rule->kind == UNSOUP_REPAIR ||
        is_always_shown(rule) ||
        (rule->kind == UNSOUP_LOSS && has_flag(collector->request, FLAG_FAIL_ON_LOSS)))
        return 0;
    const RuleCount *sum = tally_find(&collector->totals.tally, rule);
    return sum && sum->files > FILES_SHOWN ? sum->files - FILES_SHOWN : 0;
}

static void show_job(Collector *collector, Job *job) {
    const Tally *tally = &job->log.tally;
    for (size_t i = 0; i < tally->rules.count; i++)
        tally->rules.items[i]->is_hidden = files_not_shown(collector, tally->rules.items[i]) > 0;
    if (job->log.messages.count || job->log.out_of_memory)
        progress_erase(&collector->progress);
    console_print_log(&collector->request->console, source_name(job->source), &job->log);
    progress_draw(&collector->progress, collector->totals.pages);
    fflush(stderr);
}

static bool receive(Job *job, void *context) {
    Collector *collector = context;
    if (collector->plan.phase == PHASE_SHEETS)
        sheets_note_failure(collector->plan.run->files, job);
    if (job->kind == JOB_RESTORE_MODE)
        restore_folder_mode(job);
    if (!totals_add(&collector->totals, job))
        log_out_of_memory(&job->log);
    collector->status = worse_status(collector->status, job->log.status);
    show_job(collector, job);
    reports_add(collector->reports, job);
    return !was_interrupted();
}

static void show_summary(Collector *collector, double seconds, bool has_ended_well) {
    const Tally *tally = &collector->totals.tally;
    bool some_not_shown = false;
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        size_t files = files_not_shown(collector, rule);
        if (!files)
            continue;
        char text[64];
        snprintf(text, sizeof text, "likewise in %zu more file%s", files, plural(files));
        RuleCount once = {.name = rule->name, .kind = rule->kind};
        console_print(&collector->request->console, PROGRAM_NAME,
                      &(Message){.rule = &once, .text = text});
        some_not_shown = true;
    }
    summary_print(&(Summary){collector->request, &collector->totals, seconds, some_not_shown,
                             has_ended_well});
}

static int by_source(const void *a, const void *b) {
    return strcmp((*(Job *const *)a)->source, (*(Job *const *)b)->source);
}

/* They are sorted, so that the order of the messages does not depend on the threads. */
static void receive_unlisted_sheets(Collector *collector, RunFiles *files) {
    if (files->unlisted_count)
        qsort(files->unlisted, files->unlisted_count, sizeof(Job *), by_source);
    for (size_t i = 0; i < files->unlisted_count; i++) {
        receive(files->unlisted[i], collector);
        log_free(&files->unlisted[i]->log);
        free(files->unlisted[i]);
    }
    free(files->unlisted);
}

/* Returns false if memory runs out. */
static bool run_phase(Collector *collector, Phase phase) {
    size_t threads = is_batch(collector->request) ? collector->request->threads : 1;
    plan_restart(&collector->plan, phase);
    return !collector->plan.run->files->is_out_of_memory &&
           (was_interrupted() || pool_run(&collector->plan, threads, receive, collector));
}

static void run_jobs(Collector *collector, Log *log) {
    const Request *request = collector->request;
    RunFiles *files = collector->plan.run->files;
    collector->plan.verbosity = request->reports[REPORT_HTML]   ? SHOW_EXCERPTS
                                : request->reports[REPORT_JSON] ? SHOW_EVERYTHING
                                                                : request->console.verbosity;
    bool has_run = collector->plan.sheet_count
                       ? run_phase(collector, PHASE_SHEETS) && run_phase(collector, PHASE_REST)
                       : run_phase(collector, PHASE_ALL);
    receive_unlisted_sheets(collector, files);
    if (!has_run || files->is_out_of_memory)
        log_out_of_memory(log);
}

static void run_plan(Collector *collector, double start) {
    const Run *run = collector->plan.run;
    const Request *request = collector->request;
    bool has_summary = is_batch(request) && request->console.verbosity != SHOW_ERRORS;
    if (has_summary && request->console.is_terminal)
        collector->progress.total = collector->plan.page_count;

    Log log = {0};
    run_jobs(collector, &log);
    progress_erase(&collector->progress);
    tally_sort(&collector->totals.tally);
    const char *linked_output = run->sites->linked_output;
    if (was_interrupted())
        log_error(&log, EXIT_ERROR, "interrupted", "stopped by a signal");
    else if (!linked_output)
        reports_finish(collector->reports, &collector->totals, &log);
    else if (run->destination != TO_OUTPUT) /* A run with a single page has logged this already. */
        log_linked_output(&log, linked_output);
    collector->status =
        worse_status(collector->status, console_finish_log(&request->console, PROGRAM_NAME, &log));
    if (has_summary)
        show_summary(collector, seconds_now() - start, log.status == EXIT_DONE);
    fflush(stderr);
}

unsoup_converter *load_converter(const Console *console, const unsoup_options *options) {
    Log log = {.verbosity = console->verbosity};
    EventSink sink = log_sink(&log);
    unsoup_converter *converter = NULL;
    unsoup_new(options, sink.listener, sink.context, &converter);
    console_finish_log(console, PROGRAM_NAME, &log);
    return converter;
}

void announce_standard_input(const Request *request) {
    if (request->operand_count == 0 && isatty(STDIN_FILENO)) {
        fputs("Reading a page from standard input; for help, try 'unsoup --help'.\n", stderr);
        fflush(stderr);
    }
}

static ExitStatus check_and_run(const Run *run, Guard *guard, double start) {
    const Request *request = run->request;
    const char *list = request->values[FLAG_FILES_FROM];
    Collector collector = {.request = request, .plan.run = run};
    collector.totals.is_under_strict =
        request->options.doctype == UNSOUP_STRICT && !request->options.dtd;
    Log log = {0};
    bool is_safe =
        (!list || list_open(&collector.plan.list, list) || log_errno(&log, "read", list)) &&
        plan_preflight(&collector.plan, guard);
    if (run->destination != TO_OUTPUT)
        defer_signals();
    if (is_safe && plan_make_output(&collector.plan, &log) &&
        reports_open(collector.reports, conversion_writers, request, &log))
        run_plan(&collector, start);
    else
        collector.status = EXIT_ERROR;
    console_finish_log(&request->console, PROGRAM_NAME, &log);
    reports_close(collector.reports);
    walk_stop(&collector.plan.walk);
    if (collector.plan.list.stream)
        fclose(collector.plan.list.stream);
    arena_free(&collector.totals.arena);
    return collector.status;
}

ExitStatus run_convert(const Request *request) {
    double start = seconds_now();
    Guard guard = {.offers_in_place = !has_flag(request, FLAG_IN_PLACE)};
    RunFiles files = {.lock = PTHREAD_MUTEX_INITIALIZER};
    Sites sites;
    Run run = {
        .request = request, .do_job = job_run, .guard = &guard, .files = &files, .sites = &sites};
    sites = NEW_SITES(&run);
    if (!choose_destination(&run))
        return EXIT_ERROR;
    run.converter = load_converter(&request->console, &request->options);
    if (!run.converter)
        return EXIT_ERROR;
    run.converter->keeps_source_map = request->reports[REPORT_HTML] != NULL;
    if (run.destination == TO_OUTPUT)
        announce_standard_input(request);
    note_operands(&run);
    ExitStatus status = check_and_run(&run, &guard, start);
    sites_free(&sites);
    arena_free(&files.arena);
    arena_free(&guard.arena);
    unsoup_free(run.converter);
    raise_deferred_signal();
    return status;
}
