/* Guessing a legacy encoding from the text itself. */
#include "base/scan.h"
#include "repair/encoding/encoding.h"
#include "repair/encoding/uchardet_names.h"

#include <uchardet.h>

enum {
    SAMPLE_BYTES = 2048, /* uchardet is slow, and a larger sample hardly improves its guess. */
    CONTEXT_BYTES = 24,  /* How much ASCII to take on each side of a non-ASCII byte. */
    ENOUGH_CLUES = 8,
    ENOUGH_KINDS = 3, /* Different bytes. One accented word says little, even if repeated. */
    ENOUGH_DIFFERENCES = 3,
    SHIFT_JIS_PUNCTUATION = 0x81
};

typedef struct {
    char bytes[SAMPLE_BYTES];
    size_t length;
    size_t counts[0x100]; /* How often each byte occurs; "aaa" counts once. */
} Sample;

static bool is_high(char c) {
    return (unsigned char)c >= 0x80;
}

static bool is_angle_bracket(char c) {
    return c == '<' || c == '>';
}

/* Gathers the text around bytes that are not ASCII, without the markup. */
static void take_sample(Sample *sample, Slice bytes) {
    const char *end = slice_end(bytes);
    const char *taken = bytes.at;
    for (const char *high = NULL;
         sample->length < SAMPLE_BYTES && (high = scan_non_ascii(taken, end)) < end;) {
        const char *at = high;
        while (at > taken && high - at < CONTEXT_BYTES && !is_angle_bracket(at[-1]))
            at--;
        sample->bytes[sample->length++] = ' ';
        for (; at < end && at - high <= CONTEXT_BYTES && !is_angle_bracket(*at) &&
               sample->length < SAMPLE_BYTES;
             at++) {
            high = is_high(*at) ? at : high;
            sample->counts[(unsigned char)*at] += *at != sample->bytes[sample->length - 1];
            sample->bytes[sample->length++] = *at;
        }
        taken = at;
    }
}

/* Quotes, dashes, bullets, the no-break space and the commonest signs of windows-1252. */
static bool is_western_symbol(char c) {
    return strchr("\x80\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0\xA9\xAB\xAD\xAE\xB0\xB4\xB7\xBB",
                  c) != NULL;
}

static bool has_enough_clues(const Sample *sample) {
    size_t clues = 0;
    size_t kinds = 0;
    for (unsigned byte = 0x80; byte <= 0xFF; byte++) {
        if (sample->counts[byte] && !is_western_symbol((char)byte)) {
            clues += sample->counts[byte];
            kinds++;
        }
    }
    return clues >= ENOUGH_CLUES && kinds >= ENOUGH_KINDS;
}

/* Rejects a single-byte encoding that gives control or undefined characters, or that gives nearly
 * the same text as windows-1252. */
static bool is_plausible(const Encoding *encoding, const Sample *sample) {
    if (!encoding->upper_half)
        return true;
    size_t differences = 0;
    for (unsigned i = 0; i < 0x80; i++) {
        if (sample->counts[0x80 + i] && encoding->upper_half[i] < 0xA0)
            return false;
        if (encoding->upper_half[i] != windows_1252->upper_half[i])
            differences += sample->counts[0x80 + i];
    }
    return differences >= ENOUGH_DIFFERENCES;
}

static const Encoding *find_guessed(Slice name) {
    for (size_t i = 0; i < COUNT_OF(uchardet_names); i++)
        if (slice_is(name, uchardet_names[i].name))
            return find_encoding(slice_of(uchardet_names[i].label));
    return find_encoding(name);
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
    return find_guessed(slice_of(uchardet_get_charset(detector)));
}

const Encoding *guess_encoding(Arena *arena, Slice bytes) {
    Sample sample = {0};
    take_sample(&sample, bytes);
    if (!has_enough_clues(&sample))
        return windows_1252;
    const Encoding *guess = ask_uchardet(arena, &sample);
    if (guess && is_plausible(guess, &sample))
        return guess;
    /* uchardet needs Japanese sentences, and misses a page with only punctuation and katakana. */
    if (sample.counts[SHIFT_JIS_PUNCTUATION] >= ENOUGH_CLUES)
        return find_encoding(SLICE("Shift_JIS"));
    return windows_1252;
}
