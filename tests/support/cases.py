"""Files of cases, each a page beside its result:

    $ tree --no-rescue              The arguments for the cases that follow.
    what the case shows
        < the page                  Several lines of either kind are joined by newlines,
        > its result                and \\n, \\\\ and \\xHH are as in a rules file.

UNSOUP_UPDATE=1 writes the results. Read each one that changes before you commit it.
"""
import os
import re
import subprocess
from pathlib import Path

from examples import unquote
from program import PROGRAM, ProgramTest

PART = re.compile(r"^\$ (?P<arguments>.*)|^(?P<title>[^#\s].*)\n(?P<page>(?:    < .*\n)+)(?P<result>(?:    >.*\n)*)",
                  re.M)


def outline(tree: str) -> str:
    """html5lib's format on one line, as in p(title="a" "text"). An otherwise bare html and body are left out."""
    text, depth = "", 0
    for line in ("\n" + tree.removesuffix("\n")).split("\n| ")[1:]:
        node = line.lstrip(" ")
        level = (len(line) - len(node)) // 2
        text += "(" if level > depth else ")" * (depth - level) + " "
        is_element = re.fullmatch(r"<[^!].*>", node)
        text += node[1:-1].replace(" ", "/") if is_element else node.replace("\n", "\\n")
        depth = level
    return re.sub(r"^html\(head body\((.*)\)\)$", r"\1", text.lstrip() + ")" * depth)


def result_of(arguments: list[str], page: bytes, folder: Path) -> list[str]:
    """The output, from the body on if it has one; or the messages, if there is no output."""
    run = subprocess.run([PROGRAM, *arguments], input=page, capture_output=True, cwd=folder, timeout=120)
    text = (run.stdout or run.stderr).decode()
    if arguments[0] == "tree" and run.stdout:
        text = outline(text)
    text = re.sub(r"(?s)\A<!DOCTYPE.*?<body>\n?(.*?)\s*</body>\s*</html>\s*\Z", r"\1", text)
    return text.splitlines() + [f"exit status {run.returncode}"] * bool(run.returncode)


class CasesTest(ProgramTest):
    maxDiff = None

    def check_cases(self, file: Path) -> None:
        arguments: list[str] = []

        def check(part: re.Match[str]) -> str:
            if part["arguments"]:
                arguments[:] = part["arguments"].split()
                return part[0]
            page = unquote(re.sub(r"(?m)^    < ", "", part["page"]).removesuffix("\n"))
            result = "".join(f"    >{line and ' '}{line}\n" for line in result_of(arguments, page, file.parent))
            if not os.environ.get("UNSOUP_UPDATE"):
                with self.subTest(part["title"]):
                    self.assertEqual(result, part["result"])
            return part[0].removesuffix(part["result"]) + result

        text = file.read_text()
        self.assertRegex(text, r"\n    < ")
        self.assertNotRegex(PART.sub("", text), r"(?m)^[^#\n]", "a line belongs to no case")
        if (updated := PART.sub(check, text)) != text and os.environ.get("UNSOUP_UPDATE"):
            file.write_text(updated)
