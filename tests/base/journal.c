#include "base/journal.h"

#include "base/buffer.h"
#include "support/arena_fixture.h"

static const EventType closed = {
    .kind = UNSOUP_REPAIR, .name = "close", .sentence = "it was closed"};
static Journal journal;

static void start_journal(void) {
    journal = (Journal){.arena = &arena};
}

static void write_message(unsoup_event *event, void *out) {
    buffer_format(out, "%zu:%zu %s [%s]\n", unsoup_event_line(event), unsoup_event_column(event),
                  unsoup_event_message(event), unsoup_event_rule(event));
}

static void write_excerpt(unsoup_event *event, void *out) {
    size_t mark = 0;
    const char *excerpt = unsoup_event_excerpt(event, &mark);
    buffer_format(out, "%.*s|%s", (int)mark, excerpt, excerpt + mark);
}

static Slice delivered(Slice source, const Failure *failure, unsoup_listener listener) {
    Names names;
    names_init(&names, &arena);
    Buffer out = {.arena = &arena};
    journal_deliver(&journal, &names, source, failure, (EventSink){listener, &out});
    return buffer_text(&out);
}

START_TEST(events_arrive_in_order_and_the_failure_last) {
    journal_add(&journal, &closed, 4, SUBJECT_END_TAG, NAME_td);
    journal_add_message(&journal, UNSOUP_NOTE, "count", NOWHERE, "%d cells", 2);
    Failure failure = {UNSOUP_LIMIT, PAGE_PLACE(1), "too many"};
    ck_assert_slice_eq(delivered(SLICE("ab\ncd"), &failure, write_message),
                       "2:2 </td>: it was closed [close]\n"
                       "0:0 2 cells [count]\n"
                       "1:2 too many [limit]\n");
}

START_TEST(a_message_cannot_steer_a_terminal) {
    journal_add_message(&journal, UNSOUP_NOTE, "n", NOWHERE, "%s", "a\x1B[2J\nb\xFF\xC2\x9B");
    ck_assert_slice_eq(delivered(SLICE(""), NULL, write_message), "0:0 a?[2J b??? [n]\n");
}

START_TEST(an_excerpt_is_the_line_around_the_place) {
    journal_add(&journal, &closed, 7, SUBJECT_NONE, NAME_NONE);
    ck_assert_slice_eq(delivered(SLICE("one\ntwo<b>\0\nthree"), NULL, write_excerpt), "two|<b>?");
}

START_TEST(an_excerpt_of_a_long_line_has_whole_characters) {
    Buffer line = {.arena = &arena};
    for (int i = 0; i < 200; i++)
        buffer_add_string(&line, "€");
    journal_add(&journal, &closed, 300, SUBJECT_NONE, NAME_NONE);
    Slice excerpt = delivered(buffer_text(&line), NULL, write_excerpt);
    ck_assert_uint_eq(slice_split(&excerpt, '|').length, 78);
    ck_assert_uint_eq(excerpt.length, 78);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_checked_fixture(tests, start_journal, NULL);
    tcase_add_test(tests, events_arrive_in_order_and_the_failure_last);
    tcase_add_test(tests, a_message_cannot_steer_a_terminal);
    tcase_add_test(tests, an_excerpt_is_the_line_around_the_place);
    tcase_add_test(tests, an_excerpt_of_a_long_line_has_whole_characters);
}
