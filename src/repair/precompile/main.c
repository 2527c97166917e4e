/* Run by the build: compiles built-in rules files, and prints their archive as C for
 * convert/api/precompiled.c.
 *
 *     precompile FILE.rules... > OUTPUT.c */
#include "repair/rules/archive.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Archive archive;
    Buffer numbers, text, blocks;
    Map text_places, block_places; /* Equal texts and blocks are stored only once. */
    char **files;
    size_t file_count;
} Store;

static uint32_t store_number(Archive *archive, uint32_t number) {
    Buffer *numbers = &((Store *)archive)->numbers;
    uint32_t rest = number;
    for (; rest >= 0x80; rest >>= 7)
        buffer_add_byte(numbers, (char)(rest | 0x80));
    buffer_add_byte(numbers, (char)rest);
    return number;
}

/* Returns where the bytes are in the pool. */
static uint32_t add_once(Buffer *pool, Map *places, Slice bytes) {
    uint32_t *place = map_get(places, bytes);
    if (!place) {
        place = ARENA_NEW(pool->arena, uint32_t);
        *place = (uint32_t)pool->length;
        buffer_add(pool, bytes);
        map_put(pool->arena, places, bytes, place);
    }
    return *place;
}

static const char *store_text(Archive *archive, Slice text) {
    Store *store = (Store *)archive;
    Slice ended = {arena_copy(archive->arena, text).at, text.length + 1};
    store_number(archive, add_once(&store->text, &store->text_places, ended));
    return text.at;
}

static const uint32_t *store_block(Archive *archive, const uint32_t *numbers, size_t count) {
    Store *store = (Store *)archive;
    Slice bytes = {(const char *)numbers, count * sizeof *numbers};
    store_number(archive, add_once(&store->blocks, &store->block_places, bytes) / sizeof *numbers);
    return numbers;
}

static void print_array(const char *declaration, const Buffer *items, size_t item_size) {
    printf("const %s[] = {", declaration);
    for (size_t i = 0; i < items->length; i += item_size) {
        uint32_t number = (unsigned char)items->bytes[i];
        if (item_size == sizeof number)
            memcpy(&number, items->bytes + i, sizeof number);
        printf("%u,%s", number, i % (32 * item_size) ? "" : "\n");
    }
    printf("};\n");
}

/* All rule books share one table of names, since one converter may use several of them. */
static void precompile(void *context) {
    Store *store = context;
    Arena *arena = store->archive.arena;
    Names names;
    names_init(&names, arena);
    RuleBook *books = ARENA_ARRAY(arena, RuleBook, store->file_count);
    for (size_t i = 0; i < store->file_count; i++) {
        books[i] = (RuleBook){.arena = arena, .names = &names};
        rules_add_builtin(&books[i], store->files[i]);
    }
    archive_names(&store->archive, &names);
    printf(
        "#include \"convert/api/precompiled.h\"\nconst PrecompiledBook precompiled_books[] = {\n");
    for (size_t i = 0; i < store->file_count; i++) {
        printf("{\"%s\", %zu},\n", store->files[i], store->numbers.length);
        rules_compile(&books[i]);
        archive_book(&store->archive, &books[i]);
    }
    printf("};\n");
    print_array("unsigned char precompiled_numbers", &store->numbers, 1);
    print_array("uint32_t precompiled_blocks", &store->blocks, sizeof(uint32_t));
    print_array("unsigned char precompiled_text", &store->text, 1);
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Store store = {.archive = {&arena, store_number, store_text, store_block},
                   .files = argv + 1,
                   .file_count = (size_t)argc - 1};
    store.numbers = store.text = store.blocks = (Buffer){.arena = &arena};
    bool is_done = arena_try(&arena, precompile, &store) == UNSOUP_OK;
    const Place *place = &arena.failure.place;
    if (!is_done)
        fprintf(stderr, "rules/%s:%u:%u: error: %s\n", place->file ? place->file : "", place->line,
                place->column, arena.failure.message);
    arena_free(&arena);
    return is_done && fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
