/* Sorts the mistakes, and writes their messages from the texts of their rows. */
#include "convert/lint/lint.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "repair/tokenizer/reference.h"

#include <stdlib.h>

enum { QUOTED_BYTES = 200, MARKED_BYTES = 100 };

static Slice text_of(const Linter *linter, Name name) {
    return local_name(names_text(&linter->page->names, name));
}

static const AttributeType *attribute_type(const Linter *linter, const Mistake *mistake) {
    const ElementType *element = grammar_element(linter->page->grammar, mistake->parent);
    return element ? grammar_attribute(linter->page->grammar, element, mistake->name) : NULL;
}

/* The known word that is nearest to the mistyped one. Its `at` is NULL if none is near. */
static Slice guess_for(const Linter *linter, const Mistake *mistake) {
    const Grammar *grammar = linter->page->grammar;
    const ElementType *parent = grammar_element(grammar, mistake->parent);
    const AttributeType *type = attribute_type(linter, mistake);
    GuessKind kind = mistake->guess_kind;
    SpellingMatch guess = {.typed = kind >= GUESS_VALUE ? mistake->value
                                                        : text_of(linter, mistake->name)};
    for (size_t i = 0; kind == GUESS_ATTRIBUTE && parent && i < parent->attribute_count; i++)
        spelling_try_word(&guess, text_of(linter, parent->attributes[i].name));
    for (size_t i = 0; kind == GUESS_VALUE && type && i < type->choice_count; i++)
        spelling_try_word(&guess, type->choices[i]);
    if (kind == GUESS_ENTITY)
        guess_entity(&guess);
    return kind == GUESS_NONE ? mistake->guess : guess.meant;
}

/* The values that the DTD lists for the attribute, as in "get, post". */
static Slice list_choices(const Linter *linter, const Mistake *mistake) {
    const AttributeType *type = attribute_type(linter, mistake);
    Buffer list = {.arena = linter->page->arena};
    for (size_t i = 0; type && i < type->choice_count; i++)
        buffer_format(&list, "%s%.*s", i ? ", " : "", SLICE_ARGS(type->choices[i]));
    return type && type->fixed.at ? type->fixed : buffer_text(&list);
}

/* "line 35", or "column 9" if the second place is on the mistake's own line. */
static Slice describe_place(Linter *linter, const Mistake *mistake) {
    if (mistake->related == NOWHERE)
        return SLICE("this place");
    Position position = lines_position(&linter->lines, mistake->related);
    return on_one_line(linter, mistake->offset, mistake->related)
               ? ARENA_FORMAT(linter->page->arena, "column %u", position.column)
               : ARENA_FORMAT(linter->page->arena, "line %u", position.line);
}

static const char *expand(Linter *linter, const Mistake *mistake, const char *template) {
    const struct {
        const char *name;
        Slice text;
    } variables[] = {{"$name", text_of(linter, mistake->name)},
                     {"$parent", text_of(linter, mistake->parent)},
                     {"$value", mistake->value},
                     {"$guess", mistake->guess},
                     {"$choices", list_choices(linter, mistake)},
                     {"$place", describe_place(linter, mistake)},
                     {"$doctype", slice_of(linter->doctype)},
                     {"$declaration", linter->page->form->doctype}};
    Buffer out = {.arena = linter->page->arena};
    for (Slice rest = slice_of(template); rest.length;) {
        size_t i = 0;
        while (i < COUNT_OF(variables) &&
               !(rest.at[0] == '$' && slice_take(&rest, slice_of(variables[i].name))))
            i++;
        if (i < COUNT_OF(variables)) {
            buffer_add(&out, utf8_prefix(variables[i].text, QUOTED_BYTES));
        } else {
            buffer_add_byte(&out, rest.at[0]);
            rest = slice_from(rest, 1);
        }
    }
    for (size_t i = 0; i < out.length; i++)
        out.bytes[i] = (char)(out.bytes[i] ? out.bytes[i] : '?');
    buffer_text(&out);
    return make_printable(out.bytes);
}

/* The mark covers a whole tag or entity, or else one word. */
static uint32_t marked_length(const Linter *linter, uint32_t offset) {
    Slice text = utf8_prefix(slice_from(linter->page->source.text, offset), MARKED_BYTES);
    if (text.length < 2)
        return (uint32_t)text.length;
    char first = text.at[0];
    bool is_tag = first == '<' && (is_letter(text.at[1]) || strchr("/!?", text.at[1]));
    size_t length = 1;
    while (length < text.length && (is_tag ? text.at[length - 1] != '>'
                                           : text.at[length - 1] != ';' && first != '>' &&
                                                 !strchr(" \t\n=<>&", text.at[length])))
        length++;
    return (uint32_t)length;
}

static JournalEntry new_entry(Linter *linter, EventType fields, uint32_t offset,
                              LintDetail detail) {
    struct Both {
        EventType event_type;
        LintDetail detail;
    } *both = ARENA_NEW(linter->page->arena, struct Both);
    *both = (struct Both){fields, detail};
    both->event_type.lint = &both->detail;
    both->detail.length = detail.length ? detail.length : marked_length(linter, offset);
    return (JournalEntry){.event_type = &both->event_type, .offset = offset};
}

/* A place at the very end of the file is shown at its last character, not on an empty line. */
static uint32_t inside_text(const Linter *linter, uint32_t offset) {
    Slice text = slice_trim_end(linter->page->source.text);
    if (offset < text.length || offset == NOWHERE)
        return offset;
    offset = text.length ? (uint32_t)text.length - 1 : 0;
    while (offset && utf8_is_continuation(text.at[offset]))
        offset--;
    return offset;
}

static JournalEntry entry_for(Linter *linter, Mistake *mistake) {
    const Advice *advice = mistake->rule->advice;
    bool wants_guess = strstr(advice->help, "$guess");
    mistake->guess = wants_guess ? guess_for(linter, mistake) : mistake->guess;
    mistake->offset = inside_text(linter, mistake->offset == NOWHERE ? 0 : mistake->offset);
    mistake->related = inside_text(linter, mistake->related);
    const char *help = wants_guess && !mistake->guess.at ? advice->other_help : advice->help;
    LintDetail detail = {.help = expand(linter, mistake, help), .length = mistake->length};
    EventType fields = {.kind = advice->level, .name = mistake->rule->event_type.name};
    if (advice->label && mistake->related != NOWHERE && mistake->related != mistake->offset) {
        fields.sentence = expand(linter, mistake, advice->label);
        detail.related = new_entry(linter, fields, mistake->related, (LintDetail){.help = ""});
    }
    fields.sentence = expand(linter, mistake, advice->message);
    return new_entry(linter, fields, mistake->offset, detail);
}

static int by_position(const void *left, const void *right) {
    const Mistake *a = *(Mistake *const *)left, *b = *(Mistake *const *)right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static bool is_shown(const Mistake *mistake, unsoup_kind level) {
    return mistake->rule && !mistake->rule->is_muted && mistake->rule->advice->level == level;
}

/* If there are too many mistakes, the warnings make room for the errors. */
bool lint_write_messages(Linter *linter) {
    Journal *journal = &linter->page->journal;
    Mistake **mistakes = linter->mistakes.items;
    size_t count = mistakes ? linter->mistakes.count : 0, errors = 0, warnings = 0;
    if (count)
        qsort((void *)mistakes, count, sizeof(Mistake *), by_position);
    for (size_t i = 0; i < count; i++) {
        errors += is_shown(mistakes[i], UNSOUP_ERROR);
        warnings += is_shown(mistakes[i], UNSOUP_NOTE);
    }
    size_t errors_left_out = errors > LIMIT_MISTAKES ? errors - LIMIT_MISTAKES : 0;
    size_t room[] = {[UNSOUP_ERROR] = errors - errors_left_out,
                     [UNSOUP_NOTE] = LIMIT_MISTAKES - (errors - errors_left_out)};
    journal->entries.count = 0;
    for (size_t i = 0; i < count; i++) {
        unsoup_kind level = is_shown(mistakes[i], UNSOUP_ERROR) ? UNSOUP_ERROR : UNSOUP_NOTE;
        if (!is_shown(mistakes[i], level) || !room[level])
            continue;
        room[level]--;
        JournalEntry entry = entry_for(linter, mistakes[i]);
        VECTOR_PUSH(journal->arena, journal->entries, entry);
    }
    if (errors + warnings > LIMIT_MISTAKES)
        journal_add_message(journal, errors_left_out ? UNSOUP_ERROR : UNSOUP_NOTE,
                            "too-many-mistakes", VECTOR_LAST(journal->entries).offset,
                            "%zu more mistakes in this page are not shown (errors: %zu)",
                            errors + warnings - LIMIT_MISTAKES, errors_left_out);
    return errors;
}
