"""Converts each site of sites.txt, as a folder and page by page, and compares the results in Chromium."""
import base64
import hashlib
import json
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from browser_test import BrowserTest
from looks import PICTURE, PROBE, difference
from program import files_in, main, write_files


@dataclass
class Site:
    files: dict = field(default_factory=lambda: {"a.svg": PICTURE})
    causes: dict = field(default_factory=dict)

    @property
    def pages(self):
        return [path for path in self.files if path.endswith(".html")]


def read_sites():
    sites, site = {}, Site()
    for line in Path(__file__).with_name("sites.txt").read_text().splitlines():
        if line.startswith("== "):
            _, path, encoding, *_ = *line.split(), "utf-8"
            site.files[path] = b""
        elif line.startswith("!! "):
            site.causes[line.split()[1]] = line.split()[2]
        elif line.startswith("    "):
            site.files[path] += (line[4:] + "\n").encode(encoding)
        elif line and not line.startswith("#"):
            site = sites[line] = Site()
    for site in sites.values():
        digest = base64.b64encode(hashlib.sha256(site.files.get("a.css", b"")).digest())
        site.files["index.html"] = site.files["index.html"].replace(b"@HASH@", digest)
    return sites


class Sites(BrowserTest):
    WINDOW = 800, 600

    def look(self, files, page):
        self.browser.show(files[page], files=files)
        return self.browser.evaluate(PROBE), len(self.browser.errors)

    def as_folder(self, files, *flags):
        """The converted site, and the report on each page."""
        for folder in "in", "out":
            shutil.rmtree(folder, ignore_errors=True)
        write_files(files, "in")
        self.unsoup("in", "-o", "out", "--report", "report.json", *flags)
        reports = json.loads(Path("report.json").read_text())["pages"]
        return files_in("out"), {Path(report["source"]).name: report for report in reports}

    def page_by_page(self, files):
        shutil.rmtree("in")
        write_files(files, "in")
        return files | {page: self.unsoup(f"in/{page}").stdout for page in Site(files).pages}

    def check_page(self, site, page, results, report):
        if page in site.causes:
            self.assertEqual(report["verdict"], "review")
            self.assertIn(site.causes[page], [cause["rule"] for cause in report["causes"]])
            return
        was, old_errors = self.look(site.files, page)
        for files in results:
            now, errors = self.look(files, page)
            self.assertIsNone(difference(was, now), files[page].decode())
            self.assertEqual(errors, old_errors)
        self.assertEqual(report["verdict"], "same", report["causes"])

    def test_each_page_looks_the_same_or_says_why_not(self):
        for name, site in read_sites().items():
            with self.subTest(name):
                folder, reports = self.as_folder(site.files)
                lone = self.page_by_page(site.files)
                for page in site.pages:
                    self.check_page(site, page, [folder, lone], reports[page])
                self.assertEqual(self.as_folder(folder)[0], folder)
                self.assertEqual(self.page_by_page(lone), lone)

    def test_the_comparison_notices_a_missing_repair(self):
        files = read_sites()["a div selector passes over recast and added elements"].files
        for rule in "css-follow", "css-narrow":
            with self.subTest(rule):
                result, _ = self.as_folder(files, "--disable", rule)
                self.assertIsNotNone(difference(self.look(files, "index.html")[0], self.look(result, "index.html")[0]))


if __name__ == "__main__":
    main()
