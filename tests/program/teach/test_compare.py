import re
from pathlib import Path

from lecture import UNRULY
from program import SOURCE, ProgramTest, main, shared

SAME = "The readings are the same."
CONTROLS = re.compile(rb"[\x01-\x08\x0b\x0e-\x1f\x7f]")  # gumbo replaces these, and the standard keeps them.


class Compare(ProgramTest):
    def compare(self, *arguments, **options):
        return self.unsoup("compare", *arguments, **options).stdout.decode()

    def test_the_lectures_title_swallows_the_page(self):
        text = self.compare(shared("lecture/page.html"))
        self.assertRegex(text, r'"A very unprecise HTML page↵ *" +\| +"A very unprecise HTML page↵  <body>')
        self.assertRegex(text, r"<td> +<\n")
        self.assertIn(SAME, self.compare(shared("lecture/page.html"), "--no-rescue"))

    def test_each_kind_of_node_is_written_alike(self):
        self.assertIn(SAME, self.compare(
            input=b"<!--a--> <!DOCTYPE html PUBLIC 'p' 's'><!--b--><Odd B=1 a=2>\xe9<template><td></template>"
                  b"<svg viewbox=0 xlink:href=a xmlns=b><clippath/><foreignobject><p></p></foreignobject></svg>"
                  b"<math><mi>x"))
        self.assertIn(SAME, self.compare(input=b""))

    def test_text_cannot_steer_the_terminal(self):
        self.assertNotIn("\x1b", self.compare(input=UNRULY))

    def test_a_very_deep_page_meets_a_limit(self):
        self.assertIn("limit", self.messages("compare", input=b"<div>" * 5000, status=1))

    def assert_read_alike(self, folder):
        pages = sorted(Path(folder).rglob("*.html"))
        self.assertGreater(len(pages), 10)
        for page in pages:
            with self.subTest(page.name):
                self.assertIn(SAME, self.compare("--no-rescue", input=CONTROLS.sub(b"", page.read_bytes())))

    def test_the_corpus_is_read_as_gumbo_reads_it(self):
        self.assert_read_alike(SOURCE / "corpus")

    def test_the_shared_cases_are_read_as_gumbo_reads_them(self):
        self.assert_read_alike(shared("cases"))


if __name__ == "__main__":
    main()
