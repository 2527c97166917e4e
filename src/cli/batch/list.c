#include "cli/batch/list.h"

#include "base/utf8.h"

#include <errno.h>

static bool refill(List *list) {
    list->next = 0;
    list->length = fread(list->ahead, 1, sizeof list->ahead, list->stream);
    return list->length > 0;
}

/* A list that was saved on Windows may start with a byte-order mark. */
static bool start_reading(List *list) {
    const Slice mark = UTF8_BYTE_ORDER_MARK;
    /* If paths end with NULs, the first does so within the length of the longest path. */
    refill(list);
    list->separator = memchr(list->ahead, '\0', list->length) ? '\0' : '\n';
    list->next = slice_starts((Slice){list->ahead, list->length}, mark) ? mark.length : 0;
    return !ferror(list->stream);
}

bool list_open(List *list, const char *path) {
    list->stream = is_standard_stream(path) ? stdin : fopen(path, "r");
    return list->stream && start_reading(list);
}

bool list_spool(List *list) {
    FILE *spool = tmpfile();
    if (!spool)
        return false;
    do
        fwrite(list->ahead + list->next, 1, list->length - list->next, spool);
    while (refill(list));
    bool is_whole = !ferror(list->stream) && fflush(spool) == 0 && !ferror(spool);
    list_close(list);
    list->stream = spool;
    return is_whole && list_rewind(list);
}

bool list_rewind(List *list) {
    return fseek(list->stream, 0, SEEK_SET) == 0 && start_reading(list);
}

bool list_next(List *list, Path path, Log *log) {
    size_t length = 0;
    while (list->next < list->length || refill(list)) {
        char byte = list->ahead[list->next++];
        if (byte == '\n' && list->separator == '\n' && length && path[length - 1] == '\r')
            length--;
        if (byte == list->separator && length)
            break;
        if (byte != list->separator && length < PATH_MAX)
            path[length++] = byte;
    }
    bool failed = ferror(list->stream);
    if (failed || length == 0) {
        if (failed)
            log_read_failure(log);
        return false;
    }
    if (length == PATH_MAX) {
        errno = ENAMETOOLONG;
        log_read_failure(log);
        length--;
    }
    path[length] = '\0';
    return true;
}

void list_close(List *list) {
    if (list->stream && list->stream != stdin)
        fclose(list->stream);
    list->stream = NULL;
}
