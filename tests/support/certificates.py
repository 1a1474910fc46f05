"""True and damaged certificates, for the tests that hold one checker against another."""
import json
import subprocess
from fractions import Fraction as F

from harness import ATG

GOOD = (b"atg 1\nline 0 4 4 4\nvertices 4\n0 0\n2 3\n3 3\n4 0\n"
        b"guards 1\n8/3 4\nwitnesses 1\n1 3/2\nend\n")
# For each exit code, replacements in GOOD that lead to it.
EDITS = {
    0: [("\n", "\r\n"), ("end\n", "end"), ("atg", "\ufeffatg"), (" ", " \t"),
        ("end\n", "end\n\n #\0\r\u2028x\n"), ("8/3", "+016/06"), ("3/2", "1.50"),
        ("0 0", "-.0 0."), ("guards 1", "guards " + "0" * 5000 + "1"),
        ("3/2", "1.5" + "0" * 5000), ("vertices", "up 0 7\nvertices")],
    1: [("8/3", "2.6666666666666667"), ("guards 1\n8/3 4\n", ""),
        ("witnesses 1\n1 3/2\n", ""), ("vertices", "up 1 0\nvertices"),
        ("vertices", "up 0 0\nvertices"), ("vertices", "up 0 -1\nvertices"),
        ("vertices 4\n0 0\n2 3\n3 3\n4 0", "vertices 0"), ("4 4 4", "4 0 4")],
    2: [("end\n", ""), ("end\n", "end\r"), ("end\n", "end\nend\n"), ("end", "end # x"),
        ("atg 1", "atg 01"), ("atg 1", "atg 2"), ("\n", "\r"), ("\n", "\r\r\n"),
        ("line", "\ufeffline"), ("guards 1", "guards +1"), ("guards 1", "guards \u0661"),
        ("guards 1", "guards 100000000")]
    + [("8/3", word) for word in ("8_0/30", "\u0668/3", "8/0", "8/-3", "8./3", "8/3.", ".",
                                  "8e0/3", "1e0", "+-8/3", "nan", "0x8/3", "/3", "8/")]
    + [("8/3 4", f"8/3{space}4") for space in "\v\f\x1c\x85\xa0\u2003"],
    3: [("guards 1", "guards 100000001"), ("guards 1", "guards " + "9" * 5000),
        ("8/3", "0" * 1000001), ("8/3", "8/" + "3" * 1000001),
        ("8/3", "0." + "0" * 1000000), ("8/3", "1/" + "0" * 1000001),
        ("8/3", "1" * 1000001 + "/0")],
}


def run(*command, **options):
    return subprocess.run(command, capture_output=True, check=False, **options)


def tiny_terrain(rng):
    """Few columns and few depths, so ties abound. The line is y = 0, from x = 0."""
    chain, x, depth = [], 0, rng.choice([2, 3, 6])
    for _ in range(rng.randint(2, 9)):
        heights = [-rng.randint(0, depth) for _ in range(rng.choice([1, 1, 1, 2, 3]))]
        chain += [(F(x), F(y)) for y in sorted(heights, reverse=rng.random() < 0.5)]
        x += rng.choice([1, 1, 2])
    return chain


def random_frame(rng):
    """Images of the x and y directions and of the origin. Mirror images occur too."""
    while True:
        a, b, c, d, e, f = (F(rng.randint(-3, 3), rng.choice([1, 1, 2, 3])) for _ in range(6))
        if rng.random() < 0.4:
            a, c, d = a or 1, 0, 1
        if a * d != b * c:
            return (a, b), (c, d), (e, f)


def write(frame, width, **sections):
    right, up, origin = frame

    def row(x, y):
        return " ".join(str(o + x * r + y * u) for r, u, o in zip(right, up, origin))

    lines = ["atg 1", f"line {row(0, 0)} {row(width, 0)}"]
    if up != (0, 1):
        lines.append(f"up {up[0]} {up[1]}")
    for name, points in sections.items():
        lines += [f"{name} {len(points)}"] + [row(*p) for p in points]
    return "\n".join(lines + ["end\n"]).encode()


def solved(rng, chain):
    instance = write(((1, 0), (0, 1), (0, 0)), chain[-1][0], vertices=chain)
    done = run(ATG, "solve", "-", "--json", "--no-check", input=instance)
    assert done.returncode == 0, (instance, done.stderr)
    answer = json.loads(done.stdout)
    found = {name: [(F(p["x"]), F(p["y"])) for p in answer[name]]
             for name in ("guards", "witnesses")}
    for points in found.values():
        rng.shuffle(points)
    return {"vertices": chain, **found}


def corrupted(rng, true):
    """One change, after which the certificate may be false or may still be true."""
    parts = {name: list(points) for name, points in true.items()}
    chain, guards, witnesses = parts.values()
    edge, share = rng.randrange(len(chain) - 1), F(rng.randint(0, 4), 4)
    on_terrain = tuple(p + share * (q - p) for p, q in zip(chain[edge], chain[edge + 1]))
    on_line = (F(rng.randint(0, 2 * int(chain[-1][0])), 2), 0)
    step = rng.choice([1, -1]) * rng.choice([1, F(1, 2), F(1, 10 ** 30)])
    g, w = rng.randrange(len(guards)), rng.randrange(len(witnesses))
    kind = rng.randrange(9)
    if kind == 0:
        guards[g] = on_line
    elif kind == 1:
        guards[g] = (guards[g][0] + step, 0)
    elif kind in (2, 3):
        witnesses[w] = on_terrain
    elif kind == 4:
        del guards[g], witnesses[w]
    elif kind == 5:
        guards.append(on_line)
        witnesses += [on_terrain] * rng.randint(0, 1)
    else:
        points = rng.choice([chain, chain, guards, witnesses])
        i = rng.randrange(len(points))
        x, y = points[i]
        points[i] = rng.choice([(x + step, y), (x, y + step)])
    return parts
