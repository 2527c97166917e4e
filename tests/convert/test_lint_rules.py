"""Each row that has a level for lint says what stands beside its example. One mistake gives one message.

UNSOUP_UPDATE=1 writes the messages into rules/. Read each one that changes before you commit it.
"""
import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from examples import examples_in, write_strings
from program import PROGRAM, SOURCE, ProgramTest, main, shared

HTML = b"<!DOCTYPE html>"
DOCTYPES = {"strict": b'<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x">', "html5": HTML}
ROOT = b'<html xmlns="http://www.w3.org/1999/xhtml"><head><title>a</title></head><body>\n%s\n</body></html>'
# These rules say that a correct tree breaks a content model. The tests of html5lib know no content models.
NOT_SYNTAX = {"misplaced-element", "missing-content", "unknown-element", "unknown-attribute", "bad-value",
              "repeated-id"}


def lint_files(pages, *flags):
    """The mistakes of each page."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [f"{folder}/{number:05}.html" for number in range(len(pages))]
        for path, page in zip(paths, pages):
            Path(path).write_bytes(page)
        run = subprocess.run([PROGRAM, "lint", "--format", "json", *flags, *paths], capture_output=True)
    found = {page["source"]: page["mistakes"] for page in json.loads(run.stdout)["pages"]}
    return [found[path] for path in paths]


def errors_in(page, *flags):
    return [mistake for mistake in lint_files([page], *flags)[0] if mistake["level"] == "error"]


def said_about(example):
    """An example leaves out what every page must have, unless it is about that."""
    page, flags = example.page, example.flags if example.file.name != "soup.rules" else []
    if flags and not page.startswith((b"<html", b"<!DOCTYPE")):
        page = ROOT % page
    if flags and not example.rule.endswith("-doctype"):
        page = DOCTYPES[flags[1]] + page
    lines = []
    for mistake in lint_files([page], *flags)[0]:
        is_own = mistake["rule"] == example.rule
        if is_own or mistake["rule"] not in ("missing-doctype", "missing-title") and mistake["level"] == "error":
            lines.append(f"{mistake['excerpt'][1]}: {mistake['message']}" + ("" if is_own else f" [{mistake['rule']}]"))
        if is_own and mistake["help"] not in example.row.replace('\\"', '"').split("example")[0]:
            lines.append(f"help: {mistake['help']}")
    return lines


def html5lib_cases():
    """Each input, and whether the standard finds an error in it, leaving the doctype aside."""
    for file in sorted(Path(shared("html5lib-tests/tree-construction")).glob("*.dat")):
        for test in re.split(rb"(?m)^#data\n", file.read_bytes())[1:]:
            data, rest = (b"\n" + test).split(b"\n#errors\n", 1)
            errors = re.split(rb"(?m)^#(?:document|script)", rest)[0].lower().splitlines()
            if not re.search(rb"(?m)^#(document-fragment|script-on)", rest):
                yield data[1:], any(line and b"doctype" not in line and line != b"#new-errors" for line in errors)


class LintRules(ProgramTest):
    maxDiff = None

    def test_each_example_says_what_stands_beside_it(self):
        examples = [example for name in ("soup.rules", "lint.rules", "lint-syntax.rules")
                    for example in examples_in(SOURCE / "rules" / name)
                    if re.search(r"\n +(error|warning) ", example.row)]
        self.assertGreater(len(examples), 120)
        for example in reversed(examples):
            said = said_about(example)
            if os.environ.get("UNSOUP_UPDATE") and said:
                write_strings(example, example.says_span, "says", said)
                example.says = said
            with self.subTest(example.rule, page=example.page):
                self.assertEqual(said, example.says)
                self.assertFalse(all(re.search(r" \[[a-z-]+\]$", line) for line in said), "the rule says nothing")

    def test_one_mistake_gives_one_error(self):
        for page, rule, marked in [
                ("<div><b>a</div></b>", "misnested-element", "<b>"),
                ("<p><b><i>a</b></i>", "misnested-formatting", "</b>"),
                ("<p><b id=a>a</p><p>b</p><ul><li>c</ul>", "unclosed-element", "<b id=a>"),
                ("<h1>a<p>b</p><ul><li>c</ul>", "unclosed-element", "<h1>"),
                ("<ul><li><ol><li>a</li>\n</li></ul>", "unclosed-element", "<ol>"),
                ("<div><form><div>a</form></div>", "misnested-form", "<div>"),
                ("<div><a href=a><div>b</a></div>", "misnested-formatting", "</a>"),
                ("<head><tilte>a</title></head><body>b</body>", "unknown-element", "<tilte>"),
                ("<lable>a</lable>", "unknown-element", "<lable>"),
                ("<table><tr><td>a</td></tr></tabel><p>b", "mismatched-end-tag", "</tabel>"),
                ("<title>a<title><p>b", "missing-end-slash", "<title>"),
                ("<a href=a>b<a> <a href=c>d</a>", "missing-end-slash", "<a>"),
                ('<div class="a><p>b</p><div id="c">d</div></div>', "unclosed-quote", '"a'),
                ("<div class=a <p>b</p></div>", "unended-tag", "<p>"),
                ('<img src=a.gif alt=two words here">', "stray-sign", '"'),
                ("<table><div>a<b>b</b></div><tr><td>c</table>", "move-out-of-table", "<div>"),
                ("<ul><a href=a><li>b</li></a></ul>", "misplaced-element", "<a href=a>"),
                ("<form><form></form></form>", "second-form", "<form>")]:
            with self.subTest(page):
                errors = errors_in(page.encode())
                self.assertEqual([(error["rule"], error["excerpt"][1]) for error in errors], [(rule, marked)])

    def test_help_names_the_first_place_where_an_end_tag_is_needed(self):
        error, = errors_in(b"<h1>a\n<i>b</i>\n<p>c</p>\n<p>d</p>\n</body>")
        self.assertEqual(error["help"], "add </h1> before line 3")

    def test_a_result_is_silent_under_its_own_doctype(self):
        sources = sorted((SOURCE / "corpus/pages").glob("*.html"))
        self.assertGreater(len(sources), 5)
        for doctype in ("strict", "transitional", "1.1", "html5"):
            results = [subprocess.run([PROGRAM, "-q", "--doctype", doctype, page], capture_output=True).stdout
                       for page in sources]
            self.assertEqual(lint_files(results, "--doctype", doctype), [[]] * len(sources), doctype)

    def test_what_only_xml_allows_is_silent(self):
        page = DOCTYPES["strict"] + ROOT % b"<p>&nbsp;<br></br><a id='a'/><map id='b'><p>c</p></map></p>"
        self.assertEqual(lint_files([page], "--doctype", "strict"), [[]])

    def test_a_flood_is_cut_off_with_a_count(self):
        mistakes = lint_files([HTML + b"<title>a</title>" + b"".join(b"<xy%d>&bad;</q>" % n for n in range(40000))])[0]
        self.assertEqual(len(mistakes), 1001)
        self.assertEqual(mistakes[-1]["message"], "119000 more mistakes in this page are not shown (errors: 119000)")

    def test_warnings_make_room_for_errors(self):
        errors = errors_in(b"<p align=left>a" * 2000 + b"</div>")
        self.assertEqual([error["rule"] for error in errors], ["stray-end-tag"])

    def test_a_nul_does_not_cut_a_message_short(self):
        self.assertEqual(errors_in(b"<p \0a=>")[0]["message"], "?a= has no value")

    def test_it_agrees_with_the_errors_of_html5lib(self):
        cases = list(html5lib_cases())
        found = [{mistake["rule"] for mistake in mistakes
                  if mistake["level"] == "error" and not mistake["rule"].endswith("-doctype")}
                 for mistakes in lint_files([data for data, _ in cases])]
        wrong = [bool(rules) for (_, has_error), rules in zip(cases, found) if has_error]
        self.assertGreater(sum(wrong) / len(wrong), 0.99)
        # Five tests of <select> list no errors, although their elements are unclosed or misnested.
        alarms = [data for (data, has_error), rules in zip(cases, found) if not has_error and rules - NOT_SYNTAX]
        self.assertEqual([data for data in alarms if not data.startswith((b"<select><button>", b"<font><select>"))], [])


if __name__ == "__main__":
    main()
