"""Peak memory, against the size of a page and against the number of files."""
import os
from pathlib import Path

from measure import MEGABYTE, PROGRAM, Command, ordinary_page, print_table, remove, workshop

UNDER_2_GB = ["prlimit", f"--as={2 * 10**9}"]


def page_row(megabytes: float) -> list[str]:
    size = Path("page.html").write_bytes(ordinary_page(megabytes * MEGABYTE)) / MEGABYTE
    arguments = [*UNDER_2_GB, PROGRAM, "page.html", "-o", "page.xhtml"]
    unchecked, checked = Command([*arguments, "--no-check"]), Command(arguments)
    return [f"{size:.1f}", f"{20 + 10 * size:.0f}", f"{unchecked.peak_megabytes():.1f}", f"{unchecked.seconds():.2f}",
            f"{checked.peak_megabytes():.1f}", f"{checked.seconds():.2f}"]


def site_row(files: int) -> list[str]:
    remove("site")
    os.mkdir("site")
    page = ordinary_page(1000)
    for number in range(files):
        Path(f"site/{number}.html").write_bytes(page)
    runs = "--no-check", "", "--report report.json --report report.html"
    commands = (Command([PROGRAM, *f"site -o out -j 2 {flags}".split()], lambda: remove("out")) for flags in runs)
    return [f"{files:,}", *(f"{command.peak_megabytes():.1f}" for command in commands)]


if __name__ == "__main__":
    with workshop("time", "prlimit"):
        print_table("One ordinary page, with address space capped at 2 GB",
                    ["page, MB", "20 MB + 10 x page", "--no-check, MB", "s", "with the check, MB", "s"],
                    map(page_row, [0.1, 1, 5, 50]))
        print_table("Pages of 1 kB in one folder, with -j 2",
                    ["files", "--no-check, MB", "with the check, MB", "with both reports, MB"],
                    map(site_row, [500, 5000, 50000]))
