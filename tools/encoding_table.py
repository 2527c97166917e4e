#!/usr/bin/env python3
"""Write the table of encodings for src/repair/encoding/encoding.c: encoding_table.py encodings.txt OUTPUT.h."""
import sys
from pathlib import Path

from data_table import c_strings, read_lines, split_cells

# The encodings that C code names; encoding.h declares them. The constant for UTF-8 is utf_8.
NAMED = "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-2022-JP", "GBK", "gb18030"

# Where the Encoding Standard differs from Python's codecs, apart from the C1 controls.
DIFFERENCES = {("cp1255", 0xCA): 0x05BA, ("koi8_u", 0xAE): 0x045E, ("koi8_u", 0xBE): 0x040E}


def code_point(codec: str, byte: int) -> int:
    """Zero stands for a byte without a meaning."""
    if codec == "user_defined":
        return 0xF700 + byte
    unassigned = chr(byte) if byte < 0xA0 else "\0"
    return DIFFERENCES.get((codec, byte), ord(bytes([byte]).decode(codec, "ignore") or unassigned))


def as_encoding(name: str, decoder: str, labels: str = "") -> str:
    form, table, iconv_names = (decoder.split(" ", 2) + ["", ""])[:3]
    members = [f".name = {c_strings([name])}", f".labels = {c_strings([labels])}",
               f".form = FORM_{form.upper().replace('-', '_')}"]
    if form == "single-byte":
        upper_half = ",".join(str(code_point(table, byte)) for byte in range(0x80, 0x100))
        members.append(f".upper_half = (const uint16_t[]){{{upper_half}}}")
    elif table:
        members.append(f".index = &{table}_index")
    if iconv_names:
        members.append(f".iconv_names = {c_strings([iconv_names])}")
    return f"{{{', '.join(members)}}},\n"


def main(source: str, output: str) -> None:
    rows = [split_cells(line) for line in read_lines(Path(source))[1:]]
    names = [row[0] for row in rows]
    constants = [f"const Encoding *const {name.lower().replace('-', '_')} = &encodings[{names.index(name)}];\n"
                 for name in NAMED]
    Path(output).write_text("static const Encoding encodings[] = {\n" + "".join(as_encoding(*row) for row in rows)
                            + "};\n" + "".join(constants))


if __name__ == "__main__":
    main(*sys.argv[1:])
