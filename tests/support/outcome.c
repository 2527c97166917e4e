#include "support/outcome.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void *needed(void *pointer) {
    if (!pointer)
        abort();
    return pointer;
}

static void record(unsoup_event *event, void *log) {
    static const char *const kinds[] = {"repair", "note", "loss", "error"};
    (void)fprintf(log, "%zu:%zu: %s: %s [%s]\n", unsoup_event_line(event),
                  unsoup_event_column(event), kinds[unsoup_event_kind(event)],
                  unsoup_event_message(event), unsoup_event_rule(event));
}

static Outcome convert(const unsoup_options *options, unsoup_converter *converter, Slice html) {
    Outcome outcome = {0};
    size_t length = 0;
    FILE *log = needed(open_memstream(&outcome.events, &length));
    unsoup_result *result = NULL;
    if (options)
        outcome.status = unsoup_new(options, record, log, &converter);
    if (converter)
        outcome.status =
            unsoup_convert(converter, NULL, html.at, html.length, record, log, &result);
    outcome.xhtml = needed(strdup(result ? result->xhtml : ""));
    unsoup_result_free(result);
    if (options)
        unsoup_free(converter);
    (void)fclose(log);
    return outcome;
}

unsoup_converter *load_converter(unsoup_options options) {
    unsoup_converter *converter = NULL;
    if (unsoup_new(&options, record, stderr, &converter) != UNSOUP_OK)
        abort();
    return converter;
}

Outcome convert_with(unsoup_converter *converter, Slice html) {
    return convert(NULL, converter, html);
}

Outcome convert_once(unsoup_options options, Slice html) {
    return convert(&options, NULL, html);
}

void outcome_free(Outcome *outcome) {
    free(outcome->xhtml);
    free(outcome->events);
}

unsoup_options options_numbered(unsigned number) {
    static const unsigned flags[] = {0, UNSOUP_INDENT, UNSOUP_FRAGMENT};
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = (unsoup_doctype)(number % (UNSOUP_ANY + 1));
    options.flags = flags[number / (UNSOUP_ANY + 1) % COUNT_OF(flags)];
    return options;
}

const char *broken_promise(unsoup_converter *converter, const Outcome *outcome) {
    if (outcome->status == UNSOUP_LIMIT)
        return NULL;
    if (outcome->status == UNSOUP_REFUSED)
        return strstr(outcome->events, "binary") ? NULL : "the page was refused";
    if (outcome->status != UNSOUP_OK)
        return "the result is not valid";
    Outcome again = convert_with(converter, slice_of(outcome->xhtml));
    bool is_stable = strcmp(again.xhtml, outcome->xhtml) == 0;
    if (!is_stable)
        (void)fprintf(stderr, "converted again:\n%s\n", again.xhtml);
    outcome_free(&again);
    return is_stable ? NULL : "a second conversion changes the result";
}

char *write_temporary(Slice content) {
    const char *folder = getenv("TMPDIR");
    char *path = NULL;
    size_t length = 0;
    FILE *name = needed(open_memstream(&path, &length));
    (void)fprintf(name, "%s/unsoup-test-XXXXXX", folder ? folder : "/tmp");
    (void)fclose(name);
    FILE *file = needed(fdopen(mkstemp(path), "w"));
    if (fwrite(content.at, 1, content.length, file) != content.length || fclose(file) != 0)
        abort();
    return path;
}

void remove_temporary(char *path) {
    unlink(path);
    free(path);
}

char *write_dtd_including(const char *module) {
    char text[PATH_MAX + 32];
    (void)snprintf(text, sizeof text, "<!ENTITY %% m SYSTEM '%s'>%%m;", module);
    return write_temporary(slice_of(text));
}
