"""Which files are converted: by content, by name, and by --include and --exclude."""
import json
import os
import re
import shlex
import subprocess
from pathlib import Path

from program import BINARY, SOUP, ProgramTest, files_in, main, write_files

NOT_PAGES = {
    "jekyll.html": b"---\r\nlayout: default\r\n---\r\n<p>We swap seeds.\r\n",
    "hugo.html": b"\xef\xbb\xbf+++\ntitle = 'a'\n+++\n<p>a",
    "rss.html": b'<?xml version="1.0"?><rss><channel><title>a</title><![CDATA[<html>]]></channel></rss>',
    "atom.html": b'<!-- made today -->\n<feed xmlns="http://www.w3.org/2005/Atom"></feed>',
    "other-xml.html": b'<?xml version="1.0"?>\n<oembed><type>rich</type></oembed>',
    "object.html": b'{"id":1,"html":"<body><p>a & b</p>"}\n',
    "array.html": b'[ {"html":"<p>"} ]',
    "token.html": b"site-verification: 0123.html\n",
    "rows.html": b"<!-- rows -->\n<TR><td>one<td>two",
    "rows-16.html": "<tr><td>one".encode("utf-16"),
    "options.html": b"<option>a<option>b",
    "bottom.html": b"</td></tr></table></body></html>",
    "middle.shtml": b'<!--#include virtual="/missing.html" --><header>a</header>',
}
PAGES = {
    "hello.html": b"<p>hello",
    "lines.html": b"two lines\nof text",
    "empty.html": b"",
    "rule.html": b"---\n<p>a",
    "notes.html": b"[1] <b>a</b> [2]",
    "late-body.html": b"<td>a<body>b",
    "xml.html": b'<?xml version="1.0"?><center>a</center>',
    "word.html": b"<?xml:namespace prefix = o /><o:p>a</o:p>",
    "titled.html": b"<td><title>a</title>b",
    "braces.html": b"<script>if (a) {{ b() }}</script><pre>{% a %}</pre><!-- <% b %> --><CODE>{{ c }}</code>",
}
TEMPLATES = [b'<p><?php if ($h > 9) { echo "open"; } ?>', b"<script>var a = <?= $a ?></script>", b"<p><%= a %>",
             b"<p><?echo $a->b;?>", b"<p>[% IF a %]",
             b'<pre>{{ a }}</pre><link rel=stylesheet href="{{ "/a.css" | url }}">', b"<p>{% include a %}"]


class Case(ProgramTest):
    def verdicts(self, *arguments, **options):
        self.said = self.messages(*arguments, "--report", "r.json", **options)
        return {Path(page["source"]).name: page["verdict"] for page in json.loads(Path("r.json").read_bytes())["pages"]}

    def next_command(self):
        return shlex.split(re.search(r"^Next: (.*)", self.said, re.M)[1])[1:]


class Content(Case):
    def test_what_is_not_a_page_is_copied_with_a_note_and_a_line_in_the_summary(self):
        write_files({**NOT_PAGES, **PAGES}, "site")
        self.assertEqual(self.verdicts("site", "-o", "out", "-v"), dict.fromkeys(PAGES, "same"))
        self.assertEqual({name: files_in("out")[name] for name in NOT_PAGES}, NOT_PAGES)
        self.assertEqual(set(re.findall(r"^site/(\S+): note: .*\[not-a-page\]$", self.said, re.M)), set(NOT_PAGES))
        self.assertIn(f"Not whole pages, so not converted: {len(NOT_PAGES)} files.\n", self.said)

    def test_in_place_it_stays(self):
        write_files(NOT_PAGES, "site")
        self.unsoup("site", "--in-place")
        self.assertEqual(files_in("site"), NOT_PAGES)

    def test_alone_it_is_converted_for_review(self):
        write_files(NOT_PAGES)
        for name, content in NOT_PAGES.items():
            self.assertEqual(self.verdicts(name, "-o", "result.html"), {name: "review"})
            self.assertIn(b"<html xmlns", Path("result.html").read_bytes())
            self.assertEqual(self.verdicts(input=content), {"-": "review"})

    def test_template_code_is_for_review_and_stays_in_place(self):
        files = {f"{number}.html": page for number, page in enumerate(TEMPLATES)}
        write_files(files, "site")
        for destination in ["-o", "out"], ["--in-place"]:
            self.assertEqual(self.verdicts("site", *destination), dict.fromkeys(files, "review"))
        self.unsoup("site/0.html", "--in-place")
        self.assertEqual(files_in("site"), files)
        self.unsoup("site", "--in-place", "--disable", "template-code")
        self.assertEqual(len(files_in("site")), 2 * len(files))

    def test_the_summary_excludes_what_the_server_includes(self):
        pieces = {"top [1].html": b"<html><body><table><tr><td>", "sub/menu.html": b"<ul><li>a</ul>"}
        write_files({**pieces, "sub/foot.inc": b"<hr>", "a.shtml": b'<!--#include virtual="/top [1].html" --><p>a',
                     "sub/b.shtml": b"<body><!-- #include file='menu.html' --><!--#include file=foot.inc -->"}, "site")
        self.assertEqual(self.verdicts("site", "-o", "out")["b.shtml"], "review")
        self.assertIn("--exclude is advised: 2 files.\n", self.said)
        self.assertEqual(self.verdicts(*self.next_command()), {"b.shtml": "review"})
        self.assertEqual({name: files_in("out")[name] for name in pieces}, pieces)
        self.assertNotIn("--exclude is advised", self.said)
        self.unsoup("site", "--in-place")
        self.assertEqual({name: files_in("site")[name] for name in pieces}, pieces)

    def test_with_several_folders_a_pattern_starts_with_the_name_of_one(self):
        write_files({"one/a.html": b"<body><!--#include file=b.html -->", "one/b.html": SOUP, "two/b.html": SOUP})
        self.verdicts("one", "two", "-o", "out")
        self.unsoup(*self.next_command())
        self.assertEqual([name for name, content in files_in("out").items() if content == SOUP], ["one/b.html"])

    def test_the_summary_includes_html_under_other_names(self):
        others = {"live.php": b"<html><?php a() ?>", "a.html.orig": SOUP, "a.txt": SOUP, "a.png": BINARY}
        for count in 1, 20:
            names = {"index.php", "index.html.ja", "about", *(f"index.php?topic={n}" for n in range(count))}
            write_files({**others, **dict.fromkeys(names, SOUP)}, "site")
            self.assertEqual(self.verdicts("site", "-o", "out"), {})
            self.assertIn(f"which --include converts: {len(names)} files.\n", self.said)
            self.assertLess(len(self.next_command()), 16)
            self.assertEqual(self.verdicts(*self.next_command()), dict.fromkeys(names, "same"))

    def test_the_data_of_tools_is_passed_over(self):
        write_files({"__MACOSX/._a.html": BINARY, "._a.html": BINARY, ".git/a.html": SOUP, "sub/.svn/b": b"b",
                     "a.html": SOUP, ".htaccess": b"c"}, "site")
        self.assertEqual(self.messages("site", "-o", "out", "-v").count("[tool-data]"), 4)
        listed = subprocess.check_output(["find"], cwd="site")
        self.unsoup("--files-from", "-", "-o", "../listed", cwd="site", input=listed)
        for output in "out", "listed":
            self.assertEqual(sorted(os.listdir(output)), [".htaccess", "a.html", "sub"])
        self.unsoup("site", "--in-place")
        self.assertEqual(files_in("site")[".git/a.html"], SOUP)


class Patterns(Case):
    NAMES = ["a.html", "b.html", "sub/a.html", "sub/deep/c.html", "x/sub/d.html"]

    def test_they_match_as_git_does(self):
        self.need("git")
        write_files(dict.fromkeys(self.NAMES, SOUP), "site")
        subprocess.run(["git", "init", "-q", "site"], check=True)
        for globs in (["a.html"], ["/a.html"], ["sub"], ["sub/"], ["a.html/"], ["/sub/"], ["sub/*.html"], ["sub/**"],
                      ["**/deep"], ["**/sub/*.html"], ["sub/**/c.html"], ["sub/**/a.html"], ["[ab].htm?"], ["A.html"],
                      ["*.html", "!a.html"], ["sub/", "!sub/a.html"], ["*", "!*/", "!a.html"], ["\\a.html"],
                      ["*/a.html"]):
            with self.subTest(globs=globs):
                Path("site/.git/info").mkdir(exist_ok=True)
                Path("site/.git/info/exclude").write_text("\n".join(globs))
                ignored = subprocess.run(["git", "check-ignore", *self.NAMES], cwd="site", capture_output=True)
                self.unsoup("site", "-o", "out", *(f"--exclude={glob}" for glob in globs))
                self.assertEqual({name for name, content in files_in("out").items() if content == SOUP},
                                 set(ignored.stdout.decode().split()))

    def test_include_makes_a_page_of_anything_and_the_later_flag_wins(self):
        write_files({"a.php": SOUP, "b.php": SOUP, "rows.html": NOT_PAGES["rows.html"]}, "site")
        self.assertEqual(self.verdicts("site", "-o", "out", "--include", "*", "--exclude", "b.*"),
                         {"a.php": "same", "rows.html": "review"})
        self.assertEqual(self.verdicts("site", "-o", "out", "--exclude", "*", "--include", "b.*"), {"b.php": "same"})

    def test_lists_and_named_files_are_matched_by_their_paths(self):
        write_files(dict.fromkeys(self.NAMES, SOUP))
        flags = ["-o", "out", "--exclude", "/sub/deep"]
        self.assertEqual(self.verdicts("b.html", "sub/deep/c.html", *flags), {"b.html": "same"})
        listed = b"./b.html\n./sub/deep/c.html"
        self.assertEqual(self.verdicts("--files-from", "-", *flags, input=listed), {"b.html": "same"})

    def test_a_pattern_that_matches_nothing_gets_a_note(self):
        write_files({"a.html": SOUP, "sub/b.html": SOUP}, "site")
        said = self.messages("site", "-o", "out", "--exclude", "site/a.html", "--exclude", "sub/")
        self.assertEqual(re.findall(r"(\S+) matches no file", said), ["'site/a.html'"])

    def test_an_excluded_sheet_is_copied_and_its_pages_take_what_they_need(self):
        sheet = b"nav { color: red }"
        write_files({"s.css": sheet, "a.html": b"<link rel=stylesheet href=s.css><nav>a</nav>"}, "site")
        self.assertEqual(self.verdicts("site", "-o", "out", "--exclude", "*.css"), {"a.html": "same"})
        self.assertEqual(files_in("out")["s.css"], sheet)
        self.assertIn(b"color: red", files_in("out")["a.html"])

    def test_an_excluded_page_keeps_the_sheet_whose_hash_it_has(self):
        files = {"s.css": b"nav { color: red }", "a.html": b"<link rel=stylesheet href=s.css integrity=sha256-a>"}
        write_files(files, "site")
        self.unsoup("site", "-o", "out", "--exclude", "a.html")
        self.assertEqual(files_in("out"), files)


class Links(Case):
    def followed(self, *arguments, result):
        target = b"<html><a name='2nd week'>a</a>"
        files = {**dict.fromkeys(["b.html", "c.html", "d.php", "e.php", "sub/index.html", "bare"], target),
                 "front.html": b"---\n---\n" + target, "live.html": target + b"<?php a() ?>"}
        links = "".join(f"<a href='{name}#2nd week'>a</a>" for name in [*files, "sub/", "gone.html", "gone.pdf"])
        write_files({**files, "a.html": links.encode()}, "site")
        self.unsoup("site", "--exclude", "c.html", "--include", "d.php", *arguments)
        return re.findall(r'href="([^"]*)#2nd_week"', Path(result).read_text())

    def test_they_follow_an_anchor_only_into_converted_files(self):
        self.assertEqual(self.followed("-o", "out", result="out/a.html"),
                         ["b.html", "d.php", "sub/index.html", "live.html", "sub/", "gone.html"])

    def test_in_place_they_do_not_follow_into_a_page_that_is_left_alone(self):
        self.assertEqual(self.followed("--in-place", result="site/a.html"),
                         ["b.html", "d.php", "sub/index.html", "sub/", "gone.html"])


if __name__ == "__main__":
    main()
