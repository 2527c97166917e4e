"""An installed copy: the program, the two libraries, and the examples in docs/library.md."""
import os
import re
import subprocess
import tempfile
from pathlib import Path

from program import SOUP, SOURCE, ProgramTest, main

EXAMPLES = re.findall(r"```c\n(.*?)```", (SOURCE / "docs/library.md").read_text(), re.S)


def output_of(*command, **environment):
    return subprocess.check_output(command, text=True, env={**os.environ, **environment})


def searched_first(variable, file):
    """The rest of the search path stays, since libxml2 may be found through it."""
    return {variable: os.pathsep.join(filter(None, [str(file.parent), os.environ.get(variable)]))}


class Installed(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.root = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        output_of("meson", "install", "-C", os.environ["UNSOUP_BUILD"], "--no-rebuild", "--destdir", cls.root)

    def installed(self, pattern):
        path, = self.root.rglob(pattern)
        return path

    def pkg_config(self, question):
        return output_of("pkg-config", question, "unsoup", PKG_CONFIG_SYSROOT_DIR=str(self.root),
                         **searched_first("PKG_CONFIG_PATH", self.installed("unsoup.pc")),
                         PKG_CONFIG_ALLOW_SYSTEM_CFLAGS="1", PKG_CONFIG_ALLOW_SYSTEM_LIBS="1").split()

    def run_example(self, text, libraries, **environment):
        Path("example.c").write_text(text)
        output_of(*os.environ["UNSOUP_CC"].split(), "-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror",
                  "example.c", *self.pkg_config("--cflags"), *libraries)
        return subprocess.run("./a.out", check=True, capture_output=True, text=True, env={**os.environ, **environment})

    def check_examples(self, libraries, **environment):
        one_call, many_pages, site = (self.run_example(text, libraries, **environment) for text in EXAMPLES)
        self.assertEqual(one_call.stdout.encode(), self.converted(b"<title>Soup</title><p>one<p>two"))
        self.assertIn("<li>three</li>", many_pages.stdout)
        self.assertRegex(many_pages.stderr, r"(?m)^1:7: .* \[[a-z-]+\]$")
        self.assertRegex(site.stdout, r"(?s)</html>\nnav { color: red }\n.*soup-nav.*\nsame\n$")
        self.assertNotIn("<style", site.stdout)

    def test_the_program_converts_in_an_empty_folder(self):
        self.assertEqual(self.unsoup(input=SOUP, executable=self.installed("bin/unsoup")).stdout, self.converted(SOUP))

    def test_what_is_installed(self):
        self.assertEqual(self.installed("*.h").name, "unsoup.h")
        self.assertIn(".TH UNSOUP", self.installed("man1/unsoup.1").read_text())
        self.assertIn("complete ", self.installed("bash-completion/completions/unsoup").read_text())

    def test_the_examples_with_the_shared_library(self):
        self.check_examples(self.pkg_config("--libs"),
                            **searched_first("LD_LIBRARY_PATH", self.installed("libunsoup.so")))

    def test_the_examples_with_the_static_library(self):
        others = output_of("pkg-config", "--libs", "libxml-2.0", "uchardet").split()
        self.check_examples([self.installed("libunsoup.a"), *others])

    def test_the_libraries_export_what_the_header_declares_and_no_more(self):
        declared = set(re.findall(r"^UNSOUP_API [^(]*\b(unsoup_\w+)\(", self.installed("unsoup.h").read_text(), re.M))
        for library, table in ("libunsoup.so", "--dynamic"), ("libunsoup.a", "--extern-only"):
            symbols = output_of("nm", table, "--defined-only", "--just-symbols", self.installed(library)).split()
            self.assertEqual({name for name in symbols if "asan" not in name}, declared)

    def test_the_shared_library_has_a_soname_and_does_not_need_gumbo(self):
        headers = output_of("readelf", "--dynamic", "--wide", self.installed("libunsoup.so"), LC_ALL="C")
        self.assertIn("soname: [libunsoup.so.1]", headers)
        self.assertNotIn("gumbo", headers + self.installed("unsoup.pc").read_text())


if __name__ == "__main__":
    main()
