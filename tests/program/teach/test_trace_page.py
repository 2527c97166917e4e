"""The HTML trace, driven in Chromium."""
from pathlib import Path

from browser_test import OwnPageTest
from lecture import DTD, LECTURE, TABLE, UNRULY
from program import SOURCE, main

# At every step: what is too small, cut off, or written over another label.
FAULTS = """steps.flatMap((step, i) => {
  show(i + 1);
  const svg = byId('closeup'), pane = svg.getBoundingClientRect(), card = byId('step');
  const labels = [...svg.querySelectorAll('text')].map(node => [node.textContent, node.getBoundingClientRect()]);
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
  return [
    parseFloat(getComputedStyle(svg).fontSize) * svg.getScreenCTM().a < 17.99 && 'small',
    (card.scrollHeight > card.clientHeight || card.scrollWidth > card.clientWidth) && 'the rule is cut off',
    step.rule && !labels.some(([text]) => text.endsWith(`: ${step.rule}`)) && 'the rule is not drawn',
    ...labels.map(([text, box]) =>
      (box.left < pane.left || box.right > pane.right || box.top < pane.top || box.bottom > pane.bottom ||
       labels.some(([, other]) => other !== box && overlap(box, other))) && text),
  ].filter(Boolean).map(fault => `${i + 1} ${step.token}: ${fault}`);
})"""


class TracePage(OwnPageTest):
    WINDOW = 1280, 720

    def show(self, *arguments, **options):
        self.browser.show(self.unsoup("trace", "--format", "html", *arguments, **options).stdout)

    def texts(self, selector):
        return self.browser.evaluate(f"[...document.querySelectorAll('{selector}')].map(node => node.textContent)")

    def text(self, selector):
        return "".join(self.texts(selector))

    def click(self, name):
        self.browser.evaluate(f"document.getElementById('{name}').click()")

    def test_every_pane_shows_the_repair(self):
        self.need("dot")
        self.show(*LECTURE, input=TABLE)
        self.browser.press("n")
        self.assertEqual(self.text("#badge"), "repair")
        self.assertEqual(self.text("#sentence"), "the <tbody> start tag is missing, so it is added")
        self.assertEqual(self.text("#source mark"), "<tr>")
        self.assertEqual(self.texts("#stack li"), ["html", "body", "p", "table", "tbody"])
        self.assertEqual(self.texts("#stack .implied"), ["tbody"])
        self.assertEqual(self.text("#output"), "<html><body><p><table><tbody>")
        self.assertEqual(self.text("#row"), "rule skip-tbody in table on <tr> do imply tbody, retry")
        self.assertEqual(self.texts("#closeup .name"), ["p", "table", "tbody"])
        self.assertEqual((self.texts(".current .chosen"), self.texts(".inner .reached")), (["tbody"], ["0"]))
        self.assertEqual(self.text("#closeup .step"), "<tr>: skip-tbody")
        self.browser.press("w")
        self.assertCountEqual(self.texts(".edge.lit text"), ["tbody", "<tr>: skip-tbody"])
        self.assertEqual(self.texts(".node.lit text"), ["0"])
        self.click("repair")
        self.assertEqual((self.texts("#stack .popped"), self.texts("#output mark")), (["td"], ["</td>"]))

    def test_keys_and_buttons_step_both_ways(self):
        self.show(*LECTURE, input=TABLE)
        for act, name, output in [(self.browser.press, "ArrowLeft", ""), (self.browser.press, "ArrowRight", "<html>"),
                                  (self.click, "forward", "<html><body>"), (self.click, "back", "<html>"),
                                  (self.browser.press, "ArrowLeft", "")]:
            act(name)
            self.assertEqual(self.text("#output"), output)

    def test_the_output_grows_into_the_result(self):
        result = self.unsoup(*LECTURE, input=TABLE).stdout.decode()
        self.show(*LECTURE, input=TABLE)
        while self.text("#badge") != "accepted":
            grown = self.text("#output")
            self.assertTrue(result.startswith(grown), grown)
            self.browser.press("ArrowRight")
        self.assertEqual((grown, self.text("#output")), (result.rstrip(), result))

    def test_it_plays_and_pauses(self):
        self.show(*LECTURE, input=TABLE)
        self.browser.press(" ")
        self.assertEqual(self.text("#play"), "Pause")
        self.browser.evaluate("new Promise(done => new MutationObserver(done)"
                              ".observe(document.getElementById('count'), {childList: true})).then(() => 0)")
        self.click("play")
        self.assertEqual(self.text("#play"), "Play")
        self.assertIn("<body>", self.text("#output"))

    def test_it_shows_where_the_automaton_is_stuck(self):
        self.show(*LECTURE, "--disable", "next-row", input=TABLE, status=1)
        self.browser.press("End")
        self.assertEqual((self.text("#badge"), self.text("#source mark")), ("stuck", "<tr>"))
        self.assertEqual(self.texts("#facts dd"), ["td.0", "<tr>", "text, </td>"])
        self.assertEqual((self.texts(".current .state.stuck"), self.texts(".expected")), (["0"], ["text"]))
        self.assertTrue(self.text("#output").endswith("<td>b"))

    def test_it_is_stuck_at_a_rule_that_implies_what_does_not_fit(self):
        Path("my.rules").write_text('rule wrong in table on <tr> do imply td, retry "s"')
        self.show(*DTD, "--rules", "my.rules", input=TABLE, status=1)
        self.browser.press("End")
        self.assertEqual(self.texts("#facts dd"), ["table.0", "<tr>", "<tbody>"])
        self.assertIn("rule wrong", self.text("#row"))
        self.assertEqual(self.text("#output"), "<html><body><p><table>")

    def test_a_rule_is_shown_with_the_class_that_it_gave(self):
        self.show(input=b"<p><font color=red size=7>a</font>")
        self.browser.evaluate("show(steps.findIndex(step => step.token === '[color]') + 1)")
        self.assertEqual(self.texts("#facts dd"), [".soup-text-red { color: red }"])
        self.assertRegex(self.text("#row"), r"^rule .* do style .*drop$")

    def test_an_element_is_shown_with_the_automaton_of_its_type(self):
        page = b"<svg><g/></svg><my-a>a</my-a><div>b</div><dl><div><dt>c<dd>d</div></dl>"
        self.show("--doctype", "html5", input=page)
        titles = self.browser.evaluate(
            "steps.map((_, i) => (show(i + 1), document.querySelector('#closeup .current .title').textContent))")
        for start in "svg/g (#PCDATA|", "my-a (#PCDATA|", "div (#PCDATA|", "div ((script|":
            self.assertIn(start, [title[:len(start)] for title in titles])

    def test_every_step_can_be_read_on_a_projector(self):
        self.show(*LECTURE, input=TABLE)
        self.assertEqual(self.browser.evaluate(FAULTS), [])
        self.show(str(SOURCE / "corpus" / "pages" / "homepage.html"))
        self.assertEqual(self.browser.evaluate(FAULTS), [])

    def test_the_whole_drawing_comes_on_request_and_names_the_rule_that_fired(self):
        self.need("dot")
        Path("my.rules").write_text("".join(f'rule no-{tag} in p on <{tag}> do drop "s"\n' for tag in "abcde"))
        self.show(*DTD, "--rules", "my.rules", input=b"<html><body><p><a><b><c><d><e></p></body></html>")
        height = "byId('automaton').offsetHeight"
        self.assertEqual(self.browser.evaluate(height), 0)
        self.click("whole")
        self.assertGreater(self.browser.evaluate(height), 450)
        for tag in "abcde":
            self.browser.press("n")
            self.assertIn(f"<{tag}>: no-{tag}", self.text(".node.lit"))
        self.browser.press("End")
        self.assertIn("+2", self.texts(".node text"))
        self.click("whole")
        self.assertEqual(self.browser.evaluate(height), 0)

    def test_without_graphviz_the_other_panes_work(self):
        self.show(*LECTURE, input=TABLE, env={"PATH": "."})
        self.browser.press("n")
        self.assertEqual(self.texts("#closeup .name"), ["p", "table", "tbody"])
        self.assertIn("Graphviz", self.text("#excuse"))
        self.assertEqual(self.texts("#stack .implied"), ["tbody"])

    def test_a_page_stays_text_through_both_passes(self):
        self.show(input=UNRULY)
        titles = set()
        while self.text("#badge") != "accepted":
            self.assertEqual(self.text("#source"), UNRULY.decode())
            titles.add(self.text("#output-title"))
            self.browser.press("n")
        self.assertEqual(titles, {"Tree so far", "Output so far"})
        self.assertEqual((len(self.texts("script")), self.texts("img")), (2, []))


if __name__ == "__main__":
    main()
