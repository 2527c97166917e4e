"""What a run over many files tells: messages, the summary, the terminal and the JSON report."""
import contextlib
import json
import os
import pty
import re
import subprocess
from pathlib import Path

from program import BINARY, LOSSY, PROGRAM, SOUP, SOURCE, ProgramTest, files_in, main, write_files


class Messages(ProgramTest):
    def test_nothing_depends_on_the_number_of_threads(self):
        # The first page is long, so that the others overtake it and fill the ring.
        pages = {f"{n % 5}/{n}.html": [SOUP, LOSSY, BINARY, b"\xe9 <font size=%d>" % n][n % 4] for n in range(150)}
        write_files({"0.html": SOUP * 1000, **pages}, "site")
        runs = []
        for threads in "1", "2", "7":
            said = self.messages("site", "-o", "out", "-v", "-j", threads, "--report", "out/r.json",
                                 "--report", "out/r.html", status=1)
            runs.append((re.sub(r" in [\d.]+ s", "", said), files_in("out")))
            os.rename("out", f"out-{threads}")
        self.assertTrue(runs[0] == runs[1] == runs[2])
        order = re.findall(r"^site/(\S+?):", runs[0][0], re.M)
        self.assertEqual(order, sorted(order, key=Path))

    def test_the_summary(self):
        write_files({"a.html": SOUP, "b.html": LOSSY, "c.html": BINARY, "d.png": BINARY}, "site")
        said = self.messages("site", "-o", "out", "-v", status=1)
        self.assertRegex(said, r"\n3 pages in [\d.]+ s: 2 valid, 1 not converted; 1 other file copied\.\n")
        self.assertIn(f"\n{said.count(': repair: ')} repairs, 2 losses in 1 page, 1 error.\n", said)
        self.assertEqual(said.split("\n\n")[1].splitlines(), [
            "Verdicts: 1 same, 1 to review, 1 failed.",
            "      1 page   this doctype does not allow target, which opens another window,",
            "               so it is dropped [link-target]",
            "--doctype any should keep at least 1 of the 1 to review.",
            f"Next: {PROGRAM} site -o out -v --doctype any",
            f"To let a browser check it: {PROGRAM} verify site out --report verify.html"])

    def test_quiet_has_no_summary(self):
        write_files({"a.html": LOSSY}, "site")
        self.assertEqual(self.messages("site", "-o", "out", "-q"), "")

    def test_a_common_loss_is_shown_for_a_few_pages_and_counted_for_the_rest(self):
        write_files({f"{n}.html": LOSSY for n in range(100)}, "site")
        said = self.messages("site", "-o", "out", "-j", "3")
        self.assertEqual(len(re.findall(r"^site/.*: loss: ", said, re.M)), 3)
        self.assertIn("unsoup: loss: likewise in 97 more files", said)
        said = self.messages("site", "-o", "out", "--fail-on-loss", status=1)
        self.assertEqual(len(re.findall(r"^site/.*: loss: ", said, re.M)), 100)


class Terminal(ProgramTest):
    def on_terminal(self, **environment):
        write_files({"a.html": LOSSY, "b.html": SOUP, "c.png": BINARY}, "site")
        ours, theirs = pty.openpty()
        shown = b""
        with subprocess.Popen([PROGRAM, "site", "-o", "site/out"], stderr=theirs,
                              env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment}):
            os.close(theirs)
            with contextlib.suppress(OSError):  # A terminal that nobody holds gives EIO.
                while more := os.read(ours, 4096):
                    shown += more
        os.close(ours)
        return shown.decode()

    def test_a_terminal_gets_colour_and_a_bar_that_is_erased(self):
        shown = self.on_terminal()
        self.assertIn("\033[1;35mloss\033[0m", shown)
        self.assertRegex(shown, r"\[#+-+\] 1/2 pages\r\033\[K")
        self.assertIn("\r\033[K2 pages in", shown)

    def test_no_color_is_honoured(self):
        self.assertNotRegex(self.on_terminal(NO_COLOR="1"), r"\033\[[\d;]*m")

    def test_a_dumb_terminal_gets_plain_text(self):
        self.assertNotIn("\033", self.on_terminal(TERM="dumb"))


class JsonReport(ProgramTest):
    def report(self, *arguments, status=0):
        self.said = self.messages(*arguments, "--report", "r.json", status=status)
        return json.loads(Path("r.json").read_bytes())

    def test_it_holds_what_verbose_shows(self):
        write_files({"a.html": SOUP + b"caf\xe9", "b.html": LOSSY}, "site")
        report = self.report("site", "-o", "out", "-v")
        self.assertEqual((report["format"], report["version"]), ("unsoup-report", 1))
        self.assertEqual({key: value for key, value in report["pages"][0].items() if key != "events"},
                         {"source": "site/a.html", "output": "out/a.html", "encoding": "windows-1252",
                          "doctype": "strict", "valid": True, "verdict": "same", "causes": []})
        lines = [":".join(str(part) for part in (page["source"], event["line"], event["column"]) if part)
                 + ": {kind}: {message} [{rule}]".format(**event)
                 for page in report["pages"] for event in page["events"]]
        self.assertEqual(lines, self.said.split("\n\n")[0].splitlines()[:-2])
        self.assertEqual(sum(rule["count"] for rule in report["totals"]["rules"]), len(lines))

    def test_failures_odd_names_and_the_documented_fields(self):
        write_files({"site/a.html": BINARY, 'site/b"\\\n\udcff.html': SOUP, "site/c.png": BINARY, "out/c.png/x": b""})
        report = self.report("site", "-o", "out", "--no-check", status=2)
        refused, odd = report["pages"]
        self.assertEqual((refused["valid"], refused["output"], odd["valid"]), (False, None, None))
        self.assertEqual(odd["source"], 'site/b"\\\n\ufffd.html')
        self.assertEqual(bytes.fromhex(odd["source_hex"]), b'site/b"\\\n\xff.html')
        failure, = report["other_files"][0]["events"]
        self.assertEqual((failure["rule"], failure["file"]), ("write", "out/c.png"))
        fields = {*report, *odd, *failure, *refused["causes"][0], *report["totals"], *report["totals"]["rules"][0]}
        cells = re.findall(r"^\| (`.*?) \|", (SOURCE / "docs/report.md").read_text(), re.M)
        self.assertEqual(fields, set(re.findall(r"`(\w+)`", "".join(cells))))

    def test_one_page_and_no_pages(self):
        self.assertEqual(self.report()["pages"][0]["output"], "-")
        os.mkdir("site")
        self.assertEqual(self.report("site", "-o", "out")["pages"], [])

    def test_a_report_inside_the_source_can_be_renewed(self):
        write_files({"a.html": SOUP})
        for _ in range(2):
            self.assertEqual(self.report(".", "-o", "out")["totals"]["pages"], 1)

    def test_a_report_that_cannot_be_written_stops_the_run_before_it_starts(self):
        write_files({"a.html": SOUP})
        self.unsoup("a.html", "--in-place", "--report", "none/r.json", status=2)
        self.assertEqual(files_in("."), {"a.html": SOUP})


if __name__ == "__main__":
    main()
