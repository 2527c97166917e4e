#include "program/teach/steps/recording.h"

enum { MOST_STEPS = 1000000, NAME_WIDTH = 40, TEXT_WIDTH = 40 };

/* A step that has not ended yet. The steps for its attributes and findings are nested in it. */
typedef struct {
    size_t step;
    uint32_t depth;
    const Node *top;
} PendingStep;

typedef struct {
    Arena *arena;
    Recording *recording;
    VECTOR(PendingStep) pending;
    const Snapshot *stack;
} Recorder;

const char *pass_name(Pass pass) {
    return pass == PASS_READ ? "read" : "conform";
}

const char *name_label(Arena *arena, const Names *names, Name name) {
    return text_printable(arena, names_text(names, name), NAME_WIDTH);
}

Slice model_label(Arena *arena, const Names *names, const ElementType *type) {
    if (!type->model)
        return type->content == CONTENT_EMPTY ? SLICE("EMPTY") : SLICE("ANY");
    Buffer model = {.arena = arena};
    model_write(&model, names, type->model, NULL);
    return buffer_text(&model);
}

const char *state_label(Arena *arena, const Names *names, StateId state) {
    const char *name = name_label(arena, names, state.name);
    return state.type ? text_format(arena, "%s.%d", name, state.number) : name;
}

static const Snapshot *snapshot(Recorder *recorder, const Stack *stack) {
    uint32_t depth = stack_depth(stack);
    uint32_t count = depth < SHOWN_LEVELS ? depth : SHOWN_LEVELS;
    const Frame *frames = &stack->frames.items[depth + 1 - count];
    const Snapshot *last = recorder->stack;
    bool same = last && last->depth == depth;
    for (size_t i = 0; same && i < count; i++)
        same =
            last->levels[i].name == frames[i].name && last->levels[i].implied == frames[i].implied;
    if (same)
        return last;
    Snapshot *taken = arena_alloc(recorder->arena, sizeof *taken + count * sizeof(OpenElement));
    *taken = (Snapshot){depth, count};
    for (size_t i = 0; i < count; i++)
        taken->levels[i] = (OpenElement){frames[i].name, frames[i].implied};
    return recorder->stack = taken;
}

static StateId state_at(const Machine *machine, uint32_t depth) {
    const Frame *frame = &machine->stack.frames.items[depth];
    if (machine->pass == PASS_CONFORM)
        return (StateId){frame->name, frame->type, frame->content_state, frame->name};
    return (StateId){.name = frame->state, .element = frame->name};
}

static StateId state_in(const Machine *machine, Name read_state) {
    StateId state = state_at(machine, stack_depth(&machine->stack));
    state.name = read_state && !state.type ? read_state : state.name;
    return state;
}

static StateId outer_state(const Machine *machine) {
    uint32_t depth = stack_depth(&machine->stack);
    return depth ? state_at(machine, depth - 1) : (StateId){0};
}

static Name subject_of(const Token *token) {
    if (token->kind == TOKEN_START)
        return token->name;
    bool is_about_node = token->kind == TOKEN_ATTRIBUTE || token->kind == TOKEN_FINDING;
    return is_about_node && token->node && node_is_element(token->node) ? token->node->name
                                                                        : NAME_NONE;
}

static const StyleUse *styles_of(const Turn *turn) {
    return turn->subject && node_is_element(turn->subject) ? turn->subject->styles : NULL;
}

static const char *text_of(Arena *arena, const Turn *turn) {
    const Token *token = turn->token;
    if (token->kind == TOKEN_ATTRIBUTE)
        return text_printable(arena, turn->value, TEXT_WIDTH);
    if (token->kind == TOKEN_TEXT || token->kind == TOKEN_COMMENT)
        return text_printable(arena, slice_trim(token->text), TEXT_WIDTH);
    return NULL;
}

static void begin_step(Recorder *recorder, const Machine *machine, const Turn *turn, bool stuck) {
    Arena *arena = recorder->arena;
    Recording *recording = recorder->recording;
    if (recording->steps.count == MOST_STEPS)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "over the limit of %d steps that can be shown", MOST_STEPS);
    Buffer token = {.arena = arena};
    token_describe(&token, &machine->page->names, turn->token);
    StateId here = state_in(machine, turn->state);
    VECTOR_PUSH(arena, recorder->pending,
                (PendingStep){recording->steps.count, stack_depth(&machine->stack),
                              stack_top(&machine->stack)->node});
    VECTOR_PUSH(arena, recording->steps,
                (Step){.pass = machine->pass,
                       .kind = turn->token->kind,
                       .token = text_printable(arena, buffer_text(&token), NAME_WIDTH),
                       .text = text_of(arena, turn),
                       .offset = turn->token->offset,
                       .end = turn->token->end,
                       .rule = turn->rule,
                       .stuck = stuck,
                       .from = here,
                       .to = here,
                       .outer = outer_state(machine),
                       .depth_before = stack_depth(&machine->stack),
                       .subject = subject_of(turn->token),
                       .earlier_styles = styles_of(turn),
                       .stack = snapshot(recorder, &machine->stack)});
}

/* An EMPTY child such as <br> is never pushed, so we take its name from the token. */
static void note_child(Step *step, const Machine *machine, const Turn *turn, PendingStep pending) {
    const Frame *frames = machine->stack.frames.items;
    uint32_t depth = stack_depth(&machine->stack);
    if (machine->pass == PASS_READ || depth < pending.depth ||
        frames[pending.depth].node != pending.top)
        return;
    step->resumed = frames[pending.depth].content_state;
    if (depth > pending.depth)
        step->child = frames[pending.depth + 1].name;
    else if (step->kind == TOKEN_START && !step->rule)
        step->child = turn->token->name;
}

static void end_step(Recorder *recorder, const Machine *machine, const Turn *turn) {
    Recording *recording = recorder->recording;
    PendingStep pending = recorder->pending.items[--recorder->pending.count];
    Step *step = &recording->steps.items[pending.step];
    step->to = state_in(machine, turn->next_state);
    step->stack = snapshot(recorder, &machine->stack);
    if (step->rule &&
        (rule_says(step->rule, VERB_do_style) || rule_says(step->rule, VERB_do_recast)))
        step->styles = styles_of(turn);
    note_child(step, machine, turn, pending);
    for (Step *later = step + 1; later <= &VECTOR_LAST(recording->steps); later++) {
        if (step_keeps_state(later) && later->pass == step->pass) {
            later->from = later->to = step->to;
            later->stack = step->stack;
            later->outer = outer_state(machine);
            later->depth_before = step->stack->depth;
        }
    }
    if (!step_keeps_state(step))
        timeline_add_step(&recording->timeline[step->pass], machine, turn->token, pending.step);
}

static void see(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    Recorder *recorder = context;
    if (phase == STEP_AFTER)
        end_step(recorder, machine, turn);
    else
        begin_step(recorder, machine, turn, phase == STEP_STUCK);
    bool is_over = phase == STEP_AFTER && turn->token->kind == TOKEN_EOF && !turn->again;
    if (is_over || phase == STEP_STUCK)
        timeline_finish(&recorder->recording->timeline[machine->pass], machine,
                        recorder->recording->steps.count - 1, is_over);
}

static void forget(void *context) {
    Recorder *recorder = context;
    Recording *recording = recorder->recording;
    *recorder = (Recorder){.arena = recorder->arena, .recording = recording};
    recording->steps.count = 0;
    recording->timeline[PASS_READ] = recording->timeline[PASS_CONFORM] =
        (Timeline){.arena = recorder->arena};
}

/* A page may also be refused in the middle of a step, or between two when the rules loop. */
static void note_refusal(const Recorder *recorder) {
    Recording *recording = recorder->recording;
    const char *expected = strstr(recording->error, "; expected ");
    recording->expected = expected ? expected + strlen("; expected ") : NULL;
    if (!recording->steps.count || VECTOR_LAST(recording->steps).pass != PASS_CONFORM)
        return;
    if (expected && recorder->pending.count)
        VECTOR_LAST(recording->steps).stuck = true;
    timeline_finish(&recording->timeline[PASS_CONFORM], &recording->conversion->machine,
                    recording->steps.count - 1, false);
}

static void add_positions(Recording *recording) {
    Lines lines = {.text = recording->conversion->source.text};
    for (size_t i = 0; i < recording->steps.count; i++) {
        Step *step = &recording->steps.items[i];
        if (step->offset <= lines.text.length)
            step->position = lines_position(&lines, step->offset);
    }
    lines_free(&lines);
}

const Recording *recording_make(Task *task) {
    Arena *arena = &task->arena;
    Recording *recording = ARENA_NEW(arena, Recording);
    Recorder recorder = {.arena = arena, .recording = recording};
    Observer observer = {see, forget, &recorder, NULL};
    Conversion *conversion = task_conversion(task);
    conversion->observer = &observer;
    recording->conversion = conversion;
    recording->names = &conversion->page.names;
    forget(&recorder);
    task->status = conversion_run(conversion);
    conversion->observer = NULL;
    conversion_deliver(conversion, task->status, task->sink);
    if (task->status != UNSOUP_OK)
        recording->error = text_squeezed(arena, slice_of(conversion->arena->failure.message));
    if (task->status == UNSOUP_REFUSED)
        note_refusal(&recorder);
    add_positions(recording);
    return recording->steps.count ? recording : NULL;
}
