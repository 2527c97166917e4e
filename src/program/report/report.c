#include "program/report/report.h"

static const ReportWriter *const writers[REPORT_FORMATS] = {
    [REPORT_JSON] = &json_writer, [REPORT_HTML] = &html_writer};

static bool is_earlier_report(const char *path, const ReportWriter *writer) {
    char start[256];
    FILE *file = is_regular_file(path) ? fopen(path, "r") : NULL;
    if (!file)
        return false;
    Slice text = {start, fread(start, 1, sizeof start, file)};
    fclose(file);
    return text.length == 0 || slice_find(text, slice_of(writer->signature));
}

void reports_guard(Guard *guard, const Request *request) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        const char *path = request->reports[i];
        if (path)
            guard_output(guard, path, is_earlier_report(path, writers[i]));
    }
}

bool reports_open(Reports *reports, const Request *request) {
    Log log = {0};
    for (size_t i = 0; i < REPORT_FORMATS; i++)
        if (request->reports[i] && output_open(&reports->of[i].output, request->reports[i], &log))
            writers[i]->start(&reports->of[i], request->reports[i]);
    return console_finish_log(&request->console, PROGRAM_NAME, &log) == EXIT_DONE;
}

Detail reports_detail(const Reports *reports, Detail least) {
    if (reports->of[REPORT_HTML].output.stream)
        return KEEP_EXCERPTS;
    return reports->of[REPORT_JSON].output.stream ? KEEP_ALL : least;
}

void reports_add(Reports *reports, const Job *job) {
    if (job->kind != JOB_PAGE && job->log.messages.count == 0)
        return;
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        Report *report = &reports->of[i];
        if (report->output.stream) {
            flockfile(report->output.stream); /* Once, not for each byte. */
            writers[i]->add(report, job);
            funlockfile(report->output.stream);
        }
    }
}

void reports_finish(Reports *reports, const Totals *totals, Log *log) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        Report *report = &reports->of[i];
        if (!report->output.stream)
            continue;
        writers[i]->finish(report, totals);
        if (report->is_spoilt)
            log_error(log, EXIT_TROUBLE, "write", "cannot write a temporary file for the report");
        else
            output_close(&report->output, log);
    }
}

void reports_close(Reports *reports) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        if (reports->of[i].output.stream)
            output_abandon(&reports->of[i].output);
        if (reports->of[i].others)
            fclose(reports->of[i].others);
    }
}
