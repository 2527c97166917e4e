"""Input that makes a careless converter quadratic, at n and 10 n. Linear growth is a ratio of at most about 10."""
import subprocess
from collections.abc import Callable
from pathlib import Path

from measure import PROGRAM, Command, median_seconds, print_table, workshop

SIZES = 8000, 80000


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


def outcome(arguments: list[str]) -> str:
    done = subprocess.run(arguments, capture_output=True)
    if done.returncode == 0:
        return "valid"
    return "limit" if done.returncode == 1 and b"[limit]" in done.stderr else "FAILED"


def row(name: str) -> list[str]:
    commands = []
    for n in SIZES:
        Path(f"{n}.html").write_text(CASES[name](n))
        commands.append(Command([PROGRAM, f"{n}.html"], statuses=(0, 1)))
    small, large = median_seconds(commands, 3)
    peaks = [command.peak_megabytes() for command in commands]
    return [name, f"{small * 1000:.0f}", f"{large * 1000:.0f}", f"{large / small:.1f}",
            *(f"{peak:.0f}" for peak in peaks), ", ".join(outcome(list(command.arguments)) for command in commands)]


if __name__ == "__main__":
    with workshop("time"):
        rows = [row(name) for name in CASES]
    print_table(f"Worst cases at n = {SIZES[0]:,} and 10 n, with the check and start-up",
                ["input", "ms at n", "ms at 10 n", "ratio", "MB at n", "MB at 10 n", "results"], rows)
    raise SystemExit(any("FAILED" in cells[-1] for cells in rows))
