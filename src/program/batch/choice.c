#include "program/batch/choice.h"

#include "program/batch/sheets.h"
#include "program/files/glob.h"

bool is_tool_data(Slice name) {
    static const char *const names[] = {".git", ".hg", ".svn", "__MACOSX"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (slice_is(name, names[i]))
            return true;
    return slice_starts(name, SLICE("._")); /* macOS keeps a file's attributes there. */
}

bool is_inside_tool_data(const char *path) {
    for (Slice rest = slice_of(path); rest.length;)
        if (is_tool_data(slice_split(&rest, '/')))
            return true;
    return false;
}

bool path_for_patterns(const Work *work, const char *source, Path path) {
    Path located;
    return path_locate(located, source) &&
           path_copy(path, sheets_inner_path(work->sheets, located));
}

static bool matches(const Pattern *pattern, Slice path, bool is_folder) {
    return glob_matches(pattern->glob + (*pattern->glob == '!'), path, is_folder);
}

/* The patterns of one flag work as the lines of a .gitignore file: the last that matches counts,
 * and a folder that matches takes all its files with it. Returns the pattern that selects the file,
 * or NULL. */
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

FileChoice choice_of(const Work *work, const char *source) {
    Path path;
    if (!work->request->pattern_count || !path_for_patterns(work, source, path))
        return CHOICE_BY_NAME;
    const Pattern *excluding = selecting_pattern(work->request, FLAG_EXCLUDE, slice_of(path));
    const Pattern *including = selecting_pattern(work->request, FLAG_INCLUDE, slice_of(path));
    if (excluding && (!including || excluding > including))
        return CHOICE_EXCLUDED;
    return including ? CHOICE_INCLUDED : CHOICE_BY_NAME;
}

JobKind kind_of_file(const Work *work, const char *source) {
    FileChoice choice = choice_of(work, source);
    if (choice == CHOICE_EXCLUDED)
        return JOB_COPY;
    if (choice == CHOICE_INCLUDED || has_page_name(source))
        return JOB_PAGE;
    return has_sheet_name(source) && work->sheets->are_mended ? JOB_SHEET : JOB_COPY;
}

void mark_used_patterns(const Work *work, const char *source, bool *is_used) {
    const Request *request = work->request;
    Path path;
    if (!request->pattern_count || !path_for_patterns(work, source, path))
        return;
    bool is_folder = false;
    do {
        for (size_t i = 0; i < request->pattern_count; i++)
            is_used[i] = is_used[i] || matches(&request->patterns[i], slice_of(path), is_folder);
        is_folder = true;
    } while (path_climb(path));
}
