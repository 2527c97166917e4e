/* unsoup_convert(): borrows a workspace, converts, checks, and hands the result over. */
#include "convert/api/converter.h"

#include <stdlib.h>

typedef struct {
    Conversion conversion;
    Workspace *workspace;
    bool is_valid;
    Buffer bytes; /* The result, with the line ends of the source. */
} Job;

typedef struct {
    unsoup_result public;
    void *memory; /* The block that holds its text. */
} Result;

/* A fragment is validated as the content of a div. */
static Slice checkable_text(Conversion *conversion) {
    if (!(conversion->page.facts & PAGE_FRAGMENT))
        return buffer_text(&conversion->output);
    Buffer wrapped = {.arena = conversion->arena};
    buffer_add(&wrapped, SLICE("<div>"));
    buffer_add(&wrapped, buffer_text(&conversion->output));
    buffer_add(&wrapped, SLICE("</div>"));
    return buffer_text(&wrapped);
}

static void check(Job *job) {
    Slice xml = checkable_text(&job->conversion);
    job->is_valid = checker_accepts(workspace_checker(job->workspace, &job->conversion, xml), xml,
                                    &job->conversion.page.journal);
}

static void finish(void *context) {
    Job *job = context;
    if (!(job->conversion.converter->options.flags & UNSOUP_NO_CHECK))
        check(job);

    /* The source's line ends come back last, because the check and the events count "\n". */
    Slice line_end = job->conversion.page.source.line_end;
    job->bytes = job->conversion.output;
    if (slice_is(line_end, "\n"))
        return;
    Slice text = buffer_text(&job->conversion.output);
    job->bytes = (Buffer){.arena = job->conversion.arena};
    buffer_reserve(&job->bytes, text.length + text.length / 8 + ARENA_LARGE_BYTES);
    add_with_line_ends(&job->bytes, text, line_end);
    buffer_text(&job->bytes);
}

unsoup_status result_new(unsoup_result fields, Buffer *text, EventSink sink,
                         unsoup_result **result) {
    Result *made = malloc(sizeof *made);
    if (!made)
        return send_out_of_memory(sink);
    fields.xhtml = text->bytes;
    fields.length = text->length;
    *made = (Result){fields, arena_disown(text->bytes)};
    *result = &made->public;
    return UNSOUP_OK;
}

static unsoup_status convert(Conversion request, EventSink sink, unsoup_result **result) {
    *result = NULL;
    Job job = {request, workspace_borrow(request.converter), .is_valid = true};
    if (!job.workspace)
        return send_out_of_memory(sink);
    Conversion *conversion = &job.conversion;
    conversion->arena = &job.workspace->page_arena;
    unsoup_status status = conversion_run(conversion);
    if (status == UNSOUP_OK)
        status = arena_try(conversion->arena, finish, &job);
    conversion_deliver(conversion, status, sink);
    if (status == UNSOUP_OK)
        status = result_new(
            (unsoup_result){.encoding = conversion->page.source.encoding,
                            .doctype = conversion_target(conversion)->kind->name,
                            .needs_review = journal_count_causes(&conversion->page.journal) > 0},
            &job.bytes, sink, result);
    workspace_return(request.converter, job.workspace);
    return status == UNSOUP_OK && !job.is_valid ? UNSOUP_INVALID : status;
}

unsoup_status unsoup_convert(unsoup_converter *converter, const char *name, const char *html,
                             size_t length, unsoup_listener listener, void *context,
                             unsoup_result **result) {
    return convert(
        (Conversion){.converter = converter, .name = name, .input = {length ? html : "", length}},
        (EventSink){listener, context}, result);
}

unsoup_status unsoup_convert_in(unsoup_site *site, const char *path, const char *html,
                                size_t length, unsoup_listener listener, void *context,
                                unsoup_result **result) {
    return convert((Conversion){.converter = site->converter,
                                .site = site,
                                .name = path ? path : "",
                                .input = {length ? html : "", length}},
                   (EventSink){listener, context}, result);
}

void unsoup_result_free(unsoup_result *result) {
    if (result)
        free(((Result *)result)->memory);
    free(result);
}

unsoup_status unsoup_to_xhtml(const char *html, size_t length, char **xhtml) {
    unsoup_converter *converter = NULL;
    unsoup_result *result = NULL;
    *xhtml = NULL;
    unsoup_status status = unsoup_new(NULL, NULL, NULL, &converter);
    if (status == UNSOUP_OK)
        status = unsoup_convert(converter, NULL, html, length, NULL, NULL, &result);
    if (result) {
        *xhtml = strdup(result->xhtml);
        status = *xhtml ? status : UNSOUP_NO_MEMORY;
    }
    unsoup_result_free(result);
    unsoup_free(converter);
    return status;
}
