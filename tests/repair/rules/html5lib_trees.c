/* html5lib's tree-construction tests, but for fragments and those with scripts on. */
#include "program/teach/task.h"

#include <glob.h>
#include <stdlib.h>

enum { EXIT_SKIPPED = 77 };

typedef struct {
    int total, expected, unexplained;
} Tally;

/* Takes what precedes the marker off `rest`, and the marker too. */
static Slice take_until(Slice *rest, Slice marker) {
    const char *at = slice_find(*rest, marker);
    Slice taken = at ? slice_between(rest->at, at) : *rest;
    *rest = slice_from(*rest, taken.length + (at ? marker.length : 0));
    return taken;
}

/* docs/architecture.md gives the reasons. */
static bool is_known_difference(Slice page) {
    return slice_find(page, SLICE("<selectedcontent>")) ||
           slice_ends_folded(page, SLICE("frameset> te st"));
}

static void run_case(Tally *tally, const char *file, Slice rest) {
    Slice page = take_until(&rest, SLICE("#errors\n"));
    Slice headers = take_until(&rest, SLICE("#document\n"));
    if (slice_find(headers, SLICE("#document-fragment")) ||
        slice_find(headers, SLICE("#script-on")))
        return;
    page.length -= page.length > 0;

    const unsoup_options options = {
        .size = sizeof options, .flags = UNSOUP_NO_RESCUE, .encoding = "utf-8"};
    char *tree = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&tree, &length);
    if (!out ||
        task_run(&(Task){.stream = out, .page = page}, &options, teach_tree) == UNSOUP_NO_MEMORY ||
        fclose(out))
        abort();
    bool is_expected = slice_equals(slice_trim((Slice){tree, length}), slice_trim(rest));
    tally->total++;
    tally->expected += is_expected;
    if (!is_expected && !is_known_difference(page)) {
        tally->unexplained++;
        printf("%s: %.*s\nexpected:\n%.*s\ngot:\n%s\n", file, SLICE_ARGS(page), SLICE_ARGS(rest),
               tree);
    }
    free(tree);
}

int main(void) {
    Arena arena = {0};
    Buffer pattern = {.arena = &arena};
    buffer_format(&pattern, "%s/html5lib-tests/tree-construction/*.dat", getenv("UNSOUP_SHARED"));
    glob_t files;
    bool has_files = glob(buffer_text(&pattern).at, 0, NULL, &files) == 0;

    Tally tally = {0};
    for (size_t i = 0; has_files && i < files.gl_pathc; i++) {
        Slice rest = read_whole_file(&arena, files.gl_pathv[i]);
        for (take_until(&rest, SLICE("#data\n")); rest.length;)
            run_case(&tally, files.gl_pathv[i], take_until(&rest, SLICE("\n\n#data\n")));
    }
    if (has_files)
        printf("%d of %d trees are as expected\n", tally.expected, tally.total);
    else
        printf("Skipped: %s is absent\n", buffer_text(&pattern).at);
    globfree(&files);
    arena_free(&arena);
    return !has_files                          ? EXIT_SKIPPED
           : tally.unexplained || !tally.total ? EXIT_FAILURE
                                               : EXIT_SUCCESS;
}
