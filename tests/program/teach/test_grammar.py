import itertools
from pathlib import Path

from program import ProgramTest, main, shared


class Grammar(ProgramTest):
    def productions(self, *arguments):
        lines = self.unsoup("grammar", *arguments).stdout.decode().splitlines()
        return [line for line in lines if line and not line.startswith(";")]

    def test_each_part_of_a_model_has_a_non_terminal(self):
        Path("a.dtd").write_text("<!ELEMENT a (b?,(b|c)+)><!ELEMENT b EMPTY><!ELEMENT c (#PCDATA|b)*>")
        self.assertEqual(self.productions("--dtd", "a.dtd"), [
            "a -> <a> a#1 </a>", "a#1 -> a#2 a#3", "a#2 -> b | ε", "a#3 -> a#4 a#3 | a#4", "a#4 -> b | c",
            "b -> <b/>",
            "c -> <c> c#1 </c>", "c#1 -> c#2 c#1 | ε", "c#2 -> #PCDATA | b"])

    def test_each_attribute_has_a_non_terminal(self):
        Path("a.dtd").write_text("<!ELEMENT a (#PCDATA)><!ATTLIST a n CDATA #REQUIRED k (x|y) 'x' r IDREFS #IMPLIED"
                                 " v CDATA #FIXED '\"|'>")
        productions = self.productions("--dtd", "a.dtd")
        self.assertEqual([productions[0], *productions[-5:]], [
            "a -> <a a@ > #PCDATA </a>", "a@ -> a@n a@k a@r a@v", 'a@n -> n="#CDATA"', 'a@k -> k="x" | k="y" | ε',
            'a@r -> r="#IDREFS" | ε', 'a@v -> v="&#34;&#124;" | ε'])

    def test_the_lectures_dates(self):
        self.assertEqual(self.productions("--dtd", shared("lecture/dates.dtd"))[:3],
                         ["date -> <date> date#1 </date>", "date#1 -> day month date#2", "date#2 -> year | ε"])

    def test_it_derives_what_libxml2_finds_valid_and_no_more(self):
        Path("r.dtd").write_text("<!ELEMENT r (a?,(b,a*)+)><!ELEMENT a EMPTY><!ELEMENT b EMPTY>")
        rules = {head: [choice.split() for choice in body.split(" | ")]
                 for head, body in (line.split(" -> ") for line in self.productions("--dtd", "r.dtd"))}

        def derive(symbols, room):
            if room < 0:
                return set()
            if not symbols:
                return {""}
            first, *rest = symbols
            if first in rules:
                return {text for choice in rules[first] for text in derive(choice + rest, room)}
            return {first.strip("ε") + text for text in derive(rest, room - (first != "ε"))}

        derived = derive(["r"], 5)
        self.assertEqual(len(derived), 10)
        for length in range(4):
            for children in itertools.product(["<a/>", "<b/>"], repeat=length):
                text = f"<r>{''.join(children)}</r>"
                self.unsoup("check", "--dtd", "r.dtd", "-", input=text.encode(), status=int(text not in derived))

    def test_what_a_grammar_cannot_say_is_said(self):
        Path("a.dtd").write_text("<!ELEMENT a (b)><!ELEMENT c ANY><!ATTLIST a i ID #IMPLIED>")
        text = self.unsoup("grammar", "--dtd", "a.dtd").stdout.decode()
        for words in "b is not declared", "ID and IDREF", "c#2 -> #PCDATA | a | c\n":
            self.assertIn(words, text)

    def test_every_target_has_one(self):
        for doctype in "strict", "transitional", "1.1", "html5":
            self.assertIn("br -> <br br@ />", self.productions("--doctype", doctype))


if __name__ == "__main__":
    main()
