"""What was written for an earlier release keeps working.

Each release has a folder, whose files were made with its own program and stay as they are.
"""
import json
import os
import re
from pathlib import Path

from cases import CasesTest
from program import BINARY, LOSSY, SOUP, main, write_files

HERE = Path(__file__).resolve().parent
RELEASES = [HERE / "1.0.0", HERE / "1.1.0"]
LANGUAGE_1 = ["--rules", str(HERE / "1.0.0/language-1.rules")]
LANGUAGE_1_1 = ["--rules", str(HERE / "1.1.0/language.rules")]
INCLUDES = """attributes css depth elements html5 last-resort lecture looks mending objects presentation quirks soup
    strict structure transitional xhtml1 xhtml11 html5-attributes""".split()
SITE = {"a.html": b"<title>a</title><p><a href=b target=c>d", "b.html": BINARY, "c.txt": b"x",
        os.fsdecode(b"\xE9.html"): b"<!DOCTYPE html><p>\xE9"}
# The report of 1.1.0 also has a page that is the same, a mended sheet and a missing one.
LINKED = {"d.html": b"<!DOCTYPE html><link rel=stylesheet href=d.css><nav>a", "d.css": b"nav { top: 0 }",
          "e.html": b"<!DOCTYPE html><link rel=stylesheet href=e.css><nav>a"}


def fields(value, path=""):
    """Each field of a JSON document, with each type that it takes."""
    items = [("*", it) for it in value] if isinstance(value, list) else []
    inside = value.items() if isinstance(value, dict) else items
    return {(path, type(value).__name__)}.union(*(fields(it, f"{path}/{key}") for key, it in inside))


def of_every_release(name):
    return "".join((release / name).read_text() for release in RELEASES)


class Rules(CasesTest):
    def test_every_word_gives_its_result(self):
        self.check_cases(HERE / "1.0.0/language-1.cases")
        self.check_cases(HERE / "1.1.0/language.cases")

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
            self.unsoup(*LANGUAGE_1_1, "--doctype", doctype)

    def test_every_file_can_be_included(self):
        for name in INCLUDES:
            Path("a.rules").write_text(f"include {name}.rules\n")
            self.unsoup("rules", "--rules", "a.rules")

    def test_every_rule_can_be_disabled(self):
        groups = re.findall(r"(?m)^([^#\s].*):((?:\n .*)+)", of_every_release("rule-names.txt"))
        for doctype in "strict", "transitional", "1.1", "html5", "auto":
            names = [name for doctypes, group in groups if doctype in doctypes.split() for name in group.split()]
            self.assertGreater(len(names), 250)
            self.unsoup("rules", "--doctype", doctype, "--disable", ",".join(names))


class Commands(CasesTest):
    def test_flags_and_exit_statuses(self):
        write_files({"soup.html": SOUP, "lossy.html": LOSSY, "binary.html": BINARY, "site/a.html": SOUP,
                     "listed.html": SOUP, "list.txt": b"listed.html\n", "valid.xml": b"<a>b</a>",
                     "a.dtd": b"<!ELEMENT a (#PCDATA)>", "a.rules": b"move in a  on <b>  do drop\n"})
        commands = re.findall(r"(?m)^(\d) (.*)", of_every_release("commands.txt"))
        self.assertTrue(commands)
        for status, arguments in commands:
            with self.subTest(arguments):
                self.unsoup(*arguments.split(), status=int(status))

    def test_a_report_has_the_fields_of_1_0_0(self):
        self.check_report("1.0.0", SITE)

    def test_a_report_has_the_fields_of_1_1_0(self):
        self.check_report("1.1.0", SITE | LINKED)

    def check_report(self, release, site):
        write_files(site, "site")
        os.makedirs("out/c.txt")
        self.unsoup("site", "-o", "out", "--report", "report.json", status=2)
        old, new = (json.loads(path.read_text()) for path in (HERE / release / "report.json", Path("report.json")))
        self.assertEqual((new["format"], new["version"]), (old["format"], old["version"]))
        self.assertEqual(fields(old) - fields(new), set())
        old_paths = {path for path, _ in fields(old)}
        self.assertEqual({field for field in fields(new) - fields(old) if field[0] in old_paths}, set())
        for key in "source", "output", "doctype", "valid":
            self.assertEqual([page[key] for page in new["pages"]], [page[key] for page in old["pages"]])


if __name__ == "__main__":
    main()
