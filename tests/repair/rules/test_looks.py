"""Each `look` says what Chromium's own style sheet says of that element."""
import json
import re

from browser import Browser
from program import SOURCE, ProgramTest, main

LOOK = re.compile(r'^look ([^"]*)"([^"&]*)"', re.M)

# The browser lays these out by means that standard CSS lacks, so their look is only a likeness.
LIKENESSES = {"marquee", "iframe", "frameset", "frame", "fieldset", "caption", "col", "colgroup"}
# What a look leaves to a rule of its own, for the elements that need it.
ADDITIONS = {"center": "; text-align: -webkit-center"}
PARENTS = {"rt": "ruby", "summary": "details", "td": "tbody", "th": "tbody"}

DIFFERENCES = """(parentName, name, css) => {
    const parent = document.body.appendChild(document.createElement(parentName));
    parent.open = true;
    const [real, imitation] = [name, "span"].map(it => parent.appendChild(document.createElement(it)));
    imitation.style.cssText = css;
    const values = property => [real, imitation].map(it => String(it.computedStyleMap().get(property)));
    return Object.fromEntries([...imitation.style].map(it => [it, values(it)]).filter(([, [a, b]]) => a != b));
}"""


class Looks(ProgramTest):
    def test_a_span_with_the_look_has_the_style_of_the_element(self):
        looks = {name: css for names, css in LOOK.findall((SOURCE / "rules/looks.rules").read_text())
                 for name in names.split() if "/" not in name and name not in LIKENESSES}
        self.assertGreater(len(looks), 70)
        with Browser() as browser:
            browser.show(b"<!DOCTYPE html><body>")
            for name, css in looks.items():
                with self.subTest(name):
                    arguments = json.dumps([PARENTS.get(name, "div"), name, css + ADDITIONS.get(name, "")])
                    self.assertEqual(browser.evaluate(f"({DIFFERENCES})(...{arguments})"), {})


if __name__ == "__main__":
    main()
