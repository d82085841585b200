#!/usr/bin/python3
"""Counts the test cases in Meson's testlog.json files, since Meson itself counts only programs."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

TAP_RESULT = re.compile(r"^(not ok|ok)\b(.*)$", re.MULTILINE)
SHOWN_LINES = 60


def show_failure(heading: str, output: str) -> None:
    lines = [line for line in output.splitlines() if not line.startswith(("ok ", "# Start of", "# End of"))]
    print(f"\nFAILED: {heading}", *lines[-SHOWN_LINES:], sep="\n  ")


def count_program(record: dict[str, str], build: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    stdout = record.get("stdout", "")
    for verdict, description in TAP_RESULT.findall(stdout):
        if "# SKIP" in description.upper():
            print(f"Skipped in {build}:{description}")
            counts["skipped"] += 1
        else:
            counts["passed" if verdict == "ok" else "failed"] += 1

    # A crash, a leak or a timeout leaves no "not ok" line, and a program without TAP is one case.
    if record["result"] not in ("OK", "SKIP"):
        counts["failed"] = max(counts["failed"], 1)
    elif not counts:
        counts["passed" if record["result"] == "OK" else "skipped"] = 1
    if counts["failed"]:
        show_failure(f"{record['name']} in {build} ({record['result']})", stdout + record.get("stderr", ""))
    return counts


def main() -> int:
    counts: Counter[str] = Counter()
    for log in map(Path, sys.argv[1:]):
        records = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
        if not records:
            show_failure(f"no test ran for {log}", "")
            counts["failed"] += 1
        for record in records:
            counts += count_program(json.loads(record), log.parts[0])
    if counts["skipped"]:
        print(f"{counts['skipped']} skipped")
    print(f"{counts['passed']} passed, {counts['failed']} failed")
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
