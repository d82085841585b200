"""Estimated saturation flows beside Synchro's own SatFlow records for Tempe, as a Markdown table."""

import statistics
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import tempe

Records = dict[str, dict[str, str]]
TURNS = {"L": "Left", "T": "Through", "R": "Right"}


def number(records: Records, record: str, column: str) -> float:
    return float(records.get(record, {}).get(column, "").lstrip("*") or 0)


def kind(records: Records, column: str) -> str:
    """How a column's lanes are used, in Synchro's terms."""
    lanes = int(number(records, "Lanes", column))
    shares = int(number(records, "Shared", column))
    name = TURNS[column[2]]
    if column[2] == "T" and shares:
        return f"Through, shared with the {('left', 'right', 'left and the right')[shares - 1]}"
    if column[2] == "L" and shares & 2:
        return "Left, shared with the right"
    return f"{name}, {lanes} lane{'s' if lanes > 1 else ''}"


def synchro_column(group: dict[str, Any], records: Records) -> str:
    """A shared lane is counted under the through, or under the left if it has no through."""
    columns = sorted(group["movements"], key=lambda movement: "TLR".index(movement[2]))
    return str(next((column for column in columns if number(records, "Lanes", column) > 0), columns[0]))


def pairs(result: dict[str, Any], records: Records) -> Iterator[tuple[str, float, float]]:
    """The kind, Synchro's figure and ours for each column with traffic."""
    groups = defaultdict(list)
    for group in result["lane_groups"]:
        groups[synchro_column(group, records)].append(group)
    for column, own in groups.items():
        same_lanes = sum(group["lanes"] for group in own) == number(records, "Lanes", column)
        if same_lanes and number(records, "Volume", column) > 0 and number(records, "SatFlow", column) > 0:
            ours_vph = sum(group["saturation_flow"] for group in own)
            yield kind(records, column), number(records, "SatFlow", column), ours_vph


def is_renamed(records: Records) -> bool:
    """Whether the signal uses diagonal, L2 or R2 columns, whose movements have other names here."""
    return any(number(records, "Lanes", column) > 0 and (column[1] != "B" or column.endswith("2"))
               for column in records["Lanes"] if column not in ("RECORDNAME", "INTID", ""))


def print_row(name: str, figures: list[tuple[float, float]]) -> None:
    differences = sorted(100 * (ours / theirs - 1) for theirs, ours in figures)
    print(f"| {name} | {len(figures)} | {statistics.median(theirs for theirs, _ in figures):.0f} "
          f"| {statistics.median(ours for _, ours in figures):.0f} | {statistics.median(differences):+.1f} "
          f"| {differences[0]:+.1f} to {differences[-1]:+.1f} | {sum(abs(d) <= 1 for d in differences)} |")


def main() -> None:
    tempe.require()
    records = tempe.lane_records()
    by_kind = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for result in tempe.results("evaluate", *tempe.import_into(Path(folder))):
            own = records[Path(result["file"]).stem]
            for name, theirs_vph, ours_vph in () if is_renamed(own) else pairs(result, own):
                by_kind[name].append((theirs_vph, ours_vph))

    print("| Lane group | Groups | Synchro | Greensplit | Difference, % | Range, % | Within 1 % |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name in sorted(by_kind):
        print_row(name, by_kind[name])
    print_row("All", [figure for figures in by_kind.values() for figure in figures])


if __name__ == "__main__":
    main()
