/* Cuts a long source line around its mark. */
#include "base/utf8.h"
#include "program/lint/lint.h"

#include <wchar.h>

/* With its number, a whole line fits into 100 columns, and one that is cut into 80. */
enum { WHOLE_COLUMNS = 92, CUT_COLUMNS = 70, LEAD_COLUMNS = 24 };

/* unsoup_event_excerpt() may have cut the line if it gives this many bytes after the position. */
enum { EXCERPT_BYTES = 80 - UTF8_MAX_BYTES + 1 };

/* Removes a character from the text, and returns its columns. */
static inline size_t take_columns(Slice *text) {
    if ((unsigned char)text->at[0] < 0x80) {
        *text = slice_from(*text, 1);
        return 1;
    }
    int columns = wcwidth((wchar_t)utf8_take(text));
    return columns < 0 ? 1 : (size_t)columns;
}

size_t columns_of(Slice text) {
    size_t columns = 0;
    while (text.length)
        columns += take_columns(&text);
    return columns;
}

Quote quote_of(const Message *message) {
    Slice before = message->source.before, after = message->source.after;
    size_t lead = columns_of(before), tail = columns_of(slice_trim_end(after));
    bool is_cut = after.length >= EXCERPT_BYTES;
    size_t room = is_cut || lead + tail > WHOLE_COLUMNS ? CUT_COLUMNS : WHOLE_COLUMNS;
    while (lead > LEAD_COLUMNS && lead + tail > room)
        lead -= take_columns(&before);

    Slice rest = after;
    for (size_t used = lead; rest.length && used < room;)
        used += take_columns(&rest);
    is_cut |= !slice_is_blank(rest);
    after = slice_between(after.at, rest.at);
    Slice marked = utf8_prefix(after, message->length);
    return (Quote){before, marked, slice_trim_end(slice_from(after, marked.length)),
                   utf8_length(before) + 1 < message->column ? "…" : "", is_cut ? "…" : ""};
}
