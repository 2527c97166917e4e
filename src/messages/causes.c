#include "messages/causes.h"

#include "base/bounds.h"
#include "base/buffer.h"

Slice plain_sentence(const Topic *topic) {
    Slice whole = slice_of(topic->sentence);
    Slice sentence = slice_split(&whole, ';');
    const char *detail = slice_find(sentence, SLICE(" ("));
    return detail ? slice_between(sentence.at, detail) : sentence;
}

/* The note reads: ... ('ADDRESS': why). */
static void note_outside_link(Arena *arena, Causes *causes, unsoup_event *event) {
    const char *sentence = event_topic(event)->sentence;
    const char *start = strstr(sentence, "('");
    const char *end = start ? strstr(start + 2, "': " OUTSIDE_ROOT) : NULL;
    if (!end || causes->outside_links.count == LIMIT_LINKED_FILES)
        return;
    Buffer citation = {.arena = arena};
    buffer_format(&citation, "(%.*s)", SLICE_ARGS(slice_between(start + 2, end)));
    VECTOR_PUSH(arena, causes->outside_links,
                (OutsideLink){unsoup_event_line(event), unsoup_event_column(event),
                              buffer_text(&citation).at});
}

static Slice flag_for(const Causes *causes, unsoup_event *event) {
    const Topic *topic = event_topic(event);
    bool is_about_unread_file = strstr(topic->sentence, "was not read");
    for (size_t i = 0; is_about_unread_file && i < causes->outside_links.count; i++) {
        const OutsideLink *link = &causes->outside_links.items[i];
        if (strstr(topic->sentence, link->citation) ||
            (link->line == unsoup_event_line(event) && link->column == unsoup_event_column(event)))
            return SLICE("--root");
    }
    return topic_advice(topic);
}

static const char *copy_of(Arena *arena, const char *text) {
    return text ? arena_copy(arena, slice_of(text)).at : NULL;
}

static void add_once(Arena *arena, Causes *causes, Cause cause) {
    const char *file = cause.linked_file ? cause.linked_file : cause.file;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%s\n%s\n%zu\n%s", cause.rule, cause.message, cause.line, file ? file : "");
    if (map_get(&causes->seen, buffer_text(&key)))
        return;
    map_put(arena, &causes->seen, buffer_text(&key), causes);
    VECTOR_PUSH(arena, causes->list, cause);
}

void causes_hear(Arena *arena, Causes *causes, unsoup_event *event) {
    const Topic *topic = event_topic(event);
    if (topic->kind == UNSOUP_NOTE)
        note_outside_link(arena, causes, event);
    if (!topic->is_cause && topic->kind != UNSOUP_ERROR)
        return;
    add_once(arena, causes,
             (Cause){.is_error = topic->kind == UNSOUP_ERROR,
                     .rule = copy_of(arena, topic->name),
                     .message = copy_of(arena, unsoup_event_message(event)),
                     .linked_file = topic->line ? copy_of(arena, topic->file) : NULL,
                     .file = copy_of(arena, unsoup_event_file(event)),
                     .line = topic->line ? topic->line : unsoup_event_line(event),
                     .flag = arena_copy(arena, flag_for(causes, event)).at});
}
