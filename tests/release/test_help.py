"""The man pages and the bash completion must offer all that --help does.

Usage: test_help.py ATG_MAN_PAGE ATG_CHECK_MAN_PAGE
"""
import os
import pty
import re
import subprocess
import sys
import unittest

from harness import ATG, ATG_CHECK, Case

PAGES = dict(zip(("atg", "atg-check"), map(os.path.abspath, sys.argv[1:3])))
ALL = "\x1b*"  # the keys that insert every completion


class Help(Case):
    def commands(self):
        listing = self.atg("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        names = [line.split()[0] for line in listing.splitlines()]
        self.assertIn("solve", names)
        return names

    def helps(self):
        return {"atg-check": self.run_program(ATG_CHECK, "--help").stdout,
                **{f"atg {name}": self.atg(name, "--help").stdout for name in self.commands()}}


class ManPages(Help):
    def test_they_hold_every_line_of_help(self):
        def squeezed(text):
            return re.sub(r"[\s`]", "", text)

        rendered = {}
        for name, page in PAGES.items():
            done = self.run_program("groff", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=200n", page)
            self.assertEqual(done.stderr, "")
            rendered[name] = squeezed(done.stdout)
        for command, text in {"atg": self.atg("--help").stdout, **self.helps()}.items():
            for line in text.splitlines():
                body = re.sub(r"^([Uu]sage: |Exit: |[A-Z][a-z ]+:$)", "", line)
                self.assertTrue(squeezed(body) in rendered[command.split()[0]], (command, line))


class Completion(Help):
    def completed(self, *lines):
        """Types each line into an interactive bash. Returns what the lines became."""
        self.write("bashrc", """
            source "$ATG_SOURCE/src/cli/completion/atg.bash"
            PATH=$PROGRAMS:$PATH PS1= HISTFILE=
            bind -x '"\\C-g": printf "%s\\n" "$READLINE_LINE" >>lines; READLINE_LINE='
            """)
        environment = {**os.environ, "PROGRAMS": os.path.dirname(ATG), "TERM": "dumb",
                       "INPUTRC": os.devnull}
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        with subprocess.Popen(["bash", "--noprofile", "--rcfile", "bashrc", "-i"], cwd=self.folder,
                              env=environment, start_new_session=True, stdin=terminal,
                              stdout=terminal, stderr=terminal):
            os.close(terminal)
            os.write(keyboard, ("".join(line + "\x07" for line in lines) + "exit\n").encode())
            try:
                while os.read(keyboard, 4096):
                    pass
            except OSError:  # how Linux reports that bash has closed the terminal
                pass
        return [line.rstrip() for line in (self.folder / "lines").read_text().splitlines()]

    def test_every_command_and_flag(self):
        wanted = {"atg ": set(self.commands())}
        for command, text in self.helps().items():
            wanted[f"{command} --"] = set(re.findall(r"^  (--\S+)", text, re.M))
        lines = self.completed(*(start + ALL for start in wanted))
        self.assertEqual(len(lines), len(wanted))
        for (start, words), line in zip(wanted.items(), lines):
            self.assertEqual(set(line.removeprefix(start.rstrip("-")).split()), words, start)

    def test_one_tab(self):
        self.write("ridge line.csv", "")
        wanted = {
            "atg sol": "atg solve",
            "atg help sol": "atg help solve",
            "atg --ver": "atg --version",
            "atg solve rid": r"atg solve ridge\ line.csv",
            "atg solve x --clear": "atg solve x --clearance",
            "atg solve x --algorithm sw": "atg solve x --algorithm sweep",
            "atg solve x --algorithm=sw": "atg solve x --algorithm=sweep",
            "atg solve x --algorithm rid": "atg solve x --algorithm rid",
            "atg solve x --json --cert": "atg solve x --json --certificate",
            "atg solve x --certificate rid": r"atg solve x --certificate ridge\ line.csv",
            "atg solve x --altitude H1": "atg solve x --altitude H1",
            "atg gen orth": "atg gen orthogonal",
            "atg-check --ex": "atg-check --exhaustive",
            "atg-check rid": r"atg-check ridge\ line.csv",
        }
        self.assertEqual(self.completed(*(line + "\t" for line in wanted)), list(wanted.values()))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
