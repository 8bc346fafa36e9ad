"""Usage: mutate.py JOBS [PATTERN [survivors]]

Requires the tests of each formula to fail on every mutant of its code, unless
data/audit/equivalent-*.csv says why the mutant is no different. Without a PATTERN
for the formulas' names it takes them all, and writes results/audit.csv.
"""

import csv
import fnmatch
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from mutants import wrong_versions
from trial import WORK, Outcome, Trial
from web import Chunk, Formula, Line, Web

Identity = tuple[str, str, str]  # the formula, the line and the wrong line
SURVIVORS = WORK / "survivors.csv"


@dataclass
class Mutant:
    formula: str
    chunk: Chunk
    line: Line
    text: str
    outcome: Outcome = Outcome.FAILED

    def identity(self) -> Identity:
        return (self.formula, self.line.text.strip(), self.text.strip())


def read_identities(paths: list[Path]) -> set[Identity]:
    rows = (row for path in paths for row in csv.DictReader(path.open(newline="")))
    return {(r["formula"], r["code"], r["mutant"]) for r in rows if r.get("reason") != ""}


def write_rows(path: Path, header: str, rows: list[list[object]]) -> None:
    partial = WORK / "table.part"
    with partial.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])
    partial.replace(path)


def mutants_of(web: Web, formula: Formula) -> list[Mutant]:
    return [
        Mutant(formula.key, chunk, line, text)
        for chunk in formula.implements
        for line in web.expand(chunk.lines)
        for text in wrong_versions(line.text)
    ]


def try_all(web: Web, formula: Formula, mutants: list[Mutant]) -> list[str]:
    """Runs the mutants of one formula, and returns what stood in the way."""
    trial = Trial(web, formula)
    for line in {web.root_of[m.line]: m.line for m in mutants}.values():
        if not trial.calibrate(line):
            return [f"{formula.key}: its tests do not pass on the true code"]
    for mutant in mutants:
        mutant.outcome = trial.run(mutant.line, mutant.text)
    return []


def tally(web: Web, formula: Formula, mutants: list[Mutant]) -> list[list[object]]:
    rows: list[list[object]] = []
    for chunk in formula.implements:
        outcomes = [m.outcome for m in mutants if m.chunk is chunk]
        caught, passed = outcomes.count(Outcome.FAILED), outcomes.count(Outcome.PASSED)
        tests = " ".join(Trial(web, formula).tests)
        counts = [caught + passed, caught, passed]
        rows.append([formula.key, chunk.file, chunk.number, tests, *counts])
    return rows


def complaints(mutants: list[Mutant], excused: set[Identity]) -> list[str]:
    alive = [m for m in mutants if m.outcome is Outcome.PASSED]
    unexplained = [m for m in alive if m.identity() not in excused]
    write_rows(SURVIVORS, "formula,code,mutant", [list(m.identity()) for m in unexplained])
    return [
        f"{m.line.file}:{m.line.number}: {m.formula}: survives: {m.text.strip()}"
        f" (for: {m.line.text.strip()})"
        for m in unexplained
    ] + [
        f"{formula}: listed as equivalent, but caught or gone: {text}"
        for formula, _, text in sorted(excused - {m.identity() for m in alive})
    ]


def main(jobs: str, pattern: str = "", only_survivors: str = "") -> int:
    web = Web()
    patterns = (pattern or "*").split("|")
    formulas = [
        formula
        for key, formula in web.formulas.items()
        if any(fnmatch.fnmatchcase(key, p) for p in patterns)
    ]
    mutants = {formula.key: mutants_of(web, formula) for formula in formulas}
    excused = read_identities(sorted(Path("data/audit").glob("equivalent-*.csv")))
    excused = {e for e in excused if e[0] in mutants or not pattern}
    if only_survivors:
        again = read_identities([SURVIVORS])
        mutants = {k: [m for m in ms if m.identity() in again] for k, ms in mutants.items()}
        excused &= {m.identity() for ms in mutants.values() for m in ms}

    with ThreadPoolExecutor(int(jobs)) as pool:
        obstacles = pool.map(lambda f: try_all(web, f, mutants[f.key]), formulas)
        faults = [fault for own in obstacles for fault in own]
    everyone = [m for own in mutants.values() for m in own]
    faults += complaints(everyone, excused)
    faults += [
        f"{key}: nothing to mutate; mark the chunk that does the work"
        for key, own in mutants.items()
        if not only_survivors and all(m.outcome is Outcome.UNBUILDABLE for m in own)
    ]
    outcomes = [m.outcome for m in everyone]
    print(*faults, sep="\n", end="\n" if faults else "")
    print(
        f"audit: {len(formulas)} formulas; {outcomes.count(Outcome.FAILED)} mutants caught,"
        f" {outcomes.count(Outcome.PASSED)} not; {len(faults)} faults"
    )
    if not pattern and not faults:
        rows = [row for f in formulas for row in tally(web, f, mutants[f.key])]
        header = "formula,file,line,test,mutants,caught,equivalent"
        write_rows(Path("results/audit.csv"), header, rows)
    return int(bool(faults) or not formulas)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
