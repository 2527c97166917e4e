"""docs/rules.md has every word of the rules language, and no other."""
import re

from program import SOURCE, ProgramTest, main

REFERENCE = (SOURCE / "docs/rules.md").read_text()


def entries(header, macro):
    """The first string and the rest of each X(...) in a macro."""
    body = re.search(rf"#define {macro}\(X\)(.*\\\n)*.*", (SOURCE / "src/repair/rules" / header).read_text())[0]
    return re.findall(r'X\(\w+, "([\w-]+)"([^)]*)\)', body)


def first_cells(heading, page=REFERENCE):
    rows = re.search(rf"^\| {heading} \|.*\n.*\n((?:\|.*\n)+)", page, re.M)[1]
    return [word for row in rows.splitlines() for word in re.findall(r"`([\w-]+)[^`]*`", row.split(" | ")[0])]


class Reference(ProgramTest):
    def test_each_condition_has_a_row(self):
        self.assertCountEqual(first_cells("condition"), [word for word, _ in entries("vocabulary.h", "CONDITIONS")])

    def test_each_verb_has_a_row_under_its_pass(self):
        passes = {"either pass": [], "read pass": [], "conform pass": []}
        for word, needs in entries("vocabulary.h", "VERBS") + entries("vocabulary.h", "REMARKS"):
            only = re.search("(READ|CONFORM)_ONLY", needs)
            passes[f"{only[1].lower() if only else 'either'} pass"].append(word)
        for heading, words in passes.items():
            self.assertCountEqual(first_cells(heading), words, heading)

    def test_each_set_that_a_stage_asks_for_is_named(self):
        named = first_cells("sets", (SOURCE / "rules/README.md").read_text())
        sets = (SOURCE / "src/repair/rules/element_sets.txt").read_text()
        self.assertCountEqual(named, re.findall(r"^[\w-]+$", sets, re.M))


if __name__ == "__main__":
    main()
