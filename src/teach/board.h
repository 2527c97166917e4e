/* What every command needs while it works: memory, a converter, and a place to write. */
#ifndef TEACH_BOARD_H
#define TEACH_BOARD_H

#include "convert/converter.h"
#include "teach/teach.h"
#include "teach/text.h"

typedef struct {
    const Lesson *lesson;
    Arena arena;
    Buffer out;           /* Written out unless the command fails through the arena. */
    unsoup_status status; /* Of what the audience has been told already. */
    unsoup_converter *converter;
    Arena page_arena;
} Board;

/* Loads the converter and runs the command. `formats` are words, the default first. */
unsoup_status board_run(const Lesson *lesson, const char *formats, void (*command)(Board *board));

/* Whether this format was asked for by name. */
bool board_wants(const Board *board, const char *format);

/* A conversion of the lesson's page, ready to start. */
Conversion *board_conversion(Board *board);

#endif
