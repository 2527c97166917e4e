#include "formats/dtd/ambiguity.h"
#include "program/teach/grammar/rewrite.h"

void determinism_explain(Buffer *out, const Names *names, Name owner, const Model *model,
                         const char *indent) {
    static const char *const sentences[] = {
        [REWRITE_FOUND] = "an equivalent deterministic model: ",
        [REWRITE_NONE] = "no equivalent deterministic model exists",
        [REWRITE_TOO_LONG] = "an equivalent deterministic model exists, but is too long to write",
        [REWRITE_UNDECIDED] =
            "limit: the automaton is too large to search for a deterministic model"};
    Arena *arena = out->arena;
    Positions positions = positions_of(arena, names, owner, model);
    const Ambiguity *ambiguity = ambiguity_find(arena, names, &positions);
    if (!ambiguity)
        return;
    buffer_format(out, "%snot deterministic: the shortest input that shows it is \"", indent);
    ambiguity_write_input(out, names, ambiguity);
    buffer_add_string(out, "\", whose last child could be\n");
    for (size_t i = 0; i < COUNT_OF(ambiguity->positions); i++) {
        buffer_format(out, "%s  position %u: ", indent, ambiguity->positions[i]);
        model_write(out, names, model, positions.leaves[ambiguity->positions[i]]);
        buffer_add_byte(out, '\n');
    }
    Dfa dfa = dfa_of(arena, names, &positions);
    dfa = dfa_minimal(arena, &dfa);
    Rewrite rewrite = rewrite_deterministic(arena, &dfa);
    buffer_format(out, "%s%s", indent, sentences[rewrite.outcome]);
    if (rewrite.model)
        model_write(out, names, rewrite.model, NULL);
    buffer_add_byte(out, '\n');
}
