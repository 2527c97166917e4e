"""Runs the commands of the guides. Their output must be as printed; a line "..." skips any lines."""
import re
import shutil
import subprocess

from browser import PROGRAMS
from program import SOURCE, ProgramTest, main, shell_environment

COMMAND = re.compile(r"^\$ ((?:.*<<'END'\n(?:.*\n)*?END|(?:.*\\\n)*.*))\n((?:(?!\$ ).*\n)*)", re.M)


def steady(text):
    """Without what depends on the machine: the time, and whether the user is root."""
    return re.sub(r" in [\d.]+ s:", ":", re.sub(r"(?m)^The browser runs without its sandbox.*\n", "", text))


class Guides(ProgramTest):
    def follow(self, name, least):
        for folder in "corpus", "rules":
            shutil.copytree(SOURCE / folder, folder)
        blocks = re.findall(r"```console\n(.*?)```", (SOURCE / "docs" / name).read_text(), re.S)
        commands = COMMAND.findall("".join(blocks))
        self.assertGreaterEqual(len(commands), least)
        for command, printed in commands:
            done = subprocess.run(["sh", "-c", command], env=shell_environment(), encoding="utf-8", timeout=120,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            pattern = "".join(r"(.*\n)*" if line == "..." else re.escape(line) + "\n"
                              for line in steady(printed).splitlines())
            self.assertTrue(re.fullmatch(pattern, steady(done.stdout)), f"$ {command}\n{done.stdout}")

    def test_a_homepage(self):
        self.need(next(filter(shutil.which, PROGRAMS), "chromium"))
        self.follow("guide-homepage.md", 6)

    def test_a_site(self):
        self.need(next(filter(shutil.which, PROGRAMS), "chromium"))
        self.follow("guide-site.md", 6)

    def test_the_lesson(self):
        self.need("dot")
        self.follow("guide-teaching.md", 15)

    def test_the_commands_for_lectures(self):
        self.need("sqlite3")
        self.follow("teaching.md", 7)

    def test_each_link_in_the_manual_leads_somewhere(self):
        pages = [*SOURCE.glob("*.md"), *SOURCE.glob("docs/*.md"), SOURCE / "rules/README.md",
                 SOURCE / "src/look/README.md"]
        for page in pages:
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / path if path else page
                with self.subTest(page=page.name, link=f"{path}#{anchor}"):
                    self.assertTrue(target.exists())
                    headings = re.findall(r"(?m)^#+ (.*)", target.read_text()) if anchor else [""]
                    self.assertIn(anchor, [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings])


if __name__ == "__main__":
    main()
