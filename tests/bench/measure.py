"""Timing and reporting for the benchmark scripts, which run from the top of the checkout."""

import os
import statistics
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path

BUILD = Path(os.environ.get("GS_BUILD_DIR", "build")).resolve()
CLI = BUILD / "src/cli/greensplit-cli"


def run_ms(command: Sequence[str | Path]) -> float:
    """The wall time of a whole process, which must succeed."""
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return (time.perf_counter() - start) * 1000


def median_ms(command: Sequence[str | Path], runs: int) -> float:
    return statistics.median(run_ms(command) for _ in range(runs))


def report(what: str, value: float, unit: str, at_most: float | None = None,
           at_least: float | None = None) -> bool:
    """Prints one figure beside its target, and returns whether that is met."""
    is_met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    target = ""
    for bound, limit in (("at most", at_most), ("at least", at_least)):
        if limit is not None:
            target += f" {bound} {limit:g}: {'met' if is_met else 'MISSED'}"
    print(f"  {what:<64} {value:9.2f} {unit:<5}{target}", flush=True)
    return is_met
