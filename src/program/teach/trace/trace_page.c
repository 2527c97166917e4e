/* The trace as one HTML file: trace.html, with each {{name}} filled in. The page's own text gets
 * there only as JSON, or through Graphviz, which escapes it. */
#include "base/embedded.h"
#include "program/teach/automaton/drawing.h"
#include "program/teach/trace/trace.h"

extern const EmbeddedFile teach_files[];

typedef struct {
    Task *task;
    const Recording *recording;
    Graph graphs[PASS_COUNT];
    Pass drawn;
    Buffer drawings;
    const char *why_not_drawn; /* Why a drawing is missing, or NULL. */
} Slides;

static void add_string(Buffer *out, const char *name, Slice value) {
    buffer_format(out, "\"%s\":", name);
    text_add_json(out, value);
    buffer_add_string(out, ",\n");
}

/* For each step: its bytes in the source, its state and edges in the drawing, its rule's row. */
static void add_marks(Buffer *out, Slides *slides) {
    buffer_add_string(out, "\"marks\":[");
    for (size_t i = 0; i < slides->recording->steps.count; i++) {
        const Step *step = &slides->recording->steps.items[i];
        Graph *graph = &slides->graphs[step->pass];
        StepEdges edges = graph_add_step(graph, step);
        buffer_format(out, "%s[%u,%u,%zu,%zu,%zu,", i ? ",\n" : "", step->offset, step->end,
                      graph_vertex(graph, step->to)->id, edges.taken ? edges.taken->id : 0,
                      edges.child ? edges.child->id : 0);
        text_add_json(out, slice_of(step->rule ? text_squeezed(out->arena, step->rule->row) : ""));
        buffer_add_byte(out, ']');
    }
    buffer_add_string(out, "],\n");
}

static void add_growth(Buffer *out, const Growth *growth, Pass pass) {
    buffer_format(out, "\"%s\":[", pass_name(pass));
    for (size_t i = 0; i < growth->pieces.count; i++) {
        buffer_format(out, "%s[%zu,", i ? "," : "", growth->pieces.items[i].step);
        text_add_json(out, growth->pieces.items[i].markup);
        buffer_add_byte(out, ']');
    }
    buffer_add_string(out, "],\n");
}

static void draw(void *context) {
    Slides *slides = context;
    const char *pass = pass_name(slides->drawn);
    Slice svg = drawing_as_svg(&slides->task->arena, &slides->graphs[slides->drawn], pass);
    buffer_format(&slides->drawings, "<div id=\"%s-drawing\" class=\"drawing\">%s</div>\n", pass,
                  slice_find(svg, SLICE("<svg")));
}

static void draw_passes(Slides *slides) {
    Arena *arena = &slides->task->arena;
    for (slides->drawn = 0; slides->drawn < PASS_COUNT; slides->drawn++)
        if (slides->graphs[slides->drawn].columns.count &&
            arena_try(arena, draw, slides) != UNSOUP_OK)
            slides->why_not_drawn = arena_copy_string(arena, arena->failure.message);
    if (slides->why_not_drawn)
        tell(slides->task->sink,
             &(Topic){.kind = UNSOUP_NOTE, .name = "no-drawing", .sentence = slides->why_not_drawn},
             PAGE_PLACE(NOWHERE));
}

/* This builds the graphs too, and so the drawings. */
static Slice data_of(Slides *slides) {
    const Recording *recording = slides->recording;
    const Conversion *conversion = recording->conversion;
    Buffer data = {.arena = &slides->task->arena};
    buffer_add_byte(&data, '{');
    add_string(&data, "name", slice_of(conversion->name ? conversion->name : "standard input"));
    add_string(&data, "source", conversion->source.text);
    if (!recording->error)
        add_string(&data, "result", (Slice){conversion->output.bytes, conversion->output.length});
    add_marks(&data, slides);
    trace_write_scenes(&data, recording);
    draw_passes(slides);
    if (slides->why_not_drawn)
        add_string(&data, "excuse", slice_of(slides->why_not_drawn));
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        add_growth(&data, &recording->growth[pass], pass);
    buffer_add_string(&data, "\"trace\":");
    trace_write_json(&data, recording);
    buffer_add_byte(&data, '}');
    return buffer_text(&data);
}

void trace_write_html(Task *task, const Recording *recording) {
    Slides slides = {.task = task, .recording = recording, .drawings = {.arena = &task->arena}};
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        slides.graphs[pass] = (Graph){.arena = &task->arena, .names = recording->names};
    Slice data = data_of(&slides);
    Slice rest = embedded_find(teach_files, SLICE("trace.html"))->text;
    for (const char *gap = NULL; (gap = slice_find(rest, SLICE("{{")));) {
        buffer_add(&task->out, slice_between(rest.at, gap));
        rest = slice_between(gap + 2, slice_end(rest));
        Slice name = slice_split(&rest, '}');
        rest = slice_from(rest, 1);
        buffer_add(&task->out, slice_is(name, "data") ? data
                               : slice_is(name, "drawings")
                                   ? buffer_text(&slides.drawings)
                                   : embedded_find(teach_files, name)->text);
    }
    buffer_add(&task->out, rest);
}
