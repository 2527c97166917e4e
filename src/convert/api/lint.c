/* unsoup_lint(): reads a page, runs it through a DTD, and delivers its mistakes. */
#include "convert/api/converter.h"

#include "convert/lint/lint.h"

typedef struct {
    Conversion conversion;
    Workspace *workspace;
    Linter linter;
    bool has_error;
} Job;

static bool has_error(const Linter *linter) {
    for (size_t i = 0; i < linter->mistakes.count; i++) {
        const Rule *rule = linter->mistakes.items[i]->rule;
        if (rule && rule->advice->level == UNSOUP_ERROR)
            return true;
    }
    return false;
}

/* A page of frames needs the last target, if the converter has one for frames. */
static void choose_target(Job *job) {
    Conversion *conversion = &job->conversion;
    Page *page = &conversion->page;
    if (page_part(page, NAME_frameset))
        conversion->target = conversion->converter->target_count - 1;
    const Target *target = conversion_target(conversion);
    page->grammar = target->grammar;
    page->form = &target->kind->form;
    job->linter.doctype = page->facts & PAGE_HTML ? "HTML" : target->kind->title;
}

/* Returns whether the page has the doctype that it should have. */
static bool check_doctype(Job *job) {
    Page *page = &job->conversion.page;
    const TargetKind *kind = conversion_target(&job->conversion)->kind;
    const Node *node = node_child(page->document, NAME_DOCTYPE);
    bool is_right = node && slice_is(node->doctype->public_id, kind->is_xhtml5 ? "" : kind->dtd);
    if (!is_right)
        lint_report(&job->linter, node ? FINDING_OTHER_DOCTYPE : FINDING_NO_DOCTYPE, NULL,
                    (Mistake){.offset = node ? node->offset : lint_skip_space(&job->linter, 0)});
    return is_right;
}

static uint32_t line_offset(Slice text, uint32_t line) {
    Slice rest = text;
    while (line-- > 1 && rest.length)
        slice_split(&rest, '\n');
    return (uint32_t)(text.length - rest.length);
}

/* The automaton reads as a browser does, and XML has other rules in a few places. So libxml2 has
 * the last word: a valid page gets no built-in message, and an invalid one always gets an error. */
static void ask_libxml2(Job *job) {
    Linter *linter = &job->linter;
    Slice text = linter->page->source.text;
    Checker *checker = workspace_checker(job->workspace, &job->conversion, text);
    if (checker_accepts(checker, text, &linter->page->journal)) {
        for (size_t i = 0; i < linter->mistakes.count; i++) {
            Mistake *mistake = linter->mistakes.items[i];
            if (mistake->rule && !mistake->rule->is_from_user && !mistake->is_about_link)
                mistake->rule = NULL;
        }
    } else if (!has_error(linter)) {
        uint32_t line = 0;
        Slice error = slice_of(checker_first_error(checker, &line));
        lint_report(
            linter, FINDING_INVALID_XHTML, NULL,
            (Mistake){.offset = lint_skip_space(linter, line_offset(text, line)), .value = error});
    }
}

static void lint(void *context) {
    Job *job = context;
    const unsoup_options *options = &job->conversion.converter->options;
    Page *page = job->linter.page = &job->conversion.page;
    conversion_start(&job->conversion);
    if (!(options->flags & UNSOUP_LINT))
        arena_fail(page->arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "unsoup_lint() needs a converter with the flag UNSOUP_LINT");
    bool is_html = lints_as_html(options);
    /* A browser goes by a file's name, and not by an XML declaration in it. */
    bool is_xml = !is_html || has_xhtml_name(&job->conversion);
    page->facts |= (is_html ? PAGE_HTML : 0U) | (is_xml ? PAGE_XML : 0U);
    lint_read(&job->linter);
    choose_target(job);
    bool claims_xhtml =
        check_doctype(job) && node_value(node_child(page->document, NAME_html), NAME_xmlns).at;
    if (job->linter.site)
        lint_links(&job->linter);
    lint_conform(&job->linter);
    if (claims_xhtml && !is_html)
        ask_libxml2(job);
    job->has_error = lint_write_messages(&job->linter);
}

unsoup_status lint_in_site(unsoup_converter *converter, const LinkSite *site, const char *name,
                           Slice html, EventSink sink) {
    Job job = {{.converter = converter, .name = name, .input = html},
               .linter = {.site = site, .encoding = converter->options.encoding},
               .workspace = workspace_borrow(converter)};
    if (!job.workspace)
        return send_out_of_memory(sink);
    job.conversion.arena = &job.workspace->page_arena;
    unsoup_status status = arena_try(job.conversion.arena, lint, &job);
    if (status != UNSOUP_OK)
        job.conversion.page.journal.entries.count = 0;
    conversion_deliver(&job.conversion, status, sink);
    lines_free(&job.linter.lines);
    workspace_return(converter, job.workspace);
    return status == UNSOUP_OK && job.has_error ? UNSOUP_INVALID : status;
}

unsoup_status unsoup_lint(unsoup_converter *converter, const char *name, const char *html,
                          size_t length, unsoup_listener listener, void *context) {
    return lint_in_site(converter, NULL, name, (Slice){length ? html : "", length},
                        (EventSink){listener, context});
}
