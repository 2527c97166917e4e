"""Converts each page of pages.txt, and has Chromium compare the result with the source, served both ways."""
from pathlib import Path

from browser_test import BrowserTest
from looks import PICTURE, PROBE, difference
from program import main

HERE = Path(__file__).resolve().parent
FILES = {"a.svg": PICTURE,
         "a.css": b"td { color: green } h1 { margin-top: 40px } body { background: yellow }",
         "lines.css": b"body { line-height: 2 }"}


def read_pages():
    """A line with a name starts a page, and the indented lines below it are its text."""
    pages = {}
    for line in (HERE / "pages.txt").read_text().splitlines():
        if line.startswith("    "):
            pages[next(reversed(pages))] += line[4:] + "\n"
        elif line and not line.startswith("#"):
            pages[line] = ""
    return pages


class Looks(BrowserTest):
    WINDOW = 800, 600

    def convert(self, page, *flags):
        return self.unsoup(*flags, input=page).stdout

    def look(self, page, media_type="text/html"):
        self.browser.show(page, media_type, FILES)
        return self.browser.evaluate(PROBE)

    def test_each_page_looks_the_same_served_both_ways(self):
        for name, text in read_pages().items():
            with self.subTest(name):
                was, result = self.look(text.encode()), self.convert(text.encode())
                self.assertTrue(was)
                for media_type in "text/html", "application/xhtml+xml":
                    self.assertIsNone(difference(was, self.look(result, media_type)), result.decode())
                self.assertEqual(self.convert(result), result)

    def test_each_page_looks_the_same_in_transitional(self):
        for name, text in read_pages().items():
            with self.subTest(name):
                result = self.convert(text.encode(), "--doctype", "transitional")
                self.assertIsNone(difference(self.look(text.encode()), self.look(result)), result.decode())

    def test_the_comparison_notices_a_missing_repair(self):
        for rule, page in [("quirk-top-margin", b"<h1>x</h1>"), ("css-hash", b"<div style='color: f00'>x</div>")]:
            with self.subTest(rule):
                result = self.convert(page, "--disable", rule)
                self.assertIsNotNone(difference(self.look(page), self.look(result)))


if __name__ == "__main__":
    main()
