/* Prints tokens for html5lib_tokenizer.py, as one line of JSON for each case on standard input.
 * A case is a line with the ReadMode, whether CDATA is allowed, the end tag and the length of the
 * text, and then the text. */
#include "repair/encoding/decode.h"
#include "repair/tokenizer/tokenizer.h"

#include <stdio.h>
#include <stdlib.h>

static void print_string(Slice text) {
    if (!text.at) {
        printf("null");
        return;
    }
    putchar('"');
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.at[i];
        printf(byte < ' ' || byte == '"' || byte == '\\' ? "\\u%04x" : "%c", byte);
    }
    putchar('"');
}

static void print_attributes(const Names *names, const Attribute *attribute) {
    printf(",{");
    for (; attribute; attribute = attribute->next) {
        print_string(names_text(names, attribute->name));
        putchar(':');
        print_string(attribute->value);
        printf("%s", attribute->next ? "," : "");
    }
    putchar('}');
}

static void print_doctype(const Doctype *doctype) {
    const Slice parts[] = {doctype->name, doctype->public_id, doctype->system_id};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        print_string(parts[i]);
        putchar(',');
    }
    printf("%s", doctype->force_quirks ? "false" : "true");
}

static void print_token(const Names *names, const Token *token) {
    if (token->kind == TOKEN_START || token->kind == TOKEN_END) {
        printf("[\"%sTag\",", token->kind == TOKEN_START ? "Start" : "End");
        print_string(names_text(names, token->name));
        if (token->kind == TOKEN_START)
            print_attributes(names, token->attributes);
        printf("%s", token->self_closing ? ",true" : "");
    } else if (token->kind == TOKEN_DOCTYPE) {
        printf("[\"DOCTYPE\",");
        print_doctype(token->doctype);
    } else {
        printf("[\"%s\",", token->kind == TOKEN_COMMENT ? "Comment" : "Character");
        print_string(token->text);
    }
    printf("],");
}

static size_t take_number(Slice *line) {
    return strtoul(slice_split(line, ' ').at, NULL, 10);
}

static void print_case(Arena *arena, const Names *known, Slice *input) {
    Slice line = slice_split(input, '\n');
    ReadMode mode = (ReadMode)take_number(&line);
    bool allows_cdata = take_number(&line);
    Slice end_tag = slice_split(&line, ' ');
    size_t length = take_number(&line);

    /* The decoder takes off one byte-order mark; one in the case itself must stay. */
    Buffer bytes = {.arena = arena};
    buffer_add_string(&bytes, "\xEF\xBB\xBF");
    buffer_add(&bytes, (Slice){input->at, length});
    *input = slice_from(*input, length);
    Journal journal = {.arena = arena};
    Slice text = decode(arena, buffer_text(&bytes), NULL, &journal).text;

    Names names;
    names_extend(&names, arena, known);
    Tokenizer tokenizer;
    tokenizer_init(&tokenizer, arena, &names, text, 0);
    tokenizer.mode = mode;
    tokenizer.allows_cdata = allows_cdata;
    tokenizer.end_tag = names_intern(&names, end_tag);
    putchar('[');
    for (Token token; tokenizer_next(&tokenizer, &token), token.kind != TOKEN_EOF;)
        print_token(&names, &token);
    puts("\"EOF\"]");
}

static void print_cases(void *arena) {
    Names known;
    names_init(&known, arena);
    for (Slice input = read_whole_file(arena, "/dev/stdin"); input.length;)
        print_case(arena, &known, &input);
}

int main(void) {
    Arena arena = {0};
    unsoup_status status = arena_try(&arena, print_cases, &arena);
    if (status != UNSOUP_OK)
        (void)fprintf(stderr, "%s\n", arena.failure.message);
    arena_free(&arena);
    return status == UNSOUP_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
