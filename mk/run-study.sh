#!/usr/bin/env bash
# Usage: run-study.sh FILE FOLDER [OPTION...]
# Runs a study and notes its time. Runs that other code made are discarded;
# those that this code made before an interruption are kept.
set -euo pipefail
file=$1 folder=$2
shift 2

mkdir -p "${folder%/*}"
if ! cmp -s build/code.sum "$folder.code"; then
    rm -rf "$folder"
    cp build/code.sum "$folder.code"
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
