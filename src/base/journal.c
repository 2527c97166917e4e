#include "base/journal.h"

#include "base/lines.h"
#include "base/utf8.h"

#include <stdarg.h>
#include <stdio.h>

enum { EXCERPT_RADIUS = 80, SUBJECT_BYTES = 60, MESSAGE_BYTES = 1200 };

struct unsoup_event {
    JournalEntry entry;
    Place place;
    const Names *names;
    const SourceMap *source_map;
    Lines *lines; /* NULL if the event is not about a page. */
    unsoup_event *related;
    char subject[SUBJECT_BYTES + sizeof "</>"];
    char message[MESSAGE_BYTES];
    char excerpt[2 * EXCERPT_RADIUS + 1];
};

void journal_add_message(Journal *journal, unsoup_kind kind, const char *name, uint32_t offset,
                         const char *format, ...) {
    char sentence[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    EventType *event_type = ARENA_NEW(journal->arena, EventType);
    *event_type = (EventType){.kind = kind,
                              .name = name,
                              .sentence = arena_copy_string(journal->arena, sentence),
                              .is_cause = kind == UNSOUP_LOSS};
    journal_add(journal, event_type, offset, SUBJECT_NONE, NAME_NONE);
}

static EventType type_of_failure(const Failure *failure) {
    static const char *const names[] = {[UNSOUP_OK] = "error",
                                        [UNSOUP_INVALID] = "invalid",
                                        [UNSOUP_REFUSED] = "refused",
                                        [UNSOUP_LIMIT] = "limit",
                                        [UNSOUP_BAD_OPTION] = "bad-option",
                                        [UNSOUP_NO_MEMORY] = "memory"};
    return (EventType){
        .kind = UNSOUP_ERROR, .name = names[failure->status], .sentence = failure->message};
}

void journal_deliver(const Journal *journal, const Names *names, Slice source,
                     const Failure *failure, EventSink sink) {
    if (!sink.listener)
        return;
    Lines lines = {.text = source};
    unsoup_event related = {.lines = &lines};
    unsoup_event event = {
        .names = names, .source_map = journal->source_map, .lines = &lines, .related = &related};
    for (size_t i = 0; i < journal->entries.count; i++) {
        event.entry = journal->entries.items[i];
        event.place = PAGE_PLACE(event.entry.offset);
        sink.listener(&event, sink.context);
    }
    if (failure) {
        EventType event_type = type_of_failure(failure);
        event.entry = (JournalEntry){.event_type = &event_type};
        event.place = failure->place;
        sink.listener(&event, sink.context);
    }
    lines_free(&lines);
}

void send_event(EventSink sink, const EventType *event_type, Place place) {
    unsoup_event event = {.entry = {.event_type = event_type}, .place = place};
    event.place.offset = NOWHERE;
    if (sink.listener)
        sink.listener(&event, sink.context);
}

void send_failure(EventSink sink, const Failure *failure) {
    EventType event_type = type_of_failure(failure);
    send_event(sink, &event_type, failure->place);
}

unsoup_status send_out_of_memory(EventSink sink) {
    send_failure(sink, &(Failure){UNSOUP_NO_MEMORY, PAGE_PLACE(NOWHERE), "out of memory"});
    return UNSOUP_NO_MEMORY;
}

const char *make_printable(char *text) {
    const char *start = text;
    while (*start >= ' ' && *start <= '~')
        start++;
    for (Slice rest = slice_of(start); rest.length;) {
        uint32_t c = 0;
        size_t length = utf8_decode(rest, &c);
        size_t step = length ? length : 1;
        bool reorders_text = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        if (!length || c < 0x20 || (c >= 0x7F && c < 0xA0) || reorders_text)
            memset(text + (rest.at - text), is_space(rest.at[0]) ? ' ' : '?', step);
        rest = slice_from(rest, step);
    }
    return text;
}

unsoup_kind unsoup_event_kind(const unsoup_event *event) {
    return event->entry.event_type->kind;
}

const char *unsoup_event_rule(const unsoup_event *event) {
    return event->entry.event_type->name;
}

const char *event_subject(unsoup_event *event) {
    static const char *const before[] = {"", "<", "</", ""};
    static const char *const after[] = {"", ">", ">", ""};
    unsigned form = event->entry.form;
    if (!form)
        return "";
    Slice name = names_text(event->names, event->entry.subject);
    (void)snprintf(event->subject, sizeof event->subject, "%s%.*s%s", before[form],
                   SLICE_ARGS(utf8_prefix(name, SUBJECT_BYTES)), after[form]);
    return make_printable(event->subject);
}

const EventType *event_get_type(const unsoup_event *event) {
    return event->entry.event_type;
}

/* A sentence suggests a flag after a semicolon: "...; --doctype html5 keeps it". */
Slice suggested_flag(const EventType *event_type) {
    const char *start = strstr(event_type->sentence, "; --");
    Slice rest = slice_of(start ? start + strlen("; ") : "");
    Slice flag = slice_next_word(&rest);
    return start ? slice_between(flag.at, slice_end(slice_next_word(&rest))) : flag;
}

size_t journal_count_causes(const Journal *journal) {
    size_t count = 0;
    for (size_t i = 0; i < journal->entries.count; i++)
        count += journal->entries.items[i].event_type->is_cause;
    return count;
}

const char *unsoup_event_message(unsoup_event *event) {
    unsigned form = event->entry.form;
    (void)snprintf(event->message, sizeof event->message, "%s%s%s%s",
                   form == SUBJECT_ATTRIBUTE ? "attribute " : "", event_subject(event),
                   form ? ": " : "", event_get_type(event)->sentence);
    return make_printable(event->message);
}

const char *unsoup_event_file(const unsoup_event *event) {
    return event->place.file;
}

static const Place *located(unsoup_event *event) {
    if (event->place.offset != NOWHERE && !event->place.line) {
        Position position = lines_position(event->lines, event->place.offset);
        event->place.line = position.line;
        event->place.column = position.column;
    }
    return &event->place;
}

size_t unsoup_event_line(unsoup_event *event) {
    return located(event)->line;
}

size_t unsoup_event_column(unsoup_event *event) {
    return located(event)->column;
}

static const char *excerpt_of(unsoup_event *event, Slice text, size_t offset, size_t *mark) {
    if (mark)
        *mark = 0;
    if (text.length == 0 || offset > text.length)
        return "";
    size_t start = offset;
    while (start && offset - start < EXCERPT_RADIUS && text.at[start - 1] != '\n')
        start--;
    while (start < offset && utf8_is_continuation(text.at[start]))
        start++;
    Slice ahead = utf8_prefix(slice_from(text, offset), EXCERPT_RADIUS);
    size_t length = offset - start + slice_split(&ahead, '\n').length;
    for (size_t i = 0; i < length; i++)
        event->excerpt[i] = (char)(text.at[start + i] ? text.at[start + i] : '?');
    event->excerpt[length] = '\0';
    if (mark)
        *mark = offset - start;
    return make_printable(event->excerpt);
}

const char *unsoup_event_excerpt(unsoup_event *event, size_t *mark) {
    Slice text = event->lines ? event->lines->text : SLICE("");
    return excerpt_of(event, text, event->place.offset, mark);
}

const char *unsoup_event_help(const unsoup_event *event) {
    const LintDetail *detail = event_get_type(event)->lint;
    return detail ? detail->help : "";
}

size_t unsoup_event_length(const unsoup_event *event) {
    const LintDetail *detail = event_get_type(event)->lint;
    if (!detail)
        return 0;
    Slice marked = {event->lines->text.at + event->entry.offset, detail->length};
    marked = utf8_prefix(marked, EXCERPT_RADIUS);
    return slice_split(&marked, '\n').length;
}

unsoup_event *unsoup_event_related(unsoup_event *event) {
    const LintDetail *detail = event_get_type(event)->lint;
    if (!detail || !detail->related.event_type)
        return NULL;
    event->related->entry = detail->related;
    event->related->place = PAGE_PLACE(detail->related.offset);
    return event->related;
}

const char *event_result_excerpt(unsoup_event *event, size_t *mark) {
    const SourceMap *source_map = event->source_map;
    if (!source_map || event->place.offset == NOWHERE)
        return excerpt_of(event, SLICE(""), 0, mark);
    bool is_in_tag = event->entry.form == SUBJECT_ATTRIBUTE;
    size_t offset = source_map_find(source_map, event->place.offset, is_in_tag);
    return excerpt_of(event, source_map->result, offset, mark);
}
