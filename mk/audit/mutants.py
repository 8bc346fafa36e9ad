"""Makes the small wrong versions of a line of C or R."""

import re
from typing import Iterator

OPPOSITES = [
    ("+", "-"), ("*", "/"), ("+=", "-="), ("*=", "/="), ("<", ">="), (">", "<="),
    ("==", "!="), ("&&", "||"), ("&", "|"), ("&=", "|="), ("lesser", "greater"),
    ("min", "max"), ("pmin", "pmax"), ("portable_sin", "portable_cos"),
    ("portable_exp", "portable_log"), ("floor", "ceil"), ("true", "false"),
]  # fmt: skip
SWAP = {a: b for pair in OPPOSITES for a, b in (pair, pair[::-1])}

# The formatter puts a space on each side of a binary operator and of nothing else.
TOKEN = re.compile(
    r"""(?P<skip> "(?:\\.|[^"\\])*" | //.* | \#.* | \[\d+\] | \[\[\d+\]\] )
      | (?P<operator> (?<=\ ) [-+*/<>=!&|]+ (?=\ |$) )
      | (?P<name> \b [A-Za-z_][\w.]* (?=\() | \b true \b | \b false \b )
      | (?P<sign> (?<![\w)\]<-]) [-!~] (?=[\w(]) )
      | (?P<constant> (?<![\w.]) \d+ (?:\.\d+)? (?:e-?\d+)? (?![\w.]) )""",
    re.VERBOSE,
)

# Loop headers and the handling of memory are no part of a formula.
PLUMBING = re.compile(r"^\s*for \(|\bNEW\(|_new\(|_empty\(|\bmem(cpy|set|move)\(")
LONE_CALL = re.compile(r"\s+[\w.>-]+\(.*\);")


def other_constant(text: str) -> str:
    return str(int(text) + 1) if text.isdigit() else repr(2 * float(text) or 1.0)


def wrong_versions(text: str) -> Iterator[str]:
    """Each version has one flipped sign or comparison, or one other operator,
    function or constant; or it leaves out a step that is a single call."""
    if PLUMBING.search(text):
        return
    if LONE_CALL.fullmatch(text):
        yield ";"
    for token in TOKEN.finditer(text):
        if token.lastgroup == "sign":
            other = ""
        elif token.lastgroup == "constant":
            other = other_constant(token[0])
        elif token.lastgroup != "skip" and token[0] in SWAP:
            other = SWAP[token[0]]
        else:
            continue
        yield text[: token.start()] + other + text[token.end() :]
