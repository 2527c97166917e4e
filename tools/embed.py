#!/usr/bin/env python3
"""Write a C table of files: embed.py OUTPUT.c SYMBOL FILE...  See src/base/embedded.h."""
import sys
from pathlib import Path


def as_array(name: str, data: bytes) -> str:
    data += b"\0"
    rows = (",".join(map(str, data[i:i + 32])) for i in range(0, len(data), 32))
    return f"static const unsigned char {name}[] = {{\n" + ",\n".join(rows) + "};\n"


def main(output: str, symbol: str, *names: str) -> None:
    paths = [Path(name) for name in names]
    arrays = [as_array(f"file{i}", path.read_bytes()) for i, path in enumerate(paths)]
    entries = [f'{{"{path.name}", {{(const char *)file{i}, sizeof file{i} - 1}}}},\n'
               for i, path in enumerate(paths)]
    Path(output).write_text('#include "base/embedded.h"\n' + "".join(arrays)
                            + f"const EmbeddedFile {symbol}[] = {{\n" + "".join(entries) + "{0}};\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
