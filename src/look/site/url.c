#include "look/site/url.h"

#include "base/buffer.h"
#include "repair/tree/anchors.h"

/* Browsers remove these from anywhere in a URL. */
static bool is_ignored(char c) {
    return c == '\t' || c == '\n' || c == '\r';
}

bool url_is_absolute(Slice url) {
    size_t letters = 0, slashes = 0;
    for (url = slice_trim_start(url); url.length && slashes < 2; url = slice_from(url, 1)) {
        char c = *url.at;
        if (!letters && (c == '/' || c == '\\'))
            slashes++;
        else if (!slashes && (is_letter(c) || (letters && (is_digit(c) || strchr("+-.", c)))))
            letters++;
        else if (!is_ignored(c))
            return letters && c == ':';
    }
    return slashes == 2;
}

bool fragment_is_route(Slice fragment) {
    return fragment.at[0] == '!' || fragment.at[0] == '/' || slice_starts(fragment, SLICE(":~:")) ||
           slice_find(fragment, SLICE("="));
}

static Slice without_last_name(Slice path) {
    while (path.length && slice_end(path)[-1] != '/')
        path.length--;
    return path;
}

/* The URL without its query and fragment. Browsers treat a backslash as a slash. */
static Slice path_of(Arena *arena, Slice url) {
    Buffer out = {.arena = arena};
    url = slice_trim(url);
    for (size_t i = 0; i < url.length && url.at[i] != '?' && url.at[i] != '#'; i++)
        if (!is_ignored(url.at[i]))
            buffer_add_byte(&out, (char)(url.at[i] == '\\' ? '/' : url.at[i]));
    return buffer_text(&out);
}

Slice url_folder(Arena *arena, Slice outer, Slice url) {
    Buffer folder = {.arena = arena};
    url = without_last_name(path_of(arena, url));
    if (!slice_starts(url, SLICE("/")))
        buffer_add(&folder, outer);
    buffer_add(&folder, url);
    return buffer_text(&folder);
}

/* Goes down or up for each name in `rest`. Returns false if a ".." would leave the root. */
static bool follow(Buffer *path, Slice rest) {
    bool stays_inside = true;
    while (rest.length) {
        size_t length = rest.length;
        Slice segment = slice_split(&rest, '/');
        if (slice_is(segment, "..")) {
            stays_inside &= path->length != 0;
            if (path->length)
                path->length = without_last_name((Slice){path->bytes, path->length - 1}).length;
        } else if (segment.length && !slice_is(segment, ".")) {
            buffer_add(path, segment);
            buffer_add_string(path, segment.length < length ? "/" : "");
        }
    }
    return stays_inside;
}

Slice url_resolve(Arena *arena, Slice base, Slice url, bool *is_above_root) {
    Slice encoded = path_of(arena, url), rest = percent_decode(arena, encoded);
    Buffer path = {.arena = arena};
    /* An encoded slash is part of a name, and no file has such a name. */
    if (slice_find(rest, (Slice){"", 1}) || slice_find(rest, SLICE("\\")) ||
        slice_find_folded(encoded, SLICE("%2f")) ||
        (!slice_starts(rest, SLICE("/")) && !follow(&path, without_last_name(base))))
        return (Slice){0};
    bool stays_inside = follow(&path, rest);
    if (is_above_root)
        *is_above_root |= !stays_inside;
    return stays_inside || is_above_root ? buffer_text(&path) : (Slice){0};
}
