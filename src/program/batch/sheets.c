#include "program/batch/sheets.h"

#include "program/batch/choice.h"
#include "program/batch/destination.h"

typedef struct {
    Sheets *sheets;
    Map *set;
    const char *path;
} Addition;

static bool has(const Map *set, const char *path) {
    return map_get(set, slice_of(path)) != NULL;
}

static void put(void *context) {
    const Addition *addition = context;
    Sheets *sheets = addition->sheets;
    Arena *arena = &sheets->arena;
    map_put(arena, addition->set, arena_copy(arena, slice_of(addition->path)), sheets);
}

static void add(Sheets *sheets, Map *set, const char *path) {
    if (!has(set, path) &&
        arena_try(&sheets->arena, put, &(Addition){sheets, set, path}) != UNSOUP_OK)
        sheets->is_out_of_memory = true;
}

static bool has_list(const Sheets *sheets) {
    return has_flag(sheets->work->request, FLAG_FILES_FROM);
}

static bool is_in_place(const Sheets *sheets) {
    return sheets->work->destination == IN_PLACE;
}

/* A named link to a sheet becomes a file in the output folder; in place, it is followed. */
static void add_operand(Sheets *sheets, const char *operand) {
    Path path;
    bool is_tree = is_folder(operand);
    sheets->writes_other_files |= is_tree || !has_page_name(operand);
    if ((is_tree || has_sheet_name(operand)) &&
        (is_tree || is_in_place(sheets) ? path_resolve(path, operand, NULL, NULL)
                                        : path_locate(path, operand)))
        add(sheets, &sheets->operands, path);
}

void sheets_start(Sheets *sheets, const Work *work) {
    const Request *request = work->request;
    *sheets = (Sheets){.work = work, .lock = PTHREAD_MUTEX_INITIALIZER};
    path_resolve(sheets->here, ".", NULL, NULL);
    if (!is_batch(request))
        return;
    sheets->are_mended = !request->options.dtd && !has_flag(request, FLAG_FRAGMENT);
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

const char *sheets_inner_path(const Sheets *sheets, const char *path) {
    Path folder;
    Path operand;
    path_copy(folder, path);
    bool is_in_operand = path_climb(folder) && find_operand(sheets, folder, operand);
    if (is_in_operand && sheets->work->request->operand_count > 1)
        path_climb(operand); /* Its name is part of the path, as in the output folder. */
    const char *inner = path_within(path, is_in_operand ? operand : sheets->here);
    return inner ? inner : path + 1;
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
    if (has(&sheets->pinned, path))
        return false;
    if (has(&sheets->operands, address))
        return kind_of_file(sheets->work, address) == JOB_SHEET;
    Way way = {sheets, root, false};
    Path ignored;
    if (!is_in_place(sheets) && strcmp(address, path) != 0)
        path_resolve(ignored, address, check_link, &way);
    return !way.leaves_output && kind_of_file(sheets->work, path) == JOB_SHEET &&
           !is_inside_tool_data(sheets_inner_path(sheets, path)) &&
           is_published(sheets, root, path);
}

void sheets_note_job(Sheets *sheets, const Job *job) {
    Path path;
    sheets->job_count++;
    if (has_list(sheets) && path_resolve(path, job->source, NULL, NULL))
        add(sheets, &sheets->planned, path);
}

void sheets_pin(Sheets *sheets, const char *path) {
    add(sheets, &sheets->pinned, path);
}

bool sheets_is_pinned(const Sheets *sheets, const Job *job) {
    Path path;
    return sheets->pinned.count && path_resolve(path, job->source, NULL, NULL) &&
           has(&sheets->pinned, path);
}

bool sheets_claim(Sheets *sheets, const Root *root, const char *path, Path source) {
    if (has(&sheets->planned, path) || !name_in_list(sheets, root, path, source))
        return false;
    add(sheets, &sheets->planned, path);
    return true;
}

void sheets_note_failure(Sheets *sheets, const Job *job) {
    Path path;
    if (job->log.status != EXIT_DONE && path_resolve(path, job->source, NULL, NULL))
        add(sheets, &sheets->failed, path);
}

bool sheets_has_failed(Sheets *sheets, const char *path) {
    Path rest;
    path_copy(rest, path);
    pthread_mutex_lock(&sheets->lock);
    bool has_failed = has(&sheets->failed, rest);
    while (!has_failed && sheets->failed.count && path_climb(rest))
        has_failed = has(&sheets->failed, rest);
    pthread_mutex_unlock(&sheets->lock);
    return has_failed;
}
