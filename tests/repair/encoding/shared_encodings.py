#!/usr/bin/env python3
"""Run the decoder on html5lib's tests and on real pages: shared_encodings.py PRINT_ENCODINGS."""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from program import main, skip_program

SHARED = Path(os.environ.get("UNSOUP_SHARED", ""))
HTML5LIB = SHARED / "html5lib-tests"

# Where we differ on purpose: what marks the test, and what we read it as.
DIFFERENCES = {
    # Valid UTF-8 wins over a label.
    "ショッピング".encode(): b"utf-8",
    # As in Chromium, a meta tag in the text of a script or style sheet declares nothing.
    b"""document.write('<meta charset="iso8859-2">')""": b"windows-1252",
    b'type="text/plain"><meta': b"windows-1252",
}


def encodings_of(pages):
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, str(number)) for number in range(len(pages))]
        for path, page in zip(paths, pages):
            path.write_bytes(page)
        lines = subprocess.run([sys.argv[1], *paths], stdout=subprocess.PIPE, check=True, text=True).stdout.splitlines()
    assert pages and len(lines) == len(pages)
    return lines


def sections(folder, pattern):
    return [found for path in sorted(folder.glob("*.dat")) for found in re.findall(pattern, path.read_bytes(), re.S)]


class SharedEncodings(unittest.TestCase):
    def test_declarations_are_read_as_html5lib_expects(self):
        tests = sections(HTML5LIB / "encoding", rb"#data\n(.*?)\n#encoding\n(\S+)")
        for (page, expected), encoding in zip(tests, encodings_of([page for page, _ in tests])):
            expected = next((ours for mark, ours in DIFFERENCES.items() if mark in page), expected)
            with self.subTest(page=page[-200:]):
                self.assertEqual(encoding.lower(), expected.decode().lower())

    def test_undeclared_big5_is_guessed(self):
        self.assertEqual(encodings_of([(HTML5LIB / "encoding/chardet/test_big5.txt").read_bytes()]), ["Big5"])

    def test_no_page_is_taken_for_a_binary_file(self):
        pages = [path.read_bytes() for path in (*SHARED.glob("pages/*/*"), *SHARED.glob("cases/*"))]
        pages += sections(HTML5LIB / "tree-construction", rb"#data\n(.*?)\n?#errors")
        refused = [page[:200] for page, line in zip(pages, encodings_of(pages)) if line.startswith("refused")]
        self.assertEqual(refused, [])


if __name__ == "__main__":
    if not HTML5LIB.is_dir():
        skip_program(f"{HTML5LIB} is absent")
    main(sys.argv[:1])
