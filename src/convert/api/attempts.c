/* Which target a page gets. It starts again for a looser one, or when it has come out too deep. */
#include "convert/api/converter.h"

#include "base/bounds.h"

/* Up to this size, the memory of an attempt is kept, so that the page is decoded only once. */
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

/* Whether the attempt has shown that the page needs other rules; if so, chooses them. */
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

/* What made a page need a looser target may be gone from its result, which must stay as it is all
 * the same. */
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

/* Transitional has Frameset behind it, so that needs no try of its own. */
static unsoup_status run_any(Conversion *conversion) {
    const size_t candidates[] = {0, 1, conversion->converter->target_count - 1};
    size_t best = 0, least = SIZE_MAX;
    if (is_earlier_result(conversion))
        return UNSOUP_OK;
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        unsoup_status status = run_from(conversion, candidates[i]);
        size_t causes = journal_count_causes(&conversion->page.journal);
        if (status != UNSOUP_OK || causes == 0 || (causes < least && i + 1 == COUNT_OF(candidates)))
            return status;
        best = causes < least ? candidates[i] : best;
        least = causes < least ? causes : least;
    }
    return run_from(conversion, best);
}

unsoup_status conversion_run(Conversion *conversion) {
    const unsoup_options *options = &conversion->converter->options;
    return options->doctype == UNSOUP_ANY && !options->dtd ? run_any(conversion)
                                                           : run_from(conversion, 0);
}
