/* Converting, whether one page or a site: what becomes of each finished job, and of the whole. */
#include "program/batch/run.h"

#include "convert/api/show.h"
#include "program/batch/destination.h"
#include "program/batch/files.h"
#include "program/batch/heap.h"
#include "program/batch/interrupt.h"
#include "program/batch/pool.h"
#include "program/batch/progress.h"
#include "program/batch/sites.h"
#include "program/batch/unlisted.h"
#include "program/report/report.h"
#include "program/report/summary.h"

#include <stdlib.h>
#include <unistd.h>

/* By default a rule is shown for this many files. Further ones are only counted. */
enum { FILES_SHOWN = 3 };

typedef struct {
    const Request *request;
    Sheets *sheets;
    ExitStatus status;
    Totals totals;
    const RuleCount *muted;
    Progress progress;
    Reports reports;
} Run;

/* What makes a run fail is shown for every file. */
static size_t files_not_shown(const Run *run, const RuleCount *rule) {
    if (run->request->console.verbosity != SHOW_FOLDED || rule->kind == UNSOUP_REPAIR ||
        is_always_told(rule) ||
        (rule->kind == UNSOUP_LOSS && has_flag(run->request, FLAG_FAIL_ON_LOSS)))
        return 0;
    const RuleCount *sum = tally_find(&run->totals.tally, rule);
    return sum && sum->files > FILES_SHOWN ? sum->files - FILES_SHOWN : 0;
}

/* Spares later jobs the wording of what will not be shown. The list only ever grows at its head, so
 * running jobs can read their part of it. */
static void mute_spent_rules(Run *run, const Tally *tally) {
    for (size_t i = 0; i < tally->rules.count; i++) {
        if (files_not_shown(run, tally->rules.items[i]) == 1) {
            RuleCount *sum = tally_find(&run->totals.tally, tally->rules.items[i]);
            sum->next_muted = run->muted;
            run->muted = sum;
        }
    }
}

static void start_log(Log *log, void *context) {
    const Run *run = context;
    Detail detail = reports_detail(&run->reports, console_detail(&run->request->console));
    *log = (Log){.detail = detail, .muted = run->muted};
}

static void show_job(Run *run, const Job *job) {
    const Console *console = &run->request->console;
    for (size_t i = 0; i < job->log.messages.count; i++) {
        const Message *message = &job->log.messages.items[i];
        if (console_shows(console, message) && !files_not_shown(run, message->rule)) {
            progress_erase(&run->progress);
            console_print(console, source_name(job->source), message);
        }
    }
    if (job->log.out_of_memory) {
        progress_erase(&run->progress);
        console_print_out_of_memory(console, source_name(job->source));
    }
    progress_draw(&run->progress, run->totals.pages);
    fflush(stderr);
}

static bool receive(Job *job, void *context) {
    Run *run = context;
    if (job->kind == JOB_SEAL)
        seal_folder(job);
    if (totals_add(&run->totals, job))
        mute_spent_rules(run, &job->log.tally);
    else
        log_out_of_memory(&job->log);
    run->status = graver(run->status, job->log.status);
    show_job(run, job);
    reports_add(&run->reports, job);
    return !was_interrupted();
}

static bool wants_summary(const Request *request) {
    return is_batch(request) && request->console.verbosity != SHOW_ERRORS;
}

static void show_summary(const Run *run, double seconds, bool has_ended_well) {
    const Tally *tally = &run->totals.tally;
    bool some_not_shown = false;
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        size_t files = files_not_shown(run, rule);
        if (!files)
            continue;
        char text[64];
        snprintf(text, sizeof text, "likewise in %zu more file%s", files, plural(files));
        RuleCount once = {.name = rule->name, .kind = rule->kind};
        console_print(&run->request->console, PROGRAM_NAME,
                      &(Message){.rule = &once, .text = text});
        some_not_shown = true;
    }
    summary_print(&(Summary){run->request, &run->totals, seconds, some_not_shown, has_ended_well});
}

static bool receive_sheet(Job *job, void *context) {
    const Run *run = context;
    sheets_note_failure(run->sheets, job);
    return receive(job, context);
}

/* Returns false if memory is short. */
static bool run_jobs(Run *run, Plan *plan) {
    Receiver receiver = {start_log, receive, run};
    size_t threads = is_batch(run->request) ? run->request->threads : 1;
    if (run->sheets->job_count && !run->sheets->is_out_of_memory) {
        plan_restart(plan, PHASE_SHEETS);
        if (!pool_run(plan, threads, (Receiver){start_log, receive_sheet, run}))
            return false;
        plan_restart(plan, PHASE_REST);
    }
    if (run->sheets->is_out_of_memory || (!was_interrupted() && !pool_run(plan, threads, receiver)))
        return false;
    hand_over_unlisted_sheets(plan->work, receiver);
    return !run->sheets->is_out_of_memory;
}

static void run_plan(Run *run, Plan *plan, size_t pages, double start) {
    const Request *request = run->request;
    bool is_chatty = wants_summary(request);
    if (is_chatty && request->console.is_terminal)
        run->progress.total = pages;

    Log log = {0};
    if (!run_jobs(run, plan))
        log_out_of_memory(&log);
    progress_erase(&run->progress);
    tally_sort(&run->totals.tally);
    const char *linked_output = plan->work->sites->linked_output;
    if (was_interrupted())
        log_error(&log, EXIT_TROUBLE, "interrupted", "stopped by a signal");
    else if (!linked_output)
        reports_finish(&run->reports, &run->totals, &log);
    else if (plan->work->destination != TO_OUTPUT) /* A lone page has said so itself. */
        log_linked_output(&log, linked_output);
    run->status = graver(run->status, console_finish_log(&request->console, PROGRAM_NAME, &log));
    if (is_chatty)
        show_summary(run, seconds_now() - start, log.status == EXIT_DONE);
    fflush(stderr);
}

static unsoup_converter *load_converter(const Request *request) {
    Log log = {.detail = console_detail(&request->console)};
    EventSink sink = log_sink(&log);
    unsoup_converter *converter = NULL;
    unsoup_new(&request->options, sink.listener, sink.context, &converter);
    console_finish_log(&request->console, PROGRAM_NAME, &log);
    if (converter && request->reports[REPORT_HTML])
        show_results_in_events(converter);
    return converter;
}

static size_t survey(Guard *guard, const Plan *plan) {
    const Work *work = plan->work;
    reports_guard(guard, work->request);
    if (work->destination == TO_OUTPUT)
        guard_output(guard, output_path(work->request), false);
    if (plan->output)
        guard_output_folder(guard, plan->output);
    guard_options(guard, work->request);
    return plan_survey(plan, guard);
}

static ExitStatus run_work(const Work *work, Guard *guard, double start) {
    Run run = {.request = work->request, .sheets = work->sheets};
    const unsoup_options *options = &work->request->options;
    run.totals.is_under_strict = options->doctype == UNSOUP_STRICT && !options->dtd;
    Plan plan;
    bool is_open = plan_open(&plan, work);
    size_t pages = is_open ? survey(guard, &plan) : 0;
    if (work->destination != TO_OUTPUT)
        defer_interrupts();
    if (is_open && !guard->has_refused && plan_make_output(&plan) &&
        reports_open(&run.reports, work->request))
        run_plan(&run, &plan, pages, start);
    else
        run.status = EXIT_TROUBLE;
    reports_close(&run.reports);
    plan_end(&plan);
    arena_free(&run.totals.arena);
    return run.status;
}

static ExitStatus load_and_run(const Request *request) {
    double start = seconds_now();
    Guard guard = {.offers_in_place = !has_flag(request, FLAG_IN_PLACE)};
    Sheets sheets;
    Sites sites;
    Work work = {.request = request, .guard = &guard, .sheets = &sheets, .sites = &sites};
    sites = NEW_SITES(&work);
    if (!choose_destination(request, &work.destination))
        return EXIT_TROUBLE;
    work.converter = load_converter(request);
    if (!work.converter)
        return EXIT_TROUBLE;
    if (work.destination == TO_OUTPUT && request->operand_count == 0 && isatty(STDIN_FILENO)) {
        fputs("Reading a page from standard input; for help, try 'unsoup --help'.\n", stderr);
        fflush(stderr);
    }
    sheets_start(&sheets, &work);
    ExitStatus status = run_work(&work, &guard, start);
    sites_free(&sites);
    sheets_free(&sheets);
    guard_free(&guard);
    unsoup_free(work.converter);
    return status;
}

ExitStatus run_convert(const Request *request) {
    keep_freed_memory();
    void *filler = go_on_in_huge_pages();
    ExitStatus status = load_and_run(request);
    free(filler);
    obey_interrupt();
    return status;
}
