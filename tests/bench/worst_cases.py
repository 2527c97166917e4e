"""Input that makes a careless converter quadratic, at n and 10 n. Linear growth is a ratio of at most about 10."""
import subprocess
from collections.abc import Callable
from pathlib import Path

from measure import PROGRAM, Command, median_seconds, print_table, remove, workshop

SIZES = 8000, 80000
COUNTED_SIZES = 1000, 10000  # Smaller, because counting instructions is slow.
LINK = "<link rel=stylesheet href=sheet.css>"


def numbered(pattern: str, n: int) -> str:
    return "".join(pattern.format(number) for number in range(n))


def style(css: str) -> str:
    return f"<style>{css}</style>"


CASES: dict[str, Callable[[int], str]] = {
    "nothing: the cost of starting": lambda n: "",
    "unclosed font": lambda n: "<font size=2>word " * n,
    "unclosed div": lambda n: "<div>word " * n,
    "reopened formatting, distinct attributes": lambda n: numbered("<p><b class=c{}>word", n),
    "stray end tags under a deep stack": lambda n: "<span>" * n + "word</q></div></li></b>" * n,
    "many attributes": lambda n: "<p" + numbered(" a{}=1", n) + ">word",
    "one ID many times": lambda n: "<p id=same>word" * n,
    "many colours": lambda n: numbered("<font color=#{:06x}>word</font> ", n),
    "loose text in tables": lambda n: "<table>" + "loose <tr><td>word</td></tr>" * n,
    "line breaks to move in one parent": lambda n: "<div>" + "word<br><small>word</small><br>" * n,
    "spans to add in one parent": lambda n: "<h1>" + "word<br><font size=1>a</font><font size=2>b</font><br>" * n,
    "unclosed comments": lambda n: "<p>word <!-- " * n,
    "unclosed titles": lambda n: "<title>word <p>" * n,
    "a rule of CSS for each element":
        lambda n: style(numbered("nav.c{} {{ top: 0 }}", n)) + numbered("<nav class=c{}>a</nav>", n),
    "every rule for every element": lambda n: style("div { color: red }" * n) + "<nav>word</nav>" * n,
    "a style element for each element": lambda n: numbered("<style>.c{0} {{ top: 0 }}</style><p class=c{0}>word", n),
    "one long list of selectors":
        lambda n: style(numbered("div.c{}, ", n) + "a:-b { color: red }") + numbered("<nav class=c{}>a</nav>", n),
    "long selectors over deep nesting": lambda n: style("a " + "div " * 30 + "{ top: 0 }") + "<div>word " * n,
    "places among many siblings":
        lambda n: style("nav:nth-last-child(odd), a ~ nav { top: 0 }") + "<nav>word</nav>" * n,
    "nested groups and rules": lambda n: style("@media print {" * n + "nav {" * n + "}" * n) + "<nav>word</nav>",
}


def chain(number: int) -> str:
    return "div " * 20 + f".c{number} {{ top: 0 }}\n"


# A sheet, and the pages that link to it.
SITES: dict[str, Callable[[int], tuple[str, list[str]]]] = {
    "a linked sheet with a rule for each element":
        lambda n: (numbered("nav.c{} {{ top: 0 }}\n", n), [numbered("<nav class=c{}>a</nav>", n)]),
    "a linked sheet of long descendant selectors":
        lambda n: ("".join(map(chain, range(n))), ["<div>" * 40 + numbered("<nav class=c{}>a</nav>", n)]),
    "n / 8 pages that share a sheet of 2,000 rules":
        lambda n: (numbered("nav.c{} {{ top: 0 }}\n", 2000), [f"<nav class=c{i}>a</nav>" for i in range(n // 8)]),
}


def page_command(name: str, n: int) -> Command:
    Path(f"{n}.html").write_text(CASES[name](n))
    return Command([PROGRAM, f"{n}.html"], statuses=(0, 1))


def site_command(name: str, n: int) -> Command:
    sheet, pages = SITES[name](n)
    site = Path(f"site{n}")
    remove(site.name)
    site.mkdir()
    (site / "sheet.css").write_text(sheet)
    for number, page in enumerate(pages):
        (site / f"{number}.html").write_text(LINK + page)
    return Command([PROGRAM, site.name, "-o", "out", "-j", "1"], lambda: remove("out"), statuses=(0, 1))


def outcome(command: Command) -> str:
    command.prepare()
    done = subprocess.run(command.arguments, capture_output=True)
    if done.returncode == 0:
        return "valid"
    return "limit" if done.returncode == 1 and b"[limit]" in done.stderr else "FAILED"


def row(name: str, make_command: Callable[[str, int], Command]) -> list[str]:
    commands = [make_command(name, n) for n in SIZES]
    small, large = median_seconds(commands, 3)
    peaks = [command.peak_megabytes() for command in commands]
    few, many = (make_command(name, n).instructions() for n in COUNTED_SIZES)
    return [name, f"{small * 1000:.0f}", f"{large * 1000:.0f}", f"{large / small:.1f}", f"{many / few:.1f}",
            *(f"{peak:.0f}" for peak in peaks), ", ".join(map(outcome, commands))]


if __name__ == "__main__":
    with workshop("time", "valgrind"):
        rows = [row(name, page_command) for name in CASES] + [row(name, site_command) for name in SITES]
    print_table(f"Worst cases at n = {SIZES[0]:,} and 10 n, with the check and start-up",
                ["input", "ms at n", "ms at 10 n", "ratio", "ratio of instructions", "MB at n", "MB at 10 n",
                 "results"], rows)
    raise SystemExit(any("FAILED" in cells[-1] for cells in rows))
