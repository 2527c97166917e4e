/* Writes the trace as one HTML file: trace.html, with each {{name}} filled in. Text from the user's
 * page is always escaped: we insert it only as JSON, or inside a drawing from Graphviz. */
#include "base/embedded.h"
#include "program/teach/automaton/graph.h"
#include "program/teach/trace/trace.h"

extern const EmbeddedFile teach_files[];

typedef struct {
    Task *task;
    const Recording *recording;
    Graph graphs[PASS_COUNT];
    Pass drawn;
    Buffer drawings;
    const char *why_not_drawn; /* Why a drawing is missing, or NULL. */
} TracePage;

static void add_string(Buffer *out, const char *name, Slice value) {
    buffer_format(out, "\"%s\":", name);
    text_add_json(out, value);
    buffer_add_string(out, ",\n");
}

/* Writes what to highlight for each step: its bytes in the source, its state and edges in the
 * drawing, and the row of its rule. */
static void add_marks(Buffer *out, TracePage *page) {
    buffer_add_string(out, "\"marks\":[");
    for (size_t i = 0; i < page->recording->steps.count; i++) {
        const Step *step = &page->recording->steps.items[i];
        Graph *graph = &page->graphs[step->pass];
        StepEdges edges = graph_add_step(graph, step);
        buffer_format(out, "%s[%u,%u,%zu,%zu,%zu,", i ? ",\n" : "", step->offset, step->end,
                      graph_vertex(graph, step->to)->id, edges.taken ? edges.taken->id : 0,
                      edges.child ? edges.child->id : 0);
        text_add_json(out, slice_of(step->rule ? text_squeezed(out->arena, step->rule->row) : ""));
        buffer_add_byte(out, ']');
    }
    buffer_add_string(out, "],\n");
}

static void add_timeline(Buffer *out, const Timeline *timeline, Pass pass) {
    buffer_format(out, "\"%s\":[", pass_name(pass));
    for (size_t i = 0; i < timeline->pieces.count; i++) {
        buffer_format(out, "%s[%zu,", i ? "," : "", timeline->pieces.items[i].step);
        text_add_json(out, timeline->pieces.items[i].markup);
        buffer_add_byte(out, ']');
    }
    buffer_add_string(out, "],\n");
}

static void draw(void *context) {
    TracePage *page = context;
    const char *pass = pass_name(page->drawn);
    Slice svg = drawing_as_svg(&page->task->arena, &page->graphs[page->drawn], pass);
    buffer_format(&page->drawings, "<div id=\"%s-drawing\" class=\"drawing\">%s</div>\n", pass,
                  slice_find(svg, SLICE("<svg")));
}

static void draw_passes(TracePage *page) {
    Arena *arena = &page->task->arena;
    for (page->drawn = 0; page->drawn < PASS_COUNT; page->drawn++)
        if (page->graphs[page->drawn].columns.count && arena_try(arena, draw, page) != UNSOUP_OK)
            page->why_not_drawn = arena_copy_string(arena, arena->failure.message);
    if (page->why_not_drawn)
        send_event(page->task->sink,
                   &(EventType){
                       .kind = UNSOUP_NOTE, .name = "no-drawing", .sentence = page->why_not_drawn},
                   PAGE_PLACE(NOWHERE));
}

/* It also builds the graphs, and runs Graphviz on them. */
static Slice data_of(TracePage *page) {
    const Recording *recording = page->recording;
    const Conversion *conversion = recording->conversion;
    Buffer data = {.arena = &page->task->arena};
    buffer_add_byte(&data, '{');
    add_string(&data, "name", slice_of(conversion->name ? conversion->name : "standard input"));
    add_string(&data, "source", conversion->source.text);
    if (!recording->error)
        add_string(&data, "result", (Slice){conversion->output.bytes, conversion->output.length});
    add_marks(&data, page);
    trace_write_closeups(&data, recording);
    draw_passes(page);
    if (page->why_not_drawn)
        add_string(&data, "whyNotDrawn", slice_of(page->why_not_drawn));
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        add_timeline(&data, &recording->timeline[pass], pass);
    buffer_add_string(&data, "\"trace\":");
    trace_write_json(&data, recording);
    buffer_add_byte(&data, '}');
    return buffer_text(&data);
}

void trace_write_html(Task *task, const Recording *recording) {
    TracePage page = {.task = task, .recording = recording, .drawings = {.arena = &task->arena}};
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        page.graphs[pass] = (Graph){.arena = &task->arena, .names = recording->names};
    Slice data = data_of(&page);
    Slice rest = embedded_find(teach_files, SLICE("trace.html"))->text;
    buffer_add(&task->out, take_up_to_marker(&rest, SLICE("{{drawings}}")));
    buffer_add(&task->out, buffer_text(&page.drawings));
    buffer_add(&task->out, take_up_to_marker(&rest, SLICE("{{data}}")));
    buffer_add(&task->out, data);
    buffer_add(&task->out, rest);
}
