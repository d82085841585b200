#!/usr/bin/python3
"""Whole runs of greensplit-cli on the paper's example, beside SUMO's Webster script in the same run."""

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import CLI, median_ms, report, run_ms

EXAMPLE = Path("data/examples/example.greensplit")
SUMO_HOME = Path(os.environ.get("SUMO_HOME", "/usr/share/sumo"))
N_FILES = 100
N_ROUNDS = 11


def webster_command(folder: Path) -> list[str | Path]:
    """The script on our export of the example, with its saturation flow, minimum green and cycle range."""
    subprocess.run([CLI, "export", EXAMPLE, "--to", "sumo", "-o", folder], check=True, capture_output=True)
    subprocess.run(["netconvert", "-c", folder / "example.netccfg", "--xml-validation", "never"],
                   check=True, capture_output=True)

    # The script reads only whole seconds, though it replaces every green.
    net = folder / "example.net.xml"
    net.write_text(re.sub(r'(duration="\d+)\.\d+', r"\1", net.read_text(encoding="utf-8")), encoding="utf-8")
    return [sys.executable, SUMO_HOME / "tools/tlsCycleAdaptation.py", "-n", net,
            "-r", folder / "example.rou.xml", "-o", folder / "webster.xml", "--saturation-headway", "2.25",
            "--yellow-time", "3", "--lost-time", "3", "--min-green", "5", "--min-cycle", "40",
            "--max-cycle", "150"]


def compare_with_webster(folder: Path) -> bool:
    copies = [shutil.copy(EXAMPLE, folder / f"{n}.greensplit") for n in range(N_FILES)]
    commands = {"webster": webster_command(folder)}
    for form in ("text", "json"):
        commands[f"one {form}"] = [CLI, "solve", "--format", form, EXAMPLE]
        commands[f"many {form}"] = [CLI, "solve", "--format", form, *copies]

    # Taking turns spreads any drift in the machine's speed over all of them.
    rounds = [{name: run_ms(command) for name, command in commands.items()} for _ in range(N_ROUNDS)]
    ms = {name: statistics.median(times[name] for times in rounds) for name in commands}

    met = [report("tlsCycleAdaptation.py", ms["webster"], "ms")]
    for form in ("text", "json"):
        for what, each_ms, target in (("one file", ms[f"one {form}"], 10),
                                      (f"each of {N_FILES} files", ms[f"many {form}"] / N_FILES, 100)):
            report(f"solve, {form}, {what}", each_ms, "ms")
            met.append(report("  times as fast as the script", ms["webster"] / each_ms, "", at_least=target))
    return all(met)


def peak_mb(command: list[str | Path]) -> float:
    timed = subprocess.run(["/usr/bin/time", "--format", "%M", *command], check=True, capture_output=True)
    return int(timed.stderr.split()[-1]) * 1024 / 1e6


def scale_scenarios(folder: Path) -> bool:
    head, rest = EXAMPLE.read_text(encoding="utf-8").split("<scenario")
    body, tail = rest.split("</scenario>")
    figures = []
    for count in (10, 100, 1000):
        path = folder / f"scenarios-{count}.greensplit"
        path.write_text(head + f"<scenario{body}</scenario>" * count + tail, encoding="utf-8")
        command: list[str | Path] = [CLI, "solve", "--format", "json", path]
        figures.append((median_ms(command, 5), peak_mb(command)))
        report(f"solve, json, {count} scenarios", figures[-1][0], "ms")
        report("  peak memory", figures[-1][1], "MB")
    return all([report(f"100 scenarios against 10, in {what}", figures[1][i] / figures[0][i], "times", at_most=10)
                for i, what in enumerate(("time", "memory"))])


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        return 0 if all([compare_with_webster(Path(folder)), scale_scenarios(Path(folder))]) else 1


if __name__ == "__main__":
    sys.exit(main())
