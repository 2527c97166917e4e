#include "look/site/url.h"

#include "base/buffer.h"
#include "repair/tree/anchors.h"

bool url_is_absolute(Slice url) {
    url = slice_trim_start(url);
    size_t i = 0;
    while (i < url.length && !strchr(":/?#", url.at[i]))
        i++;
    return (i < url.length && url.at[i] == ':') || slice_starts(url, SLICE("//"));
}

static Slice path_of(Slice url) {
    url = slice_trim(url);
    url = slice_split(&url, '#');
    return slice_split(&url, '?');
}

static Slice without_last_name(Slice path) {
    while (path.length && slice_end(path)[-1] != '/')
        path.length--;
    return path;
}

/* Browsers treat a backslash as a slash. */
static Slice with_slashes(Arena *arena, Slice path) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < path.length; i++)
        buffer_add_byte(&out, (char)(path.at[i] == '\\' ? '/' : path.at[i]));
    return buffer_text(&out);
}

Slice url_folder(Arena *arena, Slice outer, Slice url) {
    Buffer folder = {.arena = arena};
    url = without_last_name(with_slashes(arena, path_of(url)));
    if (!slice_starts(url, SLICE("/")))
        buffer_add(&folder, outer);
    buffer_add(&folder, url);
    return buffer_text(&folder);
}

Slice url_resolve(Arena *arena, Slice base, Slice url) {
    Slice rest = with_slashes(arena, percent_decode(arena, path_of(url)));
    if (slice_find(rest, (Slice){"", 1}))
        return (Slice){0};
    Buffer path = {.arena = arena};
    if (!slice_starts(rest, SLICE("/")))
        buffer_add(&path, without_last_name(base));
    while (rest.length) {
        size_t length = rest.length;
        Slice segment = slice_split(&rest, '/');
        if (slice_is(segment, "..")) {
            if (path.length == 0)
                return (Slice){0};
            path.length = without_last_name((Slice){path.bytes, path.length - 1}).length;
        } else if (segment.length && !slice_is(segment, ".")) {
            buffer_add(&path, segment);
            buffer_add_string(&path, segment.length < length ? "/" : "");
        }
    }
    return buffer_text(&path);
}
