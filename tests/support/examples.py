"""The examples of the built-in rules."""
import re
from dataclasses import dataclass
from pathlib import Path

from program import SOURCE

STRING = r'"((?:[^"\\\n]|\\.)*)"'
ROW = re.compile(r"^(?:rule (\S+)|also)(?:.|\n +)*", re.M)
EXAMPLE = re.compile(rf"example {STRING}(?: +under {STRING})?((?:\s+gives(?:\s+{STRING})+)?)")


@dataclass
class Example:
    rule: str
    row: str
    page: bytes
    flags: list[str]
    gives: list[str]
    file: Path
    span: tuple[int, int]  # Of `gives` and its strings, in the file's text.


def unquote(text: str) -> bytes:
    plain = {b"n": b"\n", b'"': b'"', b"\\": b"\\"}
    return re.sub(rb"\\(x..|.)", lambda escape: plain.get(escape[1]) or bytes.fromhex(escape[1][1:].decode()),
                  text.encode())


def quote(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def page_of(text: str) -> bytes:
    """300*X stands for X, 300 times."""
    times, star, rest = text.partition("*")
    return unquote(rest) * int(times) if star and times.isdigit() else unquote(text)


def read_examples() -> list[Example]:
    """A row that has none gets one with an empty page."""
    examples = []
    for file in sorted(set((SOURCE / "rules").glob("*.rules")) - set((SOURCE / "rules").glob("lint*"))):
        text, rule = file.read_text(), ""
        for row in ROW.finditer(text):
            rule = row[1] or rule
            examples += [Example(rule, row[0], page_of(it[1]), (it[2] or "").split(),
                                 [unquote(line).decode() for line in re.findall(STRING, it[3])], file, it.span(3))
                         for it in EXAMPLE.finditer(text, *row.span())
                         ] or [Example(rule, row[0], b"", [], [], file, (row.end(), row.end()))]
    return examples
