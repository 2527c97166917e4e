"""The HTML report, in Chromium."""
from pathlib import Path

from browser import Browser
from program import BINARY, LOSSY, SOUP, ProgramTest, main, write_files


class HtmlReport(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Browser())

    def show(self, files, status=0):
        write_files(files, "site")
        self.unsoup("site", "-o", "out", "--report", "r.html", status=status)
        self.browser.show(Path("r.html").read_bytes())

    def tearDown(self):
        self.assertEqual((self.browser.errors, self.browser.dialogs, self.browser.refused), ([], [], []))

    def texts(self, selector):
        return self.browser.evaluate(f"[...document.querySelectorAll('{selector}')].map(e => e.textContent)")

    def click(self, selector):
        self.browser.evaluate(f"document.querySelector('{selector}').click()")

    def open_first_file(self):
        self.browser.evaluate("""new Promise(done => {
            const file = document.querySelector('details');
            file.addEventListener('toggle', () => done());
            file.open = true;
        })""")

    def names(self):
        return self.texts("summary > :first-child")

    def test_totals_and_the_worst_pages_first(self):
        self.show({"a.html": SOUP, "b.html": LOSSY, "c.html": BINARY}, status=1)
        totals = dict(zip(self.texts("dt"), self.texts("dd")))
        self.assertEqual([totals[name] for name in ("Pages", "Valid", "Losses")], ["3", "2", "2"])
        self.assertEqual(self.names(), ["site/c.html", "site/b.html", "site/a.html"])

    def test_an_event_stands_beside_its_source_line(self):
        self.show({"b.html": LOSSY})
        self.open_first_file()
        self.assertEqual(self.texts(".event.loss code"), LOSSY.decode().splitlines()[1:])

    def test_choosing_a_rule_in_the_chart_keeps_its_pages(self):
        self.show({"a.html": SOUP, "b.html": LOSSY})
        self.click(".rule.loss")
        self.open_first_file()
        self.assertEqual((self.names(), self.texts(".event .kind")), (["site/b.html"], ["loss", "loss"]))
        self.click("#every-rule")
        self.assertEqual(len(self.names()), 2)

    def test_many_pages_are_shown_a_screenful_at_a_time_and_can_be_searched(self):
        self.show({f"{n:03}.html": SOUP for n in range(130)})
        self.assertEqual(len(self.names()), 100)
        self.click("#next")
        self.assertEqual(self.texts("#range"), ["101–130 of 130"])
        self.browser.evaluate("document.getElementById('search').focus()")
        for key in "077":
            self.browser.press(key)
        self.assertEqual(self.names(), ["site/077.html"])

    def test_it_says_what_it_leaves_out(self):
        self.show({"a.html": b"<a href=a target=b>x</a>" * 130})
        self.click(".rule.loss")
        self.open_first_file()
        self.assertEqual(len(self.texts(".event")), 100)
        self.assertIn("30 of these are not listed", self.texts("details > p")[0])

    def test_names_and_source_lines_stay_text(self):
        name = "<!--<script><img src=x onerror=alert(1)>\"'&amp;/</script>.html"
        line = '<a href=a target="</script><script>alert(2)</script><!--">\u2028\\'
        self.show({name: line.encode()})
        self.open_first_file()
        self.assertEqual((self.names(), self.texts(".event.loss code")), ([f"site/{name}"], [line]))
        self.assertEqual((len(self.texts("script:not([type])")), self.texts("img")), (1, []))


if __name__ == "__main__":
    main()
