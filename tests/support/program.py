"""What tests of the command line share. $UNSOUP is the program."""
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

PROGRAM = os.path.abspath(os.environ["UNSOUP"])
SOURCE = Path(os.environ["UNSOUP_SOURCE"]).resolve()
EXIT_SKIPPED = 77

SOUP = b"<!DOCTYPE html><title>Soup</title><p>one<p>two <b>three"
CORRECT = b'<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>Correct</title>\n'
LOSSY = b"<title>Lossy</title>\n<p><a href=a.html target=x>a</a>\n<a href=b.html target=y>b</a>"
BINARY = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)) + bytes(300)


def shared(name: str) -> str:
    """The path of something in the shared folder. Where that is absent, the test is skipped."""
    path = Path(os.environ["UNSOUP_SHARED"], name).resolve()
    if not path.exists():
        raise unittest.SkipTest("the shared folder is absent")
    return str(path)


def shell_environment() -> dict[str, str]:
    """One in which a shell finds the program as `unsoup`."""
    return {**os.environ, "PATH": os.path.dirname(PROGRAM) + os.pathsep + os.environ["PATH"]}


def files_in(folder: str) -> dict[str, bytes]:
    """The regular files under a folder, by relative path."""
    return {str(path.relative_to(folder)): path.read_bytes()
            for path in Path(folder).rglob("*") if path.is_file() and not path.is_symlink()}


def write_files(files: Mapping[str, bytes], folder: str = ".") -> None:
    for name, content in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


class ProgramTest(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="unsoup-test-")
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)

    def unsoup(self, *arguments: str, status: int = 0, **options: Any) -> subprocess.CompletedProcess[bytes]:
        """Run the program and check its exit status. `options` are those of subprocess.run()."""
        if "stdin" not in options:
            options.setdefault("input", b"")
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run([PROGRAM, *arguments], stderr=subprocess.PIPE, timeout=120, **options)
        self.assertEqual(done.returncode, status, done.stderr.decode(errors="replace"))
        return done

    def messages(self, *arguments: str, status: int = 0, **options: Any) -> str:
        """The same, for its standard error."""
        return self.unsoup(*arguments, status=status, **options).stderr.decode()

    def converted(self, page: bytes) -> bytes:
        return self.unsoup(input=page).stdout

    def need(self, tool: str) -> None:
        if not shutil.which(tool):
            self.skipTest(f"{tool} is not installed")


def skip_program(reason: str) -> NoReturn:
    print(f"Skipped: {reason}")
    sys.exit(EXIT_SKIPPED)


def main(argv: list[str] | None = None) -> NoReturn:
    """Like unittest.main(), but says why tests were skipped, and tells meson if all were."""
    result = unittest.main(argv=argv, exit=False).result
    for _, reason in result.skipped:
        print(f"Skipped: {reason}")
    sys.exit(1 if not result.wasSuccessful() else EXIT_SKIPPED if len(result.skipped) >= result.testsRun else 0)
