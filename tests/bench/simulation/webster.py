"""The plan of SUMO's tlsCycleAdaptation.py.

The script times the stages that it is given and cannot choose them. It gets the city's left-turn treatments
and clearance times, as Greensplit does, with the arrows leading. It would count a through movement in full
in each stage that serves it, so it sees the arrows alone; in the simulation the movements that can go
beside an arrow do.
"""

import math
import os
import statistics
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from simulation import runs, signals

SCRIPT = Path(os.environ.get("SUMO_HOME", "/usr/share/sumo")) / "tools/tlsCycleAdaptation.py"
CLOCKWISE = ("NB", "EB", "SB", "WB")

# The script takes the phases of at least GREEN_FILTER_S for its stages, and no clearance is that long.
PLACEHOLDER_GREEN_S = 60
GREEN_FILTER_S = 30

Result = dict[str, Any]
Stage = dict[str, str]  # a movement's state, G or g; red if absent


def link_movements(program: ElementTree.Element) -> list[str]:
    """By link index, such as EBL; a U-turn is EBU."""
    movements = []
    for link in program.iter("connection"):
        arrives, leaves = link.attrib["from"][:2], link.attrib["to"][:2]
        movements.append(arrives + "TRUL"[(CLOCKWISE.index(leaves) - CLOCKWISE.index(arrives)) % 4])
    return movements


def whole_approach(direction: str) -> Stage:
    return {direction + turn: "G" for turn in "LTR"}


def street_stages(city: Result, directions: list[str], with_companions: bool) -> Iterator[Stage]:
    treatments = {direction: city["left_turns"].get(direction + "L", "permitted") for direction in directions}
    if len(directions) == 1 or "split" in treatments.values():
        yield from map(whole_approach, directions)
        return

    arrows = [direction for direction in directions if treatments[direction] != "permitted"]
    if arrows:
        stage = {direction + "L": "G" for direction in arrows}
        if with_companions:
            overlaps = [movement for phase in city["phases"] if set(phase["protected"]) & set(stage)
                        for movement in phase["protected"] if movement.endswith("R")]
            stage |= dict.fromkeys(overlaps, "G") | (whole_approach(arrows[0]) if len(arrows) == 1 else {})
        yield stage
    if directions:
        yield ({direction + turn: "G" for direction in directions for turn in "TR"}
               | {direction + "L": "g" for direction in directions if treatments[direction] != "protected"})


def stages(city: Result, with_companions: bool) -> list[Stage]:
    signalized = {group["approach"] for group in city["lane_groups"] if not group["free"]}
    free = [group["approach"] + "R" for group in city["lane_groups"] if group["free"]]
    found = [stage for street in (("EB", "WB"), ("NB", "SB"))
             for stage in street_stages(city, [d for d in street if d in signalized], with_companions)]
    return [stage | dict.fromkeys(free, "g" if with_companions else "r") for stage in found]


def clearance_s(city: Result, ending: Stage) -> tuple[float, float]:
    """The longest yellow and red that the city gives the throughs that end, or else the turns."""
    leaders = {movement for movement in ending if movement.endswith("T")} or set(ending)
    phases = ([phase for phase in city["phases"] if leaders & set(phase["protected"])]
              or [phase for phase in city["phases"] if leaders & set(phase["permitted"])])
    return max(phase["yellow"] for phase in phases), max(phase["red"] for phase in phases)


def intervals(city: Result, links: list[str], with_companions: bool) -> list[tuple[float, Stage]]:
    """Green, yellow and red of each stage in turn."""
    sequence = stages(city, with_companions)
    found: list[tuple[float, Stage]] = []
    for stage, following in zip(sequence, sequence[1:] + sequence[:1]):
        ending = {movement: "y" for movement, state in stage.items()
                  if movement in links and state != "r" and following.get(movement) != state}
        yellow_s, red_s = clearance_s(city, ending)

        # As in Greensplit's plans, a left whose own circular green stays on may go on filtering after its arrow.
        filtering = {movement: "g" for movement in ending
                     if following.get(movement) == "g" and stage.get(movement[:2] + "T") == "G"}
        found += [(PLACEHOLDER_GREEN_S, stage), (yellow_s, stage | ending | filtering),
                  (red_s, stage | dict.fromkeys(ending, "r") | filtering)]
    return found


def write_program(path: Path, sequence: list[tuple[float, Stage]]) -> None:
    program = ElementTree.parse(path)
    logic = program.findall("tlLogic")[0]
    links = link_movements(program.getroot())
    logic[:] = []
    for duration_s, stage in sequence:
        state = "".join(stage.get(link[:2] + "L", "r").lower() if link.endswith("U") else stage.get(link, "r")
                        for link in links)
        if duration_s > 0:
            ElementTree.SubElement(logic, "phase", duration=f"{duration_s:g}", state=state)
    program.write(path)


def script_options(city: Result, project: Path, sequence: list[tuple[float, Stage]]) -> list[str]:
    """The saturation flow, lost time, minimum green and cycle range that Greensplit works with."""
    groups = [group for group in city["lane_groups"] if group["flow"] > 0 and not group["free"]]
    lane_vph = statistics.fmean([group["saturation_flow"] / group["lanes"] for group in groups],
                                [group["flow"] for group in groups])
    change_s = sum(duration_s for duration_s, _ in sequence) / (len(sequence) / 3) - PLACEHOLDER_GREEN_S
    adjustment_s = statistics.fmean(
        [float(element.get("through", 0)) for element in ElementTree.parse(project).iter("lost-time-adjustment")]
        or [0])
    return [f"--saturation-headway={3600 / lane_vph:.3f}", f"--yellow-time={round(change_s)}",
            f"--lost-time={round(change_s + adjustment_s)}", f"--min-green={signals.MIN_GREEN_S}",
            f"--min-cycle={signals.MIN_CYCLE_S}", f"--max-cycle={signals.MAX_CYCLE_S}", "--restrict-cyclelength",
            f"--green-filter-time={GREEN_FILTER_S}"]


def retime(stem: Path, city: Result, project: Path) -> float:
    """Replaces the signal program of an exported folder, and returns its cycle."""
    program = Path(f"{stem}.tll.xml")
    adapted = stem.with_name("adapted.xml")
    links = link_movements(ElementTree.parse(program).getroot())
    bare = intervals(city, links, with_companions=False)

    # The script reads whole seconds only. Its clearances are not used.
    write_program(program, [(math.ceil(duration_s), stage) for duration_s, stage in bare])
    runs.build_network(stem)
    subprocess.run([sys.executable, SCRIPT, "-n", f"{stem}.net.xml", "-r", f"{stem}.rou.xml", "-o", adapted,
                    *script_options(city, project, bare)], check=True, capture_output=True)

    durations_s = (float(phase.attrib["duration"]) for phase in ElementTree.parse(adapted).iter("phase"))
    timed_s = [next(durations_s) if duration_s > 0 else 0 for duration_s, _ in bare]
    sequence = [(max(timed, signals.MIN_GREEN_S) if duration_s == PLACEHOLDER_GREEN_S else duration_s, stage)
                for timed, (duration_s, stage) in zip(timed_s, intervals(city, links, with_companions=True))]
    write_program(program, sequence)
    return sum(duration_s for duration_s, _ in sequence)
