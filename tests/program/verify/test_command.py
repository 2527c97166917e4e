"""The operands, flags, exit status and reports of `unsoup verify`."""
import os
import re
import shlex
from pathlib import Path

from browser import Browser
from program import PROGRAM, SOUP, main
from verifying import VerifyTest, write_pages

MENU = """<b onclick='next.hidden = false'>Menu</b><p style='height: 2000px'>
<p id=next hidden>&lt;/script&gt;&lt;img src=x&gt;\x1b"""


class Usage(VerifyTest):
    def setUp(self):
        super().setUp()
        write_pages({"old/a.html": SOUP, "new/a.html": SOUP, "empty/a.txt": ""}, ".")

    def fake_browser(self, script, **options):
        write_pages({"fake": f"#!/bin/sh\n{script}\n"}, ".")
        os.chmod("fake", 0o755)
        return self.messages("verify", "old", "new", "--browser", "./fake", status=2, **options)

    def test_wrong_operands_and_flags(self):
        for arguments, expected in {
            "old": "takes two folders or two files", "old new more": "'more' is one too many",
            "gone new": "'gone' is not a file or a folder", "old new/a.html": "'new/a.html' is not",
            "empty new --browser true": "no page to compare in 'empty'", "old new --root new": "not inside the root",
            "old new --encoding klingon": "'klingon'",
            "old new --browser true --report new/a.html": "will not overwrite",
            "old/a.html new/a.html --browser true --report new/a.html": "would overwrite",
        }.items():
            with self.subTest(arguments):
                self.assertIn(expected, self.messages("verify", *arguments.split(), status=2))
        self.assertEqual(Path("new/a.html").read_bytes(), SOUP)

    def test_without_a_browser_it_says_how_to_get_one(self):
        self.assertIn("apt install chromium",
                      self.messages("verify", "old", "new", status=2, env=os.environ | {"PATH": "/nowhere"}))
        self.assertIn("cannot start ./gone: No such file",
                      self.messages("verify", "old", "new", "--browser", "./gone", status=2))

    def test_a_browser_that_fails_is_quoted(self):
        self.assertIn("it says: FATAL: No usable sandbox",
                      self.fake_browser("echo 'a\n[1:FATAL: No usable sandbox' >&2"))

    def test_the_browser_cannot_start_a_mail_program(self):
        write_pages({"bin/xdg-email": "#!/bin/sh\ntouch started\n"}, ".")
        os.chmod("bin/xdg-email", 0o755)
        self.fake_browser("xdg-email && touch asked", env=os.environ | {"PATH": f"bin:{os.environ['PATH']}"})
        self.assertEqual((Path("asked").exists(), Path("started").exists()), (True, False))

    def test_only_root_goes_without_the_sandbox(self):
        self.fake_browser('echo "$@" > arguments')
        self.assertEqual("--no-sandbox" in Path("arguments").read_text(), os.geteuid() == 0)


class Runs(VerifyTest):
    def test_the_summary_of_a_conversion_suggests_a_command_that_works(self):
        write_pages({"s.css": "b { color: red }", "my site/a.php": "<link rel=stylesheet href=/s.css><b>a",
                     "my site/b.html": SOUP,
                     "my site/c.html": "<p>да".encode("koi8-r")}, "www")
        said = self.messages("www/my site", "-o", "www/my site/out", "--root", "www", "--encoding", "koi8-r",
                             "--include", "*.php", "--exclude", "b.html")
        command = re.search(f"^To let a browser check it: {re.escape(PROGRAM)} verify (.*)", said, re.M)[1]
        self.assertEqual(list(self.verify(*shlex.split(command)).items())[:-1],
                         [("www/my site/a.php", "same"), ("www/my site/c.html", "same")])
        self.assertTrue(Path("verify.html").exists())

    def test_two_files_may_have_different_names_and_share_a_root(self):
        write_pages({"old/s.css": "b { color: red }", "old/p/a.html": "<link rel=stylesheet href=../s.css><b>a</b>",
                     "b.xhtml": "<html xmlns='http://www.w3.org/1999/xhtml'>"
                                "<link rel='stylesheet' href='../s.css'/><body><span>a</span></body></html>"}, ".")
        self.assertIn('the font weight of "a" was bold',
                      self.verify("old/p/a.html", "b.xhtml", "--root", "old", status=1)["p/a.html"])

    def test_the_lines_and_the_reports(self):
        self.need_browser()
        write_pages({"a.html": SOUP, "b.html": MENU, "c.html": SOUP, "d.html": "<script>alert(1)</script>"}, "old")
        write_pages({"a.html": SOUP, "b.html": MENU.replace("hidden>", "hidden style='color: red'>"),
                     "d.html": "<script>alert(1)</script>"}, "new")
        done = self.unsoup("verify", "old", "new", "-j2", "--report", "r.json", "--report", "r.html", status=1)
        what = 'the colour of "</script><img src=x>" was rgb(0, 0, 0), and is now rgb(255, 0, 0)'
        self.assertEqual(re.sub(r"in \S+ s", "in 1 s", done.stdout.decode()).splitlines(), [
            f'old/b.html: differs: after a click on "Menu": {what}',
            "old/c.html: differs: on loading: the result is missing",
            'old/d.html: unsure: on loading, the page opens the dialog "1"',
            "4 pages in 1 s: 1 same, 2 differ, 1 unsure."])
        self.assertEqual(b"without its sandbox" in done.stderr, os.geteuid() == 0)

        report = self.report()
        self.assertEqual(report["totals"], {"pages": 4, "same": 1, "differs": 2, "unsure": 1})
        pictures = report["pages"][1].pop("pictures")
        self.assertEqual(report["pages"][:2], [
            {"source": "old/a.html", "result": "new/a.html", "verdict": "same",
             "steps": ["on loading", "in a narrow window"]},
            {"source": "old/b.html", "result": "new/b.html", "verdict": "differs", "when": 'after a click on "Menu"',
             "what": what,
             "steps": ["on loading", 'after a click on "Menu"']}])
        self.assertTrue(all(0 < picture["mark"]["y"] < picture["height"] for picture in pictures.values()))
        self.assertNotEqual(pictures["source"]["image"], pictures["result"]["image"])

        with Browser() as browser:
            browser.show(Path("r.html").read_bytes())
            self.assertIn(what, browser.evaluate("document.querySelector('#differs .cause').textContent"))
            self.assertEqual(browser.evaluate("[...document.images].map(image => image.naturalWidth)"), [1000, 1000])
            self.assertEqual((browser.errors, browser.refused), ([], []))


if __name__ == "__main__":
    main()
