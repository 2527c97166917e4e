"""Wrong command lines: each gets one line of advice, exits with 2, and touches nothing."""
import shlex

from program import SOUP, ProgramTest, files_in, main, write_files

FILES = {"a.html": SOUP, "site/a.html": SOUP}


class Usage(ProgramTest):
    def refuses(self, cases):
        write_files(FILES)
        for line, advice in cases.items():
            with self.subTest(line):
                done = self.unsoup(*shlex.split(line), status=2)
                self.assertRegex(done.stderr, rb"\Aunsoup: error: .* \[usage\]\n\Z")
                self.assertIn(advice, done.stderr.decode())
                self.assertEqual((done.stdout, files_in(".")), (b"", FILES))

    def test_a_mistyped_flag_gets_a_suggestion(self):
        self.refuses({"--doctpye strict": "did you mean --doctype?", "--inplace": "did you mean --in-place?",
                      "--frag": "did you mean --fragment?", "--encodng=x": "did you mean --encoding?",
                      "-output b.html": "did you mean --output?", "--xyzzy": "see 'unsoup --help'", "-z": "-z"})

    def test_a_mistyped_command_gets_a_suggestion(self):
        self.refuses({"chekc a.html": "'unsoup check'", "automata": "'unsoup automaton'", "help": "'unsoup --help'",
                      "convert a.html": "needs no command"})

    def test_flags_of_tidy_get_a_pointer(self):
        self.refuses({"-m a.html": "--in-place", "-asxhtml": "--doctype", "-latin1": "--encoding", "-i": "--indent",
                      "--show-body-only yes": "--fragment", "-quiet": "--quiet", "--wrap 0": "tidy"})

    def test_bad_values(self):
        self.refuses({"--doctype loose": "strict|transitional", "-j 0": "from 1 to", "-j two": "'two'", "-j -1": "'-1'",
                      "--max-size 2G": "from 1 to", "--max-size 5kk": "'5kk'", "--max-size " + "9" * 30: "from 1 to",
                      "-o": "needs a value", "-o ''": "needs a value", "--indent=yes": "takes no value",
                      "--report r.txt": ".json or .html", "trace --format svg": "text|json|html",
                      "--disable a --disable b": "commas"})

    def test_flags_that_do_not_suit_the_command(self):
        self.refuses({"check --indent a.html": "--indent does not apply to check", "tree -j 2": "--jobs does not",
                      "a.html --xpath //p": "--xpath does not apply to converting", "rules a.html": "takes no file",
                      "tree a.html a.html": "takes one file", "rules --format text": "--format does not"})

    def test_flags_that_do_not_agree(self):
        self.refuses({"-vq": "--quiet", "--dtd a.dtd --doctype 1.1": "--dtd", "a.html --in-place --no-check": "valid",
                      "a.html --in-place -o b.html": "-o", "a.html -o b.html --report b.html": "both"})

    def test_results_with_no_place_to_go(self):
        self.refuses({"site": "is a folder", "site -o site/": "--in-place", "a.html site/a.html": "several files",
                      "a.html site/a.html -o out": "same name", "a.html .. -o out": "does not end in a name",
                      "--in-place": "standard input", "- a.html -o out": "standard input",
                      "site -o out --report site/a.html": "not an earlier report"})

    def test_the_forms_of_a_flag(self):
        write_files({"-a.html": SOUP, "check": SOUP})
        self.unsoup("-qj2", "-oone", "--", "-a.html")
        self.unsoup("--output=two", "--", "check")
        self.assertEqual([files_in(".")[name] for name in ("one", "two")], [self.converted(SOUP)] * 2)


if __name__ == "__main__":
    main()
