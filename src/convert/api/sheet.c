/* unsoup_mend_sheet(). */
#include "convert/api/converter.h"

#include "base/bounds.h"

#include <stdlib.h>

typedef struct {
    const unsoup_converter *converter;
    Arena arena;
    Journal journal;
    Slice source, mended;
} Mending;

/* What a page would not take for mended is left as it is. */
static void mend(void *context) {
    Mending *mending = context;
    if (mending->converter->targets[0].kind->rules &&
        mending->source.length <= LIMIT_LINKED_BYTES && is_safe_to_edit(mending->source))
        mending->mended = mend_sheet(&mending->arena, sheet_target(mending->converter),
                                     mending->source, &mending->journal);
}

static unsoup_result *result_of(Slice text, const char *doctype) {
    Result *result = malloc(sizeof *result);
    char *memory = result ? malloc(text.length + 1) : NULL;
    if (!memory) {
        free(result);
        return NULL;
    }
    memcpy(memory, text.at, text.length);
    memory[text.length] = '\0';
    *result = (Result){{memory, text.length, "", doctype, 0}, memory};
    return &result->public;
}

unsoup_status unsoup_mend_sheet(unsoup_converter *converter, const char *css, size_t length,
                                unsoup_listener listener, void *context, unsoup_result **result) {
    const EventSink sink = {listener, context};
    Mending mending = {.converter = converter, .source = {length ? css : "", length}};
    mending.mended = mending.source;
    mending.journal.arena = &mending.arena;
    unsoup_status status = arena_try(&mending.arena, mend, &mending);
    journal_deliver(&mending.journal, &converter->names, mending.source,
                    status == UNSOUP_OK ? NULL : &mending.arena.failure, sink);
    *result =
        status == UNSOUP_OK ? result_of(mending.mended, converter->targets[0].kind->name) : NULL;
    arena_free(&mending.arena);
    return status == UNSOUP_OK && !*result ? tell_out_of_memory(sink) : status;
}
