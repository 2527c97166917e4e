"""Run html5lib's tree-construction tests through `unsoup tree --no-rescue`."""
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

FOLDER = Path(os.environ["UNSOUP_SHARED"]) / "html5lib-tests" / "tree-construction"


def read_cases():
    for path in sorted(FOLDER.glob("*.dat")):
        for case in re.split(rb"(?:^|\n\n)#data\n", path.read_bytes())[1:]:
            data, rest = (b"\n" + case).split(b"\n#errors\n", 1)
            headers, tree = (b"\n" + rest).split(b"\n#document\n", 1)
            if b"\n#document-fragment" not in headers and b"\n#script-on" not in headers:
                yield path.name, data[1:], tree.rstrip(b"\n") + b"\n"


def read_tree(data):
    command = [sys.argv[1], "tree", "--no-rescue", "--encoding", "utf-8", "-q", "-"]
    run = subprocess.run(command, input=data, capture_output=True, check=False)
    return run.stdout + run.stderr


def is_known_difference(data):
    """Browsers copy the chosen option into selectedcontent. That is the DOM's doing, and no repair."""
    return b"<selectedcontent>" in data


def main():
    if not FOLDER.is_dir():
        return 77
    cases = list(read_cases())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        trees = pool.map(read_tree, [data for _, data, _ in cases])
    different = [(case, tree) for case, tree in zip(cases, trees) if tree != case[2]]
    unexpected = [(case, tree) for case, tree in different if not is_known_difference(case[1])]
    for (name, data, expected), tree in unexpected:
        print(f"{name}: {data!r}\nexpected:\n{expected.decode()}got:\n{tree.decode(errors='replace')}")
    print(f"{len(cases) - len(different)} of {len(cases)} trees are as expected")
    return 1 if unexpected or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
