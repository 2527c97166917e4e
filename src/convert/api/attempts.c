/* Chooses a page's target. The conversion starts again if a rule asks for a looser doctype, or if
 * the result is nested too deeply. */
#include "convert/api/converter.h"

#include "base/bounds.h"

/* Up to this size, the arena is kept between attempts, so that they can share work. */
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
        if (slice_starts(input, form->doctype) && slice_find(input, form->encoding_declaration) &&
            slice_find(input, SLICE("<html xmlns=")))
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

enum { STRICT, TRANSITIONAL, XHTML5, CANDIDATE_COUNT };

/* A target that --doctype any tries. */
typedef struct {
    Conversion *conversion;
    size_t target, cost, events, causes; /* The last three grow as it runs. */
    bool has_doubt, is_done;
} Candidate;

/* A looser doctype changes less. So Strict loses a tie if it leaves a doubt, or if it drops the
 * name of a form, which a script in another frame may use. */
static void update_cost(Candidate *it) {
    const Page *page = &it->conversion->page;
    for (; it->events < page->journal.entries.count; it->events++) {
        it->causes += page->journal.entries.items[it->events].event_type->is_cause;
        it->has_doubt |= page->journal.entries.items[it->events].event_type->is_doubt;
    }
    it->cost =
        2 * it->causes + (it->target == STRICT && (it->has_doubt || page->has_lost_form_name));
}

/* A candidate with a conversion of its own runs up to the next pause; any other, to its end. */
static unsoup_status advance(Candidate *it) {
    Conversion *conversion = it->conversion;
    unsoup_status status = conversion->reading
                               ? arena_try(conversion->arena, conversion_advance, conversion)
                               : run_from(conversion, it->target);
    if (must_start_again(conversion)) {
        *it = (Candidate){conversion, .target = it->target};
        status = run_from(conversion, conversion->target);
    }
    it->is_done = conversion->stage == STAGE_DONE;
    update_cost(it);
    return status;
}

/* The candidate with the lowest cost so far runs next. A cost can only grow, so once that one is
 * done, it has won. A page of frames goes on to Frameset by itself. */
static unsoup_status run_any(Conversion *conversion) {
    if (is_earlier_result(conversion))
        return UNSOUP_OK;
    /* An observer and the user's rules need whole attempts. A large page has no room for three. */
    conversion->target = STRICT;
    bool shares = !conversion->observer && !conversion->converter->options.rules &&
                  conversion->input.length <= SMALL_PAGE_BYTES &&
                  conversion_read(conversion) == UNSOUP_OK;
    CodeCache code_cache = {0};
    Conversion own[CANDIDATE_COUNT];
    Candidate candidates[CANDIDATE_COUNT], *best = &candidates[STRICT], *last = NULL;
    for (size_t i = 0; i < CANDIDATE_COUNT; i++) {
        own[i] = *conversion;
        own[i].target = i == XHTML5 ? conversion->converter->target_count - 1 : i;
        own[i].stage = STAGE_READ;
        own[i].reading = &conversion->page;
        own[i].code_cache = &code_cache;
        candidates[i] = (Candidate){shares ? &own[i] : conversion, .target = own[i].target};
    }
    unsoup_status status = UNSOUP_OK;
    while (!best->is_done && (status = advance(best)) == UNSOUP_OK) {
        if (!last && !may_be_transitional(&best->conversion->page))
            candidates[TRANSITIONAL].cost = SIZE_MAX;
        last = best;
        for (size_t i = CANDIDATE_COUNT; i--;)
            best = candidates[i].cost <= best->cost ? &candidates[i] : best;
    }
    if (shares)
        *conversion = *best->conversion;
    else if (status == UNSOUP_OK && best != last)
        return run_from(conversion, best->target);
    return status;
}

unsoup_status conversion_run(Conversion *conversion) {
    const unsoup_options *options = &conversion->converter->options;
    return options->doctype == UNSOUP_ANY && !options->dtd ? run_any(conversion)
                                                           : run_from(conversion, 0);
}
