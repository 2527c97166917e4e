"""Zips as students and course systems make them, and bad ones."""
import io
import struct
import unicodedata
import zipfile
from pathlib import Path

from program import write_files
from site_test import PAGE, PICTURE, SiteTest

SITE = {"index.html": PAGE + "<link rel=stylesheet href=/a.css><nav><img src='img/café.svg' alt=''></nav>".encode(),
        "a.css": b"nav { color: red }", "img/café.svg": PICTURE}


def zipped(files, encoding=None, method=zipfile.ZIP_DEFLATED):
    """With an encoding, the names are in it, and the zip does not say so."""
    class Entry(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return (self.filename.encode(encoding), self.flag_bits) if encoding else super()._encodeFilenameFlags()

    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            archive.writestr(Entry(name), data, method)
    return content.getvalue()


def renamed(files, rename):
    return {rename(name): content for name, content in files.items()}


def with_field(content, offset, form, value):
    """Change a field of the first entry in the zip's central directory."""
    changed = bytearray(content)
    struct.pack_into(form, changed, content.index(b"PK\1\2") + offset, value)
    return bytes(changed)


class SiteZips(SiteTest):
    def choose_zip(self, content):
        Path("mine.zip").write_bytes(content)
        self.choose_files("mine.zip")

    def expected(self, files):
        write_files(files, "source")
        return self.programs_site("source")

    def test_every_way_to_zip_a_site_gives_the_same_result(self):
        expected = self.expected(SITE)
        from_mac = {**renamed(SITE, lambda name: "My site/" + unicodedata.normalize("NFD", name)), "My site/": b"",
                    "__MACOSX/My site/._index.html": b"\0\5\26\7", ".DS_Store": b"\0"}
        for way, content in {
            "plain": zipped(SITE),
            "stored, in two folders": zipped(renamed(SITE, "./a/a/{}".format), method=zipfile.ZIP_STORED),
            "macOS": zipped(from_mac, "utf-8"),
            "Windows": zipped({"a\\img\\": b"", **renamed(SITE, lambda name: "a\\" + name.replace("/", "\\"))},
                              "cp437"),
        }.items():
            with self.subTest(way):
                self.click("#site-close")
                self.choose_zip(content)
                self.assertEqual(self.rows(), {"index.html": ["No errors", "Looks the same"]})
                self.assertEqual(self.saved_site("mine"), expected)

    def test_only_the_top_folder_is_removed(self):
        self.choose_zip(zipped({"mine/docs/a.html": PAGE}))
        self.assertEqual(list(self.saved_site("mine")), ["docs/a.html"])

    def test_a_name_stays_decomposed_if_a_page_links_to_it_so(self):
        files = {"index.html": PAGE + b"<img src=cafe%CC%81.svg alt=''>", "cafe\u0301.svg": PICTURE}
        self.choose_zip(zipped(files))
        self.assertEqual(self.saved_site("mine"), self.expected(files))

    def test_each_zip_in_a_zip_is_a_site_and_a_damaged_one_stops_no_other(self):
        others = {"Cy/late.zip": b"PK\3\4", "grades.csv": b"name,grade"}
        self.choose_zip(zipped({"Ann/work.zip": zipped(SITE),
                                "Bo.zip": zipped(renamed(SITE, "site/{}".format)), **others}))
        one = self.expected(SITE)
        self.assertEqual(self.saved_site("mine"),
                         {**renamed(one, "Ann/work/{}".format), **renamed(one, "Bo/{}".format), **others})
        self.assertEqual(self.rows(),
                         dict.fromkeys(["Ann/work/index.html", "Bo/index.html"], ["No errors", "Looks the same"]))
        self.assertIn("Cy/late.zip is damaged", self.each("#site-notes")[0])

    def test_a_zip_beside_a_page_is_a_download_until_the_user_unpacks_it(self):
        files = {"index.html": PAGE, "code/a.txt": b"a", "code.zip": zipped({"a.html": PAGE})}
        self.choose_zip(zipped(files))
        self.assertEqual(self.saved_site("mine"), self.expected(files))
        self.click("#site-notes button")
        self.assertEqual(set(self.saved_site("mine")), {"index.html", "code/a.txt", "code-2/a.html"})

    def test_a_bad_zip_gets_a_message_and_the_open_site_stays(self):
        self.choose_zip(zipped(SITE))
        stored = zipped(SITE, method=zipfile.ZIP_STORED)
        for content, message in [
            (zipped({"a/../../x.html": PAGE}), 'has a file named a/../../x.html. The ".." leads out'),
            (zipped({"..\\x.html": PAGE}), "has a file named ..\\x.html"),
            (zipped({"a": b"", "a/b.html": PAGE}), "has two things named a."),
            (zipped({"a/b.html": PAGE, "a\\b.html": b"", "c": b""}), "has two things named a/b.html"),
            (zipped({}), "There are no files in mine.zip"),
            (b"", "mine.zip is damaged, or is not a zip file"),
            (stored[:-40], "mine.zip is damaged, or is not a zip file"),
            (stored.replace(b"color: red", b"color: tan"), "is damaged: a.css in it cannot be read"),
            (with_field(zipped({"a.html": bytes(10 ** 6)}), 24, "<I", 10), "is damaged: a.html in it cannot be read"),
            (with_field(stored, 24, "<I", 201 * 10 ** 6), "too large. This page takes up to 200 MB and 10,000 files"),
            (with_field(stored, 8, "<H", 1), "has a password"),
            (zipped(SITE, method=zipfile.ZIP_BZIP2), "a kind of compression that this page cannot read"),
        ]:
            with self.subTest(message):
                self.choose_zip(content)
                self.assertIn(message, self.message())
                self.assertEqual(list(self.rows()), ["index.html"])
