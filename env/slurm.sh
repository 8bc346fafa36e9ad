#!/usr/bin/env bash
# Runs a study as a Slurm job array, waits for it, and merges the shards.
# Called again, it submits only the shards that still lack runs.
set -euo pipefail

usage="usage: ${0##*/} FILE FOLDER [options of 'cmop study']

  SHARDS=N            tasks in the array (default 32)
  SBATCH_PARTITION, SBATCH_ACCOUNT, SBATCH_TIMELIMIT   as sbatch reads them
  SBATCH_OPTIONS      further options for sbatch, such as '--cpus-per-task=4'
  CMOP                the program, if it is not the one beside this script"

say() { echo "cmop-slurm: $*" >&2; }

# Slurm runs a copy of this script for each shard.
if [ "${1:-}" = --task ]; then
    exec "$2" study "${@:4}" --shard "$SLURM_ARRAY_TASK_ID/$3" \
        --jobs "${SLURM_CPUS_PER_TASK:-1}"
fi
case ${1:-} in -h | --help) echo "$usage" && exit 0 ;; esac
[ $# -ge 2 ] || { echo "$usage" >&2 && exit 2; }

self=$(realpath "$0")
cmop=${CMOP:-${self%/*}/cmop}
[ -n "${CMOP:-}" ] || [ -x "$cmop" ] || cmop=${self%/*/*}/build/cmop
folder=$2 shards=${SHARDS:-32}
study=("$1" --out "$folder" "${@:3}")
for option in "${@:3}"; do
    case $option in --jobs | --jobs=*)
        say "for threads, set SBATCH_OPTIONS=--cpus-per-task=N and not --jobs" && exit 2 ;;
    esac
done

# Prints the shards that lack runs, as 1,4,5. This also checks the whole study.
unfinished() {
    "$cmop" study "${study[@]}" --missing "$shards" | sed '1d; s/,.*//' | paste -sd,
}

# Usage: submit SHARDS
# The status of sbatch is not asked: the stored runs say what has been done.
submit() {
    local name=cmop-$$-$RANDOM options
    read -ra options <<<"${SBATCH_OPTIONS:-}"
    mkdir -p "$folder/slurm"
    say "submitting shards $1 of $shards"
    trap 'scancel --user "$(id -un)" --name "$name"; exit 130' INT TERM
    sbatch "${options[@]}" --wait --job-name "$name" --array "$1" \
        --output "${folder//%/%%}/slurm/%A_%a.log" \
        "$self" --task "$cmop" "$shards" "${study[@]}" >&2 &
    wait $! || true
    trap - INT TERM
}

missing=$(unfinished)
if [ -n "$missing" ]; then
    command -v sbatch >/dev/null || { say 'sbatch is not on the PATH' && exit 1; }
    submit "$missing"
    missing=$(unfinished)
fi
if [ -n "$missing" ]; then
    say "shards $missing did not finish; see $folder/slurm/, and call again to rerun them"
    exit 1
fi
"$cmop" study "${study[@]}" --jobs 1
