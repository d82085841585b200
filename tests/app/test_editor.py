"""The street plan as an editor, driven by pointer and keys."""
from xml.etree import ElementTree

import driver
from driver import wait_for, xdotool

MOVEMENTS = [f"{direction}bound {turn}" for direction in ("East", "West", "North", "South")
             for turn in ("left", "through", "right")]


def open_example(app):
    path = app.copy()
    app.start(path)
    app.wait_outcome("85 s cycle")
    return path


def save(app, path):
    before = path.read_bytes()
    app.key("ctrl+s")
    wait_for("the file to change", lambda: path.read_bytes() != before)
    return ElementTree.parse(path)


def approach(project, direction):
    return project.find(f".//approach[@direction='{direction}']")


def lanes(project, direction):
    return " ".join(lane.get("use") for lane in approach(project, direction).iter("lane"))


def choose(app, opener, mnemonic, button=1):
    app.click(opener, "button", button)
    app.find("L_?eg Properties")
    app.key(mnemonic)
    app.wait_gone("L_?eg Properties")


def test_flows(app):
    path = open_example(app)

    # From any movement Tab goes once around, with no pause between the keys.
    app.click("Northbound left", "button")
    volumes = [101 + index for index in range(12)]
    xdotool("type", "--delay", 0, "\t".join(map(str, volumes[6:] + volumes[:6])) + "\r")
    for name, volume in zip(MOVEMENTS, volumes):
        app.find(f"{name}, {volume} veh/h", "button")
    app.wait_focus("Westbound right, 106 veh/h, no lane")

    # A bad value holds the editor open; Escape drops it, and the good one stays.
    app.type("99999\t")
    app.find("Use 0 to 20000 veh/h", "label")
    app.key("Escape")
    app.wait_focus("Westbound right, 106 veh/h")

    # A click elsewhere keeps what was typed, and so does saving.
    app.click("Eastbound through", "button")
    app.type("1,200")
    app.click("Westbound through", "button")
    app.find("Eastbound through, 1200 veh/h")
    app.key("alt+s")
    app.type("1750\n")

    # Ctrl+Tab leads past a lane's three buttons to its saturation flow.
    app.click("Southbound left", "button")
    app.find("Saturation flow of lane 1")
    app.key("ctrl+Tab", "Tab", "Tab", "Tab")
    app.type("1500")
    project = save(app, path)
    assert [lane.get("saturation-flow") for lane in approach(project, "WB")] == ["1400", "1750", "1600"]
    assert approach(project, "SB")[0].get("saturation-flow") == "1500"


def test_typing_survives_changes_around_it(app):
    path = app.copy()
    second = '<scenario name="Night"><flow movement="EBL" volume="20"/></scenario>'
    path.write_text(path.read_text().replace("</greensplit>", second + "</greensplit>"))
    app.start(path)

    # Another scenario is selected, and then a lane is changed, while a number is half entered.
    app.click("Eastbound left", "button")
    app.type("77")
    app.key("ctrl+Page_Down")
    app.find("Eastbound left, 20 veh/h")
    app.type("\t\t55")
    app.key("alt+s")
    app.find("Saturation flow of lane 3")
    project = save(app, path)
    assert project.find("scenario[@name='Peak hour']/flow[@movement='EBL']").get("volume") == "77"
    assert project.find("scenario[@name='Night']/flow[@movement='EBR']").get("volume") == "55"
    assert lanes(project, "EB") == "L T TR"


def test_lanes_and_legs_by_pointer(app):
    path = open_example(app)
    choose(app, "Add to the west leg", "r")
    app.find("West leg, lane 4: Right Only")
    choose(app, "East leg, lane 2", "m", button=3)
    app.wait_gone("East leg, lane 3")
    app.click("East leg, lane 2", "button")
    app.click("Through and Right$")
    app.find("East leg, lane 2: Through and Right")
    app.click("Accept and Close")
    choose(app, "North leg:", "g", button=3)
    app.wait_gone("Southbound through")
    app.find("Movements that are no longer possible")

    # The south leg is dragged by the end of its lane, just past the handle.
    app.point_at(app.find("South leg, lane 1"))
    xdotool("mousemove_relative", "--", 0, -30, "mousedown", 1, "mousemove_relative", "--", -30, 0,
            "mousemove_relative", "--", -30, 0, "mouseup", 1)
    project = save(app, path)
    assert [lanes(project, direction) for direction in ("EB", "WB", "NB")] == ["T T R", "L T", "L"]
    assert approach(project, "SB") is None
    assert 10 < float(approach(project, "NB").get("bearing")) < 40


def test_lanes_and_legs_by_keyboard(app):
    path = open_example(app)
    app.click("Eastbound left", "button")
    app.key("Escape", "plus")
    app.find("West leg, lane 2: Left Only")

    # Past the twelve movements lie the first leg's name, its add button and its lanes.
    app.key(*["Tab"] * 12)
    app.wait_focus("West leg: Main Street")
    app.type("\nElm & <Oak>\t45\n")
    app.wait_focus("West leg: Elm & <Oak>")
    app.key(*["Tab"] * 5, "r")
    app.wait_focus("West leg, lane 4: Through and Right")
    app.key("shift+Tab", "Delete")
    app.wait_focus("West leg, lane 3: Through and Right")
    app.key("Delete", "ctrl+z")
    project = save(app, path)
    assert lanes(project, "EB") == "L L TR"
    assert approach(project, "EB").get("speed") == "45"
    assert approach(project, "WB").get("street") == "Main Street"


driver.main(globals())
