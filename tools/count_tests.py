#!/usr/bin/env python3
"""Count the cases in meson's log: count_tests.py testlog.json

Meson counts programs. A Check or unittest program says how many cases it ran; any other is one case.
"""
import json
import re
import sys
from collections import Counter
from pathlib import Path


def cases_of(output: str) -> Counter[str]:
    if check := re.search(r"^\d+%: Checks: (\d+), Failures: (\d+), Errors: (\d+)$", output, re.M):
        ran, failures, errors = map(int, check.groups())
        return Counter(passed=ran - failures - errors, failed=failures + errors)
    if unit := re.search(r"^Ran (\d+) tests? in .*\n\n(.*)$", output, re.M):
        counts = Counter({name: int(count) for name, count in re.findall(r"(\w+)=(\d+)", unit[2])})
        failed, skipped = counts["failures"] + counts["errors"], counts["skipped"]
        return Counter(passed=max(int(unit[1]) - failed - skipped, 0), failed=failed, skipped=skipped)
    return Counter()


def main(log: str) -> None:
    total: Counter[str] = Counter()
    for program in map(json.loads, Path(log).read_text().splitlines()):
        cases = cases_of(program.get("stdout", "") + "\n" + program.get("stderr", ""))
        outcome = {"OK": "passed", "SKIP": "skipped"}.get(program["result"], "failed")
        if outcome == "failed" or not cases.total():
            cases[outcome] = max(cases[outcome], 1)
        total += cases
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")


if __name__ == "__main__":
    main(*sys.argv[1:])
