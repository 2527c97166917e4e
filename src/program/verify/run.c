/* Checks the operands, sets up a run that only reads pages, and prints each finished job. */
#include "program/verify/run.h"

#include "program/batch/plan.h"
#include "program/batch/progress.h"
#include "program/files/signals.h"
#include "program/verify/verify.h"
#include "repair/encoding/encoding.h"

#include <errno.h>
#include <unistd.h>

typedef struct {
    const Request *request;
    Report reports[REPORT_FORMATS];
    Totals totals;
    Progress progress;
    ExitStatus status;
} Collector;

static void collect_page(Collector *collector, const Job *job) {
    Verdict verdict = comparison_verdict(job->outcome.comparison);
    Verbosity verbosity = collector->request->console.verbosity;
    collector->totals.pages++;
    collector->totals.verdicts[verdict]++;
    if (verdict == VERDICT_FAILED)
        collector->status = worse_status(collector->status, EXIT_REJECTED);
    if (verdict == VERDICT_FAILED || verbosity == SHOW_EVERYTHING ||
        (verdict == VERDICT_REVIEW && verbosity == SHOW_FOLDED)) {
        progress_erase(&collector->progress);
        fflush(stderr);
        print_comparison(job);
        fflush(stdout);
    }
    reports_add(collector->reports, job);
}

static bool receive(Job *job, void *context) {
    Collector *collector = context;
    if (job->outcome.comparison)
        collect_page(collector, job);
    json_decref(job->outcome.comparison);
    if (job->log.status != EXIT_DONE || has_flag(collector->request, FLAG_VERBOSE)) {
        progress_erase(&collector->progress);
        console_print_log(&collector->request->console, job->source, &job->log);
    }
    collector->status = worse_status(collector->status, job->log.status);
    progress_draw(&collector->progress, collector->totals.pages);
    fflush(stderr);
    return !was_interrupted();
}

static void print_totals(const Totals *totals, double seconds) {
    size_t differing = totals->verdicts[VERDICT_FAILED];
    printf("%zu page%s in %.1f s: %zu same, %zu differ%s, %zu unsure.\n", totals->pages,
           plural(totals->pages), seconds, totals->verdicts[VERDICT_SAME], differing,
           differing == 1 ? "s" : "", totals->verdicts[VERDICT_REVIEW]);
}

static ExitStatus run_plan(Verifier *verifier, Plan *plan) {
    double start = seconds_now();
    const Request *request = verifier->run.request;
    bool is_quiet = has_flag(request, FLAG_QUIET);
    Collector collector = {.request = request};
    collector.progress.total = request->console.is_terminal && !is_quiet ? plan->page_count : 0;
    Log log = {0};
    defer_signals();
    if (reports_open(collector.reports, verify_writers, request, &log) &&
        verifier_start(verifier, &log)) {
        if (geteuid() == 0 && !is_quiet)
            fputs("The browser runs without its sandbox, because you are root.\n", stderr);
        progress_draw(&collector.progress, 0);
        fflush(stderr);
        plan->verbosity = request->console.verbosity;
        plan_restart(plan, PHASE_DRY_RUN);
        if (!pool_run(plan, request->threads, receive, &collector))
            log_out_of_memory(&log);
        progress_erase(&collector.progress);
        fflush(stderr);
    }
    verifier_stop(verifier);
    if (was_interrupted())
        log_error(&log, EXIT_ERROR, "interrupted", "stopped by a signal");
    if (log.status == EXIT_DONE)
        reports_finish(collector.reports, &collector.totals, &log);
    if (log.status == EXIT_DONE && !is_quiet)
        print_totals(&collector.totals, seconds_now() - start);
    output_close(&(Output){.stream = stdout}, &log);
    reports_close(collector.reports);
    return worse_status(collector.status,
                        console_finish_log(&request->console, PROGRAM_NAME, &log));
}

/* For a file, it is the folder that holds it. */
static bool resolve_folder(Path resolved, const char *operand) {
    return (is_folder(operand) ? path_resolve(resolved, operand, NULL, NULL)
                               : path_locate(resolved, operand) && path_to_parent(resolved)) ||
           usage_error("cannot read '%s': %s", operand, strerror(errno));
}

static bool choose_folders(Folders *folders, const Request *request) {
    const char *source = request->operands[SOURCE], *result = request->operands[RESULT];
    const char *root = request->values[FLAG_ROOT];
    if (!is_folder(source) && !is_regular_file(source))
        return usage_error("'%s' is not a file or a folder", source);
    if (is_folder(source) && !is_folder(result))
        return usage_error("'%s' is a folder, but '%s' is not", source, result);
    if (!resolve_folder(folders->folders[SOURCE], source) ||
        !resolve_folder(folders->folders[RESULT], result) ||
        !resolve_folder(folders->root, root ? root : source))
        return false;
    if (!path_within(folders->folders[SOURCE], folders->root))
        return usage_error("'%s' is not inside the root, '%s'", source, root);
    /* A page that was converted by itself has its style sheets and images in the root. */
    if (root && !is_folder(result))
        *folders->folders[SOURCE] = *folders->folders[RESULT] = '\0';
    return true;
}

static bool read_request(Verifier *verifier, const Request *request) {
    const char *label = request->values[FLAG_ENCODING];
    const Encoding *encoding = label ? find_encoding(slice_of(label)) : NULL;
    if (request->operand_count != SIDE_COUNT)
        return usage_error("verify takes two folders or two files: the source, and its result");
    if (label && !encoding)
        return usage_error("--encoding does not know the label '%s'", label);
    verifier->folders.encoding = encoding ? encoding->name : NULL;
    verifier->result = request->operands[RESULT];
    verifier->run.output = is_folder(verifier->result) ? verifier->result : NULL;
    verifier->program =
        has_flag(request, FLAG_BROWSER) ? request->values[FLAG_BROWSER] : browser_find();
    return choose_folders(&verifier->folders, request) &&
           (verifier->program ||
            usage_error("verify needs Chromium or Chrome; install one, as with 'sudo apt install "
                        "chromium', or give its path with --browser"));
}

ExitStatus run_verify(const Request *request) {
    /* The plan is that of converting the first operand into the second. */
    Request walked = *request;
    walked.operand_count = 1;
    RunFiles files = {.lock = PTHREAD_MUTEX_INITIALIZER};
    Verifier verifier = {.run = {.request = &walked,
                                 .do_job = verify_page,
                                 .destination = NO_RESULTS,
                                 .files = &files},
                         .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!read_request(&verifier, request))
        return EXIT_ERROR;
    note_operands(&verifier.run);
    Guard guard = {0};
    Plan plan = {.run = &verifier.run};
    if (plan_preflight(&plan, &guard))
        guard_source(&guard, verifier.result, FROM_OPTION);
    bool is_ready =
        !guard.has_refused &&
        (plan.page_count || usage_error("there is no page to compare in '%s'; for other "
                                        "names than *.html, use --include",
                                        first_operand(request)));
    ExitStatus status = is_ready ? run_plan(&verifier, &plan) : EXIT_ERROR;
    walk_stop(&plan.walk);
    arena_free(&files.arena);
    arena_free(&guard.arena);
    raise_deferred_signal();
    return status;
}
