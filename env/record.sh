#!/usr/bin/env bash
# Prints the processor and the versions of the tools, as CSV.
set -euo pipefail

row() { printf '%s,"%s"\n' "$1" "${2:-unknown}"; }
package() { dpkg-query --show --showformat='${Version}' "$1" 2>/dev/null || true; }

echo item,value
row system "$(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' /etc/os-release) on $(uname -m)"
row processor "$(sed -n 's/^model name\s*: //p;T;q' /proc/cpuinfo)"
row cores "$(nproc)"
row compiler "$("${CC:-cc}" --version | sed -n 1p)"
row SLEEF "$(package libsleef-dev)"
row noweb "$(package noweb)"
row R "$(Rscript -e 'cat(format(getRversion()))')"
row gnuplot "$(gnuplot --version)"
row TeX "$(pdftex --version | sed -n 1p)"
