"""How the tests of this folder compare two pages in a browser."""
from pathlib import Path

PROBE = Path(__file__).with_name("probe.js").read_text()
PICTURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>'
TOLERANCE_PIXELS = 1


def difference(was, now):
    """The first between two results of PROBE, or None."""
    if [thing["look"] for thing in was] != [thing["look"] for thing in now]:
        return next((f"{a} became {b}" for a, b in zip(was, now) if a["look"] != b["look"]), "things were lost")
    return next((f"{a} became {b}" for a, b in zip(was, now)
                 if any(abs(x - y) > TOLERANCE_PIXELS for x, y in zip(a["box"], b["box"]))), None)
