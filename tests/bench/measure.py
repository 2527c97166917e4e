"""What the benchmarks share. $ROUNDS changes how often each command runs, and $TMPDIR where.
With CLOCK=cpu the times are the processor's, which a busy machine disturbs less."""
import contextlib
import os
import random
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

PROGRAM = os.path.abspath(os.environ["UNSOUP"])
MEGABYTE = 1e6

SECTION = """<h2 align=center><a name="part{0}">Part {0}</a></h2>
<p>Some <b>bold and <i>slanted</b></i> words &amp; a <a href="page{0}.html?a=1&b=2">link</a>, in a paragraph that runs
on for a line or two, as paragraphs do, and that nobody has troubled to close.<br>
<table border=1 width="80%"><tr><td bgcolor=#ffffcc><font size=2 face=Arial>One cell</font><td>and another
<tr><td><img src="photo{0}.gif" width=40 height=30><td valign=top>and the last, with rather more text in it</table>
<ul><li>The first item of a list<li>The second item, caf&eacute; included</ul>
"""

# The first word of a utility class, and the property that it sets.
UTILITIES = {"m": "margin", "mt": "margin-top", "mb": "margin-bottom", "ml": "margin-left", "mr": "margin-right",
             "p": "padding", "pt": "padding-top", "pb": "padding-bottom", "pl": "padding-left", "pr": "padding-right",
             "w": "width", "h": "height", "top": "top", "left": "left", "gap": "gap", "text": "font-size",
             "leading": "line-height", "border": "border-width", "rounded": "border-radius", "basis": "flex-basis"}


def ordinary_page(size: float) -> bytes:
    """Everyday soup of about `size` bytes."""
    sections = (SECTION.format(number) for number in range(max(1, int(size / len(SECTION.format(10000))))))
    return ("<html><head><title>A page</title></head><body bgcolor=white>\n" + "".join(sections)).encode()


def utility_page() -> bytes:
    """A page in the style of Tailwind: 300 kB of small rules in its head, and a dozen classes on most elements."""
    utilities = [f"{name}-{size}" for size in range(47) for name in UTILITIES]
    rules = [f".{utility}{{{UTILITIES[utility.split('-')[0]]}:{utility.split('-')[1]}px}}" for utility in utilities]
    css = "*,::before,::after{box-sizing:border-box}" + "".join(rules)
    for variant, before, after in ("hover", "", ":hover"), ("focus", "", ":focus"), ("dark", ".dark ", ""), \
            ("group", ".group:hover ", ""), ("first", "", ">:first-child"):
        css += "".join(f"{before}.{variant}\\:{rule[1:].replace('{', after + '{')}" for rule in rules)
    for variant, width in ("sm", 640), ("md", 768), ("lg", 1024), ("xl", 1280):
        css += f"@media (min-width:{width}px){{" + "".join(f".{variant}\\:{rule[1:]}" for rule in rules) + "}"
    chance = random.Random(1)

    def classes() -> str:
        return " ".join(chance.choice(["", "", "", "md:", "lg:", "hover:", "dark:"]) + utility
                        for utility in chance.sample(utilities, 12))

    cards = "".join(f'<article class="group {classes()}" data-id="{number}"><header class="{classes()}">'
                    f'<h2 class="{classes()}">Card {number}</h2></header><div class="{classes()}">'
                    f'<p class="{classes()}">A line or two about this card.</p>'
                    f'<a class="{classes()}" href="card{number}.html">Read more</a></div></article>\n'
                    for number in range(100))
    return (f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>Cards</title><style>{css}</style>'
            f'</head><body><main class="{classes()}">{cards}</main></body></html>\n').encode()


def now() -> float:
    if os.environ.get("CLOCK") != "cpu":
        return time.perf_counter()
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@dataclass
class Command:
    arguments: Sequence[str]
    prepare: Callable[[], object] = lambda: None  # Before each run, and not timed.
    statuses: Sequence[int] = (0,)

    def seconds(self) -> float:
        self.prepare()
        start = now()
        status = subprocess.call(self.arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        elapsed = now() - start
        if status not in self.statuses:
            sys.exit(f"{' '.join(self.arguments[:12])}: exit status {status}")
        return elapsed

    def peak_megabytes(self) -> float:
        """GNU time asks, because a child of Python would start out with Python's own peak."""
        Command(["time", "-q", "-f", "%M", "-o", "peak", *self.arguments], self.prepare, self.statuses).seconds()
        return int(Path("peak").read_text()) * 1024 / MEGABYTE

    def instructions(self) -> int:
        """Cachegrind's count. It leaves out the kernel's work, and does not depend on the load of the machine."""
        counter = ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=counts"]
        Command([*counter, *self.arguments], self.prepare, self.statuses).seconds()
        return int(Path("counts").read_text().rpartition("summary:")[2])


def median_seconds(commands: Sequence[Command], rounds: int) -> list[float]:
    """The commands take turns, so that a busy moment does not fall on one alone. A first round warms the caches."""
    runs = [[command.seconds() for command in commands] for _ in range(1 + int(os.environ.get("ROUNDS", rounds)))]
    return [statistics.median(times) for times in zip(*runs[1:])]


def print_table(title: str, heads: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"\n{title}\n")
    for row in heads, ["---"] * len(heads), *rows:
        print("| " + " | ".join(row) + " |", flush=True)


def remove(folder: str) -> None:
    shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def workshop(*tools: str) -> Iterator[None]:
    """An empty folder to work in. The benchmark is skipped if one of `tools` is missing."""
    if missing := [tool for tool in tools if not shutil.which(tool)]:
        print("not installed:", *missing)
        sys.exit(77)
    with tempfile.TemporaryDirectory(prefix="unsoup-bench-") as folder, contextlib.chdir(folder):
        yield
