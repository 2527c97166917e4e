#include "convert/api/converter.h"
#include "convert/fixups/not_page.h"
#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"

typedef struct {
    const unsoup_converter *converter;
    Slice bytes;
    Arena arena;
    FileKindGuess guess;
} Guessing;

static void guess(void *context) {
    Guessing *guessing = context;
    Arena *arena = &guessing->arena;
    const Target *target = &guessing->converter->targets[0];
    Slice text = guessing->bytes;
    const Encoding *encoding = take_byte_order_mark(&text);
    encoding = encoding ? encoding : sniff_utf16(text);
    if (encoding && encoding->form == FORM_UTF16)
        text = transcode(arena, text, encoding, &(Journal){.arena = arena}).text;
    guessing->guess.is_binary = sniff_binary(text) || is_mime_archive(text);
    if (guessing->guess.is_binary || !target->kind->rules)
        return;
    guessing->guess.not_a_page =
        why_not_a_page(&target->book, text, guessing->converter->options.flags & UNSOUP_FRAGMENT);
    guessing->guess.starts_like_page = starts_like_page(&target->book, text);
}

/* When out of memory it returns zeros. Converting the file will then report the error. */
FileKindGuess guess_file_kind(const unsoup_converter *converter, Slice bytes) {
    Guessing guessing = {.converter = converter, .bytes = bytes};
    arena_try(&guessing.arena, guess, &guessing);
    arena_free(&guessing.arena);
    return guessing.guess;
}
