/* unsoup_convert(): borrows a workspace, converts, checks, and hands the result over. */
#include "convert/api/converter.h"

#include "formats/dtd/flat.h"
#include "formats/validator/xhtml5.h"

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

static Workspace *borrow_workspace(unsoup_converter *converter) {
    pthread_mutex_lock(&converter->lock);
    Workspace *workspace = converter->idle;
    if (workspace)
        converter->idle = workspace->next;
    pthread_mutex_unlock(&converter->lock);
    return workspace ? workspace : calloc(1, sizeof *workspace);
}

static void return_workspace(unsoup_converter *converter, Workspace *workspace) {
    arena_reset(&workspace->page_arena);
    pthread_mutex_lock(&converter->lock);
    workspace->next = converter->idle;
    converter->idle = workspace;
    pthread_mutex_unlock(&converter->lock);
}

static void make_checker(void *context) {
    Job *job = context;
    Arena *arena = &job->workspace->checker_arena;
    Target *target = conversion_target(&job->conversion);
    pthread_mutex_lock(&job->conversion.converter->lock);
    xmlDtd *dtd = target->spare_dtd;
    target->spare_dtd = NULL;
    pthread_mutex_unlock(&job->conversion.converter->lock);
    if (!dtd)
        dtd = dtd_read(arena, &target->dtd_source);
    job->workspace->checkers[job->conversion.target] =
        checker_new(arena, dtd, target->kind->is_xhtml5);
}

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

static Checker *cached_checker(Job *job) {
    Workspace *workspace = job->workspace;
    if (!workspace->checkers[job->conversion.target] &&
        arena_try(&workspace->checker_arena, make_checker, job) != UNSOUP_OK) {
        const Failure *failure = &workspace->checker_arena.failure;
        arena_fail(job->conversion.arena, failure->status, failure->place, "%s", failure->message);
    }
    return workspace->checkers[job->conversion.target];
}

static Checker *checker_for_one_page(Arena *arena, const TargetKind *kind, Slice xml) {
    Buffer tags = {.arena = arena};
    buffer_add_string(&tags, XHTML5_OWN_TYPES);
    buffer_add(&tags, xml);
    DtdSource part = {.text = flat_dtd_for(arena, flat_dtd(arena, kind->dtd), buffer_text(&tags))};
    return checker_new(arena, dtd_read(arena, &part), kind->is_xhtml5);
}

/* The first page is often the only one. libxml2 takes longer to read a whole DTD than to check a
 * small page, so for that page it gets only the declarations that it needs. */
static void check(Job *job) {
    enum { SMALL_PAGE_BYTES = 256 << 10 };
    Conversion *conversion = &job->conversion;
    const TargetKind *kind = conversion_target(conversion)->kind;
    Slice xml = checkable_text(conversion);
    Checker *checker = kind->dtd && !job->workspace->has_checked && xml.length < SMALL_PAGE_BYTES
                           ? checker_for_one_page(conversion->arena, kind, xml)
                           : cached_checker(job);
    job->workspace->has_checked = true;
    job->is_valid = checker_accepts(checker, xml, &conversion->page.journal);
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
    Job job = {request, borrow_workspace(request.converter), .is_valid = true};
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
    return_workspace(request.converter, job.workspace);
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
