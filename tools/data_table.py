#!/usr/bin/env python3
"""Write a C header from a data file: data_table.py INPUT.txt OUTPUT.h FORM [ARGUMENT]...

In a data file, a line that starts with # is a comment, and an indented line continues the line before it.
The file's name, without .txt, is the name of the table in C. The forms are:

    words              One string, with a space between the words of the file.
    lines              An array with a string for each line.
    rows               An array with a struct for each line. Two or more spaces separate the cells, and the first
                       line names them. A cell in double quotes may start or end with a space.
    enum TYPE PREFIX   An enum with a constant for each word, and a function that gives the word back.
    bits PREFIX        A constant with one bit for each row's first cell, and a string with all those cells.
"""
import json
import re
import sys
from collections.abc import Callable
from pathlib import Path


def read_lines(path: Path) -> list[str]:
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]
    return re.sub(r"\n +", " ", "\n".join(lines)).splitlines()


def split_cells(line: str) -> list[str]:
    return [re.sub(r'^"(.*)"$', r"\1", cell) for cell in re.split(r"  +", line)]


def c_strings(texts: list[str]) -> str:
    return ", ".join(json.dumps(text, ensure_ascii=False) for text in texts)


def constant(prefix: str, word: str) -> str:
    return prefix + word.upper().replace("-", "_")


def as_words(name: str, lines: list[str]) -> str:
    return f"static const char {name}[] = {c_strings([' '.join(lines)])};\n"


def as_lines(name: str, lines: list[str]) -> str:
    return f"static const char *const {name}[] = {{{c_strings(lines)}}};\n"


def as_rows(name: str, lines: list[str]) -> str:
    heading, *rows = map(split_cells, lines)
    for row in rows:
        if len(row) != len(heading):
            sys.exit(f"{name}.txt: expected {len(heading)} cells, found {row}")
    members = "".join(f"const char *{member}; " for member in heading)
    items = "".join(f"{{{c_strings(row)}}},\n" for row in rows)
    return f"static const struct {{ {members}}} {name}[] = {{\n{items}}};\n"


def as_enum(name: str, lines: list[str], type_name: str, prefix: str) -> str:
    """For the type ElementSet, the enum ends with ELEMENT_SET_COUNT, and the function is element_set_name()."""
    words = " ".join(lines).split()
    stem = re.sub(r"\B([A-Z])", r"_\1", type_name).lower()
    constants = "".join(f"{constant(prefix, word)},\n" for word in words)
    slices = "".join(f"{{{c_strings([word])}, {len(word)}}},\n" for word in words)
    return ('#include "base/slice.h"\n'
            f"typedef enum {{\n{constants}{stem.upper()}_COUNT\n}} {type_name};\n"
            f"static inline Slice {stem}_name({type_name} value) {{\n"
            f"static const Slice {name}[] = {{\n{slices}}};\nreturn {name}[value];\n}}\n")


def as_bits(name: str, lines: list[str], prefix: str) -> str:
    words = [split_cells(line)[0] for line in lines[1:]]
    constants = "".join(f"{constant(prefix, word)} = 1 << {bit},\n" for bit, word in enumerate(words))
    return f"enum {{\n{constants}}};\n#define {name.upper()} {c_strings([' '.join(words)])}\n"


def main(source: str, output: str, form: str, *arguments: str) -> None:
    path = Path(source)
    forms: dict[str, Callable[..., str]] = {
        "words": as_words, "lines": as_lines, "rows": as_rows, "enum": as_enum, "bits": as_bits}
    text = forms[form](path.stem, read_lines(path), *arguments)
    Path(output).write_text(f"/* Generated from {path.name}. */\n#pragma once\n{text}", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
