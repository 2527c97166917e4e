#include "cli/batch/list.h"

#include <errno.h>

static bool refill(List *list) {
    list->next = 0;
    list->length = fread(list->ahead, 1, sizeof list->ahead, list->stream);
    return list->length > 0;
}

bool list_open(List *list, const char *path) {
    list->stream = is_standard_stream(path) ? stdin : fopen(path, "r");
    if (!list->stream)
        return false;
    /* If paths end with NULs, the first does so within the length of the longest path. */
    refill(list);
    list->separator = memchr(list->ahead, '\0', list->length) ? '\0' : '\n';
    return !ferror(list->stream);
}

bool list_next(List *list, Path path, Log *log) {
    size_t length = 0;
    while (list->next < list->length || refill(list)) {
        char byte = list->ahead[list->next++];
        if (byte == list->separator && length)
            break;
        if (byte != list->separator && length < PATH_MAX)
            path[length++] = byte;
    }
    bool failed = ferror(list->stream);
    if (failed || length == 0) {
        if (failed)
            log_read_failure(log);
        list_close(list);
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
