"""Running SUMO on an exported folder. Outcomes are kept by the hash of everything that goes in."""

import functools
import hashlib
import json
import subprocess
import tempfile
import xml.etree.ElementTree as ElementTree
from collections import Counter
from dataclasses import asdict, dataclass
from pathlib import Path

from measure import BUILD

CACHE = BUILD / "simulation/cache"
SEEDS = (1, 2, 3)
PEAK_S = (900, 1800)
OFFLINE = ("--xml-validation", "never")
TRIP_OPTIONS = ("--tripinfo-output.write-unfinished", "--tripinfo-output.write-undeparted", "--no-step-log",
                "--no-warnings")
INPUTS = (".nod.xml", ".edg.xml", ".con.xml", ".tll.xml", ".rou.xml", ".netccfg", ".sumocfg")


@dataclass
class Outcome:
    """Sums over the seeds, by route. The loss is timeLoss plus departDelay."""

    trips: dict[str, float]
    loss_s: dict[str, float]
    peak_trips: dict[str, float]
    peak_loss_s: dict[str, float]
    unfinished: int = 0
    collisions: int = 0

    def mean_s(self) -> float:
        return sum(self.loss_s.values()) / sum(self.trips.values())

    def peak_mean_s(self) -> float:
        return sum(self.peak_loss_s.values()) / sum(self.peak_trips.values())

    def worst(self) -> tuple[float, str]:
        return max((self.loss_s[route] / self.trips[route], route) for route in self.trips)


@functools.cache
def version() -> str:
    return subprocess.check_output(["sumo", "--version"], text=True).splitlines()[0]


def build_network(stem: Path) -> None:
    subprocess.run(["netconvert", "-c", f"{stem}.netccfg", *OFFLINE], check=True, capture_output=True)


def run_seeds(stem: Path, scratch: Path) -> Outcome:
    outcome = Outcome(Counter(), Counter(), Counter(), Counter())
    build_network(stem)
    for seed in SEEDS:
        subprocess.run(["sumo", "-c", f"{stem}.sumocfg", *OFFLINE, *TRIP_OPTIONS, "--seed", str(seed),
                        "--tripinfo-output", scratch / "trips.xml", "--statistic-output", scratch / "totals.xml"],
                       check=True, capture_output=True)
        outcome.collisions += int(ElementTree.parse(scratch / "totals.xml").findall("safety")[0].attrib["collisions"])
        for trip in ElementTree.parse(scratch / "trips.xml").iter("tripinfo"):
            route = trip.attrib["id"].partition(".")[0]
            waited_s = float(trip.attrib["departDelay"])
            loss_s = float(trip.attrib["timeLoss"]) + waited_s
            outcome.trips[route] += 1
            outcome.loss_s[route] += loss_s
            outcome.unfinished += float(trip.attrib["arrival"]) < 0
            if PEAK_S[0] <= float(trip.attrib["depart"]) - waited_s < PEAK_S[1]:
                outcome.peak_trips[route] += 1
                outcome.peak_loss_s[route] += loss_s
    return Outcome(dict(outcome.trips), dict(outcome.loss_s), dict(outcome.peak_trips), dict(outcome.peak_loss_s),
                   outcome.unfinished, outcome.collisions)


def simulate(stem: Path) -> Outcome:
    """`stem` is the path of the files without their extensions."""
    digest = hashlib.sha256(repr((version(), SEEDS, PEAK_S, TRIP_OPTIONS)).encode())
    for extension in INPUTS:
        digest.update(Path(f"{stem}{extension}").read_bytes())
    kept = CACHE / f"{digest.hexdigest()}.json"
    if not kept.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            whole = Path(scratch) / "outcome.json"
            whole.write_text(json.dumps(asdict(run_seeds(stem, Path(scratch)))))
            whole.replace(kept)
    return Outcome(**json.loads(kept.read_text()))
