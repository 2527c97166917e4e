#include "grammar/dtd.h"

#include "base/embedded.h"
#include "grammar/loader.h"

extern const EmbeddedFile w3c_flat[];

static DtdSource with_text(Arena *arena, const DtdSource *source) {
    if (!source->public_id)
        return (DtdSource){.path = source->path ? source->path : "DTD", .text = source->text};
    const EmbeddedFile *file = embedded_find(w3c_flat, slice_of(source->public_id));
    if (!file)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "no built-in DTD has the public ID \"%s\"", source->public_id);
    return (DtdSource){.path = file->name, .text = file->text};
}

xmlDtd *dtd_read(Arena *arena, const DtdSource *source) {
    DtdSource found = with_text(arena, source);
    Loader *loader = loader_new(arena, &found);
    xmlDoc *holder = loader_parse(
        loader, SLICE("<?xml version='1.0' standalone='no'?><!DOCTYPE _><_/>"), 0, NULL);
    if (loader->faults.count) {
        Failure failure = fault_as_failure(&loader->faults.items[0], UNSOUP_BAD_OPTION);
        arena_fail(arena, failure.status,
                   failure.place.file ? failure.place : FILE_PLACE(found.path, 0), "%s",
                   failure.message);
    }
    if (!holder->extSubset)
        arena_out_of_memory(arena);
    return holder->extSubset;
}
