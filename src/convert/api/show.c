#include "convert/api/show.h"

#include "convert/api/converter.h"
#include "repair/tree/markup.h"

static void dump(void *context) {
    Conversion *conversion = context;
    conversion->output = (Buffer){.arena = conversion->arena};
    tree_dump(&conversion->output, &conversion->page.names, conversion->page.document);
}

unsoup_status show_tree(FILE *out, unsoup_converter *converter, const char *name, Slice bytes,
                        EventSink sink) {
    Arena arena = {0};
    Conversion conversion = {.converter = converter, .arena = &arena, .name = name, .input = bytes};
    unsoup_status status = conversion_read(&conversion);
    if (status == UNSOUP_OK)
        status = arena_try(&arena, dump, &conversion);
    if (status == UNSOUP_OK)
        (void)fwrite(conversion.output.bytes, 1, conversion.output.length, out);
    conversion_deliver(&conversion, status, sink);
    arena_free(&arena);
    return status;
}

/* Targets share most of their rules, and each rule is listed only once. */
static bool was_shown(const unsoup_converter *converter, size_t target, const char *name) {
    for (size_t i = 0; i < target; i++) {
        const RuleBook *book = &converter->targets[i].book;
        for (size_t j = 0; j < book->rules.count; j++)
            if (strcmp(rule_label(book->rules.items[j]), name) == 0)
                return true;
    }
    return false;
}

static void show_rule(FILE *out, const Rule *rule) {
    (void)fprintf(out, "%-28s", rule->event_type.name);
    for (Slice row = rule->row; row.length;) {
        Slice word = slice_next_word(&row);
        (void)fprintf(out, " %.*s", SLICE_ARGS(word));
    }
    (void)fputs("  \"", out);
    for (const char *at = rule->event_type.sentence; *at; at++)
        (void)fputc(*at == '\n' ? ' ' : *at, out);
    (void)fputs("\"\n", out);
}

void show_rules(FILE *out, const unsoup_converter *converter) {
    for (size_t target = 0; target < converter->target_count; target++) {
        const RuleBook *book = &converter->targets[target].book;
        for (size_t i = 0; i < book->rules.count; i++) {
            const Rule *rule = book->rules.items[i];
            bool is_silent = converter->options.flags & UNSOUP_LINT && !rule->advice;
            if (rule->event_type.name && !rule->disabled && !rule->is_muted && !is_silent &&
                !was_shown(converter, target, rule->event_type.name))
                show_rule(out, rule);
        }
    }
}

void show_results_in_events(unsoup_converter *converter) {
    converter->keeps_source_map = true;
}
