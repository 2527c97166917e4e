#include "batch/witness.h"

#include "files/input.h"

#include <stdlib.h>

/* What version 1.0.0 may have written where a later one has no need to. */
#define OLD_WORDS                                                                                  \
    SLICE(                                                                                         \
        "0px 150px 17em 1em 2em 2px 300px 33em 5em 67em 83em align before bidi block bold border " \
        "bottom calc class display div font height important inherit inline inset is italic "      \
        "item layer left line margin medium moz normal size space span start style top unicode "   \
        "variant vertical webkit weight white")

typedef struct {
    Slice source, result, found;
    Arena arena;
    Map known_words;
    bool has_new_word;
} Comparison;

static bool has_form_of_result(Slice found, Slice result) {
    return slice_find(found, SLICE("utf-8\" />")) &&
           slice_equals(slice_split(&found, '\n'), slice_split(&result, '\n'));
}

/* Goes past white space, tags and style elements. */
static Slice skip_to_text(Slice rest) {
    while (slice_starts(rest = slice_trim_start(rest), SLICE("<"))) {
        const char *end =
            slice_starts(rest, SLICE("<style")) ? slice_find(rest, SLICE("</style")) : NULL;
        rest = slice_between(end ? end : rest.at, slice_end(rest));
        slice_split(&rest, '>');
    }
    return rest;
}

static bool have_same_text(Slice one, Slice other) {
    for (;; one = slice_from(one, 1), other = slice_from(other, 1)) {
        one = skip_to_text(one);
        other = skip_to_text(other);
        if (!one.length || !other.length || *one.at != *other.at)
            return !one.length && !other.length;
    }
}

static bool is_in_word(char c) {
    return is_letter(c) || is_digit(c) || (unsigned char)c >= 0x80;
}

/* Empty at the end. The names of generated classes are passed over. */
static Slice next_word(Slice *rest) {
    for (bool is_generated = false; rest->length; *rest = slice_from(*rest, 1)) {
        bool is_word = is_in_word(*rest->at);
        is_generated =
            is_generated ? is_word || *rest->at == '-' : slice_starts(*rest, SLICE("soup-"));
        if (is_word && !is_generated)
            break;
    }
    Slice word = {rest->at, 0};
    while (word.length < rest->length && is_in_word(word.at[word.length]))
        word.length++;
    *rest = slice_from(*rest, word.length);
    return word;
}

static void compare_words(void *context) {
    Comparison *comparison = context;
    Slice known[] = {comparison->source, comparison->result, OLD_WORDS};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        for (Slice word; (word = next_word(&known[i])).length;)
            map_put(&comparison->arena, &comparison->known_words, word, comparison);
    for (Slice word, rest = comparison->found; (word = next_word(&rest)).length;)
        comparison->has_new_word |= !map_get(&comparison->known_words, word);
}

/* A page that needs no change proves nothing: anyone could have copied it. */
static bool comes_of_source(Comparison comparison) {
    bool agrees = !slice_equals(comparison.found, comparison.source) &&
                  has_form_of_result(comparison.found, comparison.result) &&
                  have_same_text(comparison.found, comparison.result) &&
                  arena_try(&comparison.arena, compare_words, &comparison) == UNSOUP_OK &&
                  !comparison.has_new_word;
    arena_free(&comparison.arena);
    return agrees;
}

bool is_witness(const Work *work, const Job *job) {
    Log ignored = {0};
    Input source = {0};
    Input target = {0};
    unsoup_result *result = NULL;
    size_t most = work->request->options.max_size;
    if (input_read(&source, job->source, most, &ignored) &&
        input_read(&target, job->target, most, &ignored))
        unsoup_convert(work->converter, job->source, source.bytes, source.length, NULL, NULL,
                       &result);
    bool agrees = result && comes_of_source((Comparison){.source = input_bytes(&source),
                                                         .result = {result->xhtml, result->length},
                                                         .found = input_bytes(&target)});
    unsoup_result_free(result);
    free(source.bytes);
    free(target.bytes);
    log_free(&ignored);
    return agrees;
}
