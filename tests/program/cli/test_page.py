"""One page at a time: converting, checking and showing."""
import os
import re
import subprocess
from pathlib import Path

from program import BINARY, LOSSY, SOUP, ProgramTest, files_in, main, write_files


class Converting(ProgramTest):
    def test_a_file_a_dash_and_standard_input_give_the_same_bytes(self):
        write_files({"a.html": SOUP})
        result = self.converted(SOUP)
        self.assertIn(b"<p>two <b>three</b></p>", result)
        self.assertEqual(self.unsoup("a.html").stdout, result)
        self.assertEqual(self.unsoup("-", "-o", "-", input=SOUP).stdout, result)
        self.assertEqual(self.unsoup("a.html", "-o", "b.html").stdout, b"")
        self.assertEqual(files_in("."), {"a.html": SOUP, "b.html": result})

    def test_a_long_page_comes_whole_through_a_pipe(self):
        self.assertEqual(self.converted(b"<p>word" * 50000).count(b"word"), 50000)

    def test_an_empty_file_gives_a_valid_page(self):
        self.unsoup("check", input=self.converted(b""))

    def test_each_doctype_is_written(self):
        for doctype, mark in [("strict", b"1.0 Strict"), ("transitional", b"1.0 Transitional"), ("1.1", b"XHTML 1.1"),
                              ("html5", b"<!DOCTYPE html>"), ("auto", b"1.0 Strict")]:
            self.assertIn(mark, self.unsoup("--doctype", doctype, input=SOUP).stdout)

    def test_options_reach_the_library(self):
        self.assertNotIn(b"<body", self.unsoup("--fragment", input=SOUP).stdout)
        self.assertRegex(self.unsoup("--indent", input=SOUP).stdout, rb"\n +<p>")
        self.assertIn("да".encode(), self.unsoup("--encoding=koi8-r", input="да".encode("koi8-r")).stdout)
        self.assertIn(b">text</p>", self.converted(b"<title>open<p>text"))
        self.assertNotIn(b">text</p>", self.unsoup("--no-rescue", input=b"<title>open<p>text").stdout)

    def test_an_output_folder_takes_the_name_of_the_page(self):
        write_files({"in/a.php": SOUP})
        self.unsoup("in/a.php", "-o", "out/")
        self.assertEqual(files_in("out"), {"a.php": self.converted(SOUP)})

    def test_output_goes_through_a_link_and_keeps_permissions(self):
        write_files({"real.html": b"old"})
        os.chmod("real.html", 0o640)
        os.symlink("real.html", "link.html")
        self.unsoup("-o", "link.html", input=SOUP)
        self.assertEqual(files_in("."), {"real.html": self.converted(SOUP)})
        self.assertEqual(os.stat("real.html").st_mode & 0o777, 0o640)

    def test_output_to_a_named_pipe_leaves_it_a_pipe(self):
        os.mkfifo("pipe")
        with open(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as pipe:
            self.unsoup("-o", "pipe", input=SOUP)
            self.assertEqual(pipe.read(), self.converted(SOUP))
        self.assertTrue(Path("pipe").is_fifo())


class Messages(ProgramTest):
    def test_losses_of_one_rule_are_folded(self):
        write_files({"a.html": LOSSY})
        self.assertRegex(self.messages("a.html"), r"\Aa\.html:2:\d+: loss: .* \(2 of this kind\) \[[a-z-]+\]\n\Z")

    def test_verbose_shows_each_event(self):
        lines = self.messages("-v", input=LOSSY)
        self.assertEqual(re.findall(r"^<stdin>:(\d):\d+: loss: ", lines, re.M), ["2", "3"])
        self.assertIn(": repair: ", lines)

    def test_repairs_alone_are_silent(self):
        self.assertEqual(self.messages(input=SOUP), "")

    def test_a_guessed_encoding_is_shown_unless_quiet(self):
        self.assertRegex(self.messages(input=LOSSY + b"caf\xe9"), "note: .*windows-1252")
        self.assertEqual(self.messages("-q", input=LOSSY + b"caf\xe9"), "")

    def test_fail_on_loss_still_writes(self):
        self.unsoup("--fail-on-loss", input=SOUP)
        done = self.unsoup("--fail-on-loss", "-q", input=LOSSY, status=1)
        self.assertEqual(done.stdout, self.converted(LOSSY))
        self.assertIn(b"[fail-on-loss]", done.stderr)

    def test_a_name_cannot_steer_the_terminal(self):
        self.assertRegex(self.messages("a\x1b[2J\n\udcffé.html", status=2), r"\Aa\\x1b\[2J\\x0a\\xffé\.html: error")


class Failures(ProgramTest):
    def test_a_missing_file(self):
        self.assertEqual(self.messages("a.html", "-o", "b.html", status=2),
                         "a.html: error: cannot read: No such file or directory [read]\n")
        self.assertEqual(os.listdir(), [])

    def test_a_binary_file_is_refused_and_nothing_is_written(self):
        write_files({"a.png": BINARY})
        self.assertRegex(self.messages("a.png", "-o", "b.html", status=1), r"^a\.png.*: error: .*(binary|not text)")
        self.assertEqual(os.listdir(), ["a.png"])

    def test_an_output_in_a_missing_folder(self):
        self.assertIn("none/b.html: error: cannot write: No such", self.messages("-o", "none/b.html", status=2))

    def test_a_full_standard_output(self):
        with open("/dev/full", "wb") as full:
            for arguments in [], ["--help"], ["rules"]:
                self.assertIn("cannot write: No space left", self.messages(*arguments, stdout=full, status=2))

    def test_the_source_is_not_overwritten_by_any_name(self):
        write_files({"a.html": SOUP})
        os.symlink("a.html", "link.html")
        for output in "a.html", "./a.html", "link.html", ".":
            self.assertIn("--in-place", self.messages("a.html", "-o", output, status=2))
        self.unsoup("tree", "a.html", "-o", "a.html", status=2)
        self.unsoup("a.html", "--report", "a.html", status=2)
        with open("a.html", "rb") as page:
            self.unsoup("-o", "a.html", stdin=page, status=2)
        self.assertEqual(files_in("."), {"a.html": SOUP})

    def test_max_size_is_exact(self):
        self.unsoup("--max-size", "1K", input=b"x" * 1024)
        self.assertIn("limit", self.messages("--max-size", "1K", input=b"x" * 1025, status=1))

    def test_a_huge_file_is_refused_unread(self):
        with open("huge.html", "w+b") as huge:
            huge.truncate(1 << 30)
            self.assertIn("limit of 268435456 bytes", self.messages(stdin=huge, status=1))
            self.assertEqual(os.lseek(huge.fileno(), 0, os.SEEK_CUR), 0)

    def test_an_endless_stream_is_refused(self):
        with subprocess.Popen(["yes"], stdout=subprocess.PIPE) as endless:
            self.assertIn("limit", self.messages("--max-size", "1M", stdin=endless.stdout, status=1))

    def test_a_bad_option_is_named(self):
        for flag, value in ("--rules", "no.rules"), ("--dtd", "no.dtd"), ("--disable", "no-such"), ("--encoding", "zz"):
            self.assertIn(value, self.messages(flag, value, input=SOUP, status=2))

    def test_a_fault_in_a_token_that_no_rule_mends_is_explained(self):
        for rule, page, expected in (("repeated-attribute", b"<p title=a title=b>", "each attribute once in a tag"),
                                     ("cut-tag", b"<p>a<b", "the rest of the tag"),
                                     ("bogus-comment", b"<p><!a>", "a tag, a doctype, or a comment that")):
            self.assertIn(f"error: no rule mends ({rule}); expected {expected}",
                          self.messages("--disable", rule, input=page, status=1))

    def test_an_invalid_result_is_written_but_never_over_its_source(self):
        page = b'<a to="nowhere"></a>'
        write_files({"a.dtd": b"<!ELEMENT a EMPTY><!ATTLIST a to ENTITY #REQUIRED>", "a.html": page})
        done = self.unsoup("--dtd", "a.dtd", "a.html", status=1)
        self.assertIn(b'to="nowhere"', done.stdout)
        self.assertRegex(done.stderr, b"error: .*nowhere")
        self.unsoup("--dtd", "a.dtd", "a.html", "--no-check")
        self.unsoup("--dtd", "a.dtd", "a.html", "--in-place", status=1)
        self.assertEqual(Path("a.html").read_bytes(), page)


class OtherCommands(ProgramTest):
    def test_check_goes_on_and_gives_the_worst_status(self):
        good = self.converted(SOUP)
        write_files({"good.html": good, "bad.html": good.replace(b"<p>", b"<p x='1'>")})
        self.assertEqual(self.messages("check", "good.html"), "")
        errors = self.messages("check", "bad.html", "good.html", status=1)
        self.assertEqual(len(re.findall(r"^bad\.html:\d+.*: error: ", errors, re.M)), 2)
        self.assertIn("bad.html", self.messages("check", "missing.html", "bad.html", status=2))

    def test_check_takes_a_dtd(self):
        write_files({"a.dtd": b"<!ELEMENT a EMPTY>"})
        self.unsoup("check", "--dtd", "a.dtd", input=b"<a/>")
        self.unsoup("check", "--dtd", "a.dtd", input=b"<a>text</a>", status=1)

    def test_each_showing_command_writes_to_standard_output_or_a_file(self):
        write_files({"a.html": SOUP})
        for arguments, mark in [(["tree", "a.html"], b"|     <p>"), (["trace", "a.html"], b"<p>"), (["rules"], b"\n"),
                                (["automaton", "--element", "ul", "--format", "dot"], b"digraph"),
                                (["compare", "a.html"], b"gumbo"), (["grammar"], b"html -> <html "),
                                (["nodes", "a.html", "--xpath", "//b/text()"], b"three")]:
            with self.subTest(arguments[0]):
                shown = self.unsoup(*arguments).stdout
                self.assertIn(mark, shown)
                self.unsoup(*arguments, "-o", "shown")
                self.assertEqual(Path("shown").read_bytes(), shown)

    def test_a_failed_command_leaves_its_output_file_alone(self):
        write_files({"shown": b"old"})
        self.unsoup("rules", "--disable", "no-such", "-o", "shown", status=2)
        self.unsoup("tree", "-o", "shown", input=BINARY, status=1)
        self.assertIn("Is a directory", self.messages("tree", ".", "-o", "shown", status=2))
        self.assertEqual(files_in("."), {"shown": b"old"})


if __name__ == "__main__":
    main()
