"""Which of Tempe's signals are simulated, and their projects under limits that every plan can share."""

import xml.etree.ElementTree as ElementTree
from pathlib import Path

import tempe

N_SIGNALS = 40
LEAST_VOLUME_VPH = 1000
MIN_GREEN_S = 5
MIN_CYCLE_S = 60
MAX_CYCLE_S = 150


def is_eligible(path: Path, own_controllers: set[str]) -> bool:
    """Looks at the city's inputs only, never at a result."""
    project = ElementTree.parse(path)
    volume_vph = sum(float(flow.attrib["volume"]) for flow in project.iter("flow"))
    phases = project.findall("scenario/existing-timing/phase")

    # A phase for light rail or pedestrians alone would burden the city's timing and no other.
    only_vehicles = all(phase.get("protected") or phase.get("permitted") for phase in phases)
    return path.stem in own_controllers and volume_vph >= LEAST_VOLUME_VPH and only_vehicles


def choose(projects: list[Path]) -> tuple[list[Path], int]:
    """Evenly spaced among the eligible ones in the order of their INTIDs, and how many those are."""
    own_controllers = {row[1] for row in tempe.rows() if row[0] == "Node 1" and row[2] == "0"}
    eligible = [path for path in projects if is_eligible(path, own_controllers)]
    return [eligible[i * len(eligible) // N_SIGNALS] for i in range(N_SIGNALS)], len(eligible)


def level(path: Path, keeps_lost_time: bool) -> None:
    """Rewrites a project with one minimum green, all that the Webster script knows, and without what SUMO
    does not simulate: pedestrians, and the city's shorter lost times."""
    dropped = {"crosswalk", "pedestrians", "min-green", "cycle"}
    if not keeps_lost_time:
        dropped.add("lost-time-adjustment")
    project = ElementTree.parse(path)
    for parent in list(project.iter()):
        for child in list(parent):
            if child.tag in dropped:
                parent.remove(child)
        if parent.tag == "phase":
            for name in ("crosswalks", "walk", "flashing-dont-walk"):
                parent.attrib.pop(name, None)
    design = project.findall("design")[0]
    design.insert(0, ElementTree.Element("cycle", min=str(MIN_CYCLE_S), max=str(MAX_CYCLE_S)))
    design.insert(1, ElementTree.Element("min-green", left=str(MIN_GREEN_S), through=str(MIN_GREEN_S)))
    project.write(path, encoding="UTF-8", xml_declaration=True)
