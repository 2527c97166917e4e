/* Finds the elements that can never be valid: each needs a child that is not declared, or needs
 * endless nesting, as in <!ELEMENT a (a)>. Grammar theory calls such symbols unproductive. */
#include "base/spelling.h"
#include "formats/dtd/grammar.h"

typedef struct {
    const Grammar *grammar;
    const Names *names;
    bool *is_productive; /* [name] */
} Search;

/* Returns NAME_NONE if productive children alone can satisfy the model. Otherwise returns an
 * unproductive child that it needs; if possible an undeclared one, since that is the cause. */
static Name unproductive_child(const Search *search, const Model *model) {
    if (!model || model->optional)
        return NAME_NONE;
    if (model->kind == MODEL_NAME)
        return search->is_productive[model->name] ? NAME_NONE : model->name;
    Name worst = NAME_NONE;
    for (size_t i = 0; i < model->parts.count; i++) {
        Name child = unproductive_child(search, model->parts.items[i]);
        if (!child && model->kind == MODEL_CHOICE)
            return NAME_NONE;
        if (child && (!worst || grammar_element(search->grammar, worst)))
            worst = child;
    }
    return worst;
}

/* Children are usually declared after their parents, so going backwards needs fewer rounds. */
static bool mark_more_productive(const Search *search) {
    bool found = false;
    for (size_t i = search->grammar->element_count; i--;) {
        const ElementType *element = &search->grammar->elements[i];
        if (element->content != CONTENT_UNDECLARED && !search->is_productive[element->name] &&
            !unproductive_child(search, element->model))
            found = search->is_productive[element->name] = true;
    }
    return found;
}

static void explain_undeclared(Buffer *out, const Search *search, Name owner, Name child) {
    SpellingMatch guess = {.typed = names_text(search->names, child)};
    for (size_t i = 0; i < search->grammar->element_count; i++) {
        const ElementType *element = &search->grammar->elements[i];
        if (element->content != CONTENT_UNDECLARED && element->name != owner)
            spelling_try_word(&guess, names_text(search->names, element->name));
    }
    buffer_add_string(out, ", which is not declared");
    if (guess.meant.at)
        buffer_format(out, "; did you mean it and '%s' to be the same?", guess.meant.at);
}

static void send_note(const Search *search, Name owner, Name child, Place place, EventSink sink) {
    Buffer sentence = {.arena = search->names->arena};
    buffer_format(&sentence, "the element %.60s can never be valid: it needs the child %.60s",
                  names_text(search->names, owner).at, names_text(search->names, child).at);
    bool is_declared = grammar_element(search->grammar, child);
    if (is_declared)
        buffer_add_string(&sentence, child == owner ? ", and so on without end"
                                                    : ", which can never be valid either");
    else
        explain_undeclared(&sentence, search, owner, child);
    send_event(sink,
               &(EventType){.kind = UNSOUP_NOTE,
                            .name = is_declared ? "endless-element" : "undeclared-element",
                            .sentence = buffer_text(&sentence).at},
               place);
}

void grammar_note_unproductive(const Grammar *grammar, const Names *names, const char *path,
                               EventSink sink) {
    const Search search = {grammar, names, ARENA_ARRAY(names->arena, bool, grammar->name_count)};
    search.is_productive[NAME_TEXT] = true;
    while (mark_more_productive(&search))
        continue;
    for (size_t i = 0; i < grammar->element_count; i++) {
        Name child = unproductive_child(&search, grammar->elements[i].model);
        if (child)
            send_note(&search, grammar->elements[i].name, child, FILE_PLACE(path, 0), sink);
    }
}
