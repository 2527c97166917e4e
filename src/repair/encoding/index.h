/* What the bytes of the multi-byte encodings stand for. tools/multi_byte_tables.py fills these. */
#ifndef ENCODING_INDEX_H
#define ENCODING_INDEX_H

#include "base/slice.h"

#include <stdint.h>

/* Special code points: for invalid bytes, and for bytes that only change the decoder's state. */
enum { UNDECODABLE = 0x110000, NO_CHARACTER };

/* One step of a decoder. */
typedef struct {
    uint32_t code_point;
    uint16_t accent; /* A second code point, or 0. Big5 has four such letters. */
    uint16_t length; /* In bytes. */
} Character;

typedef struct {
    uint16_t code_point, sent_as;
} Substitute;

enum { LEAD_BYTE = 1 };

/* A cell is a code point, 0 for none, or from 0xD800 to 0xDFFF a place in `wide`. */
typedef struct {
    const uint16_t *singles; /* For each byte from 0x80: a cell, or LEAD_BYTE. */
    const uint16_t *pairs;   /* For each lead from 0x81 to 0xFE, each trail from 0x40 to 0xFE. */
    const Character *wide;
    /* The byte sequences that an encoder writes, by rising code point. */
    const uint16_t *sequences;
    size_t sequence_count;
    const Substitute *substitutes;
    size_t substitute_count;
} Index;

extern const Index big5_index, euc_jp_index, euc_kr_index, gb18030_index, jis0212_index,
    shift_jis_index;

/* Consecutive gb18030 pointers with consecutive code points. An empty range ends the list. */
typedef struct {
    uint32_t pointer, code_point, length;
} Range;

extern const Range gb18030_ranges[];

enum { FIRST_HALF_WIDTH_KATAKANA = 0xFF61, LAST_HALF_WIDTH_KATAKANA = 0xFF9F };

extern const uint16_t *const full_width_katakana;

/* Decodes two bytes. The length is 2 even if they are invalid. */
Character index_pair(const Index *index, unsigned lead, unsigned trail);

/* The character that `rest` starts with, which is not ASCII. */
Character index_read(const Index *index, Slice rest);

/* The one or two bytes for a character beyond ASCII, as in 0x82A0; 0 if there are none. */
unsigned index_sequence(const Index *index, uint32_t code_point);

/* gb18030's four bytes for a character that has no shorter form, in the same way. */
uint32_t four_byte_sequence(uint32_t code_point);

#endif
