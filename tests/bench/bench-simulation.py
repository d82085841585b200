"""Plan quality in SUMO: 40 Tempe signals, four plans, three seeds. See help/reference/measurements.md."""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import tempe
from measure import BUILD, CLI, report
from simulation import chart, runs, signals, webster

WORK = BUILD / "simulation/signals"
CHART = Path("help/reference/simulation.svg")
LABELS = {"least-delay": "Greensplit, least delay", "shortest-cycle": "Greensplit, shortest cycle",
          "webster": "SUMO’s Webster script", "city": "The city’s splits"}
OPTIONS = {"least-delay": ("--objective", "least-delay"), "shortest-cycle": ("--objective", "shortest-cycle"),
           "webster": ("--timing", "existing"), "city": ("--timing", "existing")}

# A movement is starved if its vehicles lose more than the longest cycle on average.
STARVED_S = signals.MAX_CYCLE_S


@dataclass
class Study:
    signal: str
    cycles_s: dict[str, float]
    results: dict[str, webster.Result]
    outcomes: dict[str, runs.Outcome]

    def saving_percent(self, plan: str, against: str) -> float:
        return 100 * (1 - self.outcomes[plan].mean_s() / self.outcomes[against].mean_s())


def export(project: Path, plan: str) -> Path:
    folder = WORK / project.stem / plan
    done = subprocess.run([CLI, "export", project, "--to", "sumo", "-o", folder, *OPTIONS[plan]],
                          capture_output=True, text=True, check=False)
    if done.returncode not in (0, tempe.NO_PLAN_STATUS):
        raise RuntimeError(done.stderr)
    return folder / project.stem


def step_s(stem: Path) -> float:
    return float(re.findall(r'step-length value="(.*)"', Path(f"{stem}.sumocfg").read_text())[0])


def study(project: Path) -> Study:
    results = {plan: tempe.results("solve", project, *OPTIONS[plan])[0] for plan in ("least-delay", "shortest-cycle")}
    results["city"] = tempe.results("evaluate", project)[0]
    stems = {plan: export(project, plan) for plan in LABELS}

    # Only the signal program may differ, so all take the shortest step and the vehicles that go with it.
    finest = min(stems.values(), key=step_s)
    for stem in set(stems.values()) - {finest}:
        for extension in (".rou.xml", ".sumocfg"):
            shutil.copyfile(f"{finest}{extension}", f"{stem}{extension}")

    cycles_s = {plan: result["cycle"] for plan, result in results.items()}
    cycles_s["webster"] = webster.retime(stems["webster"], results["city"], project)
    return Study(project.stem, cycles_s, results, {plan: runs.simulate(stem) for plan, stem in stems.items()})


def print_signal(one: Study) -> None:
    cells = []
    for plan, outcome in one.outcomes.items():
        worst_s, route = outcome.worst()
        cells.append(f"{one.cycles_s[plan]:4.0f} {outcome.mean_s():6.1f} {route} {worst_s:4.0f}")
    ours = one.results["least-delay"]
    print(f"  {one.signal:>6} | {' | '.join(cells)} | {one.saving_percent('least-delay', 'webster'):+6.1f} | "
          f"{ours['delay']:6.1f} {one.outcomes['least-delay'].peak_mean_s():6.1f} {ours['status']}", flush=True)


def print_movements(one: Study) -> None:
    """The least-delay plan's lane groups as predicted, then each movement's loss under every plan."""
    ours = one.results["least-delay"]
    for group in ours["lane_groups"]:
        print(f"           {group['name']:<5} {group['lanes']} lanes {group['flow']:5.0f} veh/h, v/c {group['vc']:.2f},"
              f" {group['delay']:5.1f} s {ours['left_turns'].get(group['name'], '')}"
              f"{', overflows its bay' if group['overflows'] else ''}")
    for route in sorted(one.outcomes["city"].trips):
        losses = (f"{outcome.loss_s[route] / outcome.trips[route]:11.1f}" for outcome in one.outcomes.values())
        print(f"  {route:>6} | {'         | '.join(losses)}")


def summarize(studies: list[Study]) -> bool:
    print()
    for plan, label in LABELS.items():
        outcomes = [one.outcomes[plan] for one in studies]
        print(f"  {label:<27} mean {statistics.fmean(outcome.mean_s() for outcome in outcomes):5.1f} s,"
              f" median {statistics.median(outcome.mean_s() for outcome in outcomes):5.1f} s,"
              f" median worst movement {statistics.median(outcome.worst()[0] for outcome in outcomes):5.1f} s,"
              f" starved at {sum(outcome.worst()[0] > STARVED_S for outcome in outcomes)},"
              f" {sum(outcome.unfinished for outcome in outcomes)} trips unfinished,"
              f" {sum(outcome.collisions for outcome in outcomes)} collisions")
    met = []
    for plan, against in (("least-delay", "webster"), ("least-delay", "city"), ("shortest-cycle", "webster")):
        savings = [one.saving_percent(plan, against) for one in studies]
        has_aim = (plan, against) == ("least-delay", "webster")
        met += [report(f"Signals where {plan} loses less than {against}",
                       100 * statistics.fmean(saving > 0 for saving in savings), "%", at_least=90 if has_aim else None),
                report("  Mean saving", statistics.fmean(savings), "%", at_least=15 if has_aim else None)]
        report("  Median saving", statistics.median(savings), "%")

    ours = [(one.outcomes["least-delay"], one.results["least-delay"]) for one in studies]
    excess_s = [outcome.peak_mean_s() - result["delay"] for outcome, result in ours]
    met.append(report("Signals where least-delay starves a movement",
                      sum(outcome.worst()[0] > STARVED_S or outcome.unfinished > 0 for outcome, _ in ours), "",
                      at_most=0))
    report("Simulated loss in the peak quarter over predicted delay, median", statistics.median(excess_s), "s")
    report("  Largest", max(excess_s), "s")
    return all(met)


def main() -> bool:
    parser = argparse.ArgumentParser(prog="./run bench simulation", description=__doc__)
    parser.add_argument("signals", nargs="*", metavar="INTID", help="run these alone, and show each movement")
    parser.add_argument("--city-lost-time", action="store_true",
                        help="design with the city's lost time adjustments, which SUMO does not follow")
    options = parser.parse_args()
    wanted = options.signals
    tempe.require()
    shutil.rmtree(WORK, ignore_errors=True)
    projects = tempe.import_into(WORK)
    chosen, n_eligible = signals.choose(projects)
    if wanted:
        chosen = [project for project in projects if project.stem in wanted]
    for project in chosen:
        signals.level(project, options.city_lost_time)
    print(f"  {runs.version()}; {len(chosen)} of {n_eligible} eligible signals; files in {WORK}\n"
          "  For each plan: cycle, mean loss, worst movement and its loss, in seconds\n"
          f"  signal | {' | '.join(f'{plan:<20}' for plan in LABELS)} | saving | predicted and simulated peak")

    studies = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for one in pool.map(study, chosen):
            studies.append(one)
            print_signal(one)
            if wanted:
                print_movements(one)
    if wanted:
        return True
    if not options.city_lost_time:
        CHART.write_text(chart.draw({one.signal: {plan: outcome.mean_s() for plan, outcome in one.outcomes.items()}
                                     for one in studies}, LABELS))
    return summarize(studies)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
