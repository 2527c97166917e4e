#include "program/report/report.h"

#include "base/embedded.h"
#include "program/files/input.h"

extern const EmbeddedFile report_files[];

const ReportWriter *const conversion_writers[REPORT_FORMATS] = {
    [REPORT_JSON] = &json_writer, [REPORT_HTML] = &html_writer};

/* Text near the start, by which we know an earlier report of any command. */
static const char *const signatures[REPORT_FORMATS] = {
    [REPORT_JSON] = "\"format\":\"unsoup-", [REPORT_HTML] = "<title>unsoup report</title>"};

static bool is_earlier_report(const char *path, const char *signature) {
    char buffer[256];
    Slice start = is_regular_file(path) ? read_start(path, buffer, sizeof buffer) : (Slice){0};
    return start.at && (start.length == 0 || slice_find(start, slice_of(signature)));
}

void reports_guard(Guard *guard, const Request *request) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        const char *path = request->reports[i];
        if (path)
            guard_output(guard, path, is_earlier_report(path, signatures[i]));
    }
}

static void start(Report *report) {
    const char *page = report->writer->page;
    report->page_end = page ? embedded_find(report_files, slice_of(page))->text : SLICE("");
    if (page)
        put_slice(report->output.stream, take_up_to_marker(&report->page_end, SLICE("{{data}}")));
    report->writer->start(report);
}

bool reports_open(Report *reports, const ReportWriter *const *writers, const Request *request,
                  Log *log) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        reports[i].writer = writers[i];
        if (request->reports[i] && output_open(&reports[i].output, request->reports[i], log))
            start(&reports[i]);
    }
    return log->status == EXIT_DONE;
}

void reports_add(Report *reports, const Job *job) {
    if (job->kind != JOB_PAGE && job->log.messages.count == 0)
        return;
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        Report *report = &reports[i];
        if (report->output.stream) {
            flockfile(report->output.stream); /* Locks the stream once, not for each byte. */
            report->writer->add(report, job);
            funlockfile(report->output.stream);
        }
    }
}

void reports_finish(Report *reports, const Totals *totals, Log *log) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        Report *report = &reports[i];
        if (!report->output.stream)
            continue;
        report->writer->finish(report, totals);
        put_slice(report->output.stream, report->page_end);
        if (report->has_failed)
            log_error(log, EXIT_ERROR, "write", "cannot write a temporary file for the report");
        else
            output_close(&report->output, log);
    }
}

void reports_close(Report *reports) {
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        if (reports[i].output.stream)
            output_abandon(&reports[i].output);
        if (reports[i].others)
            fclose(reports[i].others);
    }
}
