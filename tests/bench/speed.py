"""Speed as ratios: to tidy, and to our own simpler work. $SITES holds the sample sites.
The argument names the table to measure: speed, speed-details or instructions."""
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from measure import MEGABYTE, PROGRAM, Command, median_seconds, print_table, remove, utility_page, workshop

PAGES = Path(os.environ["UNSOUP_SHARED"], "pages").absolute()
TEMPLATES = Path(os.environ.get("SITES", "$SITES"), "templates").absolute()
GUMBO, TO_XHTML, SOURCE, FIRST_RELEASE = (
    os.path.abspath(os.environ[name]) for name in ("GUMBO_PARSE", "TO_XHTML", "UNSOUP_SOURCE", "FIRST_RELEASE"))
FIRST_COMMIT = "e8f9ead"
TIDY = ("tidy -q -asxhtml -win1252 --doctype strict --clean yes --force-output yes --show-warnings no "
        "--show-errors 0 --wrap 0").split()
TIDY_STATUSES = 0, 1, 2
PAGE_SETS = "web2006", "modern", "utility classes"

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


def copy_pages(name: str) -> list[str]:
    """Fills the folder `in` anew, since tidy overwrites its sources."""
    remove("in")
    os.mkdir("in")
    if name == "utility classes":
        Path("in/page.html").write_bytes(utility_page())
    else:
        for page in (PAGES / name).iterdir():
            shutil.copyfile(page, Path("in", page.name))
    start_afresh()
    return sorted(map(str, Path("in").iterdir()))


def tidy(name: str) -> Command:
    encoding = "-win1252" if name == "web2006" else "-utf8"
    arguments = [encoding if word == "-win1252" else word for word in TIDY]
    return Command([*arguments, "-m", *copy_pages(name)], partial(copy_pages, name), TIDY_STATUSES)


def convert(name: str, flags: str) -> Command:
    return Command([PROGRAM, "in", "-o", "out", *flags.split()], partial(copy_pages, name))


def against_tidy(name: str) -> list[Command]:
    return [tidy(name), convert(name, "-j 1"), convert(name, "-j 1 --doctype any")]


def page_set(name: str) -> Rows:
    by_tidy, strict, any_doctype = median_seconds(against_tidy(name), 9)
    yield ratio(f"{name}: tidy over Strict", by_tidy, strict)
    yield ratio(f"{name}: `any` over Strict", any_doctype, strict)


def web2006_details() -> Rows:
    files = copy_pages("web2006")
    prepare = partial(copy_pages, "web2006")
    commands = {"tidy": tidy("web2006"),
                "gumbo (parses only)": Command([GUMBO, *files], prepare),
                "xmllint --html (parses only)": Command(["xmllint", "--html", "--nonet", "--noout", *files], prepare),
                "lint -j 1": Command([PROGRAM, "lint", "in", "-j", "1"], prepare, (1,))}
    for flags in "-j 1", "-q -j 1", "-q -j 2", "-q -j 1 --no-check":
        commands[flags] = convert("web2006", flags)
    times = dict(zip(commands, median_seconds(list(commands.values()), 9)))
    for peer in "gumbo (parses only)", "xmllint --html (parses only)":
        yield ratio(f"web2006: {peer} over `-j 1`", times[peer], times["-j 1"])
    for flags in "-q -j 1", "-q -j 1 --no-check":
        yield ratio(f"web2006: tidy over `{flags}`", times["tidy"], times[flags])
    yield ratio("web2006: `-q -j 1` over `-q -j 2`", times["-q -j 1"], times["-q -j 2"])
    yield ratio("web2006: `lint -j 1` over `-j 1`", times["lint -j 1"], times["-j 1"])


def instructions_per_byte(name: str) -> list[str]:
    size = sum(map(os.path.getsize, copy_pages(name)))
    counts = (command.instructions() for command in against_tidy(name))
    return [name, f"{size / MEGABYTE:.1f}", *(f"{count / size:.0f}" for count in counts)]


def templates() -> Rows:
    work = "the sample templates, over the same without sheets and scripts"
    if not TEMPLATES.is_dir():
        yield absent(work, TEMPLATES)
        return
    shutil.copytree(TEMPLATES, "whole")
    shutil.copytree(TEMPLATES, "bare", ignore=shutil.ignore_patterns("*.css", "*.js"))
    commands = [Command([PROGRAM, site, *"-o out -j 1".split()], start_afresh) for site in ("whole", "bare")]
    yield ratio(work, *median_seconds(commands, 9))


def main(table: str) -> None:
    heads = ["work", "ms", "over ms", "ratio"]
    if table == "speed":
        with workshop("tidy"):
            rows = [*(row for name in PAGE_SETS for row in page_set(name)), *templates(), *one_homepage()]
        print_table("Ratios with -j 1, the check and the summary", heads, rows)
    elif table == "speed-details":
        with workshop("tidy", "xmllint"):
            print_table("More ratios", heads, [*web2006_details(), *one_call()])
    else:
        with workshop("tidy", "valgrind"):
            print_table("Instructions for each byte", ["pages", "MB", "tidy", "Strict", "`any`"],
                        map(instructions_per_byte, PAGE_SETS))


if __name__ == "__main__":
    if not PAGES.is_dir():
        print(f"{PAGES} is absent")
        sys.exit(77)
    main(sys.argv[1])
