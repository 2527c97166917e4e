import re
from pathlib import Path
from xml.etree import ElementTree

from lecture import DTD, LECTURE, TABLE, UNRULY
from program import SOURCE, ProgramTest, main, shared

COLOURS = {"black": "black", '"#1559c4"': "blue", '"#cc1122"': "red"}


class Automaton(ProgramTest):
    def automaton(self, *arguments, **options):
        return self.unsoup("automaton", *arguments, **options).stdout.decode()

    def edges(self, *arguments, **options):
        """The drawing's edges, as (from, colour, to): label."""
        states, edges, column = {}, {}, ""
        for line in self.automaton("--format", "dot", *arguments, **options).splitlines():
            if found := re.search(r'subgraph .* label="(.*)"', line):
                column = found[1]
            elif found := re.search(r'(\w+) -> (\w+) \[(dir=back)?.* color=(\S+) .*label="(.*)"', line):
                ends = [states.get(found[i]) for i in ((2, 1) if found[3] else (1, 2))]
                edges[ends[0], COLOURS[found[4]], ends[1]] = found[5]
            elif found := re.search(r'(s\d+) \[.* label="(\d+)"', line):
                states[found[1]] = f"{column}.{found[2]}"
        return edges

    def test_the_lectures_edges_have_their_colours(self):
        edges = self.edges(*LECTURE)
        for edge, label in [(("tr.0", "black", "tr.1"), "td"), (("td.0", "black", "td.0"), "text"),
                            (("tr.0", "blue", "td.0"), "<td>"), (("td.0", "blue", "tr.1"), "</td>"),
                            (("table.0", "red", "tbody.0"), "<tr>: skip-tbody"),
                            (("td.0", "red", "tr.1"), "<td>: next-cell"),
                            (("td.0", "red", "tbody.1"), "<tr>: next-row"),
                            (("td.0", "red", "table.1"), "</table>: end-table"),
                            (("p.0", "red", "body.0"), "<p>: next-p")]:
            self.assertIn(label, edges[edge])

    def test_without_rules_there_is_no_red(self):
        self.assertEqual({colour for _, colour, _ in self.edges(*DTD)}, {"black", "blue"})
        self.assertNotIn("next-cell", self.automaton(*LECTURE, "--disable", "next-cell"))

    def test_a_page_uses_a_part_of_the_whole(self):
        used, whole = self.edges(*LECTURE, "-", input=TABLE), self.edges(*LECTURE)
        self.assertLess(set(used), set(whole))
        self.assertIn(("td.0", "red", "tr.1"), used)
        self.assertNotIn("head", str(used))

    def test_elements_are_chosen_and_labels_merged(self):
        edges = self.edges("--element", "tr,td")
        self.assertEqual({start for start, _, _ in edges}, {"tr.0", "tr.1", "td.0"})
        self.assertEqual(edges["tr.0", "black", "tr.1"], "th td")
        self.assertRegex(edges["td.0", "black", "td.0"], r"^text.*\\n\+\d+$")
        self.assertIn("no element 'blink'", self.messages("automaton", "--element", "blink", status=2))

    def test_a_model_that_is_not_deterministic_gets_its_dfa(self):
        text = self.automaton("--dtd", shared("lecture/dates.dtd"), "--element", "c")
        self.assertIn("not deterministic", text)
        self.assertEqual(re.findall(r"^  c\.\d.*", text, re.M),
                         ["  c.0 accepting", "  c.1 accepting", "  c.2 accepting", "  c.3 accepting", "  c.4"])
        model = re.search("an equivalent deterministic model: (.*)", text)[1]
        Path("c.dtd").write_text(f"<!ELEMENT c {model}><!ELEMENT a EMPTY><!ELEMENT b EMPTY>")
        self.unsoup("check", "--dtd", "c.dtd", "-", input=b"<c><b/><a/><a/></c>")

    def test_the_automaton_of_its_positions_has_the_clash_marked(self):
        Path("a.dtd").write_text("<!ELEMENT c (a,((b,a)|b+))><!ELEMENT a EMPTY><!ELEMENT b (a?)>")
        self.assertIn("""
    position 0
        a -> position 1
    position 1
        b -> position 2  (clash)
        b -> position 4  (clash)
    position 2
        a -> position 3
    position 3 accepting
    position 4 accepting
        b -> position 4
  the deterministic automaton:
  c.0
""", self.automaton("--dtd", "a.dtd"))
        dot = self.automaton("--dtd", "a.dtd", "--format", "dot")
        self.assertEqual(re.findall(r'label="(positions of .*)"', dot), ["positions of c"])
        self.assertEqual(re.findall(r"p\d+_(\d) -> p\d+_(\d) .*b: clash", dot), [("1", "2"), ("1", "4")])
        self.need("dot")
        self.assertIn("b₄", self.automaton("--dtd", "a.dtd", "--format", "svg"))

    def test_of_a_large_automaton_of_positions_only_the_clash_is_shown(self):
        Path("a.dtd").write_text("<!ELEMENT c (" + "a|" * 20 + "a)*><!ELEMENT a EMPTY>")
        text = self.automaton("--dtd", "a.dtd")
        self.assertEqual((text.count("in part"), text.count("-> position"), text.count("(clash)")), (1, 2, 2))

    def test_every_target_has_one(self):
        for doctype in "strict", "transitional", "1.1", "html5":
            self.assertIn("  br.0 accepting\n", self.automaton("--doctype", doctype))

    def test_a_name_has_a_column_for_each_of_its_types(self):
        text = self.automaton("--doctype", "html5", "-", input=b"<div>a</div><dl><div><dt>b<dd>c</div></dl>")
        self.assertEqual(re.findall(r"^(?:div|dl-group) |^  div\.\d", text, re.M),
                         ["div ", "  div.0", "dl-group ", "  div.0", "  div.1", "  div.2"])

    def test_names_stay_text_in_the_drawing(self):
        self.need("dot")
        svg = ElementTree.fromstring(self.automaton("--format", "svg", "-", input=UNRULY))
        self.assertIn('<x"\\&lt;]y=␛\ufffd>', " ".join(text.text for text in svg.findall(".//{*}text")))

    def test_what_cannot_be_drawn_is_explained(self):
        self.assertIn("--element", self.messages("automaton", "--format", "svg", status=1))
        self.assertIn("Graphviz", self.messages("automaton", *LECTURE, "--format", "svg", status=2, env={"PATH": "."}))

    def test_the_picture_in_the_docs_is_todays(self):
        self.need("dot")
        pictures = self.automaton(*LECTURE, "--format", "svg"), (SOURCE / "docs" / "lecture.svg").read_text()
        self.assertCountEqual(*([text.text for text in ElementTree.fromstring(svg).findall(".//{*}text")]
                                for svg in pictures))


if __name__ == "__main__":
    main()
