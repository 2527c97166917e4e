#!/usr/bin/env python3
"""Write a C table of files: embed.py OUTPUT.c SYMBOL FILE...  See src/base/embedded.h.

In an .html file, {{NAME}} stands for the FILE of that name, which then gets no entry of its own.
"""
import sys
from pathlib import Path


def as_array(name: str, data: bytes) -> str:
    data += b"\0"
    rows = (",".join(map(str, data[i:i + 32])) for i in range(0, len(data), 32))
    return f"static const unsigned char {name}[] = {{\n" + ",\n".join(rows) + "};\n"


def with_inclusions(files: dict[str, bytes]) -> dict[str, bytes]:
    included = set()
    for page in (name for name in files if name.endswith(".html")):
        for name, data in files.items():
            marker = b"{{%s}}" % name.encode()
            if marker in files[page]:
                files[page] = files[page].replace(marker, data)
                included.add(name)
    return {name: data for name, data in files.items() if name not in included}


def main(output: str, symbol: str, *paths: str) -> None:
    files = with_inclusions({Path(path).name: Path(path).read_bytes() for path in paths})
    arrays = [as_array(f"file{i}", data) for i, data in enumerate(files.values())]
    entries = [f'{{"{name}", {{(const char *)file{i}, sizeof file{i} - 1}}}},\n' for i, name in enumerate(files)]
    Path(output).write_text('#include "base/embedded.h"\n' + "".join(arrays)
                            + f"const EmbeddedFile {symbol}[] = {{\n" + "".join(entries) + "{0}};\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
