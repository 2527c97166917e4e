"""The doctypes, --fragment, --indent, and the limits."""
import re

from program import ProgramTest, main

MODERN = (b"<!DOCTYPE html><title>t</title><nav aria-label=a data-b=c><my-menu open>d</my-menu></nav>"
          b"<svg viewbox='0 0 1 1'><use xlink:href=#e /><foreignObject><p>f</p></foreignObject></svg>"
          b"<math><mi>x</mi></math><center>g</center>")
FRAMES = b"<title>t</title><frameset cols=50,*><frame src=a.html><frame src=b.html></frameset>"


class Targets(ProgramTest):
    def result(self, page, *arguments):
        return self.unsoup(*arguments, input=page).stdout.decode()

    def doctype(self, page, choice):
        return re.search(r"DTD XHTML ([^/]*)//", self.result(page, "--doctype", choice))[1]

    def test_auto_is_strict_unless_that_loses_something(self):
        self.assertEqual(self.doctype(b"<font color=red>a", "auto"), "1.0 Strict")
        self.assertEqual(self.doctype(b"<a href=a target=b>c", "auto"), "1.0 Transitional")
        self.assertEqual(self.doctype(b"<iframe src=a></iframe>", "auto"), "1.0 Transitional")
        self.assertEqual(self.doctype(FRAMES, "auto"), "1.0 Frameset")

    def test_a_link_in_an_applet_in_a_link_stays_a_link(self):
        page = b"<a href=a><applet><a href=b target=c>d</a></applet></a>"
        self.assertIn('<a href="b" target="c">', self.result(page, "--doctype", "auto"))

    def test_an_empty_frame_gets_no_empty_url_in_xhtml5(self):
        self.assertRegex(self.result(b"<frameset><frame src=''>", "--doctype", "html5"), "<iframe class=")

    def test_any_is_the_strictest_that_needs_no_review(self):
        self.assertEqual(self.doctype(b"<font color=red>a<nav data-a=b>c</nav><img name=d src=e>", "any"), "1.0 Strict")
        self.assertEqual(self.doctype(b"<a href=a target=b>c", "any"), "1.0 Transitional")
        self.assertEqual(self.doctype(FRAMES, "any"), "1.0 Frameset")
        for page in b"<a href=a target=b>c</a><video src=d></video>", b"<nav></nav><script>$('nav')</script>":
            self.assertRegex(self.result(page, "--doctype", "any"), r"\A<!DOCTYPE html>")

    def test_any_never_lowers_the_rendering_mode(self):
        self.assertRegex(self.result(b"<!DOCTYPE html><a href=a target=b>c", "--doctype", "any"), r"\A<!DOCTYPE html>")
        self.assertEqual(self.doctype(b"<!DOCTYPE html>" + FRAMES, "any"), "1.0 Frameset")

    def test_any_keeps_the_name_of_a_form_for_other_frames(self):
        self.assertIn('name="order"', self.result(b"<form name=order action=a></form>", "--doctype", "any"))

    def test_any_takes_the_least_loss_where_each_has_some(self):
        self.assertEqual(self.doctype(b"<select>a</select>", "any"), "1.0 Strict")
        self.assertEqual(self.doctype(b"<select>a</select><a href=a target=b>c", "any"), "1.0 Transitional")

    def test_any_leaves_a_looser_result_as_it_is(self):
        for target in "transitional", "html5":
            result = self.result(b"<p>a", "--doctype", target)
            self.assertEqual(self.result(result.encode(), "--doctype", "any"), result)
            self.assertEqual(self.doctype(result.replace("</p>", "").encode(), "any"), "1.0 Strict")

    def test_transitional_keeps_presentation_and_frames(self):
        self.assertIn('<font color="red">', self.result(b"<font color=red>a", "--doctype", "transitional"))
        self.assertEqual(self.doctype(FRAMES, "transitional"), "1.0 Frameset")

    def test_strict_says_what_auto_would_keep(self):
        self.assertRegex(self.messages(input=b"<a href=a target=b>c"), "1:11: loss: .*--doctype auto")

    def test_xhtml_11_has_ids_for_names(self):
        result = self.result(b"<p><a name=1>a</a><a href=#1>b</a><a href=c.html#1>d</a>", "--doctype", "1.1")
        self.assertIn('<a id="id-1">a</a><a href="#id-1">b</a><a href="c.html#id-1">d</a>', result)

    def test_html5_keeps_what_is_modern(self):
        run = self.unsoup("--doctype", "html5", input=MODERN)
        for kept in (b'<nav aria-label="a" data-b="c"><my-menu open="">', b'<div class="soup-center">',
                     b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">',
                     b'<use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#e" />',
                     b'<p xmlns="http://www.w3.org/1999/xhtml">f', b'Math/MathML"><mi>x'):
            self.assertIn(kept, run.stdout)
        self.assertNotIn(b"well-formedness only", run.stderr)

    def test_a_fragment_is_content_with_styles_inline(self):
        self.assertEqual(self.result(b"<p><font color=red>a", "--fragment"),
                         '<p><span style="color: red">a</span></p>\n')

    def test_a_fragment_loses_a_declaration_but_no_comment(self):
        self.assertEqual(self.result(b"<?xml version='1.0'?><p>a", "--fragment"), "<p>a</p>\n")
        self.assertEqual(self.result(b"<!--?xml a?--><p>a", "--fragment"), "<!--?xml a?-->\n<p>a</p>\n")

    def test_a_fragment_may_start_like_an_image(self):
        self.assertEqual(self.result(b"GIF89a is old", "--fragment"), "<div>GIF89a is old</div>\n")

    def test_indenting_leaves_text_and_inline_blocks_alone(self):
        page = (b"<!DOCTYPE html><style>.row li { display: inline }</style>"
                b"<div><p>a <b>b</b></p><pre><b>c</b>\n d</pre><ul class=row><li>e<li>f</ul></div>")
        self.assertIn('\n    <div>\n      <p>a <b>b</b></p>\n      <pre><b>c</b>\n d</pre>\n'
                      '      <ul class="row"><li>e</li><li>f</li></ul>\n    </div>\n', self.result(page, "--indent"))

    def test_an_empty_tag_is_empty_in_xml_only(self):
        page = b"<html><head><title>t</title></head><body><p><q/>a</p></body></html>"
        self.assertIn("<q>a</q>", self.result(page))
        self.assertIn("<q></q>a", self.result(b"<?xml version='1.0'?>" + page))

    def test_a_valid_page_keeps_its_markup(self):
        body = ('<body>\n<del><p>a</p></del><ins><p>b</p></ins>\n<table><col /><tbody><tr><td>c</td></tr></tbody>'
                '</table>\n<p><object data="d"><div>e</div></object><a name="1"></a></p>\n</body>\n</html>\n')
        page = ('<?xml version="1.0"?>\n<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd">\n'
                '<html xmlns="http://www.w3.org/1999/xhtml"><head><title>t</title></head>' + body)
        result = self.result(page.encode())
        self.assertEqual(result[result.index("<body>"):], body)
        self.assertNotIn("?xml", result)

    def test_code_in_an_xml_source_is_read_as_xml(self):
        page = b"<?xml version='1.0'?><html><head><script><![CDATA[a < b]]> &amp;&amp; c</script></head></html>"
        self.assertIn("/*<![CDATA[*/a < b && c/*]]>*/", self.result(page))

    def test_a_deep_page_is_flattened_with_its_words_and_fonts(self):
        page = b"<font face=Arial>" + b"".join(b"<font color=%06d>w%d " % (n, n) for n in range(1000))
        result = self.result(page)
        self.assertEqual(re.findall(r"w(\d+) ", result + " ")[:999], [str(n) for n in range(999)])
        self.assertIn('soup-text-000999">w999', result)

    def test_past_a_limit_the_refusal_names_it(self):
        for page, name in ((b"<div>" * 1000001, "open elements"),
                           (b"<b>" + b"<div>" * 20000 + b"</b>" * 20000, "repair work")):
            self.assertRegex(self.messages(input=page, status=1), f"limit.*{name}")


if __name__ == "__main__":
    main()
