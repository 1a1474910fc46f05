"""scripts/run and its set-up, used as a newcomer would, on a copy of the project."""
import json
import os
import shutil
import unittest

from harness import SOURCE, Case

BASH = shutil.which("bash")


class Run(Case):
    def test_from_another_folder(self):
        def built(folder, names):
            return [name for name in names if name == ".git"
                    or os.path.isdir(os.path.join(folder, name, "meson-private"))]

        shutil.copytree(SOURCE, self.folder / "a copy", ignore=built)
        self.write("ridge.txt", "0 0\n2 3\n3 3\n4 0\n")
        # Both sides of the pipe find nothing built, and neither may print or swallow anything.
        done = self.run_program(BASH, "-o", "pipefail", "-c", """
            'a copy/scripts/run' convert ridge.txt --to table |
                'a copy/scripts/run' solve - --altitude 4 --json --certificate proof.atg""")
        self.assertEqual(json.loads(done.stdout)["guards"], [{"x": "8/3", "y": "4"}])

        run = "a copy/scripts/run"
        self.assertEqual(self.run_program(run, "check", "proof.atg").stderr, "")
        self.write("false.atg", (self.folder / "proof.atg").read_text().replace("8/3", "3"))
        self.run_program(run, "check", "false.atg", code=1)
        self.run_program(run, "solve", code=2)
        self.assertIn("VERIFIED", self.run_program(run).stdout)


class Packages(Case):
    """PATH holds nothing but stand-ins, so that no test can install anything."""

    def need(self, code, **tools):
        for name, body in tools.items():
            (self.folder / self.write(name.replace("_", "-"), f"#!{BASH}\n{body}\n")).chmod(0o755)
        (self.folder / "env").symlink_to(shutil.which("env"))
        done = self.run_program(BASH, "-euc", 'source "$root/scripts/setup.sh"; need meson git',
                                code=code, env={"PATH": str(self.folder), "root": str(SOURCE)})
        self.assertEqual(done.stdout, "")
        return done.stderr

    def test_nothing_is_missing(self):
        self.assertEqual(self.need(0, meson="", git=""), "")

    def test_without_apt_the_packages_are_named(self):
        self.assertRegex(self.need(3, git=""), r"Install .*: meson\n")

    def test_root_installs_only_what_is_missing(self):
        self.need(0, git="", id="echo 0", apt_get='echo chatter; echo "$*" >>log')
        self.assertRegex((self.folder / "log").read_text(), r"update\n.* install -y \S+ meson\n")

    def test_others_use_sudo(self):
        self.need(0, id="echo 1000", apt_get="", sudo='echo "$*" >>log')
        self.assertRegex((self.folder / "log").read_text(), r"apt-get .* install .* meson git\n")

    def test_without_sudo_the_command_is_given(self):
        self.assertIn("apt-get install meson git", self.need(3, id="echo 1000", apt_get=""))

    def test_a_failed_install_is_shown(self):
        self.assertIn("disk full", self.need(3, id="echo 0", apt_get="echo disk full; exit 100"))


if __name__ == "__main__":
    unittest.main()
