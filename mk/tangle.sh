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
"$noweb_lib/markup" "$@" >"$work/web"

# Usage: extract TREE ROOT [OPTION]
extract() {
    local file=build/$1/$2
    "$noweb_lib/nt" "${@:3}" -R"$2" <"$work/web" >"$work/$1"
    if ! cmp -s "$work/$1" "$file"; then
        mkdir -p "${file%/*}"
        mv "$work/$1" "$file"
    fi
}

# Usage: tangle TREE [OPTION FOR C FILES]
tangle() {
    local root
    while read -r root; do
        case $root in
        *.[ch]) extract "$1" "$root" "${@:2}" ;;
        *) extract "$1" "$root" ;;
        esac
    done <"$work/roots"
    find "build/$1" -type f -printf '%P\n' | { grep -vxFf "$work/roots" || true; } |
        sed "s|^|build/$1/|" | xargs -r rm
}

tangle clean &
tangle line -L
wait $!
