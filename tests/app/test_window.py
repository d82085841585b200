"""What surrounds a project: preferences, scenarios, exports, several windows and help."""
import re
import subprocess
import sys
from xml.etree import ElementTree

import driver
from driver import wait_for, xdotool
from steps import CHANGED_TITLE, EXAMPLE_OUTCOME, UNCHANGED_TITLE, open_example, set_flow


def assert_all_named(app):
    """GTK names a control after its class when it has no label."""
    roles = ("button", "text box", "combo box", "checkbox")
    names = wait_for("the controls", lambda: [widget.name for widget in app.widgets()
                                              if widget.role in roles and widget.has_state("focusable")])
    assert all(re.match(r"(?!Gtk|Adw|Gs[A-Z]).", name) for name in names), names


def test_preferences_seed_new_projects_and_size_is_remembered(app):
    app.start()
    assert_all_named(app)
    app.key("ctrl+comma")
    app.wait_title("Preferences")
    app.click("Agency name")
    app.type("City of Example")
    app.click("Minimum green of a through phase", "text box")
    app.key("ctrl+a")
    app.type("15")
    app.find("Close", "button").activate()
    app.wait_title("Greensplit")
    xdotool("getwindowfocus", "windowsize", "--sync", 1200, 690)
    wait_for("the new size", lambda: app.root.children[0].extents[2] < 1250)
    app.key("ctrl+w")
    app.stop(None)

    app.start()
    assert "1200x690" in xdotool("getwindowfocus", "getwindowgeometry")
    app.click("T Junction")
    app.find("Click a movement")
    set_flow(app, "Westbound left", 33)
    app.wait_gone("Click a movement")
    app.wait_outcome(r"\d+ s cycle")
    assert_all_named(app)
    app.key("ctrl+s")
    path = app.home / "new.greensplit"
    app.choose_file("Save the Project", path)
    wait_for("the save", path.exists)
    assert ElementTree.parse(path).find("design/min-green").get("through") == "15"
    assert "City of Example" in path.read_text()


def test_100_scenarios_and_several_windows(app):
    path = app.copy()
    more = "".join(f'<scenario name="Hour {hour}"/>' for hour in range(2, 101))
    path.write_text(path.read_text().replace("</greensplit>", more + "</greensplit>"))
    other = app.home / "other.greensplit"
    other.write_text(driver.EXAMPLE.read_text().replace("Rouphail", "Other"))
    app.start(other, path)
    app.wait_title(UNCHANGED_TITLE)
    app.wait_outcome(EXAMPLE_OUTCOME)
    app.key("ctrl+Page_Up")
    app.wait_outcome("40 s cycle")
    app.key("ctrl+d")
    app.wait_title("Scenario")
    app.type("Hour 7\n")
    app.find("Another scenario has this name")
    app.key("ctrl+a")
    app.type("Night\n")
    app.wait_title("• ")
    app.key("ctrl+s")
    app.wait_title(UNCHANGED_TITLE)
    scenarios = ElementTree.parse(path).findall("scenario")
    assert [scenario.get("name") for scenario in scenarios[-2:]] == ["Hour 100", "Night"]
    assert all(scenario.find("plan") is not None for scenario in scenarios)

    # A file that is open already only comes to the front.
    subprocess.run([app.process.args[0], other], env=app.environment, check=True)
    app.wait_title("Other")
    assert len(app.root.children) == 2


def test_every_export(app):
    open_example(app)
    exports = (("s", "summary.csv", ",85,"), ("t", "timing.csv", ",33.5,"), ("c", "capacity.csv", "WBL"),
               ("i", "plan.svg", "<svg"), ("r", "diagram.svg", "<svg"), ("l", "model.lp", "Minimize"),
               ("u", "utdf.csv", "[Lanes]"), ("m", "sumo/example.tll.xml", "<tlLogic"))
    for mnemonic, name, text in exports:
        app.wait_title(UNCHANGED_TITLE)
        app.key("alt+e")
        app.find("Timing Sheet")
        app.key(mnemonic)
        chosen = name.split("/")[0]
        toast = f"Exported “{chosen}"
        app.choose_file("Export", app.home / chosen)
        wait_for("the export", lambda: app.title() == "Exported with Notes" or app.look(toast))
        if app.title() == "Exported with Notes":
            app.key("Escape")
        assert text in (app.home / name).read_text(), name


def test_a_dropped_file_opens_whatever_its_name(app):
    app.start()
    command = [sys.executable, driver.TESTS / "app" / "drag_source.py", app.copy(name="project.txt")]
    with subprocess.Popen(command, env={**app.environment, "GTK_A11Y": "none"}) as source:
        def drag():
            xdotool("search", "--name", "Drag source", "mousemove", "--window", "%1", 50, 50, "mousedown", 1)
            for _ in range(8):
                xdotool("mousemove_relative", "--", 0, 20, "sleep", 0.05)
            xdotool("mouseup", 1, "sleep", 0.3)
            return app.root.children[0].name.startswith(UNCHANGED_TITLE)

        try:
            app.wait_title("Drag source")
            xdotool("getwindowfocus", "windowmove", "--sync", 0, 100)
            wait_for("the drop", drag)
        finally:
            source.terminate()


def test_a_closed_window_leaks_nothing(app):
    app.start(checks_leaks=True)
    app.click("Rouphail")
    set_flow(app, "Westbound left", 33)
    app.key("ctrl+d")
    app.wait_title("Scenario")
    app.key("Return")
    app.wait_title(CHANGED_TITLE)
    app.key("ctrl+shift+p")
    app.wait_title("Print Preview")
    app.key("Escape")
    app.wait_title(CHANGED_TITLE)
    app.key("ctrl+w")
    app.wait_title("Save Changes")
    app.click("Discard")
    app.stop(None)


def test_help_shortcuts_and_about(app):
    applications = app.home / ".data" / "applications"
    applications.mkdir(parents=True)
    (applications / "viewer.desktop").write_text(
        "[Desktop Entry]\nType=Application\nName=Viewer\nExec=sh -c 'echo $0 >opened' %u\n")
    (app.home / ".config" / "mimeapps.list").write_text(
        "[Default Applications]\nx-scheme-handler/help=viewer.desktop\n")
    app.start()
    app.key("F1")
    opened = app.home / "opened"
    wait_for("the viewer", lambda: opened.exists() and "help/C/index.page" in opened.read_text())
    app.key("ctrl+question")
    app.wait_title("Shortcuts")
    app.key("Escape")
    app.wait_title("Greensplit")
    app.key("F10")
    app.find("About Greensplit")
    app.key("b")
    app.wait_title("About")


driver.main(globals())
