"""Converting a folder."""
import os
import re
from pathlib import Path

from program import BINARY, SOUP, ProgramTest, files_in, main, write_files


def mode_of(path):
    return os.stat(path).st_mode & 0o7777


class Site(ProgramTest):
    def test_pages_are_converted_and_the_rest_is_copied(self):
        pages = ["a.html", "B.HTM", "deep/er/c.XHtml", "d.shtml", ".hidden/e.html"]
        others = {"logo.png": BINARY * 500, "a.html.txt": SOUP, ".htaccess": b"deny", "empty.css": b""}
        write_files({**dict.fromkeys(pages, SOUP), **others, "empty.html": b""}, "site")
        os.mkdir("site/nothing")
        os.utime("site/logo.png", (1e9, 1e9))
        self.unsoup("site/", "-o", "new/out")
        self.assertEqual(files_in("new/out"),
                         {**dict.fromkeys(pages, self.converted(SOUP)), **others, "empty.html": self.converted(b"")})
        self.assertEqual(os.listdir("new/out/nothing"), [])
        self.assertEqual(os.stat("new/out/logo.png").st_mtime, 1e9)

    def test_names_may_hold_any_bytes(self):
        names = ["a b.html", "line\nbreak.html", "caf\udce9/\udcff.html", "-o.html", "%s%n.html", "x" * 250 + ".html"]
        write_files(dict.fromkeys(names, SOUP), "site")
        self.unsoup("site", "-o", "out", "-v")
        self.assertEqual(files_in("out"), dict.fromkeys(names, self.converted(SOUP)))

    def test_permissions_are_kept_whatever_the_umask(self):
        write_files({"a.shtml": SOUP, "run.cgi": b"", "shut/b.html": SOUP}, "site")
        modes = {"a.shtml": 0o775, "run.cgi": 0o711, "shut/b.html": 0o444, "shut": 0o555, ".": 0o750}
        for name, mode in modes.items():
            os.chmod(f"site/{name}", mode)
        for _ in "first", "over the read-only results":
            self.unsoup("site", "-o", "out", umask=0o077)
            self.assertEqual({name: mode_of(f"out/{name}") for name in modes}, modes)

    def test_an_existing_output_folder_keeps_its_own_permissions_and_files(self):
        write_files({"site/a.html": SOUP, "out/mine.txt": b"mine"})
        os.chmod("out", 0o1777)
        self.unsoup("site", "-o", "out")
        self.assertEqual((mode_of("out"), sorted(files_in("out"))), (0o1777, ["a.html", "mine.txt"]))

    def test_what_is_in_the_output_keeps_its_permissions(self):
        write_files({f"{top}/{name}": SOUP for top in ("site", "out") for name in ("private/a.html", "shut/b.html")})
        modes = {"private": 0o700, "private/a.html": 0o600, "shut": 0o770}
        for name, mode in modes.items():
            os.chmod(f"out/{name}", mode)
        os.chmod("site/shut", 0o555)
        for source in ["."], ["--files-from", "-"]:
            self.unsoup(*source, "-o", "../out", input=b"private\nprivate/a.html\nshut/b.html", cwd="site")
            self.assertEqual({name: mode_of(f"out/{name}") for name in modes}, modes)

    def test_a_result_is_no_more_readable_than_its_source(self):
        write_files({"site/a.html": SOUP, "out/a.html": b"old"})
        os.chmod("site/a.html", 0o600)
        self.unsoup("site", "-o", "out")
        self.assertEqual(mode_of("out/a.html"), 0o600)

    def test_links_stay_links(self):
        write_files({"site/a.html": SOUP, "outside/secret.html": SOUP})
        links = {"b.html": "a.html", "loop": ".", "self": "self", "away": "../outside", "broken.html": "nowhere"}
        for name, content in links.items():
            os.symlink(content, f"site/{name}")
        for _ in "first", "over the links":
            self.unsoup("site", "-o", "out")
            self.assertEqual({name: os.readlink(f"out/{name}") for name in links}, links)
        self.assertEqual(files_in("outside"), {"secret.html": SOUP})

    def test_links_in_the_output_are_not_written_through(self):
        write_files({"site/a.html": SOUP, "site/sub/b.html": SOUP, "outside/a.html": b"mine"})
        os.mkdir("out")
        os.symlink("../outside/a.html", "out/a.html")
        os.symlink("../outside", "out/sub")
        self.assertIn("out/sub: error: cannot write", self.messages("site", "-o", "out", status=2))
        self.assertEqual(files_in("outside"), {"a.html": b"mine"})
        self.assertFalse(Path("out/a.html").is_symlink())

    def test_a_pipe_is_passed_over(self):
        os.mkdir("site")
        os.mkfifo("site/pipe.html")
        self.assertIn("site/pipe.html: note: skipped", self.messages("site", "-o", "out"))
        self.assertEqual(os.listdir("out"), [])

    def test_the_output_may_be_inside_the_source(self):
        write_files({"a.html": SOUP, "z/b.html": SOUP})
        for _ in range(2):
            self.unsoup(".", "-o", "clean")
            self.assertEqual(sorted(files_in("clean")), ["a.html", "z/b.html"])

    def test_a_source_inside_the_output_is_not_overwritten(self):
        files = {"a.html": SOUP, "site/a.html": b"<p>another"}
        write_files(files, "site")
        self.assertIn("would overwrite the source", self.messages("site", "-o", ".", status=2))
        self.assertEqual(files_in("site"), files)

    def test_a_refused_page_is_copied_and_the_rest_go_on(self):
        files = {"a.html": BINARY, "b.html": SOUP * 100}
        write_files({**files, "c.html": SOUP}, "site")
        self.assertIn("copied unchanged", self.messages("site", "-o", "out", "--max-size", "2K", status=1))
        self.assertEqual(files_in("out"), {**files, "c.html": self.converted(SOUP)})

    def test_links_between_pages_follow_renamed_anchors(self):
        write_files({"a.html": b'<a href="b.html#1 st">x</a><a href="http://example.org/b.html#1">y</a>',
                     "b.html": b'<a name="1 st">x</a>'}, "site")
        self.unsoup("site", "-o", "out")
        out = files_in("out")
        anchor = re.search(rb'href="b\.html#(.*?)"', out["a.html"])[1]
        self.assertNotIn(b" ", anchor)
        self.assertIn(anchor, re.findall(rb' (?:id|name)="(.*?)"', out["b.html"]))
        self.assertIn(b'"http://example.org/b.html#1"', out["a.html"])

    def test_a_folder_with_more_names_than_are_held_at_once(self):
        write_files({"0.html": SOUP}, "site")
        for number in range(1, 9000):
            os.link("site/0.html", f"site/{number}.txt")
        self.unsoup("site", "-o", "out")
        self.assertEqual(sorted(os.listdir("out")), sorted(os.listdir("site")))


if __name__ == "__main__":
    main()
