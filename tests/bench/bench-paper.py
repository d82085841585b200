"""Sets Greensplit's plans beside Table 4 of Rouphail and Radwan.

The last column is the range of total capacity over all greens that keep the limits at the paper's cycle and
phases, found on a grid with the paper's formulas and no code of Greensplit.
"""

import json
import subprocess
import sys
from typing import NamedTuple

from measure import CLI

STEP_S = 0.02
# Each left's flow, with the through flow that it crosses.
EAST_WEST = ((80, 1000), (100, 600))
NORTH_SOUTH = ((130, 1200), (200, 900))


class Case(NamedTuple):
    through_vc: float
    left_vc: float
    sneakers: float
    lost_s: float
    capacity_vph: int
    cycle_s: int
    phases: int


TABLE_4 = (
    Case(0.85, 0.90, 1, 3, 6051, 85, 3), Case(0.90, 0.90, 1, 3, 5858, 70, 3), Case(0.95, 0.90, 1, 3, 5634, 60, 3),
    Case(1.00, 0.90, 1, 3, 5398, 50, 3), Case(0.85, 0.85, 1, 3, 5928, 150, 4), Case(0.85, 0.95, 1, 3, 6017, 80, 3),
    Case(0.85, 1.00, 1, 3, 5912, 75, 3), Case(0.85, 0.90, 0.5, 3, 5876, 150, 4), Case(0.85, 0.90, 1.5, 3, 6567, 40, 2),
    Case(0.85, 0.90, 2, 3, 6567, 40, 2), Case(0.85, 0.90, 1, 3.25, 6047, 150, 4),
    Case(0.85, 0.90, 1, 2.5, 6007, 70, 3), Case(0.85, 0.90, 1, 2, 6009, 60, 3),
)


def street_vph(case: Case, flows: tuple[tuple[int, int], ...], arrow_s: float, through_s: float) -> float | None:
    """A street's capacity, or None if it breaks a limit."""
    total_vph = 0.0
    for left_vph, opposing_vph in flows:
        unblocked_s = (3200 * through_s - opposing_vph * case.cycle_s) / (3200 - opposing_vph)
        turning_vph = (1400 * arrow_s + (1400 - opposing_vph) * unblocked_s + 3600 * case.sneakers) / case.cycle_s
        through_vph = 3200 * through_s / case.cycle_s
        if case.through_vc * through_vph < opposing_vph - 1e-6 or case.left_vc * turning_vph < left_vph - 1e-6:
            return None
        total_vph += turning_vph + through_vph
    return total_vph


def greens_s(low_s: float, high_s: float) -> list[float]:
    return [low_s + i * STEP_S for i in range(round((high_s - low_s) / STEP_S) + 1)]


def capacity_range(case: Case) -> str:
    green_s = case.cycle_s - case.phases * case.lost_s
    totals = []
    for second_s in greens_s(0.3 * case.cycle_s, 0.45 * case.cycle_s):
        for first_s in greens_s(5, 5.8) if case.phases == 4 else [0.0]:
            east_west = street_vph(case, EAST_WEST, first_s, second_s)
            for third_s in (greens_s(5, 14) if case.phases > 2 else [0.0]) if east_west else []:
                north_south = street_vph(case, NORTH_SOUTH, third_s, green_s - first_s - second_s - third_s)
                if east_west and north_south:
                    totals.append(east_west + north_south)
    return f"{min(totals):.0f} to {max(totals):.0f}" if totals else "no plan"


def main() -> int:
    n_differing = 0
    print("  case  paper: cycle phases capacity   Greensplit: status cycle phases capacity   possible")
    for number, case in enumerate(TABLE_4, 1):
        command = [str(CLI), "solve", f"tests/cases/paper/case-{number:02}.greensplit", "--format", "json"]
        plan = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
        possible = capacity_range(case)
        agrees = (plan["cycle"], plan["phase_count"]) == (case.cycle_s, case.phases)
        n_differing += not agrees or (plan["status"] == "infeasible") != (possible == "no plan")
        print(f"  {number:4} {case.cycle_s:13} {case.phases:6} {case.capacity_vph:8} {plan['status']:>20}"
              f" {plan['cycle']:5} {plan['phase_count']:6} {plan['total_capacity']:8.0f}   {possible}")
    return 1 if n_differing else 0


if __name__ == "__main__":
    sys.exit(main())
