/* Pieces of pages, spliced into each other, give valid and stable results under every doctype.
 *
 *   $UNSOUP_PAGES     the folder of the pages, in place of corpus/
 *   $UNSOUP_SPLICES   how many splices to try
 *   $UNSOUP_FAILURES  a folder that gets each splice that fails, as DOCTYPE-SEED.html */
#include "base/vector.h"
#include "soup.h"
#include "support/arena_fixture.h"
#include "support/outcome.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_PIECE = 1500, MOST_INSERTIONS = 3 };

typedef VECTOR(Slice) Pages;

static Slice read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot read %s", path);
    Buffer text = {.arena = &arena};
    char block[BUFSIZ];
    while (!feof(file) && !ferror(file))
        buffer_add(&text, (Slice){block, fread(block, 1, sizeof block, file)});
    (void)fclose(file);
    return buffer_text(&text);
}

/* In the order of their names, so that a seed gives the same splice everywhere. */
static void read_pages(Pages *pages, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        Buffer path = {.arena = &arena};
        buffer_format(&path, "%s/%s", folder, entries[i]->d_name);
        Slice name = buffer_text(&path);
        if (slice_ends_folded(name, SLICE(".html")) || slice_ends_folded(name, SLICE(".htm")))
            VECTOR_PUSH(&arena, *pages, read_file(name.at));
        else if (entries[i]->d_name[0] != '.')
            read_pages(pages, name.at);
        free(entries[i]);
    }
    free((void *)entries);
}

/* Most cuts are just before a tag. The others may be inside a tag or a character. */
static size_t choose_cut(Dice *dice, Slice text, size_t limit) {
    size_t cut = roll(dice, (unsigned)(text.length < limit ? text.length : limit) + 1);
    if (roll(dice, 8))
        while (cut > 0 && cut < text.length && text.at[cut] != '<')
            cut--;
    return cut;
}

/* A piece from the top of a page brings a doctype and style sheets. */
static Slice choose_piece(Dice *dice, const Pages *pages, bool is_from_top) {
    Slice page = pages->items[roll(dice, (unsigned)pages->count)];
    Slice rest = slice_from(page, is_from_top ? 0 : choose_cut(dice, page, page.length));
    return (Slice){rest.at, choose_cut(dice, rest, LONGEST_PIECE)};
}

static Slice make_splice(Arena *scratch, const Pages *pages, uint64_t seed) {
    Dice dice = {seed * 0x9E3779B97F4A7C15U};
    Buffer start = {.arena = scratch};
    buffer_add(&start, choose_piece(&dice, pages, roll(&dice, 2)));
    buffer_add(&start, choose_piece(&dice, pages, false));
    Slice whole = buffer_text(&start);
    for (unsigned left = 1 + roll(&dice, MOST_INSERTIONS); left; left--) {
        size_t cut = choose_cut(&dice, whole, whole.length);
        Buffer longer = {.arena = scratch};
        buffer_add(&longer, (Slice){whole.at, cut});
        buffer_add(&longer, choose_piece(&dice, pages, false));
        buffer_add(&longer, slice_from(whole, cut));
        whole = buffer_text(&longer);
    }
    return whole;
}

static void show_failure(Slice splice, int doctype, unsigned seed, const char *broken) {
    const char *folder = getenv("UNSOUP_FAILURES");
    (void)fprintf(stderr, "doctype %d, seed %u: %s\n", doctype, seed, broken);
    Buffer path = {.arena = &arena};
    buffer_format(&path, "%s/%d-%u.html", folder ? folder : "", doctype, seed);
    FILE *file = folder ? fopen(buffer_text(&path).at, "wb") : stderr;
    ck_assert_msg(file, "cannot write %s", path.bytes);
    (void)fwrite(splice.at, 1, splice.length, file);
    if (folder)
        (void)fclose(file);
}

START_TEST(any_splice_gives_a_valid_and_stable_result) {
    const char *folder = getenv("UNSOUP_PAGES"), *wanted = getenv("UNSOUP_SPLICES");
    unsigned count = wanted ? (unsigned)strtoul(wanted, NULL, 10) : 1000;
    Buffer corpus = {.arena = &arena};
    buffer_format(&corpus, "%s/corpus", getenv("UNSOUP_SOURCE") ? getenv("UNSOUP_SOURCE") : ".");
    Pages pages = {0};
    read_pages(&pages, folder ? folder : buffer_text(&corpus).at);
    ck_assert_msg(pages.count, "found no pages");

    unsoup_converter *converter = load_converter(options_numbered(_i));
    Arena scratch = {0};
    unsigned converted = 0, failures = 0;
    for (unsigned seed = 0; seed < count; seed++) {
        Slice splice = make_splice(&scratch, &pages, seed);
        Outcome outcome = convert_with(converter, splice);
        const char *broken = broken_promise(converter, &outcome);
        if (broken)
            show_failure(splice, _i, seed, broken);
        failures += broken != NULL;
        converted += outcome.status == UNSOUP_OK;
        outcome_free(&outcome);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    unsoup_free(converter);
    (void)fprintf(stderr, "doctype %d: %u splices of %zu pages, %u converted, %u failures\n", _i,
                  count, pages.count, converted, failures);
    ck_assert_uint_eq(failures, 0);
    ck_assert_uint_ge(converted, count - count / 100); /* Binary files may be refused. */
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_loop_test(tests, any_splice_gives_a_valid_and_stable_result, 0, UNSOUP_ANY + 1);
}
