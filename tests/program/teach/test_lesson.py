"""Runs the commands of docs/teaching.md. Their output must be as printed; a line "..." skips any lines."""
import os
import re
import subprocess

from program import SOURCE, ProgramTest, main, shell_environment

COMMAND = re.compile(r"^\$ ((?:.*<<'END'\n(?:.*\n)*?END|(?:.*\\\n)*.*))\n((?:(?!\$ ).*\n)*)", re.M)


class Lesson(ProgramTest):
    def test_each_command_prints_what_the_lesson_says(self):
        self.need("dot")
        self.need("sqlite3")
        os.symlink(SOURCE / "rules", "rules")
        blocks = re.findall(r"```console\n(.*?)```", (SOURCE / "docs" / "teaching.md").read_text(), re.S)
        commands = COMMAND.findall("".join(blocks))
        self.assertGreater(len(commands), 15)
        for command, printed in commands:
            done = subprocess.run(["sh", "-c", command], env=shell_environment(), encoding="utf-8", timeout=120,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            pattern = "".join(r"(.*\n)*" if line == "..." else re.escape(line) + "\n" for line in printed.splitlines())
            self.assertTrue(re.fullmatch(pattern, done.stdout), f"$ {command}\n{done.stdout}")


if __name__ == "__main__":
    main()
