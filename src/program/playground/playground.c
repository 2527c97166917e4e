/* The playground's commands for one page. They send their output to JavaScript, not to a stream. */
#include "program/messages/tally.h"
#include "program/playground/host.h"
#include "program/teach/task.h"
#include "repair/encoding/decode.h"

typedef struct {
    Task task; /* It comes first, so that a Task pointer can be cast to a Run pointer. */
    const char *command, *page;
} Run;

static void listen(unsoup_event *event, void *context) {
    (void)context;
    host_event(kind_name(unsoup_event_kind(event)), unsoup_event_rule(event),
               unsoup_event_message(event), unsoup_event_file(event), unsoup_event_line(event),
               unsoup_event_column(event));
}

static void convert(Task *task) {
    unsoup_result *result = NULL;
    task->status = unsoup_convert(task->converter, task->name, task->page.at, task->page.length,
                                  listen, NULL, &result);
    if (!result)
        return;
    host_output(result->xhtml, result->length);
    host_converted(result->encoding, result->doctype);
    unsoup_result_free(result);
}

static void decode_page(Task *task) {
    Source source = decode(&task->arena, task->page, NULL, &(Journal){.arena = &task->arena});
    host_decoded(source.encoding, arena_copy(&task->arena, source.line_end).at);
    host_output(source.text.at, source.text.length);
}

static void perform(Task *task) {
    const Run *run = (const Run *)task;
    if (run->page)
        task->page = read_whole_file(&task->arena, run->page);
    if (strcmp(run->command, "trace") == 0) {
        task->format = "html";
        teach_trace(task);
    } else if (strcmp(run->command, "automaton") == 0) {
        task->format = "svg";
        teach_automaton(task);
    } else if (strcmp(run->command, "decode") == 0) {
        decode_page(task);
    } else {
        convert(task);
    }
    if (task->out.length)
        host_output(task->out.bytes, task->out.length);
    task->out.length = 0;
}

unsoup_status playground_run(const char *command, const char *page, const char *name,
                             unsoup_doctype doctype, unsigned flags, const char *dtd,
                             const char *rules, const char *disable, const char *encoding) {
    const unsoup_options options = {.size = sizeof options,
                                    .doctype = doctype,
                                    .flags = flags,
                                    .dtd = dtd,
                                    .rules = rules,
                                    .disable = disable,
                                    .encoding = encoding};
    Run run = {{.sink = {listen, NULL}, .name = name}, command, page};
    return task_run(&run.task, &options, perform);
}
