"""Makes the benchmark's files, and takes measurements of them."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from families import WRITERS

Job = list[str]  # the arguments of bench/measure.c


class Skip(Exception):
    """A table needs something that is not here."""


class Reading(NamedTuple):
    seconds: float
    amount: int  # of guards or vertices; for a command, its peak memory in bytes


@dataclass
class Lab:
    build: Path
    folder: Path
    size: int  # the main number of vertices
    patience: float  # seconds
    other: str | None  # another build of atg, to compare with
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

    def once(self, job: Job) -> Reading:
        done = subprocess.run([str(self.build / "bench" / "measure"), *job],
                              capture_output=True, text=True)
        if done.returncode != 0:
            raise SystemExit(f"failed: measure {' '.join(job)}\n{done.stderr}")
        seconds, amount = done.stdout.split()
        return Reading(float(seconds), int(amount))

    def best(self, *jobs: Job) -> list[Reading]:
        """For each job, the best of nine runs, or of as many as start within `patience`. The jobs
        take turns, so that a slow spell of the machine does not fall on one side of a ratio."""
        runs: list[list[Reading]] = [[] for _ in jobs]
        for _ in range(9):
            for job, readings in zip(jobs, runs):
                if sum(reading.seconds for reading in readings) < self.patience:
                    readings.append(self.once(job))
        return [min(readings) for readings in runs]

    def command(self, *words: str) -> Job:
        return ["run", self.atg, *words]

    def solve(self, family: str, vertices: int, *flags: str) -> Job:
        return self.command("solve", self.terrain(family, vertices), *flags)

    def certificate(self, family: str, vertices: int) -> str:
        path = Path(self.terrain(family, vertices)).with_suffix(".certificate.atg")
        if not path.exists():
            self.once(self.solve(family, vertices, "--certificate", str(path)))
        return str(path)
