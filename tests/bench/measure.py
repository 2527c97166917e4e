"""What the benchmarks share. $ROUNDS changes how often each command runs, and $TMPDIR where.
With CLOCK=cpu the times are the processor's, which a busy machine disturbs less."""
import contextlib
import os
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


def ordinary_page(size: float) -> bytes:
    """Everyday soup of about `size` bytes."""
    sections = (SECTION.format(number) for number in range(max(1, int(size / len(SECTION.format(10000))))))
    return ("<html><head><title>A page</title></head><body bgcolor=white>\n" + "".join(sections)).encode()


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
