#include "repair/encoding/iso_2022.h"

static const struct {
    char bytes[4];
    CharacterSet set;
} escapes[] = {
    {"\x1B(B", SET_ASCII}, {"\x1B(J", SET_ROMAN}, {"\x1B(I", SET_KATAKANA},
    {"\x1B$B", SET_PAIRS}, {"\x1B$@", SET_PAIRS},
};

Slice japanese_escape(CharacterSet set) {
    return slice_of(escapes[set].bytes);
}

static bool is_graphic(char c) {
    return c > ' ' && c < 0x7F;
}

static Character read_pair(const Index *index, Slice rest) {
    if (!is_graphic(rest.at[0]) || rest.length == 1 || rest.at[1] == ESCAPE)
        return (Character){UNDECODABLE, .length = 1};
    if (!is_graphic(rest.at[1]))
        return (Character){UNDECODABLE, .length = 2};
    return index_pair(index, (uint8_t)rest.at[0] | 0x80U, (uint8_t)rest.at[1] | 0x80U);
}

static uint32_t single_character(CharacterSet set, uint8_t byte) {
    if (set == SET_KATAKANA)
        return byte >= 0x21 && byte <= 0x5F ? FIRST_HALF_WIDTH_KATAKANA - 0x21U + byte
                                            : UNDECODABLE;
    if (byte >= 0x80 || byte == SHIFT_OUT || byte == SHIFT_IN || byte == ESCAPE)
        return UNDECODABLE;
    if (set == SET_ROMAN && (byte == '\\' || byte == '~'))
        return byte == '~' ? OVERLINE : YEN_SIGN;
    return byte;
}

/* Two escapes in a row are an error, since they could hide markup from a filter. */
Character read_iso_2022_jp(ShiftState *shift, Slice rest) {
    bool follows_escape = shift->follows_escape;
    for (size_t i = 0; rest.at[0] == ESCAPE && i < COUNT_OF(escapes); i++) {
        if (slice_starts(rest, slice_of(escapes[i].bytes))) {
            *shift = (ShiftState){.set = escapes[i].set, .follows_escape = true};
            return (Character){follows_escape ? UNDECODABLE : NO_CHARACTER, .length = 3};
        }
    }
    shift->follows_escape = false;
    if (shift->set == SET_PAIRS)
        return read_pair(&euc_jp_index, rest);
    return (Character){single_character(shift->set, (uint8_t)rest.at[0]), .length = 1};
}

/* "ESC $" selects a two-byte character set. "ESC N" and "ESC O" take one character from a set that
 * we have no table for. */
static Character read_designation(ShiftState *shift, Slice rest) {
    if (rest.length < 4 || (rest.at[1] != '$' && rest.at[1] != 'N' && rest.at[1] != 'O'))
        return (Character){UNDECODABLE, .length = 1};
    if (slice_starts(rest, SLICE("\x1B$)")))
        shift->has_unknown_pairs = rest.at[3] != 'A' && rest.at[3] != 'C';
    return (Character){rest.at[1] == '$' ? NO_CHARACTER : UNDECODABLE, .length = 4};
}

Character read_shifted(ShiftState *shift, const Index *index, Slice rest) {
    char byte = rest.at[0];
    if (byte == ESCAPE)
        return read_designation(shift, rest);
    if (byte == SHIFT_OUT || byte == SHIFT_IN) {
        shift->set = byte == SHIFT_OUT ? SET_PAIRS : SET_ASCII;
        return (Character){NO_CHARACTER, .length = 1};
    }
    if (shift->set == SET_ASCII || !is_graphic(byte))
        return (Character){single_character(SET_ASCII, (uint8_t)byte), .length = 1};
    Character character = read_pair(index, rest);
    if (shift->has_unknown_pairs)
        character.code_point = UNDECODABLE;
    return character;
}
