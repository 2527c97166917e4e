"""The sheets and scripts that pages link to: reading them, mending them, and the verdict."""
import json
import os
import subprocess
from pathlib import Path

from program import BINARY, PROGRAM, SOUP, ProgramTest, files_in, main, write_files

SHEET = b"nav { color: red }\n"
MENDED = SHEET + b"""\
/* Added by unsoup, which converted this site to XHTML: some rules are now followed
   by a copy. Where XHTML lacks an element such as nav, the pages have another
   element with a class such as soup-nav, and the copy gives it the same style.
   If you change a rule, change its copy too. */
div:where(.soup-nav) { color: red }
"""
SCRIPT = b"// Menus\ndocument.querySelector('nav')\n"


def page(sheet="style.css", more=""):
    return f"<!DOCTYPE html><title>t</title><link rel=stylesheet href='{sheet}'>\n<nav>Home</nav>{more}".encode()


SITE = {"a.html": page(), "style.css": SHEET, "plain.css": b"p { margin: 0 }", "menu.js": SCRIPT,
        "sub/b.html": page("../style.css", "<script src=/menu.js></script>"),
        "sub/c.html": page("OWN.CSS"), "sub/OWN.CSS": b"@import '/style.css';\n" + SHEET}


def has_own_copy(result):
    """Whether the page holds what an unmended SHEET lacks."""
    return b"color: red" in (result if isinstance(result, bytes) else Path(result).read_bytes())


def without_backups(files):
    return {name: content for name, content in files.items() if ".orig" not in name}


class Reading(ProgramTest):
    def test_the_root_of_each_kind_of_page(self):
        write_files({"sub/a.html": page("/style.css"), "sub/style.css": SHEET})
        for arguments, is_read in [(["sub"], True), (["sub/a.html"], True), (["--files-from", "-"], False),
                                   (["sub", "--root", "."], False), (["--files-from", "-", "--root", "sub"], True)]:
            said = self.messages(*arguments, "-o", "out/", input=b"sub/a.html")
            self.assertEqual("it is missing" not in said, is_read, arguments)

    def test_standard_input_has_a_site_only_with_a_root(self):
        write_files({"style.css": SHEET})
        self.assertFalse(has_own_copy(self.converted(page())))
        self.assertTrue(has_own_copy(self.unsoup("--root", ".", input=page()).stdout))
        self.assertIn("--root takes a folder", self.messages("--root", "style.css", status=2))

    def test_a_page_outside_the_root(self):
        write_files({"a.html": page(), "style.css": SHEET, "root/style.css": SHEET})
        done = self.unsoup("a.html", "--root", "root")
        self.assertIn(b"[outside-root]", done.stderr)
        self.assertFalse(has_own_copy(done.stdout))

    def test_what_is_not_read(self):
        write_files({"site/big.css": SHEET, "site/folder.css/x": b"", "site-too/style.css": SHEET})
        os.truncate("site/big.css", (16 << 20) + 1)
        os.mkfifo("site/pipe.css")
        os.symlink("../site-too", "site/out")
        os.symlink("loop.css", "site/loop.css")
        for address, problem in {"none.css": "missing", "big.css/x": "missing", "big.css": "size limit",
                                 "pipe.css": "not a regular file", "folder.css": "not a regular file",
                                 "out/style.css": "outside the root", "../site-too/style.css": "outside the root",
                                 "loop.css": "cannot be read"}.items():
            write_files({"site/a.html": page(address)})
            done = self.unsoup("site/a.html")
            self.assertRegex(done.stderr.decode(), rf"note: .*{problem}.*\[unread-file\]")
            self.assertFalse(has_own_copy(done.stdout))

    def test_what_the_run_may_write_is_not_read(self):
        write_files({"a.html": page("clean/style.css"), "style.css": SHEET})
        for _ in range(2):
            self.assertIn("it is in the output folder", self.messages(".", "-o", "clean"))

    def test_no_output_replaces_a_linked_file(self):
        files = {"site/a.html": page(more="<script src=../data.json></script>"), "site/style.css": SHEET,
                 "data.json": b"{}"}
        write_files(files)
        for arguments in (["site/a.html", "-o", "site/style.css"], ["site/a.html", "--report", "data.json"],
                          ["site", "-o", "out", "--report", "data.json"]):
            self.assertIn("that a page links to", self.messages(*arguments, "--root", ".", status=2))
            self.assertEqual({name: Path(name).read_bytes() for name in files}, files)


class Mending(ProgramTest):
    def test_a_folder(self):
        write_files(SITE, "site")
        os.utime("site/plain.css", (1000, 1000))
        self.assertIn("; 2 sheets mended; 2 other files copied.", self.messages("site", "-o", "out"))
        out = files_in("out")
        self.assertEqual((out["style.css"], out["plain.css"], out["menu.js"]), (MENDED, SITE["plain.css"], SCRIPT))
        self.assertEqual(os.stat("out/plain.css").st_mtime, 1000)
        self.assertEqual([name for name in out if name.endswith(".html") and has_own_copy(out[name])], [])
        self.unsoup("out", "-o", "again")
        self.assertEqual(files_in("again"), out)

    def test_a_lone_page_gets_what_it_needs_in_itself(self):
        write_files({"a.html": page(), "style.css": SHEET})
        for flags, result in (["-o", "b.html"], "b.html"), (["-o", "out/"], "out/a.html"), (["--in-place"], "a.html"):
            self.unsoup("a.html", *flags)
            self.assertTrue(has_own_copy(result))
        self.assertEqual({name: text for name, text in files_in(".").items() if "css" in name}, {"style.css": SHEET})

    def test_a_page_has_a_copy_just_if_the_sheet_that_it_finds_is_not_mended(self):
        write_files({"site/style.css": SHEET, "site/style.txt": SHEET, "above.css": SHEET})
        links = {"near.txt": "style.css", "text.css": "style.txt", "far.css": os.path.abspath("site/style.css"),
                 "round.css": "../site/style.css", "here": "."}
        for name, content in links.items():
            os.symlink(content, f"site/{name}")
        addresses = ["style.css", "style.txt", "../above.css", "here/style.css", *list(links)[:-1]]
        write_files({f"{n}.html": page(address) for n, address in enumerate(addresses)}, "site")
        for flags, folder in (["-o", "out"], "out"), (["--in-place"], "site"):
            self.unsoup("site", "--root", ".", *flags)
            for n, address in enumerate(addresses):
                self.assertEqual(Path(folder, address).read_bytes(),
                                 SHEET if has_own_copy(f"{folder}/{n}.html") else MENDED, (folder, address))

    def test_among_several_operands(self):
        write_files({"a.html": page(), "style.css": SHEET, "b.html": page("css/b.css"), "css/b.css": SHEET,
                     "c.html": page("c.css"), "c.css": SHEET})
        self.unsoup("a.html", "b.html", "c.html", "style.css", "css", "-o", "out")
        out = files_in("out")
        self.assertEqual([has_own_copy(out[f"{name}.html"]) for name in "abc"], [False, False, True])
        self.assertEqual((out["style.css"], out["css/b.css"]), (MENDED, MENDED))

    def test_threads_and_parts_of_a_list_give_the_same_bytes(self):
        write_files(SITE, "site")
        self.unsoup("site", "-o", "whole", "-j", "1")
        self.unsoup("site", "-o", "threads", "-j", "8")
        self.assertEqual(files_in("threads"), files_in("whole"))
        for name in SITE:
            self.unsoup("--files-from", "-", "--root", "site", "-o", "parts", input=f"site/{name}".encode())
        self.assertEqual(files_in("parts/site"), files_in("whole"))

    def test_a_sheet_that_the_list_leaves_out(self):
        write_files(SITE, "site")
        said = self.messages("--files-from", "-", "-o", "../out", input=b"sub/c.html\nsub/OWN.CSS", cwd="site")
        self.assertRegex(said, r"(?m)^style.css: note: .*\[unlisted-sheet\]")
        self.assertEqual(set(files_in("out")), {"sub/c.html", "sub/OWN.CSS", "style.css"})
        self.assertEqual(files_in("out")["style.css"], MENDED)

    def test_in_place_once_and_with_backups(self):
        write_files(SITE, "site")
        self.unsoup("site", "-o", "out")
        changed = {name + ".orig": SITE[name] for name in SITE if name not in ("plain.css", "menu.js")}
        for _ in range(2):
            self.unsoup("site", "--in-place")
            self.assertEqual(files_in("site"), files_in("out") | changed)

    def test_in_place_the_order_does_not_matter(self):
        files = {"a.html": b"<!DOCTYPE html><link rel=stylesheet href=a.css integrity=sha256-x>", "a.css": b"P {}"}
        write_files(files, "site")
        self.unsoup("site", "-o", "out", "--doctype", "html5")
        self.assertNotIn(b"integrity", files_in("out")["a.html"])
        for order in sorted(files), sorted(files, reverse=True):
            write_files(files, order[0])
            for name in order:
                self.unsoup("--files-from", "-", "--in-place", "--doctype", "html5", input=name.encode(), cwd=order[0])
            self.assertEqual(without_backups(files_in(order[0])), files_in("out"))

    def test_in_place_parts_that_race_make_one_backup(self):
        write_files({"style.css": SHEET} | {f"{n}.html": page() for n in range(4)}, "site")
        write_files({str(n): f"{n}.html".encode() for n in range(4)})
        parts = [subprocess.Popen([PROGRAM, "--files-from", f"../{n}", "--in-place", "-q"], cwd="site")
                 for n in range(4)]
        self.assertEqual([part.wait() for part in parts], [0] * 4)
        self.assertEqual({name: text for name, text in files_in("site").items() if "css" in name},
                         {"style.css": MENDED, "style.css.orig": SHEET})

    def test_in_place_a_page_that_is_left_alone_keeps_its_hash_true(self):
        hashed = page("other.css", "<link rel=stylesheet href=style.css integrity=sha256-x>")
        write_files({"a.html": page(), "z.html": hashed, "style.css": SHEET, "other.css": SHEET})
        self.assertIn("an integrity attribute", self.messages(".", "--in-place", "--fail-on-loss", status=1))
        files = files_in(".")
        self.assertEqual((files["z.html"], files["style.css"], files["other.css"]), (hashed, SHEET, MENDED))
        self.assertTrue(has_own_copy("a.html"))

    def test_fragments_leave_sheets_as_they_are(self):
        write_files(SITE, "site")
        self.unsoup("site", "-o", "out", "--fragment")
        self.assertEqual(files_in("out")["style.css"], SHEET)


class Verdicts(ProgramTest):
    def report(self, *arguments, **options):
        path = Path("r.json").absolute()
        self.said = self.messages(*arguments, "--report", str(path), **options)
        return json.loads(path.read_text())

    def causes(self, *arguments, **options):
        return [(cause["rule"], cause["file"], cause["line"], cause["flag"])
                for entry in self.report(*arguments, **options)["pages"] for cause in entry["causes"]]

    def test_each_page_has_one_and_the_totals_count_them(self):
        write_files(SITE | {"z.html": BINARY}, "site")
        report = self.report("site", "-o", "out", status=1)
        self.assertEqual([(it["verdict"], [cause["rule"] for cause in it["causes"]]) for it in report["pages"]],
                         [("same", []), ("review", ["script-needs-element"]), ("same", []), ("failed", ["refused"])])
        self.assertEqual([report["totals"][name] for name in ("same", "review", "failed", "mended")], [2, 1, 1, 2])
        self.assertIn("2 same, 1 to review, 1 failed.", self.said)
        self.assertEqual({entry["source"]: entry["events"][0]["rule"] for entry in report["other_files"]},
                         {"site/style.css": "css-follow", "site/sub/OWN.CSS": "css-follow"})

    def test_a_cause_names_its_file_as_the_source_is_named(self):
        write_files(SITE, "site")
        out = os.path.abspath("out")
        for arguments, folder, script in [(["site", "-o", out], ".", "site/menu.js"),
                                          ([".", "-o", out], "site", "./menu.js"),
                                          (["site/sub/b.html", "--root", os.path.abspath("site")], ".", "site/menu.js"),
                                          (["b.html", "--root", ".."], "site/sub", "../menu.js")]:
            self.assertEqual(self.causes(*arguments, cwd=folder),
                             [("script-needs-element", script, 2, "--doctype html5")])

    def test_a_cause_in_the_page_stands_once(self):
        write_files({"a.html": b"<!DOCTYPE html><nav>a</nav><nav>b</nav>\n<script>\n" + SCRIPT + b"</script>"})
        self.assertEqual(self.causes("a.html"), [("script-needs-element", "a.html", 4, "--doctype html5")])

    def test_a_sheet_outside_the_root_asks_for_a_larger_one(self):
        write_files({"sub/a.html": page("../style.css"), "sub/b.html": page("none.css"), "style.css": SHEET})
        self.assertEqual(self.causes("sub", "-o", "out"),
                         [("sheet-recast", "sub/a.html", 2, "--root"),
                          ("sheet-recast", "sub/b.html", 2, "--doctype html5")])
        self.unsoup("sub/a.html", "--fail-on-loss", status=1)
        self.assertEqual(self.causes("sub/a.html", "--root", ".", "--fail-on-loss"), [])

    def test_a_result_that_is_not_written_has_failed(self):
        write_files({"site/a.html": SOUP, "out/a.html/x": b""})
        self.assertEqual(self.causes("site", "-o", "out", status=2), [("write", "out/a.html", None, None)])


if __name__ == "__main__":
    main()
