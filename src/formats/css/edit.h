/* Builds a copy of a text with some parts replaced. Nothing is copied until the first edit. */
#ifndef CSS_EDIT_H
#define CSS_EDIT_H

#include "base/buffer.h"

typedef struct {
    Slice rest; /* The text after the last edit. */
    Buffer out;
    bool changed;
} Editor;

static inline Editor editor_start(Arena *arena, Slice text) {
    return (Editor){.rest = text, .out = {.arena = arena}};
}

/* Removes `old`, and returns the buffer to write its replacement to. Edit from left to right. */
static inline Buffer *editor_replace(Editor *editor, Slice old) {
    buffer_add(&editor->out, slice_between(editor->rest.at, old.at));
    editor->rest = slice_between(slice_end(old), slice_end(editor->rest));
    editor->changed = true;
    return &editor->out;
}

static inline Buffer *editor_insert(Editor *editor, const char *place) {
    return editor_replace(editor, (Slice){place, 0});
}

static inline Slice editor_finish(Editor *editor) {
    return editor->changed ? buffer_text(editor_insert(editor, slice_end(editor->rest)))
                           : editor->rest;
}

#endif
