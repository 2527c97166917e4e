#!/usr/bin/env python3
"""Write C tables of W3C's XHTML DTDs, by their IDs: embed_dtds.py OUTPUT.c FOLDER OWN.dtd

w3c_files has the DTDs, modules and entity sets as published, less their comments, under each public and system ID.
flat_dtds has each DTD, and our own under its file name, as bare element and attribute declarations,
which is all that converting needs, in the form that src/formats/dtd/flat.c reads.
"""
import re
import sys
from pathlib import Path
from typing import Any, Optional
from xml.etree import ElementTree
from xml.parsers import expat
from xml.sax.saxutils import quoteattr

from embed import as_array

FOLDERS = ("REC-xhtml1-20020801/", "REC-xhtml11-20101123/", "REC-xhtml-modularization-20100729/")
DTDS = [f"-//W3C//DTD XHTML {name}//EN" for name in ("1.0 Strict", "1.0 Transitional", "1.0 Frameset", "1.1")]


def read_catalog(folder: Path) -> dict[str, bytes]:
    entries = ElementTree.parse(folder / "catalog.xml").findall(".//*[@uri]")
    files = {entry.get("publicId") or entry.attrib["systemId"]:
             without_comments((folder / entry.attrib["uri"]).read_bytes())
             for entry in entries if entry.attrib["uri"].startswith(FOLDERS)}
    # The catalog lacks the address that XHTML 1.1 itself gives.
    return files | {"http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd": files[DTDS[-1]]}


def without_comments(text: bytes) -> bytes:
    return re.sub(rb"\s*\n\s*", b"\n", re.sub(rb"<!--.*?-->", b"", text, flags=re.DOTALL))


def model_text(model: Any) -> str:
    kind, quantifier, name, children = model
    # libxml2 reads (a,(b,c)) as (a,b,c).
    while kind != expat.model.XML_CTYPE_NAME and children and children[-1][:2] == (kind, expat.model.XML_CQUANT_NONE):
        children = children[:-1] + children[-1][3]
    parts = [model_text(child) for child in children]
    text: str = {expat.model.XML_CTYPE_EMPTY: "EMPTY",
                 expat.model.XML_CTYPE_ANY: "ANY",
                 expat.model.XML_CTYPE_NAME: name,
                 expat.model.XML_CTYPE_MIXED: f"({'|'.join(['#PCDATA', *parts])})",
                 expat.model.XML_CTYPE_CHOICE: f"({'|'.join(parts)})",
                 expat.model.XML_CTYPE_SEQ: f"({','.join(parts)})"}[kind]
    return text + {expat.model.XML_CQUANT_OPT: "?", expat.model.XML_CQUANT_REP: "*",
                   expat.model.XML_CQUANT_PLUS: "+"}.get(quantifier, "")


def default_text(default: Optional[str], required: bool) -> str:
    if default is None:
        return "#REQUIRED" if required else "#IMPLIED"
    return ("#FIXED " if required else "") + quoteattr(default)


def flatten(public_id: str, files: dict[str, bytes]) -> bytes:
    models: dict[str, str] = {}
    attributes: dict[str, dict[str, str]] = {}

    def add_element(name: str, model: Any) -> None:
        models[name] = model_text(model)

    def add_attribute(element: str, name: str, kind: str, default: Optional[str], required: bool) -> None:
        attributes.setdefault(element, {}).setdefault(name, f" {name} {kind} {default_text(default, required)}")

    def include(context: str, _base: Optional[str], _system_id: Optional[str], included: Optional[str]) -> int:
        parsers.append(parsers[-1].ExternalEntityParserCreate(context))
        parsers[-1].Parse(files[str(included)], True)
        parsers.pop()
        return 1

    parsers = [expat.ParserCreate()]
    parsers[0].SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
    parsers[0].ElementDeclHandler = add_element
    parsers[0].AttlistDeclHandler = add_attribute
    parsers[0].ExternalEntityRefHandler = include
    parsers[0].Parse(f'<!DOCTYPE root PUBLIC "{public_id}" ""><root/>', True)
    return "".join(f"<!ELEMENT {name} {model}><!ATTLIST {name}{''.join(attributes.get(name, {}).values())}>\n"
                   for name, model in models.items()).encode()


def as_table(symbol: str, files: dict[str, bytes]) -> str:
    names = {text: f"{symbol}{i}" for i, text in enumerate(files.values())}
    arrays = [as_array(name, text) for text, name in names.items()]
    entries = [f'{{"{key}", {{(const char *){names[text]}, sizeof {names[text]} - 1}}}},\n'
               for key, text in files.items()]
    return "".join(arrays) + f"const EmbeddedFile {symbol}[] = {{\n" + "".join(entries) + "{0}};\n"


def main(output: str, folder: str, own: str) -> None:
    files = read_catalog(Path(folder))
    flat = {public_id: flatten(public_id, files) for public_id in DTDS}
    flat[Path(own).name] = flatten("own", {"own": Path(own).read_bytes()})
    tables = as_table("w3c_files", files) + as_table("flat_dtds", flat)
    Path(output).write_text('#include "base/embedded.h"\n' + tables)


if __name__ == "__main__":
    main(*sys.argv[1:])
