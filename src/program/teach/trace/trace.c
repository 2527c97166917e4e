#include "program/teach/trace/trace.h"

#include "base/utf8.h"
#include "program/messages/tally.h"

enum { TOKEN_WIDTH = 22, STACK_WIDTH = 44, GAP = 2, NAME_BYTES = 60 };

static const char *transition_of(const Step *step) {
    if (step->stuck)
        return "stuck";
    return step_is_repair(step) ? kind_name(step->rule->event_type.kind) : "ordinary";
}

/* ---- Text ---- */

enum { POSITION, TOKEN, STACK, TRANSITION, REPAIR, CELLS };

typedef struct {
    const char *cells[CELLS];
} Line;

/* A label with as many of the stack's innermost levels as fit. */
static const char *stack_label(Arena *arena, const Names *names, const Snapshot *stack) {
    const char *label = "";
    uint32_t shown = 0;
    for (; shown < stack->count; shown++) {
        OpenElement level = stack->levels[stack->count - 1 - shown];
        const char *name = name_label(arena, names, level.name);
        if (shown && text_width(label) + text_width(name) > STACK_WIDTH)
            break;
        label = text_format(arena, level.implied ? "(%s)%s%s" : "%s%s%s", name, shown ? " " : "",
                            label);
    }
    return shown < stack->depth ? text_format(arena, "… %s", label) : label;
}

static Line line_for(Arena *arena, const Names *names, const Step *step) {
    const char *token = step->token;
    if (step->text)
        token = text_format(arena, "%s \"%s\"", token, step->text);
    Position at = step->position;
    Line line = {{[POSITION] = at.line ? text_format(arena, "%u:%u", at.line, at.column) : "-",
                  [TOKEN] = text_printable(arena, slice_of(token), TOKEN_WIDTH),
                  [TRANSITION] = state_label(arena, names, step->from),
                  [REPAIR] = step->stuck ? "STUCK" : ""}};
    if (!step->stuck && !step_keeps_state(step))
        line.cells[TRANSITION] = text_format(arena, "%s -> %s", line.cells[TRANSITION],
                                             state_label(arena, names, step->to));
    if (step_is_repair(step))
        line.cells[REPAIR] =
            text_format(arena, "! %s %s: %s", transition_of(step), step->rule->event_type.name,
                        text_squeezed(arena, slice_of(step->rule->event_type.sentence)));
    return line;
}

static void write_line(Buffer *out, const Line *line, const size_t *widths) {
    for (size_t i = 0; i < CELLS; i++) {
        bool is_last = i == REPAIR || (i == TRANSITION && !line->cells[REPAIR][0]);
        text_pad(out, line->cells[i], is_last ? 0 : widths[i] + GAP);
    }
    buffer_add_byte(out, '\n');
}

static void widen(size_t *widths, const Line *line) {
    for (size_t i = 0; i < CELLS; i++)
        if (text_width(line->cells[i]) > widths[i])
            widths[i] = text_width(line->cells[i]);
}

static void write_text(Buffer *out, const Recording *recording) {
    static const Line heading = {{"position", "token", "stack", "transition", ""}};
    Arena *arena = out->arena;
    const Step *steps = recording->steps.items;
    Line *lines = ARENA_ARRAY(arena, Line, recording->steps.count);
    size_t widths[CELLS] = {0};
    widen(widths, &heading);
    for (size_t i = 0; i < recording->steps.count; i++) {
        lines[i] = line_for(arena, recording->names, &steps[i]);
        lines[i].cells[STACK] = i && steps[i].stack == steps[i - 1].stack
                                    ? lines[i - 1].cells[STACK]
                                    : stack_label(arena, recording->names, steps[i].stack);
        widen(widths, &lines[i]);
    }
    size_t repairs = 0;
    for (size_t i = 0; i < recording->steps.count; i++) {
        if (!i || steps[i].pass != steps[i - 1].pass) {
            if (steps[0].pass == PASS_READ)
                buffer_format(out, "%spass %s\n", i ? "\n" : "", pass_name(steps[i].pass));
            write_line(out, &heading, widths);
        }
        write_line(out, &lines[i], widths);
        repairs += step_is_repair(&steps[i]);
    }
    buffer_format(out, "\n%s after %zu steps, %zu of them by a rule%s%s\n",
                  recording->error ? "refused" : "accepted", recording->steps.count, repairs,
                  recording->error ? ": " : "", recording->error ? recording->error : "");
}

/* ---- JSON ---- */

static void add_member(Buffer *out, const char *name, const char *value) {
    if (!value)
        return;
    buffer_format(out, ",\"%s\":", name);
    text_add_json(out, slice_of(value));
}

static void add_stack(Buffer *out, const Names *names, const Snapshot *stack) {
    buffer_format(out, ",\"depth\":%u,\"stack\":[", stack->depth);
    for (size_t i = 0; i < stack->count; i++) {
        buffer_add_string(out, i ? "," : "");
        text_add_json(out, utf8_prefix(names_text(names, stack->levels[i].name), NAME_BYTES));
    }
    buffer_add_string(out, "],\"implied\":[");
    for (size_t i = 0, written = 0; i < stack->count; i++)
        if (stack->levels[i].implied)
            buffer_format(out, "%s%zu", written++ ? "," : "", i);
    buffer_add_byte(out, ']');
}

static void add_classes(Buffer *out, Slice prefix, const Step *step) {
    if (!step->styles || step->styles == step->earlier_styles)
        return;
    buffer_add_string(out, ",\"classes\":[");
    for (const StyleUse *use = step->styles; use && use != step->earlier_styles; use = use->next) {
        buffer_add_string(out, use == step->styles ? "{\"css\":" : ",{\"css\":");
        text_add_json(out, use->style->css);
        add_member(
            out, "name",
            text_format(out->arena, "%.*s%.*s", SLICE_ARGS(prefix), SLICE_ARGS(use->style->name)));
        buffer_add_byte(out, '}');
    }
    buffer_add_byte(out, ']');
}

static void add_step(Buffer *out, const Recording *recording, const Step *step) {
    const Names *names = recording->names;
    Slice prefix = recording->conversion->page.generated_css.prefix;
    buffer_format(out, "{\"pass\":\"%s\",\"line\":%u,\"column\":%u", pass_name(step->pass),
                  step->position.line, step->position.column);
    add_member(out, "token", step->token);
    add_member(out, "text", step->text);
    add_member(out, "from", state_label(out->arena, names, step->from));
    add_member(out, "to", state_label(out->arena, names, step->to));
    add_member(out, "transition", transition_of(step));
    if (step_is_repair(step)) {
        add_member(out, "rule", step->rule->event_type.name);
        add_member(out, "sentence", step->rule->event_type.sentence);
    }
    add_member(out, "expected", step->stuck ? recording->expected : NULL);
    add_classes(out, prefix.at ? prefix : USUAL_PREFIX, step);
    add_stack(out, names, step->stack);
    buffer_add_byte(out, '}');
}

void trace_write_json(Buffer *out, const Recording *recording) {
    buffer_format(out, "{\"version\":1,\"accepted\":%s", recording->error ? "false" : "true");
    add_member(out, "error", recording->error);
    buffer_add_string(out, ",\"steps\":[");
    for (size_t i = 0; i < recording->steps.count; i++) {
        const Step *step = &recording->steps.items[i];
        buffer_add_string(out, i ? ",\n" : "\n");
        add_step(out, recording, step);
    }
    buffer_add_string(out, "\n]}\n");
}

void teach_trace(Task *task) {
    const Recording *recording = recording_make(task);
    if (!recording)
        return;
    if (task_wants(task, "html"))
        trace_write_html(task, recording);
    else if (task_wants(task, "json"))
        trace_write_json(&task->out, recording);
    else
        write_text(&task->out, recording);
}
