#!/usr/bin/env python3
"""Compare decoding and query encoding with Chromium's: chromium_encodings.py TRANSCRIBE."""
import json
import re
import subprocess
import sys
import unittest
from itertools import product

from browser import Browser
from program import main

MULTI_BYTE = ["Big5", "EUC-JP", "EUC-KR", "GBK", "gb18030", "ISO-2022-JP", "Shift_JIS"]
SINGLE_BYTE = ["IBM866", "KOI8-R", "KOI8-U", "macintosh", "x-mac-cyrillic", "windows-874", "ISO-8859-8-I",
               *(f"windows-{number}" for number in range(1250, 1259)),
               *(f"ISO-8859-{part}" for part in (2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16))]
BYTES, HIGH, LEADS, DIGITS = range(0x100), range(0x80, 0x100), range(0x81, 0xFF), b"0123456789"
ESCAPES = [b"\x1B(B", b"\x1B(J", b"\x1B(I", b"\x1B$B", b"\x1B$@"]

# Chromium garbles the four letters that Big5 decodes to two code points. These are the standard's.
BIG5_LETTERS = {b"\x88\x62": "Ê\u0304", b"\x88\x64": "Ê\u030C", b"\x88\xA3": "ê\u0304", b"\x88\xA5": "ê\u030C"}
# After one of these, Chromium writes one U+FFFD too few, or at the very end the wrong character.
BROKEN_ESCAPE = re.compile(rb"\x1B(\$(?![@B])|\((?![BIJ]))")

# A decoder that is used again remembers the last record's faults.
DECODE = """(label, records) => records.map(record =>
    new TextDecoder(label, {ignoreBOM: true}).decode(Uint8Array.from(record, c => c.charCodeAt())))"""
ENCODE = """queries => {
    const link = document.createElement("a");
    return queries.map(query => (link.href = "?" + query, link.search.slice(1)));
}"""


def sequences(*places):
    return [bytes(sequence) for sequence in product(*places)]


def joined(pieces, most):
    return [piece for count in range(1, most + 1) for piece in product(pieces, repeat=count)]


def transcribed(task, label, records):
    output = subprocess.run([sys.argv[1], task, label], stdout=subprocess.PIPE, check=True,
                            input=b"".join(bytes([len(record)]) + record for record in records)).stdout
    results, at = [], 0
    while at < len(output):
        start, at = at + 1, at + 1 + output[at]
        results.append(output[start:at].decode())
    return results


class ChromiumEncodings(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Browser())

    def call(self, function, *arguments):
        return json.loads(self.browser.evaluate(
            f"JSON.stringify(({function})(...JSON.parse({json.dumps(json.dumps(arguments))})))"))

    def compare(self, label, inputs, ours, theirs):
        differences = [case for case in zip(inputs, ours, theirs, strict=True) if case[1] != case[2]]
        with self.subTest(label):
            self.assertFalse(differences[:12], f"{len(differences)} of {len(inputs)} differ (input, ours, Chromium's)")

    def decoded(self, label, records):
        return [text.replace("\r\n", "\n").replace("\r", "\n")
                for text in self.call(DECODE, label, [record.decode("latin-1") for record in records])]

    def check_decoding(self, label, records, exceptions={}):
        theirs = [exceptions.get(record, text) for record, text in zip(records, self.decoded(label, records))]
        self.compare(label, records, transcribed("decode", label, records), theirs)

    def check_queries(self, label, queries):
        self.browser.show(b"<p>", f"text/html; charset={label}")
        ours = transcribed("query", label, [query.encode() for query in queries])
        self.compare(label, queries, ours, self.call(ENCODE, queries))

    def test_every_byte(self):
        for label in SINGLE_BYTE + MULTI_BYTE + ["x-user-defined"]:
            self.check_decoding(label, sequences(BYTES))

    def test_every_pair_of_bytes(self):
        pairs = sequences(BYTES, BYTES)
        for label in MULTI_BYTE + ["UTF-16LE", "UTF-16BE"]:
            self.check_decoding(label, pairs, BIG5_LETTERS if label == "Big5" else {})

    def test_the_three_byte_forms_of_euc_jp(self):
        self.check_decoding("EUC-JP", sequences([0x8F], HIGH, BYTES))

    def test_the_four_byte_forms_of_gb18030(self):
        basic_plane = sequences(range(0x81, 0x85), DIGITS, LEADS, DIGITS)
        other_planes = sequences(LEADS, DIGITS, b"\x81\x9A\xFE", b"0569")
        broken = sequences(b"\x81\xFE", b"09", BYTES) + sequences(b"\x81", b"0", b"<0\x80\x81\xFE\xFF", BYTES)
        self.check_decoding("gb18030", basic_plane + other_planes + broken)

    def test_the_escapes_of_iso_2022_jp(self):
        singles = [escape + byte for escape in ESCAPES for byte in sequences(BYTES)]
        mixed = [b"".join(pieces) for pieces in joined([*ESCAPES, b"\x1B", b"$", b"(", b"F|", b"\\", b"\n"], 4)]
        records = singles + mixed + sequences(b"\x1B", b"$(", BYTES) + sequences(b"\x1B", b"$", b"B", BYTES, BYTES)
        self.check_decoding("ISO-2022-JP", [record for record in records if not BROKEN_ESCAPE.search(record)])

        broken = [record + b"\x1B(B." for record in records if BROKEN_ESCAPE.search(record)]
        ours, theirs = ([text.replace("\uFFFD", "") for text in texts] for texts in (
            transcribed("decode", "ISO-2022-JP", broken), self.decoded("ISO-2022-JP", broken)))
        self.compare("broken escapes", broken, ours, theirs)

    def test_the_surrogates_of_utf_16(self):
        for label in "UTF-16LE", "UTF-16BE":
            texts = ["".join(units) for units in joined("a\uD800\uDBFF\uDC00\uDFFF", 3)]
            self.check_decoding(label, [text.encode(label, "surrogatepass") + odd for text in texts
                                        for odd in (b"", b"a")])

    def test_every_character_in_a_query(self):
        basic_plane = [*range(0x80, 0xD800), *range(0xE000, 0x10000)]
        for label in MULTI_BYTE:
            beyond = range(0x20000, 0x30000) if label == "Big5" else [*range(0x10000, 0x110000, 997), 0x10FFFF]
            self.check_queries(label, [chr(code_point) for code_point in (*basic_plane, *beyond)])

    def test_single_byte_encodings_in_a_query(self):
        for label in SINGLE_BYTE:
            self.check_queries(label, transcribed("decode", label, sequences(HIGH)) + ["日"])

    def test_changes_of_set_in_a_query(self):
        self.check_queries("ISO-2022-JP", ["".join(text) + "." for text in joined("a\\~¥‾日ｱé\x1B", 3)
                                           if not "".join(text).isascii()])


if __name__ == "__main__":
    main(sys.argv[:1])
