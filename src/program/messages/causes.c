#include "program/messages/causes.h"

#include "base/bounds.h"
#include "base/buffer.h"
#include "look/site/site.h"

Slice plain_sentence(const EventType *event_type) {
    Slice whole = slice_of(event_type->sentence);
    Slice sentence = slice_split(&whole, ';');
    const char *detail = slice_find(sentence, SLICE(" ("));
    return detail ? slice_between(sentence.at, detail) : sentence;
}

/* Remembers a link to a file outside the root. The note about it ends: ('URL': reason). */
static void note_outside_link(Arena *arena, Causes *causes, unsoup_event *event) {
    const char *sentence = event_get_type(event)->sentence;
    const char *start = strstr(sentence, "('");
    const char *end = start ? strstr(start + 2, "': " OUTSIDE_ROOT) : NULL;
    if (!end || causes->outside_links.count == LIMIT_LINKED_FILES)
        return;
    Slice citation = ARENA_FORMAT(arena, "(%.*s)", SLICE_ARGS(slice_between(start + 2, end)));
    VECTOR_PUSH(arena, causes->outside_links,
                (OutsideLink){unsoup_event_line(event), unsoup_event_column(event), citation.at});
}

static bool is_about_unread_file(const EventType *event_type) {
    Slice rules = SLICE("sheet-recast sheet-change sheet-quirks id-in-use unread-script");
    return slice_has_word(rules, slice_of(event_type->name), false);
}

static Slice flag_for(const Causes *causes, unsoup_event *event) {
    const EventType *event_type = event_get_type(event);
    for (size_t i = 0; is_about_unread_file(event_type) && i < causes->outside_links.count; i++) {
        const OutsideLink *link = &causes->outside_links.items[i];
        if (strstr(event_type->sentence, link->citation) ||
            (link->line == unsoup_event_line(event) && link->column == unsoup_event_column(event)))
            return SLICE("--root");
    }
    return suggested_flag(event_type);
}

/* Returns whether the key was there already. */
static bool mark_seen(Arena *arena, Causes *causes, Buffer *key) {
    bool is_seen = map_get(&causes->seen, buffer_text(key));
    if (!is_seen)
        map_put(arena, &causes->seen, buffer_text(key), causes);
    return is_seen;
}

static void add_once(Arena *arena, Causes *causes, Cause cause) {
    const char *file = cause.linked_file ? cause.linked_file : cause.file;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%s\n%s\n%zu\n%s", cause.rule, cause.message, cause.line, file ? file : "");
    if (mark_seen(arena, causes, &key))
        return;
    Buffer kind = {.arena = arena};
    buffer_format(&kind, "\n%s\n%s\n%s", cause.rule, cause.is_error ? "" : cause.sentence,
                  cause.flag);
    cause.is_repeat = mark_seen(arena, causes, &kind);
    VECTOR_PUSH(arena, causes->list, cause);
}

void causes_add_event(Arena *arena, Causes *causes, unsoup_event *event) {
    const EventType *event_type = event_get_type(event);
    if (event_type->kind == UNSOUP_NOTE)
        note_outside_link(arena, causes, event);
    if (!event_type->is_cause && event_type->kind != UNSOUP_ERROR)
        return;
    add_once(
        arena, causes,
        (Cause){.is_error = event_type->kind == UNSOUP_ERROR,
                .is_doubt = event_type->is_doubt,
                .rule = arena_copy_string(arena, event_type->name),
                .message = arena_copy_string(arena, unsoup_event_message(event)),
                .sentence = arena_copy(arena, plain_sentence(event_type)).at,
                .is_about_unread_file = is_about_unread_file(event_type),
                .linked_file = event_type->line ? arena_copy_string(arena, event_type->file) : NULL,
                .file = arena_copy_string(arena, unsoup_event_file(event)),
                .line = event_type->line ? event_type->line : unsoup_event_line(event),
                .flag = arena_copy(arena, flag_for(causes, event)).at});
}
