/* `unsoup tree` prints the tree after reading, and `unsoup rules` the rules that are turned on. */
#include "program/teach/task.h"
#include "repair/tree/markup.h"

void teach_tree(Task *task) {
    const Page *page = task_read_page(task);
    if (page)
        tree_dump(&task->out, &page->names, page->document);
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

void teach_rules(Task *task) {
    const unsoup_converter *converter = task->converter;
    for (size_t target = 0; target < converter->target_count; target++) {
        const RuleBook *book = &converter->targets[target].book;
        for (size_t i = 0; i < book->rules.count; i++) {
            const Rule *rule = book->rules.items[i];
            bool is_silent = converter->options.flags & UNSOUP_LINT && !rule->advice;
            if (rule->event_type.name && !rule->disabled && !rule->is_muted && !is_silent &&
                !was_shown(converter, target, rule->event_type.name))
                show_rule(task->stream, rule);
        }
    }
}
