"""Prints how many tests in a Meson testlog.json passed, failed and were skipped."""
import json
import sys

with open(sys.argv[1], encoding="utf-8") as log:
    results = [json.loads(line)["result"] for line in log]
passed, skipped = results.count("OK"), results.count("SKIP")
print(passed, len(results) - passed - skipped, skipped)
