"""Several files, and --files-from."""
import os
import re
import subprocess

from program import SOUP, SOURCE, ProgramTest, files_in, main, shell_environment, write_files


class Lists(ProgramTest):
    def listed(self, paths, *arguments, status=0):
        return self.messages("--files-from", "-", *(arguments or ["-o", "out"]), input=paths, status=status)

    def test_several_operands_keep_their_last_names(self):
        write_files({"x/a.html": SOUP, "b.txt": b"text", "y/site/c.html": SOUP})
        self.assertIn("b.txt: note: not converted", self.messages("x/a.html", "b.txt", "y/site/", "-o", "out"))
        page = self.converted(SOUP)
        self.assertEqual(files_in("out"), {"a.html": page, "b.txt": b"text", "site/c.html": page})

    def test_listed_files_keep_their_paths(self):
        write_files({"x/a b.html": SOUP, "y/z/a b.html": SOUP, "-": b"dash", "unlisted.html": SOUP,
                     "list": b"x/a b.html\n\n./y/z/a b.html\n-"})
        self.unsoup("--files-from", "list", "-o", "out")
        page = self.converted(SOUP)
        self.assertEqual(files_in("out"), {"x/a b.html": page, "y/z/a b.html": page, "-": b"dash"})

    def test_paths_may_end_with_nuls(self):
        write_files({"a\nb.html": SOUP, "c.html": SOUP})
        self.listed(b"a\nb.html\0c.html\0")
        self.assertEqual(sorted(files_in("out")), ["a\nb.html", "c.html"])

    def test_an_absolute_path_goes_under_the_output(self):
        write_files({"a.html": SOUP})
        path = os.path.abspath("a.html")
        self.listed(path.encode())
        self.assertEqual(list(files_in("out")), [path[1:]])

    def test_the_output_of_find_gives_the_site_without_the_output_folder(self):
        write_files({"a.html": SOUP, "sub/b.txt": b"b"})
        for _ in range(2):
            self.listed(subprocess.check_output(["find", ".", "-print0"]))
            self.assertEqual(sorted(files_in("out")), ["a.html", "sub/b.txt"])

    def test_bad_entries_do_not_stop_the_rest(self):
        write_files({"sub/a.html": SOUP, "b.html": SOUP})
        errors = self.listed(b"missing.html\nsub/../b.html\n" + b"x" * 5000 + b"\nsub/a.html\n", status=2)
        for cause in "No such file", "must not contain ..", "too long":
            self.assertIn(cause, errors)
        self.assertEqual(list(files_in("out")), ["sub/a.html"])

    def test_a_listed_file_is_not_overwritten(self):
        write_files({"sub/a.html": SOUP})
        self.assertIn("--in-place", self.listed(b"sub/a.html", "-o", ".", status=2))
        self.assertEqual(files_in("."), {"sub/a.html": SOUP})

    def test_a_listed_file_in_the_output_folder_stops_the_run(self):
        write_files({"a.html": SOUP, "out/a.html": b"<p>a source too"})
        self.assertIn("out/a.html is listed", self.listed(b"a.html\nout/a.html\n", status=2))
        self.assertEqual(files_in("out"), {"a.html": b"<p>a source too"})

    def test_a_list_may_come_from_windows(self):
        write_files({"a.html": SOUP, "b.html": SOUP})
        for _ in range(2):
            self.listed(b"\xef\xbb\xbfa.html\r\n\r\nb.html\r\n")
            self.assertEqual(sorted(files_in("out")), ["a.html", "b.html"])

    def test_a_list_may_be_utf_16_and_have_blank_lines_and_quotes(self):
        names = ["a b.html", "\u010a\U0001f372.html", '"c"']
        write_files(dict.fromkeys(names, SOUP))
        for encoding in "utf-16-le", "utf-16-be", "utf-8":
            text = f'\ufeff"a b.html"\r\n \t\r\n{names[1]}\r\n"c"\r\n  '
            self.listed(text.encode(encoding), "-o", encoding)
            self.assertEqual(sorted(files_in(encoding)), sorted(names))

    def test_a_listed_path_that_is_missing_is_shown_in_quotes(self):
        self.assertIn("'a.html ' is listed", self.listed(b"a.html \0", status=2))
        self.assertIn("'a.html ' is listed", self.listed(b'"a.html "\n', status=2))

    def test_lines_may_end_in_cr_and_have_spaces_around_them(self):
        names = ["a b.html", "c.html", "d.html", "e.html"]
        write_files(dict.fromkeys(names, SOUP))
        for number, end in enumerate([b"\n", b"\r\n", b"\r"]):
            self.listed(end.join([b"a b.html  ", b"\tc.html\t", b" ", b' "d.html" ', b"e.html\n"]), "-o", str(number))
            self.assertEqual(sorted(files_in(str(number))), names)

    def test_a_name_may_really_have_spaces_around_it(self):
        write_files({"a": b"", "a ": b"", " b": b"", "b": b"", "c ": b"", "d\r": b"", "d": b""})
        self.listed(b"a \r\n b\n\tc \n")
        self.listed(b"d\r\0")
        self.assertEqual(sorted(files_in("out")), [" b", "a ", "c ", "d\r"])

    def test_an_empty_list_is_no_work_and_an_unreadable_one_is_an_error(self):
        self.assertIn("0 pages", self.listed(b""))
        self.assertIn("none: error: cannot read", self.messages("--files-from", "none", "-o", "out", status=2))
        self.assertIn("Is a directory", self.messages("--files-from", ".", "-o", "out", status=2))

    def test_the_recipe_for_gnu_parallel_gives_what_one_process_does(self):
        self.need("parallel")
        write_files({f"{n % 7}/part {n}.{'html' if n % 3 else 'txt'}": SOUP + b"%d" % n for n in range(40)}, "archive")
        recipe = re.search(r"```sh\n([^`]*parallel[^`]*)```", (SOURCE / "docs/sites.md").read_text())[1]
        subprocess.run(["sh", "-ec", recipe.replace("-N 1000", "-N 9")], check=True,
                       env={**shell_environment(), "HOME": os.getcwd()})
        self.unsoup("archive", "-o", "alone")
        self.assertEqual(files_in("clean"), files_in("alone"))
        self.assertEqual(len(files_in("reports")), 6)


if __name__ == "__main__":
    main()
