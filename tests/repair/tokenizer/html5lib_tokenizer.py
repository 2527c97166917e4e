#!/usr/bin/env python3
"""Run html5lib's tokenizer tests, for tokens and not error codes: html5lib_tokenizer.py PRINT_TOKENS."""
import json
import os
import re
import subprocess
import sys
from pathlib import Path

from program import skip_program

FOLDER = Path(os.environ.get("UNSOUP_SHARED", "")) / "html5lib-tests" / "tokenizer"
MODES = {"Data state": 0, "CDATA section state": 0, "RCDATA state": 1, "RAWTEXT state": 2,
         "Script data state": 3, "PLAINTEXT state": 4}


def unescape(value):
    if isinstance(value, list):
        return [unescape(item) for item in value]
    if isinstance(value, dict):
        return {unescape(key): unescape(item) for key, item in value.items()}
    if isinstance(value, str):
        return re.sub(r"\\u([0-9A-Fa-f]{4})", lambda match: chr(int(match[1], 16)), value)
    return value


def all_tests():
    """xmlViolation.test keeps its tests under another key: they are for a different tokenizer."""
    for path in sorted(FOLDER.glob("*.test")):
        for test in json.loads(path.read_text("utf-8")).get("tests", []):
            for state in test.get("initialStates", ["Data state"]):
                yield {**(unescape(test) if test.get("doubleEscaped") else test), "state": state}


def as_case(test):
    is_cdata = test["state"] == "CDATA section state"
    text = (b"<![CDATA[" if is_cdata else b"") + test["input"].encode()
    return f"{MODES[test['state']]} {is_cdata:d} {test.get('lastStartTag', '')} {len(text)}\n".encode() + text


def merged(tokens):
    result = []
    for token in tokens:
        if result and token[0] == result[-1][0] == "Character":
            token = ["Character", result.pop()[1] + token[1]]
        result.append(token)
    return result


def main(driver):
    if not FOLDER.is_dir():
        skip_program(f"{FOLDER} is absent")
    everything = list(all_tests())
    tests = [test for test in everything if not re.search("[\ud800-\udfff]", test["input"])]
    lines = subprocess.run([driver], input=b"".join(map(as_case, tests)), stdout=subprocess.PIPE,
                           check=True).stdout.splitlines()
    assert tests and len(lines) == len(tests)
    failures = 0
    for test, line in zip(tests, lines):
        tokens = merged(json.loads(line)[:-1])
        if tokens != merged(test["output"]):
            failures += 1
            print(f"{test['description']} ({test['state']}): {test['input']!a} gave {tokens!a}, not {test['output']!a}")
    print(f"{len(tests) - failures} of {len(tests)} pass; "
          f"{len(everything) - len(tests)} more hold a lone surrogate, which UTF-8 cannot")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
