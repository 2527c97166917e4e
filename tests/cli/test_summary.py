"""The end of the summary: the top causes, what --doctype any would keep, and what to try next."""
import json
import re
import shlex
from pathlib import Path

from program import LOSSY, SOUP, ProgramTest, main, shared, write_files

PAGES = {
    "same.html": SOUP,
    "target.html": LOSSY,
    "frames.html": b"<title>t</title><frameset cols=*,*><frame src=a.html><frame src=b.html></frameset>",
    "video.html": b"<!DOCTYPE html><title>t</title><video src=a.webm controls></video>",
    "marquee.html": LOSSY + b"<marquee>news</marquee>",
    "unread.html": b"<link rel=stylesheet href=missing.css>" + LOSSY,
    "renamed.html": b"<!DOCTYPE html><title>t</title><link rel=stylesheet href=missing.css><center>c</center>",
}


class Forecast(ProgramTest):
    def verdicts(self, *arguments):
        self.said = self.messages(*arguments, "--report", "r.json")
        return [page["verdict"] for page in json.loads(Path("r.json").read_bytes())["pages"]]

    def assert_true_forecast(self, site, *flags):
        under_any = self.verdicts(site, "-o", "any", "--doctype", "any", *flags)
        under_strict = self.verdicts(site, "-o", "strict", *flags)
        kept = list(zip(under_strict, under_any)).count(("review", "same"))
        to_review = under_strict.count("review")
        self.assertIn(f"\n--doctype any would keep {kept} of the {to_review} to review.\n", self.said)
        return kept

    def test_it_is_what_any_does(self):
        write_files(PAGES, "site")
        self.assertEqual(self.assert_true_forecast("site"), 4)
        self.assert_true_forecast("site", "--fragment")
        self.assert_true_forecast("site", "--disable", "marquee")

    def test_on_real_pages(self):
        self.assert_true_forecast(shared("pages/web2006"))

    def test_in_place_it_is_of_the_sources(self):
        write_files(PAGES, "site")
        self.assertIn("would keep 4 of the 6 to review.\nNext: put the .orig files back",
                      self.messages("site", "--in-place"))

    def test_only_strict_with_pages_to_review_has_one(self):
        write_files(PAGES, "site")
        write_files({"a.html": SOUP}, "good")
        self.assertNotIn("would keep", self.messages("site", "-o", "out", "--doctype", "auto"))
        self.assertTrue(self.messages("good", "-o", "out").endswith("Verdicts: 1 same, 0 to review, 0 failed.\n"))


class Ending(ProgramTest):
    def test_causes_are_ranked_by_pages_even_when_no_longer_shown(self):
        write_files({f"{n}.html": b"<marquee>m</marquee>" for n in range(40)}, "site")
        write_files({"many.html": LOSSY * 50}, "site")
        causes = re.findall(r"^ +(\d+) pages? .*\[(\S+)\]$", self.messages("site", "-o", "out"), re.M)
        self.assertEqual(causes, [("40", "marquee"), ("1", "link-target")])

    def test_following_the_next_commands_ends_at_a_report(self):
        write_files(PAGES, "site")
        said = self.messages("site", "-o", "out", "--doctype", "strict")
        for expected in "--doctype any", "--doctype any --report report.html":
            command = re.search(r"^Next: unsoup (.*)", said, re.M)[1]
            self.assertEqual(command, f"site -o out {expected}")
            said = self.messages(*shlex.split(command))
        self.assertTrue(said.endswith("\nReport: report.html\n"))

    def test_it_fits_80_columns_and_spells_no_command_that_needs_quotes(self):
        for site in "s" * 70, "my site":
            write_files(PAGES, site)
            said = self.messages(site, "-o", "out")
            summary = said[said.index("7 pages in"):].splitlines()
            self.assertLessEqual(max(map(len, summary)), 80)
            self.assertIn("Next: run this again with --doctype any", summary)


if __name__ == "__main__":
    main()
