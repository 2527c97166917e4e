#!/usr/bin/env python3
"""Write the upper halves of the single-byte encodings, for src/repair/encoding/encoding.c: OUTPUT.h."""
import sys
from pathlib import Path

CODECS = ["cp866", "cp874", "koi8_r", "koi8_u", "mac_roman", "mac_cyrillic",
          *(f"cp{number}" for number in range(1250, 1259)),
          *(f"iso8859_{part}" for part in (2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16))]

# Where the Encoding Standard differs from Python's codecs, apart from the C1 controls.
DIFFERENCES = {("cp1255", 0xCA): 0x05BA, ("koi8_u", 0xAE): 0x045E, ("koi8_u", 0xBE): 0x040E}


def code_point(codec: str, byte: int) -> int:
    """Zero stands for a byte without a meaning."""
    unassigned = chr(byte) if byte < 0xA0 else "\0"
    return DIFFERENCES.get((codec, byte), ord(bytes([byte]).decode(codec, "ignore") or unassigned))


def main(output: str) -> None:
    tables = {codec: [code_point(codec, byte) for byte in range(0x80, 0x100)] for codec in CODECS}
    tables["user_defined"] = list(range(0xF780, 0xF800))
    Path(output).write_text("".join(f"static const uint16_t {name}[] = {{{','.join(map(str, table))}}};\n"
                                    for name, table in tables.items()))


if __name__ == "__main__":
    main(*sys.argv[1:])
