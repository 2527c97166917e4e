/* Chooses a page's target. The conversion starts again if a rule asks for a looser doctype, or if
 * the result is nested too deeply. */
#include "convert/api/converter.h"

#include "base/bounds.h"

/* Up to this size, the arena is kept between attempts, so that the page is decoded only once. */
enum { SMALL_PAGE_BYTES = 1 << 20 };

static unsoup_status attempt(Conversion *conversion) {
    if (conversion->observer)
        conversion->observer->forget(conversion->observer->context);
    if (conversion->source.text.length > SMALL_PAGE_BYTES) {
        arena_reset(conversion->arena);
        conversion->source = (Source){0};
    }
    return conversion->converter->options.rules
               ? conversion_attempt_watched(conversion)
               : arena_try(conversion->arena, conversion_attempt, conversion);
}

/* If the last attempt showed that the page needs other rules, chooses them and returns true. */
static bool must_start_again(Conversion *conversion) {
    Name *looser = &conversion->machine.conform.chosen_target;
    if (*looser) {
        while (conversion->converter->target_names[conversion->target] != *looser)
            conversion->target++;
        *looser = NAME_NONE;
        return true;
    }
    if (conversion->depth <= LIMIT_OUTPUT_DEPTH || conversion->is_too_deep)
        return false;
    return conversion->is_too_deep = true;
}

static unsoup_status run_from(Conversion *conversion, size_t target) {
    conversion->target = target;
    unsoup_status status = attempt(conversion);
    while (must_start_again(conversion))
        status = attempt(conversion);
    return status;
}

/* Converting our own result must change nothing. So a result keeps its looser doctype, even if the
 * markup that needed it is gone. */
static bool is_earlier_result(Conversion *conversion) {
    Slice input = conversion->input;
    for (size_t target = 1; target < conversion->converter->target_count; target++) {
        const Declarations *form = &conversion->converter->targets[target].kind->form;
        if (slice_starts(input, form->doctype) && slice_find(input, form->encoding_declaration))
            return run_from(conversion, target) == UNSOUP_OK &&
                   slice_equals((Slice){conversion->output.bytes, conversion->output.length},
                                conversion->source.text);
    }
    return false;
}

/* Served as HTML, Transitional gives limited-quirks mode, which would change the lines of a page in
 * standards mode. A page of frames has no lines. */
static bool may_be_transitional(const Page *page) {
    return page->facts & (PAGE_LINE_QUIRKS | PAGE_FRAGMENT) || page->has_frameset;
}

/* A looser doctype changes less. So Strict loses a tie if it leaves a doubt, or if it drops the
 * name of a form, which a script in another frame may use. */
static size_t cost_of(const Page *page, bool is_strict) {
    size_t causes = 0;
    bool has_doubt = page->has_lost_form_name;
    for (size_t i = 0; i < page->journal.entries.count; i++) {
        causes += page->journal.entries.items[i].event_type->is_cause;
        has_doubt |= page->journal.entries.items[i].event_type->is_doubt;
    }
    return 2 * causes + (is_strict && has_doubt);
}

/* Tries Strict, Transitional and XHTML5. A page of frames goes on to Frameset by itself. */
static unsoup_status run_any(Conversion *conversion) {
    enum { STRICT, TRANSITIONAL };
    const size_t candidates[] = {STRICT, TRANSITIONAL, conversion->converter->target_count - 1};
    size_t best = STRICT, least = SIZE_MAX;
    if (is_earlier_result(conversion))
        return UNSOUP_OK;
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (candidates[i] == TRANSITIONAL && !may_be_transitional(&conversion->page))
            continue;
        unsoup_status status = run_from(conversion, candidates[i]);
        size_t cost = cost_of(&conversion->page, candidates[i] == STRICT);
        if (status != UNSOUP_OK || cost == 0 || (cost < least && i + 1 == COUNT_OF(candidates)))
            return status;
        best = cost < least ? candidates[i] : best;
        least = cost < least ? cost : least;
    }
    return run_from(conversion, best);
}

unsoup_status conversion_run(Conversion *conversion) {
    const unsoup_options *options = &conversion->converter->options;
    return options->doctype == UNSOUP_ANY && !options->dtd ? run_any(conversion)
                                                           : run_from(conversion, 0);
}
