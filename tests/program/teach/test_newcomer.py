"""A newcomer's first DTD and rules, with one mistake at a time."""
from pathlib import Path

from lecture import LECTURE, TABLE
from program import ProgramTest, main

FILES = {
    "r.dtd": """<!ELEMENT recipe (title, ingredients, steps)> <!ELEMENT title (#PCDATA)>
<!ELEMENT ingredients (item+)> <!ELEMENT item (#PCDATA)> <!ATTLIST item qty CDATA #REQUIRED>
<!ELEMENT steps (step+)> <!ELEMENT step (#PCDATA)>""",
    "r.rules": """rule end-title in title on <item> do close, retry "an item ends the title"
rule skip-list in recipe on <item> do imply ingredients, retry "the list was left out"
rule next-entry in item step on <item|step> do close, retry "an entry ends the open one"
rule end-list in item on <steps> do close, close, retry "the steps end the list"
rule end-recipe in step on </recipe> do close, close, retry "the end closes all"
""",
    "r.txt": "<recipe>\n<title>Pancakes\n<item qty=2>eggs\n<item qty=1>milk\n<steps>\n<step>Mix\n<step>Fry\n</recipe>"}
RECIPE = ("--dtd", "r.dtd", "--rules", "r.rules")


class Newcomer(ProgramTest):
    def write(self, right="", wrong=""):
        self.assertIn(right, "".join(FILES.values()))
        for name, text in FILES.items():
            Path(name).write_text(text.replace(right, wrong, 1))

    def mistake(self, right, wrong, status=1):
        self.write(right, wrong)
        return self.messages(*RECIPE, "r.txt", status=status)

    def test_without_a_mistake_there_is_no_doubt(self):
        self.assertNotIn("note", self.mistake("", "", status=0))
        self.assertNotIn("note", self.messages(*LECTURE, input=TABLE))

    def test_a_misspelt_name_gets_its_place_and_a_guess(self):
        for right, wrong, place, typed, meant in [("in title", "in titel", "1:19", "titel", "title"),
                                                  ("on <item>", "on <itme>", "1:29", "itme", "item"),
                                                  ("item|step", "item|setp", "3:39", "setp", "step"),
                                                  ("imply ingredients", "imply ingr_dient", "2:45", "ingr_dient",
                                                   "ingredients")]:
            self.assertIn(f"r.rules:{place}: note: the DTD does not declare '{typed}'; did you mean '{meant}'?",
                          self.mistake(right, wrong))

    def test_a_state_that_is_no_element_gets_a_note_and_still_loads(self):
        self.assertIn("does not declare 'heading' [", self.mistake("in title", "in heading title", status=0))

    def test_a_rule_for_a_name_that_the_dtd_lacks_is_not_doubted(self):
        rules = 'rule a in * on <itme> do rename item, retry "s"\nrule b in * on <blink> [glow] do drop "s"\n'
        self.assertNotIn("note", self.mistake("rule end-list", rules + "rule end-list", status=0))

    def test_rules_for_html_are_doubted_too(self):
        Path("my.rules").write_text('rule a in p on [clsas] <font|my-card> do drop "s"')
        doubts = self.messages("--rules", "my.rules", "-v", input=b"<title>t</title>")
        self.assertIn("my.rules:1:17: note: the DTD does not declare 'clsas'; did you mean 'class'?", doubts)
        self.assertEqual(doubts.count("undeclared-name"), 1)

    def test_a_misspelt_word_of_the_language_gets_a_guess(self):
        self.assertIn("r.rules:1:38: error: expected a verb, found 'clsoe'; did you mean 'close'?",
                      self.mistake("do close", "do clsoe", status=2))
        self.assertIn("did you mean 'implied'?", self.mistake("do close", "if impiled do close", status=2))
        self.assertIn("did you mean 'rule'?", self.mistake("rule", "rlue", status=2))

    def test_a_missing_comma_is_doubted(self):
        self.assertRegex(self.mistake("step> do close, retry", "step> do close retry", status=0),
                         r"r.rules:3:54: note: .* comma missing, as in 'close, retry'")

    def test_implying_what_does_not_fit_names_the_rule_where_it_fires(self):
        self.assertIn("r.txt:3:1: error: on <item>, skip-list (r.rules:2) implies <steps>, which does not fit here "
                      "in recipe; expected <ingredients>", self.mistake("imply ingredients", "imply steps"))
        self.assertIn("<step>, which does not fit here in ingredients; expected <item>",
                      self.mistake("do close", "do close, imply ingredients, imply step"))

    def test_rules_that_loop_together_are_all_named(self):
        rules = 'rule ping in title on <item> do rename step, retry "s"\n' \
                'rule pong in title on <step> do rename item, retry "s"\n'
        self.assertIn("ping (r.rules:1) and pong (r.rules:2) keep retrying",
                      self.mistake("rule end-title", rules + "rule end-title"))

    def test_a_misspelt_declaration_is_named(self):
        self.assertRegex(self.mistake("ELEMENT ingredients", "ELEMENT ingrediants"),
                         "r.dtd: note: .* recipe can never be valid: it "
                         "needs the child ingredients, which is not declared.*'ingrediants'")

    def test_an_element_that_no_finite_document_completes_is_named(self):
        Path("a.dtd").write_text("<!ELEMENT r (a?,(b|d|e))><!ELEMENT a (e,a+)><!ELEMENT b (c)><!ELEMENT c (b|a)>"
                                 "<!ELEMENT d (d|e)><!ELEMENT e (e*,absent?)>")
        notes = self.messages("grammar", "--dtd", "a.dtd", "-v").splitlines()
        self.assertEqual([note.split()[4] for note in notes], ["a", "b", "c"])
        self.assertIn("it needs the child a, and so on without end", notes[0])

    def test_an_internal_subset_is_passed_over(self):
        self.write()
        plain = self.unsoup(*RECIPE, "r.txt").stdout
        doctype = "<!DOCTYPE recipe SYSTEM 'a[.dtd' [\n<!ATTLIST item a CDATA ']>'> <!-- it's ] -->{}\n]>"
        done = self.unsoup(*RECIPE, "--fail-on-loss", input=(doctype.format("") + FILES["r.txt"]).encode())
        self.assertEqual(done.stdout, plain)
        self.assertIn(b"1:34: note: the internal subset", done.stderr)
        self.assertIn("entities", self.messages(*RECIPE, "--fail-on-loss", status=1,
                                                input=(doctype.format("<!ENTITY e 'x'>") + FILES["r.txt"]).encode()))

    def test_any_declared_element_may_be_the_root_unless_a_rule_implies_one(self):
        self.write()
        part = b"<!-- a part --><steps><step>a<step>b</step></steps>"
        self.assertEqual(self.unsoup(*RECIPE, input=part).stdout, part.replace(b"a<", b"a</step><") + b"\n")
        self.write("rule end-list", 'rule root in :document on <title> do imply recipe, retry "s"\nrule end-list')
        self.assertTrue(self.unsoup(*RECIPE, input=FILES["r.txt"][9:].encode()).stdout.startswith(b"<recipe>"))

    def test_the_format_follows_the_outputs_name(self):
        for arguments, name, start in [(["automaton"], "a.gv", "digraph"), (["trace"], "a.HTML", "<!DOCTYPE html>"),
                                       (["trace"], "a.json", '{"version"'), (["nodes"], "a.sql", "BEGIN"),
                                       (["trace"], "a.svg", "position"),
                                       (["trace", "--format", "text"], "b.html", "position")]:
            self.unsoup(*arguments, *LECTURE, "-o", name, input=TABLE)
            self.assertTrue(Path(name).read_text().startswith(start), name)


if __name__ == "__main__":
    main()
