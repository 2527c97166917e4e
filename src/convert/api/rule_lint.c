/* Finds what is legal in a user's rules, but is probably a mistake. */
#include "convert/api/converter.h"

#include "base/spelling.h"
#include "repair/rules/parser.h"

enum { MOST_GUESSES = 1000, SHORTEST_TYPO = 3 };

typedef struct {
    const RuleBook *book;
    const Grammar *grammar;
    bool is_for_html; /* If set, a page may use any name, declared or not. */
    bool *is_known;   /* [name] */
} Linter;

static bool *known_names(const RuleBook *book, const Grammar *grammar, Name first_new) {
    bool *is_known = ARENA_ARRAY(book->arena, bool, names_count(book->names));
    for (Name name = 0; name < first_new; name++)
        is_known[name] = true;
    for (size_t i = 0; i < grammar->element_count; i++) {
        is_known[grammar->elements[i].name] = true;
        for (size_t j = 0; j < grammar->elements[i].attribute_count; j++)
            is_known[grammar->elements[i].attributes[j].name] = true;
    }
    return is_known;
}

static bool is_operand(const Mention *mention, Verb verb) {
    for (size_t i = 0; mention->rule && i < mention->rule->action_count; i++) {
        const Clause *action = &mention->rule->actions[i];
        if (action->word == verb &&
            (action->name == mention->name || action->open.name == mention->name))
            return true;
    }
    return false;
}

static bool is_listed(const NameSet *set, Name name) {
    return !set->has_rest && name_set_has(set, name);
}

/* In `do close retry`, "retry" is read as the name of an element. Returns "close" for such a name,
 * and otherwise NULL. */
static const char *verb_before_missing_comma(const Linter *linter, const Mention *mention) {
    if (!is_verb(names_text(linter->book->names, mention->name)) ||
        grammar_element(linter->grammar, mention->name))
        return NULL;
    if (is_operand(mention, VERB_do_close))
        return "close";
    if (linter->is_known[mention->name])
        return NULL;
    return is_operand(mention, VERB_do_keep)       ? "keep"
           : is_operand(mention, VERB_do_identify) ? "identify"
                                                   : NULL;
}

/* The conform pass opens only elements that the DTD declares. */
static bool must_be_declared(const Linter *linter, const Mention *mention) {
    const Rule *rule = mention->rule;
    return rule && rule->pass == PASS_CONFORM &&
           (is_operand(mention, VERB_do_imply) || is_operand(mention, VERB_do_close) ||
            (!linter->is_for_html && is_listed(&rule->states, mention->name)));
}

/* A rule such as `on <tabel> do rename table` has the typo on purpose. */
static bool is_corrected(const Mention *mention) {
    return mention->rule && rule_says(mention->rule, VERB_do_rename) &&
           !is_operand(mention, VERB_do_rename);
}

static SpellingMatch closest_declared(const Linter *linter, const Mention *mention) {
    const Names *names = linter->book->names;
    bool is_attribute =
        mention->rule && is_listed(&mention->rule->tokens[TOKEN_ATTRIBUTE], mention->name);
    SpellingMatch guess = {.typed = names_text(names, mention->name)};
    for (size_t i = 0; i < linter->grammar->element_count; i++) {
        const ElementType *element = &linter->grammar->elements[i];
        if (!is_attribute)
            spelling_try_word(&guess, names_text(names, element->name));
        for (size_t j = 0; is_attribute && j < element->attribute_count; j++)
            spelling_try_word(&guess, names_text(names, element->attributes[j].name));
    }
    return guess;
}

/* Many rules are for names that the DTD lacks, so only a near match counts as a typo. */
static void explain_name(Buffer *out, const Linter *linter, const Mention *mention) {
    SpellingMatch guess = closest_declared(linter, mention);
    bool is_typo = guess.meant.at && guess.distance <= 1 && guess.typed.length >= SHORTEST_TYPO &&
                   !is_corrected(mention);
    if (!is_typo && !must_be_declared(linter, mention))
        return;
    buffer_format(out, "the DTD does not declare '%.60s'", guess.typed.at);
    if (guess.meant.at)
        buffer_format(out, "; did you mean '%s'?", guess.meant.at);
}

void lint_rules(const unsoup_converter *converter, EventSink sink) {
    const RuleBook *book = &converter->targets[0].book;
    const Grammar *grammar = converter->targets[0].grammar;
    const Linter linter = {book, grammar, !converter->options.dtd,
                           known_names(book, grammar, converter->first_users_name)};
    for (size_t i = 0, guesses = 0; i < book->mentions.count; i++) {
        const Mention *mention = &book->mentions.items[i];
        const char *name = names_text(book->names, mention->name).at;
        const char *verb = verb_before_missing_comma(&linter, mention);
        Buffer sentence = {.arena = book->arena};
        if (verb)
            buffer_format(
                &sentence,
                "'%s' is taken as a name here, not as a verb; is a comma missing, as in '%s, %s'?",
                name, verb, name);
        else if (!linter.is_known[mention->name] && guesses++ < MOST_GUESSES)
            explain_name(&sentence, &linter, mention);
        if (sentence.length)
            send_event(sink,
                       &(EventType){.kind = UNSOUP_NOTE,
                                    .name = verb ? "missing-comma" : "undeclared-name",
                                    .sentence = buffer_text(&sentence).at},
                       mention->place);
    }
}
