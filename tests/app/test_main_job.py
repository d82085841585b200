"""From a click on the drawing to the printed sheet."""
from xml.etree import ElementTree

import driver
from driver import pdf_pages, wait_for, xdotool
from steps import (CHANGED_TITLE, EXAMPLE_OUTCOME, NO_NORTHBOUND_OUTCOME, UNCHANGED_TITLE, export_pdf,
                   open_example, saved_volumes, set_flow)


def test_click_type_undo_save_reopen_export(app):
    path = open_example(app)
    set_flow(app, "Northbound left", 0)
    set_flow(app, "Northbound through", 0)
    app.wait_outcome(NO_NORTHBOUND_OUTCOME)
    app.wait_title(CHANGED_TITLE)

    app.click("Undo")
    app.key("ctrl+z")
    app.wait_outcome(EXAMPLE_OUTCOME)
    app.wait_title(UNCHANGED_TITLE)
    app.key("ctrl+shift+z", "ctrl+shift+z")
    app.wait_title(CHANGED_TITLE)
    app.click("Save$")
    app.wait_title(UNCHANGED_TITLE)
    assert saved_volumes(path).get("NBT", 0) == 0
    assert ElementTree.parse(path).find("scenario/plan").get("cycle") == "40"
    app.key("ctrl+q")
    app.stop(None)

    app.start()
    app.click("example.greensplit")
    app.wait_outcome(NO_NORTHBOUND_OUTCOME)
    assert "40 s" in " ".join(pdf_pages(export_pdf(app)))


def test_t_junction_from_nothing_to_a_pdf_by_keyboard(app):
    app.start()
    app.wait_focus("Four Legs")
    app.key("Down", "Return")
    app.wait_focus("Eastbound through")
    app.key("Return")
    app.wait_focus("", "text box")
    app.type("700\t90\t80\t600\t150\t100\n")
    app.key("alt+Return")
    app.wait_title("Title Block")
    app.type("Mill Road & Quarry Lane\tS-417\n")
    app.wait_title("• Mill Road")
    app.key("ctrl+r")
    app.wait_title("Scenario")
    app.type("AM\tMon-Fri\t25:00\n")
    app.find("Give a time of day")
    app.key("ctrl+a")
    app.type("6:30 am\n")
    app.wait_title("• Mill Road")
    app.key("ctrl+s")
    app.choose_file("Save the Project", app.home / "mill")
    app.wait_title("Mill Road")
    assert saved_volumes(app.home / "mill.greensplit") == {
        "EBT": 700, "EBR": 90, "WBL": 80, "WBT": 600, "NBL": 150, "NBR": 100}

    first_page = pdf_pages(export_pdf(app))[0]
    for text in ("Mill Road & Quarry Lane", "S-417", "Mon-Fri", "6:30"):
        assert text in first_page, text
    assert "SBT" not in first_page


def test_200_rapid_edits_end_on_the_right_plan(app):
    path = open_example(app)
    app.click("Northbound left,")
    app.wait_focus("", "text box")
    keys = []
    for volume in range(100, 1, -1):
        keys += [*str(volume), "Tab", *str(volume), "shift+Tab"]
    app.key(*keys, "0", "Tab", "0", "Return", "ctrl+s")
    app.find("Northbound through, 0 veh/h")
    app.wait_outcome(NO_NORTHBOUND_OUTCOME)
    wait_for("the save", lambda: saved_volumes(path).get("NBT", 0) == 0)
    assert ElementTree.parse(path).find("scenario/plan").get("cycle") == "40"

    # Each was an edit of its own.
    app.key("ctrl+z", "ctrl+z")
    app.find("Northbound left, 2 veh/h")


def test_flow_without_a_lane_has_no_plan(app):
    path = app.copy()
    path.write_text(path.read_text().replace('<lane use="L" saturation-flow="1400"/>', "", 1))
    app.start(path)
    app.wait_outcome("No plan: .*(EBL|[Ee]astbound left)")
    assert "lane" in app.find("Eastbound left, 100 veh/h", "button").name
    assert app.look(r"\d+ s cycle") is None
    app.key("ctrl+e")
    app.wait_title("Fix the Project First")
    app.key("Escape")
    app.wait_title(UNCHANGED_TITLE)
    set_flow(app, "Eastbound left", 1)
    app.wait_outcome("No plan")
    app.click("Eastbound left,", "button")
    app.wait_focus("", "text box")
    app.type("0\n")
    app.wait_outcome(r"\d+ s cycle")


def test_print_gives_the_pages_of_the_pdf(app):
    open_example(app)
    exported = pdf_pages(export_pdf(app))
    app.wait_title(UNCHANGED_TITLE)
    app.key("ctrl+shift+p")
    app.wait_title("Print Preview")
    app.find(f"Page 1 of {len(exported)}$")
    app.key("Page_Down")
    app.find("Page 2 of")
    app.key("ctrl+p")
    app.wait_title("Print$")

    # The only printer is "Print to File". GTK lists it after a while, in a row that has no name to find.
    button = app.find("Print$", "button")

    def select_printer():
        xdotool("getwindowfocus", "mousemove", "--window", "%1", 85, 97, "click", 1, "sleep", 0.4)
        return button.has_state("sensitive")
    wait_for("a printer", select_printer)
    button.activate()
    printed = app.home / "example.pdf"
    wait_for("the print", lambda: printed.exists() and printed.read_bytes().endswith(b"%%EOF\n"))
    assert pdf_pages(printed) == exported


driver.main(globals())
