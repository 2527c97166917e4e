"""A result has the line ends of its source, and a mended sheet explains what was added."""
import itertools
import re
from pathlib import Path
from xml.dom import minidom

from program import ProgramTest, files_in, main, write_files

LINE_ENDS = b"\r\n", b"\r"
PAGE = b"""<title>A
title</title>
<style>
nav { color: red }
</style>
<script>
if (a < b) c = `d
e`
</script>
<!-- a
comment -->
<pre>

first</pre>
<textarea>

first</textarea>
<p title="two
lines&#13;&#10;">a&#13;
b <font color=red>c</font>
<nav><svg>
<text>d
e</text></svg></nav>
"""
SHEET = b"nav a,\nfont { color: red }\n@media print {\n  center {\n    top: 0\n  }\n}\n"
COMMENT = b"/* Added by unsoup"


class Pages(ProgramTest):
    def check_kept(self, page, *arguments):
        """Only the line ends differ from the result for LF, and a second conversion changes nothing."""
        plain = self.unsoup(*arguments, input=page)
        self.assertNotIn(b"\r", plain.stdout)
        for end in LINE_ENDS:
            with self.subTest(arguments=arguments, end=end):
                done = self.unsoup(*arguments, input=page.replace(b"\n", end))
                self.assertEqual(done.stdout, plain.stdout.replace(b"\n", end))
                self.assertEqual(done.stderr, plain.stderr)
                self.assertEqual(self.unsoup(*arguments, input=done.stdout).stdout, done.stdout)

    def test_every_doctype_and_layout(self):
        for doctype in "strict", "transitional", "1.1", "html5", "auto", "any":
            for layout in [], ["--indent"], ["--fragment"]:
                self.check_kept(PAGE, "--doctype", doctype, *layout)

    def test_a_dtd_of_the_users(self):
        write_files({"a.dtd": b"<!ELEMENT a (#PCDATA)><!ATTLIST a b CDATA #IMPLIED>"})
        self.check_kept(b"<a b='c\nd'>\ne\n</a>\n", "--dtd", "a.dtd")

    def test_a_result_keeps_its_looser_doctype(self):
        self.check_kept(b"<!DOCTYPE html>\n<p><a href=a target=b>c</a>\n", "--doctype", "any")

    def test_a_reference_to_cr_never_becomes_a_line_end(self):
        for page in (b"<p>a\n<frame>b<noframes>c&#13;\nd</noframes>", b"<select>a&#13;\nb<option>c</select>\n",
                     b"<p>\n<font face='a&#13;\nb'>c</font>", b"<p>\n<svg><style>a&#13;\n{}</style></svg>",
                     b"<?xml version='1.0'?>\n<html><head><script>a&#13;\nb</script></head></html>"):
            for doctype in "strict", "html5":
                self.check_kept(page, "--doctype", doctype)

    def test_an_xml_parser_and_an_html_parser_read_the_same(self):
        plain = self.converted(PAGE)
        for end in LINE_ENDS:
            result = self.converted(PAGE.replace(b"\n", end))
            self.assertEqual(minidom.parseString(result).toxml(), minidom.parseString(plain).toxml())
            self.assertEqual(self.unsoup("tree", input=result).stdout, self.unsoup("tree", input=plain).stdout)
            self.unsoup("check", input=result)

    def test_other_encodings(self):
        # In UTF-16, these characters have the bytes of CR and LF, and the last two have them beside a NUL.
        wide = "\u0d0a\u0a0d\u010a\u010d\u0a05\u0100\u0a05\u0d05\u0100\u0d05" * 9
        for encoding, text in ("utf-16-le", wide), ("utf-16-be", wide), ("shift_jis", "日本"), ("iso-2022-jp", "日本"):
            for end in "\n", "\r\n", "\r":
                with self.subTest(encoding=encoding, end=end):
                    page = f"<p>{text}\n<p>b\n"
                    done = self.unsoup("--encoding", encoding.replace("16-", "16"),
                                       input=page.replace("\n", end).encode(encoding))
                    self.assertEqual(done.stdout, self.converted(page.encode()).replace(b"\n", end.encode()))

    def test_the_commonest_line_end_wins(self):
        for page, end in ((b"a\r\nb\r\nc\nd\r", b"\r\n"), (b"a\r\nb\nc\n", b"\n"), (b"a\rb\rc\r\n", b"\r"),
                          (b"a\r\nb\n", b"\n"), (b"a\r\r\nb\r\r\n", b"\r\n"), (b"a", b"\n"), (b"a&#13;&#10;", b"\n")):
            with self.subTest(page):
                self.assertEqual(set(re.findall(rb"\r\n|\r|\n", self.converted(b"<p>" + page))), {end})

    def test_a_large_page_of_empty_lines(self):
        self.check_kept(b"<pre>a" + b"\n" * 600000 + b"</pre>")

    def test_the_check_and_the_report_count_the_same_lines(self):
        write_files({"a.rules": b"move in * on <x> always do keep span\n"})
        seen = set()
        for end in b"\n", *LINE_ENDS:
            write_files({"a.html": b"<p>\n\n<center>a</center>\n<p><x>b</x>\n".replace(b"\n", end)})
            errors = self.messages("a.html", "-o", "b.html", "--rules", "a.rules", "--report", "r.html", status=1)
            excerpts = re.findall(r'\["repair".*', Path("r.html").read_text())
            self.assertRegex(errors, r"line \d\d of the output")
            self.assertTrue(excerpts)
            seen.add((*re.findall(r"line \d+ of.*", errors), *excerpts))
        self.assertEqual(len(seen), 1, seen)


class Sheets(ProgramTest):
    def setUp(self):
        super().setUp()
        self.runs = itertools.count()

    def mended(self, sheet):
        """Also checks that mending again changes nothing."""
        once, twice = (f"out{next(self.runs)}" for _ in range(2))
        write_files({"a.css": sheet}, "site")
        self.unsoup("site", "-o", once)
        self.unsoup(once, "-o", twice)
        self.assertEqual(files_in(twice), files_in(once))
        return files_in(once)["a.css"]

    def test_added_lines_end_as_the_others_do(self):
        for end in LINE_ENDS:
            self.assertEqual(self.mended(SHEET.replace(b"\n", end)), self.mended(SHEET).replace(b"\n", end))

    def test_one_comment_stands_at_the_first_added_rule(self):
        self.assertEqual(self.mended(SHEET).count(b"/*"), 1)
        self.assertRegex(self.mended(SHEET), rb"\Anav a,\nfont { color: red }\n/\* Added by [^/]*\*/\ndiv:where")

    def test_the_start_of_the_sheet_and_its_encoding_stay(self):
        for start in b"\xef\xbb\xbf", b'@charset "koi8-r";\n/* \xd0\xd2 */\n', b"@import 'b.css';\n":
            self.assertEqual(self.mended(start + SHEET), start + self.mended(SHEET))
        self.assertTrue(self.mended(SHEET).isascii())

    def test_a_sheet_on_one_line_stays_so(self):
        self.assertRegex(self.mended(b"nav{top:0}p{top:0}"), rb"\Anav{top:0}/\*[^\n]*\*/div[^\n]*p{top:0}\Z")

    def test_nested_rules_get_one_comment(self):
        for sheet in b"p { & nav { top: 0 } }", b"header { & nav { top: 0 } }":
            self.assertEqual(self.mended(sheet).count(COMMENT), 1)

    def test_a_rule_that_is_new_since_the_last_mending_brings_no_second_comment(self):
        mended = self.mended(b"footer { top: 0 }\n" + self.mended(SHEET))
        self.assertIn(b"soup-footer", mended)
        self.assertEqual(mended.count(COMMENT), 1)

    def test_no_comment_comes_without_an_added_rule(self):
        self.assertEqual(self.mended(b"TD { top: 0 }\n"), b"td { top: 0 }\n")
        of_release_1_1_0 = b"nav { top: 0 }\ndiv:where(.soup-nav) { top: 0 }\n"
        self.assertEqual(self.mended(of_release_1_1_0), of_release_1_1_0)


class RulesFiles(ProgramTest):
    def test_every_encoding_and_line_end(self):
        rules = '# A comment\nrule mine in * on <b>\n    always do rename i, give title "é", retry "s"\n'
        forms = [*itertools.product(["utf-8", "utf-16-le", "utf-16-be"], ["", "\ufeff"]), ("cp1252", "")]
        for (encoding, mark), end in itertools.product(forms, ["\n", "\r\n", "\r"]):
            with self.subTest(encoding=encoding, mark=mark, end=end):
                write_files({name: (mark + text).replace("\n", end).encode(encoding)
                             for name, text in {"good": rules, "bad": rules + "rule x on"}.items()})
                self.assertIn('<i title="é">', self.unsoup("--rules", "good", input=b"<b>a").stdout.decode())
                self.assertIn("bad:4:8: error", self.messages("--rules", "bad", status=2))

    def test_a_binary_file_is_refused(self):
        write_files({"a.rules": "# a".encode("utf-32")})
        self.assertIn("UTF-8 or UTF-16", self.messages("--rules", "a.rules", status=2))


if __name__ == "__main__":
    main()
