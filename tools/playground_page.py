#!/usr/bin/env python3
"""Put the playground into one file.

In the template, {{NAME}} stands for the part of that name, {{"NAME"}} for it as a JavaScript string,
and {{worker}} for the worker's scripts, compressed and in base64. Parts may have such gaps too.
"""
import argparse
import base64
import gzip
import json
import re
from pathlib import Path


def filled(text: str, parts: dict[str, str]) -> str:
    def part(gap: re.Match[str]) -> str:
        quote, name = gap.groups()
        return json.dumps(parts[name]).replace("<", "\\u003c") if quote else filled(parts[name], parts)

    return re.sub(r'\{\{("?)([\w.]+)\1\}\}', part, text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("template", type=Path)
    parser.add_argument("parts", type=Path, nargs="+")
    parser.add_argument("--worker", type=Path, nargs="+", required=True)
    arguments = parser.parse_args()
    parts = {path.name: path.read_text("utf-8") for path in arguments.parts}
    worker = b";\n".join(path.read_bytes() for path in arguments.worker)
    parts["worker"] = base64.b64encode(gzip.compress(worker, mtime=0)).decode()
    arguments.output.write_text(filled(arguments.template.read_text("utf-8"), parts), "utf-8")


if __name__ == "__main__":
    main()
