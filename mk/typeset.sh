#!/usr/bin/env bash
# Usage: typeset.sh FOLDER FIGURES
# Turns FOLDER/paper.tex into a PDF. A broken reference or a line that sticks
# out into the margin is an error.
set -euo pipefail
TEXINPUTS=$PWD/src/book:$PWD/$1/tex:$PWD/$2:
export TEXINPUTS max_print_line=200
cd "$1"

if ! latexmk -g -pdf -silent -halt-on-error -Werror paper.tex >latexmk.log 2>&1; then
    { grep -a -A8 '^!' paper.log || grep -aE 'Warning.*(undefined|multiply)' paper.log; } |
        head -n 40 >&2 || true
    echo "typeset: LaTeX failed; see $1/paper.failed.log and $1/latexmk.log" >&2
    rm -f paper.{aux,bbl,fdb_latexmk}
    mv paper.log paper.failed.log # latexmk would trust it next time
    exit 1
fi
if grep -aE -A1 '^Overfull .hbox|Float too large' paper.log >&2; then
    echo "typeset: the material above does not fit; line numbers are of $1/paper.tex" >&2
    exit 1
fi
