"""The site's door, from the link to the saved zip."""
import json
from pathlib import Path

from playground_test import PLAYGROUND
from program import BINARY, SOURCE, write_files
from site_test import PAGE, PICTURE, SiteTest, unzipped

CORPUS_SITE = SOURCE / "corpus" / "site"
VERDICTS = {"same": "Looks the same", "review": "May be different", "failed": "Cannot be cleaned"}
UNCLOSED = PAGE + b"<p>one <b>two</p>\n"


class SiteDoor(SiteTest):
    def type_after(self, place, text):
        self.click("#page-fix-tab")
        self.browser.evaluate(f"""{{ const area = document.querySelector('#page-source textarea'),
            place = {json.dumps(place)};
            area.focus();
            area.selectionStart = area.selectionEnd = area.value.indexOf(place) + place.length; }}""")
        self.type(text)

    def edited_site(self):
        write_files({"index.html": UNCLOSED, "other.html": PAGE}, "mine")
        self.choose_folder("mine")
        self.open_page("index.html")
        self.type_after("two", "</b>")

    def test_a_link_without_a_fragment_opens_this_door(self):
        self.click("#automaton-link")
        self.browser.evaluate("location.hash = ''")
        self.assertEqual(self.each("main:not([hidden])", "id"), ["site-door"])

    def test_the_corpus_site_gets_the_programs_files_and_verdicts_under_each_target(self):
        self.choose_folder(CORPUS_SITE)
        for target in self.each("#site-target option", "value")[::-1]:
            with self.subTest(target):
                self.choose("site-target", target)
                self.settle()
                self.assertEqual(self.saved_site("site"), self.programs_site(CORPUS_SITE, "--doctype", target))
                pages = json.loads(Path("report.json").read_text())["pages"]
                self.assertEqual({path: cells[1] for path, cells in self.rows().items()},
                                 {page["output"].removeprefix("expected/"): VERDICTS[page["verdict"]]
                                  for page in pages})

    def test_each_kind_of_file_is_treated_as_by_the_program(self):
        write_files({"index.html": PAGE + b"<link rel=stylesheet href=/css/a.css><nav>one</nav>",
                     "css/a.css": b"nav { color: red }", "part.html": b"<tr><td>one", "photo.html": BINARY,
                     "-o <b>&.HTM": PAGE, "empty.txt": b"", ".git/HEAD": b"main"}, "mine")
        self.choose_folder("mine")
        expected = self.programs_site("mine", status=1)
        self.assertIn(b".soup-nav", expected["css/a.css"])
        self.assertEqual(self.saved_site("mine"), expected)
        self.assertEqual({path: cells[1] for path, cells in self.rows().items()},
                         {"index.html": "Looks the same", "-o <b>&.HTM": "Looks the same", "part.html": "Left as it is",
                          "photo.html": "Cannot be cleaned"})
        self.assertIn(".git/HEAD", self.each("#site-notes")[0])
        self.open_page("photo.html")
        self.assertIn("cannot be edited", self.each("#page-source")[0])

    def test_a_folder_can_be_dropped_on_the_playground_from_disk_and_from_a_server(self):
        expected = self.programs_site(CORPUS_SITE)
        self.drop(CORPUS_SITE)
        self.assertEqual(self.saved_site("site"), expected)
        self.assertIn("hides a few files", self.each("#site-notes")[0])
        self.addCleanup(self.open)
        self.browser.show(PLAYGROUND.read_bytes())
        self.drop(CORPUS_SITE)
        self.assertEqual(self.saved_site("site"), expected)
        self.assertNotIn("hides a few files", self.each("#site-notes")[0])

    def test_a_backslash_that_came_from_a_zip_starts_a_folder(self):
        write_files({"a/\\b\\c.html": PAGE}, "mine")
        self.choose_folder("mine")
        self.assertEqual((list(self.saved_site("mine")), self.each("#site-notes li")), (["a/b/c.html"], []))

    def test_loose_files_are_a_site_and_a_site_without_pages_says_so(self):
        write_files({"a.html": PAGE + b"<img src=a.svg alt=''>", "a.svg": PICTURE}, "loose")
        self.choose_files("loose/a.html", "loose/a.svg")
        self.assertEqual(self.saved_site("site"), self.programs_site("loose"))
        self.drop("loose/a.svg")
        self.assertIn("no web pages", self.each("#site-summary")[0])
        self.assertEqual(self.each("#site-save", "disabled"), [True])

    def test_the_messages_are_lints_and_go_as_the_page_is_mended(self):
        write_files({"index.html": UNCLOSED + b"<p><a href=gone.html>a</a> <a href=other.html>b</a>",
                     "other.html": PAGE}, "mine")
        self.choose_folder("mine")
        self.assertEqual([cells[0] for cells in self.rows().values()], ["1 error 1 warning", "No errors"])
        self.open_page("index.html")
        mistakes = json.loads(self.unsoup("lint", "mine", "--format", "json", status=1).stdout)["pages"][0]["mistakes"]
        self.assertEqual(self.each("#page-mistakes span"), [mistake["message"] for mistake in mistakes])
        self.assertEqual(self.each("#page-source mark:not(.related)"), [mistake["excerpt"][1] for mistake in mistakes])
        self.type_after("two", "</b>")
        self.assertEqual(self.each("#page-mistakes span"), [mistakes[1]["message"]])
        self.click("#page-back")
        self.assertEqual(self.rows()["index.html edited"][0], "No errors 1 warning")

    def test_an_edit_reaches_both_zips_and_keeps_the_pages_letters_and_line_ends(self):
        page = "<meta charset=iso-8859-1><title>Café</title>\r\n<p>one\r\n"
        write_files({"index.html": page.encode("latin-1")}, "mine")
        self.choose_folder("mine")
        self.open_page("index.html")
        self.type_after("one", " żółw")
        edited = {"index.html": page.replace("one", "one żółw").encode("utf-8-sig")}
        write_files(edited, "edited")
        self.assertEqual(self.saved_site("mine"), self.programs_site("edited"))
        self.browser.evaluate("history.back()")
        self.wait_for("document.getElementById('site-page').hidden")
        self.assertEqual(unzipped(self.saved("#site-save-edited", "mine-edited.zip")), edited)

    def test_edits_are_not_discarded_without_a_question_until_they_are_saved(self):
        leaving_asks = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"
        self.edited_site()
        self.assertTrue(self.browser.evaluate(leaving_asks))
        self.browser.evaluate("questions = []; realConfirm = confirm; confirm = text => !questions.push(text); 0")
        self.addCleanup(self.browser.evaluate, "confirm = realConfirm; 0")
        self.click("#site-close")
        self.click("#page-revert")
        self.drop(CORPUS_SITE)
        for button in "#page-next", "#automaton-link", "#site-link":
            self.click(button)
        self.assertEqual(self.browser.evaluate("questions.filter(text => text.includes('index.html')).length"), 3)
        self.assertEqual(self.each("#site-unsaved", "hidden"), [False])
        self.assertEqual(self.saved_site("mine")["index.html"], self.converted(UNCLOSED.replace(b"two", b"two</b>")))
        self.assertFalse(self.browser.evaluate(leaving_asks))

    def test_discarding_the_edits_brings_back_the_page(self):
        self.edited_site()
        self.click("#page-revert")
        self.assertEqual(self.browser.dialogs.pop(), "Discard all your edits of index.html?")
        self.assertEqual(self.each("#page-source textarea", "value"), [UNCLOSED.decode()])
        self.assertEqual(self.saved_site("mine"), self.programs_site("mine"))

    def resize(self, width, height):
        self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1,
                          mobile=False)

    def press_at(self, selector, shift=False):
        """Press Tab until the focus is there, and then Enter."""
        for _ in range(30):
            if self.browser.evaluate(f"document.activeElement.matches({json.dumps(selector)})"):
                self.browser.press("Enter")
                return self.settle()
            self.browser.call("Input.dispatchKeyEvent", type="keyDown", key="Tab", windowsVirtualKeyCode=9,
                              modifiers=8 if shift else 0)
        self.fail(f"Tab does not lead to {selector}")

    def test_the_keyboard_alone_leads_to_the_zip_in_a_narrow_window(self):
        self.resize(390, 800)
        self.addCleanup(self.resize, *self.WINDOW)
        self.allow_downloads()
        for step in "#choose-example", "#site-pages button", "#page-mistakes button":
            self.press_at(step)
            self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 390, step)
        self.type("QQ")
        for step in "#page-compare-tab", "#page-back":
            self.press_at(step, shift=True)
            self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 390, step)
        self.assertEqual(self.browser.evaluate("document.activeElement.textContent"), "index.html")
        self.press_at("#site-save", shift=True)
        self.assertIn(b"We fly on QQ<b>", unzipped(self.downloaded("kite-club-clean.zip"))["index.html"])

    def test_the_progress_bar_advances_and_goes(self):
        write_files({f"{number}.html": PAGE for number in range(20)}, "mine")
        self.browser.evaluate("""{ const bar = document.querySelector('progress'); window.fractions = new Set();
            new MutationObserver(() => fractions.add(bar.value)).observe(bar, {attributes: true}); }""")
        self.choose_folder("mine")
        self.assertGreater(self.browser.evaluate("fractions.size"), 10)
        self.assertEqual(self.each("#site-progress", "hidden"), [True])
