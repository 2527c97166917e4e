/* The stages of a conversion, in order. */
#include "convert/api/converter.h"

#include "base/bounds.h"
#include "convert/fixups/fixups.h"
#include "convert/output/write.h"
#include "look/css_rewrite/css_rewrite.h"
#include "look/scripts/scripts.h"
#include "look/style/style.h"

enum { TOKENS_PER_PAUSE = 256 };

static bool has_flag(const Conversion *conversion, unsigned flag) {
    return conversion->converter->options.flags & flag;
}

static bool is_xml(const Conversion *conversion) {
    Slice text = conversion->page.source.text;
    bool claims_xml = slice_starts(text, SLICE("<?xml")) || has_xhtml_name(conversion);
    return claims_xml && !has_flag(conversion, UNSOUP_NO_RESCUE) &&
           is_well_formed(conversion->arena, text);
}

void conversion_start(Conversion *conversion) {
    const unsoup_options *options = &conversion->converter->options;
    Arena *arena = conversion->arena;
    Page *page = &conversion->page;
    bool has_events = conversion->source.text.at && !conversion->reading;
    Journal journal = has_events ? page->journal : (Journal){.arena = arena};
    journal.entries.count = has_events ? conversion->decoding_events : 0;
    journal.source_map =
        conversion->converter->keeps_source_map ? ARENA_NEW(arena, SourceMap) : NULL;
    *page = (Page){.arena = arena, .journal = journal, .generated_css = {.arena = arena}};
    if (conversion->input.length > options->max_size)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "over the size limit of %zu bytes a page (--max-size)", options->max_size);
    page->path = conversion->name;
    page->book = &conversion_target(conversion)->book;
    page->grammar = conversion_target(conversion)->grammar;
    page->form = &conversion_target(conversion)->kind->form;
    names_extend(&page->names, arena, &conversion->converter->names);
    if (!conversion->source.text.at)
        conversion->source = decode(arena, conversion->input, options->encoding, &page->journal);
    conversion->decoding_events = page->journal.entries.count;
    page->source = conversion->source;
    page->work_left = LIMIT_WORK_BASE + LIMIT_WORK_PER_BYTE * page->source.text.length;
    page->facts = (has_flag(conversion, UNSOUP_NO_RESCUE) ? 0U : PAGE_RESCUED) |
                  (has_flag(conversion, UNSOUP_FRAGMENT) ? PAGE_FRAGMENT : 0U) |
                  (conversion->is_too_deep ? PAGE_TOO_DEEP : 0U) |
                  (conversion_target(conversion)->kind->is_xhtml5 ? PAGE_XHTML5 : 0U) |
                  (conversion->site ? PAGE_IN_SITE : 0U) |
                  (page->source.is_legacy && !page->source.is_ascii ? PAGE_LEGACY_ENCODING : 0U);
}

static void start_conforming(Conversion *conversion) {
    Machine *machine = &conversion->machine;
    machine_init(machine, &conversion->page, PASS_CONFORM, conversion->observer);
    /* With --doctype any, the attempt in Strict runs to its end: no rule may loosen it. */
    if (conversion->target || conversion->converter->options.doctype != UNSOUP_ANY)
        machine->conform.looser_targets =
            &conversion->converter->target_names[conversion->target + 1];
    conversion->page.finding_handler = (FindingHandler){machine_handle_finding, machine};
}

static void read_page(void *context) {
    Conversion *conversion = context;
    Page *page = &conversion->page;
    conversion_start(conversion);
    if (has_flag(conversion, UNSOUP_LINT))
        arena_fail(page->arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "a converter with the flag UNSOUP_LINT cannot convert");
    /* With --dtd there is no read pass: the tokenizer drives the conform pass. */
    if (conversion->converter->options.dtd) {
        read_prolog(page);
        start_conforming(conversion);
        conform(&conversion->machine, SIZE_MAX);
    } else if (conversion->reading) {
        page_copy_reading(page, conversion->reading);
    } else {
        page->facts |= is_xml(conversion) ? PAGE_XML : 0U;
        page->document = read_soup(page, page->source.text, conversion->observer);
    }
}

/* Whether lines of text are less tall in the source than in the result. They are not if both have
 * the same Transitional doctype. */
static bool has_line_quirks(const Conversion *conversion) {
    const Node *node = node_child(conversion->page.document, NAME_DOCTYPE);

    if (conversion->page.facts & PAGE_QUIRKS)
        return true;
    return node && doctype_mode(node->doctype) == MODE_LIMITED_QUIRKS &&
           !slice_is(node->doctype->public_id, conversion_target(conversion)->kind->dtd);
}

void conversion_advance(void *context) {
    Conversion *conversion = context;
    Page *page = &conversion->page;
    switch (conversion->stage++) {
    case STAGE_READ:
        read_page(conversion);
        page->facts |= has_line_quirks(conversion) ? PAGE_LINE_QUIRKS : 0U;
        page->has_frameset = page_part(page, NAME_frameset);
        start_conforming(conversion);
        conversion->assets = assets_start(
            page, conversion->site, sheet_target(conversion->converter), conversion->code_cache);
        read_fallbacks(page, conversion->observer);
        conversion->originals = note_policy(page);
        conversion->has_regions = fix_before_conform(page);
        break;
    case STAGE_CONFORM:
        if (!conform(&conversion->machine, TOKENS_PER_PAUSE))
            conversion->stage = STAGE_CONFORM;
        break;
    case STAGE_LINKS:
        fix_links(conversion->assets, conversion->converter->options.doctype == UNSOUP_ANY &&
                                          !(page->facts & PAGE_XHTML5));
        fix_title(page);
        if (conversion->has_regions)
            fix_regions(page);
        assets_read(conversion->assets);
        report_unread_files(conversion->assets);
        break;
    case STAGE_STYLE:
        conversion->cascade = style_page(conversion->assets);
        rewrite_sheets(conversion->assets);
        check_scripts(conversion->assets);
        break;
    default:
        style_emit(conversion->cascade);
        check_policy(page, &conversion->originals);
        conversion->depth =
            write_xhtml(page, &conversion->output, has_flag(conversion, UNSOUP_INDENT));
    }
}

void conversion_attempt(void *context) {
    Conversion *conversion = context;
    if (conversion->converter->options.dtd) {
        read_page(conversion);
        fix_control_characters(&conversion->page, conversion->page.document);
        write_tree(&conversion->page, &conversion->output, false);
        return;
    }
    for (conversion->stage = STAGE_READ; conversion->stage != STAGE_DONE;)
        conversion_advance(conversion);
}

unsoup_status conversion_read(Conversion *conversion) {
    return arena_try(conversion->arena, read_page, conversion);
}

void conversion_deliver(const Conversion *conversion, unsoup_status status, EventSink sink) {
    const Page *page = &conversion->page;
    if (page->journal.source_map && status == UNSOUP_OK)
        source_map_finish(page->journal.source_map,
                          (Slice){conversion->output.bytes, conversion->output.length});
    journal_deliver(&page->journal, &page->names, page->source.text,
                    status == UNSOUP_OK ? NULL : &conversion->arena->failure, sink);
}
