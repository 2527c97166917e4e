#include "precompile/print.h"

#include <inttypes.h>

/* A question mark could start a trigraph. */
static void print_literal(Slice text) {
    if (!text.at) {
        printf("NULL, ");
        return;
    }
    putchar('"');
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.at[i];
        if (byte < ' ' || byte > '~' || strchr("\"\\?", byte))
            printf("\\%03o", byte);
        else
            putchar(byte);
    }
    printf("\", ");
}

void print_string(const char *string) {
    print_literal(string ? slice_of(string) : (Slice){0});
}

void print_slice(const void *slice) {
    const Slice *text = slice;
    printf("{");
    print_literal(*text);
    printf("%zu}, ", text->length);
}

static void print_word(const void *word) {
    printf("0x%" PRIx64 "U, ", *(const uint64_t *)word);
}

void print_name_set(const void *set) {
    const NameSet *names = set;
    printf("{");
    PRINT_ARRAY(uint64_t, names->words, names->word_count, print_word);
    printf("%zu, %d}, ", names->word_count, names->has_rest);
}

void print_index(const void *number) {
    printf("%" PRIu32 ",", *(const uint32_t *)number);
}

void print_items(const char *type, const void *items, size_t count, size_t size,
                 ItemPrinter print) {
    if (count == 0) {
        printf("NULL, ");
        return;
    }
    printf("(void *)(%s const[]){", type);
    for (size_t i = 0; i < count; i++)
        print((const char *)items + i * size);
    printf("},\n");
}
