#include "repair/tokenizer/reference.h"

#include "base/utf8.h"
#include "repair/tokenizer/reference_table.h"

enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF, BEYOND_UNICODE = 0x110000 };

/* See tools/reference_table.py for the layout. A name includes its semicolon, if it has one. */
static Reference look_up(Slice name) {
    size_t slot = 0;
    for (size_t i = 0; i < name.length; i++)
        slot = slot * HASH_FACTOR + (unsigned char)name.at[i];
    for (; reference_slots[slot % SLOT_COUNT]; slot++) {
        const unsigned char *record = reference_records + reference_slots[slot % SLOT_COUNT];
        if (record[0] == name.length && memcmp(record + 2, name.at, name.length) == 0) {
            Reference reference = {.source_length = 1 + name.length, .length = record[1]};
            memcpy(reference.text, record + 2 + name.length, reference.length);
            return reference;
        }
    }
    return (Reference){0};
}

Reference read_named_reference(Slice source, bool in_attribute) {
    Slice rest = slice_from(source, 1);
    size_t length = 0;
    while (length < rest.length && length < LONGEST_NAME && is_alphanumeric(rest.at[length]))
        length++;
    Slice after = slice_from(rest, length);
    Reference found = {0};
    if (slice_starts(after, SLICE(";")))
        found = look_up((Slice){rest.at, length + 1});
    if (found.source_length)
        return found;

    /* Some old names need no semicolon. In an attribute they must not be part of a longer word or
     * come before "=", so that a URL like ?a=1&copy=2 does not change. */
    if (in_attribute)
        return slice_starts(after, SLICE("=")) ? found : look_up((Slice){rest.at, length});
    if (length > LONGEST_BARE_NAME)
        length = LONGEST_BARE_NAME;
    for (; length && !found.source_length; length--)
        found = look_up((Slice){rest.at, length});
    return found;
}

void guess_entity(SpellingMatch *guess) {
    const unsigned char *end = reference_records + sizeof reference_records;
    for (const unsigned char *record = reference_records + 1; record < end;
         record += 2 + record[0] + record[1]) {
        Slice name = {(const char *)record + 2, record[0] - 1U};
        if (name.at[name.length] == ';' && to_lower(name.at[0]) == to_lower(guess->typed.at[0]))
            spelling_try_word(guess, name);
    }
}

size_t read_reference_number(Slice source, uint32_t *number) {
    if (source.length < 3 || !slice_starts(source, SLICE("&#")))
        return 0;
    bool is_hex = to_lower(source.at[2]) == 'x';
    size_t first_digit = is_hex ? 3 : 2;
    size_t i = first_digit;
    *number = 0;
    for (; i < source.length && (is_hex ? is_hex_digit(source.at[i]) : is_digit(source.at[i])); i++)
        if (*number < BEYOND_UNICODE)
            *number = *number * (is_hex ? 16 : 10) + (uint32_t)hex_value(source.at[i]);
    if (i == first_digit)
        return 0;
    return i + (i < source.length && source.at[i] == ';');
}

static uint32_t meaning_of(uint32_t number) {
    if (number == 0 || number >= BEYOND_UNICODE ||
        (number >= FIRST_SURROGATE && number <= LAST_SURROGATE))
        return REPLACEMENT_CHARACTER;
    return number >= 0x80 && number < 0xA0 ? c1_meanings[number - 0x80] : number;
}

Reference read_numeric_reference(Slice source) {
    uint32_t number = 0;
    Reference reference = {.source_length = read_reference_number(source, &number)};
    reference.length = utf8_write(meaning_of(number), reference.text);
    return reference;
}
