"""What was written for the first release keeps working. The files here stay as they are.

All of this passes with that release's own program as $UNSOUP.
"""
import json
import os
import re
from pathlib import Path

from cases import CasesTest
from program import BINARY, LOSSY, SOUP, main, write_files

HERE = Path(__file__).resolve().parent
LANGUAGE_1 = ["--rules", str(HERE / "language-1.rules")]
INCLUDES = """attributes css depth elements html5 last-resort lecture looks mending objects presentation quirks soup
    strict structure transitional xhtml1 xhtml11""".split()
SITE = {"a.html": b"<title>a</title><p><a href=b target=c>d", "b.html": BINARY, "c.txt": b"x",
        os.fsdecode(b"\xE9.html"): b"<!DOCTYPE html><p>\xE9"}


def fields(value, path=""):
    """Each field of a JSON document, with each type that it takes."""
    items = [("*", it) for it in value] if isinstance(value, list) else []
    inside = value.items() if isinstance(value, dict) else items
    return {(path, type(value).__name__)}.union(*(fields(it, f"{path}/{key}") for key, it in inside))


class Rules(CasesTest):
    def test_every_word_gives_its_result(self):
        self.check_cases(HERE / "language-1.cases")

    def test_classes_select_their_css(self):
        page = b"<!DOCTYPE html><style>#a { top: 0 }</style><p x-sheet><em>b</em><p x-class=a>"
        result = self.unsoup(*LANGUAGE_1, input=page).stdout.decode()
        styled, classified = re.findall(r'<p class="([^"]+)"', result)
        self.assertRegex(result, r"abbr\s*{\s*color: navy")
        self.assertRegex(result, rf"\.{styled} > em\s*{{\s*color: olive")
        self.assertRegex(result, rf"\.{classified}\b[^{{]*{{\s*top: 0")

    def test_a_rule_tells_its_sentence_and_kind(self):
        messages = self.messages(*LANGUAGE_1, input=b"<p id=a id=b><x-look>")
        self.assertRegex(messages, r"loss: .*said twice \[twice\]")
        self.assertRegex(messages, r"note: .*recast \[recast\]")

    def test_every_set_is_there_under_every_doctype(self):
        for doctype in "transitional", "1.1", "html5":
            self.unsoup(*LANGUAGE_1, "--doctype", doctype)

    def test_every_file_can_be_included(self):
        for name in INCLUDES:
            Path("a.rules").write_text(f"include {name}.rules\n")
            self.unsoup("rules", "--rules", "a.rules")

    def test_every_rule_can_be_disabled(self):
        groups = re.findall(r"(?m)^([^#\s].*):((?:\n .*)+)", (HERE / "rule-names.txt").read_text())
        for doctype in "strict", "transitional", "1.1", "html5", "auto":
            names = [name for doctypes, group in groups if doctype in doctypes.split() for name in group.split()]
            self.assertGreater(len(names), 250)
            self.unsoup("rules", "--doctype", doctype, "--disable", ",".join(names))


class Commands(CasesTest):
    def test_flags_and_exit_statuses(self):
        write_files({"soup.html": SOUP, "lossy.html": LOSSY, "binary.html": BINARY, "site/a.html": SOUP,
                     "listed.html": SOUP, "list.txt": b"listed.html\n", "valid.xml": b"<a>b</a>",
                     "a.dtd": b"<!ELEMENT a (#PCDATA)>", "a.rules": b"move in a  on <b>  do drop\n"})
        commands = re.findall(r"(?m)^(\d) (.*)", (HERE / "commands.txt").read_text())
        self.assertTrue(commands)
        for status, arguments in commands:
            with self.subTest(arguments):
                self.unsoup(*arguments.split(), status=int(status))

    def test_a_report_has_the_fields_of_version_1(self):
        write_files(SITE, "site")
        os.makedirs("out/c.txt")
        self.unsoup("site", "-o", "out", "--report", "report.json", status=2)
        old, new = (json.loads(path.read_text()) for path in (HERE / "report-1.json", Path("report.json")))
        self.assertEqual((new["format"], new["version"]), (old["format"], old["version"]))
        self.assertEqual(fields(old) - fields(new), set())
        old_paths = {path for path, _ in fields(old)}
        self.assertEqual({field for field in fields(new) - fields(old) if field[0] in old_paths}, set())
        for key in "source", "output", "doctype", "valid":
            self.assertEqual([page[key] for page in new["pages"]], [page[key] for page in old["pages"]])


if __name__ == "__main__":
    main()
