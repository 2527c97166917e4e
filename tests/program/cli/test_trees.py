"""Seeded trees and command lines: every run ends, and every original's bytes are still there.

UNSOUP_SEEDS=5000 tries more of them."""
import os
import random
import subprocess
from pathlib import Path

from program import PROGRAM, ProgramTest, files_in, main

FOLDERS = [".", "a", "b", "a/a", "a/b", "b/a"]
NAMES = ["i.html", "r.html", "x.json", "i.html.orig"]


class Scene:
    """A small tree in the current folder, where every file has bytes of its own."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.files, self.links = [], []
        for folder in FOLDERS:
            os.makedirs(folder, exist_ok=True)
        for path in self.random.sample([f"{folder}/{name}" for folder in FOLDERS for name in NAMES], 12):
            self.make(path)
        for folder in self.random.sample(FOLDERS, 2):
            self.link(self.random.choice(FOLDERS), f"{folder}/l")

    def make(self, path):
        kind = self.random.random() if self.files else 1
        if kind < 0.15:
            self.link(self.random.choice(self.files + self.links), path)
            return
        if kind < 0.25:
            os.link(self.random.choice(self.files), path)
        else:
            Path(path).write_text(f"<p>{path}")
        self.files.append(path)

    def link(self, target, path):
        absolute = self.random.random() < 0.3
        os.symlink(os.path.abspath(target) if absolute else os.path.relpath(target, os.path.dirname(path)), path)
        self.links.append(path)

    def spelt(self, paths):
        path = self.random.choice(paths)
        return self.random.choice([path, path, path, f"a/../{path}", f"new/../{path}", os.path.abspath(path)])

    def command(self):
        """The arguments, the list for standard input, and the sources."""
        pick, anything = self.random, FOLDERS + self.files + self.links
        sources = [self.spelt(pick.choice([FOLDERS, anything])) for _ in range(pick.choice([1, 1, 2, 3]))]
        listed = [pick.choice(anything) for _ in range(pick.choice([0, 0, 4]))]
        sources = [] if listed and pick.random() < 0.7 else sources
        arguments = [*sources, "-j", pick.choice("13"), *(["--files-from", "-"] if listed else [])]
        folders = FOLDERS + ["new", "a/new"] + [link for link in self.links if os.path.isdir(link)]
        arguments += ["--in-place"] if pick.random() < 0.15 else ["-o", self.spelt(folders) + "/"]
        if pick.random() < 0.3:
            arguments += ["--report", self.spelt([f"{folder}/{name}" for folder in folders for name in NAMES[:3]])]
        return arguments, listed, sources


def reached_from(sources, listed):
    """The files that the sources are, hold or link to."""
    paths = [Path(path) for path in sources + listed]
    paths += [path for source in sources if os.path.isdir(source) for path in Path(source).rglob("*")]
    paths += [inner for path in paths if path.is_symlink() and path.is_dir() for inner in path.glob("*")
              if not inner.is_symlink()]
    return {path.resolve(): path.read_bytes() for path in paths if path.is_file()}


class Trees(ProgramTest):
    def try_seed(self, seed):
        arguments, listed, sources = Scene(seed).command()
        originals = set((files_in(".") if listed else reached_from(sources, listed)).values())
        if "--report" in arguments or "--in-place" in arguments:
            originals &= set(reached_from(sources, listed).values())
        for _ in range(2):
            done = subprocess.run([PROGRAM, *arguments], input="\n".join(listed), capture_output=True, text=True,
                                  timeout=60)
            story = f"seed {seed}: {arguments} {listed}\n{done.stderr}"
            self.assertIn(done.returncode, (0, 2), story)
            self.assertLessEqual(originals, set(files_in(".").values()), story)
            self.assertNotIn("too long", done.stderr, story)
        return done.returncode == 0

    def test_no_original_is_lost(self):
        seeds, successes = int(os.environ.get("UNSOUP_SEEDS", 200)), 0
        for seed in range(seeds):
            os.mkdir(str(seed))
            os.chdir(str(seed))
            successes += self.try_seed(seed)
            os.chdir("..")
        self.assertGreater(successes, seeds / 4, "a program that refuses everything loses nothing")


if __name__ == "__main__":
    main()
