/* Two trees side by side, marked as `diff -y` marks them. */
#include "program/teach/task.h"
#include "repair/tree/markup.h"

enum { COLUMN_WIDTH = 48, MOST_INDENT = 24, LOOK_AHEAD = 200, MOST_DEPTH = 2000 };

/* A line for each node and attribute. */
typedef VECTOR(Slice) Dump;

static Dump lines_of(Arena *arena, Slice dump) {
    Dump side = {0};
    while (dump.length) {
        const char *next = slice_find(dump, SLICE("\n| "));
        const char *end = next ? next : slice_end(dump) - 1;
        VECTOR_PUSH(arena, side, slice_between(dump.at + strlen("| "), end));
        dump = slice_between(end + 1, slice_end(dump));
    }
    return side;
}

/* Deep indentation becomes a number, to leave room for the node. */
static const char *cell_for(Arena *arena, const Slice *line) {
    if (!line)
        return "";
    size_t indent = line->length - slice_trim_start(*line).length;
    if (indent <= MOST_INDENT)
        return text_printable(arena, *line, COLUMN_WIDTH);
    return text_format(
        arena, "%*zu %s", MOST_INDENT - 1, indent / 2,
        text_printable(arena, slice_from(*line, indent), COLUMN_WIDTH - MOST_INDENT));
}

static void write_row(Buffer *out, const Slice *ours, const char *mark, const Slice *theirs) {
    text_pad(out, cell_for(out->arena, ours), COLUMN_WIDTH);
    buffer_format(out, " %s%s%s\n", mark, theirs ? " " : "", cell_for(out->arena, theirs));
}

/* Finds the fewest lines to skip on each side until the two sides match again. */
static void find_next_match(const Dump sides[2], const size_t at[2], size_t skip[2]) {
    size_t left[2] = {sides[0].count - at[0], sides[1].count - at[1]};
    for (size_t total = 0; total < LOOK_AHEAD; total++) {
        for (skip[0] = 0; skip[0] <= total; skip[0]++) {
            skip[1] = total - skip[0];
            if (skip[0] < left[0] && skip[1] < left[1] &&
                slice_equals(sides[0].items[at[0] + skip[0]], sides[1].items[at[1] + skip[1]]))
                return;
        }
    }
    for (size_t i = 0; i < 2; i++)
        skip[i] = left[i] < LOOK_AHEAD / 2 ? left[i] : LOOK_AHEAD / 2;
}

static size_t write_rows(Buffer *out, const Dump sides[2]) {
    size_t differences = 0;
    size_t at[2] = {0};
    while (at[0] < sides[0].count || at[1] < sides[1].count) {
        size_t skip[2] = {0};
        find_next_match(sides, at, skip);
        if (!skip[0] && !skip[1])
            write_row(out, &sides[0].items[at[0]++], " ", &sides[1].items[at[1]++]);
        for (size_t i = 0; i < skip[0] || i < skip[1]; i++, differences++) {
            const Slice *ours = i < skip[0] ? &sides[0].items[at[0]++] : NULL;
            const Slice *theirs = i < skip[1] ? &sides[1].items[at[1]++] : NULL;
            write_row(out, ours, !theirs ? "<" : !ours ? ">" : "|", theirs);
        }
    }
    return differences;
}

/* The size of a dump is quadratic in the tree's depth, and so is gumbo's time. */
static void require_shallow(Arena *arena, Node *document) {
    for (const Node *node = document->first; node; node = node_following(node, document)) {
        size_t depth = 0;
        for (const Node *outer = node; outer != document; outer = outer->parent)
            depth++;
        if (depth > MOST_DEPTH)
            arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                       "over the limit of %d levels that can be compared", MOST_DEPTH);
    }
}

void teach_compare(Task *task) {
    Arena *arena = &task->arena;
    const Page *page = task_read_page(task);
    if (!page)
        return;
    require_shallow(arena, page->document);
    Buffer ours = {.arena = arena};
    tree_dump(&ours, &page->names, page->document);
    const Dump sides[2] = {
        lines_of(arena, buffer_text(&ours)),
        lines_of(arena, gumbo_tree(arena, &task->converter->names, page->source.text))};
    write_row(&task->out, &SLICE("unsoup"), " ", &SLICE("gumbo, as a browser reads it"));
    buffer_add_byte(&task->out, '\n');
    size_t differences = write_rows(&task->out, sides);
    if (differences)
        buffer_format(&task->out, "\nThe readings differ in %zu line%s, marked |, < or >.\n",
                      differences, differences == 1 ? "" : "s");
    else
        buffer_add_string(&task->out, "\nThe readings are the same.\n");
}
