/* From the bytes of a sheet or script to its text. */
#ifndef SITE_TEXT_H
#define SITE_TEXT_H

#include "base/arena.h"

typedef enum { FILE_SHEET, FILE_SCRIPT, FILE_IMAGE } FileKind;

typedef struct {
    Slice text; /* In UTF-8. A sheet's has only characters that XML keeps as they are. */
    bool needed_fallback;
} FileText;

/* A file that names no encoding and is not UTF-8 is read in `fallback`. */
FileText decode_file(Arena *arena, Slice bytes, FileKind kind, const char *fallback);

/* Whether what looks like CSS's punctuation in the bytes is just that, whatever their encoding. */
bool is_safe_to_edit(Slice bytes);

#endif
