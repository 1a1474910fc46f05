# For scripts that install the project in a folder of their own. Source it after setup.sh.
# shellcheck shell=bash
: "${root:?}"

enter_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch" || exit
    # Nothing may lead back to a build folder, or to the repository of a git hook that runs this.
    unset LD_LIBRARY_PATH DESTDIR "${!GIT_@}"
    export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
}

# A repository of the files as they stand, so that uncommitted work and a tarball are tested too.
snapshot() {
    quietly git init origin
    quietly git -C "$root" --git-dir="$scratch/origin/.git" --work-tree=. add --all
    quietly git -C origin -c user.name=atg -c user.email=atg@example.invalid commit -m Snapshot
}
