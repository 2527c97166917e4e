"""Each built-in rule's example gives the result that stands beside it, and another without the rule.

UNSOUP_UPDATE=1 writes the results into rules/. Read each one that changes before you commit it.
"""
import dataclasses
import os
import re
import shutil
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from examples import read_examples, write_strings
from program import PROGRAM, SOURCE, ProgramTest, main

LECTURE = ["--dtd", str(SOURCE / "rules/lecture.dtd"), "--rules", str(SOURCE / "rules/lecture.rules")]
SITE = SOURCE / "tests/repair/rules/site"
SAME_IN_EVERY_PAGE = [r"\A<!DOCTYPE .*\n", r' xmlns="http://www.w3.org/1999/xhtml"(?=[^>]*>\n)', "<title></title>",
                      r'<meta (http-equiv="Content-Type" content="text/html; charset=|charset=")utf-8" />',
                      r'<style( type="text/css")?>\n(/\* Added by .*\n)?(?P<ours>[^<]*)</style>', r"<head>\s*</head>",
                      r"<html>|</html>|<body>|</body>"]
ABOUT_WHAT_EVERY_PAGE_HAS = {"imply-html", "imply-head", "imply-body", "missing-title", "other-doctype", "old-encoding",
                             "declare-encoding", "noframes-body", "empty-noframes"}


def convert_in_folder(page, flags):
    """For an example under ". -o out", which is one page of the site."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(SITE, folder, dirs_exist_ok=True)
        Path(folder, "page.html").write_bytes(page)
        run = subprocess.run([PROGRAM, "-v", *flags], capture_output=True, cwd=folder)
        run.stdout = Path(folder, "out/page.html").read_bytes()
        return run


def convert(example, *disabled):
    """Quirks are left out of the other rules' examples, which they would only clutter."""
    flags = LECTURE if example.file.name == "lecture.rules" else example.flags
    if flags != LECTURE and not re.match("quirk-|limited-|missing-doctype", example.rule):
        disabled += ("quirk-*",)
    flags = flags + ["--disable", ",".join(disabled)] * bool(disabled)
    if "-o" in flags:
        return convert_in_folder(example.page, flags)
    return subprocess.run([PROGRAM, "-v", *flags], input=example.page, capture_output=True, cwd=SITE)


def shown(example, run):
    """The result without what every page has, its generated CSS last. A piece that repeats is counted."""
    text, css = run.stdout.decode(), ""
    whole = example.file.name == "lecture.rules" or example.rule in ABOUT_WHAT_EVERY_PAGE_HAS
    for pattern in [] if whole else SAME_IN_EVERY_PAGE:
        css += "".join(found.groupdict().get("ours") or "" for found in re.finditer(pattern, text))
        text = re.sub(pattern, "", text)
    text = re.sub(r"<head>\s*|\s*</head>\s*", lambda tag: tag[0].strip(), text.replace('"', "'")).strip()
    text = re.sub(r"(?s)(<.{2,80}?)\1{9,}", lambda repeat: f"{len(repeat[0]) // len(repeat[1])}*({repeat[1]})", text)
    return (text.splitlines() if whole else [text]) + css.replace('"', "'").splitlines()


def only_tells(example):
    return re.search(r'\sdo (note|lose|doubt)\s+"', example.row)


def effect(run):
    """The page, and whether it is whole."""
    return run.stdout, b": loss: " in run.stderr


def loosens(example):
    """Under `auto`, a rule that sends the page on to Transitional shows in the result only."""
    auto = dataclasses.replace(example, flags=["--doctype", "auto"])
    return effect(convert(auto)) != effect(convert(auto, example.rule))


def rewrite(examples, results):
    for example, result in reversed(list(zip(examples, results))):
        if not example.page:
            continue  # With no example before it, `gives` would not load.
        write_strings(example, example.span, "gives", result)
        example.gives = result


class Examples(ProgramTest):
    maxDiff = None

    def test_each_gives_its_result_because_of_its_rule(self):
        examples = read_examples()
        self.assertGreater(len(examples), 300)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            runs = list(pool.map(convert, examples))
            others = list(pool.map(lambda example: convert(example, example.rule), examples))
        if os.environ.get("UNSOUP_UPDATE"):
            rewrite(examples, map(shown, examples, runs))
        for example, run, without in zip(examples, runs, others):
            with self.subTest(example.rule):
                self.assertTrue(example.page, "it has no example")
                self.assertEqual(run.returncode, 0, run.stderr)
                self.assertEqual(shown(example, run), example.gives)
                self.assertIn(f"[{example.rule}]\n", run.stderr.decode())
                self.assertNotIn(f"[{example.rule}]\n", without.stderr.decode())
                self.assertTrue(only_tells(example) or effect(run) != effect(without) or loosens(example),
                                "the rule makes no difference")


if __name__ == "__main__":
    main()
