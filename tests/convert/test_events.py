"""Nothing is hidden: dropped content is a loss, every change has an event, and advice is true."""
import json
import re
import shutil
from pathlib import Path

from examples import read_examples
from program import SOURCE, ProgramTest, main, write_files

VALID = ('<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" '
         '"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">\n'
         '<html xmlns="http://www.w3.org/1999/xhtml">\n<head>\n'
         '<meta http-equiv="Content-Type" content="text/html; charset=utf-8" />\n<title>t</title>\n</head>\n'
         '<body><p>a</p>\n</body>\n</html>\n')


class DroppedContent(ProgramTest):
    PAGE = b"<p><font color=red>words</font> <a href=a.html title=t>link</a> <img src=a.gif><br><em></em><!-- c -->"

    def run_rule(self, row, status, page=PAGE):
        Path("my.rules").write_text(row + "\n")
        return self.messages("--rules", "my.rules", "--fail-on-loss", input=page, status=status)

    def test_whatever_verb_does_it(self):
        for row in ("in * on <font> always do drop", "in * on <font> always do note",
                    "in * on <font> always do rename b", "in * on <font> always do comment",
                    "in * on <font> always do drop, unseen", "in * on <img> always do drop",
                    "in * on <br> always do drop", "in * on <a> always do unwrap",
                    "in a on text always do drop", "in a on text always do close",
                    "in * on [href] always do drop", "in * on [title] always do drop"):
            with self.subTest(row):
                self.assertRegex(self.run_rule(f'rule mine {row} "gone"', 1), r"loss: .*gone.* \[mine\]")

    def test_in_the_read_pass(self):
        for row in ("in body on text do drop", "in body on <img> do drop", 'in body on text do text "x", add',
                    "in body on </font> do discard font"):
            with self.subTest(row):
                self.assertRegex(self.run_rule(f'pass read\nrule mine {row} "gone"', 1), r"loss: .*\[mine\]")

    def test_a_move_has_no_name_so_its_place_is_given(self):
        self.assertIn("loss: <font>: the move at my.rules:1 drops this",
                      self.run_rule("move in * on <font> always do drop", 1))

    def test_under_a_dtd_of_ones_own(self):
        write_files({"my.dtd": b"<!ELEMENT a (b*)> <!ELEMENT b EMPTY>",
                     "my.rules": b'rule mine in a on text do drop "gone"'})
        self.assertIn("1:4: loss: gone", self.messages("--dtd", "my.dtd", "--rules", "my.rules", input=b"<a>words</a>"))

    def test_what_is_not_content_is_no_loss(self):
        for row in ("in * on <em> always do drop", "in * on comment always do drop",
                    "in * on <font> always do unwrap", "in * on [color] always do drop",
                    "in * on [title] always do drop, unseen"):
            with self.subTest(row):
                self.assertEqual(self.run_rule(f'rule mine {row} "gone"', 0), "")

    def test_anchors_that_end_up_with_one_name(self):
        for target in "strict", "1.1":
            for page in b"<p><a name='a b'>c</a><a name=a_b>d</a>", b"<p id=a_b>c<p id='a b'>d":
                self.assertIn("[clashing-anchor]", self.messages("--doctype", target, input=page))
            self.assertEqual(self.messages("--doctype", target, input=b"<p><a name='a b' id='a b'>c</a>"), "")


class EveryChange(ProgramTest):
    def test_one_change_to_a_valid_page_has_its_event(self):
        self.assertEqual(self.messages("-v", input=VALID.encode()), "")
        for old, new, rule in (
                ("<meta ", "<meta id='k' ", "old-encoding"), ("utf-8", "latin1", "old-encoding"),
                ("</title>", "</title><meta name='a' content='b' charset='utf-8' />", "old-encoding"),
                (re.search("<meta.*\n", VALID)[0], "", "declare-encoding"),
                ("<!DOCTYPE", "<?xml version='1.0'?><!DOCTYPE", "xml-declaration"),
                ("<!DOCTYPE", "<!-- first --><!DOCTYPE", "other-doctype"),
                (VALID.splitlines()[0], "<!DOCTYPE html>", "other-doctype"),
                ("<p>", "<p xmlns='urn:a'>", "idle-namespace"),
                ("<p>a</p>", "<table><col /><tbody><tr><td>a</td></tr></tbody></table>", "implied-columns")):
            with self.subTest(new):
                self.assertIn(f"[{rule}]", self.messages("-v", input=VALID.replace(old, new).encode()))

    def test_a_folded_line_lists_its_names(self):
        said = self.messages(input=b"<p cepppadding=1 data-a=1 algin=2 role=x cepppadding2=1>a")
        self.assertRegex(said, r"is dropped \(3 of this kind: cepppadding, algin, cepppadding2\)")
        self.assertRegex(said, r"html5 keeps it \(2 of this kind: data-a, role\)")


class Advice(ProgramTest):
    PAGES = [b"<p cepppadding=1 data-a=b 'c=d data-'=e xlink:href=f>g", b"<input type=dated><input type=date>",
             b"<html class=a title=b><p>c", b"<pre><iframe src=a></iframe><video src=b></video></pre>"]

    def events(self, flags):
        self.unsoup("pages", "-o", "out", "--report", "r.json", "-q", *flags)
        return {(page["source"], event["line"], event["column"], event["message"])
                for page in json.loads(Path("r.json").read_text())["pages"]
                for event in page["events"] if event["kind"] != "repair"}

    def test_following_it_makes_the_message_go(self):
        pages = [example.page for example in read_examples()] + self.PAGES
        shutil.copytree(SOURCE / "tests/repair/rules/site", "pages")  # The files that the examples link to.
        write_files({f"{n}.html": page for n, page in enumerate(pages)}, "pages")
        followed = set()
        for form in [], ["--fragment"]:
            events = {target: self.events([*form, "--doctype", target])
                      for target in ("strict", "transitional", "1.1", "html5", "auto", "any")}
            for target, said in events.items():
                for *place, message in said:
                    if advice := re.search(r"--doctype (\w+)", message):
                        subject = re.match("attribute [^ ]+|<[^ ]+|", message)[0]
                        left = [m for *p, m in events[advice[1]] if p == place and m.startswith(subject)]
                        self.assertEqual(left, [], (target, form, Path(place[0]).read_bytes(), message))
                        followed.add(re.sub(r" \(.*\);", ";", message.removeprefix(subject).removeprefix(":").strip()))
        rules = "".join(file.read_text() for file in (SOURCE / "rules").glob("*.rules"))
        self.assertEqual(followed, set(re.findall(r'(?<!under )"([^"\n]+--doctype[^"\n]*)"', rules)))


class CommentsThatProgramsRead(ProgramTest):
    def body(self, page):
        return re.search("<body>(.*)</body>", self.converted(b"<!DOCTYPE html><body>" + page).decode(), re.S)[1].strip()

    def test_a_revealed_conditional_gets_the_standard_form(self):
        for page in b"<![if !mso]><p>a</p><![endif]>", b"<!--[if !mso]><!-- --><p>a</p><!--<![endif]-->":
            self.assertEqual(self.body(page), "<!--[if !mso]><!--><p>a</p><!--<![endif]-->")
        self.assertEqual(self.body(b"<!--[if a]-->"), "<!--[if a]-->")

    def test_added_tags_do_not_cross_a_region(self):
        for start, end in (("<!-- InstanceBeginEditable -->", "<!-- InstanceEndEditable -->"),
                           ("<!-- wp:list -->", "<!-- /wp:list -->"), ("<!--[if !mso]><!-->", "<!--<![endif]-->")):
            for page, result in (("[a]b", "<div>[a]b</div>"), ("[a]<hr>", "[<div>a</div>]<hr />"),
                                 ("a[<p>b]", "<div>a</div>[<p>b</p>]"), ("<div>[a</div>]", "<div>[a</div>]"),
                                 ("<table>[<tr><td>a</td></tr>]<tr><td>b</table>",
                                  "<table><tbody>[<tr><td>a</td></tr>]<tr><td>b</td></tr></tbody></table>")):
                marks = str.maketrans({"[": start, "]": end})
                self.assertEqual(self.body(page.translate(marks).encode()), result.translate(marks))


if __name__ == "__main__":
    main()
