#include "formats/validator/document.h"
#include "program/teach/nodes/table.h"
#include "program/teach/task.h"

static bool is_named(const Task *task, const char *ending) {
    return task->name && slice_ends_folded(slice_of(task->name), slice_of(ending));
}

/* Returns NULL if the text is not well-formed XML; fails instead if XML is `required`. */
static xmlDoc *read_xml(Task *task, Slice text, bool required) {
    DtdSource *dtd = &task->converter->targets[0].dtd_source;
    Loader *loader = loader_new(&task->arena, dtd->path ? dtd : NULL);
    loader->file_access = task->file_access;
    xmlDoc *document = document_read(loader, text, XML_PARSE_NOCDATA);
    /* A DTD that cannot be read is always an error: it does not mean that the text is tag soup. */
    if (loader->errors.count && (required || loader->errors.items[0].code == XML_IO_LOAD_ERROR)) {
        Failure failure = libxml_error_as_failure(&loader->errors.items[0], UNSOUP_INVALID);
        failure.place.offset = NOWHERE;
        arena_fail(&task->arena, failure.status, failure.place, "%s", failure.message);
    }
    return loader->errors.count ? NULL : document;
}

static void free_result(void *result) {
    unsoup_result_free(result);
}

static xmlDoc *read_repaired(Task *task) {
    unsoup_result *result = NULL;
    task->status = unsoup_convert(task->converter, task->name, task->page.at, task->page.length,
                                  task->sink.listener, task->sink.context, &result);
    if (!result)
        return NULL;
    arena_own(&task->arena, result, free_result);
    return read_xml(task, (Slice){result->xhtml, result->length}, true);
}

/* The file's extension says whether it is XML or HTML. With any other, XML is tried first. */
void teach_nodes(Task *task) {
    xmlDoc *document = NULL;
    if (!is_named(task, ".html") && !is_named(task, ".htm") && !is_named(task, ".shtml"))
        document = read_xml(task, task->page, is_named(task, ".xml"));
    if (!document)
        document = read_repaired(task);
    if (!document)
        return;
    NodeTable table = table_of(&task->arena, document);
    if (task->xpath)
        table_select(&table, task->xpath);
    if (task_wants(task, "sql"))
        table_write_sql(&table, &task->out);
    else
        table_write_csv(&table, &task->out);
}
