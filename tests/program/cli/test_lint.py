"""unsoup lint: how it prints mistakes, which files it takes, and the links of a folder."""
import json
import os
import pty
import re
import unicodedata
from pathlib import Path

from program import BINARY, CORRECT, SOURCE, ProgramTest, files_in, main, write_files

STRAY = CORRECT + b"<p>text</span></p>\n"
WARNED = CORRECT + b'<p><img src="https://example.com/a.png"></p>\n'
UNCLOSED = CORRECT + b'<body>\n  <div class="marks">\n<p>text\n</body>\n'


def columns(text):
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


class LintTest(ProgramTest):
    def lint(self, *arguments, status=0, **options):
        return self.unsoup("lint", *arguments, status=status, **options).stdout.decode()

    def sources(self, *arguments, status=0):
        printed = self.lint("--format", "json", *arguments, status=status)
        return [page["source"] for page in json.loads(printed)["pages"]]


class Messages(LintTest):
    def test_a_correct_page_gives_nothing(self):
        done = self.unsoup("lint", input=CORRECT + b"<ul><li>one<li>two</ul>")
        self.assertEqual((done.stdout, done.stderr), (b"", b""))

    def test_the_manual_and_the_readme_show_real_messages(self):
        for name in "README.md", "docs/lint.md":
            text = (SOURCE / name).read_text()
            command, shown = re.search(r"```console\n\$ unsoup lint (\S+)\n(.*?)```", text, re.S).groups()
            self.assertEqual(self.lint(command, status=1, cwd=SOURCE).strip(), shown.strip())

    def test_a_message_has_its_line_a_second_place_and_help(self):
        heading, *lines, advice = self.lint(input=UNCLOSED, status=1).strip().split("\n")
        self.assertRegex(heading, r"^<stdin>:4:3: error: <div> .* \[[a-z-]+\]$")
        self.assertEqual(lines[:3], ['    4 |   <div class="marks">', "      |   " + "^" * 19, "    6 | </body>"])
        self.assertRegex(lines[3], r"^      \| ------- \w")
        self.assertRegex(advice, "^  help: .*</div>")

    def test_the_mark_stays_under_its_place(self):
        for lead in "\t\t", "网页作业", "e\u0301\U0001F600", "\u202e", "x" * 500, "网" * 500, " " * 95:
            for tail in "", "y" * 500, "页" * 500:
                with self.subTest(lead=lead[:4], tail=tail[:1]):
                    page = CORRECT + f"<p>{lead}</span>{tail}".encode()
                    line, mark = self.lint(input=page, status=1, env={"LC_ALL": "C"}).split("\n")[1:3]
                    self.assertEqual(mark, "      |".ljust(columns(line[:line.index("</span>")])) + "^" * 7)
                    self.assertLessEqual(columns(line), 81 if tail else 100)
                    self.assertEqual((line[8] == "…", line[-1] == "…"), (len(lead) > 70, bool(tail)))

    def test_control_characters_stay_text(self):
        write_files({"site/\x1b[2J\n.html": CORRECT + "<p>\x1b[2J\x07\x9b\u202e</span\x1b>".encode()})
        printed = self.lint("site", status=1)
        self.assertIn(r"site/\x1b[2J\x0a.html:3:", printed)
        self.assertNotRegex(printed, "[\0-\t\x0b-\x1f\x7f-\x9f\u202e]")

    def test_colour_is_for_a_terminal(self):
        for environment, has_colour in ({"TERM": "xterm"}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False):
            ours, theirs = pty.openpty()
            self.unsoup("lint", input=STRAY, stdout=theirs, env=environment, status=1)
            self.assertEqual(b"\x1b[1;31merror:" in os.read(ours, 4096), has_colour)
            os.close(ours)
            os.close(theirs)

    def test_quiet_gives_a_line_for_each_and_no_total(self):
        write_files({"a.html": STRAY, "b.html": WARNED, "c.html": CORRECT})
        done = self.unsoup("lint", "-q", ".", status=1)
        self.assertRegex(done.stdout.decode(), r"^\./a.html:3:8: error: .*\]\n\./b.html:3:4: warning: .*\]\n$")
        self.assertEqual(done.stderr, b"")
        self.assertEqual(self.messages("lint", ".", status=1), "1 error and 1 warning in 2 of 3 pages.\n")

    def test_check_points_to_lint_for_a_page_that_is_not_xml(self):
        self.assertIn("'unsoup lint'", self.messages("check", input=CORRECT, status=1))
        for xml in b"<book><a></book>", self.converted(CORRECT).replace(b"<body>", b"<body>text"):
            self.assertNotIn("lint", self.messages("check", input=xml, status=1))


class Flags(LintTest):
    def test_exit_status(self):
        write_files({"warned.html": WARNED, "stray.html": STRAY, "image.html": BINARY})
        self.assertIn("warning", self.lint("warned.html"))
        self.assertIn("image.html: error:", self.lint("image.html", status=1))
        done = self.unsoup("lint", "absent.html", "stray.html", status=2)
        self.assertRegex(done.stderr, b"^absent.html: error: cannot read")
        self.assertRegex(done.stdout, b"^stray.html:3:8: error")
        self.assertIn("does not apply to lint", self.messages("lint", "--in-place", "stray.html", status=2))
        if os.path.exists("/dev/full"):
            with open("/dev/full", "w") as full:
                self.assertIn("cannot write", self.messages("lint", "stray.html", stdout=full, status=2))

    def test_doctype_disable_and_encoding(self):
        self.assertIn("error", self.lint("--doctype", "strict", input=CORRECT + b"<ul><li>one</ul>", status=1))
        self.assertEqual(self.lint("--doctype", "strict", input=self.converted(STRAY)), "")
        rule = re.search(r"\[(.*)\]", self.lint(input=WARNED))[1]
        self.assertEqual(self.lint("--disable", rule, input=WARNED), "")
        russian = CORRECT + "<p>да</span>".encode("koi8-r")
        self.assertIn("<p>да</span>", self.lint("--encoding", "koi8-r", input=russian, status=1))

    def test_rules_lists_what_lint_can_report(self):
        listed = {line.split()[0] for line in self.unsoup("rules", "--lint").stdout.decode().splitlines()}
        self.assertLessEqual(set(re.findall(r"\[(.*)\]", self.lint("-q", input=STRAY + WARNED, status=1))), listed)
        self.assertNotIn("declare-encoding", listed)

    def test_a_teacher_can_add_a_rule(self):
        write_files({"my.rules": b'rule broken in a on (missing-file) do mend "no $value" error help "ask me"',
                     "site/a.html": CORRECT + b"<a href=b.html#c>a</a>"})
        self.assertRegex(self.lint("--rules", "my.rules", "site", status=1), r"(?s)error: no b.html \[broken.*ask me")

    def test_the_choice_of_pages(self):
        write_files({name: CORRECT for name in ["a.HTM", "b.php", "old/c.html", ".git/d.html", "e.css"]}, "site")
        before = files_in(".")
        self.assertEqual(self.sources("site"), ["site/a.HTM", "site/old/c.html"])
        self.assertEqual(self.messages("lint", "site"), "")
        self.assertIn("site/.git: note: skipped", self.messages("lint", "-v", "site"))
        self.assertEqual(self.sources("site", "--include", "*.php", "--exclude", "old/"), ["site/a.HTM", "site/b.php"])
        self.assertEqual(self.sources("site/b.php"), ["site/b.php"])
        self.assertEqual(self.sources("site/a.HTM", "--exclude", "a.*"), [])
        self.assertIn("site/e.css: note: not checked", self.messages("lint", "site/a.HTM", "site/e.css"))
        self.assertIn("<stdin>:3:8", self.lint("site/a.HTM", "-", input=STRAY, status=1))
        self.assertIn("No page was found", self.messages("lint", "site", "--exclude", "*"))
        self.assertEqual(files_in("."), before)

    def test_threads_change_nothing(self):
        write_files({f"{n % 7}/{n}.html": STRAY + b"<p><a href=../0/0.html#no>a</a></i>" * (n % 9 * 9)
                     for n in range(60)})
        printed = self.lint("-j", "1", ".", status=1)
        self.assertEqual(self.lint("-j", "8", ".", status=1), printed)

    def test_a_report_replaces_only_an_earlier_report(self):
        write_files({"site/a.html": STRAY})
        for _ in range(2):
            sources = self.sources("site", "--report", "site/r.html", "--report", "r.json", status=1)
            self.assertEqual(sources, ["site/a.html"])
        self.assertEqual(Path("r.json").read_text(), self.lint("site/a.html", "--format", "json", status=1))
        self.assertEqual(self.lint("site", "--report", "site/a.html", status=2), "")
        self.assertEqual(Path("site/a.html").read_bytes(), STRAY)


class Links(LintTest):
    SITE = {"img/me.jpg": b"", "my page.html": CORRECT, "sub/index.html": CORRECT + b"<p id=Here><a name=old></a>",
            "wide.html": (CORRECT.decode() + "<p id=é>").encode("utf-16"), "a.pdf": b"", "sub/deep/x.css": b""}

    def rules_for(self, markup, *flags, page="sub/page.html"):
        write_files({**self.SITE, page: CORRECT + markup.encode()}, "site")
        printed = self.lint("-q", "site", *flags)
        return re.findall(rf"^site/{page}:.*\[(.*)\]$", printed, re.M)

    def test_each_kind_of_url(self):
        urls = {
            None: ["../img/me.jpg", "../my%20page.html?a=1#top", " ../my page.html ", "./", ".#Here", "../sub#old",
                   "#own", "#", "", "?a#own", "/img/me.jpg", "/deep/x.css", "../wide.html#%C3%A9", "../a.pdf#page",
                   "#!/inbox", "../../outside.html", "https://example.com/a", "//example.com/a",
                   "mailto:a@example.com", "{{ url }}", "index.html?a\\b"],
            "missing-file": ["me.jpg", "../img/you.jpg", "none/", "/none.html", "none.html#a", "none.html?a&amp;b"],
            "file-name-case": ["../IMG/me.jpg", "Index.html#Here", "..\\img\\ME.JPG"],
            "missing-anchor": ["#none", "#Own", "index.html#here", "./#none", "../wide.html#e", "page.html#Here"],
            "no-index-page": ["../img", "deep/", ".."],
            "local-path": ["C:\\Users\\me\\a.html", "file:///C:/a.html", "d:/a.html"],
            "backslash-in-url": ["..\\img\\me.jpg"],
            "missing-scheme": ["www.example.com"]}
        for rule, examples in urls.items():
            for url in examples:
                with self.subTest(url):
                    self.assertEqual(self.rules_for(f'<a id=own href="{url}">a</a>'), [rule] if rule else [])

    def test_each_kind_of_element_once(self):
        markup = ("<link rel=stylesheet href=a><script src=b></script><img alt='' src=c><video poster=d></video>"
                  "<object data=e></object><form action=server></form>")
        self.assertEqual(self.rules_for(markup), ["missing-file"] * 5)
        self.assertEqual(self.rules_for(markup, "--disable", "missing-file"), [])
        write_files({"site/copied.html": CORRECT + b"<p><a href=none>a<p>b<p>c"})
        self.assertEqual(self.lint("--root", "site", "site/copied.html", status=1).count("[missing-file]"), 1)

    def test_base_and_root(self):
        self.assertEqual(self.rules_for("<base href=../img/><a href=me.jpg>a</a>"), [])
        self.assertEqual(self.rules_for("<base href=../img/><a href=index.html>b</a>"), ["missing-file"])
        self.assertEqual(self.rules_for("<base href=https://example.com/><a href=none>a</a><a href=#none>b</a>"), [])
        self.assertEqual(self.rules_for("<a href=/deep/x.css>a</a>", "--root", "site"), ["missing-file"])
        self.assertEqual(self.lint("site/sub/page.html"), "")
        printed = self.lint("--root", "site", input=CORRECT + b"<a id=a href=#a>a</a><img alt='' src='IMG/Me.jpg?1'>")
        self.assertRegex(printed, r"^<stdin>:3:39: warning: .*\n.*\n.* \^{12}\n  help: write \"img/me.jpg\".*\n\n$")

    def test_a_valid_page_can_have_a_broken_link(self):
        write_files({"site/a.html": self.converted(CORRECT + b"<a href=none>a</a>")})
        self.assertRegex(self.lint("-q", "--doctype", "strict", "site"), r"^.*\[missing-file\]\n$")

    def test_only_regular_files_inside_the_root_are_read(self):
        write_files({"outside/a.html": CORRECT, "site/image.html": BINARY})
        os.symlink("../outside", "site/out")
        os.mkfifo("site/pipe.html")
        urls = "out/a.html#a", "out/none", "pipe.html#a", "image.html#a"
        markup = "".join(f"<a href=../{url}>a</a>" for url in urls)
        self.assertEqual(self.rules_for(markup, "--exclude", "image.html"), [])


class Formats(LintTest):
    def test_json(self):
        write_files({"a.html": UNCLOSED, "b.html": CORRECT})
        data = json.loads(self.lint("--format", "json", "a.html", "b.html", "c.html", status=2))
        self.assertEqual(data["totals"], {"pages": 3, "errors": 2, "warnings": 0})
        (mistake,), correct, (failure,) = (page["mistakes"] for page in data["pages"])
        self.assertEqual((mistake["level"], mistake["line"], mistake["column"]), ("error", 4, 3))
        self.assertEqual(mistake["excerpt"], ["  ", '<div class="marks">', ""])
        self.assertEqual((mistake["related"]["line"], correct, failure["rule"], failure["line"]), (6, [], "read", None))
        self.assertIn(f"{mistake['message']} [{mistake['rule']}]", self.lint("a.html", status=1))

    def test_sarif(self):
        write_files({"my é#1.html": UNCLOSED.replace(b"marks", "é".encode())})
        (run,) = json.loads(self.lint("--format", "sarif", ".", status=1))["runs"]
        (result,) = run["results"]
        self.assertEqual(result["locations"], [{"physicalLocation": {
            "artifactLocation": {"uri": "my%20%C3%A9%231.html"},
            "region": {"startLine": 4, "startColumn": 3, "endColumn": 18}}}])
        self.assertEqual(result["relatedLocations"][0]["physicalLocation"]["region"]["startLine"], 6)
        self.assertRegex(result["message"]["text"], "<div>.*\nhelp: ")
        self.assertEqual((result["level"], run["tool"]["driver"]["name"]), ("error", "unsoup"))
        self.assertEqual(json.loads(self.lint("--format", "sarif", input=CORRECT))["runs"][0]["results"], [])


if __name__ == "__main__":
    main()
