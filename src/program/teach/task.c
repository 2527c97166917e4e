#include "program/teach/task.h"

static void call(void *context) {
    Task *task = context;
    task->command(task);
}

unsoup_status task_run(Task *task, const unsoup_options *options, void (*command)(Task *task)) {
    task->command = command;
    task->out.arena = &task->arena;
    unsoup_status status =
        unsoup_new(options, task->sink.listener, task->sink.context, &task->converter);
    if (status != UNSOUP_OK)
        return status;
    status = arena_try(&task->arena, call, task);
    if (status != UNSOUP_OK)
        send_failure(task->sink, &task->arena.failure);
    else if (task->out.length)
        (void)fwrite(task->out.bytes, 1, task->out.length, task->stream);
    arena_free(&task->arena);
    arena_free(&task->page_arena);
    unsoup_free(task->converter);
    return status != UNSOUP_OK ? status : task->status;
}

bool task_wants(const Task *task, const char *format) {
    return task->format && strcmp(task->format, format) == 0;
}

Conversion *task_conversion(Task *task) {
    Conversion *conversion = ARENA_NEW(&task->arena, Conversion);
    conversion->converter = task->converter;
    conversion->arena = &task->page_arena;
    conversion->name = task->name;
    conversion->input = task->page;
    return conversion;
}

const Page *task_read_page(Task *task) {
    Conversion *conversion = task_conversion(task);
    task->status = conversion_read(conversion);
    conversion_deliver(conversion, task->status, task->sink);
    return task->status == UNSOUP_OK ? &conversion->page : NULL;
}
