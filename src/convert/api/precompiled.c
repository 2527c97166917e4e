#include "convert/api/precompiled.h"

#include "repair/rules/archive.h"

typedef struct {
    Archive archive;
    const unsigned char *next;
} Cursor;

static uint32_t next_number(Archive *archive, uint32_t unused) {
    (void)unused;
    uint32_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        uint32_t byte = *((Cursor *)archive)->next++;
        number |= (byte & 0x7F) << shift;
        if (byte < 0x80)
            return number;
    }
}

static const char *next_text(Archive *archive, Slice unused) {
    (void)unused;
    return (const char *)precompiled_text + next_number(archive, 0);
}

static const uint32_t *next_block(Archive *archive, const uint32_t *unused, size_t count) {
    (void)unused, (void)count;
    return precompiled_blocks + next_number(archive, 0);
}

static Cursor cursor_at(Arena *arena, size_t start) {
    return (Cursor){{arena, next_number, next_text, next_block}, precompiled_numbers + start};
}

void add_precompiled_names(Names *names) {
    Cursor cursor = cursor_at(names->arena, 0);
    archive_names(&cursor.archive, names);
}

RuleBook precompiled_book(Names *names, const char *file) {
    const PrecompiledBook *entry = precompiled_books;
    while (strcmp(entry->file, file) != 0)
        entry++;
    Cursor cursor = cursor_at(names->arena, entry->start);
    RuleBook book = {.names = names};
    archive_book(&cursor.archive, &book);
    return book;
}
