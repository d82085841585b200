"""The capacity of a permitted left by Greensplit's gap acceptance and in SUMO, as a Markdown table."""

import subprocess
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import tempe
from measure import CLI
from simulation import runs

# Opposing lanes and their flow in veh/h.
CASES = ((1, 400), (1, 800), (2, 500), (2, 1000), (2, 1500), (3, 700), (3, 1400))
WARM_UP_S = 270
COUNTED_S = 1800
PROJECT = """<greensplit version="1">
  <intersection>
    <approach direction="EB" left-turn="permitted"><lane use="L"/><lane use="T"/></approach>
    <approach direction="WB">{opposing_lanes}</approach>
    <approach direction="NB"><lane use="L"/><lane use="T"/></approach>
    <approach direction="SB"><lane use="L"/><lane use="T"/></approach>
  </intersection>
  <scenario name="A standing queue of lefts" phf="1">
    <flow movement="EBL" volume="700"/>
    <flow movement="WBT" volume="{opposing_vph}"/>
    <existing-timing cycle="90">
      <phase number="2" ring="1" barrier="1" start="0" green="60" yellow="4" red="2" protected="EBT WBT"
             permitted="EBL"/>
    </existing-timing>
  </scenario>
</greensplit>
"""


def simulated_vph(project: Path) -> float:
    stem = project.with_suffix("")
    trips = project.with_name("trips.xml")
    subprocess.run([CLI, "export", project, "--to", "sumo", "--timing", "existing", "-o", project.parent],
                   check=True, capture_output=True)
    runs.build_network(stem)
    subprocess.run(["sumo", "-c", f"{stem}.sumocfg", *runs.OFFLINE, "--end", str(WARM_UP_S + COUNTED_S),
                    "--tripinfo-output", trips], check=True, capture_output=True)
    return 3600 / COUNTED_S * sum(trip.attrib["id"].startswith("EBL") and float(trip.attrib["arrival"]) >= WARM_UP_S
                                  for trip in ElementTree.parse(trips).iter("tripinfo"))


def main() -> None:
    print("| Opposing lanes | Opposing veh/h | Greensplit, veh/h | SUMO, veh/h | Ratio |\n|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / "left.greensplit"
        for lanes, opposing_vph in CASES:
            project.write_text(PROJECT.format(opposing_lanes='<lane use="T"/>' * lanes, opposing_vph=opposing_vph))
            ours_vph = tempe.results("evaluate", project)[0]["lane_groups"][0]["capacity"]
            theirs_vph = simulated_vph(project)
            print(f"| {lanes} | {opposing_vph} | {ours_vph:.0f} | {theirs_vph:.0f} | {theirs_vph / ours_vph:.2f} |")


if __name__ == "__main__":
    main()
