"""The automaton's door, and unsoup() for scripts."""
import base64
import json
import re
from pathlib import Path
from urllib.parse import parse_qs

from playground_test import PlaygroundTest
from program import SOURCE

DTD = str(SOURCE / "rules" / "lecture.dtd")
TRACE = "document.querySelector('#trace iframe').contentDocument"
STEP = f"{TRACE}.querySelector('input[type=range]').valueAsNumber"
STAGES = [("table", "<tr>", "<tbody>"), ("td", "<td>", "text, </td>"), ("td", "<tr>", "text, </td>"),
          ("td", "</table>", "text, </td>"), ("p", "<p>", "text, <table>, </p>")]


class AutomatonDoor(PlaygroundTest):
    DOOR = "automaton"

    def paste(self, editor, text):
        self.browser.evaluate(f"document.querySelector('#{editor} textarea').select()")
        self.browser.call("Input.insertText", text=text)

    def text(self, editor):
        return self.each(f"#{editor} textarea", "value")[0]

    def result(self):
        self.click("#result-tab")
        return self.each("#result pre")[0]

    def call(self, page, **options):
        text = json.dumps(page) if isinstance(page, str) else (
            f"Uint8Array.from(atob('{base64.b64encode(page).decode()}'), it => it.charCodeAt(0))")
        return self.browser.evaluate(f"unsoup({text}, {json.dumps(options)})")

    def assert_like_the_program(self, page, *flags, **options):
        xhtml = self.unsoup("-v", "--report", "report.json", *flags, input=page).stdout.decode()
        events = json.loads(Path("report.json").read_text())["pages"][0]["events"]
        self.assertEqual(self.call(page, **options),
                         {"xhtml": xhtml, "events": [{"file": None, **event} for event in events]})

    def test_results_and_events_on_the_corpus_are_the_programs(self):
        self.open()
        pages = sorted((SOURCE / "corpus").rglob("*.htm*"))
        self.assertGreater(len(pages), 10)
        for doctype in "strict", "transitional", "1.1", "html5", "auto", "any":
            for page in pages:
                with self.subTest(doctype=doctype, page=page.name):
                    self.assert_like_the_program(page.read_bytes(), "--doctype", doctype, doctype=doctype)

    def test_options_are_the_programs(self):
        self.open()
        page = b"<title>a<ul><li><font color=red>b \xe9<li>c"
        self.assert_like_the_program(page, "--no-rescue", noRescue=True)
        self.assert_like_the_program(page, "--indent", indent=True)
        self.assert_like_the_program(page, "--fragment", fragment=True)
        self.assert_like_the_program(page, "--encoding", "koi8-r", encoding="koi8-r")
        self.assertEqual([event["kind"] for event in self.call("a", disable="no-such-rule")["events"]], ["error"])
        self.assertIn("no doctype is called 'lax'",
                      self.browser.evaluate("unsoup('a', {doctype: 'lax'}).catch(error => error.message)"))
        self.assertIn("é", self.call("<meta charset=koi8-r>é")["xhtml"])

    def test_encodings_are_guessed_as_by_the_program(self):
        self.open()
        for text, encoding in [("Съешь же ещё этих мягких французских булок, да выпей чаю. ", "cp1251"),
                               ("これは私のホームページです。どうぞよろしくお願いします。", "shift_jis"),
                               ("这是我的个人主页，欢迎大家来访问。我们都是学生。", "gbk")]:
            with self.subTest(encoding):
                self.assertEqual(self.call(("<p>" + text * 3).encode(encoding))["xhtml"].count(text.strip()), 3)

    def test_each_stage_of_the_lesson_is_stuck_further_on(self):
        self.open()
        for count, stuck in enumerate(STAGES):
            self.choose("example", f"lesson-{count}")
            self.wait_for(f"document.querySelector('#rules textarea').value.split('\\n').length == {count + 1}")
            self.settle()
            self.assertEqual(tuple(self.each("#verdict code")), stuck)

    def test_typing_the_missing_rule_gives_the_programs_result_and_trace(self):
        self.open(example="lesson-4")
        self.assertEqual(self.each("#page .lines div", "className")[:4], ["", "repair", "repair", "error"])
        self.click("#verdict button")
        self.assertTrue(self.text("rules").endswith("\nrule mine-1 in p on <p> do "))
        self.assertEqual(self.each("#rules .lines div", "className")[4], "error")
        self.type('close, retry "a new one"')
        self.assertEqual(self.each("#verdict strong"), ["valid"])
        Path("rules").write_text(self.text("rules"))
        arguments, page = ("--dtd", DTD, "--rules", "rules"), self.text("page").encode()
        trace = json.loads(self.unsoup("trace", "--format", "json", *arguments, input=page).stdout)
        self.assertEqual(self.browser.evaluate(f"JSON.parse({TRACE}.getElementById('data').textContent).trace"), trace)
        self.assertIn("mine-1", self.browser.evaluate(f"{TRACE}.querySelector('.drawing svg').textContent"))
        self.assertEqual(self.result(), self.unsoup(*arguments, input=page).stdout.decode())

    def test_a_message_leads_to_its_place(self):
        self.open(dtd="<!ELEMENT a EMPTY>\n<!ELEMENT b (a,>\n")
        self.assertEqual(self.each("#dtd .lines div", "className")[:2], ["", "error"])
        self.click("#messages button")
        self.assertEqual(self.browser.evaluate("document.activeElement.ariaLabel"), "DTD")
        self.assertGreater(self.browser.evaluate("document.activeElement.selectionStart"), 18)

    def test_the_address_holds_the_state_and_the_step(self):
        self.open(example="lesson-5", step=3)
        self.assertEqual(self.browser.evaluate(STEP), 3)
        page = "<html><body><p>é & #+%20<p>b</p></body></html>"
        self.paste("page", page)
        self.settle()
        self.browser.evaluate("document.querySelector('#trace iframe').focus()")
        for key in "Home", "ArrowRight", "ArrowRight":
            self.browser.press(key)
        self.wait_for("location.hash.endsWith('step=2')")
        fragment, rules = self.browser.evaluate("location.hash.slice(1)"), self.text("rules")
        self.assertEqual(set(parse_qs(fragment)), {"target", "page", "rules", "dtd", "view", "step"})
        self.open(fragment)
        self.assertEqual((self.text("page"), self.text("rules"), self.browser.evaluate(STEP)), (page, rules, 2))

    def test_the_dates_model_is_drawn_with_its_clash(self):
        self.open(example="dates")
        self.wait_for("document.querySelector('#automaton img').naturalWidth")
        self.assertIn("clash", self.each("#automaton img", "src")[0])

    def test_a_page_runs_no_script_and_asks_for_nothing(self):
        page = ("<script>alert(1)</script><img src=http://unsoup.test/a.png onerror=alert(2)>"
                "<link rel=stylesheet href=http://unsoup.test/a.css></textarea>{{worker}}")
        for view in "trace", "automaton", "result", "preview":
            self.open(target="strict", page=page, view=view)
            self.tearDown()
        self.assertEqual(self.each("#preview iframe", "getAttribute('sandbox')"), ["", ""])

    def test_a_page_from_disk_is_cleaned_and_saved(self):
        page = "<title>Caf\xe9</title>\r\n<meta charset=iso-8859-1><center>Caf\xe9".encode("latin-1")
        Path("home.htm").write_bytes(page)
        self.open()
        self.give("file", "home.htm")
        self.wait_for("document.querySelector('#page textarea').value.includes('Café')")
        self.settle()
        self.assertEqual(self.saved("#save", "home-clean.html"), self.converted(page))

    def test_rules_that_loop_are_stopped(self):
        self.open(rules='rule again in table on <tr> do retry "again"')
        self.assertRegex(self.each("#verdict p")[0], "loop.*again|again.*loop")
        self.assertEqual(self.each("#save", "disabled"), [True])
        self.paste("rules", "# none")
        self.settle()
        self.assertEqual(self.each("#verdict code")[1], "<tr>")

    def test_work_is_stopped_at_the_time_limit_and_the_next_is_done(self):
        self.open()
        self.assertEqual(self.browser.evaluate("Engine.PATIENCE_SECONDS"), 20)
        self.assertEqual(self.browser.evaluate("""Engine.PATIENCE_SECONDS = 0.01;
            unsoup('<p>one <b>two'.repeat(1e6)).then(() => 'done', error => error.message)
                .finally(() => Engine.PATIENCE_SECONDS = 20)"""), "stopped after 0.01 seconds")
        self.assertEqual(self.call("<p>short")["xhtml"], self.converted(b"<p>short").decode())

    def test_full_screen_shows_the_trace_and_gives_it_the_keys(self):
        self.open(example="lesson-5", step=3)
        self.browser.call("Runtime.evaluate", expression="document.getElementById('full').click()", userGesture=True)
        self.wait_for("document.fullscreenElement?.id == 'views' && document.activeElement.title == 'Trace'")
        self.browser.press("ArrowRight")
        self.assertEqual(self.browser.evaluate(STEP), 4)

    def test_a_huge_paste_is_converted_whole_and_shown_in_part(self):
        self.open(example="homepage", view="result")
        page = "<p>one <b>two\n" * 100000
        self.paste("page", page)
        self.settle()
        self.assertLess(len(self.text("page")) + len(self.result()), len(page) / 10)
        self.assertTrue(re.search(r"and [\d,]+ more messages", self.each("#messages li")[-1]))
        self.assertEqual(self.saved("#save", "page-clean.html"), self.converted(page.encode()))

    def test_a_change_takes_over_from_a_slow_answer(self):
        self.open(example="homepage")
        self.browser.evaluate("""{ const clipboardData = new DataTransfer();
            clipboardData.setData('text', '<p>one <b>two'.repeat(1e6));
            document.querySelector('#page textarea').dispatchEvent(new ClipboardEvent('paste', {clipboardData})); }""")
        self.assertEqual(self.each("#verdict[aria-busy]", "id"), ["verdict"])
        self.click("#page .notice button")
        self.paste("page", "<p>short")
        self.assertEqual(self.result(), self.converted(b"<p>short").decode())

    def test_a_visit_to_the_other_door_keeps_even_a_page_that_no_link_can_hold(self):
        self.open(example="homepage")
        page = "<p>one\n" * 3000
        self.paste("page", page)
        for door in "site", "automaton":
            self.click(f"#{door}-link")
            self.assertEqual(self.each("main:not([hidden])", "id"), [f"{door}-door"])
        self.assertEqual(self.saved("#save", "page-clean.html"), self.converted(page.encode()))
