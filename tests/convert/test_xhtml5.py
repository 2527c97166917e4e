"""XHTML5: what is checked, and what is kept. The rules' own examples show each repair."""
import re
import subprocess
import zipfile
from pathlib import Path

from program import SOURCE, ProgramTest, main

PAGES = sorted((SOURCE / "tests/convert/xhtml5").glob("*.html"))
CONFORMING = """<body>
<a href="a.html?b=%20&amp;c#d"><div>e</div></a><video src="f.webm" controls=""><p>g</p></video>
<dl><div><dt>h</dt><dd>i</dd></div></dl><dl></dl><ul></ul><ol reversed="reversed" start="-1"><li value="3">j</li></ol>
<p itemscope=""><time itemprop="k">2020-05-04</time><meta itemprop="l" content="m" /><my-tag any="n">o</my-tag></p>
<table><thead><tr><th scope="col">p</th></tr></thead><tbody></tbody><tfoot></tfoot></table>
<form><input type="email" required="" placeholder="q" data-r="s" oninput="t()" />
<p id="1" lang="en-GB" hidden=""></p></form>
</body>
"""
PACKAGE = """<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">urn:x</dc:identifier><dc:title>t</dc:title>
<dc:language>en</dc:language><meta property="dcterms:modified">2020-01-01T00:00:00Z</meta></metadata>
<manifest><item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>{}</manifest>
<spine>{}</spine></package>"""
CONTAINER = """<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>
<rootfile full-path="book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>"""


class Xhtml5(ProgramTest):
    def result(self, page, *arguments):
        return self.unsoup("--doctype", "html5", *arguments, input=page).stdout

    def test_a_page_that_conforms_keeps_its_markup(self):
        result = self.result(f"<!DOCTYPE html><title>t</title>{CONFORMING}".encode()).decode()
        self.assertEqual(re.search("<body>.*</body>\n", result, re.S)[0], CONFORMING)

    def test_libxml2_checks_the_result_against_our_dtd(self):
        for row, page, fault in (("in * on [bgcolor] always do keep", b"<p bgcolor=red>", "bgcolor"),
                                 ("in ul on <p> always do open", b"<ul><p>", "ul content")):
            Path("my.rules").write_text(f'rule mine {row} "kept"\n')
            self.assertRegex(self.messages("--doctype", "html5", "--rules", "my.rules", input=page, status=1),
                             f"error: .*{fault}.*invalid")

    def test_an_empty_title_is_filled(self):
        self.assertIn(b"<title>A b</title>", self.result(b"<title> </title><h2></h2><h1>A<br><i>b</i></h1>"))
        Path("my notes.html").write_bytes(b"<p>a")
        self.assertIn(b"<title>my notes.html</title>", self.result(b"", "my notes.html"))

    def test_epubcheck_misses_nothing_but_files(self):
        self.need("epubcheck")
        self.assertTrue(PAGES)
        with zipfile.ZipFile("book.epub", "w") as book:
            book.writestr("mimetype", "application/epub+zip")
            book.writestr("META-INF/container.xml", CONTAINER)
            names = [page.stem for page in PAGES]
            book.writestr("book.opf", PACKAGE.format(
                "".join(f'<item id="{it}" href="{it}.xhtml" media-type="application/xhtml+xml"/>' for it in names),
                "".join(f'<itemref idref="{it}"/>' for it in names)))
            book.writestr("nav.xhtml", self.result(f"<nav epub:type=toc><ol><li><a href={names[0]}.xhtml>a".encode()))
            for page in PAGES:
                book.writestr(f"{page.stem}.xhtml", self.result(page.read_bytes()))
        run = subprocess.run(["java", "-jar", "/usr/share/java/epubcheck.jar", "book.epub"],
                             capture_output=True, text=True)
        self.assertIn("Messages:", run.stdout)
        self.assertEqual(re.findall(r"^(?:ERROR|FATAL)\((?!RSC-007).*", run.stderr, re.M), [])


if __name__ == "__main__":
    main()
