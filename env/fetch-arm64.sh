#!/usr/bin/env bash
# Usage: fetch-arm64.sh FOLDER PACKAGE...
# Unpacks Debian's arm64 packages into FOLDER. It keeps package lists of its own,
# so the system's are untouched and no root is needed.
set -euo pipefail
folder=$(realpath -m "$1")
shift

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
mkdir -p "$work/lists/partial" "$work/cache" "$work/root"
touch "$work/status"
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
    -o Dir::State::Lists="$work/lists" -o Dir::State::Status="$work/status"
    -o Dir::Cache="$work/cache" -o APT::Sandbox::User="$(id -un)")

cd "$work"
"${apt[@]}" update
"${apt[@]}" download "$@"
for package in ./*.deb; do
    dpkg -x "$package" root
done
mkdir -p "${folder%/*}"
mv root "$folder"
