"""Makes the benchmark's files, and takes measurements of them."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from families import WRITERS


class Reading(NamedTuple):
    seconds: float
    amount: int  # of guards or vertices; for a command, its peak memory in bytes


@dataclass
class Lab:
    build: Path
    folder: Path
    size: int  # the main number of vertices
    patience: float = 5  # seconds
    made: dict[tuple[str, int], Path] = field(default_factory=dict)

    @property
    def atg(self) -> str:
        return str(self.build / "src" / "atg")

    def terrain(self, family: str, vertices: int) -> str:
        path = self.made.get((family, vertices))
        if path is None:
            path = self.made[family, vertices] = self.folder / f"{len(self.made)}.atg"
            if family in WRITERS:
                WRITERS[family](path, vertices)
            else:
                with path.open("w") as out:
                    words = ["gen", family, "--vertices", str(vertices), "--seed", "1"]
                    subprocess.run([self.atg, *words], stdout=out, check=True)
        return str(path)

    def measure(self, *words: str) -> Reading:
        """The best of nine runs, or of as many as start within `patience`."""
        readings: list[Reading] = []
        while len(readings) < 9 and sum(reading.seconds for reading in readings) < self.patience:
            done = subprocess.run([str(self.build / "bench" / "measure"), *words],
                                  capture_output=True, text=True)
            if done.returncode != 0:
                raise SystemExit(f"failed: measure {' '.join(words)}\n{done.stderr}")
            seconds, amount = done.stdout.split()
            readings.append(Reading(float(seconds), int(amount)))
        return min(readings)

    def solve(self, family: str, vertices: int, *flags: str) -> Reading:
        return self.measure("run", self.atg, "solve", self.terrain(family, vertices), *flags)
