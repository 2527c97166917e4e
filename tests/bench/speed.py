"""Speed as ratios: to other tools, to the first release, and to our own simpler work. $SITES holds the sample sites."""
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from measure import MEGABYTE, PROGRAM, Command, median_seconds, print_table, remove, workshop

PAGES = Path(os.environ["UNSOUP_SHARED"], "pages").absolute()
TEMPLATES = Path(os.environ.get("SITES", "$SITES"), "templates").absolute()
GUMBO, TO_XHTML, SOURCE, FIRST_RELEASE = (
    os.path.abspath(os.environ[name]) for name in ("GUMBO_PARSE", "TO_XHTML", "UNSOUP_SOURCE", "FIRST_RELEASE"))
FIRST_COMMIT = "e8f9ead"
TIDY = ("tidy -q -asxhtml -win1252 --doctype strict --clean yes --force-output yes --show-warnings no "
        "--show-errors 0 --wrap 0").split()
TIDY_STATUSES = 0, 1, 2

Rows = Iterator[list[str]]


def ratio(work: str, seconds: float, other_seconds: float) -> list[str]:
    return [work, f"{seconds * 1000:.1f}", f"{other_seconds * 1000:.1f}", f"{seconds / other_seconds:.2f}"]


def absent(work: str, what: object) -> list[str]:
    return [work, "", "", f"not measured: {what} is absent"]


def one_homepage() -> Rows:
    pages = sorted((PAGES / "homepages").iterdir(), key=lambda page: (page.stat().st_size, page))
    shutil.copyfile(pages[len(pages) // 2], "page.html")
    commands = [Command([PROGRAM, "page.html"]), Command([*TIDY, "page.html"], statuses=TIDY_STATUSES)]
    yield ratio("one homepage, checked, over tidy", *median_seconds(commands, 101))


def first_library() -> Path:
    """Built once, from the repository's history if there is one."""
    library = Path(FIRST_RELEASE, "build/src/libunsoup.so.1.0.0")
    if not library.exists():
        os.makedirs(FIRST_RELEASE, exist_ok=True)
        subprocess.run(["sh", "-c", 'git -C "$0" archive "$1" | tar x && meson setup build -Dtests=false && '
                        "ninja -C build src/libunsoup.so.1.0.0", SOURCE, FIRST_COMMIT],
                       cwd=FIRST_RELEASE, stdout=subprocess.DEVNULL)
    return library


def one_call() -> Rows:
    work, calls, library = "`unsoup_to_xhtml`, over release 1.0.0", 100, first_library()
    if not library.exists():
        yield absent(work, f"commit {FIRST_COMMIT}")
        return
    commands = [Command(["env", f"LD_PRELOAD={preloaded}", TO_XHTML, str(calls)]) for preloaded in ("", library)]
    yield ratio(work, *(seconds / calls for seconds in median_seconds(commands, 5)))


def start_afresh() -> None:
    """No old output, and nothing waiting to go to the disk."""
    remove("out")
    os.sync()


def copy_web2006() -> None:
    """tidy overwrites its sources."""
    remove("in")
    os.mkdir("in")
    for page in (PAGES / "web2006").iterdir():
        shutil.copyfile(page, Path("in", page.name))
    start_afresh()


def web2006() -> Rows:
    copy_web2006()
    files = sorted(map(str, Path("in").iterdir()))
    size = sum(map(os.path.getsize, files)) / MEGABYTE
    commands = {"tidy": Command([*TIDY, "-m", *files], copy_web2006, TIDY_STATUSES),
                "gumbo (parses only)": Command([GUMBO, *files], copy_web2006),
                "xmllint --html (parses only)": Command(["xmllint", "--html", "--nonet", "--noout", *files],
                                                        copy_web2006)}
    for flags in "-j 1", "-q -j 1", "-q -j 2", "-q -j 1 --no-check":
        commands[flags] = Command([PROGRAM, "in", "-o", "out", *flags.split()], copy_web2006)
    commands["lint -j 1"] = Command([PROGRAM, "lint", "in", "-j", "1"], copy_web2006, (1,))
    times = dict(zip(commands, median_seconds(list(commands.values()), 9)))
    print_table(f"web2006: {len(files)} pages, {size:.1f} MB", ["run", "ms", "MB/s"],
                ([name, f"{time * 1000:.0f}", f"{size / time:.1f}"] for name, time in times.items()))
    for flags in "-j 1", "-q -j 1", "-q -j 1 --no-check":
        yield ratio(f"web2006: tidy over `{flags}`", times["tidy"], times[flags])
    yield ratio("web2006: `-q -j 1` over `-q -j 2`", times["-q -j 1"], times["-q -j 2"])
    yield ratio("web2006: `lint -j 1` over `-j 1`", times["lint -j 1"], times["-j 1"])


def templates() -> Rows:
    work = "the sample templates, over the same without sheets and scripts"
    if not TEMPLATES.is_dir():
        yield absent(work, TEMPLATES)
        return
    shutil.copytree(TEMPLATES, "whole")
    shutil.copytree(TEMPLATES, "bare", ignore=shutil.ignore_patterns("*.css", "*.js"))
    commands = [Command([PROGRAM, site, *"-o out -q -j 1".split()], start_afresh) for site in ("whole", "bare")]
    yield ratio(work, *median_seconds(commands, 9))


if __name__ == "__main__":
    if not PAGES.is_dir():
        print(f"{PAGES} is absent")
        sys.exit(77)
    with workshop("tidy", "xmllint"):
        rows = [*one_homepage(), *one_call(), *web2006(), *templates()]
    print_table("Ratios", ["work", "ms", "over ms", "ratio"], rows)
