"""The City of Tempe's Synchro network, which is not part of this project, for the benchmarks that use it."""

import csv
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from measure import CLI

NETWORK = Path("../shared/data/utdf/tempe.csv")
NO_PLAN_STATUS = 3


def require() -> None:
    if not NETWORK.exists():
        print(f"  skipped: {NETWORK} is absent (help/reference/utdf.md says where it comes from)")
        sys.exit(0)


def rows() -> list[list[str]]:
    with open(NETWORK, encoding="cp1252", newline="") as file:
        return list(csv.reader(file))


def lane_records() -> dict[str, dict[str, dict[str, str]]]:
    """The cells of [Lanes] by INTID, record and column, read without Greensplit."""
    records: dict[str, dict[str, dict[str, str]]] = {}
    section = ""
    header: list[str] = []
    for row in rows():
        if row[0].startswith("["):
            section = row[0]
        elif row[0] == "RECORDNAME":
            header = row
        elif section == "[Lanes]" and row[1]:
            records.setdefault(row[1], {})[row[0]] = dict(zip(header, row))
    return records


def import_into(folder: Path) -> list[Path]:
    """The projects, in the order of their INTIDs."""
    return [Path(signal["file"]) for signal in results("import-utdf", NETWORK, "--output-dir", folder, "--force")]


def results(*arguments: str | Path) -> list[dict[str, Any]]:
    """What a command prints as JSON."""
    done = subprocess.run([CLI, *arguments, "--format", "json"], capture_output=True, text=True, check=False)
    if done.returncode not in (0, NO_PLAN_STATUS):
        raise RuntimeError(done.stderr)
    return [json.loads(line) for line in done.stdout.splitlines()]
