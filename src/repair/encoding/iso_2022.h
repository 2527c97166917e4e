/* The seven-bit encodings, in which escape sequences say what the bytes after them mean. */
#ifndef ENCODING_ISO_2022_H
#define ENCODING_ISO_2022_H

#include "repair/encoding/index.h"

typedef enum { SET_ASCII, SET_ROMAN, SET_KATAKANA, SET_PAIRS } CharacterSet;

/* All zeros at the start of a page. */
typedef struct {
    CharacterSet set;
    bool follows_escape;
    bool has_unknown_pairs;
} ShiftState;

enum { SHIFT_OUT = 0x0E, SHIFT_IN = 0x0F, ESCAPE = 0x1B, YEN_SIGN = 0xA5, OVERLINE = 0x203E };

/* The escape sequence that switches ISO-2022-JP to a character set. */
Slice japanese_escape(CharacterSet set);

Character read_iso_2022_jp(ShiftState *shift, Slice rest);

/* ISO-2022-KR, or the part of ISO-2022-CN that is GB 2312. `index` has the pairs with their high
 * bits set. */
Character read_shifted(ShiftState *shift, const Index *index, Slice rest);

#endif
