/* The HTML standard's rules for parsing a legacy colour value. */
#include "base/utf8.h"
#include "formats/css/attribute_readers.h"
#include "formats/css/color_names.h"
#include "formats/css/scan.h"

enum { MAX_DIGITS = 128, MAX_COMPONENT_DIGITS = 8 };

/* Whatever is not a hexadecimal digit counts as zero, once for each UTF-16 unit. */
static size_t collect_digits(Slice value, char *digits) {
    size_t has_hash = value.at[0] == '#';
    size_t count = 0;
    for (size_t i = has_hash; i < value.length && count + has_hash < MAX_DIGITS; i++) {
        char c = value.at[i];
        if (!utf8_is_continuation(c))
            digits[count++] = (char)(is_hex_digit(c) ? to_lower(c) : '0');
        if ((unsigned char)c >= 0xF0)
            digits[count++] = '0';
    }
    while (count == 0 || count % 3)
        digits[count++] = '0';
    return count;
}

static void add_components(Buffer *out, const char *digits, size_t stride) {
    size_t start = stride > MAX_COMPONENT_DIGITS ? stride - MAX_COMPONENT_DIGITS : 0;
    while (stride - start > 2 && digits[start] == '0' && digits[stride + start] == '0' &&
           digits[2 * stride + start] == '0')
        start++;
    for (size_t i = 0; i < 3; i++) {
        if (stride == 1)
            buffer_add_byte(out, '0');
        buffer_add(out, (Slice){digits + i * stride + start, stride == 1 ? 1 : 2});
    }
}

bool read_color(Buffer *out, Slice value) {
    if (value.length == 0)
        return false;
    value = slice_is_blank(value) ? SLICE("0") : slice_trim(value);
    if (slice_equals_folded(value, SLICE("transparent")))
        return false;
    if (is_letter(*value.at) && css_is_one_of(value, color_names))
        return read_keyword(out, value);
    char digits[MAX_DIGITS + 3] = "";
    size_t count = collect_digits(value, digits);
    bool is_short = value.length == 4 && value.at[0] == '#' && is_hex_digit(value.at[1]) &&
                    is_hex_digit(value.at[2]) && is_hex_digit(value.at[3]);
    buffer_add_byte(out, '#');
    if (is_short)
        buffer_add(out, (Slice){digits, 3});
    else
        add_components(out, digits, count / 3);
    return true;
}
