#!/usr/bin/env python3
"""Check an .atg certificate against the definitions in docs/format.md.

This checker shares no code with atg-check and needs only Python 3.9.
Exit code: 0 verified, 1 rejected, 2 malformed or usage, 3 limits or I/O.
"""
import re
import sys
from bisect import bisect_left, bisect_right
from fractions import Fraction
from typing import BinaryIO, NoReturn, Optional

Point = tuple[Fraction, Fraction]
ZERO, ONE = Fraction(0), Fraction(1)
REJECTED, MALFORMED, RESOURCE = 1, 2, 3
MAX_COUNT, MAX_DIGITS = 100_000_000, 1_000_000
USAGE = "usage: verify.py CERTIFICATE (or - for standard input)"

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)  # The format sets its own limit.


class Refusal(Exception):
    """Carries an exit code and a reason."""


def require(holds: bool, reason: str) -> None:
    if not holds:
        raise Refusal(REJECTED, reason)


class Reader:
    """Reads bytes, so that Unicode digits and white space never count."""

    def __init__(self, stream: BinaryIO, name: str) -> None:
        self.lines, self.name, self.line = stream, name, 0
        self.words: list[bytes] = []
        self.advance()

    def advance(self) -> None:
        for text in self.lines:
            self.line += 1
            if self.line == 1:
                text = text.removeprefix(b"\xef\xbb\xbf")
            self.words = re.findall(rb"[^ \t]+", re.sub(rb"\r?\n", b"", text))
            if self.words and not self.words[0].startswith(b"#"):
                return
        self.words = []

    def fail(self, cause: str, code: int = MALFORMED) -> NoReturn:
        raise Refusal(code, f"{self.name}:{self.line}: {cause}")

    def at(self, keyword: str) -> bool:
        return self.words[:1] == [keyword.encode()]

    def exactly(self, text: str) -> None:
        if self.words != text.encode().split():
            self.fail(f"expected '{text}'")
        self.advance()

    def number(self, word: bytes) -> Fraction:
        if not re.fullmatch(rb"[+-]?([0-9]+(/[0-9]+|\.[0-9]*)?|\.[0-9]+)", word):
            self.fail("expected an integer, a fraction or a plain decimal")
        top, _, bottom = word.lstrip(b"+-").partition(b"/")
        whole, _, decimals = top.partition(b".")
        if max(len(whole + decimals), len(bottom)) > MAX_DIGITS:
            self.fail("a number has too many digits", RESOURCE)
        if bottom and not bottom.strip(b"0"):
            self.fail("a denominator is zero")
        decimals = decimals.rstrip(b"0")
        size = Fraction(int(whole + decimals or b"0"),
                        int(bottom or b"1") * 10 ** len(decimals))
        return -size if word.startswith(b"-") else size

    def points(self, keyword: str, count: int) -> list[Point]:
        """One line: the keyword, unless it is empty, then `count` points."""
        words = self.words[1:] if keyword else self.words
        if len(words) != 2 * count or (keyword and not self.at(keyword)):
            self.fail("expected '%s'" % (keyword + " x y" * count).strip())
        values = [self.number(word) for word in words]
        self.advance()
        return list(zip(values[::2], values[1::2]))

    def section(self, keyword: str) -> list[Point]:
        if not (self.at(keyword) and len(self.words) == 2
                and re.fullmatch(rb"[0-9]+", self.words[1])):
            self.fail(f"expected '{keyword} N'")
        digits = self.words[1].lstrip(b"0") or b"0"
        if len(digits) > len(str(MAX_COUNT)) or int(digits) > MAX_COUNT:
            self.fail("the count is too large", RESOURCE)
        self.advance()
        return [self.points("", 1)[0] for _ in range(int(digits))]


def load(file: Reader) -> list[list[Point]]:
    """The vertices, guards and witnesses, as (place, height) pairs."""
    file.exactly("atg 1")
    (ax, ay), (bx, by) = file.points("line", 2)
    ux, uy = file.points("up", 1)[0] if file.at("up") else (ZERO, ONE)
    sections = [file.section("vertices")]
    for name in ("guards", "witnesses"):
        sections.append(file.section(name) if file.at(name) else [])
    file.exactly("end")
    if file.words:
        file.fail("text follows 'end'")
    dx, dy = bx - ax, by - ay
    det = dx * uy - dy * ux
    require(det != 0, "the line is parallel to up, or one of them is zero")
    # Heights may have any unit, so the length of up is kept out of them.
    sx, sy, unit = uy / det, -ux / det, max(abs(ux), abs(uy)) / det
    tx, ty = -dy * unit, dx * unit
    s0, t0 = sx * ax + sy * ay, tx * ax + ty * ay
    return [[(sx * x + sy * y - s0, tx * x + ty * y - t0) for x, y in section]
            for section in sections]


def valid_terrain(vertices: list[Point]) -> list[Point]:
    chain = [v for i, v in enumerate(vertices) if not i or v != vertices[i-1]]
    require(bool(chain) and chain[0][0] == 0 and chain[-1][0] == 1,
            "the terrain does not run from one end of the line to the other")
    require(all(p[0] <= q[0] for p, q in zip(chain, chain[1:])),
            "the terrain is not monotone")
    for p, q, r in zip(chain, chain[1:], chain[2:]):
        require(p[0] != r[0] or (p[1] < q[1]) == (q[1] < r[1]),
                "a wall turns back")
    require(all(t <= 0 for _, t in chain), "a vertex is above the line")
    return chain


def mirrored(chain: list[Point]) -> list[Point]:
    return [(1 - s, t) for s, t in reversed(chain)]


def on_edge(w: Point, p: Point, q: Point) -> bool:
    return (all(min(a, b) <= c <= max(a, b) for a, b, c in zip(p, q, w))
            and (q[0] - p[0]) * (w[1] - p[1]) == (q[1] - p[1]) * (w[0] - p[0]))


def seen_tails(chain: list[Point], guards: list[Fraction]) -> list[Fraction]:
    """The final part of each edge that the last guard not past it sees.

    A guard sees all of an edge that lies directly under it. Further on, it
    sees the points that are not below its horizon: the highest ray through
    a vertex passed so far. Each result is a share of the edge, from 0 to 1.
    Earlier guards see no more (fact 4 of docs/checker.md).
    """
    ahead = sorted(guards, reverse=True)
    tails = [ZERO] * (len(chain) - 1)
    g: Optional[Fraction] = None
    horizon: Optional[Fraction] = None
    for i, (p, q) in enumerate(zip(chain, chain[1:])):
        while ahead and ahead[-1] <= q[0]:
            g, horizon = ahead.pop(), None
        if g is not None and p[0] <= g:
            tails[i] = ONE
        elif g is not None:
            slope = p[1] / (p[0] - g)
            horizon = slope if horizon is None else max(horizon, slope)
            under, over = horizon * (p[0] - g) - p[1], q[1] - horizon * (q[0] - g)
            if over >= 0:
                tails[i] = over / (over + under) if under else ONE
    return tails


def edges_over(chain: list[Point], left: Fraction, right: Fraction) -> list[tuple[Point, Point]]:
    """The edges that reach into the places from left to right."""
    # No height is above 0, and a tuple of one sorts before any that it starts.
    part = chain[max(bisect_left(chain, (left,)) - 1, 0):bisect_right(chain, (right, ZERO)) + 1]
    return list(zip(part, part[1:]))


def reach(chain: list[Point], w: Point, limit: Fraction) -> Fraction:
    """The last place up to the limit that sees w. All from w's own place do.

    The sight line must clear both ends of each sloping or level edge that
    extends to the right of w. An end v that is higher than w rules out the
    places beyond the ray from w through v, and no others.
    """
    return min([limit] + [w[0] - w[1] * (v[0] - w[0]) / (v[1] - w[1])
                          for p, q in edges_over(chain, w[0], limit) if q[0] > max(p[0], w[0])
                          for v in (p, q) if v[0] >= w[0] and v[1] > w[1]])


def verify(file: Reader) -> int:
    """The number of guards, if the certificate proves it the minimum."""
    vertices, guards, witnesses = load(file)
    chain = valid_terrain(vertices)
    mirror = mirrored(chain)
    for i, (s, t) in enumerate(guards, 1):
        require(t == 0 and 0 <= s <= 1, f"guard {i} is not on the line")
    for i, w in enumerate(witnesses, 1):
        require(any(on_edge(w, p, q) for p, q in edges_over(chain, w[0], w[0])),
                f"witness {i} is not on the terrain")
    # What a guard sees is closed, so lone visible points never fill a gap.
    tails = seen_tails(chain, [s for s, _ in guards])
    heads = seen_tails(mirror, [1 - s for s, _ in guards])[::-1]
    for i, (head, tail) in enumerate(zip(heads, tails), 1):
        require(head + tail >= 1, f"no guard sees some part of edge {i}")
    # If any two witnesses are seen together, so are two neighbours, from between them (fact 5).
    order = sorted((w, i) for i, w in enumerate(witnesses, 1))
    for (v, i), (w, j) in zip(order, order[1:]):
        require(reach(chain, v, w[0]) < 1 - reach(mirror, (1 - w[0], w[1]), 1 - v[0]),
                f"one point sees both witnesses {i} and {j}")
    require(len(guards) == len(witnesses),
            f"guards: {len(guards)}, but witnesses: {len(witnesses)}")
    return len(guards)


def judge(args: list[str]) -> tuple[int, str]:
    if len(args) != 1 or (args[0].startswith("-") and args[0] != "-"):
        return MALFORMED, USAGE
    name = ascii(args[0])[1:-1]  # A file's name must not forge a verdict line.
    try:
        with open(0 if args[0] == "-" else args[0], "rb") as stream:
            count = verify(Reader(stream, name))
        return 0, f"the minimum number of guards is {count}"
    except Refusal as refusal:
        return refusal.args[0], refusal.args[1]
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
        return MALFORMED, f"not a file: {name}"
    except OSError as error:
        return RESOURCE, f"{name}: {error.strerror}"
    except MemoryError:
        return RESOURCE, "out of memory"


def main(args: list[str]) -> int:
    if args in (["-h"], ["--help"]):
        code, text = 0, f"{USAGE}\n\n{__doc__}".rstrip()
    else:
        code, reason = judge(args)
        text = ("REJECTED: " if code else "VERIFIED: ") + reason
    try:
        with open(1, "w", encoding="ascii", closefd=False) as out:
            print(text, file=out)
    except OSError as error:
        print(f"verify.py: cannot write: {error.strerror}", file=sys.stderr)
        return RESOURCE
    return code


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
