# The set-up that the other scripts share. They set $root to the project's folder and source this.
# Nothing here reads standard input or writes to standard output: both belong to the caller.
# shellcheck shell=bash
# shellcheck disable=SC2034 # the package lists are for the scripts that source this file
: "${root:?}"

# Debian's names.
BUILD_PACKAGES=(gcc libc6-dev meson ninja-build pkg-config libgmp-dev libmpfr-dev libexpat1-dev)
TEST_PACKAGES=(check g++ python3 parallel git xz-utils groff-base librsvg2-bin
    python3-dev python3-pytest python3-numpy python3-gmpy2 python3-shapely)
WHEEL_PACKAGES=(python3-dev python3-mesonpy python3-pip python3-venv patchelf git)
LINT_PACKAGES=(clang-format clang-tidy shellcheck flake8 mypy)
PROOF_PACKAGES=(coq libcoq-stdlib ocaml-findlib libzarith-ocaml-dev python3)

# The interpreter for the Python package. Debian's packages serve only Debian's own.
[[ -n ${PYTHON:-} ]] || PYTHON=$(command -v /usr/bin/python3 || echo python3)

# Exit code 3 is atg's own for a failure of the machine; 1 would read as a rejected claim.
give_up() {
    printf '%s\n' "$@" >&2
    exit 3
}

has() {
    command -v "$1" >/dev/null
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    printf '%s\n' "$output" >&2
    return 1
}

has_header() {
    local cc
    read -ra cc <<<"${CC:-cc}"
    echo "#include <$1>" | "${cc[@]}" -E - >/dev/null 2>&1
}

# Looks for what a package provides, so that one installed by other means counts too.
provided() {
    case $1 in
    gcc) has cc || [[ -n ${CC:-} ]] ;;
    g++) has c++ || [[ -n ${CXX:-} ]] ;;
    libc6-dev) has_header stdio.h ;;
    libgmp-dev) pkg-config --exists gmp ;;
    libmpfr-dev) pkg-config --exists mpfr ;;
    libexpat1-dev) pkg-config --exists expat ;;
    check) pkg-config --exists check ;;
    python3-dev)
        "$PYTHON" -c 'import sysconfig; open(sysconfig.get_path("include") + "/Python.h")'
        ;;
    python3-gdal) "$PYTHON" -c 'import osgeo.gdal' ;;
    python3-venv) "$PYTHON" -c 'import ensurepip' ;;
    python3-*) "$PYTHON" -c "import ${1#python3-}" ;;
    libcgal-dev) has_header CGAL/version.h ;;
    nodejs) has node ;;
    coq) has coqc && has coqchk ;;
    libcoq-stdlib) [[ -f $(coqc -where)/theories/Reals/Rbase.vo ]] ;;
    ocaml-findlib) has ocamlfind ;;
    libzarith-ocaml-dev) [[ -f $(ocamlfind query zarith)/zarith.cmxa ]] ;;
    ninja-build) has ninja ;;
    xz-utils) has xz ;;
    groff-base) has groff ;;
    librsvg2-bin) has rsvg-convert ;;
    parallel) [[ $(parallel --version </dev/null) == GNU* ]] ;;
    *) has "$1" ;;
    esac 2>/dev/null
}

# need PACKAGE...: installs the missing ones with apt, or names them and exits.
need() {
    local package missing=() as_root=()
    for package; do
        provided "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    has apt-get || give_up "Install these packages (Debian's names), then try again: ${missing[*]}"
    local advice="Run this as root, then try again: apt-get install ${missing[*]}"
    if [[ $(id -u) != 0 ]]; then
        has sudo || give_up "$advice"
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=120)
    # One broken source fails the update, yet the others may still have every package.
    quietly "${apt[@]}" update || true
    quietly "${apt[@]}" install -y --no-install-recommends "${missing[@]}" || give_up "$advice"
}

# Succeeds if build/ was fully configured, and for this folder: a moved project starts afresh.
configured() {
    [[ -f $root/build/build.ninja && $(cat "$root/build/.source" 2>/dev/null) == "$root" ]]
}

configure() {
    configured && return
    echo "Building in $root/build" >&2
    local again=()
    [[ ! -f $root/build/meson-private/coredata.dat ]] || again=(--wipe)
    quietly meson setup ${again[@]+"${again[@]}"} "$root/build" "$root" ||
        give_up "The build could not be configured."
    echo "$root" >"$root/build/.source"
}

# compile TARGET...
compile() {
    quietly ninja -C "$root/build" "$@" || give_up "The build failed."
}

# exclusively COMMAND...: in `scripts/run gen ... | scripts/run solve -`, one side sets up at a time.
exclusively() {
    {
        ! has flock || flock 9
        "$@"
    } 9<"$root/scripts/setup.sh"
}
