"""The examples of the built-in rules."""
import re
from dataclasses import dataclass
from pathlib import Path

from program import SOURCE

STRING = r'"((?:[^"\\\n]|\\.)*)"'
ROW = re.compile(r"^(?:rule (\S+)|also)(?:.|\n +)*", re.M)
EXAMPLE = re.compile(rf"example {STRING}(?: +under {STRING})?"
                     rf"(?P<gives>(?:\s+gives(?:\s+{STRING})+)?)(?P<says>(?:\s+says(?:\s+{STRING})+)?)")


@dataclass
class Example:
    rule: str
    row: str
    page: bytes
    flags: list[str]
    gives: list[str]
    file: Path
    span: tuple[int, int]  # Of `gives` and its strings, in the file's text.
    says: list[str]  # What `unsoup lint` says about the page.
    says_span: tuple[int, int]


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


def strings(text: str) -> list[str]:
    return [unquote(line).decode() for line in re.findall(STRING, text)]


def examples_in(file: Path) -> list[Example]:
    """A row that has none gets one with an empty page."""
    examples, text, rule = [], file.read_text(), ""
    for row in ROW.finditer(text):
        rule, end = row[1] or rule, (row.end(), row.end())
        examples += [Example(rule, row[0], page_of(it[1]), (it[2] or "").split(), strings(it["gives"]), file,
                             it.span("gives"), strings(it["says"]), it.span("says"))
                     for it in EXAMPLE.finditer(text, *row.span())
                     ] or [Example(rule, row[0], b"", [], [], file, end, [], end)]
    return examples


def read_examples() -> list[Example]:
    """The examples of the rules that convert."""
    files = sorted((SOURCE / "rules").glob("*.rules"))
    return [example for file in files if not file.name.startswith("lint") for example in examples_in(file)]


def write_strings(example: Example, span: tuple[int, int], word: str, result: list[str]) -> None:
    """Puts the result into the rules file. Work from the end of a file, so that the spans stay true."""
    text, lines = example.file.read_text(), "\n            ".join(map(quote, result))
    example.file.write_text(f"{text[:span[0]]}\n    {word:8}{lines}{text[span[1]:]}")
