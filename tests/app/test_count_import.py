"""Importing a count through the real window."""
from xml.etree import ElementTree

import driver
from driver import TESTS, wait_for, xdotool
from steps import CHANGED_TITLE, EXAMPLE_OUTCOME, UNCHANGED_TITLE, open_example

SAMPLES = TESTS / "formats" / "counts" / "samples"


def import_count(app, path):
    app.key("ctrl+i")
    app.choose_file("Choose a Count", path)
    app.wait_title("Import Counts")


def test_peaks_move_and_become_scenarios_in_one_step(app):
    project = open_example(app)
    import_count(app, app.copy(SAMPLES / "workbooks" / "class-sheets.xlsx"))
    app.find("1427 veh/h · PHF 0.899")
    app.find("No lane or exit serves EBR, WBR, NBR, SBR")
    app.key("Left")
    app.find("07:00–08:00")
    x, y, width, height = app.find("Volume through the day").extents
    xdotool("mousemove", "--window", xdotool("getwindowfocus"), x + width * 91 // 100, y + height // 2,
            "mousedown", 1, "mousemove_relative", "--", -60, 0, "mouseup", 1)
    app.find("16:00–17:00")
    app.click("Import$", "button")
    app.wait_title(CHANGED_TITLE)
    app.key("ctrl+s")
    app.wait_title(UNCHANGED_TITLE)
    scenarios = ElementTree.parse(project).findall("scenario")
    assert [scenario.attrib["name"] for scenario in scenarios[1:]] == ["AM", "PM"]
    assert sum(float(flow.attrib["volume"]) for flow in scenarios[1].findall("flow")) == 221 + 331 + 367 + 397
    app.key("ctrl+z")
    app.wait_outcome(EXAMPLE_OUTCOME)
    app.key("ctrl+s")
    wait_for("one scenario", lambda: len(ElementTree.parse(project).findall("scenario")) == 1)


def test_an_ambiguous_count_is_settled_in_the_columns(app):
    open_example(app)
    count = app.home / "bare.csv"
    count.write_text((SAMPLES / "text" / "class-blocks.csv").read_text().replace("Leg,", ","))
    import_count(app, count)
    app.find("Cell B4 has traffic under “South Left”")
    app.click("Meaning of a compass point")
    app.find("The north leg")
    app.key("Down", "Return")
    app.wait_gone("Cell B4")
    app.key("alt+p")
    app.find("1427 veh/h")
    app.key("Escape")
    app.wait_title(UNCHANGED_TITLE)


driver.main(globals())
