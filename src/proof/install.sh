#!/bin/sh
# Usage: install.sh BUILT BINDIR MANDIR
# Run by `meson install`: installs atg-check-proved and its man page, if scripts/prove built them.
set -eu
[ -x "$1/atg-check-proved" ] || exit 0

# put FILE MODE FOLDER
put() {
    [ -n "${MESON_INSTALL_QUIET:-}" ] || echo "Installing $1 to ${DESTDIR:-}$3"
    mkdir -p "${DESTDIR:-}$3"
    install -m "$2" "$1" "${DESTDIR:-}$3"
}

put "$1/atg-check-proved" 755 "$2"
put "$1/atg-check-proved.1" 644 "$3/man1"
