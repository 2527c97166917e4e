#!/usr/bin/env python3
"""Count the cases in meson's log: count_tests.py testlog.json

Meson counts programs. A Check or unittest program says how many cases it ran; any other is one case.
A skip is a failure if it gives no reason, or if $UNSOUP_NO_SKIPS is set.
"""
import json
import os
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


def main(log: str) -> int:
    total: Counter[str] = Counter()
    unexplained = False
    for program in map(json.loads, Path(log).read_text().splitlines()):
        output = program.get("stdout", "") + "\n" + program.get("stderr", "")
        cases = cases_of(output)
        outcome = {"OK": "passed", "SKIP": "skipped"}.get(program["result"], "failed")
        if outcome != "passed" or not cases.total():
            cases[outcome] = max(cases[outcome], 1)
        if cases["skipped"]:
            reasons = sorted(set(re.findall(r"^Skipped: (.+)$", output, re.M)))
            unexplained |= not reasons
            print(f"Skipped in {program['name']}: {'; '.join(reasons) or 'it does not say why, which is a failure'}")
        total += cases
    forbidden = bool(total["skipped"] and os.environ.get("UNSOUP_NO_SKIPS"))
    if forbidden:
        print("UNSOUP_NO_SKIPS is set, so a skip is a failure.")
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return int(unexplained or forbidden)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
