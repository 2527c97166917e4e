#include "program/batch/destination.h"

static bool is_alone(const Request *request) {
    return request->operand_count <= 1 && !has_flag(request, FLAG_FILES_FROM);
}

bool is_batch(const Request *request) {
    const char *first = first_operand(request);
    return !is_alone(request) || (!is_standard_stream(first) && is_folder(first));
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
    Slice name = is_alone(request) && is_folder(operand) ? SLICE("") : last_name(operand);
    return path_join(target, slice_of(folder), name);
}

bool operand_tree(const Request *request, const char *operand, Path folder) {
    if (is_alone(request) && is_folder(operand))
        return path_copy(folder, operand);
    return path_join(folder, slice_between(operand, last_name(operand).at), SLICE("."));
}

typedef struct {
    const Request *request;
    Arena arena;
    bool are_distinct;
} NameCheck;

static void compare_names(void *context) {
    NameCheck *check = context;
    const Request *request = check->request;
    Map taken = {0};
    for (size_t i = 0; i < request->operand_count && check->are_distinct; i++) {
        char *operand = request->operands[i];
        Slice name = last_name(operand);
        const char *rival = map_get(&taken, name);
        if (rival)
            check->are_distinct =
                usage_error("'%s' and '%s' would have the same name in the output "
                            "folder; --files-from keeps whole paths",
                            rival, operand);
        else if (slice_starts(SLICE(".."), name)) /* Also "." and "/". */
            check->are_distinct =
                usage_error("'%s' has no name to take in the output folder", operand);
        map_put(&check->arena, &taken, name, operand);
    }
}

static bool have_own_names(const Request *request) {
    NameCheck check = {.request = request, .are_distinct = true};
    if (arena_try(&check.arena, compare_names, &check) != UNSOUP_OK)
        check.are_distinct = usage_error("too many files; use --files-from");
    arena_free(&check.arena);
    return check.are_distinct;
}

static bool suits_folder(const Request *request) {
    const char *folder = request->values[FLAG_OUTPUT];
    if (!folder || is_standard_stream(folder))
        return is_alone(request) ? usage_error("'%s' is a folder; give -o DIR, or --in-place",
                                               first_operand(request))
                                 : usage_error("for several files, give -o DIR, or --in-place");
    return is_alone(request) || have_own_names(request);
}

static bool suits_in_place(const Request *request) {
    const char *output = request->values[FLAG_OUTPUT];
    return !output || (is_alone(request) && is_same_file(first_operand(request), output)) ||
           usage_error("--in-place cannot go with -o: each says where results go");
}

static bool reads_standard_input(const Request *request) {
    for (size_t i = 0; i < request->operand_count; i++)
        if (is_standard_stream(request->operands[i]))
            return true;
    return request->operand_count == 0 && is_alone(request);
}

bool choose_destination(const Request *request, Destination *destination) {
    const char *output = request->values[FLAG_OUTPUT];
    if (has_flag(request, FLAG_IN_PLACE))
        *destination = IN_PLACE;
    else if (is_batch(request) || (output && (is_folder(output) || !path_name(output).length)))
        *destination = TO_FOLDER;
    else
        *destination = TO_OUTPUT;

    if (*destination == TO_OUTPUT)
        return true;
    if (reads_standard_input(request))
        return usage_error("standard input can go only to standard output, or to -o FILE");
    return *destination == IN_PLACE ? suits_in_place(request) : suits_folder(request);
}
