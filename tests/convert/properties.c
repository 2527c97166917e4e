/* What must hold for any input. $UNSOUP_SEEDS tries more seeds than CI has time for. */
#include "convert/api/converter.h"
#include "repair/tree/markup.h"
#include "soup.h"
#include "support/arena_fixture.h"
#include "support/outcome.h"

#include <stdio.h>
#include <stdlib.h>

static unsigned seed_count(void) {
    const char *wanted = getenv("UNSOUP_SEEDS");
    return wanted ? (unsigned)strtoul(wanted, NULL, 10) : 400;
}

START_TEST(any_soup_gives_a_valid_and_stable_result) {
    unsoup_converter *converter = load_converter(options_numbered(_i));
    for (unsigned seed = 0; seed < seed_count(); seed++) {
        Buffer page = {.arena = &arena};
        make_soup(&page, (uint64_t)seed * OPTION_SETS + _i, false);
        Outcome outcome = convert_with(converter, buffer_text(&page));
        const char *broken = broken_promise(converter, &outcome);
        if (broken)
            (void)fprintf(stderr, "source:\n%s\nresult:\n%s\n%s", page.bytes, outcome.xhtml,
                          outcome.events);
        ck_assert_msg(!broken && outcome.status == UNSOUP_OK, "seed %u: %s", seed, broken);
        outcome_free(&outcome);
        arena_reset(&arena);
    }
    unsoup_free(converter);
}

/* To disable nothing is to have the rules compiled at the start. */
START_TEST(precompiled_rules_do_what_their_files_say) {
    unsoup_options options = options_numbered(_i);
    unsoup_converter *precompiled = load_converter(options);
    options.disable = "";
    unsoup_converter *compiled = load_converter(options);
    ck_assert(!precompiled->targets[0].book.arena && compiled->targets[0].book.arena);
    for (unsigned seed = 0; seed < seed_count(); seed++) {
        Buffer page = {.arena = &arena};
        make_soup(&page, seed, false);
        Outcome one = convert_with(precompiled, buffer_text(&page));
        Outcome other = convert_with(compiled, buffer_text(&page));
        ck_assert_msg(strcmp(one.xhtml, other.xhtml) == 0 && strcmp(one.events, other.events) == 0,
                      "seed %u", seed);
        outcome_free(&one);
        outcome_free(&other);
        arena_reset(&arena);
    }
    unsoup_free(precompiled);
    unsoup_free(compiled);
}

static void ignore_step(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    (void)context, (void)machine, (void)turn, (void)phase;
}

static void ignore_restart(void *context) {
    (void)context;
}

/* With an observer, each attempt reads the page for itself and runs to its end. */
START_TEST(paused_attempts_give_what_whole_attempts_give) {
    unsoup_converter *converter = load_converter(options_numbered(UNSOUP_ANY));
    unsigned chosen_targets = 0;
    for (unsigned seed = 0; seed < seed_count(); seed++) {
        Buffer page = {.arena = &arena};
        for (unsigned piece = 0; piece <= seed % 8; piece++)
            make_soup(&page, (uint64_t)seed * 8 + piece, seed % 3 == 0);
        Conversion paused = {.converter = converter, .arena = &arena, .input = buffer_text(&page)};
        Conversion whole = paused;
        whole.observer = &(Observer){.see = ignore_step, .forget = ignore_restart};
        ck_assert_int_eq(conversion_run(&paused), conversion_run(&whole));
        ck_assert_msg(slice_equals(buffer_text(&paused.output), buffer_text(&whole.output)),
                      "seed %u", seed);
        ck_assert_uint_eq(paused.page.journal.entries.count, whole.page.journal.entries.count);
        for (size_t i = 0; i < whole.page.journal.entries.count; i++) {
            JournalEntry one = paused.page.journal.entries.items[i];
            JournalEntry other = whole.page.journal.entries.items[i];
            ck_assert_str_eq(one.event_type->sentence, other.event_type->sentence);
            ck_assert_uint_eq(one.offset, other.offset);
        }
        chosen_targets |= 1U << whole.target;
        arena_reset(&arena);
    }
    ck_assert_int_ge(__builtin_popcount(chosen_targets), 3);
    unsoup_free(converter);
}

static Slice words_of(Slice text) {
    Buffer words = {.arena = &arena};
    for (size_t i = 0; i + 2 < text.length; i++) {
        size_t digits = text.at[i] == 'w' ? strspn(text.at + i + 1, "0123456789") : 0;
        if (digits && text.at[i + 1 + digits] == ';')
            buffer_add(&words, (Slice){text.at + i, digits + 2});
    }
    return buffer_text(&words);
}

/* The order is that of the tree as a browser reads it, which moves text out of tables. */
START_TEST(words_are_kept_in_order) {
    unsoup_converter *converter = load_converter(options_numbered(_i));
    for (unsigned seed = 0; seed < seed_count(); seed++) {
        Buffer page = {.arena = &arena};
        Buffer tree = {.arena = &arena};
        buffer_add_string(&page, "<title>Or a heading would lend its words</title>");
        make_soup(&page, seed, true);
        Conversion reading = {.converter = converter, .arena = &arena, .input = buffer_text(&page)};
        ck_assert_int_eq(conversion_read(&reading), UNSOUP_OK);
        tree_dump(&tree, &reading.page.names, reading.page.document);
        Slice read = words_of(buffer_text(&tree));
        ck_assert_uint_eq(read.length, words_of(buffer_text(&page)).length);

        Outcome outcome = convert_with(converter, buffer_text(&page));
        ck_assert_msg(slice_equals(words_of(slice_of(outcome.xhtml)), read), "%s", page.bytes);
        outcome_free(&outcome);
        arena_reset(&arena);
    }
    unsoup_free(converter);
}

START_TEST(no_word_is_lost_in_silence) {
    unsoup_converter *converter = load_converter(options_numbered(_i));
    for (unsigned seed = 0; seed < seed_count(); seed++) {
        Buffer page = {.arena = &arena};
        unsigned count = make_soup(&page, seed, false);
        Outcome outcome = convert_with(converter, buffer_text(&page));
        for (unsigned i = 0; i < count && !strstr(outcome.events, ": loss: "); i++) {
            char word[16];
            (void)snprintf(word, sizeof word, "w%u;", i);
            ck_assert_msg(strstr(outcome.xhtml, word), "%s from %s", word, page.bytes);
        }
        outcome_free(&outcome);
        arena_reset(&arena);
    }
    unsoup_free(converter);
}

#define DTD                                                                             \
    "<!ELEMENT r (a?, (b | c)*, d?)> <!ELEMENT a (#PCDATA | b)*> <!ELEMENT b (c, d?)*>" \
    "<!ELEMENT c (#PCDATA)> <!ELEMENT d EMPTY>"                                         \
    "<!ATTLIST b id ID #IMPLIED of IDREF #IMPLIED> <!ATTLIST d k (x | y) #REQUIRED>"    \
    "<!ATTLIST c id ID #IMPLIED k NMTOKEN #IMPLIED>"

/* Well-formed, and often valid. */
static void make_document(Buffer *xml, uint64_t seed) {
    Dice dice = {seed * 0x9E3779B97F4A7C15U};
    Slice open[8] = {SLICE("r")};
    size_t depth = 1;
    buffer_add_string(xml, "<r>");
    for (unsigned left = roll(&dice, 8); depth; left -= left > 0) {
        if (!left || (depth > 1 && roll(&dice, 2))) {
            buffer_format(xml, "</%.*s>", SLICE_ARGS(open[depth - 1]));
            depth--;
        } else if (roll(&dice, 6) == 0) {
            buffer_add_string(xml, roll(&dice, 2) ? "text" : " ");
        } else {
            Slice name = open[depth++] = pick(&dice, "a b b c c c d");
            Slice attribute = roll(&dice, 2)
                                  ? pick(&dice, "id='x' id='y' id='1' of='x' k='x' k='z?'")
                                  : SLICE("");
            buffer_format(xml, "<%.*s %.*s>", SLICE_ARGS(name), SLICE_ARGS(attribute));
        }
    }
}

START_TEST(the_automaton_and_libxml2_agree_on_validity) {
    char *dtd = write_temporary(SLICE(DTD));
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.dtd = dtd;
    options.flags = UNSOUP_NO_CHECK;
    unsoup_converter *converter = load_converter(options);
    unsigned valid = 0;
    for (unsigned seed = 0; seed < 4 * seed_count(); seed++) {
        Buffer xml = {.arena = &arena};
        make_document(&xml, seed);
        Outcome ours = convert_with(converter, buffer_text(&xml));
        bool is_valid = unsoup_check(xml.bytes, xml.length, dtd, NULL, NULL) == UNSOUP_OK;
        ck_assert_msg(is_valid == (ours.status == UNSOUP_OK), "%s\n%s", xml.bytes, ours.events);
        valid += is_valid;
        outcome_free(&ours);
        arena_reset(&arena);
    }
    ck_assert(valid > seed_count() / 2 && valid < 3 * seed_count());
    unsoup_free(converter);
    remove_temporary(dtd);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, paused_attempts_give_what_whole_attempts_give);
    tcase_add_loop_test(tests, any_soup_gives_a_valid_and_stable_result, 0, OPTION_SETS);
    tcase_add_loop_test(tests, precompiled_rules_do_what_their_files_say, 0, UNSOUP_AUTO);
    tcase_add_loop_test(tests, words_are_kept_in_order, 0, UNSOUP_AUTO);
    tcase_add_loop_test(tests, no_word_is_lost_in_silence, 0, UNSOUP_AUTO);
    tcase_add_test(tests, the_automaton_and_libxml2_agree_on_validity);
}
