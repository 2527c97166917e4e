"""Converts each page of pages.txt, and has Chromium compare the result with the source, served both ways."""
from pathlib import Path

from browser import Browser
from program import ProgramTest, main

HERE = Path(__file__).resolve().parent
PROBE = (HERE / "probe.js").read_text()
FILES = {"a.svg": b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
         "a.css": b"td { color: green } h1 { margin-top: 40px } body { background: yellow }",
         "lines.css": b"body { line-height: 2 }"}
TOLERANCE_PIXELS = 1


def read_pages():
    """A line with a name starts a page, and the indented lines below it are its text."""
    pages = {}
    for line in (HERE / "pages.txt").read_text().splitlines():
        if line.startswith("    "):
            pages[next(reversed(pages))] += line[4:] + "\n"
        elif line and not line.startswith("#"):
            pages[line] = ""
    return pages


class Looks(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Browser(800, 600))

    def convert(self, page, *flags):
        return self.unsoup(*flags, input=page).stdout

    def look(self, page, media_type="text/html"):
        self.browser.show(page, media_type, FILES)
        return self.browser.evaluate(PROBE)

    def difference(self, was, now):
        if [thing["look"] for thing in was] != [thing["look"] for thing in now]:
            return next((f"{a} became {b}" for a, b in zip(was, now) if a["look"] != b["look"]), "things were lost")
        return next((f"{a} became {b}" for a, b in zip(was, now)
                     if any(abs(x - y) > TOLERANCE_PIXELS for x, y in zip(a["box"], b["box"]))), None)

    def test_each_page_looks_the_same_served_both_ways(self):
        for name, text in read_pages().items():
            with self.subTest(name):
                was, result = self.look(text.encode()), self.convert(text.encode())
                self.assertTrue(was)
                for media_type in "text/html", "application/xhtml+xml":
                    self.assertIsNone(self.difference(was, self.look(result, media_type)), result.decode())
                self.assertEqual(self.convert(result), result)

    def test_each_page_looks_the_same_in_transitional(self):
        for name, text in read_pages().items():
            with self.subTest(name):
                result = self.convert(text.encode(), "--doctype", "transitional")
                self.assertIsNone(self.difference(self.look(text.encode()), self.look(result)), result.decode())

    def test_the_comparison_notices_a_missing_repair(self):
        for rule, page in [("quirk-top-margin", b"<h1>x</h1>"), ("css-hash", b"<div style='color: f00'>x</div>")]:
            with self.subTest(rule):
                result = self.convert(page, "--disable", rule)
                self.assertIsNotNone(self.difference(self.look(page), self.look(result)))


if __name__ == "__main__":
    main()
