#!/usr/bin/env python3
"""Sums the reports of a campaign's shards, as `atg fuzz` would have reported the whole.

Usage: fuzz-summary.py DIR
Exits with 1 if anything failed, else with 3 if a shard is unfinished.
"""

import json
import pathlib
import sys
from typing import Any


def title_of(failure: dict[str, Any]) -> str:
    return str(failure["kind"]) + (", marginal" if failure.get("marginal") else "")


def summarise(folder: pathlib.Path) -> int:
    shards = int((folder / "campaign").read_bytes().split()[0])
    paths = (folder / f"shard-{i}-of-{shards}.json" for i in range(1, shards + 1))
    reports = [json.loads(path.read_bytes()) for path in paths if path.exists()]
    failures = sorted((f for r in reports for f in r["failures"]),
                      key=lambda f: (f.get("marginal", False), int(f["number"])))
    for title in dict.fromkeys(map(title_of, failures)):
        alike = [f for f in failures if title_of(f) == title]
        print(f"{title}: {sum(f['count'] for f in alike)}; the first is in {alike[0]['file']}")
    apart = sum(r["beyond_doubles"] for r in reports)
    if apart > 0:
        print(f"no failure: extra guards, but no more than doubles need: {apart}")
    slow = [r["too_slow_at"] for r in reports if r.get("too_slow_at")]
    if slow:
        print(f"no failure: a time-out on {min(slow)} vertices ended the growth of the terrains")
    finished = sum(r["complete"] for r in reports)
    failed = sum(r["failed"] for r in reports)
    verdict = "FAILED" if failed > 0 else "UNFINISHED" if finished < shards else "PASSED"
    marginal = sum(r.get("marginal", 0) for r in reports)
    gross = sum(r.get("gross", 0) for r in reports)
    accepted = " and accepted" if failed < gross + marginal else ""
    classes = f" ({gross} gross, {marginal} marginal{accepted})" if marginal > 0 else ""
    print(f"{verdict}: {failed} of {sum(r['tried'] for r in reports)} terrains failed{classes}; "
          f"{finished} of {shards} shards finished")
    return {"PASSED": 0, "FAILED": 1, "UNFINISHED": 3}[verdict]


def main() -> int:
    if len(sys.argv) != 2:
        print(f"usage: {sys.argv[0]} DIR", file=sys.stderr)
        return 2
    try:
        return summarise(pathlib.Path(sys.argv[1]))
    except (OSError, ValueError, LookupError) as error:
        print(f"{sys.argv[1]}: cannot read the campaign: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
