"""Reads the web: its chunks, its roots, and the marks that link formulas to both."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

ROOT_NAME = re.compile(r"[a-z0-9_/-]+\.[A-Za-z]+")
REFERENCE = re.compile(r"( *)<<(.*)>>")
MARK = re.compile(r"\\(implements|tests)\{([^}]*)\}")


@dataclass(frozen=True)
class Line:
    file: str
    number: int
    text: str


@dataclass
class Chunk:
    name: str
    file: str
    number: int
    lines: list[Line] = field(default_factory=list)


@dataclass
class Formula:
    key: str
    implements: list[Chunk] = field(default_factory=list)
    tests: list[Chunk] = field(default_factory=list)


class Web:
    def __init__(self) -> None:
        self.chunks: list[Chunk] = []
        self.formulas: dict[str, Formula] = {}
        listed = r"^\\chapterfile\{(.*)\}$"
        for file in re.findall(listed, Path("paper.nw").read_text(), re.MULTILINE):
            self._read_chapter(file)
        self._named: dict[str, list[Line]] = {}
        for chunk in self.chunks:
            self._named.setdefault(chunk.name, []).extend(chunk.lines)
        self.roots = {
            name: list(self.expand(lines))
            for name, lines in self._named.items()
            if ROOT_NAME.fullmatch(name)
        }
        self.root_of = {line: name for name, lines in self.roots.items() for line in lines}

    def _read_chapter(self, file: str) -> None:
        chunk = None
        marks: list[tuple[str, str]] = []
        for number, text in enumerate(Path(file).read_text().split("\n"), 1):
            if heading := re.fullmatch(r"<<(.*)>>=", text):
                chunk = Chunk(heading[1], file, number)
                self.chunks.append(chunk)
                for kind, key in marks:
                    getattr(self.formulas.setdefault(key, Formula(key)), kind).append(chunk)
                marks = []
            elif re.match(r"@( |$)", text):
                chunk = None
            elif chunk:
                chunk.lines.append(Line(file, number, text))
            else:
                marks += MARK.findall(text)

    def expand(self, lines: list[Line]) -> Iterator[Line]:
        """The lines, with each reference to a chunk replaced by that chunk's own."""
        for line in lines:
            if reference := REFERENCE.fullmatch(line.text):
                yield from self.expand(self._named[reference[2]])
            else:
                yield line

    def text_of(self, root: str, changes: dict[Line, str]) -> str:
        lines = (changes.get(line, line.text) for line in self.roots[root])
        return "\n".join(lines).replace("@<<", "<<").replace("@>>", ">>") + "\n"
