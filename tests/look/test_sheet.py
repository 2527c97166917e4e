"""What the style stage writes, and what it says."""
from program import ProgramTest, main

STANDARD = "<!DOCTYPE html><title>t</title>"


class Sheet(ProgramTest):
    def result(self, page, *arguments):
        return self.unsoup(*arguments, input=page.encode()).stdout.decode()

    def test_a_page_that_needs_no_sheet_gets_none(self):
        self.assertNotIn("<style", self.result("<div>a <b>b</b></div><p>c <img src=d> <small>e</small> f"))

    def test_equal_looks_share_a_class(self):
        result = self.result(STANDARD + "<font color=red>a</font><font color=RED>b</font>")
        self.assertEqual(result.count("{ color: red }"), 1)
        self.assertEqual(result.count('class="soup-text-red"'), 2)

    def test_only_what_the_page_contests_has_no_weight(self):
        cell = "<table><tr><td bgcolor=red height=9>a</table>"
        self.assertNotIn(":where", self.result(STANDARD + "<style>th, .a { background: none }</style>" + cell))
        result = self.result(STANDARD + "<style>td { background: none }</style>" + cell)
        self.assertIn("\n.soup-height-9px { height: 9px }\n:where(.soup-bg-red) { background-color: red }", result)
        self.assertNotIn("@layer", result)

    def test_a_selector_follows_a_class_that_the_root_cannot_keep(self):
        page = "<!DOCTYPE html><html class='dark no-js'><style>html.dark p, .no-js b { color: red }</style><p><b>a</b>"
        self.assertIn("html:root p, :root b {", self.result(page))
        self.assertIn("html:root p {", self.result(page + "<script src=a.js></script>"))

    def test_an_imported_sheet_contests_everything(self):
        result = self.result(STANDARD + "<style>@import 'a.css';</style><font color=red>a</font>")
        self.assertRegex(result, r"(?s)@layer \{\n  \.soup-text-red .*@import")

    def test_the_prefix_avoids_the_pages_classes_and_selectors(self):
        result = self.result(STANDARD + "<style>.soup2-a { top: 0 }</style><font class='b soup-c' color=red>a</font>")
        self.assertIn("soup3-text-red", result)

    def test_the_pages_css_is_otherwise_left_alone(self):
        css = "/* a */ @media print { p>b , .c{width:5; color:F00} } d {{ }"
        self.assertIn(css, self.result(f"{STANDARD}<style>{css}</style><center>a</center>"))

    def test_the_colour_of_the_body_cannot_break_out_of_our_sheet(self):
        result = self.result("""<body style="color: 'a}</style>"><font color=red><table><tr><td>b</table>""")
        self.assertIn(".soup-text-black { color: black }", result)

    def test_no_span_goes_where_css_makes_a_line_but_the_dtd_allows_none(self):
        inline = "<style>* { display: inline } option, li, td { font-size: 9px }</style>"
        for page in ("<textarea>a</textarea>", "<select><option>a</option> <option>b</select>",
                     "<ul><li>a</li> <li>b</ul>", "<table><tr><td>a</td> <td>b</table>"):
            with self.subTest(page):
                self.assertNotIn("<span", self.result(f"{inline}<div><small>c<br></small>{page}<br><img src=d></div>"))

    def test_a_fragment_has_its_styles_inline_and_the_authors_last(self):
        result = self.result(STANDARD + "<body link=green><a href=a><font color=red style='color: blue'>b</font></a>",
                             "--fragment")
        self.assertIn('<a href="a" style="color: green">', result)
        self.assertIn('style="color: red; color: blue"', result)

    def test_a_fragment_reports_what_cannot_be_inline(self):
        self.assertIn("[fragment-style]", self.messages("--fragment", input=b"<body bgcolor=red>a"))
        self.assertEqual(self.messages("--fragment", input=b"<font color=red>a</font>"), "")

    def test_notes_say_what_an_outside_sheet_may_miss(self):
        page = b"<link rel=stylesheet href=a.css><center id=1>a</center>"
        for rule in "sheet-recast", "sheet-quirks", "id-in-use":
            self.assertIn(f"[{rule}]", self.messages("-v", input=page))

    def test_more_matching_than_its_budget_puts_everything_in_a_layer(self):
        page = STANDARD + "<style>" + "u b { top: 0 }" * 4000 + "</style>" + "<b>a</b>" * 3000 + "<font color=red>c"
        self.assertIn("@layer", self.result(page))


if __name__ == "__main__":
    main()
