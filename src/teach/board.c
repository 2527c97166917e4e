#include "teach/board.h"

typedef struct {
    Board board;
    const char *formats;
    void (*command)(Board *board);
} Run;

static void run_command(void *context) {
    Run *run = context;
    const char *format = run->board.lesson->format;
    bool known = !format;
    for (Slice rest = slice_of(run->formats); rest.length && !known;)
        known = slice_is(slice_next_word(&rest), format);
    if (!known)
        arena_fail(&run->board.arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "no format is called '%s'; choose from: %s", format, run->formats);
    run->command(&run->board);
}

unsoup_status board_run(const Lesson *lesson, const char *formats, void (*command)(Board *board)) {
    Run run = {.board = {.lesson = lesson}, .formats = formats, .command = command};
    Board *board = &run.board;
    board->out.arena = &board->arena;
    unsoup_status status = unsoup_new(lesson->options, lesson->audience.listener,
                                      lesson->audience.context, &board->converter);
    if (status != UNSOUP_OK)
        return status;
    status = arena_try(&board->arena, run_command, &run);
    if (status != UNSOUP_OK)
        tell_failure(lesson->audience, &board->arena.failure);
    else if (board->out.length)
        (void)fwrite(board->out.bytes, 1, board->out.length, lesson->out);
    arena_free(&board->arena);
    arena_free(&board->page_arena);
    unsoup_free(board->converter);
    return status != UNSOUP_OK ? status : board->status;
}

bool board_wants(const Board *board, const char *format) {
    return board->lesson->format && strcmp(board->lesson->format, format) == 0;
}

Conversion *board_conversion(Board *board) {
    Conversion *conversion = ARENA_NEW(&board->arena, Conversion);
    conversion->converter = board->converter;
    conversion->arena = &board->page_arena;
    conversion->name = board->lesson->name;
    conversion->input = board->lesson->page;
    return conversion;
}
