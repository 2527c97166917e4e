"""The teacher's report of unsoup lint, in Chromium."""
import os
import time
from pathlib import Path

from browser_test import OwnPageTest
from program import CORRECT, main, write_files

STRAY = CORRECT + b"<p>text</span></p>\n"
CLASS = {"first/index.html": STRAY + b"<p></b><img src=https://example.com/a.png>", "first/more/b.html": CORRECT,
         "second/index.html": STRAY, "third/work.zip": b"", "loose.html": CORRECT, ".editor/settings": b""}


class Report(OwnPageTest):
    def show(self, files, *arguments):
        write_files(files, "course")
        self.unsoup("lint", *(arguments or ["course"]), "--report", "r.html", status=1)
        self.browser.show_file("r.html")

    def texts(self, selector):
        return self.browser.evaluate(f"[...document.querySelectorAll('{selector}')].map(e => e.innerText)")

    def open_row(self, row):
        self.browser.evaluate(f"""new Promise(done => {{
            addEventListener('hashchange', () => done());
            document.querySelectorAll('tbody a')[{row}].click();
        }})""")

    def test_a_row_for_each_student_and_the_commonest_mistakes(self):
        self.show(CLASS)
        rows = ["first\t2\t2\t1", "loose.html\t1\t0\t0", "second\t1\t1\t0", "third\tnone\t0\t0"]
        self.assertEqual(self.texts("tbody tr"), rows)
        self.assertEqual(self.texts(".cause summary")[0], "2 students, 2 pages")
        self.assertEqual(self.texts(".cause mark")[0], "</span>")
        self.browser.evaluate("document.querySelectorAll('thead button')[2].click()")
        self.assertEqual(self.texts("tbody th")[:2], ["first", "second"])
        self.show({}, "course/first/", "./course/second", "course/third")
        self.assertEqual(self.texts("tbody tr"), rows[:1] + rows[2:])
        self.show({}, "course/", "--exclude", "third/")
        self.assertEqual(self.texts("tbody tr"), rows[:3])
        self.show({}, "course/second/index.html")
        self.assertEqual(self.texts("tbody tr"), ["index.html\t1\t1\t0"])

    def test_a_part_is_printed_and_saved_with_no_other_name(self):
        self.show(CLASS)
        self.open_row(0)
        self.browser.call("Emulation.setEmulatedMedia", media="print")
        (printed,) = self.texts("body")
        self.browser.call("Emulation.setEmulatedMedia", media="")
        self.assertRegex(printed, r"(?s)^first\n.*index.html.*</span>.*more/b.html$")
        self.assertNotRegex(printed, "second|third|loose|course")

        self.browser.call("Page.setDownloadBehavior", behavior="allow", downloadPath=os.getcwd())
        self.browser.evaluate("document.querySelector('#save').click()")
        saved = Path("first - mistakes.html")
        for _ in range(1200):
            if saved.exists() and saved.stat().st_size:
                break
            time.sleep(0.05)
        self.assertNotRegex(saved.read_text(), "second|third|loose|course|<script")
        self.browser.show_file(saved)
        self.assertEqual(self.texts("body"), [printed])

    def test_names_and_markup_stay_text(self):
        name = "<img src=x onerror=alert(1)> #%é"
        self.show({f"{name}/a.html": CORRECT + b"<p></script><!--<script>alert(2)</script>-->"})
        self.open_row(0)
        self.assertEqual(self.texts("#student h1"), [name])
        self.assertEqual(self.texts("#student code:last-child"), ["<p></script><!--<script>alert(2)</script>-->"])

    def test_many_mistakes_of_one_kind_are_counted_but_not_all_listed(self):
        self.show({"first/a.html": CORRECT + b"<p>text</span>\n" * 50})
        self.open_row(0)
        self.assertEqual(len(self.texts("#student .mistake")), 20)
        self.assertRegex(self.texts("#student .aside")[0], "^30 more")


if __name__ == "__main__":
    main()
