import json

from lecture import DTD, LECTURE, TABLE, UNRULY
from program import ProgramTest, main, shared


class Trace(ProgramTest):
    def trace(self, *arguments, **options):
        return json.loads(self.unsoup("trace", "--format", "json", *arguments, **options).stdout)

    def test_text_is_an_aligned_table_with_repairs_marked(self):
        lines = self.unsoup("trace", *LECTURE, input=TABLE).stdout.decode().splitlines()
        self.assertEqual([lines[0], *lines[5:7]], [
            "position  token     stack                            transition",
            "1:23      <tr>      html body p table (tbody)        table.0 -> tbody.0          "
            "! repair skip-tbody: the <tbody> start tag is missing, so it is added",
            "1:23      <tr>      html body p table (tbody) tr     tbody.0 -> tr.0"])
        self.assertRegex(lines[-1], r"^accepted after \d+ steps, 7 of them by a rule$")

    def test_json_has_each_step_whole(self):
        trace = self.trace(*LECTURE, input=TABLE)
        self.assertEqual((trace["version"], trace["accepted"]), (1, True))
        self.assertEqual(trace["steps"][4], {
            "pass": "conform", "line": 1, "column": 23, "token": "<tr>", "from": "table.0", "to": "tbody.0",
            "transition": "repair", "rule": "skip-tbody",
            "sentence": "the <tbody> start tag is missing, so it is added",
            "depth": 5, "stack": ["html", "body", "p", "table", "tbody"], "implied": [4]})
        for step, following in zip(trace["steps"], trace["steps"][1:]):
            self.assertEqual(step["to"], following["from"])

    def test_the_lectures_page_needs_its_five_repairs(self):
        rules = [step.get("rule") for step in self.trace(*LECTURE, shared("lecture/page.html"))["steps"]]
        for rule, count in ("skip-tbody", 1), ("next-cell", 2), ("next-row", 1), ("end-table", 1), ("next-p", 2):
            self.assertEqual(rules.count(rule), count, rule)

    def test_it_ends_where_the_automaton_is_stuck(self):
        for arguments, token in (DTD, "<tr>"), ((*LECTURE, "--disable", "next-cell"), "<td>"):
            trace = self.trace(*arguments, input=TABLE, status=1)
            self.assertFalse(trace["accepted"])
            self.assertIn("expected", trace["error"])
            self.assertEqual((trace["steps"][-1]["transition"], trace["steps"][-1]["token"]), ("stuck", token))

    def test_it_has_every_rule_that_a_conversion_reports(self):
        page = b"<center>a<table border=1><tr><td><b>b<td><a href=x target=y>c</table>"
        steps = self.trace(input=page)["steps"]
        self.assertEqual({step["pass"] for step in steps}, {"read", "conform"})
        reported = [line.rsplit("[", 1)[1][:-1] for line in self.messages("-v", input=page).splitlines()]
        self.assertCountEqual([step["rule"] for step in steps if "rule" in step], reported)

    def test_a_deep_stack_shows_its_innermost_levels(self):
        deepest = max(self.trace(input=b"<div>" * 100 + b"<b>")["steps"], key=lambda step: step["depth"])
        self.assertEqual((deepest["depth"], deepest["stack"]), (103, ["div"] * 31 + ["b"]))

    def test_text_cannot_steer_the_terminal(self):
        for form in "text", "json":
            self.assertNotIn(b"\x1b", self.unsoup("trace", "--format", form, input=UNRULY).stdout)
        self.assertIn('<x"\\&lt;]y=␛\ufffd>', [step["token"] for step in self.trace(input=UNRULY)["steps"]])


if __name__ == "__main__":
    main()
