/* Every built-in rule has an example, which it takes part in, and which comes out differently when
 * the rule is turned off. */
#include "convert/converter.h"
#include "support/outcome.h"
#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>

enum { PATH_BYTES = 4096, SETTING_COUNT = 7 };

static char lecture_dtd[PATH_BYTES], lecture_rules[PATH_BYTES];

/* A rule may be in tables where the DTD leaves it nothing to do, so one setting is enough. */
static unsoup_options setting(int number) {
    static const unsoup_doctype doctypes[] = {UNSOUP_STRICT, UNSOUP_TRANSITIONAL, UNSOUP_XHTML11,
                                              UNSOUP_HTML5, UNSOUP_AUTO};
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    if (number < (int)COUNT_OF(doctypes)) {
        options.doctype = doctypes[number];
    } else if (number == COUNT_OF(doctypes)) {
        options.flags = UNSOUP_FRAGMENT;
    } else {
        (void)snprintf(lecture_dtd, PATH_BYTES, "%s/rules/lecture.dtd", getenv("UNSOUP_SOURCE"));
        (void)snprintf(lecture_rules, PATH_BYTES, "%s/rules/lecture.rules",
                       getenv("UNSOUP_SOURCE"));
        options.dtd = lecture_dtd;
        options.rules = lecture_rules;
    }
    return options;
}

/* "300*<b>" stands for 300 times "<b>". */
static Slice expand(Arena *arena, Slice example) {
    char *end = NULL;
    unsigned long count = strtoul(example.at, &end, 10);
    if (*end != '*')
        return example;
    Buffer page = {.arena = arena};
    while (count--)
        buffer_add(&page, slice_between(end + 1, slice_end(example)));
    return buffer_text(&page);
}

static bool names_rule(const Outcome *outcome, const Rule *rule) {
    char tag[PATH_BYTES];
    (void)snprintf(tag, sizeof tag, "[%s]\n", rule->topic.name);
    return strstr(outcome->events, tag);
}

static bool only_warns(const Rule *rule) {
    return rule->action_count == 1 && rule->topic.kind == UNSOUP_NOTE;
}

/* The result is the page and whether it is whole; for a rule that only warns, it is the warning. */
static bool differ(const Outcome *a, const Outcome *b) {
    return strcmp(a->xhtml, b->xhtml) != 0 ||
           !strstr(a->events, ": loss: ") != !strstr(b->events, ": loss: ");
}

/* Under `auto`, a rule that sends the page on to Transitional shows in the result only. */
static bool matters(unsoup_converter **converters, const Rule *rule, Slice page) {
    bool applies = false;
    bool changes = only_warns(rule);
    for (int i = 0; i < SETTING_COUNT && !(applies && changes); i++) {
        unsoup_options options = setting(i);
        if (!options.dtd != !strstr(rule->place.file, "lecture"))
            continue;
        options.disable = rule->topic.name;
        Outcome with = convert_with(converters[i], page);
        Outcome without = convert_once(options, page);
        ck_assert_msg(with.status == UNSOUP_OK, "%s: %s", rule->topic.name, with.events);
        applies = applies || (names_rule(&with, rule) && !names_rule(&without, rule));
        changes = changes || (without.status != UNSOUP_BAD_OPTION && differ(&with, &without));
        outcome_free(&with);
        outcome_free(&without);
    }
    return applies && changes;
}

START_TEST(every_rule_matters_to_its_example) {
    Arena arena = {0};
    Map seen = {0};
    Buffer idle = {.arena = &arena};
    unsoup_converter *converters[SETTING_COUNT];
    for (int i = 0; i < SETTING_COUNT; i++) {
        unsoup_options options = setting(i);
        ck_assert_int_eq(unsoup_new(&options, NULL, NULL, &converters[i]), UNSOUP_OK);
    }
    for (int i = 0; i < SETTING_COUNT; i++) {
        const RuleBook *book = &converters[i]->targets[0].book;
        for (size_t j = 0; j < book->rules.count; j++) {
            Rule *rule = book->rules.items[j];
            Buffer key = {.arena = &arena};
            buffer_format(&key, "%s:%u", rule->place.file, rule->place.line);
            if (!rule->topic.name || map_get(&seen, buffer_text(&key)))
                continue;
            map_put(&arena, &seen, buffer_text(&key), rule);
            if (!rule->example.length || !matters(converters, rule, expand(&arena, rule->example)))
                buffer_format(&idle, " %s", rule->topic.name);
        }
    }
    ck_assert_uint_gt(seen.count, 0);
    ck_assert_msg(idle.length == 0, "no example shows a use for:%s", buffer_text(&idle).at);
    for (int i = 0; i < SETTING_COUNT; i++)
        unsoup_free(converters[i]);
    arena_free(&arena);
}
END_TEST

START_TEST(no_two_rules_of_a_table_share_a_name) {
    Arena arena = {0};
    Map names = {0};
    unsoup_options options = setting(_i);
    unsoup_converter *converter = NULL;
    ck_assert_int_eq(unsoup_new(&options, NULL, NULL, &converter), UNSOUP_OK);
    const RuleBook *book = &converter->targets[0].book;
    for (size_t i = 0; i < book->rules.count; i++) {
        Rule *rule = book->rules.items[i];
        if (!rule->topic.name || rule->is_further)
            continue;
        ck_assert_msg(!map_get(&names, slice_of(rule->topic.name)), "two of %s", rule->topic.name);
        map_put(&arena, &names, slice_of(rule->topic.name), rule);
    }
    unsoup_free(converter);
    arena_free(&arena);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_rule_matters_to_its_example);
    tcase_add_loop_test(tests, no_two_rules_of_a_table_share_a_name, 0, SETTING_COUNT);
}
