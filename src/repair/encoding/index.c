/* The Encoding Standard's decoders and encoders for Big5, EUC-JP, EUC-KR, gb18030 and Shift_JIS. */
#include "repair/encoding/index.h"

enum { FIRST_LEAD = 0x81, FIRST_TRAIL = 0x40, LAST_BYTE = 0xFE, JIS0212_PREFIX = 0x8F };

/* gb18030's four bytes are the digits of a number, which the standard calls the "pointer". */
static const struct {
    uint8_t zero, base;
} digits[] = {{0x81, 126}, {'0', 10}, {0x81, 126}, {'0', 10}};

Character index_pair(const Index *index, unsigned lead, unsigned trail) {
    unsigned cell = 0;
    if (lead >= FIRST_LEAD && lead <= LAST_BYTE && trail >= FIRST_TRAIL && trail <= LAST_BYTE)
        cell =
            index->pairs[(lead - FIRST_LEAD) * (LAST_BYTE - FIRST_TRAIL + 1) + trail - FIRST_TRAIL];
    if (cell >= 0xD800 && cell <= 0xDFFF)
        return index->wide[cell - 0xD800];
    return (Character){cell ? cell : UNDECODABLE, .length = 2};
}

/* An invalid pair is skipped as a whole, unless its second byte is ASCII, which may be markup. */
static Character read_pair(const Index *index, Slice rest) {
    unsigned trail = rest.length > 1 ? (uint8_t)rest.at[1] : 0;
    Character character = index_pair(index, (uint8_t)rest.at[0], trail);
    if (character.code_point == UNDECODABLE && trail < 0x80)
        character.length = 1;
    return character;
}

static Character read_four_bytes(Slice rest) {
    uint32_t pointer = 0;
    for (size_t i = 0; i < COUNT_OF(digits); i++) {
        if (i == rest.length)
            return (Character){UNDECODABLE, .length = (uint16_t)i};
        uint8_t digit = (uint8_t)(rest.at[i] - digits[i].zero);
        if (digit >= digits[i].base)
            return (Character){UNDECODABLE, .length = 1};
        pointer = pointer * digits[i].base + digit;
    }
    for (const Range *range = gb18030_ranges; range->length; range++)
        if (pointer - range->pointer < range->length)
            return (Character){range->code_point + pointer - range->pointer, .length = 4};
    return (Character){UNDECODABLE, .length = 4};
}

Character index_read(const Index *index, Slice rest) {
    unsigned first = (uint8_t)rest.at[0];
    unsigned second = rest.length > 1 ? (uint8_t)rest.at[1] : 0;
    unsigned cell = index->singles[first - 0x80];
    if (cell != LEAD_BYTE)
        return (Character){cell ? cell : UNDECODABLE, .length = 1};
    if (index == &gb18030_index && is_digit((char)second))
        return read_four_bytes(rest);
    if (index != &euc_jp_index || first != JIS0212_PREFIX || second < 0xA1 || second > LAST_BYTE)
        return read_pair(index, rest);
    Character character = read_pair(&jis0212_index, slice_from(rest, 1));
    character.length++;
    return character;
}

unsigned index_sequence(const Index *index, uint32_t code_point) {
    for (size_t i = 0; i < index->substitute_count; i++)
        if (index->substitutes[i].code_point == code_point)
            code_point = index->substitutes[i].sent_as;
    if (code_point < 0x80)
        return code_point;
    for (size_t low = 0, high = index->sequence_count; low < high;) {
        size_t middle = (low + high) / 2;
        unsigned sequence = index->sequences[middle];
        uint32_t found = sequence > 0xFF
                             ? index_pair(index, sequence >> 8, sequence & 0xFF).code_point
                             : index->singles[sequence - 0x80];
        if (found == code_point)
            return sequence;
        if (found < code_point)
            low = middle + 1;
        else
            high = middle;
    }
    return 0;
}

uint32_t four_byte_sequence(uint32_t code_point) {
    const Range *range = gb18030_ranges;
    while (range->length && code_point - range->code_point >= range->length)
        range++;
    if (!range->length)
        return 0;
    uint32_t pointer = range->pointer + code_point - range->code_point;
    uint32_t sequence = 0;
    for (size_t i = COUNT_OF(digits); i-- > 0; pointer /= digits[i].base)
        sequence = sequence >> 8 | (digits[i].zero + pointer % digits[i].base) << 24;
    return sequence;
}
