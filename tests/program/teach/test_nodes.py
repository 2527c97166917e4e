import csv
import io
import re
import sqlite3
import subprocess
from pathlib import Path

from lecture import LECTURE, TABLE
from program import ProgramTest, main, shared

AXES = ["self", "child", "parent", "descendant", "descendant-or-self", "ancestor", "ancestor-or-self",
        "following", "preceding", "following-sibling", "preceding-sibling"]
MIXED = b"<a n='1'>one<b>two<c n='2' m='3'/> </b><!-- no row -->three<b><c><d/>four</c><c/></b></a>"
TEXTS = ["'); DROP TABLE nodes; --", "a\n.print no\ngo\n/\n", "line\r\nend", 'say "a, b"', "é\\"]


class Nodes(ProgramTest):
    def rows(self, *arguments, **options):
        text = self.unsoup("nodes", *arguments, **options).stdout.decode()
        return list(csv.DictReader(io.StringIO(text, newline="")))

    def database(self, *arguments, **options):
        database = sqlite3.connect(":memory:")
        self.addCleanup(database.close)
        database.executescript(self.unsoup("nodes", "--format", "sql", *arguments, **options).stdout.decode())
        return database

    def test_the_book_gives_the_lectures_table(self):
        with open(shared("lecture/book.csv")) as file:
            expected = list(csv.DictReader(file))
        rows = self.rows(shared("lecture/book.xml"))
        self.assertEqual([{key: row[key] for key in expected[0]} for row in rows[:40]], expected)
        self.assertEqual(list(rows[0])[:8], "dewey name text pre post parent start end".split())

    def test_the_book_gives_the_lectures_axes(self):
        database = self.database(shared("lecture/book.xml"))
        for view, name, expected in [("descendant", "%", [28, 29]), ("ancestor", "%", [1, 18, 20]),
                                     ("following", "section", [30, 33, 39]),
                                     ("preceding", "p", [7, 10, 13, 17, 22, 26]),
                                     ("preceding_sibling", "%", [21, 22, 23, 26])]:
            query = f"SELECT pre FROM {view} WHERE context = 27 AND name LIKE ? ORDER BY pre"
            self.assertEqual([pre for pre, in database.execute(query, [name])], expected)

    def test_text_that_is_not_blank_is_numbered(self):
        rows = self.rows(input=MIXED)
        self.assertEqual([(row["dewey"], row["name"], row["text"]) for row in rows[:6]],
                         [("1", "a", ""), ("1.1", "#text", "one"), ("1.2", "b", ""), ("1.2.1", "#text", "two"),
                          ("1.2.2", "c", ""), ("1.3", "#text", "three")])
        self.assertEqual(rows[4]["attributes"], "n='2' m='3'")

    def test_each_view_agrees_with_libxml2s_axis(self):
        database = self.database(input=MIXED)
        for context in 1, 4, 5, 8, 11:
            for axis in AXES:
                query = f"SELECT pre FROM {axis.replace('-', '_')} WHERE context = ? ORDER BY pre"
                xpath = f"(//*|//text()[normalize-space()])[{context}]/{axis}::node()"
                self.assertEqual([pre for pre, in database.execute(query, [context])],
                                 [int(row["pre"]) for row in self.rows("--xpath", xpath, input=MIXED)], xpath)

    def test_the_attribute_and_namespace_views_agree_with_libxml2(self):
        xml = b"<a xmlns:p='urn:1' n='1'><b xmlns:p='urn:2' xmlns:q='urn:3' p:n='2'>t<c/></b><d n='2'/></a>"
        database = self.database(input=xml)
        for query, xpath in [("attribute WHERE value = '2'", "//@*[. = 2]"),
                             ("attribute WHERE name = 'p:n'", "//*[@*[name() = 'p:n']]"),
                             ("namespace WHERE uri = 'urn:1'", "//*[namespace::* = 'urn:1']"),
                             ("namespace WHERE prefix = 'q'", "//*[namespace::q]"),
                             ("namespace WHERE prefix = 'xml'", "//*[namespace::xml]")]:
            found = [context for context, in database.execute(f"SELECT context FROM {query} ORDER BY 1")]
            self.assertEqual(found, [int(row["pre"]) for row in self.rows("--xpath", xpath, input=xml)], xpath)
            self.assertTrue(found)

    def test_a_page_is_repaired_and_needs_no_prefix(self):
        rows = self.rows("--xpath", "//tbody/tr/td/text()", input=b"<table><tr><td>a<td>&eacute;</table>")
        self.assertEqual([row["text"] for row in rows], ["a", "é"])
        self.assertEqual(len(self.rows(*LECTURE, "--xpath", "//td", input=TABLE)), 3)

    def test_the_name_says_whether_it_is_xml(self):
        Path("broken.xml").write_text("<a>\n<b></a>")
        self.assertIn("broken.xml:2:", self.messages("nodes", "broken.xml", status=1))
        Path("whole.html").write_text("<p>a</p>")
        self.assertEqual(self.rows("whole.html")[0]["name"], "html")

    def test_a_bad_expression_is_explained(self):
        self.assertIn("Invalid", self.messages("nodes", "--xpath", "//a[", input=MIXED, status=2))
        self.assertEqual(self.rows("--xpath", "/|//comment()|//namespace::*|//absent", input=MIXED), [])

    def test_a_selected_row_has_the_text_of_what_was_selected(self):
        xml = b"<a n='1' m='2'> one\n <b n='3'>t<i>w</i>o</b><!-- no --> <c/></a>"
        for xpath, texts in [("//a|//b|//c", ["one two", "two", ""]), ("//@n", ["1", "3"]), ("/a/@*", ["1 2"]),
                             ("//b|//b/@n", ["two"])]:
            self.assertEqual([row["text"] for row in self.rows("--xpath", xpath, input=xml)], texts)
            database = self.database("--xpath", xpath, input=xml)
            self.assertEqual([text for text, in database.execute("SELECT text FROM nodes")], texts)

    def test_an_expression_may_give_a_value(self):
        for xpath, value in [("count(//c)", b"3"), ("string(//b)", b"two "), ("//a|//b = 1", b"false"),
                             ("1 + //@n|//b", b"2"), ("'=1'", b"'=1"), ("''", b"")]:
            self.assertEqual(self.unsoup("nodes", "--xpath", xpath, input=MIXED).stdout, value + b"\n")
        self.assertEqual(self.unsoup("nodes", "--xpath", '"a\'b"', "--format", "sql", input=MIXED).stdout,
                         b"SELECT 'a''b';\n")

    def test_xpath_2_gets_its_form_in_1(self):
        xml = b"<!DOCTYPE r [<!ATTLIST c i ID #IMPLIED>]><r><c i='x' to='y'/><c i='y' to='z'/><c i='z'><n/></c></r>"
        message = self.messages("nodes", "--xpath", "//c[@i='x']/id(@to)/id(@to)/n", input=xml, status=2)
        advised = re.search(r"XPath 1.0, .* write (\S+)", message)[1]
        self.assertEqual([row["name"] for row in self.rows("--xpath", advised, input=xml)], ["n"])
        self.assertIn("write boolean(a)", self.messages("nodes", "--xpath", "//c[exists(n)]", input=xml, status=2))

    def test_no_axis_enters_the_doctype(self):
        xml = b'<!DOCTYPE r [<!ENTITY e "t"><!ENTITY f "<b>u</b>"><!ATTLIST a i ID #IMPLIED>]><r>&e;<a i="x"/>&f;</r>'
        for xpath, expected in [("//a/preceding::text()", "2"), ("//a/preceding::node()", "2"),
                                ("/node()[1]/following::*", ""), ("/descendant::*[2]", "3"), ("id('x')", "3")]:
            self.assertEqual("".join(row["pre"] for row in self.rows("--xpath", xpath, input=xml)), expected, xpath)

    def test_a_union_may_be_large(self):
        xml = b"<r>" + b"<a/><b/>" * 150000 + b"</r>"
        self.assertEqual(self.unsoup("nodes", "--xpath", "//a | //b", input=xml).stdout.count(b"\n"), 300001)

    def test_a_bar_in_a_string_or_in_brackets_is_no_outer_union(self):
        xml = b"<r><a>|</a><b>']|</b><c><d/></c><e/></r>"
        rows = self.rows("--xpath", """r/a[.='|']|r/b[.="']|"]|//*[x|d]|(//e|//x)[1]""", input=xml)
        self.assertEqual([row["name"] for row in rows], list("abce"))
        for xpath in "//a|", "|//a", "//a|1":
            self.messages("nodes", "--xpath", xpath, input=xml, status=2)

    def test_an_expression_is_bounded(self):
        for xpath, xml, words in [("//*[" * 12 + "x" + "]" * 12, b"<r>" + b"<a/>" * 99 + b"</r>", "5 seconds"),
                                  ("(" * 30000 + "/" + ")" * 30000, MIXED, "too deeply"),
                                  ("/*[concat(" + ".," * 400 + ".)]", b"<r>" + b"x" * 9000000 + b"</r>",
                                   "(memory|seconds)")]:
            self.assertRegex(self.messages("nodes", "--xpath", xpath, input=xml, status=1), "limit: .*" + words)

    def test_text_stays_text_in_csv_and_in_sqlite3(self):
        escaped = [re.sub(r"[\r\n'\"]", lambda match: f"&#{ord(match[0])};", text) for text in TEXTS]
        xml = ("<a>" + "".join(f"<b v='{text}'>{text}</b>" for text in escaped) + "</a>").encode()
        self.assertEqual([row["text"] for row in self.rows("--xpath", "//text()", input=xml)], TEXTS)
        self.need("sqlite3")
        sql = self.unsoup("nodes", "--format", "sql", input=xml).stdout
        self.assertEqual(subprocess.run(["sqlite3", "-bail", "db"], input=sql, capture_output=True).stdout, b"")
        database = sqlite3.connect("db")
        self.addCleanup(database.close)
        self.assertEqual([text for text, in database.execute("SELECT text FROM nodes WHERE text NOT NULL")], TEXTS)
        self.assertEqual([value for value, in database.execute("SELECT value FROM attributes")], TEXTS)

    def test_a_spreadsheet_finds_no_formula(self):
        rows = self.rows("--xpath", "//text()", input=b"<a>=1+1<b/> @A1<b/>-2+A1<b/>-2.5</a>")
        self.assertEqual([row["text"] for row in rows], ["'=1+1", "' @A1", "'-2+A1", "-2.5"])


if __name__ == "__main__":
    main()
