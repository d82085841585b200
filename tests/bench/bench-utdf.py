"""Importing and solving a whole city, and how time and memory grow with ten of them."""

import csv
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import tempe
from measure import BUILD, CLI, report

RUNS = 3
COPIES = 10
ID_STRIDE = 100_000
NODE_RECORDS = ("Up ID", "Up Node", "Dest Node", *(f"Node {n}" for n in range(8)))


def time_and_memory(arguments: Sequence[str | Path]) -> tuple[float, float]:
    """The wall time in seconds and the peak resident memory in MB of one command."""
    with tempfile.NamedTemporaryFile("r") as peak_kb:
        # A child of this script would start with the script's own memory as its peak.
        start = time.perf_counter()
        done = subprocess.run(["time", "--quiet", "-f", "%M", "-o", peak_kb.name, CLI, *arguments],
                              stdout=subprocess.DEVNULL, check=False)
        seconds = time.perf_counter() - start
        if done.returncode not in (0, tempe.NO_PLAN_STATUS):
            raise RuntimeError(f"{arguments[0]} ended with status {done.returncode}")
        return seconds, int(peak_kb.read()) / 1024


def measure(network: Path) -> tuple[float, float, float]:
    """The median seconds to import and to solve, and the most memory that either took."""
    runs = []
    for _ in range(RUNS):
        with tempfile.TemporaryDirectory(dir=BUILD) as folder:
            import_s, import_mb = time_and_memory(["import-utdf", network, "--output-dir", folder])
            projects = sorted(Path(folder).iterdir())
            solve_s, solve_mb = time_and_memory(["solve", *projects, "--format", "json"])
            runs.append((import_s, solve_s, max(import_mb, solve_mb)))
    import_times, solve_times, peaks = zip(*runs)
    return statistics.median(import_times), statistics.median(solve_times), max(peaks)


def renumber(row: list[str], section: str, offset: int) -> list[str]:
    places = range(1) if section == "[Nodes]" else range(1, len(row) if row[0] in NODE_RECORDS else 2)
    return [str(int(cell) + offset) if place in places and cell.isdigit() and cell != "0" else cell
            for place, cell in enumerate(row)]


def write_copies(path: Path) -> None:
    """Tempe several times over, each copy with INTIDs of its own."""
    section = ""
    with open(path, "w", newline="") as file:
        writer = csv.writer(file)
        for row in tempe.rows():
            section = row[0] if row[0].startswith("[") else section
            has_id = section != "[Network]" and row[0 if section == "[Nodes]" else 1].isdigit()
            writer.writerows(renumber(row, section, copy * ID_STRIDE) for copy in range(COPIES if has_id else 1))


def main() -> bool:
    tempe.require()
    import_s, solve_s, peak_mb = measure(tempe.NETWORK)
    met = [report("Import Tempe, 243 signals", import_s, "s", at_most=1),
           report("Import it and solve for the shortest cycle", import_s + solve_s, "s", at_most=2),
           report("Peak memory of either", peak_mb, "MB", at_most=100)]
    with tempfile.NamedTemporaryFile(suffix=".csv") as large:
        write_copies(Path(large.name))
        large_import_s, large_solve_s, large_mb = measure(Path(large.name))
    report("Import ten times Tempe, 2,430 signals", large_import_s, "s")
    report("Solve them", large_solve_s, "s")
    report("Peak memory of either", large_mb, "MB")

    # A fifth is allowed for noise.
    time_ratio = (large_import_s + large_solve_s) / (import_s + solve_s)
    met += [report("Time, over Tempe's", time_ratio, "times", at_most=COPIES * 1.2),
            report("Memory, over Tempe's", large_mb / peak_mb, "times", at_most=COPIES)]
    return all(met)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
