#include "program/request/request.h"

#include "base/buffer.h"
#include "formats/dtd/dtd.h"

#define AS_FLAG(symbol, ...) {__VA_ARGS__},
const Flag flags[FLAG_COUNT] = {FLAGS(AS_FLAG)};

/* The library reads "-" as a file of that name, not as standard input. */
static void guard_file(Guard *guard, const char *path) {
    guard_source(guard, is_standard_stream(path) ? "./-" : path, FROM_OPTION);
}

typedef struct {
    const char *path;
    Arena arena;
} Dtd;

static void read_dtd(void *context) {
    Dtd *dtd = context;
    dtd_read(&dtd->arena,
             &(DtdSource){.path = dtd->path, .text = read_whole_file(&dtd->arena, dtd->path)});
}

/* Reads the DTD to learn which files it includes; errors are reported later, when the command loads
 * it. A pipe is skipped, because it can be read only once. */
static void guard_modules(Guard *guard, const char *path) {
    Dtd dtd = {.path = path};
    if (is_regular_file(path))
        arena_try(&dtd.arena, read_dtd, &dtd);
    for (const FileRead *file = dtd.arena.last_file; file; file = file->earlier)
        guard_file(guard, file->path);
    arena_free(&dtd.arena);
}

void guard_options(Guard *guard, const Request *request) {
    if (has_flag(request, FLAG_FILES_FROM))
        guard_source(guard, request->values[FLAG_FILES_FROM], FROM_OPTION);
    if (request->options.rules)
        guard_file(guard, request->options.rules);
    if (request->options.dtd)
        guard_modules(guard, request->options.dtd);
}
