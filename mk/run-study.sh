#!/usr/bin/env bash
# Usage: run-study.sh FILE FOLDER [OPTION...]
# Runs a study and notes its time. Runs that other code made are discarded;
# those that this code made before an interruption are kept.
# With RUNNER=slurm the runs are made on a cluster, and their time is not ours to see.
set -euo pipefail
file=$1 folder=$2
shift 2

mkdir -p "${folder%/*}"
if ! cmp -s build/code.sum "$folder.code"; then
    rm -rf "$folder"
    cp build/code.sum "$folder.code"
fi

if [ "${RUNNER:-}" = slurm ]; then
    echo "submit ${folder##*/}"
    env/slurm.sh "$file" "$folder" "$@"
    printf '%s\n' wall-seconds,processor-seconds,resumed "$SECONDS,NA,no" >"$folder.time"
    exit
fi

# One study at a time, since each uses every core.
exec 9>build/study.lock
flock 9
echo "run ${folder##*/}"

resumed=no
[ ! -d "$folder" ] || resumed=yes
TIMEFORMAT="%0R,%0U,$resumed"
{
    echo wall-seconds,processor-seconds,resumed
    { time build/cmop study "$file" --out "$folder" "$@" 2>&3; } 2>&1
} 3>&2 >"$folder.time"
