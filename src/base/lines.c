#include "base/lines.h"

#include "base/utf8.h"

#include <stdlib.h>

enum { MARK_SPACING = 128 };

static Position advance(Position position, const char *at, size_t length) {
    const char *end = at + length;
    for (const char *newline = NULL; at < end && (newline = memchr(at, '\n', (size_t)(end - at)));
         at = newline + 1)
        position = (Position){position.line + 1, 1};
    for (; at < end; at++)
        position.column += !utf8_is_continuation(*at);
    return position;
}

Position lines_position(Lines *lines, size_t offset) {
    const Position start = {1, 1};
    if (offset > lines->text.length)
        offset = lines->text.length;
    if (offset == 0)
        return start;
    if (!lines->marks) {
        lines->marks = malloc((lines->text.length / MARK_SPACING + 1) * sizeof(Position));
        if (!lines->marks)
            return advance(start, lines->text.at, offset);
        lines->marks[0] = start;
        lines->mark_count = 1;
    }
    size_t mark = offset / MARK_SPACING;
    for (; lines->mark_count <= mark; lines->mark_count++) {
        size_t last = lines->mark_count - 1;
        lines->marks[last + 1] =
            advance(lines->marks[last], lines->text.at + last * MARK_SPACING, MARK_SPACING);
    }
    return advance(lines->marks[mark], lines->text.at + mark * MARK_SPACING, offset % MARK_SPACING);
}

void lines_free(Lines *lines) {
    free(lines->marks);
    *lines = (Lines){.text = lines->text};
}
