/* Languages are compared with a matcher that knows nothing of automata. */
#include "program/teach/grammar/rewrite.h"

#include "formats/dtd/ambiguity.h"
#include "formats/dtd/dtd.h"
#include "support/arena_fixture.h"

enum { LETTERS = 3, LONGEST = 6, MODELS = 1500 };

static Names names;
static Name letters[LETTERS];
static uint32_t seed;

static void set_up(void) {
    names_init(&names, &arena);
    for (size_t i = 0; i < LETTERS; i++)
        letters[i] = names_intern(&names, (Slice){&"abc"[i], 1});
}

static uint32_t random_below(uint32_t bound) {
    seed = seed * 1664525U + 1013904223U;
    return (seed >> 16) % bound;
}

static const Model *random_model(int depth) {
    Model *model = ARENA_NEW(&arena, Model);
    model->optional = random_below(4) == 0;
    model->repeated = random_below(4) == 0;
    model->kind = depth && random_below(5) ? MODEL_SEQUENCE + random_below(2) : MODEL_NAME;
    model->name = letters[random_below(LETTERS)];
    for (uint32_t parts = model->kind == MODEL_NAME ? 0 : 2 + random_below(2); parts; parts--)
        VECTOR_PUSH(&arena, model->parts, random_model(depth - 1));
    return model;
}

typedef struct {
    Name at[LONGEST];
    size_t length;
} Input;

/* The inputs in order of length, from 0 on. Returns false past the longest. */
static bool nth_input(size_t n, Input *input) {
    for (input->length = 0; n && input->length < LONGEST; n = (n - 1) / LETTERS)
        input->at[input->length++] = letters[(n - 1) % LETTERS];
    return !n;
}

/* From the offsets where a match may start to those where it may end, a bit for each. */
static unsigned match(const Model *model, const Input *input, unsigned starts) {
    unsigned reached = 0;
    for (unsigned fresh = starts; fresh;) {
        unsigned ends = model->kind == MODEL_SEQUENCE ? fresh : 0;
        for (size_t i = 0; model->kind == MODEL_NAME && i < input->length; i++)
            if (fresh >> i & 1 && input->at[i] == model->name)
                ends |= 2U << i;
        for (size_t i = 0; i < model->parts.count; i++)
            ends = model->kind == MODEL_SEQUENCE
                       ? match(model->parts.items[i], input, ends)
                       : ends | match(model->parts.items[i], input, fresh);
        fresh = model->repeated ? ends & ~reached : 0;
        reached |= ends;
    }
    return reached | (model->optional ? starts : 0);
}

static bool matches(const Model *model, const Input *input) {
    return match(model, input, 1) >> input->length & 1;
}

static int step(const Dfa *dfa, int state, Name name) {
    for (size_t symbol = 0; state != NO_STATE && symbol < dfa->symbol_count; symbol++)
        if (dfa->symbols[symbol] == name)
            return dfa_row(dfa, state)[symbol];
    return NO_STATE;
}

static bool is_accepting(const Dfa *dfa, int state) {
    return state != NO_STATE && dfa->accepting[state];
}

static bool accepts(const Dfa *dfa, const Input *input) {
    int state = 0;
    for (size_t i = 0; i < input->length; i++)
        state = step(dfa, state, input->at[i]);
    return is_accepting(dfa, state);
}

/* Whether two states accept the same inputs, of any length. */
static bool agree(const Dfa *one, int p, const Dfa *other, int q, bool *visited) {
    bool *seen = &visited[(p + 1) * (other->state_count + 1) + q + 1];
    if (*seen)
        return true;
    *seen = true;
    bool same = is_accepting(one, p) == is_accepting(other, q);
    for (size_t i = 0; same && i < LETTERS; i++)
        same = agree(one, step(one, p, letters[i]), other, step(other, q, letters[i]), visited);
    return same;
}

static bool are_equivalent(const Dfa *one, int p, const Dfa *other, int q) {
    size_t pairs = (size_t)(one->state_count + 1) * (other->state_count + 1);
    return agree(one, p, other, q, ARENA_ARRAY(&arena, bool, pairs));
}

static Dfa minimal_dfa(const Model *model) {
    Positions positions = positions_of(&arena, &names, letters[0], model);
    Dfa dfa = dfa_of(&arena, &names, &positions);
    return dfa_minimal(&arena, &dfa);
}

static const Ambiguity *ambiguity_of(const Model *model) {
    Positions positions = positions_of(&arena, &names, letters[0], model);
    return ambiguity_find(&arena, &names, &positions);
}

static const char *written(const Model *model) {
    Buffer text = {.arena = &arena};
    model_write(&text, &names, model, NULL);
    return buffer_text(&text).at;
}

static const Model *parsed(const char *text) {
    Buffer dtd = {.arena = &arena};
    buffer_format(&dtd, "<!ELEMENT e %s>", text);
    const xmlDtd *read = dtd_read(&arena, &(DtdSource){.text = buffer_text(&dtd)});
    return model_read(&names, (const xmlElement *)read->children);
}

START_TEST(the_minimal_dfa_has_the_language_and_no_two_states_alike) {
    for (int i = 0; i < MODELS / 5; i++) {
        const Model *model = random_model(3);
        Dfa dfa = minimal_dfa(model);
        bool right = true;
        Input input;
        for (size_t n = 0; nth_input(n, &input); n++)
            right &= matches(model, &input) == accepts(&dfa, &input);
        for (int p = 0; p < (int)dfa.state_count; p++)
            for (int q = NO_STATE; q < p; q++)
                right &= !are_equivalent(&dfa, p, &dfa, q);
        ck_assert_msg(right, "%s", written(model));
    }
}

START_TEST(a_rewritten_model_is_deterministic_and_has_the_same_language) {
    int mended = 0;
    int hopeless = 0;
    for (int i = 0; i < MODELS; i++) {
        const Model *model = random_model(2 + i % 2);
        Dfa dfa = minimal_dfa(model);
        Rewrite rewrite = rewrite_deterministic(&arena, &dfa);
        ck_assert_msg(rewrite.outcome != REWRITE_NONE || ambiguity_of(model), "%s", written(model));
        hopeless += rewrite.outcome == REWRITE_NONE;
        if (!rewrite.model)
            continue;
        mended += ambiguity_of(model) != NULL;
        const Model *again = parsed(written(rewrite.model));
        Dfa other = minimal_dfa(again);
        ck_assert_msg(!ambiguity_of(rewrite.model) && are_equivalent(&dfa, 0, &other, 0),
                      "%s as %s", written(model), written(rewrite.model));
    }
    ck_assert_int_gt(mended, MODELS / 10);
    ck_assert_int_gt(hopeless, MODELS / 50);
}

/* How many positions the last name of the input could be at. */
static int count_positions(const Positions *positions, const Name *input, size_t length) {
    Word here = 1;
    for (size_t i = 0; i < length; i++) {
        Word next = 0;
        FOR_EACH_POSITION (from, positions, &here)
            FOR_EACH_POSITION (to, positions, positions_after(positions, from))
                if (positions->leaves[to]->name == input[i])
                    set_add(&next, to);
        here = next;
    }
    return __builtin_popcountll(here);
}

START_TEST(no_shorter_input_shows_an_ambiguity) {
    for (int i = 0; i < MODELS / 5; i++) {
        const Model *model = random_model(2 + i % 2);
        Positions positions = positions_of(&arena, &names, letters[0], model);
        const Ambiguity *found = ambiguity_of(model);
        bool right = !found || count_positions(&positions, found->input, found->length) > 1;
        Input input;
        for (size_t n = 0; nth_input(n, &input) && (!found || input.length < found->length); n++)
            right &= count_positions(&positions, input.at, input.length) < 2;
        ck_assert_msg(right, "%s", written(model));
    }
}

static Slice explanation(const char *model) {
    Buffer text = {.arena = &arena};
    determinism_explain(&text, &names, letters[2], parsed(model), "");
    return buffer_text(&text);
}

START_TEST(the_examples_of_the_lecture_are_explained) {
    ck_assert_slice_eq(explanation("(a,b,c?)"), "");
    ck_assert_slice_eq(
        explanation("(b+|(b?,a)*)"),
        "not deterministic: the shortest input that shows it is \"b\", whose last child could be\n"
        "  position 1: ([b]+|(b?,a)*)\n"
        "  position 2: (b+|([b]?,a)*)\n"
        "an equivalent deterministic model: ((b,(b+|(a,((b,a)|a)*))?)|(a,((b,a)|a)*))?\n");
    Dfa ours = minimal_dfa(parsed("(b+|(b?,a)*)"));
    Dfa lectures = minimal_dfa(parsed("((b,(b*|(a,(b?,a)*)))|(a,(b?,a)*))?"));
    ck_assert(are_equivalent(&ours, 0, &lectures, 0));
    ck_assert_ptr_nonnull(strstr(explanation("((a|b)*,a,(a|b))").at, "no equivalent"));
    ck_assert_ptr_nonnull(strstr(explanation("((a,b)*,a?)").at, "no equivalent"));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_checked_fixture(tests, set_up, NULL);
    tcase_add_test(tests, the_minimal_dfa_has_the_language_and_no_two_states_alike);
    tcase_add_test(tests, a_rewritten_model_is_deterministic_and_has_the_same_language);
    tcase_add_test(tests, no_shorter_input_shows_an_ambiguity);
    tcase_add_test(tests, the_examples_of_the_lecture_are_explained);
}
