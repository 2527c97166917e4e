/* unsoup_mend_sheet(). */
#include "convert/api/converter.h"

#include "base/bounds.h"

typedef struct {
    const unsoup_converter *converter;
    Arena arena;
    Journal journal;
    Slice source;
    Buffer out;
} Mending;

/* A style sheet stays as it is if it is too large, or if it cannot be edited safely. */
static void mend(void *context) {
    Mending *mending = context;
    Slice css = mending->source;
    if (mending->converter->targets[0].kind->rules && css.length <= LIMIT_LINKED_BYTES &&
        is_safe_to_edit(css))
        css = mend_sheet(&mending->arena, sheet_target(mending->converter), css, &mending->journal);
    buffer_reserve(&mending->out, css.length + ARENA_LARGE_BYTES);
    buffer_add(&mending->out, css);
    buffer_text(&mending->out);
}

unsoup_status unsoup_mend_sheet(unsoup_converter *converter, const char *css, size_t length,
                                unsoup_listener listener, void *context, unsoup_result **result) {
    const EventSink sink = {listener, context};
    Mending mending = {.converter = converter, .source = {length ? css : "", length}};
    mending.journal.arena = mending.out.arena = &mending.arena;
    unsoup_status status = arena_try(&mending.arena, mend, &mending);
    journal_deliver(&mending.journal, &converter->names, mending.source,
                    status == UNSOUP_OK ? NULL : &mending.arena.failure, sink);
    *result = NULL;
    if (status == UNSOUP_OK)
        status =
            result_new((unsoup_result){.encoding = "", .doctype = converter->targets[0].kind->name},
                       &mending.out, sink, result);
    arena_free(&mending.arena);
    return status;
}
