#!/usr/bin/env bash
# Times one study with one job and with two, three times each, and prints the least.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

TIMEFORMAT=%R
for jobs in 1 2 1 2 1 2; do
    rm -rf "$work/out"
    printf '%s ' "$jobs"
    { time build/cmop study --problems lircmop5 --solvers moead-acdp --seeds 100 \
        --jobs "$jobs" --out "$work/out"; } 2>&1
done | awk '!($1 in least) || $2 < least[$1] { least[$1] = $2 }
    END {
        print "seconds-with-one-job,seconds-with-two,times-faster"
        printf "%.2f,%.2f,%.2f\n", least[1], least[2], least[1] / least[2]
    }'
