#include "program/batch/choice.h"

/* macOS keeps the attributes of NAME in ._NAME. */
bool is_tool_data(Slice name) {
    return slice_has_word(SLICE(".git .hg .svn __MACOSX"), name, false) ||
           slice_starts(name, SLICE("._"));
}

bool is_inside_tool_data(const char *path) {
    for (Slice rest = slice_of(path); rest.length;)
        if (is_tool_data(slice_split(&rest, '/')))
            return true;
    return false;
}

const char *path_from_operand(const Run *run, const char *path) {
    Path folder;
    Path operand;
    path_copy(folder, path);
    bool is_in_operand =
        path_to_parent(folder) && find_path_or_parent(&run->files->operands, folder, operand);
    if (is_in_operand && run->request->operand_count > 1)
        path_to_parent(operand); /* Its name is part of the path, as in the output folder. */
    const char *inner = path_within(path, is_in_operand ? operand : run->current_folder);
    return inner ? inner : path + 1;
}

bool path_for_patterns(const Run *run, const char *source, Path path) {
    Path located;
    return path_locate(located, source) && path_copy(path, path_from_operand(run, located));
}

static bool matches(const Pattern *pattern, Slice path, bool is_folder) {
    return glob_matches(pattern->glob + (*pattern->glob == '!'), path, is_folder);
}

/* The patterns of one flag work like the lines of a .gitignore file: the last pattern that matches
 * counts, and a folder that matches takes all its files with it. Returns the pattern that selects
 * the file, or NULL. */
static const Pattern *selecting_pattern(const Request *request, FlagId flag, Slice path) {
    for (size_t length = 1; length <= path.length; length++) {
        if (length < path.length && path.at[length] != '/')
            continue;
        const Pattern *last = NULL;
        for (size_t i = 0; i < request->pattern_count; i++)
            if (request->patterns[i].flag == flag &&
                matches(&request->patterns[i], (Slice){path.at, length}, length < path.length))
                last = &request->patterns[i];
        if (last && *last->glob != '!')
            return last;
    }
    return NULL;
}

FileChoice choice_of(const Run *run, const char *source) {
    Path path;
    if (!run->request->pattern_count || !path_for_patterns(run, source, path))
        return CHOICE_BY_NAME;
    const Pattern *excluding = selecting_pattern(run->request, FLAG_EXCLUDE, slice_of(path));
    const Pattern *including = selecting_pattern(run->request, FLAG_INCLUDE, slice_of(path));
    if (excluding && (!including || excluding > including))
        return CHOICE_EXCLUDED;
    return including ? CHOICE_INCLUDED : CHOICE_BY_NAME;
}

JobKind kind_of_file(const Run *run, const char *source) {
    FileChoice choice = choice_of(run, source);
    if (choice == CHOICE_EXCLUDED)
        return JOB_COPY;
    if (choice == CHOICE_INCLUDED || has_page_name(source))
        return JOB_PAGE;
    return has_sheet_name(source) && run->mends_sheets ? JOB_SHEET : JOB_COPY;
}

void mark_used_patterns(const Run *run, const char *source) {
    const Request *request = run->request;
    Path path;
    if (!request->pattern_count || !path_for_patterns(run, source, path))
        return;
    bool is_folder = false;
    do {
        for (size_t i = 0; i < request->pattern_count; i++)
            request->patterns[i].is_used |=
                matches(&request->patterns[i], slice_of(path), is_folder);
        is_folder = true;
    } while (path_to_parent(path));
}
