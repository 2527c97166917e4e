/* Reads an image's size from the first bytes of its file. */
#include "look/site/site.h"

/* Returns 0 past the end. */
static unsigned byte_at(Slice bytes, size_t offset) {
    return offset < bytes.length ? (unsigned char)bytes.at[offset] : 0;
}

static unsigned big_endian(Slice bytes, size_t offset) {
    return byte_at(bytes, offset) << 8 | byte_at(bytes, offset + 1);
}

static unsigned little_endian(Slice bytes, size_t offset) {
    return byte_at(bytes, offset) | byte_at(bytes, offset + 1) << 8;
}

/* The size is in the first "start of frame" segment. Markers C4, C8 and CC are other segments. */
static ImageSize jpeg_size(Slice bytes) {
    for (size_t at = 2; byte_at(bytes, at) == 0xFF; at += 2 + big_endian(bytes, at + 2)) {
        unsigned marker = byte_at(bytes, at + 1);
        if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC)
            return (ImageSize){big_endian(bytes, at + 7), big_endian(bytes, at + 5)};
    }
    return (ImageSize){0};
}

/* A WebP file starts with one of three chunks: lossy, lossless or extended. */
static ImageSize webp_size(Slice bytes) {
    enum { BITS = 14, MASK = (1 << BITS) - 1 };
    unsigned packed = little_endian(bytes, 21) | little_endian(bytes, 23) << 16;
    if (byte_at(bytes, 15) == 'L')
        return (ImageSize){(packed & MASK) + 1, (packed >> BITS & MASK) + 1};
    if (byte_at(bytes, 15) == 'X')
        return (ImageSize){little_endian(bytes, 24) + 1, little_endian(bytes, 27) + 1};
    return (ImageSize){little_endian(bytes, 26) & MASK, little_endian(bytes, 28) & MASK};
}

ImageSize image_size(Slice bytes) {
    if (slice_starts(bytes, SLICE("GIF8")))
        return (ImageSize){little_endian(bytes, 6), little_endian(bytes, 8)};
    if (slice_starts(bytes, SLICE("BM")))
        return (ImageSize){little_endian(bytes, 18), little_endian(bytes, 22)};
    if (slice_starts(bytes, SLICE("RIFF")))
        return webp_size(bytes);
    if (slice_starts(bytes, SLICE("\x89PNG")))
        return (ImageSize){big_endian(bytes, 18), big_endian(bytes, 22)};
    return slice_starts(bytes, SLICE("\xFF\xD8")) ? jpeg_size(bytes) : (ImageSize){0};
}
