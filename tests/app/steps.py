"""Steps and checks that the window's tests share."""
from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

from driver import App, wait_for

# The paper's example, and the same with no northbound traffic.
EXAMPLE_OUTCOME = "85 s cycle · 3 phases.* optimal"
NO_NORTHBOUND_OUTCOME = "40 s cycle · 2 phases.* optimal"

LOOKS_PER_CLICK = 10

UNCHANGED_TITLE = "Rouphail"
CHANGED_TITLE = "• Rouphail"


def open_example(app: App, path: Path | None = None) -> Path:
    path = path or app.copy()
    app.start(path)
    app.wait_outcome(EXAMPLE_OUTCOME)
    return path


def set_flow(app: App, movement: str, volume: int) -> None:
    """A click on the movement, the digits and Enter."""
    # On a heavily loaded machine a click right after an edit has been seen to open nothing.
    def click_opens_editor() -> bool:
        app.click(rf"{movement}, \d+ veh/h", "button")
        return any(app.look("Flow as counted", "text box") for _ in range(LOOKS_PER_CLICK))

    wait_for("the movement's editor", click_opens_editor)
    app.wait_focus("Flow as counted", "text box")
    app.type(f"{volume}\n")
    app.find(f"{movement}, {volume} veh/h", "button")


def saved_volumes(path: Path) -> dict[str, float]:
    """Of the first scenario."""
    flows = ElementTree.parse(path).findall("scenario[1]/flow")
    return {flow.attrib["movement"]: float(flow.attrib["volume"]) for flow in flows}


def export_pdf(app: App, name: str = "sheet.pdf") -> Path:
    path = app.home / name
    app.key("ctrl+e")
    app.choose_file("Export the Timing Sheet", path)
    wait_for("the PDF", path.exists)
    return path


def drafts(app: App) -> list[Path]:
    return list(app.home.glob(".state/greensplit/drafts/*/project.greensplit"))
