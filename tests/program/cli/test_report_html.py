"""The HTML report, in Chromium, opened from the disk."""
import os
from pathlib import Path

from browser_test import OwnPageTest
from program import BINARY, LOSSY, SOUP, main, write_files

STYLED = (b"<title>t</title><link rel=stylesheet href=s.css><script>document.title = 'ran'</script>"
          b"<p><a href=a target=b>caf\xe9</a>")
SHEET = b"p { color: rgb(1, 2, 3) }"


class ReportTest(OwnPageTest):
    def show(self, files, status=0):
        write_files(files, "site")
        self.unsoup("site", "-o", "out", "--report", "r.html", status=status)
        self.browser.show_file("r.html")

    def texts(self, selector):
        """Of the elements that are in view."""
        return self.browser.evaluate(
            f"[...document.querySelectorAll('{selector}')].filter(e => e.checkVisibility()).map(e => e.textContent)")

    def click(self, selector):
        self.browser.evaluate(f"document.querySelector('{selector}').click()")

    def unfold(self, *selectors):
        for selector in selectors:
            self.browser.evaluate(f"""new Promise(done => {{
                const details = document.querySelector('{selector}');
                details.addEventListener('toggle', () => done());
                details.open = true;
            }})""")

    def names(self):
        return self.texts(".file > summary > :first-child")


class Contents(ReportTest):
    def test_three_numbers_and_then_the_causes(self):
        self.show({"a.html": SOUP, "b.html": LOSSY, "c.html": BINARY, "d.html": LOSSY + b"<select>m"}, status=1)
        self.assertEqual(self.texts("#verdicts b"), ["1", "2", "1"])
        self.assertEqual(self.texts(".cause h3 small"), ["link-target", "other-in-select", "refused"])
        self.assertEqual(self.texts(".pages > summary"), ["2 pages", "1 page", "1 page"])
        self.assertEqual(self.texts(".advice")[0], "Convert with --doctype auto, which keeps it.")
        self.assertIn("should keep at least 1 of these", self.texts("#forecast")[0])
        self.assertEqual(self.names() + self.texts(".rule"), [])
        self.unfold(".pages")
        self.assertEqual(self.names(), ["site/b.html", "site/d.html"])

    def test_events_are_folded_and_stand_beside_what_they_became(self):
        self.show({"b.html": LOSSY + b"<center>c</center>"})
        self.unfold(".pages", ".file")
        self.assertEqual(self.texts(".event mark"), ["target=x", '<a href="a.html">'])
        self.unfold(".fold details")
        self.assertEqual(self.texts(".event mark")[2:], ["target=y", '<a href="b.html">'])
        self.unfold(".repairs")
        marks = self.texts(".event.repair mark")
        self.assertRegex(marks[marks.index("<center>") + 1], "^<div ")

    def test_images_that_got_an_empty_alt_are_listed(self):
        self.show({"a.html": b"<img src=a.gif alt=''>\n<img src=b.gif><textarea></textarea>", "b.html": SOUP})
        self.unfold("#alts", "#alts .file")
        self.assertEqual((self.names(), self.texts("mark")), (["site/a.html"], ["<img src=b.gif>"]))

    def test_choosing_a_rule_in_the_chart_keeps_its_pages(self):
        self.show({"a.html": SOUP, "b.html": LOSSY})
        self.click(".rule.loss")
        self.assertEqual(self.names(), ["site/b.html"])
        self.click("#every-rule")
        self.assertEqual(self.names(), ["site/b.html", "site/a.html"])

    def test_ten_thousand_pages_come_a_screenful_at_a_time_and_can_be_searched(self):
        self.show({f"{n:04}.html": LOSSY for n in range(10000)})
        self.assertEqual(self.texts(".pages > summary"), ["10,000 pages"])
        self.assertLess(self.browser.evaluate("document.querySelectorAll(':not(script)').length"), 1000)
        self.unfold("#all")
        self.click("#files button")
        self.assertEqual(len(self.names()), 100)
        self.browser.evaluate("document.getElementById('search').focus()")
        for key in "9077":
            self.browser.press(key)
        self.assertEqual(self.names(), ["site/9077.html"])

    def test_it_says_what_it_leaves_out(self):
        self.show({"a.html": b"<a href=a target=b>x</a>" * 130})
        self.unfold(".pages", ".file", ".fold details")
        self.click(".fold button")
        self.assertEqual(len(self.texts(".event.loss")), 100)
        self.assertIn("30 of these are not listed", self.texts(".fold p")[0])

    def test_names_and_source_lines_stay_text(self):
        name = "<!--<script><img src=x onerror=alert(1)>\"'&amp;/</script>.html"
        line = '<a href=a target="</script><script>alert(2)</script><!--">\u2028\\'
        self.show({name: line.encode()})
        self.unfold(".pages", ".file")
        self.assertEqual((self.names(), self.texts(".event.loss code")[0]), ([f"site/{name}"], line))
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('script:not([type]), img').length"), 1)


class Frames(ReportTest):
    def compare(self, report):
        self.browser.show_file(report)
        self.unfold(".pages", ".file")
        self.assertEqual(self.texts("iframe"), [])
        self.browser.evaluate("""document.querySelector('.file button').click();
            Promise.all([...document.querySelectorAll('iframe')]
                .map(frame => new Promise(done => frame.onload = done)))""")

    def look_into_frames(self):
        """A script of the report's cannot, since each file is an origin of its own."""
        looks = ("[document.title, document.compatMode, document.links[0].text, "
                 "getComputedStyle(document.links[0].parentNode).color]")
        for child in self.browser.call("Page.getFrameTree")["frameTree"]["childFrames"]:
            world = self.browser.call("Page.createIsolatedWorld", frameId=child["frame"]["id"])["executionContextId"]
            answer = self.browser.call("Runtime.evaluate", expression=looks, contextId=world, returnByValue=True)
            yield answer["result"]["value"]

    def assert_both_shown(self, report="r.html", colour="rgb(1, 2, 3)"):
        self.compare(report)
        self.assertEqual(list(self.look_into_frames()),
                         [["t", "BackCompat", "café", colour], ["t", "CSS1Compat", "café", colour]])

    def setUp(self):
        super().setUp()
        write_files({"a #?%\"<é>/p.html": STYLED, "a #?%\"<é>/s.css": SHEET}, "site")

    def test_from_a_report_elsewhere_that_moves_with_the_pages(self):
        os.makedirs("work/reports/today")
        os.rename("site", "work/site")
        self.unsoup("work/site", "-o", "work/out", "--report", "work/reports/today/r.html")
        os.rename("work", "moved")
        self.assert_both_shown("moved/reports/today/r.html")

    def test_in_place(self):
        self.unsoup("site", "--in-place", "--report", "r.html")
        self.assert_both_shown()

    def test_standard_streams(self):
        self.unsoup("--root", str(next(Path("site").iterdir())), "--report", "r.html", input=STYLED)
        self.assert_both_shown()

    def test_standard_input_without_a_root_says_what_it_lacks(self):
        self.unsoup("--report", "r.html", input=STYLED)
        self.assert_both_shown(colour="rgb(0, 0, 0)")
        self.assertIn("without its sheets and images", self.texts("figcaption")[0])

    def test_a_source_too_large_to_copy_is_said_to_be(self):
        write_files({"large.html": LOSSY + b"text " * 250000})
        self.unsoup("large.html", "--in-place", "--report", "r.html")
        self.compare("r.html")
        self.assertRegex(self.texts("figure")[0], r"cannot be shown.*\.orig")
        self.assertEqual(len(self.texts("iframe")), 1)


if __name__ == "__main__":
    main()
