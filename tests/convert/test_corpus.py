"""Each page of corpus/pages gives the .xhtml beside it. UNSOUP_UPDATE=1 writes those anew."""
import os
from pathlib import Path

from program import SOURCE, ProgramTest, main

PAGES = sorted((SOURCE / "corpus" / "pages").glob("*.html"))


class Corpus(ProgramTest):
    maxDiff = None

    def test_pages_give_their_expected_results(self):
        self.assertTrue(PAGES)
        for page in PAGES:
            with self.subTest(page.name):
                result = self.converted(page.read_bytes())
                if os.environ.get("UNSOUP_UPDATE"):
                    page.with_suffix(".xhtml").write_bytes(result)
                self.assertEqual(result.decode(), page.with_suffix(".xhtml").read_text())

    def test_a_valid_page_is_left_as_it_is(self):
        for page in PAGES:
            with self.subTest(page.name):
                valid = page.with_suffix(".xhtml").read_bytes()
                run = self.unsoup("-v", "--disable", "server-include", input=valid)  # It holds for a result too.
                self.assertEqual(run.stdout, valid)
                self.assertNotRegex(run.stderr, b": (repair|loss): ")

    def test_the_site_keeps_its_links(self):
        self.unsoup(str(SOURCE / "corpus" / "site"), "-o", "clean")
        self.assertIn('href="notes/newts.htm#spring_count"', Path("clean/index.html").read_text())
        self.assertIn('name="spring_count"', Path("clean/notes/newts.htm").read_text())

    def test_the_readme_shows_a_real_result(self):
        readme = (SOURCE / "README.md").read_text()
        for name in ("homepage.html", "homepage.xhtml"):
            text = (SOURCE / "corpus" / "pages" / name).read_text()
            self.assertIn(text[max(0, text.find("<style")):], readme)


if __name__ == "__main__":
    main()
