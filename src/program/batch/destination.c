#include "program/batch/run.h"

static bool has_one_source(const Request *request) {
    return request->operand_count <= 1 && !has_flag(request, FLAG_FILES_FROM);
}

bool is_batch(const Request *request) {
    const char *first = first_operand(request);
    return !has_one_source(request) || (!is_standard_stream(first) && is_folder(first));
}

static Slice last_name(const char *path) {
    const char *end = path + strlen(path);
    while (end > path && end[-1] == '/')
        end--;
    const char *start = end;
    while (start > path && start[-1] != '/')
        start--;
    return slice_between(start, end);
}

bool operand_target(const Request *request, const char *folder, const char *operand, Path target) {
    Slice name = has_one_source(request) && is_folder(operand) ? SLICE("") : last_name(operand);
    return path_join(target, slice_of(folder), name);
}

bool operand_tree(const Request *request, const char *operand, Path folder) {
    if (has_one_source(request) && is_folder(operand))
        return path_copy(folder, operand);
    return path_join(folder, slice_between(operand, last_name(operand).at), SLICE("."));
}

static bool have_distinct_names(const Request *request) {
    Arena arena = {0};
    Map taken = {0};
    bool are_distinct = true;
    for (size_t i = 0; i < request->operand_count && are_distinct; i++) {
        char *operand = request->operands[i];
        Slice name = last_name(operand);
        const char *other = map_get(&taken, name);
        if (other)
            are_distinct = usage_error("'%s' and '%s' would have the same name in the output "
                                       "folder; --files-from keeps whole paths",
                                       other, operand);
        else if (slice_starts(SLICE(".."), name)) /* Also "." and "/". */
            are_distinct = usage_error(
                "'%s' does not end in a name that the output folder could use", operand);
        else if (!map_try_put(&arena, &taken, name, operand))
            are_distinct = usage_error("too many files; use --files-from");
    }
    arena_free(&arena);
    return are_distinct;
}

static bool can_write_to_folder(const Request *request) {
    const char *folder = request->values[FLAG_OUTPUT];
    if (!folder || is_standard_stream(folder))
        return has_one_source(request)
                   ? usage_error("'%s' is a folder; give -o DIR, or --in-place",
                                 first_operand(request))
                   : usage_error("for several files, give -o DIR, or --in-place");
    return has_one_source(request) || have_distinct_names(request);
}

static bool can_write_in_place(const Request *request) {
    const char *output = request->values[FLAG_OUTPUT];
    return !output || (has_one_source(request) && is_same_file(first_operand(request), output)) ||
           usage_error("--in-place cannot go with -o: each says where results go");
}

static bool reads_standard_input(const Request *request) {
    for (size_t i = 0; i < request->operand_count; i++)
        if (is_standard_stream(request->operands[i]))
            return true;
    return request->operand_count == 0 && has_one_source(request);
}

/* "new/../old" leads to an existing folder, but cannot be followed until "new" is made. */
static bool leaves_missing_folder(const char *path) {
    Path folder;
    for (path_copy(folder, path); path_has_dots(folder) && !is_folder(folder);)
        if (slice_is(path_name(folder), "..") || !path_to_parent(folder))
            return true;
    return false;
}

static void set_output_folder(Run *run, const char *folder) {
    bool is_resolved = path_resolve(run->resolved_output, folder, NULL, NULL);
    run->output = is_resolved && leaves_missing_folder(folder) ? run->resolved_output : folder;
}

bool choose_destination(Run *run) {
    const Request *request = run->request;
    const char *output = request->values[FLAG_OUTPUT];
    if (has_flag(request, FLAG_IN_PLACE))
        run->destination = IN_PLACE;
    else if (is_batch(request) || (output && (is_folder(output) || !path_name(output).length)))
        run->destination = TO_FOLDER;
    else
        run->destination = TO_OUTPUT;

    if (run->destination == TO_OUTPUT)
        return true;
    if (reads_standard_input(request))
        return usage_error("standard input can go only to standard output, or to -o FILE");
    if (run->destination == IN_PLACE)
        return can_write_in_place(request);
    set_output_folder(run, output_path(request));
    return can_write_to_folder(request);
}

/* A symbolic link to a style sheet becomes a file in an output folder; --in-place follows it. */
static void note_operand(Run *run, const char *operand) {
    Path path;
    bool is_tree = is_folder(operand);
    bool is_followed = is_tree || run->destination == IN_PLACE;
    run->writes_other_files |= is_tree || !has_page_name(operand);
    if ((is_tree || has_sheet_name(operand)) &&
        (is_followed ? path_resolve(path, operand, NULL, NULL) : path_locate(path, operand)))
        run_files_add(run->files, &run->files->operands, path);
}

void note_operands(Run *run) {
    const Request *request = run->request;
    path_resolve(run->current_folder, ".", NULL, NULL);
    if (!is_batch(request))
        return;
    run->mends_sheets = run->destination != NO_RESULTS && !request->options.dtd &&
                        !has_flag(request, FLAG_FRAGMENT);
    run->writes_other_files = has_flag(request, FLAG_FILES_FROM);
    for (size_t i = 0; i < request->operand_count; i++)
        note_operand(run, request->operands[i]);
}

static bool is_below_output(const Run *run, const char *path) {
    const char *inner = path_within(path, run->resolved_output);
    return inner && *inner;
}

/* A root or an operand inside the output folder is safe: the guard allows no write there. */
bool run_may_write(const Run *run, const Root *root, const char *path) {
    Path operand;
    return run->writes_other_files && is_below_output(run, path) &&
           !is_below_output(run, root->resolved) &&
           !(find_path_or_parent(&run->files->operands, path, operand) &&
             is_below_output(run, operand));
}
