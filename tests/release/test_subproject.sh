#!/usr/bin/env bash
# Usage: test_subproject.sh SOURCE_ROOT ATG_CHECK
# Builds the C example in another Meson project that holds this one as a subproject.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset LD_LIBRARY_PATH

cp "$1/tests/release/consumer/meson.build" "$1/docs/examples/certify.c" "$scratch"
mkdir "$scratch/subprojects"
ln -s "$(realpath "$1")" "$scratch/subprojects/atg"
meson setup "$scratch/build" "$scratch" --force-fallback-for=atg
ninja -C "$scratch/build" certify
"$scratch/build/certify" | "$2" -
