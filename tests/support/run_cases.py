"""Runs the file of cases at $UNSOUP_CASES; cases.py has the format."""
import os
from pathlib import Path

from cases import CasesTest
from program import main


class Cases(CasesTest):
    def test_each_gives_its_result(self) -> None:
        self.check_cases(Path(os.environ["UNSOUP_CASES"]))


if __name__ == "__main__":
    main()
