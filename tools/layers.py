#!/usr/bin/env python3
"""Check that each folder of src/ includes only the folders above it in the table of docs/architecture.md."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def read_folders() -> list[str]:
    section = (ROOT / "docs/architecture.md").read_text().split("## The folders")[1].split("\n## ")[0]
    return re.findall(r"^\| `([a-z_/]+)` \|", section, re.M)


def place_of(path: str, folders: list[str]) -> int:
    return next((place for place, folder in enumerate(folders) if path.startswith(folder + "/")), len(folders))


def faults(folders: list[str]) -> Iterator[str]:
    for file in sorted((ROOT / "src").glob("*/**/*.[ch]")):
        name = file.relative_to(ROOT / "src").as_posix()
        place = place_of(name, folders)
        if place == len(folders):
            yield f"src/{name}: docs/architecture.md does not list its folder"
        for number, line in enumerate(file.read_text().splitlines(), 1):
            used = re.match(r'#include "(.*/.*)"', line)
            if used and place_of(used[1], folders) > place:
                yield f"src/{name}:{number}: {used[1]} is in a later layer"


if __name__ == "__main__":
    sys.exit("\n".join(faults(read_folders())) or None)
