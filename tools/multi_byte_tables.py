#!/usr/bin/env python3
"""Write the tables that src/repair/encoding/index.h declares: OUTPUT.c.

They are Python's codecs, corrected where the Encoding Standard differs. A sequence of one or two bytes is a number
here, as in 0x82A0.
"""
import sys
import unicodedata
from collections.abc import Iterable
from itertools import product
from pathlib import Path
from typing import Optional

Table = dict[int, str]

LEADS, TRAILS = range(0x81, 0xFF), range(0x40, 0xFF)
FIRST_WIDE = 0xD800

# Python has the Hong Kong supplement of 2004. That of 2008 added these, from 877A on.
HKSCS_2008 = """
    3875 21D53 2369E 26021 3EEC 258DE 3AF5 7AFC 9F97 24161 2890D 231EA 20A8A 2325E 430A 8484 9F96 942F 4930 8613
    5896 974A 9218 79D0 7A32 6660 6A29 889D 744C 7BC5 6782 7A2C 524F 9046 34E6 73C4 25DB9 74C6 9FC7 57B3 492F 544C
    4131 2368E 5818 7A72 27B65 8B8F 46AE 26E88 4181 25D99 7BAE 224BC 9FC8 224C1 224C9 224CC 9FC9 8504 235BB 40B4
    9FCA 44E1 2ADFF 62C1 706E 9FCB"""
# Second places of characters that Big5 has elsewhere.
BIG5_DUPLICATES = """
    8E69:7BB8 8E6F:7C06 8E7E:7CCE 8EAB:7DD2 8EB4:7E1D 8ECD:8005 8ED0:8028 8F57:83C1 8F69:84A8 8F6E:840F 8FCB:89A6
    8FCC:89A9 8FFE:8D77 906D:90FD 907A:92B9 90DC:975C 90F1:97FF 91BF:9F16 9244:8503 92AF:5159 92B0:515B 92B1:515D
    92B2:515E 92C8:936E 92D1:7479 9447:6D67 94CA:799B 95D9:9097 9644:975D 96ED:701E 96FC:5B28 9B76:7201 9B78:77D7
    9B7B:7E87 9BC6:99D6 9BDE:91D4 9BEC:60DE 9BF6:6FB6 9C42:8F36 9C53:4FBB 9C62:71DF 9C68:9104 9C6B:9DF0 9C77:83CF
    9CBC:5C10 9CBD:79E3 9CD0:5A67 9D57:8F0B 9D5A:7B51 9DC4:62D0 9EA9:6062 9EEF:75F9 9EFD:6C4A 9F60:9B2E 9F66:9F17
    9FCB:50ED 9FD8:5F0C A063:880F A077:62CE A0D5:7468 A0DF:7162 A0E4:7250 C6CF:5EF4 C6D3:65E0 C6D5:7676 C6D7:96B6
    C6DE:3003 C6DF:4EDD FA5F:5029 FA66:507D FABD:5305 FAC5:5344 FAD5:537F FB48:5605 FBB8:5A77 FBF3:5E75 FBF9:5ED0
    FC4F:5F58 FC6C:60A4 FCB9:6490 FCE2:6674 FCF1:675E FDB7:6C9C FDB8:6E1D FDBB:6E2F FDF1:716E FE52:732A FE6F:745C
    FEAA:74E9 FEDD:7809"""
# What GB 18030 took out of the private use area in 2022.
GB18030_2022 = """
    A6D9:FE10 A6DA:FE12 A6DB:FE11 A6DC:FE13 A6DD:FE14 A6DE:FE15 A6DF:FE16 A6EC:FE17 A6ED:FE18 A6F3:FE19
    FE59:9FB4 FE61:9FB5 FE66:9FB6 FE67:9FB7 FE6D:9FB8 FE7E:9FB9 FE90:9FBA FEA0:9FBB"""


def listed(text: str) -> Table:
    return {int(entry[:4], 16): chr(int(entry[5:], 16)) for entry in text.split()}


def decoded(codec: str, sequence: bytes) -> str:
    try:
        return sequence.decode(codec)
    except UnicodeDecodeError:
        return ""


def pairs(codec: str, leads: Iterable[int] = LEADS, prefix: bytes = b"") -> Table:
    return {lead << 8 | trail: text for lead, trail in product(leads, TRAILS)
            if (text := decoded(codec, prefix + bytes([lead, trail])))}


def first_sequences(table: Table) -> dict[str, int]:
    return {table[sequence]: sequence for sequence in sorted(table, reverse=True)}


def array(kind: str, items: Iterable[object]) -> str:
    return f"(const {kind}[]){{{','.join(map(str, items)) or '{0}'}}}"


def index(name: str, table: Table, sent: dict[str, int], substitutes: Optional[dict[str, str]] = None,
          leads: Iterable[int] = LEADS) -> str:
    """`table` decodes, and `sent` encodes."""
    wide = sorted({text for text in table.values() if len(text) > 1 or text > "\uFFFF"})
    units = {text: FIRST_WIDE + i for i, text in enumerate(wide)}
    cells = {sequence: units.get(text, ord(text[0])) for sequence, text in table.items()}
    singles = ("LEAD_BYTE" if byte in leads else cells.get(byte, 0) for byte in range(0x80, 0x100))
    swaps = sorted((substitutes or {}).items())
    fields = [array("uint16_t", singles),
              array("uint16_t", (cells.get(lead << 8 | trail, 0) for lead, trail in product(LEADS, TRAILS))),
              array("Character", (f"{{{ord(text[0])},{ord(text[1:] or chr(0))},2}}" for text in wide)),
              array("uint16_t", [sent[text] for text in sorted(sent)] or [0]), str(len(sent)),
              array("Substitute", (f"{{{ord(old)},{ord(new)}}}" for old, new in swaps)), str(len(swaps))]
    return f"const Index {name}_index = {{\n" + ",\n".join(fields) + "};\n"


def big5() -> str:
    table = pairs("big5hkscs") | pairs("cp950", range(0xA1, 0xA4)) | listed(BIG5_DUPLICATES)
    places = [*range(0x877A, 0x877F), *range(0x87A1, 0x87E0)]
    table |= {place: chr(int(code, 16)) for place, code in zip(places, HKSCS_2008.split())}
    table |= {0xA3C0 + control: chr(0x2400 + control) for control in range(0x20)} | {0xA3E0: "\u2421"}
    sent = first_sequences({sequence: text for sequence, text in table.items() if sequence >= 0xA100})
    sent |= {text: sequence for sequence, text in sorted(table.items()) if text in "═╞╡╪十卅"}
    return index("big5", table, sent)


def korean() -> str:
    table = pairs("cp949")
    return index("euc_kr", table, first_sequences(table))


def euc_jp_place(sequence: int) -> int:
    """Where EUC-JP has the row and cell of a Shift_JIS sequence."""
    lead, trail = divmod(sequence, 0x100)
    row, cell = divmod((lead - (0x81 if lead < 0xA0 else 0xC1)) * 188 + trail - (0x40 if trail < 0x7F else 0x41), 94)
    return 0xA1A1 + (row << 8 | cell)


def japanese() -> str:
    leads = [*range(0x81, 0xA0), *range(0xE0, 0xFD)]
    jis0208 = pairs("cp932", leads)
    katakana = {byte: chr(0xFF61 - 0xA1 + byte) for byte in range(0xA1, 0xE0)}
    substitutes = {"¥": "\\", "\u203E": "~", "\u2212": "\uFF0D"}

    shift_jis = jis0208 | katakana | {0x80: "\x80"}
    # Rows ED to F9 hold a second copy of IBM's characters, and the user's own.
    sent = first_sequences({sequence: text for sequence, text in shift_jis.items() if not 0xED <= sequence >> 8 < 0xFA})
    euc_jp = {euc_jp_place(sequence): text for sequence, text in jis0208.items() if sequence < 0xF000}
    euc_jp |= {0x8E00 | byte: text for byte, text in katakana.items()}
    full_width = {text: unicodedata.normalize("NFKC", text) for text in katakana.values()}
    full_width |= {"\uFF9E": "\u309B", "\uFF9F": "\u309C"}
    return (index("shift_jis", shift_jis, sent, substitutes, leads)
            + index("euc_jp", euc_jp, first_sequences(euc_jp), substitutes, [0x8E, 0x8F, *range(0xA1, 0xFF)])
            + index("jis0212", pairs("euc_jp", prefix=b"\x8F") | {0xA2B7: "\uFF5E"}, {})
            + f"const uint16_t *const full_width_katakana = {array('uint16_t', map(ord, full_width.values()))};\n")


def gb18030_ranges() -> str:
    forms = product(range(0x81, 0x85), b"0123456789", LEADS, b"0123456789")
    code_points = [ord(bytes(form).decode("gb18030")) for form, _ in zip(forms, range(39420))]
    code_points[7457] = 0xE7C7
    starts = [i for i, code_point in enumerate(code_points) if i == 0 or code_point != code_points[i - 1] + 1]
    ranges = [f"{{{start},{code_points[start]},{end - start}}}"
              for start, end in zip(starts, [*starts[1:], len(code_points)])]
    return f"const Range gb18030_ranges[] = {{{','.join(ranges)},{{189000,0x10000,0x100000}},{{0}}}};\n"


def chinese() -> str:
    old = pairs("gb18030")
    table = old | listed(GB18030_2022) | {0xA3A0: "\u3000", 0xA8BC: "\u1E3F"}
    substitutes = {old[sequence]: text for sequence, text in listed(GB18030_2022).items()}
    return index("gb18030", table | {0x80: "€"}, first_sequences(table), substitutes) + gb18030_ranges()


def main(output: str) -> None:
    Path(output).write_text('#include "repair/encoding/index.h"\n' + big5() + korean() + japanese() + chinese())


if __name__ == "__main__":
    main(*sys.argv[1:])
