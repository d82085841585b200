"""The pages beside the drawing, used with pointer and keys."""
from __future__ import annotations

import driver
from driver import TESTS, App, wait_for, xdotool

PLAN, VOLUMES, LIMITS, COMPARE, EXPLORE = (f"alt+{number}" for number in range(1, 6))
WHEEL_DOWN = 5


def open_example(app: App, page: str) -> None:
    app.start(app.copy())
    app.wait_outcome("85 s cycle · 3 phases")
    app.key(page)


def wait_text(app: App, name: str, text: str) -> None:
    wait_for(f"{text!r} in {name!r}", lambda: app.find(name, "text box").text == text)


def test_plan_gives_the_papers_figures(app: App) -> None:
    open_example(app, PLAN)
    app.find(r"NBL, Flow \(veh/h\) 130, Capacity \(veh/h\) 146, Protected \(veh/h\) 82, Permitted \(veh/h\) 21, "
             r"Sneakers \(veh/h\) 42, v/c 0\.89")
    app.click("All Figures")
    app.find(r"Effective green \(s\), EBL .*EBT 33\.5")


def test_the_wheel_over_a_table_scrolls_the_page(app: App) -> None:
    open_example(app, PLAN)
    heading = app.find("Why This Plan", "label")
    top = heading.extents[1]
    app.click("NBL, Flow", button=WHEEL_DOWN)
    wait_for("the page to scroll", lambda: heading.extents[1] < top)


def test_remedy_is_applied_with_one_click(app: App) -> None:
    app.start(app.copy(TESTS / "cases" / "paper" / "case-08.greensplit"))
    app.find("No Plan Meets the Limits")
    app.find("Closest Plan")
    row = app.find(".*155 s", "list item")
    app.point_at(next(widget for widget in row.walk() if widget.role == "button"))
    xdotool("click", 1)
    app.wait_outcome("155 s cycle.*optimal")
    app.wait_gone("No Plan Meets the Limits")


def test_alternative_is_adopted_and_chart_read(app: App) -> None:
    open_example(app, EXPLORE)
    app.find("1, EBL Perm, WBL Perm, NBL Prot.Perm, SBL Prot.Perm, Cycle .s. 85")
    app.click("Adopt", "button")
    app.find("Back to Automatic", "button")
    wait_for("another plan", lambda: not app.outcome().startswith("85 s cycle · 3 phases"))
    app.click("Back to Automatic", "button")
    app.wait_outcome("85 s cycle · 3 phases")

    app.click("Charts", "tab")
    chart = app.find("Total capacity", "image")
    app.click("Step", "spin button")
    app.key("Tab", "End")
    wait_for("a readout at the longest cycle", lambda: "150" in chart.name)


def test_cells_are_pasted_and_bad_ones_named(app: App) -> None:
    open_example(app, VOLUMES)
    app.wait_focus(".*Eastbound left, Peak hour")
    app.key("shift+Down", "ctrl+c", "Down", "Down", "Down", "ctrl+v")
    wait_text(app, ".*Westbound left, Peak hour", "100")
    app.key("Down")
    wait_text(app, ".*Westbound through, Peak hour", "1000")
    app.key("ctrl+z")
    wait_text(app, ".*Westbound through, Peak hour", "600")

    app.key("ctrl+Home")
    app.wait_focus(".*Eastbound left, Peak hour")
    app.type("99999\n")
    app.find(".*Eastbound left, Peak hour: .*20000", "label")
    assert app.outcome().startswith("85 s cycle")
    app.key("Escape")
    wait_text(app, ".*Eastbound left, Peak hour", "100")
    app.type("\t\t50\t")
    app.find("In “Peak hour”: EBR has 50 veh/h but no lane")


def test_bad_limit_is_marked_in_place(app: App) -> None:
    open_example(app, LIMITS)
    app.click("Shortest cycle allowed", "text box")
    xdotool("mousemove", 0, 0)  # the tooltip gives the range too
    app.key("ctrl+a")
    app.type("5\n")
    app.find(".*20 to 360 s", "label")
    assert app.outcome().startswith("85 s cycle")
    app.key("ctrl+a")
    app.type("120\n")
    app.wait_outcome("120 s cycle")
    app.wait_gone(".*20 to 360 s", "label")


def test_boundary_is_dragged_and_stepped(app: App) -> None:
    open_example(app, COMPARE)
    app.click("Copy the Design", "button")
    app.find("The existing timing meets every limit")
    bar = app.wait_focus("Phase 2.*36.5 s")
    width = bar.extents[2]
    app.point_at(bar)
    xdotool("mousemove_relative", width // 2, 0, "mousedown", 1,
            "mousemove_relative", "--", -round(width * 10 / 36.5), 0, "mouseup", 1)
    app.wait_focus("Phase 2.*26.5 s")

    # 23.5 s of green in 85 s at 3200 veh/h carry 885 veh/h, and 1000 arrive.
    app.find(r"EBT, Existing: v/c 1\.13")
    app.key(*["Right"] * 10)
    app.find("The existing timing meets every limit")


def test_timing_is_entered_from_scratch(app: App) -> None:
    open_example(app, COMPARE)
    app.click("Enter the Timing", "button")
    app.click("Split.*, Phase 2", "text box")
    app.key("ctrl+a")
    app.type("45\n")
    app.find("The splits make a cycle of 80 s. Ring 2 shows no phase for 10 s")
    app.key("ctrl+a")
    app.type("4\n")
    app.find("That leaves phase 2 no green. It would need a split of at least 6 s")
    wait_text(app, "Split.*, Phase 2", "45")

    # A left arrow during the opposing through's green is a conflict, and the page must say so.
    app.click("Movements of phase 2")
    app.find("Eastbound left, protected", "checkbox")
    app.key("space", "Escape")
    app.find(r"Movements of phase 2: EBLT$")
    app.find("Conflict: (EBL and WBT|WBT and EBL)", "label")


if __name__ == "__main__":
    driver.main(globals())
