"""The lecture's page and the real pages, where the shared folder is at hand."""
import os
from pathlib import Path

from program import SOURCE, ProgramTest, files_in, main, shared

ANSWER = ("<html><head>A very unprecise HTML page</head><body><p>some text</p><p><table><tbody>"
          "<tr><td>eins.eins</td><td>eins.zwei</td></tr><tr><td>zwei.eins</td><td>zwei.zwei</td></tr>"
          "</tbody></table></p><p>and some more text</p></body></html>")


class Shared(ProgramTest):
    def lecture(self, rules, *arguments, status=0):
        return self.unsoup(shared("lecture/page.html"), "--dtd", shared("lecture/page.dtd"), "--rules", str(rules),
                           *arguments, status=status)

    def test_the_lecture_page_gives_the_lecture_answer(self):
        result = self.lecture(SOURCE / "rules" / "lecture.rules").stdout.decode()
        self.assertEqual("".join(result.split()), "".join(ANSWER.split()))

    def test_each_of_its_five_repairs_is_needed(self):
        for rule in ("skip-tbody", "next-cell", "next-row", "end-table", "next-p"):
            self.lecture(SOURCE / "rules" / "lecture.rules", "--disable", rule, status=1)

    def test_without_rules_it_is_refused(self):
        self.assertIn(b"page.html:2:9: error: in head, no transition and no rule for <title>; expected text, </head>",
                      self.lecture(os.devnull, status=1).stderr)

    def test_with_no_flags_it_keeps_its_title_and_text(self):
        result = " ".join(self.converted(Path(shared("lecture/page.html")).read_bytes()).decode().split())
        self.assertRegex(result, "<title>A very unprecise HTML page </title>.*<body>.*some text.*<td> eins.eins</td>"
                                 ".*<td> zwei.zwei</td>.*</table>.*and some more text")

    def test_real_pages_become_valid_and_then_stay_as_they_are(self):
        root = Path(shared("."))
        for folder, doctype in (("pages", "strict"), ("cases", "strict"), ("pages/web2006", "auto"),
                                ("pages/modern", "html5")):
            with self.subTest(folder=folder, doctype=doctype):
                once = f"{folder}-{doctype}".replace("/", "-")
                self.unsoup(str(root / folder), "-o", once, "--doctype", doctype, "-q")
                self.unsoup(once, "-o", once + "-again", "--doctype", doctype, "-q", "--no-check")
                first, second = files_in(once), files_in(once + "-again")
                self.assertTrue(first)
                self.assertEqual([name for name in first if first[name] != second[name]], [])


if __name__ == "__main__":
    main()
