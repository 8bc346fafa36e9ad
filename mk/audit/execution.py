"""Checks that every formula in data/audit/required.csv is in the book, and that the
studies, run small under build/audit, executed each chunk that implements it."""

import csv
import json
import subprocess
import sys

from trial import WORK
from web import Chunk, Web


def executed_lines() -> set[tuple[str, int]]:
    counts = [str(path) for path in (WORK / "counted").rglob("*.gcda")]
    command = ["gcov", "--json-format", "--stdout", *counts]
    reports = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return {
        (file["file"], line["line_number"])
        for report in reports.splitlines()
        for file in json.loads(report)["files"]
        for line in file["lines"]
        if line["count"] > 0
    }


def was_executed(web: Web, chunk: Chunk, executed: set[tuple[str, int]]) -> bool:
    return any((line.file, line.number) in executed for line in web.expand(chunk.lines))


def main() -> int:
    web, executed = Web(), executed_lines()
    required = [row["formula"] for row in csv.DictReader(open("data/audit/required.csv"))]
    faults = [f"{key} is not in the book" for key in required if key not in web.formulas]
    faults += [
        f"{chunk.file}:{chunk.number}: no study executes this chunk of {key}"
        for key in required
        if key in web.formulas
        for chunk in web.formulas[key].implements
        if not was_executed(web, chunk, executed)
    ]
    print(*faults, sep="\n", end="\n" if faults else "")
    print(f"audit: {len(required)} required formulas; {len(faults)} absent or not executed")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
