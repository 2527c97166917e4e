/* What the HTML trace needs to draw a step close up, without Graphviz: the elements around it, and
 * their automata. closeup.js draws them. */
#include "program/teach/trace/trace.h"

enum { MODEL_WIDTH = 60 };

typedef struct {
    Buffer *out;
    const Names *names;
    const Grammar *grammar;
    bool *is_met; /* [element's index], and the document's after them. */
} Stage;

static void add_name(const Stage *stage, Name name) {
    text_add_json(stage->out, slice_of(name_label(stage->out->arena, stage->names, name)));
}

/* [element, state], where a state of the read pass is a name, and any other a number. The name of
 * the element's type follows if it is another, as `custom` is. */
static void add_spot(const Stage *stage, StateId state) {
    if (!state.element) {
        buffer_add_string(stage->out, "null,");
        return;
    }
    buffer_add_byte(stage->out, '[');
    add_name(stage, state.element);
    buffer_add_byte(stage->out, ',');
    if (state.type) {
        buffer_format(stage->out, "%d", state.number);
        stage->is_met[state.type->index] = true;
    } else {
        add_name(stage, state.name);
    }
    if (state.type && state.type->name != state.element) {
        buffer_add_byte(stage->out, ',');
        add_name(stage, state.type->name);
    }
    buffer_add_string(stage->out, "],");
}

static void add_element(const Stage *stage, Name name) {
    const ElementType *type = grammar_element(stage->grammar, name);
    if (type)
        stage->is_met[type->index] = true;
    if (name)
        add_name(stage, name);
    else
        buffer_add_string(stage->out, "null");
    buffer_add_byte(stage->out, ',');
}

static void add_scene(const Stage *stage, const Step *step) {
    buffer_add_byte(stage->out, '[');
    add_spot(stage, step->outer);
    add_spot(stage, step->from);
    add_spot(stage, step->to);
    add_element(stage, step->subject);
    add_element(stage, step->child);
    buffer_format(stage->out, "%u]", step->depth_before);
}

/* Each is [from, child, to]. */
static void add_transitions(const Stage *stage, const ElementType *type) {
    const Grammar *grammar = stage->grammar;
    bool is_first = type->content != CONTENT_MIXED;
    buffer_add_string(stage->out, is_first ? "" : "[0,\"text\",0]");
    for (int state = 0; state < (int)type->state_count; state++) {
        for (size_t i = 0; i < grammar->element_count; i++) {
            int next = grammar_next(grammar, type, state, &grammar->elements[i]);
            if (next == NO_STATE)
                continue;
            buffer_format(stage->out, "%s[%d,", is_first ? "" : ",", state);
            add_name(stage, grammar->elements[i].name);
            buffer_format(stage->out, ",%d]", next);
            is_first = false;
        }
    }
}

static void add_automaton(const Stage *stage, const ElementType *type) {
    Buffer *out = stage->out;
    Slice model = model_label(out->arena, stage->names, type);
    buffer_add_string(out, "{\"name\":");
    add_name(stage, type->name);
    buffer_add_string(out, ",\"model\":");
    text_add_json(out, slice_of(text_printable(out->arena, model, MODEL_WIDTH)));
    buffer_add_string(out, ",\"accepting\":[");
    for (size_t state = 0; state < type->state_count; state++)
        buffer_format(out, "%s%d", state ? "," : "", type->accepting[state]);
    buffer_add_string(out, "],\"transitions\":[");
    add_transitions(stage, type);
    buffer_add_string(out, "]}");
}

void trace_write_scenes(Buffer *out, const Recording *recording) {
    const Grammar *grammar = recording->conversion->page.grammar;
    const Stage stage = {out, recording->names, grammar,
                         ARENA_ARRAY(out->arena, bool, grammar->element_count + 1)};
    buffer_add_string(out, "\"scenes\":[");
    for (size_t i = 0; i < recording->steps.count; i++) {
        buffer_add_string(out, i ? ",\n" : "");
        add_scene(&stage, &recording->steps.items[i]);
    }
    buffer_add_string(out, "],\n\"automata\":[");
    add_automaton(&stage, &grammar->document);
    for (size_t i = 0; i < grammar->element_count; i++) {
        if (stage.is_met[i]) {
            buffer_add_string(out, ",\n");
            add_automaton(&stage, &grammar->elements[i]);
        }
    }
    buffer_add_string(out, "],\n");
}
