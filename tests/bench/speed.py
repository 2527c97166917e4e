"""Speed beside other tools: on the web2006 pages, and from start to end on one small page."""
import os
import shutil
import sys
from pathlib import Path

from measure import MEGABYTE, PROGRAM, Command, median_seconds, ordinary_page, print_table, remove, workshop

PAGES = Path(os.environ["UNSOUP_SHARED"], "pages/web2006").absolute()
GUMBO = os.path.abspath(os.environ["GUMBO_PARSE"])
TIDY = ("tidy -m -q -asxhtml -win1252 --doctype strict --clean yes --force-output yes --show-warnings no "
        "--show-errors 0 --wrap 0").split()


def start_afresh() -> None:
    """Every run gets a new copy of the pages, no old output, and nothing waiting to go to the disk."""
    remove("in")
    remove("out")
    os.mkdir("in")
    for page in PAGES.iterdir():
        shutil.copyfile(page, Path("in", page.name))
    os.sync()


def many_pages() -> None:
    files = sorted(f"in/{page.name}" for page in PAGES.iterdir())
    size = sum(page.stat().st_size for page in PAGES.iterdir()) / MEGABYTE
    xmllint = ["xmllint", "--html", "--nonet", "--noout"]
    commands = {"tidy": Command([*TIDY, *files], start_afresh, statuses=(0, 1, 2)),
                "gumbo (parses only)": Command([GUMBO, *files], start_afresh),
                "xmllint --html (parses only)": Command([*xmllint, *files], start_afresh)}
    for flags in "-j 1", "-j 2", "-j 1 --no-check", "-j 2 --no-check":
        commands[f"unsoup {flags}"] = Command([PROGRAM, "in", "-o", "out", *flags.split()], start_afresh)
    times = dict(zip(commands, median_seconds(list(commands.values()), 9)))
    print_table(f"web2006: {len(files)} pages, {size:.1f} MB", ["run", "ms", "MB/s", "x tidy", "x -j 1"],
                ([name, f"{time * 1000:.0f}", f"{size / time:.1f}", f"{times['tidy'] / time:.2f}",
                  f"{times[name.replace('-j 2', '-j 1')] / time:.2f}" if "-j 2" in name else ""]
                 for name, time in times.items()))


def small_page() -> None:
    Path("small.html").write_bytes(ordinary_page(2000))
    ours, theirs = median_seconds([Command([PROGRAM, "small.html", "-o", "small.xhtml"],
                                           lambda: Path("small.xhtml").unlink(missing_ok=True)),
                                   Command(["xmllint", "--valid", "--nonet", "--noout", "small.xhtml"])], 101)
    print_table("One page of 2 kB, start to end", ["run", "ms", "time over xmllint's"],
                [["xmllint --valid, on the result", f"{theirs * 1000:.1f}", "1.00"],
                 ["unsoup", f"{ours * 1000:.1f}", f"{ours / theirs:.2f}"]])


if __name__ == "__main__":
    with workshop("tidy", "xmllint"):
        small_page()
        if not PAGES.is_dir():
            print(f"\n{PAGES} is absent")
            sys.exit(77)
        many_pages()
