"""The HTML trace, driven in Chromium."""
from browser import Browser
from lecture import LECTURE, TABLE, UNRULY
from program import ProgramTest, main


class TracePage(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual((self.browser.errors, self.browser.dialogs, self.browser.refused), ([], [], []))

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
        self.assertEqual(self.text("#sentence"), "the tbody level was left out")
        self.assertEqual(self.text("#source mark"), "<tr>")
        self.assertEqual(self.texts("#stack li"), ["html", "body", "p", "table", "tbody"])
        self.assertEqual(self.texts("#stack .implied"), ["tbody"])
        self.assertEqual(self.text("#output"), "<html><body><p><table><tbody>")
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
        self.assertIn("expected text, </td>", self.text("#sentence"))
        self.assertTrue(self.text("#output").endswith("<td>b"))

    def test_without_graphviz_the_other_panes_work(self):
        self.show(*LECTURE, input=TABLE, env={"PATH": "."})
        self.browser.press("n")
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


main()
