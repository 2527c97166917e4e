"""No write replaces a source, another output, or a file of the user's among the sources."""
import os
import shutil
import subprocess
from pathlib import Path

from program import BINARY, LOSSY, SOUP, SOURCE, ProgramTest, files_in, main, write_files


def snapshot():
    return {str(path): os.readlink(path) if path.is_symlink() else path.is_file() and path.read_bytes()
            for path in Path().rglob("*")}


def remove_stamps(folder):
    """Leaves the folder as version 1.0.0 would have."""
    for name in sorted(files_in(folder), key=Path):
        os.removexattr(f"{folder}/{name}", "user.unsoup.result")


class Refusals(ProgramTest):
    def refused(self, *arguments, **options):
        before = snapshot()
        said = self.messages(*arguments, status=2, **options)
        self.assertEqual(snapshot(), before)
        return said

    def test_what_a_link_in_the_source_leads_to(self):
        write_files({"www/logo.gif": BINARY, "www/old/a.html": SOUP})
        for content in "../logo.gif", os.path.abspath("www/logo.gif"):
            os.symlink(content, "www/old/logo.gif")
            self.assertIn("www/old/logo.gif", self.refused("www/old", "-o", "www"))
            os.remove("www/old/logo.gif")

    def test_a_link_on_the_way_to_a_source(self):
        write_files({"real.gif": BINARY, "www/old/b.gif": b"other"})
        os.symlink("../real.gif", "www/b.gif")
        os.symlink("../b.gif", "www/old/a.gif")
        self.refused("www/old", "-o", "www")

    def test_what_is_in_a_folder_that_a_link_leads_to(self):
        write_files({"site/lib/a.js": b"one", "out/lib/a.js": b"two"})
        os.symlink("../out/lib", "site/shared")
        self.refused("site", "-o", "out")

    def test_the_source_folder_by_any_name(self):
        write_files({"site/a.html": SOUP})
        os.symlink("site", "link")
        for output in "out/../site", "link", "out/../link/", "site/new/..":
            self.refused("site/a.html", "-o", output + "/")
            self.refused("site", "-o", output)
        self.refused("site", "-o", "out", "--report", "out/../site/a.html")

    def test_a_link_on_the_way_to_the_output(self):
        write_files({"site/z.html": SOUP, "out/keep": b"", "mine/z.html": LOSSY})
        os.symlink(".", "out/here")
        os.symlink("../mine", "site/here")
        self.refused("site", "-o", "out/here")

    def test_another_operand_or_the_file_of_an_option(self):
        write_files({"blog/i.html": SOUP, "site/blog/i.html": b"", "b.html": SOUP})
        self.refused("blog", "site/blog/i.html", "-o", "site")
        for flag in "--rules", "--files-from":
            self.refused("blog", "b.html", flag, "site/blog/i.html", "-o", "site")

    def test_a_dtd_and_its_modules(self):
        write_files({"main.dtd": b'<!ENTITY % m SYSTEM "parts/m.json">%m;', "parts/m.json": b"<!ELEMENT a EMPTY>",
                     "a.xml": b"<a/>"})
        for command in ["a.xml"], ["grammar"], ["trace", "a.xml"]:
            for output in "main.dtd", "parts/m.json":
                self.assertIn("is read for an option", self.refused(*command, "--dtd", "main.dtd", "-o", output))
        self.refused("a.xml", "--dtd", "main.dtd", "--report", "parts/m.json")

    def test_two_outputs_that_are_one_file(self):
        write_files({"site/report.html": SOUP, "x/a.html": SOUP, "a.html": LOSSY, "r.json": b""})
        os.symlink("r.json", "r.html")
        for arguments in [["site", "-o", "out", "--report", "out/report.html"],
                          ["a.html", "-o", "new.html", "--report", "x/../new.html"],
                          ["a.html", "--report", "r.json", "--report", "r.html"],
                          ["x/a.html", "--files-from", "-", "-o", "out"]]:
            self.assertIn("cannot both go", self.refused(*arguments, input=b"a.html"))

    def test_a_source_by_a_hard_link_or_a_redirection(self):
        write_files({"site/a.html": SOUP})
        os.link("site/a.html", "b.html")
        self.refused("site/a.html", "-o", "b.html")
        self.refused("site", "-o", "out", "--report", "b.html")
        with open("b.html", "r+b") as page:
            for command in [], ["tree"]:
                self.refused(*command, "site/a.html", stdout=page)
                self.refused(*command, "-o", "site/a.html", stdin=page)

    def test_a_report_over_a_file_in_the_source_tree(self):
        write_files({"site/a.html": SOUP, "site/en/data.json": b"{}"})
        os.link("site/en/data.json", "twin.json")
        for destination in ["-o", "site/en"], ["--in-place"]:
            for report in "site/en/data.json", "twin.json":
                self.refused("site", *destination, "--report", report)

    def test_a_source_that_only_the_run_would_make_reachable(self):
        write_files({"site/a.html": SOUP})
        self.refused("out/../site", "-o", "out/", "--report", "site/a.html")


class AmongTheSources(ProgramTest):
    def test_a_page_of_the_user_is_kept_even_if_it_looks_like_a_result(self):
        english = self.converted(b"<p>English")
        for number, arguments in enumerate([["."], ["index.html"], ["index.html", "en"], ["--files-from", "-"]]):
            write_files({"en/index.html": english, "index.html": SOUP}, str(number))
            said = self.messages(*arguments, "-o", "en", input=b"index.html", cwd=str(number))
            self.assertIn("kept as 'en/index.html.orig'", said)
            self.assertEqual(files_in(f"{number}/en"), {"index.html": self.converted(SOUP), "index.html.orig": english})

    def test_every_backup_is_told_unless_it_was_asked_for(self):
        for flags in [], ["-q"], ["-q", "--report", "../report.json"]:
            site = str(len(flags))
            write_files({f"{folder}/{name}.html": page for name in "abcdef"
                         for folder, page in [(".", SOUP), ("en", b"mine")]}, site)
            self.assertEqual(self.messages(".", "-o", "en", *flags, cwd=site).count(".html.orig' [backup]"), 6)
            self.assertEqual(self.messages(site, "--in-place", "-q"), "")

    def test_a_backup_leaves_room_for_a_copy(self):
        write_files({"a.html": SOUP, "a.html.orig": b"copied", "en/a.html": b"mine"})
        self.unsoup(".", "-o", "en")
        self.assertEqual(files_in("en"),
                         {"a.html": self.converted(SOUP), "a.html.orig": b"copied", "a.html.orig.2": b"mine"})

    def test_earlier_results_are_replaced_without_backups(self):
        for arguments in ["."], ["a.html", "b.css", "clean"], ["--files-from", "-"]:
            for edit in b"1", b"2", b"3":
                write_files({"a.html": SOUP + edit, "b.css": edit})
                os.makedirs("clean", exist_ok=True)
                self.unsoup(*arguments, "-o", "clean", input=subprocess.check_output(["find", "-type", "f"]))
                self.assertEqual(files_in("clean"), {"a.html": self.converted(SOUP + edit), "b.css": edit})
            shutil.rmtree("clean")

    def test_an_earlier_report_is_not_taken_for_a_source(self):
        write_files({"a.html": SOUP})
        for destination in [["-o", "clean"]] * 2 + [["--in-place"]] * 2:
            self.unsoup(".", *destination, "--report", "r.html", "--report", "r.json")
        self.assertEqual(set(files_in(".")), {"a.html", "a.html.orig", "clean/a.html", "r.html", "r.json"})

    def test_a_link_of_ours_is_replaced_and_one_of_the_user_is_kept(self):
        os.mkdir("clean")
        os.symlink("mine", "clean/latest")
        for content in "v1", "v2", "v3":
            Path("latest").unlink(missing_ok=True)
            os.symlink(content, "latest")
            self.unsoup(".", "-o", "clean")
        self.assertEqual({path.name: os.readlink(path) for path in Path("clean").iterdir()},
                         {"latest": "v3", "latest.orig": "mine"})

    def test_a_result_that_was_edited_is_kept_wherever_the_output_is(self):
        for source in "site", ".":
            with self.subTest(source):
                self.setUp()
                write_files({"a.html": SOUP}, source)
                self.unsoup(source, "-o", "clean")
                times = os.stat("clean/a.html")
                edited = self.converted(SOUP).replace(b"one", b"ONE")
                write_files({"clean/a.html": edited})
                os.utime("clean/a.html", ns=(times.st_atime_ns, times.st_mtime_ns))
                self.assertEqual(self.backups_after_two_runs(source), {"a.html.orig": edited})

    def backups_after_two_runs(self, source="."):
        for _ in range(2):
            self.unsoup(source, "-o", "clean")
        return {name: content for name, content in files_in("clean").items() if "orig" in name}

    def test_without_a_stamp_each_file_that_differs_is_kept_once(self):
        write_files({"a.html": SOUP, "b.html": LOSSY, "c.css": b"old", "d.html": SOUP})
        self.unsoup(".", "-o", "clean")
        edited = self.converted(SOUP).replace(b"<b>", b"<b >")
        write_files({"a.html": b"<p>new", "c.css": b"new", "clean/d.html": edited})
        remove_stamps("clean")
        self.assertEqual(self.backups_after_two_runs(),
                         {"a.html.orig": self.converted(SOUP), "c.css.orig": b"old", "d.html.orig": edited})

    def test_a_stamp_outlasts_a_change_of_time(self):
        write_files({"a.html": SOUP})
        self.unsoup(".", "-o", "clean")
        os.utime("clean/a.html", (0, 0))
        write_files({"a.html": LOSSY})
        self.assertEqual(self.backups_after_two_runs(), {})

    def test_pages_of_the_first_release_are_kept_once_and_its_copies_of_sheets_are_not(self):
        write_files(files_in(SOURCE / "tests/released/1.0.0/site"))
        pages = {name + ".orig": content for name, content in files_in("clean").items() if name.endswith(".html")}
        self.assertEqual(self.backups_after_two_runs(), pages)

    def test_hard_links_to_the_sources_are_replaced_and_not_written_through(self):
        write_files({"site/a.html": SOUP})
        shutil.copytree("site", "out", copy_function=os.link)
        self.unsoup("site", "-o", "out")
        self.assertEqual(files_in("."), {"site/a.html": SOUP, "out/a.html": self.converted(SOUP)})

    def test_in_place_a_page_that_is_named_often_is_replaced_once(self):
        page = SOUP * 300
        write_files({"site/a.html": page})
        self.unsoup("site", *["site/a.html"] * 8, "site/.", "--in-place", "-j", "8")
        self.assertEqual(files_in("site"), {"a.html": self.converted(page), "a.html.orig": page})


if __name__ == "__main__":
    main()
