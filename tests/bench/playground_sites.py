"""Give the playground each folder as a zip, time it, and compare the saved files with the program's.

    PYTHONPATH=tests/support python3 tests/bench/playground_sites.py playground.html PROGRAM FOLDER... [--firefox]

The exit status is 1 if any file differs.
"""
import argparse
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from browser import PATIENCE_SECONDS, Browser, BrowserError
from firefox import Firefox

# `checked` is the seconds from the choice until every page is checked, and the page's longest pause meanwhile.
TIMER = """void (window.checked = new Promise(resolve => addEventListener('change', () => {
  const start = performance.now();
  let last = start, pause = 0;
  const timer = setInterval(() => {
    pause = Math.max(pause, performance.now() - last);
    last = performance.now();
    if (document.querySelector('[aria-busy]')) return;
    clearInterval(timer);
    resolve([(last - start) / 1000, pause / 1000]);
  }, 10);
}, true)))"""


class Chromium(Browser):
    def __init__(self, downloads: Path) -> None:
        super().__init__()
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(downloads))

    def give(self, chooser: str, path: Path) -> None:
        found = self.call("Runtime.evaluate", expression=f"document.getElementById('{chooser}')")["result"]
        self.call("DOM.setFileInputFiles", files=[str(path)], objectId=found["objectId"])


def save(browser: Chromium | Firefox, path: Path) -> dict[str, bytes]:
    browser.evaluate("document.getElementById('site-save').click()")
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not zipfile.is_zipfile(path):
        if time.monotonic() > deadline:
            raise BrowserError(browser.evaluate("document.getElementById('site-message').textContent"))
        time.sleep(0.02)
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    path.unlink()
    return files


def convert(program: Path, folder: Path, output: Path) -> dict[str, bytes]:
    subprocess.run([program, folder, "-o", output, "-q", "-j", "1"], stderr=subprocess.DEVNULL)
    files = {str(path.relative_to(output)): path.read_bytes() for path in output.rglob("*") if path.is_file()}
    shutil.rmtree(output)
    return files


def measure(browser: Chromium | Firefox, program: Path, folder: Path, work: Path) -> bool:
    archive = Path(shutil.make_archive(str(work / "site"), "zip", folder.parent, folder.name))
    browser.evaluate(TIMER)
    browser.give("files-input", archive)
    seconds, pause = browser.evaluate("window.checked")
    start = time.monotonic()
    saved = save(browser, work / "site-clean.zip")
    middle = time.monotonic()
    expected = convert(program, folder, work / "expected")
    different = sorted(name for name in {*saved, *expected} if saved.get(name) != expected.get(name))
    print(f"{folder.name}: {len(different)} of {len(expected)} files differ; checked in {seconds:.1f} s "
          f"(longest pause {pause:.2f} s), saved in {middle - start:.1f} s; "
          f"the program takes {time.monotonic() - middle:.1f} s", *different[:5], flush=True)
    return bool(expected) and not different


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("playground", type=Path)
    parser.add_argument("program", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--firefox", action="store_true", help="in place of Chromium")
    arguments = parser.parse_args()
    agreements = []
    with tempfile.TemporaryDirectory() as name:
        browser: Chromium | Firefox = Firefox(Path(name)) if arguments.firefox else Chromium(Path(name))
        with browser:
            for folder in arguments.folders:
                browser.show_file(arguments.playground)
                agreements.append(measure(browser, arguments.program.resolve(), folder.resolve(), Path(name)))
    return 0 if all(agreements) else 1


if __name__ == "__main__":
    sys.exit(main())
