"""In Chromium, with scripts on: code runs and text stays text, however the result is served."""
from browser import Browser
from program import ProgramTest, main

MEDIA_TYPES = ("text/html", "application/xhtml+xml")

SCRIPTS = b"""<title>t</title><script>var seen = []</script>
<script>if (1 < 2 && 2 > 1) seen.push("<b>&amp;")</script>
<script language=JavaScript><!--
seen.push("hidden")
//--></script>
<script>
//<![CDATA[
if (1 < 2) seen.push("guarded")
//]]>
</script>
<script>if ([1][[0][0]]>0 && /[[a]]>/.test("a]>")) seen.push("]]>") // the end</script>
<script type=application/json id=data>{"a": "<&]]>"}</script>
<style><!-- p { color: #010203 } --></style>
<table><script>seen.push("between rows")</script><tr><td>
<p id=p onclick="// a comment
seen.push('click')">a</table>
<iframe><script>seen.push("fallback")</script></iframe>
<form name=f action=a><textarea id=t>b</textarea></form><pre id=pre>\n\nc</pre>"""

BREAKOUTS = ("</style><script>alert(1)</script>", "]]><script>alert(1)</script>", "x;} p{display:none} a{b:",
             "x&quot;);} p{display:none} a{b:(&quot;", "*/ p{display:none} /*", "--><script>alert(1)</script>", "x\\")


class Scripts(ProgramTest):
    def test_scripts_and_sheets_work_served_either_way(self):
        with Browser() as browser:
            for doctype in ("strict", "transitional", "1.1", "html5"):
                for media_type in MEDIA_TYPES:
                    with self.subTest(doctype=doctype, media_type=media_type):
                        browser.show(self.unsoup("--doctype", doctype, input=SCRIPTS).stdout, media_type)
                        self.assertEqual(
                            browser.evaluate("""{
                                const [p, data, pre] = ["p", "data", "pre"].map(id => document.getElementById(id));
                                p.click(); [seen, JSON.parse(data.text).a, getComputedStyle(p).color,
                                            pre.textContent, document.forms.f.t.value] }"""),
                            [["<b>&amp;", "hidden", "guarded", "]]>", "between rows", "click"], "<&]]>",
                             "rgb(1, 2, 3)", "\nc", "b"])
                        self.assertEqual(browser.errors, [])

    def test_no_value_breaks_out_of_where_it_is_written(self):
        with Browser() as browser:
            for text in BREAKOUTS:
                escaped = text.replace("<", "&lt;")
                page = (f'<title>{escaped}</title><title>{escaped}</title><style>#x {{ color: red }}</style>'
                        f'<body background="{text}" link="{text}"><p id=shown>a<font face="{text}" color="{text}">b'
                        f'<font face="\'{text}\'" id="{text}"><u id="{text}">c<select>{escaped}</select>'
                        f'<source src="{text}"><svg><style>{escaped}</style></svg><font color=#010203 id=last>d')
                for media_type in MEDIA_TYPES:
                    with self.subTest(text=text, media_type=media_type):
                        browser.show(self.converted(page.encode()), media_type)
                        self.assertEqual(
                            browser.evaluate("""[document.scripts.length,
                                getComputedStyle(document.getElementById("shown")).display,
                                getComputedStyle(document.getElementById("last")).color]"""),
                            [0, "block", "rgb(1, 2, 3)"])

    def test_a_dropped_control_character_does_not_complete_an_end_tag(self):
        page = (b"<style></\x01style><img id=a></style><script>//</\x01script><img id=b></script>"
                b"<iframe><!--</\x01iframe><img id=c>--></iframe><script>//</script")
        with Browser() as browser:
            browser.show(self.unsoup("--doctype", "transitional", input=page).stdout)
            self.assertEqual(browser.evaluate("document.images.length"), 0)


if __name__ == "__main__":
    main()
