#include "program/batch/list.h"

#include "base/utf8.h"

#include <errno.h>

enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SURROGATE_BITS = 10 };

static void add_bytes(List *list, Slice bytes) {
    if (memchr(bytes.at, '\0', bytes.length))
        list->separator = '\0';
    fwrite(bytes.at, 1, bytes.length, list->stream);
}

static bool is_surrogate(uint32_t unit, uint32_t first) {
    return unit >> SURROGATE_BITS == first >> SURROGATE_BITS;
}

/* `high` carries the first half of a surrogate pair from one block of the list to the next. */
static void add_utf16(List *list, Slice bytes, bool is_big_endian, uint32_t *high) {
    for (; bytes.length >= 2; bytes = slice_from(bytes, 2)) {
        uint32_t c = (uint32_t)(unsigned char)bytes.at[!is_big_endian] << 8 |
                     (unsigned char)bytes.at[is_big_endian];
        if (*high && is_surrogate(c, LOW_SURROGATES))
            c = 0x10000 + ((*high - HIGH_SURROGATES) << SURROGATE_BITS) + (c - LOW_SURROGATES);
        else if (*high)
            add_bytes(list, SLICE("\xEF\xBF\xBD"));
        *high = is_surrogate(c, HIGH_SURROGATES) ? c : 0;
        char character[UTF8_MAX_BYTES];
        if (!*high)
            add_bytes(list, (Slice){character, utf8_write(c, character)});
    }
}

/* A list that was saved on Windows may start with a byte-order mark. */
static bool spool(List *list, FILE *from) {
    Path piece;
    Slice bytes = {piece, fread(piece, 1, sizeof piece, from)};
    bool is_big_endian = slice_take(&bytes, SLICE("\xFE\xFF"));
    bool is_utf16 = is_big_endian || slice_take(&bytes, SLICE("\xFF\xFE"));
    if (!is_utf16)
        slice_take(&bytes, UTF8_BYTE_ORDER_MARK);
    for (uint32_t high = 0; bytes.length;
         bytes = (Slice){piece, fread(piece, 1, sizeof piece, from)}) {
        if (is_utf16)
            add_utf16(list, bytes, is_big_endian, &high);
        else
            add_bytes(list, bytes);
    }
    return !ferror(from) && fflush(list->stream) == 0 && !ferror(list->stream);
}

bool list_open(List *list, const char *path) {
    FILE *from = is_standard_stream(path) ? stdin : fopen(path, "r");
    if (!from)
        return false;
    *list = (List){tmpfile(), '\n'};
    bool is_whole = list->stream && spool(list, from);
    int cause = errno;
    if (from != stdin)
        fclose(from);
    errno = cause;
    return is_whole;
}

static bool ends_entry(const List *list, int byte) {
    return byte == EOF || byte == list->separator || (byte == '\r' && list->separator == '\n');
}

/* Returns the length of what it read, which is PATH_MAX for a path that is too long. */
static size_t read_entry(const List *list, Path path) {
    size_t length = 0;
    for (int byte = 0; !ends_entry(list, byte = getc(list->stream));)
        if (length < PATH_MAX)
            path[length++] = (char)byte;
    bool is_line = list->separator == '\n' && length < PATH_MAX;
    return is_line && slice_is_blank((Slice){path, length}) ? 0 : length;
}

/* Replaces the path with `part`, unless a file exists under the whole path. */
static void shorten(Path path, Slice part) {
    struct stat status;
    if (part.length < strlen(path) && lstat(path, &status) != 0) {
        memmove(path, part.at, part.length);
        path[part.length] = '\0';
    }
}

/* People type spaces around a path. Explorer's "Copy as path" and PowerShell's CSV add quotes. */
static void trim_line(Path path) {
    shorten(path, slice_trim_start(slice_of(path)));
    shorten(path, slice_trim_end(slice_of(path)));
    size_t length = strlen(path);
    if (length > 2 && path[0] == '"' && path[length - 1] == '"')
        shorten(path, (Slice){path + 1, length - 2});
}

bool list_next(const List *list, Path path, Log *log) {
    size_t length = 0;
    while (!length && !feof(list->stream) && !ferror(list->stream))
        length = read_entry(list, path);
    if (ferror(list->stream))
        return log_read_failure(log);
    if (length == PATH_MAX) {
        errno = ENAMETOOLONG;
        log_read_failure(log);
        length--;
    }
    path[length] = '\0';
    if (list->separator == '\n')
        trim_line(path);
    return length > 0;
}
