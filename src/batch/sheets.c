#include "batch/sheets.h"

#include "batch/destination.h"

#include <stdlib.h>

typedef struct {
    Sheets *sheets;
    Map *set;
    const char *path, *unlisted_source;
} Addition;

static bool has(const Map *set, const char *path) {
    return map_get(set, slice_of(path)) != NULL;
}

static void put(void *context) {
    const Addition *addition = context;
    Sheets *sheets = addition->sheets;
    Arena *arena = &sheets->arena;
    map_put(arena, addition->set, arena_copy(arena, slice_of(addition->path)), sheets);
    if (addition->unlisted_source)
        VECTOR_PUSH(arena, sheets->unlisted, arena_copy_string(arena, addition->unlisted_source));
}

static void add(Sheets *sheets, Map *set, const char *path, const char *unlisted_source) {
    if (!has(set, path) && arena_try(&sheets->arena, put,
                                     &(Addition){sheets, set, path, unlisted_source}) != UNSOUP_OK)
        sheets->is_out_of_memory = true;
}

static bool has_list(const Sheets *sheets) {
    return has_flag(sheets->work->request, FLAG_FILES_FROM);
}

static bool is_in_place(const Sheets *sheets) {
    return sheets->work->destination == IN_PLACE;
}

bool is_sheet_to_mend(const Request *request, const char *path) {
    return has_sheet_name(path) && is_batch(request) && !request->options.dtd &&
           !has_flag(request, FLAG_FRAGMENT);
}

/* A named link to a sheet becomes a file in the output folder; in place, it is followed. */
static void add_operand(Sheets *sheets, const char *operand) {
    Path path;
    bool is_tree = is_folder(operand);
    sheets->writes_other_files |= is_tree || !has_page_name(operand);
    if ((is_tree || has_sheet_name(operand)) &&
        (is_tree || is_in_place(sheets) ? path_resolve(path, operand, NULL, NULL)
                                        : path_locate(path, operand)))
        add(sheets, &sheets->operands, path, NULL);
}

void sheets_start(Sheets *sheets, const Work *work) {
    const Request *request = work->request;
    *sheets = (Sheets){.work = work, .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!is_batch(request))
        return;
    path_resolve(sheets->here, ".", NULL, NULL);
    if (work->destination == TO_FOLDER)
        path_resolve(sheets->output, output_path(request), NULL, NULL);
    sheets->writes_other_files = has_list(sheets);
    for (size_t i = 0; i < request->operand_count; i++)
        add_operand(sheets, request->operands[i]);
}

void sheets_free(Sheets *sheets) {
    arena_free(&sheets->arena);
}

/* The operand that is `path`, or the nearest that holds it. */
static bool find_operand(const Sheets *sheets, const char *path, Path operand) {
    for (path_copy(operand, path); !has(&sheets->operands, operand);)
        if (!path_climb(operand))
            return false;
    return true;
}

static bool is_below_output(const Sheets *sheets, const char *path) {
    const char *inner = path_within(path, sheets->output);
    return inner && *inner;
}

/* The guard keeps writes out of the sources that are in the output folder. */
bool sheets_may_be_written(const Sheets *sheets, const Root *root, const char *path) {
    Path operand;
    return sheets->writes_other_files && is_below_output(sheets, path) &&
           !is_below_output(sheets, root->resolved) &&
           !(find_operand(sheets, path, operand) && is_below_output(sheets, operand));
}

/* What a list would call a file in the root. It has no name that cannot go into the output. */
static bool name_in_list(const Sheets *sheets, const Root *root, const char *path, Path name) {
    const char *inner = path_within(path, root->resolved);
    if (!inner)
        return false;
    if (!path_has_dots(root->spelt))
        return path_join(name, slice_of(root->spelt), slice_of(inner));
    const char *near = *root->spelt == '/' ? path : path_within(path, sheets->here);
    return (near || is_in_place(sheets)) && path_copy(name, near ? near : path);
}

static bool is_published(const Sheets *sheets, const Root *root, const char *path) {
    Path name;
    return find_operand(sheets, path, name) ||
           (has_list(sheets) && name_in_list(sheets, root, path, name));
}

typedef struct {
    const Sheets *sheets;
    const Root *root;
    bool leaves_output;
} Way;

/* A link is copied as it is, so its copy may lead back to the sources. */
static void check_link(const char *link, void *context) {
    Way *way = context;
    Path content;
    Path top;
    path_of_link(content, link);
    path_copy(top, link);
    path_climb(top);
    for (Slice rest = slice_of(content); rest.length;)
        if (slice_is(slice_split(&rest, '/'), ".."))
            path_climb(top);
    way->leaves_output |= *content == '/' || !is_published(way->sheets, way->root, top);
}

bool sheets_will_mend(const Sheets *sheets, const Root *root, const char *address,
                      const char *path) {
    const Request *request = sheets->work->request;
    if (has(&sheets->pinned, path))
        return false;
    if (has(&sheets->operands, address))
        return is_sheet_to_mend(request, address);
    Way way = {sheets, root, false};
    Path ignored;
    if (!is_in_place(sheets) && strcmp(address, path) != 0)
        path_resolve(ignored, address, check_link, &way);
    return !way.leaves_output && is_sheet_to_mend(request, path) &&
           is_published(sheets, root, path);
}

void sheets_note_job(Sheets *sheets, const Job *job) {
    Path path;
    if (has_list(sheets) && path_resolve(path, job->source, NULL, NULL))
        add(sheets, &sheets->planned, path, NULL);
}

void sheets_pin(Sheets *sheets, const char *path) {
    add(sheets, &sheets->pinned, path, NULL);
}

bool sheets_is_pinned(const Sheets *sheets, const Job *job) {
    Path path;
    return sheets->pinned.count && path_resolve(path, job->source, NULL, NULL) &&
           has(&sheets->pinned, path);
}

void sheets_require(Sheets *sheets, const Root *root, const char *path) {
    Path source;
    if (!name_in_list(sheets, root, path, source))
        return;
    pthread_mutex_lock(&sheets->lock);
    add(sheets, &sheets->planned, path, source);
    pthread_mutex_unlock(&sheets->lock);
}

static int by_path(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void sheets_sort(Sheets *sheets) {
    if (sheets->unlisted.count)
        qsort(sheets->unlisted.items, sheets->unlisted.count, sizeof(const char *), by_path);
}
