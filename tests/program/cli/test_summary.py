"""The end of the summary: the top causes, what --doctype any should keep, and what to try next."""
import json
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from program import LOSSY, PROGRAM, SOUP, ProgramTest, files_in, main, shared, write_files

PAGES = {
    "same.html": SOUP,
    "target.html": LOSSY,
    "frames.html": b"<title>t</title><frameset cols=*,*><frame src=a.html><frame src=b.html></frameset>",
    "video.html": b"<!DOCTYPE html><title>t</title><video src=a.webm controls></video>",
    "select.html": LOSSY + b"<select>news</select>",
    "unread.html": b"<link rel=stylesheet href=missing.css>" + LOSSY,
    "renamed.html": b"<!DOCTYPE html><title>t</title><link rel=stylesheet href=missing.css><center>c</center>",
}


class Forecast(ProgramTest):
    def verdicts(self, *arguments):
        self.said = self.messages(*arguments, "--report", "r.json")
        return [page["verdict"] for page in json.loads(Path("r.json").read_bytes())["pages"]]

    def forecast_and_truth(self, site):
        under_any = self.verdicts(site, "-o", "any", "--doctype", "any")
        under_strict = self.verdicts(site, "-o", "strict")
        said = re.search(r"\n--doctype any should keep at least (\d+) of the (\d+) to review.\n", self.said)
        self.assertEqual(int(said[2]), under_strict.count("review"))
        return int(said[1]), list(zip(under_strict, under_any)).count(("review", "same"))

    def test_it_counts_the_pages_whose_causes_all_advise_a_doctype(self):
        write_files(PAGES, "site")
        self.assertEqual(self.forecast_and_truth("site"), (3, 3))

    def test_on_real_pages_it_is_close(self):
        forecast, truth = self.forecast_and_truth(shared("pages/web2006"))
        self.assertTrue(truth * 0.8 <= forecast <= truth, (forecast, truth))

    def test_in_place_it_is_of_the_sources(self):
        write_files(PAGES, "site")
        self.assertIn("should keep at least 3 of the 6 to review.\n"
                      "To try again, put the .orig files back and add: --doctype any\n",
                      self.messages("site", "--in-place"))

    def test_only_strict_with_pages_to_review_has_one(self):
        write_files(PAGES, "site")
        write_files({"a.html": SOUP}, "good")
        self.assertNotIn("should keep", self.messages("site", "-o", "out", "--doctype", "auto"))
        self.assertTrue(self.messages("good", "-o", "out").endswith(
            "Verdicts: 1 same, 0 to review, 0 failed.\n"
            f"To let a browser check it: {PROGRAM} verify good out --report verify.html\n"))


class Ending(ProgramTest):
    def test_causes_are_ranked_by_pages_even_when_no_longer_shown(self):
        write_files({f"{n}.html": b"<select>m</select>" for n in range(40)}, "site")
        write_files({"many.html": LOSSY * 50}, "site")
        causes = re.findall(r"^ +(\d+) pages? [^[]*\[(\S+)\]$", self.messages("site", "-o", "out"), re.M)
        self.assertEqual(causes, [("40", "other-in-select"), ("1", "link-target")])

    def test_following_the_next_commands_ends_at_a_report(self):
        write_files(PAGES, "site")
        said = self.messages("site", "-o", "out", "--doctype", "strict")
        for expected in "--doctype any", "--doctype any --report report.html":
            command = re.search(f"^Next: {re.escape(PROGRAM)} (.*)", said, re.M)[1]
            self.assertEqual(command, f"site -o out {expected}")
            said = self.messages(*shlex.split(command))
        self.assertTrue(said.endswith("\nReport: report.html\n"))

    def test_all_but_the_command_fits_80_columns(self):
        write_files(PAGES, "s" * 70)
        said = self.messages("s" * 70, "-o", "out")
        summary = said[said.index("7 pages in"):said.index("Next: ")].splitlines()
        self.assertLessEqual(max(map(len, summary)), 80)

    def test_the_next_command_can_be_pasted_whatever_the_names(self):
        for site in "s" * 200, "my site", "it's $HOME; *", "-v", "check", "two\nlines", "\x1b[31m", "caf\udce9":
            with self.subTest(site=site):
                write_files(PAGES, site)
                said = self.messages("-o", "out", "--", site)
                shutil.rmtree("out")
                command = re.search(r"^Next: (.*)", said, re.M)[1]
                subprocess.run(["bash", "-c", command], check=True, capture_output=True)
                self.assertEqual(files_in("out").keys(), PAGES.keys())
                self.assertIn(b"<video", files_in("out")["video.html"])

    def test_the_suggested_report_replaces_no_file(self):
        write_files({"select.html": b"<select>m</select>"}, "site")
        write_files({"report.html": SOUP})
        self.assertIn(" --report report-2.html\n", self.messages("site", "-o", "out"))


if __name__ == "__main__":
    main()
