"""What the tests of `unsoup verify` share."""
import json
import shutil
import subprocess
from pathlib import Path

from browser import PROGRAMS
from program import PROGRAM, ProgramTest, write_files


def write_pages(pages, folder):
    write_files({name: page if isinstance(page, bytes) else page.encode() for name, page in pages.items()}, folder)


class VerifyTest(ProgramTest):
    def need_browser(self):
        if not any(map(shutil.which, PROGRAMS)):
            self.skipTest("Chromium is not installed")

    def verify(self, *arguments, status=0, **options):
        """For each page, what follows its name in the output. The totals have the name ""."""
        self.need_browser()
        # The time limit is long, since a loaded machine slows a browser down a lot.
        done = subprocess.run([PROGRAM, "verify", "-v", *arguments], capture_output=True, timeout=500, **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        *lines, totals = done.stdout.decode().splitlines()
        return dict(line.removeprefix("old/").split(": ", 1) for line in lines) | {"": totals}

    def report(self, name="r.json"):
        return json.loads(Path(name).read_bytes())
