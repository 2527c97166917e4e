"""The files that a DTD includes."""
from program import ProgramTest, main, write_files

MAIN = b'<!ELEMENT r ANY><!ENTITY % m SYSTEM "mod/m.ent">%m;'


class Modules(ProgramTest):
    def check(self, module, main=MAIN, xml="<r><café/></r>", status=0):
        write_files({"a b%41/main.dtd": main, "a b%41/mod/m.ent": module})
        return self.messages("check", "--dtd", "a b%41/main.dtd", input=xml.encode(), status=status)

    def test_a_module_has_its_own_encoding(self):
        for name, encoding, mark in [("café", "ISO-8859-1", ""), ("чай", "KOI8-R", ""), ("茶", "Shift_JIS", ""),
                                     ("café", "UTF-8", "\ufeff"), ("café", "UTF-16", ""), ("茶", "UTF-16BE", "")]:
            with self.subTest(encoding):
                text = f"{mark}<?xml version='1.0'\nencoding = \"{encoding}\" ?><!--{name * 50000}-->"
                self.check(f"{text}<!ELEMENT {name} EMPTY>".encode(encoding), xml=f"<r><{name}/></r>")
        self.check("<!ELEMENT café EMPTY>".encode("UTF-16"))
        self.check("<!ELEMENT café EMPTY>".encode(), main=b"<?xml encoding='ISO-8859-1'?>" + MAIN)

    def test_the_text_declaration_is_no_part_of_a_value(self):
        self.check(b"<?xml encoding='ISO-8859-1'?>caf\xe9",
                   main=MAIN.replace(b"%m;", b"<!ENTITY % name '%m;'><!ELEMENT %name; EMPTY>"))

    def test_a_module_that_cannot_be_decoded_is_named(self):
        for module, words in [(b"<?xml encoding='none'?>", "none is not known"), (b"\0<!ELEMENT", "NUL"),
                              (b"<?xml encoding='EUC-JP'?><!-- \xff\xff -->", "not EUC-JP")]:
            self.assertRegex(self.check(module, status=2), "cannot include mod/m.ent: .*" + words)

    def test_what_a_module_includes_is_beside_it(self):
        write_files({"a b%41/mod/n.ent": b'<!ENTITY % o SYSTEM "../o.ent">%o;',
                     "a b%41/o.ent": "<!ELEMENT café EMPTY>".encode()})
        self.check(b'<!ENTITY % n SYSTEM "n.ent">%n;')
        self.check(b'<!ENTITY % n SYSTEM "n.ent">', main=MAIN + b"%n;")

    def test_a_fault_is_placed_in_its_module(self):
        self.assertIn("mod/m.ent:3:", self.check(b"<?xml encoding='UTF-8'?>\n\n<!ELEMENT>", status=2))
        self.assertIn("mod/m.ent:2:", self.check(b'\n<!ENTITY % n SYSTEM "absent">%n;', status=2))

    def test_a_module_that_includes_itself_is_stopped(self):
        self.assertIn("limit", self.check(b"%m;", status=1))


if __name__ == "__main__":
    main()
