#include "repair/rules/template.h"

static const NamedReader *reader_named(const NamedReader *table, Slice name) {
    while (table->name && !slice_is(name, table->name))
        table++;
    return table->name ? table : NULL;
}

const NamedReader *find_reader(Slice name) {
    const NamedReader *reader = reader_named(css_readers, name);
    return reader ? reader : reader_named(syntax_readers, name);
}

const Template *template_parse(Arena *arena, Slice text, Slice *unknown) {
    Template *first = ARENA_NEW(arena, Template);
    for (Template *part = first;;) {
        part->literal = slice_split(&text, '$');
        if (text.length == 0)
            return first;
        Slice word = slice_take_while(&text, is_letter);
        part->reader = find_reader(word);
        part->kind = slice_is(word, "name")            ? VARIABLE_NAME
                     : slice_is(word, "value")         ? VARIABLE_VALUE
                     : reader_named(css_readers, word) ? VARIABLE_CSS
                                                       : VARIABLE_SYNTAX;
        if (part->kind == VARIABLE_SYNTAX && !part->reader) {
            *unknown = word;
            return NULL;
        }
        Template *next = ARENA_NEW(arena, Template);
        part->next = next;
        part = next;
    }
}

bool template_expand(Buffer *out, const Template *template, Slice name, Slice value,
                     Reader escape) {
    bool is_read = true;
    for (const Template *part = template;; part = part->next) {
        buffer_add(out, part->literal);
        if (!part->next)
            return is_read;
        Slice text = part->kind == VARIABLE_NAME ? name : value;
        if (part->kind == VARIABLE_CSS || (part->kind == VARIABLE_SYNTAX && !escape))
            is_read &= part->reader->read(out, value);
        else if (escape)
            escape(out, text);
        else
            buffer_add(out, text);
    }
}
