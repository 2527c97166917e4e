/* What holds for the built-in tables as a whole. */
#include "convert/api/converter.h"
#include "support/outcome.h"
#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>

enum { PATH_BYTES = 4096, SETTING_COUNT = 7 };

static char lecture_dtd[PATH_BYTES], lecture_rules[PATH_BYTES];

/* Each doctype, then a fragment, then the lecture's DTD and rules. */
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

START_TEST(no_two_rules_of_a_table_share_a_name) {
    Arena arena = {0};
    Map names = {0};
    unsoup_converter *converter = load_converter(setting(_i));
    const RuleBook *book = &converter->targets[0].book;
    for (size_t i = 0; i < book->rules.count; i++) {
        Rule *rule = book->rules.items[i];
        if (!rule->event_type.name || rule->is_also)
            continue;
        ck_assert_msg(!map_get(&names, slice_of(rule->event_type.name)), "two of %s",
                      rule->event_type.name);
        map_put(&arena, &names, slice_of(rule->event_type.name), rule);
    }
    unsoup_free(converter);
    arena_free(&arena);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_two_rules_of_a_table_share_a_name, 0, SETTING_COUNT);
}
