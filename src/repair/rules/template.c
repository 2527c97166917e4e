#include "repair/rules/template.h"

#include "repair/rules/syntaxes.h"

static const NamedReader *reader_named(const NamedReader *table, Slice name) {
    while (table->name && !slice_is(name, table->name))
        table++;
    return table->name ? table : NULL;
}

static bool parse_variable(Template *part, Slice word) {
    part->reader = reader_named(css_readers, word);
    bool is_syntax = !part->reader && (part->reader = reader_named(syntax_readers, word));
    part->kind = slice_is(word, "name")    ? PIECE_NAME
                 : slice_is(word, "value") ? PIECE_VALUE
                 : is_syntax               ? PIECE_SYNTAX
                                           : PIECE_READER;
    return part->kind != PIECE_READER || part->reader;
}

const Template *template_parse(Arena *arena, Slice text, Slice *unknown) {
    Template *first = ARENA_NEW(arena, Template);
    for (Template *part = first;;) {
        part->literal = slice_split(&text, '$');
        if (text.length == 0)
            return first;
        Slice word = {text.at, 0};
        while (word.length < text.length && is_letter(word.at[word.length]))
            word.length++;
        text = slice_from(text, word.length);

        Template *variable = ARENA_NEW(arena, Template);
        if (!parse_variable(variable, word)) {
            *unknown = word;
            return NULL;
        }
        part->next = variable;
        part = ARENA_NEW(arena, Template);
        variable->next = part;
    }
}

bool template_expand(Buffer *out, const Template *template, Slice name, Slice value, Reader plain) {
    bool is_read = true;
    for (const Template *part = template; part; part = part->next) {
        Slice text = part->kind == PIECE_NAME ? name : value;
        if (part->kind == PIECE_LITERAL)
            buffer_add(out, part->literal);
        else if (part->kind == PIECE_READER || (part->kind == PIECE_SYNTAX && !plain))
            is_read &= part->reader->read(out, value);
        else if (plain)
            plain(out, text);
        else
            buffer_add(out, text);
    }
    return is_read;
}
