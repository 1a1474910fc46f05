"""Prints a man page made from a program's own --help, so that the two cannot disagree.

Usage: make.py PROGRAM VERSION TEMPLATE
The template is roff, in which @VERSION@ and the line @HELP@ are replaced.
"""
import re
import subprocess
import sys
from pathlib import Path
from typing import Iterator

HEADINGS = {"Exit": "EXIT STATUS"}


def escape(text: str) -> str:
    """Roff would typeset these characters, and a copied command would no longer run."""
    plain = {"\\": r"\e", "-": r"\-", "'": r"\(aq", "`": r"\(ga", "~": r"\(ti", "^": r"\(ha"}
    return r"\&" + "".join(plain.get(c, c) if c.isascii() else rf"\[u{ord(c):04X}]" for c in text)


def prose(text: str) -> str:
    """One filled line, with `quoted` commands in bold."""
    return re.sub(r"\\\(ga(.*?)\\\(ga", r"\\fB\1\\fR", escape(" ".join(text.split())))


def table(rows: str) -> Iterator[str]:
    """Each row is a term, then two spaces or a deeper line, then its description."""
    for row in re.split(r"^  (?=\S)", rows, flags=re.M)[1:]:
        term, description = re.split(r"  |\n", row + "\n", maxsplit=1)
        yield f".TP\n\\fB{escape(term)}\\fR\n{prose(description)}"


def paragraphs(text: str) -> Iterator[tuple[str, str]]:
    """Each paragraph of a help text: its heading, if it has one, and its body in roff."""
    for paragraph in text.strip("\n").split("\n\n"):
        titled = re.fullmatch(r"(?:([Uu]sage|Exit): |([A-Z][a-z ]+):\n)(.*)", paragraph, re.S)
        title, body = (titled[1] or titled[2], titled[3]) if titled else ("", paragraph)
        if title.lower() == "usage":
            yield "SYNOPSIS", f".PP\n\\fB{escape(body)}\\fR"
        elif title.startswith("Example"):
            yield title.upper(), "\n".join([".PP\n.EX", *map(escape, body.split("\n")), ".EE"])
        elif body.startswith("  "):
            yield title.upper() or "OPTIONS", "\n".join(table(body))
        else:
            yield HEADINGS.get(title, title.upper()), ".PP\n" + prose(body)


def page(program: str) -> Iterator[str]:
    def help_text(*command: str) -> str:
        return subprocess.check_output([program, *command, "--help"], encoding="utf-8")

    overview, last = help_text(), ""
    for heading, body in paragraphs(overview):
        if heading or last == "SYNOPSIS":
            yield f".SH {heading or 'DESCRIPTION'}"
        yield body
        last = heading
    for listing in re.findall(r"^Commands:\n((?:  .*\n)*)", overview, re.M):
        for command in re.findall(r"^  (\S+)", listing, re.M):
            yield f".SH ATG {command.upper()}"
            for heading, body in paragraphs(help_text(command)):
                if heading not in ("", "SYNOPSIS"):
                    yield f".SS {heading.capitalize()}"
                yield body


def main(program: str, version: str, template: str) -> None:
    text = Path(template).read_text(encoding="ascii").replace("@VERSION@", version)
    print(text.replace("@HELP@", "\n".join(page(program))), end="")


if __name__ == "__main__":
    main(*sys.argv[1:])
