#!/usr/bin/python3
"""The window with the example, beside an empty libadwaita window: start-up, memory, edits and redraws.

It runs on tests/headless, where every pixel is drawn by the processor. "On screen" means that the frame
has been painted and the X server has taken it. Greensplit does not load OpenGL and an empty window does,
so the empty window is also measured without it. In a redraw GTK paints only the pixels that may differ.
"""

import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from measure import BUILD, report

EMPTY = [str(BUILD / "tests/bench/empty-window")]
EMPTY_WITHOUT_GL = ["env", "GDK_DEBUG=gl-disable", *EMPTY]
GREENSPLIT = [str(BUILD / "tests/bench/window-probe"), "tests/cases/example.greensplit"]
STARTS = 7

# For the background work of start-up to end before memory is read.
SETTLE_S = 0.4


def start(command: Sequence[str]) -> tuple[float, float]:
    """Milliseconds until the window is on screen, and the most megabytes that it has held soon after."""
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None and process.stdout.readline().startswith("shown")
        elapsed_ms = (time.perf_counter() - began) * 1000
        time.sleep(SETTLE_S)
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
        process.terminate()
    assert peak is not None
    return elapsed_ms, int(peak[1]) / 1024


def main() -> bool:
    # Only the real program has uninstalled.ini beside it.
    os.environ["GSETTINGS_SCHEMA_DIR"] = str(BUILD / "src/app")
    rounds = [[start(command) for command in (EMPTY, EMPTY_WITHOUT_GL, GREENSPLIT)] for _ in range(STARTS)]
    (empty_ms, empty_mb), (bare_ms, bare_mb), (own_ms, own_mb) = (
        map(statistics.median, zip(*starts)) for starts in zip(*rounds))
    lines = subprocess.check_output(GREENSPLIT, env={**os.environ, "GS_PROBE_EDITS": "1"}, text=True)

    def median_ms(trial: str) -> float:
        return statistics.median(map(float, re.findall(rf"{trial} (\S+)", lines)))

    return all([
        report("Start-up of an empty libadwaita window, median", empty_ms, "ms"),
        report("Start-up until the example's plan is on screen, median", own_ms, "ms"),
        report("The same against the empty window", own_ms / empty_ms, "times", at_most=1.5),
        report("The same against the empty window without OpenGL", own_ms / bare_ms, "times"),
        report("Memory of the empty window", empty_mb, "MB"),
        report("Memory beyond that", own_mb - empty_mb, "MB", at_most=40),
        report("Memory beyond the empty window without OpenGL", own_mb - bare_mb, "MB", at_most=40),
        report("An edit until the new plan is on screen, median", median_ms("edit"), "ms", at_most=50),
        report("A redraw when the pointer goes to another movement, median", median_ms("pointing"), "ms",
               at_most=8),
        report("A redraw of every widget, median", median_ms("redraw"), "ms", at_most=8),
    ])


if __name__ == "__main__":
    if sys.argv[1:] != ["--on-desktop"]:
        os.execv("tests/headless", ["headless", sys.executable, __file__, "--on-desktop"])
    sys.exit(0 if main() else 1)
