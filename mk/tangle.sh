#!/usr/bin/env bash
# Usage: tangle.sh FILE.nw...
# Checks the web, then writes each root chunk under build/clean and build/line.
# A file whose text has not changed keeps its time, and none is left over.
set -euo pipefail

noweb_lib=$(sed -n 's/^LIB=//p' "$(command -v notangle)" | tr -d '"')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if find src tests -name '*.nw' | grep -vxFf <(printf '%s\n' "$@") >&2; then
    echo 'tangle: the chapters above are not listed in paper.nw' >&2
    exit 1
fi
gawk -f src/book/check-web.awk "$@" >"$work/roots"

# Reading the web is the slow part, so one pass extracts many roots. After each comes
# a small chunk that names it, and mk/split-roots.awk cuts the stream there.
sed 's/.*/<<end of &>>=\n@@end &/' "$work/roots" >"$work/ends.nw"
"$noweb_lib/markup" "$@" "$work/ends.nw" >"$work/web"

# Usage: extract TREE [OPTION] <ROOTS
extract() {
    local options
    mapfile -t options < <(sed 's/.*/-R&\n-Rend of &/')
    "$noweb_lib/nt" "${@:2}" "${options[@]}" <"$work/web" |
        LC_ALL=C gawk -v tree="build/$1" -f mk/split-roots.awk
}

sed -n 's|\(.*\)/.*|build/clean/\1\nbuild/line/\1|p' "$work/roots" | sort -u | xargs mkdir -p
extract clean <"$work/roots"
grep -E '\.(c|cpp|h)$' "$work/roots" | extract line -L
grep -vE '\.(c|cpp|h)$' "$work/roots" | extract line

for tree in build/clean build/line; do
    find $tree -type f -printf '%P\n' | { grep -vxFf "$work/roots" || true; } |
        sed "s|^|$tree/|" | xargs -r rm
done
