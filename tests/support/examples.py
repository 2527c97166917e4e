"""The examples of the built-in rules."""
import re

from program import SOURCE


def unquote(text: str) -> bytes:
    plain = {b"n": b"\n", b'"': b'"', b"\\": b"\\"}
    return re.sub(rb"\\(x..|.)", lambda escape: plain.get(escape[1]) or bytes.fromhex(escape[1][1:].decode()),
                  text.encode())


def example_pages() -> list[bytes]:
    """In an example, 300*X stands for X, 300 times."""
    text = "".join(file.read_text() for file in sorted((SOURCE / "rules").glob("*.rules")))
    return [unquote(page) * int(times or 1)
            for times, page in re.findall(r'^ +example "(?:(\d+)\*)?((?:[^"\\]|\\.)*)"', text, re.M)]
