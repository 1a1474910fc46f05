"""atg-check-proved, atg-check and scripts/verify.py must give every file the same verdict."""
import os
import random
import re
import runpy
from collections import Counter
from fractions import Fraction as F

from certificates import EDITS, GOOD, corrupted, random_frame, run, solved, tiny_terrain, write
from harness import ATG, ATG_CHECK, SCALE, SOURCE, Case

PROVED = os.environ["ATG_CHECK_PROVED"]
judge = runpy.run_path(str(SOURCE / "scripts" / "verify.py"))["judge"]
OUTCOMES = ["VERIFIED", "instance", "guard", "witness", "coverage", "disjointness", "count"]
# Long enough that signs are first tried on leading digits.
LONG = 10 ** 700


def along(p, q, share):
    return tuple(a + share * (b - a) for a, b in zip(p, q))


def with_idle_vertices(rng, chain):
    """The same terrain, with some vertices repeated and some edges split."""
    longer = []
    for p, q in zip(chain, chain[1:] + chain[-1:]):
        longer += [p] * rng.choice([1, 1, 1, 2]) + [along(p, q, F(1, 2))] * (rng.random() < 0.2)
    return longer


def guessed(rng, true):
    """Guards and witnesses that no solver chose. Spare guards let the later rules be reached."""
    chain = true["vertices"]
    edges = rng.choices(list(zip(chain, chain[1:])), k=rng.randint(2, 3))
    guards = [(F(rng.randint(0, 6 * int(chain[-1][0])), 6), 0) for _ in range(rng.randint(1, 4))]
    return {"vertices": chain, "guards": guards + true["guards"] * (rng.random() < 0.7),
            "witnesses": [along(p, q, F(rng.randint(0, 3), 3)) for p, q in edges]}


def nudged(rng, true, fineness=LONG):
    """One point moves; by default, by much less than leading digits can show."""
    parts = {name: list(points) for name, points in true.items()}
    name, hair = rng.choice(list(parts)), F(rng.choice([1, -1]), fineness)
    i, chain = rng.randrange(len(parts[name])), parts["vertices"]
    x, y = parts[name][i]
    if name == "witnesses":
        edge = rng.choice([(p, q) for p, q in zip(chain, chain[1:]) if p[0] <= x <= q[0]])
        parts[name][i] = along((x, y), rng.choice(edge), hair)
    else:
        parts[name][i] = (x + hair, y) if name == "guards" or rng.random() < 0.3 else (x, y + hair)
    return parts


def printed_frame(rng):
    """With the digits of printed doubles, so that atg-check tries rough coordinates first."""
    return [tuple(number + F(rng.randrange(10 ** 15), 10 ** 17) * (number != 0) for number in pair)
            for pair in random_frame(rng)]


def long_frame(rng):
    def lengthened(number):
        return number + F(rng.choice([0, 0, 1, rng.randrange(LONG)]), 1000 * LONG + 1)

    return [tuple(map(lengthened, pair)) for pair in random_frame(rng)]


def crowded_frame(rng):
    """Brings coordinates and their products to where atg-check's machine integers end."""
    def crowded():
        return 2 ** rng.choice([20, 29, 31, 41, 58, 60, 62, 63, 121, 124, 127]) + rng.randint(-2, 2)

    scales = [F(crowded(), rng.choice([1, 1, crowded()])) for _ in "xy"]
    right, up, origin = ([n * s for n, s in zip(pair, scales)] for pair in random_frame(rng))
    return tuple(right), tuple(up), tuple(n + rng.choice([0, 0, crowded()]) for n in origin)


def respelt(rng, text):
    """The same numbers in other words: signed, padded, unreduced or decimal."""
    def spell(match):
        number, zeros = F(match[0].decode()), rng.choice([1, 3, 25, 50, 700])
        sign, size = "-" if number < 0 else rng.choice(["", "+"]), abs(number) * 10 ** zeros
        if size.denominator == 1 and rng.random() < 0.7:
            digits = str(size).zfill(zeros)
            return f"{sign}{digits[:-zeros]}.{digits[-zeros:]}".encode()
        return f"{sign}0{size.numerator}/{size.denominator * 10 ** zeros}".encode()

    return b"\n".join(row if row.startswith((b"atg", b"vertices", b"guards", b"witnesses"))
                      else re.sub(rb"[-0-9/]+", spell, row) for row in text.split(b"\n"))


def mangled(rng, text):
    pieces = [b"", b"\n", b"\r\n", b"\xef\xbb\xbf", b"\xef", b"\n#", b"\nup 0 1\n", b"\nend\n",
              b"\nguards 0\n", b"\nwitnesses 0\n", b" 1 1 1 1 1 ", b"100000001", b"/0"]
    pieces += [bytes([c]) for c in b" \t\r#/.+-0129e_\0\xff"]
    if rng.random() < 0.1:  # whichever fault comes first must decide
        name = rng.choice([b"vertices ", b"guards ", b"witnesses "])
        text = text.replace(name, name + b"10000000")
    for _ in range(rng.choice([1, 1, 2])):
        at = rng.choice([0, len(text)] + [rng.randint(0, len(text))] * 10)
        text = text[:at] + rng.choice(pieces) + text[at + rng.choice([0, 0, 1, 1, 4, 999]):]
    return text


class Agreement(Case):
    def agreed(self, text):
        """The exit code of all three. The two programs must also name the same rule or optimum."""
        path = self.folder / "certificate.atg"
        path.write_bytes(text)
        proved, plain = run(PROVED, path), run(ATG_CHECK, path)
        code, reason = judge([str(path)])
        story = (text[:3000], proved.stdout[:300], proved.stderr, plain.stdout[:300], reason[:300])
        self.assertEqual((proved.returncode, plain.returncode), (code, code), story)
        self.assertEqual(proved.stdout.split(b": ")[:2], plain.stdout.split(b": ")[:2], story)
        # They name the same faulty line, but only atg-check counts a last line of mere blanks.
        if not re.search(rb"\n[ \t]+\Z", text):
            self.assertEqual(proved.stderr.split(b": ")[0], plain.stderr.split(b": ")[0], story)
        words = proved.stdout.decode().split(": ")
        self.outcomes[words[0] if code == 0 else words[1] if code == 1 else f"exit {code}"] += 1
        return code

    def setUp(self):
        super().setUp()
        self.outcomes = Counter()

    def tearDown(self):
        print(f"{self._testMethodName}: {sum(self.outcomes.values())} files:", dict(self.outcomes))

    def assert_reached(self, least, outcomes):
        for outcome in outcomes:
            self.assertGreaterEqual(self.outcomes[outcome], least, outcome)

    def terrains(self, rng, count):
        for _ in range(count * SCALE):
            chain = tiny_terrain(rng)
            true = solved(rng, chain)
            if rng.random() < 0.4:
                true["vertices"] = with_idle_vertices(rng, chain)
            yield chain[-1][0], true

    def test_tiny_terrains(self):
        rng = random.Random(1)
        for width, true in self.terrains(rng, 1500):
            self.assertEqual(self.agreed(write(random_frame(rng), width, **true)), 0)
            for damage in [corrupted] * 6 + [guessed] * 4:
                self.agreed(write(random_frame(rng), width, **damage(rng, true)))
        self.assert_reached(100, OUTCOMES)

    def test_long_numbers(self):
        rng = random.Random(2)
        for width, true in self.terrains(rng, 200):
            self.assertEqual(self.agreed(respelt(rng, write(random_frame(rng), width, **true))), 0)
            self.assertEqual(self.agreed(write(long_frame(rng), width, **true)), 0)
            self.agreed(write(long_frame(rng), width, **corrupted(rng, true)))
            for _ in range(3):
                self.agreed(write(random_frame(rng), width, **nudged(rng, true)))
        self.assert_reached(1, OUTCOMES)

    def test_numbers_near_overflow(self):
        rng = random.Random(5)
        for width, true in self.terrains(rng, 200):
            self.assertEqual(self.agreed(write(crowded_frame(rng), width, **true)), 0)
            for damage in [corrupted] * 3 + [guessed] * 2:
                self.agreed(write(crowded_frame(rng), width, **damage(rng, true)))
        self.assert_reached(5, OUTCOMES)

    def test_near_ties_of_about_one_rough_unit(self):
        rng = random.Random(6)
        for width, true in self.terrains(rng, 200):
            self.assertEqual(self.agreed(write(printed_frame(rng), width, **true)), 0)
            for _ in range(5):
                parts = nudged(rng, true, 2 ** rng.randint(34, 50))
                self.agreed(write(printed_frame(rng), width, **parts))
        self.assert_reached(10, ["VERIFIED", "witness", "coverage"])

    def test_damaged_text(self):
        rng = random.Random(3)
        for width, true in self.terrains(rng, 50):
            text = write(random_frame(rng), width, **true)
            for _ in range(50):
                self.agreed(mangled(rng, text))
        self.assert_reached(10, ["VERIFIED", "instance", "exit 2", "exit 3"])

    def test_syntax_and_limits(self):
        for code, pairs in EDITS.items():
            for old, new in pairs:
                self.assertEqual(self.agreed(GOOD.decode().replace(old, new).encode()), code)
        for end in range(len(GOOD) - 1):
            self.assertEqual(self.agreed(GOOD[:end]), 2)

    def test_every_family(self):
        """As solved, shuffled, and with each of some rows left out."""
        rng, path = random.Random(4), self.folder / "solved.atg"
        families = re.findall(r"^([a-z-]+)  ", self.atg("gen", "list").stdout, re.M)
        self.assertIn("tight", families)
        for family in families:
            for seed in range(1, 1 + 3 * SCALE):
                size = 40 * (seed % 3 + 1)
                instance = self.atg("gen", family, "--vertices", size, "--seed", seed)
                self.atg("solve", "-", "--certificate", path, input=instance.stdout)
                self.assertEqual(self.agreed(path.read_bytes()), 0)
                head, *parts = re.split(r"^(?:vertices|guards|witnesses) \d+\n",
                                        path.read_text().removesuffix("end\n"), flags=re.M)
                vertices, guards, witnesses = (part.splitlines(True) for part in parts)
                rng.shuffle(guards)
                rng.shuffle(witnesses)
                self.assertEqual(self.agreed(joined(head, vertices, guards, witnesses)), 0)
                self.assertEqual(self.agreed(joined(head, vertices, guards[1:], witnesses[1:])), 1)
                for i in rng.sample(range(len(vertices)), 4):
                    self.agreed(joined(head, vertices[:i] + vertices[i + 1:], guards, witnesses))

    def test_fixtures(self):
        """Every .atg file of the tests as it is and as solved, and the real terrains."""
        path = self.folder / "solved.atg"
        for fixture in sorted((SOURCE / "tests").rglob("*.atg")):
            self.agreed(fixture.read_bytes())
            if run(ATG, "solve", fixture, "--certificate", path).returncode == 0:
                self.assertEqual(self.agreed(path.read_bytes()), 0)
        for terrain in sorted((SOURCE / "data").glob("*.csv")):
            self.atg("solve", terrain, "--clearance", "50", "--certificate", path)
            self.assertEqual(self.agreed(path.read_bytes()), 0)
        self.assert_reached(30, ["VERIFIED"])


def joined(head, *parts):
    sections = (f"{name} {len(rows)}\n" + "".join(rows)
                for name, rows in zip(["vertices", "guards", "witnesses"], parts))
    return (head + "".join(sections) + "end\n").encode()
