#include "repair/encoding/encoding.h"

#include "repair/encoding/single_byte_tables.h"

#define SINGLE_BYTE(table) FORM_SINGLE_BYTE, table, NULL, NULL
#define MULTI_BYTE(index) FORM_MULTI_BYTE, NULL, &(index), NULL
#define ESCAPED(index, iconv_names) FORM_ESCAPED, NULL, &(index), iconv_names
#define UNICODE(form) form, NULL, NULL, NULL

/* The constants below point to the first seven, so keep their order. */
static const Encoding encodings[] = {
    {"UTF-8", UNICODE(FORM_UTF8),
     "utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8"},
    {"windows-1252", SINGLE_BYTE(cp1252),
     "iso-8859-1 us-ascii latin1 ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-ir-100 "
     "iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 l1 x-cp1252"},
    {"UTF-16LE", UNICODE(FORM_UTF16), "csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16"},
    {"UTF-16BE", UNICODE(FORM_UTF16), "unicodefffe"},
    {"ISO-2022-JP", ESCAPED(euc_jp_index, NULL), "csiso2022jp"},
    {"GBK", MULTI_BYTE(gb18030_index),
     "chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 iso-ir-58 x-gbk"},
    {"gb18030", MULTI_BYTE(gb18030_index), ""},

    {"windows-874", SINGLE_BYTE(cp874), "dos-874 iso-8859-11 iso8859-11 iso885911 tis-620"},
    {"windows-1250", SINGLE_BYTE(cp1250), "cp1250 x-cp1250"},
    {"windows-1251", SINGLE_BYTE(cp1251), "cp1251 x-cp1251"},
    {"windows-1253", SINGLE_BYTE(cp1253), "cp1253 x-cp1253"},
    {"windows-1254", SINGLE_BYTE(cp1254),
     "cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 l5 "
     "latin5 x-cp1254"},
    {"windows-1255", SINGLE_BYTE(cp1255), "cp1255 x-cp1255"},
    {"windows-1256", SINGLE_BYTE(cp1256), "cp1256 x-cp1256"},
    {"windows-1257", SINGLE_BYTE(cp1257), "cp1257 x-cp1257"},
    {"windows-1258", SINGLE_BYTE(cp1258), "cp1258 x-cp1258"},
    {"ISO-8859-2", SINGLE_BYTE(iso8859_2),
     "csisolatin2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2"},
    {"ISO-8859-3", SINGLE_BYTE(iso8859_3),
     "csisolatin3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3"},
    {"ISO-8859-4", SINGLE_BYTE(iso8859_4),
     "csisolatin4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4"},
    {"ISO-8859-5", SINGLE_BYTE(iso8859_5),
     "csisolatincyrillic cyrillic iso-ir-144 iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988"},
    {"ISO-8859-6", SINGLE_BYTE(iso8859_6),
     "arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6-e iso-8859-6-i "
     "iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987"},
    {"ISO-8859-7", SINGLE_BYTE(iso8859_7),
     "csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso8859-7 iso88597 iso_8859-7 "
     "iso_8859-7:1987 sun_eu_greek"},
    {"ISO-8859-8", SINGLE_BYTE(iso8859_8),
     "csiso88598e csisolatinhebrew hebrew iso-8859-8-e iso-ir-138 iso8859-8 iso88598 iso_8859-8 "
     "iso_8859-8:1988 visual"},
    {"ISO-8859-8-I", SINGLE_BYTE(iso8859_8), "csiso88598i logical"},
    {"ISO-8859-10", SINGLE_BYTE(iso8859_10),
     "csisolatin6 iso-ir-157 iso8859-10 iso885910 l6 latin6"},
    {"ISO-8859-13", SINGLE_BYTE(iso8859_13), "iso8859-13 iso885913"},
    {"ISO-8859-14", SINGLE_BYTE(iso8859_14), "iso8859-14 iso885914"},
    {"ISO-8859-15", SINGLE_BYTE(iso8859_15), "csisolatin9 iso8859-15 iso885915 iso_8859-15 l9"},
    {"ISO-8859-16", SINGLE_BYTE(iso8859_16), ""},
    {"IBM866", SINGLE_BYTE(cp866), "866 cp866 csibm866"},
    {"KOI8-R", SINGLE_BYTE(koi8_r), "cskoi8r koi koi8 koi8_r"},
    {"KOI8-U", SINGLE_BYTE(koi8_u), "koi8-ru"},
    {"macintosh", SINGLE_BYTE(mac_roman), "csmacintosh mac x-mac-roman"},
    {"x-mac-cyrillic", SINGLE_BYTE(mac_cyrillic), "x-mac-ukrainian"},
    {"x-user-defined", SINGLE_BYTE(user_defined), ""},

    {"Big5", MULTI_BYTE(big5_index), "big5-hkscs cn-big5 csbig5 x-x-big5"},
    {"EUC-JP", MULTI_BYTE(euc_jp_index), "cseucpkdfmtjapanese x-euc-jp"},
    {"Shift_JIS", MULTI_BYTE(shift_jis_index),
     "csshiftjis ms932 ms_kanji shift-jis sjis windows-31j x-sjis"},
    {"EUC-KR", MULTI_BYTE(euc_kr_index),
     "cseuckr csksc56011987 iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 "
     "windows-949"},

    /* Browsers show only one U+FFFD for a page in these encodings. We keep its text. */
    {"ISO-2022-KR", ESCAPED(euc_kr_index, NULL), "csiso2022kr"},
    {"ISO-2022-CN", ESCAPED(gb18030_index, "ISO-2022-CN-EXT ISO-2022-CN"), "iso-2022-cn-ext"},
};

const Encoding *const utf_8 = &encodings[0];
const Encoding *const windows_1252 = &encodings[1];
const Encoding *const utf_16le = &encodings[2];
const Encoding *const utf_16be = &encodings[3];
const Encoding *const iso_2022_jp = &encodings[4];
const Encoding *const gbk = &encodings[5];
const Encoding *const gb18030 = &encodings[6];

const Encoding *find_encoding(Slice label) {
    label = slice_trim(label);
    for (size_t i = 0; i < COUNT_OF(encodings); i++)
        if (slice_equals_folded(label, slice_of(encodings[i].name)) ||
            slice_has_word(slice_of(encodings[i].labels), label, true))
            return &encodings[i];
    return NULL;
}
