/* The data from which closeup.js draws one step: the elements around it, and their automata. */
#include "program/teach/trace/trace.h"

enum { MODEL_WIDTH = 60 };

typedef struct {
    Buffer *out;
    const Names *names;
    const Grammar *grammar;
    bool *is_used; /* [element's index]; the last is for the document. */
} Printer;

static const char *json_name(const Printer *printer, Name name) {
    if (!name)
        return "null";
    Buffer json = {.arena = printer->out->arena};
    text_add_json(&json, slice_of(name_label(json.arena, printer->names, name)));
    return buffer_text(&json).at;
}

/* Writes ["tr", 1], or ["tr", "row"] in the read pass. The name of the element's type in the DTD
 * comes third if it differs, as in ["my-tag", 0, "custom"]. */
static void add_state(const Printer *printer, StateId state) {
    const char *element = json_name(printer, state.element);
    if (!state.element)
        buffer_add_string(printer->out, "null,");
    else if (!state.type)
        buffer_format(printer->out, "[%s,%s],", element, json_name(printer, state.name));
    else if (state.type->name == state.element)
        buffer_format(printer->out, "[%s,%d],", element, state.number);
    else
        buffer_format(printer->out, "[%s,%d,%s],", element, state.number,
                      json_name(printer, state.type->name));
    if (state.type)
        printer->is_used[state.type->index] = true;
}

static void add_element(const Printer *printer, Name name) {
    const ElementType *type = grammar_element(printer->grammar, name);
    if (type)
        printer->is_used[type->index] = true;
    buffer_format(printer->out, "%s,", json_name(printer, name));
}

static void add_closeup(const Printer *printer, const Step *step) {
    buffer_add_byte(printer->out, '[');
    add_state(printer, step->outer);
    add_state(printer, step->from);
    add_state(printer, step->to);
    add_element(printer, step->subject);
    add_element(printer, step->child);
    buffer_format(printer->out, "%u]", step->depth_before);
}

/* Each is [from, child, to]. */
static void add_transitions(const Printer *printer, const ElementType *type) {
    const Grammar *grammar = printer->grammar;
    bool is_first = type->content != CONTENT_MIXED;
    buffer_add_string(printer->out, is_first ? "" : "[0,\"text\",0]");
    for (int state = 0; state < (int)type->state_count; state++) {
        for (size_t i = 0; i < grammar->element_count; i++) {
            int next = grammar_next(grammar, type, state, &grammar->elements[i]);
            if (next == NO_STATE)
                continue;
            buffer_format(printer->out, "%s[%d,%s,%d]", is_first ? "" : ",", state,
                          json_name(printer, grammar->elements[i].name), next);
            is_first = false;
        }
    }
}

static void add_automaton(const Printer *printer, const ElementType *type) {
    Buffer *out = printer->out;
    Slice model = model_label(out->arena, printer->names, type);
    buffer_format(out, "{\"name\":%s,\"model\":", json_name(printer, type->name));
    text_add_json(out, slice_of(text_printable(out->arena, model, MODEL_WIDTH)));
    buffer_add_string(out, ",\"accepting\":[");
    for (size_t state = 0; state < type->state_count; state++)
        buffer_format(out, "%s%d", state ? "," : "", type->accepting[state]);
    buffer_add_string(out, "],\"transitions\":[");
    add_transitions(printer, type);
    buffer_add_string(out, "]}");
}

void trace_write_closeups(Buffer *out, const Recording *recording) {
    const Grammar *grammar = recording->conversion->page.grammar;
    const Printer printer = {out, recording->names, grammar,
                             ARENA_ARRAY(out->arena, bool, grammar->element_count + 1)};
    buffer_add_string(out, "\"closeups\":[");
    for (size_t i = 0; i < recording->steps.count; i++) {
        buffer_add_string(out, i ? ",\n" : "");
        add_closeup(&printer, &recording->steps.items[i]);
    }
    buffer_add_string(out, "],\n\"automata\":[");
    add_automaton(&printer, &grammar->document);
    for (size_t i = 0; i < grammar->element_count; i++) {
        if (printer.is_used[i]) {
            buffer_add_string(out, ",\n");
            add_automaton(&printer, &grammar->elements[i]);
        }
    }
    buffer_add_string(out, "],\n");
}
