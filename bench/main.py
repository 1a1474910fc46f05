"""Runs the tables that are asked for. bench/run builds what this needs, and calls it."""

import argparse
import contextlib
import io
import re
import tempfile
from pathlib import Path

from lab import Lab, Skip
from tables import TABLES, USUAL

PAGE = Path(__file__).resolve().parents[1] / "docs" / "performance.md"


def update_page(name: str, table: str) -> None:
    """Puts a table between its two marks on the page, if it has them."""
    marks = rf"(<!-- bench/run {name} -->\n).*?(<!-- end -->)"
    page = PAGE.read_text(encoding="utf-8")
    page = re.sub(marks, lambda found: f"{found[1]}\n{table}\n{found[2]}", page, flags=re.S)
    PAGE.write_text(page, encoding="utf-8")


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    size = parser.add_mutually_exclusive_group()
    size.add_argument("--quick", action="store_true", help="use a tenth of the vertices")
    size.add_argument("--update", action="store_true",
                      help="also write the tables into docs/performance.md")
    parser.add_argument("--against", metavar="ATG",
                        help="another build's program, for the table `against`")
    parser.add_argument("tables", nargs="*", metavar="TABLE",
                        help=f"{', '.join(TABLES)}; the default is all but the last two")
    arguments = parser.parse_intermixed_args()
    for name in set(arguments.tables) - set(TABLES):
        parser.error(f"there is no table {name}")
    if not arguments.tables:
        arguments.tables = ["against"] if arguments.against else [t.__name__ for t in USUAL]
    return arguments


def main() -> None:
    arguments = read_arguments()
    size, patience = (10**5, 1) if arguments.quick else (10**6, 3)
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(arguments.build, Path(folder), size, patience, arguments.against)
        for name in arguments.tables:
            print(f"## {name}\n", flush=True)
            try:
                with contextlib.redirect_stdout(io.StringIO()) as table:
                    TABLES[name](lab)
            except Skip as reason:
                print(f"Skipped: {reason}.\n")
                continue
            print(table.getvalue())
            if arguments.update:
                update_page(name, table.getvalue())


if __name__ == "__main__":
    main()
