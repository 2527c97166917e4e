/* Guessing a legacy encoding from the text itself. */
#include "base/scan.h"
#include "decode/evidence.h"

#include <uchardet.h>

enum {
    SAMPLE_BYTES = 2048, /* uchardet reads a few megabytes a second. */
    CONTEXT_BYTES = 24,  /* Of ASCII, on either side of a byte that is not. */
    ENOUGH_CLUES = 8
};

typedef struct {
    char bytes[SAMPLE_BYTES];
    size_t length;
} Sample;

static bool is_high(char c) {
    return (unsigned char)c >= 0x80;
}

static bool is_tag_edge(char c) {
    return c == '<' || c == '>';
}

/* Gathers the text around bytes that are not ASCII, without the markup. */
static void take_sample(Sample *sample, Slice bytes) {
    const char *end = slice_end(bytes);
    const char *taken = bytes.at;
    for (const char *high = NULL;
         sample->length < SAMPLE_BYTES && (high = scan_non_ascii(taken, end)) < end;) {
        const char *at = high;
        while (at > taken && high - at < CONTEXT_BYTES && !is_tag_edge(at[-1]))
            at--;
        sample->bytes[sample->length++] = ' ';
        for (; at < end && at - high <= CONTEXT_BYTES && !is_tag_edge(*at) &&
               sample->length < SAMPLE_BYTES;
             at++) {
            high = is_high(*at) ? at : high;
            sample->bytes[sample->length++] = *at;
        }
        taken = at;
    }
}

/* Quotes, dashes, bullets, the no-break space and the commonest signs of windows-1252. */
static bool is_western_sign(char c) {
    return strchr("\x80\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0\xA9\xAB\xAD\xAE\xB0\xB4\xB7\xBB",
                  c) != NULL;
}

/* Bytes that could tell one encoding from another: not signs, and no row of one byte. */
static size_t count_clues(const Sample *sample) {
    size_t clues = 0;
    for (size_t i = 1; i < sample->length; i++) {
        char c = sample->bytes[i];
        clues += is_high(c) && !is_western_sign(c) && c != sample->bytes[i - 1];
    }
    return clues;
}

static void delete_detector(void *detector) {
    uchardet_delete(detector);
}

static const Encoding *ask_uchardet(Arena *arena, const Sample *sample) {
    uchardet_t detector = uchardet_new();
    arena_own(arena, detector, delete_detector);
    if (uchardet_handle_data(detector, sample->bytes, sample->length) != 0)
        arena_out_of_memory(arena);
    uchardet_data_end(detector);
    Slice name = slice_of(uchardet_get_charset(detector));
    if (slice_is(name, "UHC"))
        name = SLICE("EUC-KR");
    else if (slice_is(name, "MAC-CYRILLIC"))
        name = SLICE("x-mac-cyrillic");
    return find_encoding(name);
}

const Encoding *guess_encoding(Arena *arena, Slice bytes) {
    Sample sample = {0};
    take_sample(&sample, bytes);
    if (count_clues(&sample) < ENOUGH_CLUES)
        return windows_1252;
    const Encoding *guess = ask_uchardet(arena, &sample);
    return guess && guess != utf_8 ? guess : windows_1252;
}
