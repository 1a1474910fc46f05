# Replaces scripts/setup.sh in the doc test's scratch folder, where build/ is already complete.
# shellcheck shell=bash
exclusively() {
    :
}
