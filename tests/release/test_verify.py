"""scripts/verify.py and atg-check must give every file the same verdict."""
import json
import os
import random
import runpy
import subprocess
import sys
import unittest
from fractions import Fraction as F

from harness import ATG, ATG_CHECK, SOURCE, Case

VERIFY = SOURCE / "scripts" / "verify.py"
SCALE = int(os.environ.get("ATG_TEST_SCALE", "1"))
# Called in this process: starting Python for each file would take most of the time.
judge = runpy.run_path(str(VERIFY))["judge"]

GOOD = (b"atg 1\nline 0 4 4 4\nvertices 4\n0 0\n2 3\n3 3\n4 0\n"
        b"guards 1\n8/3 4\nwitnesses 1\n1 3/2\nend\n")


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


class Checkers(Case):
    def setUp(self):
        super().setUp()
        self.path = self.folder / "certificate.atg"

    def agreed(self, text):
        """The exit code that both checkers give, and the reason from verify.py."""
        self.path.write_bytes(text)
        code, reason = judge([str(self.path)])
        done = run(ATG_CHECK, self.path)
        self.assertEqual(done.returncode, code, (text[:2000], reason, done.stdout))
        self.assertRegex(done.stdout.splitlines()[-1], b"^REJECTED: " if code else b"^VERIFIED: ")
        return code, reason

    def test_true_and_corrupted_certificates(self):
        rng, reasons = random.Random(1), set()
        for _ in range(100 * SCALE):
            chain = tiny_terrain(rng)
            true, width = solved(rng, chain), chain[-1][0]
            text = write(random_frame(rng), width, **true)
            self.assertEqual(self.agreed(text)[0], 0, text)
            for _ in range(7):
                text = write(random_frame(rng), width, **corrupted(rng, true))
                reasons.add(self.agreed(text)[1])
        for rule in ("minimum", "one end", "monotone", "turns back", "above the line",
                     "not on the line", "not on the terrain", "no guard sees", "sees both",
                     "but witnesses"):
            self.assertTrue(any(rule in reason for reason in reasons), f"never reached: {rule}")

    def test_random_damage_to_the_text(self):
        rng, codes = random.Random(2), set()
        pieces = [b"", b"\n", b"\r\n", b"\xef\xbb\xbf"] + [bytes([c]) for c in b" \t\r#/.+-01e_\0"]
        for _ in range(200 * SCALE):
            at = rng.randrange(len(GOOD) + 1)
            text = GOOD[:at] + rng.choice(pieces) + GOOD[at + rng.randint(0, 1):]
            codes.add(self.agreed(text)[0])
        self.assertEqual(codes, {0, 1, 2})

    def test_syntax(self):
        edits = {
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
        for code, pairs in edits.items():
            for old, new in pairs:
                with self.subTest(old=old, new=new[:40]):
                    self.assertEqual(self.agreed(GOOD.decode().replace(old, new).encode())[0], code)

    def test_command_line(self):
        self.path.write_bytes(GOOD)
        loop = self.folder / "loop"
        loop.symlink_to(loop)
        for code, arguments, text in [
                (0, [self.path], b""), (0, ["-"], GOOD), (1, ["-"], GOOD.replace(b"8/3", b"3")),
                (2, ["-"], b""), (2, [], GOOD), (2, [self.path, "--help"], b""),
                (2, [self.folder], b""), (2, ["absent\nVERIFIED: \udcff"], b""),
                (2, [self.path / "inside"], b""), (3, [loop], b"")]:
            with self.subTest(arguments=arguments, text=text):
                done = run(sys.executable, VERIFY, *arguments, input=text)
                self.assertEqual((done.returncode, done.stderr), (code, b""))
                self.assertEqual(run(ATG_CHECK, *arguments, input=text).returncode, code)
                verdict = b"REJECTED" if code else b"VERIFIED"
                self.assertRegex(done.stdout, rb"\A%s: .*\n\Z" % verdict)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_an_unwritten_verdict_is_a_failure(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([sys.executable, VERIFY, "-"], input=GOOD, stdout=full,
                                  stderr=subprocess.PIPE, check=False)
        self.assertEqual(done.returncode, 3)

    def test_real_terrains(self):
        terrains = sorted((SOURCE / "data").glob("*.csv"))
        self.assertTrue(terrains)
        for terrain in terrains:
            done = run(ATG, "solve", terrain, "--clearance", "50", "--certificate", self.path)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual(self.agreed(self.path.read_bytes())[0], 0)


if __name__ == "__main__":
    unittest.main()
