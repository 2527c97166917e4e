#include "check/document.h"
#include "teach/board.h"
#include "teach/nodes/table.h"

static bool is_named(const Lesson *lesson, const char *ending) {
    return lesson->name && slice_ends_folded(slice_of(lesson->name), slice_of(ending));
}

static Loader *new_loader(Board *board) {
    const char *path = board->converter->options.dtd;
    DtdSource *source = path ? ARENA_NEW(&board->arena, DtdSource) : NULL;
    if (path)
        *source = (DtdSource){.path = path, .text = read_whole_file(&board->arena, path)};
    return loader_new(&board->arena, source);
}

/* NULL if the text is not XML and need not be. */
static xmlDoc *read_xml(Board *board, Slice text, bool required) {
    Loader *loader = new_loader(board);
    xmlDoc *document = document_read(loader, text, XML_PARSE_NOCDATA);
    if (loader->faults.count && required) {
        Failure failure = fault_as_failure(&loader->faults.items[0], UNSOUP_INVALID);
        failure.place.offset = NOWHERE;
        arena_fail(&board->arena, failure.status, failure.place, "%s", failure.message);
    }
    return loader->faults.count ? NULL : document;
}

static void free_result(void *result) {
    unsoup_result_free(result);
}

static xmlDoc *read_repaired(Board *board) {
    const Lesson *lesson = board->lesson;
    unsoup_result *result = NULL;
    board->status =
        unsoup_convert(board->converter, lesson->name, lesson->page.at, lesson->page.length,
                       lesson->audience.listener, lesson->audience.context, &result);
    if (!result)
        return NULL;
    arena_own(&board->arena, result, free_result);
    return read_xml(board, (Slice){result->xhtml, result->length}, true);
}

/* The file's name says whether it is XML or a page; failing that, whether it is well-formed. */
static void write_nodes(Board *board) {
    const Lesson *lesson = board->lesson;
    xmlDoc *document = NULL;
    if (!is_named(lesson, ".html") && !is_named(lesson, ".htm") && !is_named(lesson, ".shtml"))
        document = read_xml(board, lesson->page, is_named(lesson, ".xml"));
    if (!document)
        document = read_repaired(board);
    if (!document)
        return;
    NodeTable table = table_of(&board->arena, document);
    if (lesson->xpath)
        table_select(&table, lesson->xpath);
    if (board_wants(board, "sql"))
        table_write_sql(&table, &board->out);
    else
        table_write_csv(&table, &board->out);
}

unsoup_status teach_nodes(const Lesson *lesson) {
    return board_run(lesson, "csv sql", write_nodes);
}
