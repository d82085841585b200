#!/usr/bin/python3
"""A year of 15-minute counts against a month, and how fast files past the limits are refused."""

import datetime
import random
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

from measure import CLI, median_ms, report

MOVEMENTS = [direction + turn for direction in ("NB", "SB", "EB", "WB") for turn in "LTR"]
MEMORY_CAP_BYTES = 1 << 30
SLACK = 1.25


def write_count(path: Path, n_days: int, is_long_form: bool) -> None:
    numbers = random.Random(1)
    with path.open("w") as file:
        file.write("Date,Time," + ("Movement,Count" if is_long_form else ",".join(MOVEMENTS)) + "\n")
        for quarter in range(n_days * 96):
            start = datetime.datetime(2025, 1, 1) + datetime.timedelta(minutes=15 * quarter)
            stamp = f"{start:%Y-%m-%d,%H:%M}"
            counts = [str(numbers.randint(1, 200)) for _ in MOVEMENTS]
            if is_long_form:
                file.writelines(f"{stamp},{movement},{count}\n" for movement, count in zip(MOVEMENTS, counts))
            else:
                file.write(",".join([stamp, *counts]) + "\n")


def peak_mb(command: list[str | Path]) -> float:
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], check=True, capture_output=True, text=True)
    return int(done.stderr.split()[-1]) / 1024


def compare_year_with_month(folder: Path, is_long_form: bool) -> bool:
    layout = "long form" if is_long_form else "a column a movement"
    figures = []
    for span, n_days in (("month", 30), ("year", 365)):
        write_count(folder / "count.csv", n_days, is_long_form)
        command: list[str | Path] = [CLI, "counts", folder / "count.csv", "--date", "2025-01-15"]
        figures.append((median_ms(command, 5), peak_mb(command)))
        report(f"a {span} of counts, {layout}", figures[-1][0], "ms")
        report(f"a {span} of counts, {layout}, memory", figures[-1][1], "MB")
    (month_ms, month_mb), (year_ms, year_mb) = figures
    return all([report("the year's time over the month's", year_ms / month_ms, "x", at_most=12 * SLACK),
                report("the year's memory over the month's", year_mb / month_mb, "x", at_most=12 * SLACK)])


def write_bomb(path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        with archive.open("xl/workbook.xml", "w") as part:
            for _ in range(300):
                part.write(b" " * (1 << 20))


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP_BYTES, MEMORY_CAP_BYTES))


def time_refusals(folder: Path) -> bool:
    (folder / "bytes").write_bytes(b"7" * (65 << 20))
    (folder / "rows").write_bytes(b"7:00,1\n" * 2_100_000)
    (folder / "cells").write_bytes((b"1," * 999 + b"1\n") * 17_000)
    write_bomb(folder / "unpacked bytes")
    are_met = []
    for name in ("bytes", "rows", "cells", "unpacked bytes"):
        start = time.perf_counter()
        done = subprocess.run([CLI, "counts", folder / name], capture_output=True, preexec_fn=cap_memory)
        seconds = time.perf_counter() - start
        are_met.append(report(f"refusing too many {name}", seconds, "s", at_most=2) and done.returncode == 1)
    return all(are_met)


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        are_met = [compare_year_with_month(folder, False), compare_year_with_month(folder, True),
                   time_refusals(folder)]
    return 0 if all(are_met) else 1


if __name__ == "__main__":
    sys.exit(main())
