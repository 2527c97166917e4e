"""With --root, check and nodes read the DTD that a document names."""
import os
from pathlib import Path

from program import ProgramTest, main, write_files

DTD = b'<!ELEMENT r (a)><!ENTITY % m SYSTEM "mod/m.ent">%m;'
MODULE = b'<!ELEMENT a (#PCDATA)><!ENTITY e "from the module">'


def document(system_id, content="<a>&e;</a>"):
    return f'<!DOCTYPE r SYSTEM "{system_id}"><r>{content}</r>'.encode()


class Root(ProgramTest):
    def setUp(self):
        super().setUp()
        write_files({"my work/dtd/r.dtd": DTD, "my work/dtd/mod/m.ent": MODULE, "mod/m.ent": MODULE, "r.dtd": DTD,
                     "my work/docs/d.xml": document("../dtd/r.dtd")})

    def test_a_dtd_inside_is_read_with_its_modules(self):
        self.assertEqual(self.messages("check", "--root", "my work", "my work/docs/d.xml"), "")
        self.assertIn(b"from the module", self.unsoup("nodes", "--root", "my work", "my work/docs/d.xml").stdout)
        self.assertIn("expecting (a)", self.messages("check", "--root", "my work", status=1,
                                                     input=document("dtd/r.dtd", "")))

    def test_without_the_flag_it_is_not(self):
        self.assertIn("--root", self.messages("check", input=document("r.dtd", "<a/>"), status=1))

    def test_a_dtd_that_the_user_names_goes_first(self):
        self.unsoup("check", "--root", "my work", "--dtd", "r.dtd", input=document("absent.dtd"))

    def test_nothing_outside_is_read(self):
        os.symlink("../r.dtd", "my work/link.dtd")
        Path("my work/climbs.dtd").write_bytes(DTD.replace(b"mod/", b"../mod/"))
        for system_id in "../r.dtd", "%2e%2e/r.dtd", os.path.abspath("r.dtd"), "link.dtd", "climbs.dtd":
            for command in "check", "nodes":
                self.assertIn("outside the root",
                              self.messages(command, "--root", "my work", input=document(system_id), status=1))

    def test_what_is_missing_or_no_file_is_named(self):
        self.assertIn("absent.dtd", self.messages("check", "--root", ".", input=document("absent.dtd"), status=1))
        self.assertIn("not a regular file", self.messages("check", "--root", ".", input=document("mod"), status=1))

    def test_its_models_must_be_deterministic(self):
        Path("r.dtd").write_text("<!ELEMENT r (a?,a)><!ELEMENT a EMPTY>")
        self.assertIn("not-deterministic",
                      self.messages("check", "--root", ".", input=document("r.dtd", "<a/>"), status=1))

    def test_the_output_replaces_no_part_of_it(self):
        for name, content in ("r.dtd", DTD), ("mod/m.ent", MODULE):
            self.assertIn("would replace", self.messages("nodes", "--root", ".", "-o", name, input=document("r.dtd"),
                                                         status=1))
            self.assertEqual(Path(name).read_bytes(), content)


if __name__ == "__main__":
    main()
