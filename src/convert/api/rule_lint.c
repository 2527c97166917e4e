#include "convert/api/rule_lint.h"

#include "base/buffer.h"
#include "base/guess.h"
#include "repair/rules/parser.h"

enum { MOST_GUESSES = 1000, SHORTEST_TYPO = 3 };

typedef struct {
    const RuleBook *book;
    const Grammar *grammar;
    EventSink sink;
    bool is_for_html; /* Then the source may hold any name, whatever the DTD declares. */
    bool *is_known;   /* [name] */
} Doubter;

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

/* The verb whose optional operand this is, if it reads like a verb itself; or else NULL. */
static const char *swallowing_verb(const Doubter *doubter, const Mention *mention) {
    if (!is_verb(names_text(doubter->book->names, mention->name)) ||
        grammar_element(doubter->grammar, mention->name))
        return NULL;
    if (is_operand(mention, VERB_do_close))
        return "close";
    if (doubter->is_known[mention->name])
        return NULL;
    return is_operand(mention, VERB_do_keep)       ? "keep"
           : is_operand(mention, VERB_do_identify) ? "identify"
                                                   : NULL;
}

/* Only a declared element is ever opened by the conform pass. */
static bool must_be_declared(const Doubter *doubter, const Mention *mention) {
    const Rule *rule = mention->rule;
    return rule && rule->pass == PASS_CONFORM &&
           (is_operand(mention, VERB_do_imply) || is_operand(mention, VERB_do_close) ||
            (!doubter->is_for_html && is_listed(&rule->states, mention->name)));
}

/* A row that renames a token may well be there to correct the document's spelling. */
static bool is_corrected(const Mention *mention) {
    return mention->rule && rule_says(mention->rule, VERB_do_rename) &&
           !is_operand(mention, VERB_do_rename);
}

static Guess closest_declared(const Doubter *doubter, const Mention *mention) {
    const Names *names = doubter->book->names;
    bool is_attribute =
        mention->rule && is_listed(&mention->rule->tokens[TOKEN_ATTRIBUTE], mention->name);
    Guess guess = {.typed = names_text(names, mention->name)};
    for (size_t i = 0; i < doubter->grammar->element_count; i++) {
        const ElementType *element = &doubter->grammar->elements[i];
        if (!is_attribute)
            guess_consider(&guess, names_text(names, element->name));
        for (size_t j = 0; is_attribute && j < element->attribute_count; j++)
            guess_consider(&guess, names_text(names, element->attributes[j].name));
    }
    return guess;
}

static void tell_doubt(const Doubter *doubter, const Mention *mention, const char *kind,
                       Buffer *sentence) {
    tell(doubter->sink,
         &(Topic){.kind = UNSOUP_NOTE, .name = kind, .sentence = buffer_text(sentence).at},
         mention->place);
}

/* Rules are often for names that the DTD lacks, so most of those must be very close to one. */
static void doubt_name(const Doubter *doubter, const Mention *mention) {
    Guess guess = closest_declared(doubter, mention);
    bool is_typo = guess.meant.at && guess.distance <= 1 && guess.typed.length >= SHORTEST_TYPO &&
                   !is_corrected(mention);
    if (!is_typo && !must_be_declared(doubter, mention))
        return;
    Buffer sentence = {.arena = doubter->book->arena};
    buffer_format(&sentence, "the DTD does not declare '%.60s'", guess.typed.at);
    if (guess.meant.at)
        buffer_format(&sentence, "; did you mean '%s'?", guess.meant.at);
    tell_doubt(doubter, mention, "undeclared-name", &sentence);
}

static void doubt_comma(const Doubter *doubter, const Mention *mention, const char *verb) {
    const char *name = names_text(doubter->book->names, mention->name).at;
    Buffer sentence = {.arena = doubter->book->arena};
    buffer_format(
        &sentence,
        "'%s' is taken as a name here, not as a verb; is a comma missing, as in '%s, %s'?", name,
        verb, name);
    tell_doubt(doubter, mention, "missing-comma", &sentence);
}

void rules_tell_doubts(const RuleBook *book, const Grammar *grammar, Name first_new,
                       EventSink sink) {
    const Doubter doubter = {book, grammar, sink, first_new != NAME_NONE,
                             known_names(book, grammar, first_new)};
    for (size_t i = 0, guesses = 0; i < book->mentions.count; i++) {
        const Mention *mention = &book->mentions.items[i];
        const char *verb = swallowing_verb(&doubter, mention);
        if (verb)
            doubt_comma(&doubter, mention, verb);
        else if (!doubter.is_known[mention->name] && guesses++ < MOST_GUESSES)
            doubt_name(&doubter, mention);
    }
}
