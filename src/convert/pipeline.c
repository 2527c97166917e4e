/* The way of a page through the stages. */
#include "convert/converter.h"

#include "base/bounds.h"
#include "mend/mend.h"
#include "style/style.h"
#include "tree/doctype.h"
#include "write/writer.h"

static const Target *target_of(const Conversion *conversion) {
    return &conversion->converter->targets[conversion->target];
}

static bool has_flag(const Conversion *conversion, unsigned flag) {
    return conversion->converter->options.flags & flag;
}

/* A DTD of the user's is driven by the tokenizer, and knows nothing of browsers. */
static bool is_direct(const Conversion *conversion) {
    return !target_of(conversion)->kind->rules;
}

static bool is_xml(const Conversion *conversion) {
    Slice text = conversion->page.source.text;
    bool claims_xml =
        slice_starts(text, SLICE("<?xml")) ||
        (conversion->name && slice_ends_folded(slice_of(conversion->name), SLICE(".xhtml")));
    return claims_xml && !has_flag(conversion, UNSOUP_NO_RESCUE) &&
           is_well_formed(conversion->arena, text);
}

static void start_page(Conversion *conversion) {
    const unsoup_options *options = &conversion->converter->options;
    Arena *arena = conversion->arena;
    Page *page = &conversion->page;
    *page = (Page){.arena = arena, .journal = {.arena = arena}, .sheet = {.arena = arena}};
    if (conversion->input.length > options->max_size)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "over the size limit of %zu bytes a page (--max-size)", options->max_size);
    page->form = &target_of(conversion)->kind->form;
    names_extend(&page->names, arena, &conversion->converter->names);
    page->source = decode(arena, conversion->input, options->encoding, &page->journal);
    page->allowance = LIMIT_WORK_BASE + LIMIT_WORK_PER_BYTE * page->source.text.length;
    page->facts = (has_flag(conversion, UNSOUP_NO_RESCUE) ? 0U : PAGE_RESCUED) |
                  (has_flag(conversion, UNSOUP_FRAGMENT) ? PAGE_FRAGMENT : 0U) |
                  (conversion->is_too_deep ? PAGE_TOO_DEEP : 0U) |
                  (page->source.is_legacy && !page->source.is_ascii ? PAGE_LEGACY_ENCODING : 0U);
}

static void start_conforming(Conversion *conversion) {
    const Target *target = target_of(conversion);
    machine_init(&conversion->machine, &conversion->page, &target->book, target->grammar,
                 conversion->observer);
    conversion->machine.looser_targets =
        &conversion->converter->target_names[conversion->target + 1];
}

static void read_page(void *context) {
    Conversion *conversion = context;
    Page *page = &conversion->page;
    start_page(conversion);
    if (is_direct(conversion)) {
        start_conforming(conversion);
        conform(&conversion->machine);
        return;
    }
    page->facts |= is_xml(conversion) ? PAGE_XML : 0U;
    page->document =
        read_soup(page, &target_of(conversion)->book, page->source.text, conversion->observer);
}

/* A source that has the result's own Transitional doctype is shown as the result will be. */
static bool has_line_quirks(const Conversion *conversion) {
    const Node *node = node_child(conversion->page.document, NAME_DOCTYPE);
    const char *public_id = target_of(conversion)->kind->public_id;
    if (conversion->page.facts & PAGE_QUIRKS)
        return true;
    return node && doctype_mode(node->doctype) == MODE_LIMITED_QUIRKS &&
           !(public_id && slice_is(node->doctype->public_id, public_id));
}

static void repair_page(Conversion *conversion) {
    Page *page = &conversion->page;
    page->facts |= has_line_quirks(conversion) ? PAGE_LINE_QUIRKS : 0U;
    start_conforming(conversion);
    mend_before_conforming(page);
    conform(&conversion->machine);
    mend_links(page);
    mend_regions(page);
    style_page(page);
}

static void lay_out(Conversion *conversion, Buffer *out) {
    const TargetKind *kind = target_of(conversion)->kind;
    Page *page = &conversion->page;
    if (has_flag(conversion, UNSOUP_FRAGMENT)) {
        lay_out_fragment(page);
    } else {
        lay_out_document(page, !kind->public_id);
        buffer_add(out, kind->form.doctype);
        buffer_add_byte(out, '\n');
    }
    if (has_flag(conversion, UNSOUP_INDENT))
        indent(page);
}

/* Returns the depth of what was written. */
static size_t write_page(Conversion *conversion) {
    Page *page = &conversion->page;
    Writer writer = {.page = page,
                     .out = {.arena = page->arena},
                     .grammar = target_of(conversion)->grammar,
                     .is_xhtml = !is_direct(conversion)};
    buffer_reserve(&writer.out, page->source.text.length * 5 / 4 + ARENA_LARGE_BYTES);
    if (writer.is_xhtml)
        lay_out(conversion, &writer.out);
    for (Node *node = page->document->first; node; node = node->next)
        write_node(&writer, node);
    if (!writer.is_xhtml && !(node_last(page->document)->flags & NODE_BLANK))
        buffer_add_byte(&writer.out, '\n');
    buffer_text(&writer.out);
    conversion->output = writer.out;
    return writer.depth + (page->facts & PAGE_FRAGMENT ? 2 : 0);
}

static void attempt(void *context) {
    Conversion *conversion = context;
    read_page(conversion);
    if (is_direct(conversion))
        mend_controls(&conversion->page, conversion->page.document);
    else
        repair_page(conversion);
    if (write_page(conversion) > LIMIT_OUTPUT_DEPTH && !is_direct(conversion))
        conversion->needs_flattening = true;
}

/* Whether the attempt has shown that the page needs other rules; if so, chooses them. */
static bool chooses_again(Conversion *conversion) {
    if (conversion->page.looser_target) {
        while (conversion->converter->target_names[conversion->target] !=
               conversion->page.looser_target)
            conversion->target++;
        return true;
    }
    if (!conversion->needs_flattening || conversion->is_too_deep)
        return false;
    conversion->is_too_deep = true;
    return true;
}

unsoup_status conversion_read(Conversion *conversion) {
    return arena_try(conversion->arena, read_page, conversion);
}

unsoup_status conversion_run(Conversion *conversion) {
    const Observer *observer = conversion->observer;
    conversion->observer = NULL;
    unsoup_status status = arena_try(conversion->arena, attempt, conversion);
    while (chooses_again(conversion)) {
        arena_reset(conversion->arena);
        status = arena_try(conversion->arena, attempt, conversion);
    }
    if (!observer)
        return status;
    conversion->observer = observer;
    arena_reset(conversion->arena);
    return arena_try(conversion->arena, attempt, conversion);
}

void conversion_deliver(const Conversion *conversion, unsoup_status status, Audience audience) {
    const Page *page = &conversion->page;
    journal_deliver(&page->journal, &page->names, page->source.text,
                    status == UNSOUP_OK ? NULL : &conversion->arena->failure, audience);
}
