/* libFuzzer target: no document and no XPath expression crashes or hangs the table of nodes. */
#include "formats/validator/document.h"
#include "program/teach/nodes/table.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    Arena arena;
    Slice input;
} Run;

/* What follows a form feed is the expression. */
static void write_nodes(void *context) {
    Run *run = context;
    Loader *loader = loader_new(&run->arena, NULL);
    xmlDoc *document = document_read(loader, slice_split(&run->input, '\f'), XML_PARSE_NOCDATA);
    if (loader->errors.count)
        return;
    NodeTable table = table_of(&run->arena, document);
    if (run->input.length)
        table_select(&table, arena_copy(&run->arena, run->input).at);
    Buffer out = {.arena = &run->arena};
    table_write_csv(&table, &out);
    table_write_sql(&table, &out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Run run = {.input = {(const char *)data, size}};
    unsoup_status status = arena_try(&run.arena, write_nodes, &run);
    if (status == UNSOUP_NO_MEMORY ||
        slice_ends_folded(slice_of(run.arena.failure.message), SLICE("ended abnormally")))
        abort();
    arena_free(&run.arena);
    return 0;
}
