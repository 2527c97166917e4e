/* Each thread borrows a workspace for a page: memory, and libxml2's checkers. */
#include "convert/api/converter.h"

#include <stdlib.h>

typedef struct {
    Workspace *workspace;
    const Conversion *conversion;
} Request;

Workspace *workspace_borrow(unsoup_converter *converter) {
    pthread_mutex_lock(&converter->lock);
    Workspace *workspace = converter->idle;
    if (workspace)
        converter->idle = workspace->next;
    pthread_mutex_unlock(&converter->lock);
    return workspace ? workspace : calloc(1, sizeof *workspace);
}

void workspace_return(unsoup_converter *converter, Workspace *workspace) {
    arena_reset(&workspace->page_arena);
    pthread_mutex_lock(&converter->lock);
    workspace->next = converter->idle;
    converter->idle = workspace;
    pthread_mutex_unlock(&converter->lock);
}

static void make_checker(void *context) {
    const Request *request = context;
    Arena *arena = &request->workspace->checker_arena;
    Target *target = conversion_target(request->conversion);
    pthread_mutex_lock(&request->conversion->converter->lock);
    xmlDtd *dtd = target->spare_dtd;
    target->spare_dtd = NULL;
    pthread_mutex_unlock(&request->conversion->converter->lock);
    if (!dtd)
        dtd = dtd_read(arena, &target->dtd_source);
    request->workspace->checkers[request->conversion->target] =
        checker_new(arena, dtd, target->kind->is_xhtml5);
}

static Checker *cached_checker(Workspace *workspace, const Conversion *conversion) {
    Arena *arena = &workspace->checker_arena;
    if (!workspace->checkers[conversion->target] &&
        arena_try(arena, make_checker, &(Request){workspace, conversion}) != UNSOUP_OK)
        arena_fail(conversion->arena, arena->failure.status, arena->failure.place, "%s",
                   arena->failure.message);
    return workspace->checkers[conversion->target];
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
Checker *workspace_checker(Workspace *workspace, const Conversion *conversion, Slice xml) {
    enum { SMALL_PAGE_BYTES = 256 << 10 };
    const TargetKind *kind = conversion_target(conversion)->kind;
    Checker *checker = kind->dtd && !workspace->has_checked && xml.length < SMALL_PAGE_BYTES
                           ? checker_for_one_page(conversion->arena, kind, xml)
                           : cached_checker(workspace, conversion);
    workspace->has_checked = true;
    return checker;
}
