#!/usr/bin/env python3
"""Write the tables of character references that src/repair/tokenizer/reference.c includes: OUTPUT.h."""
import sys
from collections.abc import Iterable
from html.entities import html5
from pathlib import Path

SLOT_COUNT = 8192
HASH_FACTOR = 1021


def as_array(declaration: str, values: Iterable[int]) -> str:
    items = [str(value) for value in values]
    rows = (",".join(items[i:i + 24]) for i in range(0, len(items), 24))
    return f"static const {declaration}[] = {{\n" + ",\n".join(rows) + "};\n"


def first_slot(name: bytes) -> int:
    slot = 0
    for byte in name:
        slot = (slot * HASH_FACTOR + byte) % SLOT_COUNT
    return slot


def named_references() -> tuple[list[int], bytearray]:
    """A hash table of offsets, and the records they lead to: two lengths, the name, the text."""
    slots = [0] * SLOT_COUNT
    records = bytearray(1)
    for key in sorted(html5, key=lambda key: (len(key), key)):
        name, text = key.encode(), html5[key].encode()
        slot = first_slot(name)
        while slots[slot]:
            slot = (slot + 1) % SLOT_COUNT
        slots[slot] = len(records)
        records += bytes([len(name), len(text)]) + name + text
    return slots, records


def main(output: str) -> None:
    slots, records = named_references()
    constants = {"SLOT_COUNT": SLOT_COUNT, "HASH_FACTOR": HASH_FACTOR, "LONGEST_NAME": max(map(len, html5)),
                 "LONGEST_BARE_NAME": max(len(name) for name in html5 if not name.endswith(";"))}
    c1 = (ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte)) for byte in range(0x80, 0xA0))
    Path(output).write_text("".join(f"enum {{ {name} = {value} }};\n" for name, value in constants.items())
                            + as_array("uint16_t reference_slots", slots)
                            + as_array("unsigned char reference_records", records)
                            + as_array("uint16_t c1_meanings", c1))


if __name__ == "__main__":
    main(*sys.argv[1:])
