"""Nothing is ever lost: not in place, on a full disk, with an unreadable file, or by a kill."""
import os
import resource
import shutil
import signal
import struct
import subprocess

from program import BINARY, LOSSY, PROGRAM, SOUP, ProgramTest, files_in, main, write_files

LONG = b"<p>word" * 20000
NOBODY = 65534


def access_list(reader):
    """Linux's form of: owner rw-, `reader` r--, group ---, mask r--, others ---."""
    entries = [(1, 6, -1), (2, 4, reader), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


def attributes_of(path):
    """All but the stamp, which every result in an output folder has."""
    status = os.stat(path)
    extended = {name: os.getxattr(path, name) for name in os.listxattr(path) if name != "user.unsoup.result"}
    return status.st_mode, status.st_uid, status.st_gid, extended


def limit_file_size():
    resource.setrlimit(resource.RLIMIT_FSIZE, (50000, 50000))


class InPlace(ProgramTest):
    def test_pages_are_replaced_and_backed_up(self):
        write_files({"sub/a.html": SOUP, "b.css": b"p {}"}, "site")
        write_files({"outside.html": SOUP})
        os.symlink("../outside.html", "site/link.html")
        os.chmod("site/sub/a.html", 0o440)
        self.unsoup("site", "--in-place")
        self.assertEqual(files_in("."), {"site/sub/a.html": self.converted(SOUP), "site/sub/a.html.orig": SOUP,
                                         "site/b.css": b"p {}", "outside.html": SOUP})
        self.assertEqual(os.stat("site/sub/a.html").st_mode & 0o777, 0o440)

    def test_a_second_run_changes_nothing(self):
        write_files({"a.html": SOUP})
        self.unsoup("a.html", "--in-place")
        first = files_in(".")
        self.unsoup(".", "--in-place")
        self.assertEqual(files_in("."), first)

    def test_no_backup_is_overwritten(self):
        for page in SOUP, LOSSY, b"third":
            write_files({"a.html": page})
            self.unsoup("a.html", "--in-place", "-o", "a.html")
        self.assertEqual(files_in("."), {"a.html": self.converted(b"third"), "a.html.orig": SOUP,
                                         "a.html.orig.2": LOSSY, "a.html.orig.3": b"third"})

    def test_a_page_that_fails_is_left_alone(self):
        files = {"a.html": BINARY, "b.html": LOSSY}
        write_files(files)
        self.assertEqual(self.messages(".", "--in-place", "--fail-on-loss", status=1).count("left unchanged"), 2)
        self.assertEqual(files_in("."), files)

    def test_a_page_that_cannot_be_backed_up_is_left_alone(self):
        files = {"x" * 250 + ".html": SOUP}
        write_files(files)
        self.assertIn(".orig: error: cannot write", self.messages(".", "--in-place", status=2))
        self.assertEqual(files_in("."), files)

    def test_a_named_link_is_followed(self):
        write_files({"a.html": SOUP})
        os.symlink("a.html", "link.html")
        self.unsoup("link.html", "--in-place")
        self.assertEqual(files_in("."), {"a.html": self.converted(SOUP), "a.html.orig": SOUP})

    def test_the_owner_is_kept(self):
        if os.geteuid() != 0:
            self.skipTest("only root can give a file away")
        write_files({"a.html": SOUP})
        os.chown("a.html", NOBODY, NOBODY)
        self.unsoup("a.html", "--in-place")
        self.assertEqual((os.stat("a.html").st_uid, os.stat("a.html").st_gid), (NOBODY, NOBODY))


class FailedWrites(ProgramTest):
    def test_a_write_that_fails_half_way_leaves_the_old_file(self):
        write_files({"site/a.html": LONG, "site/b.bin": LONG, "site/c.html": SOUP, "out/a.html": b"old"})
        errors = self.messages("site", "-o", "out", preexec_fn=limit_file_size, status=2)
        self.assertIn("out/a.html: error: cannot write: File too large", errors)
        self.assertIn("out/b.bin: error: cannot write", errors)
        self.unsoup("site/a.html", "-o", "out/a.html", preexec_fn=limit_file_size, status=2)
        self.assertEqual(files_in("out"), {"a.html": b"old", "c.html": self.converted(SOUP)})

    def test_in_place_it_leaves_the_source(self):
        write_files({"a.html": LONG})
        self.unsoup("a.html", "--in-place", preexec_fn=limit_file_size, status=2)
        self.assertEqual(files_in("."), {"a.html": LONG})

    def test_half_a_report_is_not_left(self):
        self.assertIn("r.json: error: cannot write",
                      self.messages("--report", "r.json", input=LONG, preexec_fn=limit_file_size, status=2))
        self.assertEqual(os.listdir(), [])

    def test_a_full_disk(self):
        write_files({"a.html": LONG, "b.html": SOUP}, "site")
        os.mkdir("disk")
        on_small_disk = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=64k none disk && "$@"', "-"]
        if not shutil.which("unshare") or subprocess.run([*on_small_disk, "true"], capture_output=True).returncode:
            self.skipTest("a private file system cannot be mounted")
        done = subprocess.run([*on_small_disk, "sh", "-c", '"$0" site -o disk -j 1; echo $?; ls -A disk', PROGRAM],
                              capture_output=True, text=True)
        self.assertIn("disk/a.html: error: cannot write: No space left on device", done.stderr)
        self.assertEqual(done.stdout.split(), ["2", "b.html"])


class Permissions(ProgramTest):
    def as_ordinary_user(self):
        """Root can read and write anything, so it runs a copy of the program as someone else."""
        if os.geteuid() != 0:
            return {}
        os.chmod(".", 0o777)
        return {"executable": shutil.copy(PROGRAM, "./unsoup"), "user": NOBODY, "group": NOBODY}

    def test_what_cannot_be_read_does_not_stop_the_rest(self):
        write_files({"a.html": SOUP, "b.png": BINARY, "c/d.html": SOUP, "e.html": SOUP}, "site")
        for name in "a.html", "b.png", "c":
            os.chmod(f"site/{name}", 0)
        errors = self.messages("site", "-o", "out", status=2, **self.as_ordinary_user())
        for name in "a.html", "b.png", "c":
            self.assertIn(f"site/{name}: error: cannot read: Permission denied", errors)
        self.assertEqual(list(files_in("out")), ["e.html"])

    def test_a_replaced_file_keeps_its_attributes_and_gains_none(self):
        for arguments in ["out", "--in-place"], ["site", "-o", "out"], ["site/a.html", "-o", "out/a.html"]:
            for has_list in True, False:
                write_files({"site/a.html": SOUP, "out/a.html": LOSSY})
                os.chmod("out/a.html", 0o640)
                os.setxattr("out/a.html", "user.origin", b"1998")
                os.setxattr("out", "system.posix_acl_default", access_list(1234))
                if has_list:
                    os.setxattr("out/a.html", "system.posix_acl_access", access_list(NOBODY))
                before = attributes_of("out/a.html")
                self.unsoup(*arguments)
                self.assertEqual(attributes_of("out/a.html"), before)
                shutil.rmtree("out")

    def test_a_new_result_has_the_access_list_of_its_source(self):
        write_files({"site/a.html": SOUP})
        os.setxattr("site/a.html", "system.posix_acl_access", access_list(NOBODY))
        self.unsoup("site", "-o", "out")
        self.assertEqual(attributes_of("out/a.html"), attributes_of("site/a.html"))

    def test_an_output_file_is_treated_as_the_shell_treats_it(self):
        write_files(dict.fromkeys(["shut.html", "shared.html", "linked.html"], b"old"))
        os.link("linked.html", "twin.html")
        os.symlink("new.html", "dangling.html")
        for name, mode in ("shut.html", 0o444), ("shared.html", 0o666), ("linked.html", 0o666):
            os.chmod(name, mode)
        before, user, result = attributes_of("shared.html"), self.as_ordinary_user(), self.converted(SOUP)
        self.assertIn("Permission denied", self.messages("-o", "shut.html", input=SOUP, status=2, **user))
        for name in "shared.html", "linked.html", "dangling.html":
            self.unsoup("-o", name, input=SOUP, **user)
        files = files_in(".")
        self.assertEqual([files[f"{name}.html"] for name in ("shut", "shared", "twin", "new")], [b"old"] + [result] * 3)
        self.assertEqual(attributes_of("shared.html"), before)

    def test_a_page_whose_sheet_cannot_be_written_fails_and_is_not_replaced(self):
        page = b"<link rel=stylesheet href=z.css><nav>a</nav>"
        files = {"a.html": page, "b.html": SOUP, "z.css": b"nav { color: red }" + b" " * 60000}
        for number, arguments in enumerate([["."], ["--files-from", "-"]]):
            for destination in ["--in-place"], ["-o", "../out"]:
                with self.subTest(arguments=arguments + destination):
                    site = f"site-{number}{destination[0]}"
                    write_files(files, site)
                    said = self.messages(*arguments, *destination, cwd=site, input=b"a.html\nb.html", status=2,
                                         preexec_fn=limit_file_size)
                    self.assertIn("needs its style sheet 'z.css', which could not be written", said)
                    self.assertIn("Verdicts: 1 same, 0 to review, 1 failed.", said)
                    self.assertEqual(files_in(site)["a.html"], page)

    def test_a_read_only_site_can_be_converted_twice(self):
        write_files({"sub/a.html": SOUP}, "site")
        subprocess.run(["chmod", "-R", "a+rX,a-w", "site"], check=True)
        user = self.as_ordinary_user()
        for _ in range(2):
            self.unsoup("site", "-o", "out", **user)
        self.assertEqual(files_in("out"), {"sub/a.html": self.converted(SOUP)})


class Kills(ProgramTest):
    NAMES = [f"{number:03}.html" for number in range(200)]

    def interrupt(self, number, *arguments):
        """Signals the run after its fourth page. It cannot end first: its messages fill a pipe that is not read."""
        write_files(dict.fromkeys(self.NAMES, LONG), "site")
        with subprocess.Popen([PROGRAM, "site", "-v", "-j", "3", *arguments], stderr=subprocess.PIPE) as process:
            self.assertTrue(any(line.startswith(b"site/003.html") for line in process.stderr))
            process.send_signal(number)
            process.communicate()
        self.assertEqual(process.returncode, -number)

    def test_a_kill_leaves_each_page_old_or_new_and_its_source_safe(self):
        self.interrupt(signal.SIGKILL, "--in-place")
        files, result = files_in("site"), self.converted(LONG)
        for name in self.NAMES:
            self.assertTrue(files[name] == LONG or (files[name], files[name + ".orig"]) == (result, LONG), name)

    def test_a_kill_leaves_only_whole_pages(self):
        self.interrupt(signal.SIGKILL, "-o", "out")
        pages = {content for name, content in files_in("out").items() if name in self.NAMES}
        self.assertTrue(pages == {self.converted(LONG)})

    def test_a_request_to_stop_leaves_no_temporary_file(self):
        self.interrupt(signal.SIGTERM, "-o", "out", "--report", "out/report.json")
        self.assertLess(set(os.listdir("out")), set(self.NAMES))

    def test_ctrl_c_during_one_page_leaves_no_temporary_file(self):
        os.mkfifo("page.html")
        arguments = ["page.html", "-o", "new.html", "--report", "r.json", "--report", "r.html"]
        with subprocess.Popen([PROGRAM, *arguments]) as process, open("page.html", "wb"):
            # The pipe opens only when the program reads the page, and then both reports are open.
            self.assertEqual(len(os.listdir()), 3)
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(), -signal.SIGINT)
        self.assertEqual(os.listdir(), ["page.html"])


if __name__ == "__main__":
    main()
