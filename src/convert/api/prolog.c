/* The start of a document that is read with --dtd. */
#include "convert/api/converter.h"

#include "repair/tokenizer/tokenizer.h"

/* The first token from `position` on that is neither white space nor a comment. */
static Token next_markup(Page *page, size_t position) {
    Tokenizer tokenizer;
    tokenizer_init(&tokenizer, page->arena, &page->names, page->source.text, position);
    Token token = {0};
    do
        tokenizer_next(&tokenizer, &token);
    while (token.kind == TOKEN_SPACE || token.kind == TOKEN_COMMENT);
    return token;
}

/* Skips a quoted string, a comment or a processing instruction; or else one byte. */
static void skip_piece(Slice *rest) {
    static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"<!--", "-->"}, {"<?", "?>"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (slice_take(rest, slice_of(pairs[i][0]))) {
            const char *end = slice_find(*rest, slice_of(pairs[i][1]));
            *rest =
                slice_between(end ? end + strlen(pairs[i][1]) : slice_end(*rest), slice_end(*rest));
            return;
        }
    }
    *rest = slice_from(*rest, 1);
}

/* The "[...]" of the doctype that `rest` starts with; empty if it has none. */
static Slice internal_subset(Slice rest) {
    while (rest.length && rest.at[0] != '[' && rest.at[0] != '>')
        skip_piece(&rest);
    const char *start = rest.at;
    if (!slice_take(&rest, SLICE("[")))
        return SLICE("");
    while (rest.length && rest.at[0] != ']')
        skip_piece(&rest);
    return rest.length ? slice_between(start, rest.at + 1) : SLICE("");
}

static bool declares_general_entity(Slice subset) {
    for (; subset.length; skip_piece(&subset))
        if (slice_take(&subset, SLICE("<!ENTITY")) && slice_trim_start(subset).at[0] != '%')
            return true;
    return false;
}

/* The HTML tokenizer cannot read an internal subset. Spaces replace it, so no offset changes. */
static void blank_out(Page *page, Slice subset) {
    uint32_t offset = (uint32_t)(subset.at - page->source.text.at);
    bool loses = declares_general_entity(subset);
    journal_add_message(&page->journal, loses ? UNSOUP_LOSS : UNSOUP_NOTE, "internal-subset",
                        offset,
                        "the internal subset is left out, and only the DTD from --dtd is used%s",
                        loses ? "; references to its entities stay as text" : "");
    page->source.text = arena_copy(page->arena, page->source.text);
    char *blanked = (char *)page->source.text.at + offset;
    for (size_t i = 0; i < subset.length; i++)
        blanked[i] = blanked[i] == '\n' ? '\n' : ' ';
}

/* The tokenizer gives names in lower case, but the DTD may use capitals. */
static const ElementType *declared_as(const Page *page, Slice name) {
    for (size_t i = 0; i < page->grammar->element_count; i++) {
        const ElementType *element = &page->grammar->elements[i];
        if (element->content != CONTENT_UNDECLARED &&
            slice_equals_folded(names_text(&page->names, element->name), name))
            return element;
    }
    return NULL;
}

/* The first tag is the root, unless a rule handles it: that rule may imply the usual root. */
static const ElementType *root_for(const Page *page, const Token *first) {
    const ElementType *root = first->kind == TOKEN_START
                                  ? declared_as(page, names_text(&page->names, first->name))
                                  : NULL;
    const Table *table = &page->book->tables[PASS_CONFORM];
    const Cell *cell = table_cell(table, NAME_DOCUMENT, TOKEN_START, root ? root->name : NAME_NONE);
    for (uint32_t i = cell->first; i < cell->end; i++)
        if (table_rule(table, i)->condition_count == 0 ||
            rule_says(table_rule(table, i), VERB_do_imply))
            return NULL;
    return root;
}

void read_prolog(Page *page) {
    Token first = next_markup(page, 0);
    if (first.kind == TOKEN_DOCTYPE) {
        Slice subset = internal_subset(slice_from(page->source.text, first.offset));
        if (subset.length)
            blank_out(page, subset);
        first = next_markup(page, next_markup(page, first.offset).end);
    }
    const ElementType *root = root_for(page, &first);
    if (root && root->name != page->grammar->document.model->name)
        page->grammar = grammar_with_root(page->arena, page->grammar, root);
}
