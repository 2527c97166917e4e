#!/usr/bin/env python3
"""Check that the stages after the conform pass change the tree only through src/repair/page/tree_edit.h."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCES = Path(__file__).resolve().parent.parent / "src"
STAGES = "convert/fixups", "look/style", "look/css_rewrite", "look/scripts", "convert/serialize", "convert/output"

# These files run before the conform pass, which then holds their work to the DTD.
BEFORE_CONFORM = {f"convert/fixups/{name}.c" for name in
                  "before_conform code controls declarations fallback foreign forms".split()}

# inline.c builds a separate tree to match selectors with, and a Box is not a node.
NOT_THE_PAGE = {("look/style/inline.c", "node_append(parent, copy);"), ("look/style/box.c", "box->parent = parent;")}

RAW_EDIT = re.compile(r"\bnode_(append|insert|detach|move_children|wrap)\b"
                      r"|->(parent|first|next|previous|name|kept_as) *=(?!=)")


def faults(sources: Path) -> Iterator[str]:
    for file in sorted(file for stage in STAGES for file in (sources / stage).rglob("*.[ch]")):
        name = file.relative_to(sources).as_posix()
        for number, line in enumerate(file.read_text().splitlines(), 1):
            edit = RAW_EDIT.search(line)
            if edit and name not in BEFORE_CONFORM and (name, line.strip()) not in NOT_THE_PAGE:
                yield f"src/{name}:{number}: '{edit[0]}' can make the page invalid; use tree_edit.h"


if __name__ == "__main__":
    sys.exit("\n".join(faults(SOURCES)) or None)
