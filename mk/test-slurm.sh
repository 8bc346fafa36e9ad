#!/usr/bin/env bash
# Runs a small study on Slurm, kills one task midway, and calls again. The result must
# equal that of a plain run, and no finished run may be made twice.
# Run it under env/private-slurm.sh, as `make test-slurm` does.
set -euo pipefail
work=$PWD/build/test-slurm
rm -rf "$work"
mkdir -p "$work"
export SHARDS=4
unset MAKEFLAGS

# Usage: check WHAT COMMAND...
passed=0
exec 3>&2
check() {
    "${@:2}" || { echo "test-slurm: not so: $1; see $work" >&3 && exit 1; }
    passed=$((passed + 1))
}
stored() { stat -c '%i %n' "$work"/shared/fronts/*/*.csv; }
on_slurm() { make study FILE="$work/tiny.study" DIR="$work/shared" RUNNER=slurm; }

# While the file `hold` exists, the simulator stalls in the second task. By then that
# task has stored its runs of the first problem.
cat >"$work/simulate.sh" <<'SCRIPT'
[ -z "${SLURMD_NODENAME:-}" ] || touch "node-$SLURMD_NODENAME"
while read -r x; do
    if [ -e hold ] && [ "${SLURM_ARRAY_TASK_ID:-}" = 2 ]; then
        echo "${SLURM_ARRAY_JOB_ID}_2" >stalled
        sleep 300
    fi
    echo "$x"
done
SCRIPT
printf '%s\n' 'real x in [0, 1]' 'serve sh simulate.sh' 'returns y' \
    'minimize y' 'maximize x' >"$work/slow.cmop"
printf '%s\n' 'cmop-study 1' 'seeds 4' 'evaluations 600' 'problems ibeam slow.cmop' \
    'solvers moead-cdp moead-sr' 'indicator hv with point=850,0.5' >"$work/tiny.study"
build/cmop study "$work/tiny.study" --out "$work/plain" --jobs 1

touch "$work/hold"
on_slurm >"$work/first.log" 2>&1 &
first=$!
for _ in {1..600}; do [ -s "$work/stalled" ] || sleep 0.2; done
check 'the second task is under way' test -s "$work/stalled"
scancel --full --signal KILL "$(cat "$work/stalled")"
status=0
wait $first || status=$?
check 'the first call fails' test $status -ne 0
check 'it names the shard' grep -q 'shards 2 did not finish' "$work/first.log"
check 'it writes no table' test ! -e "$work/shared/runs.csv"
check 'only the stalled runs are lost' test "$(stored | wc -l)" -eq 14
check 'both nodes worked' test -e "$work/node-one" -a -e "$work/node-two"

rm "$work/hold"
stored >"$work/before"
check 'the second call succeeds' on_slurm 2>"$work/second.log"
check 'it submits one shard' grep -q 'submitting shards 2 of 4' "$work/second.log"
check 'no run is made twice' test "$(stored | grep -cxFf "$work/before")" -eq 14
check 'the bytes are those of a plain run' cmp "$work"/{plain,shared}/runs.csv

# This is how `make reproduce RUNNER=slurm` runs each of the book's studies.
RUNNER=slurm SHARDS=2 mk/run-study.sh "$work/tiny.study" "$work/book" &>"$work/book.log"
check 'the book goes through Slurm' grep -q 'submitting shards 1,2 of 2' "$work/book.log"
check 'with the same bytes' cmp "$work"/{plain,book}/runs.csv
echo "Slurm: $passed passed, 0 failed"
