"""--help, the man page, the usage page and the completion say the same, and their examples work."""
import re
import shutil
import subprocess

from browser import PROGRAMS
from program import CORRECT, PROGRAM, SOUP, SOURCE, ProgramTest, main, shell_environment, write_files

FLAG = r"(?<![\w-])--[a-z][a-z-]*"
MAN_PAGE = SOURCE / "man/unsoup.1"
COMPLETION = SOURCE / "completion/unsoup.bash"


class Manual(ProgramTest):
    def section(self, heading, *command):
        text = self.unsoup(*command, "--help").stdout.decode()
        return re.search(rf"^{heading}.*\n((?:.+\n)+)", text, re.M)[1].splitlines()

    def commands(self):
        return [line.split()[0] for line in self.section("Other commands")]

    def flags(self, *command):
        return {re.search(FLAG, line)[0] for line in self.section("Flags", *command)}

    def all_flags(self):
        return self.flags().union(*map(self.flags, self.commands()))

    def completions(self, *words):
        script = ('. "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
                  '_unsoup "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
        return set(subprocess.check_output(["bash", "-c", script, "-", COMPLETION, PROGRAM, *words], text=True).split())

    def test_help_lists_exactly_the_flags_that_a_command_takes(self):
        known = re.findall(f'"({FLAG})"', (SOURCE / "src/program/request/flags.h").read_text())
        self.assertEqual(set(known), self.all_flags())
        for command in [[], *([name] for name in self.commands())]:
            # The word after a flag is its value, or else an operand. -q and -v conflict, so nothing runs.
            taken = {flag for flag in known if b"does not apply" not in subprocess.run(
                [PROGRAM, *command, flag, "." if flag == "--root" else "no.json", "-q", "-v"],
                capture_output=True).stderr}
            self.assertEqual(taken, self.flags(*command), command)

    def test_the_man_page_has_an_entry_for_each_flag_and_command(self):
        entries = re.findall(r"^\.TP\n\.\w+ (.*)", MAN_PAGE.read_text().replace("\\-", "-"), re.M)
        self.assertEqual(set(re.findall(FLAG, "\n".join(entries))), self.all_flags())
        self.assertEqual([entry.split()[0] for entry in entries if entry[0].islower()], self.commands())

    def test_the_man_page_is_well_formed(self):
        self.need("groff")
        self.assertEqual(subprocess.run(["groff", "-man", "-ww", "-z", MAN_PAGE], capture_output=True).stderr, b"")

    def test_the_usage_page_has_a_row_for_each_flag_and_command(self):
        own = (SOURCE / "docs/usage.md").read_text().split("## Coming from")[0]
        cells = "\n".join(re.findall(r"^\| (`.*?) \|", own, re.M))
        self.assertEqual(set(re.findall(FLAG, cells)), self.all_flags())
        self.assertEqual(re.findall(r"`unsoup ([a-z]+)", cells), self.commands())

    def test_completion_offers_the_commands_and_their_flags(self):
        self.assertEqual(self.completions(""), set(self.commands()))
        self.assertEqual(self.completions("--"), self.flags())
        for command in self.commands():
            self.assertEqual(self.completions(command, "--"), self.flags(command))

    def test_completion_offers_values(self):
        doctypes = re.search(r"takes (\S+),", self.messages("--doctype", "?", status=2))[1]
        self.assertEqual(self.completions("--doctype", ""), set(doctypes.split("|")))
        self.assertEqual(self.completions("nodes", "--format", "=", "s"), {"sql"})
        rule = self.unsoup("rules").stdout.split()[0].decode()
        self.assertIn(f"x,{rule}", self.completions("--disable", f"x,{rule[:2]}"))
        self.assertEqual(self.completions("lint", "--disable", "local-p"), {"local-path"})

    def test_the_examples_in_help_work(self):
        self.need("dot")
        self.need("sqlite3")
        self.need(next(filter(shutil.which, PROGRAMS), "chromium"))
        write_files({"old.html": SOUP, "page.html": SOUP, "public_html/a.htm": SOUP,
                     "book.dtd": b"<!ELEMENT book (#PCDATA)>", "book.xml": b"<book>text</book>",
                     "clean/index.html": self.converted(SOUP), "index.html": CORRECT, "homework/a/index.html": CORRECT})
        for command in [[], *([name] for name in self.commands())]:
            for example in self.section("Examples", *command):
                with self.subTest(example):
                    done = subprocess.run(["bash", "-o", "pipefail", "-c", example], env=shell_environment(),
                                          capture_output=True)
                    self.assertEqual(done.returncode, 0, done.stderr)

    def test_the_package_has_the_version_of_the_program(self):
        version = re.match(r"unsoup \((.*?)\)", (SOURCE / "debian/changelog").read_text())[1]
        self.assertEqual(self.unsoup("--version").stdout.decode(), f"unsoup {version}\n")


if __name__ == "__main__":
    main()
