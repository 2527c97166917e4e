#!/usr/bin/env python3
"""Check that each folder of src/ includes only folders on lower floors, as docs/architecture.md draws them."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def read_floors() -> dict[str, int]:
    drawing = re.findall(r"^    (\d+) +\| (.*)\|", (ROOT / "docs/architecture.md").read_text(), re.M)
    return {folder: int(floor) for floor, folders in drawing for folder in folders.split()}


def faults(floors: dict[str, int]) -> Iterator[str]:
    for file in sorted((ROOT / "src").glob("*/**/*.[ch]")):
        name = file.relative_to(ROOT)
        folder = name.parts[1]
        if folder not in floors:
            yield f"{name}: docs/architecture.md gives {folder} no floor"
            continue
        for number, line in enumerate(file.read_text().splitlines(), 1):
            used = re.match(r'#include "([^/"]+)/', line)
            if used and used[1] != folder and floors.get(used[1], sys.maxsize) >= floors[folder]:
                yield f"{name}:{number}: {used[1]} is not below {folder}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(read_floors())) or None)
