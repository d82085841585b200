#!/usr/bin/python3
"""Takes the pictures of the README and the manual from the built program, into help/C/figures."""
from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
FIGURES = TOP / "help/C/figures"
EXAMPLES = TOP / "data/examples"

sys.path.insert(0, str(TOP / "tests/app"))
from driver import App, wait_for, xdotool  # noqa: E402
from steps import export_pdf  # noqa: E402

STILL_S = 0.6
FIRST_PLAN_FLOWS = (180, 850, 90, 140, 700, 80, 110, 380, 70, 90, 420, 100)


def shrink(source: Path, name: str, frame_px: int = 0) -> None:
    subprocess.run(["convert", source, "-shave", f"{frame_px}x{frame_px}", "+repage", "-strip", "+dither",
                    "-colors", "255", "-quality", "90", f"PNG8:{FIGURES / name}.png"], check=True)


def shoot(app: App, name: str) -> None:
    """The window that has the keyboard, without its frame, once it has stopped changing."""
    command = ["import", "-screen", "-window", xdotool("getwindowfocus"), "ppm:-"]
    xdotool("mousemove", 0, 0)

    # Asking for its widgets makes the program catch up with the last click.
    app.widgets()

    def still_picture() -> bytes | None:
        first = subprocess.check_output(command)
        time.sleep(STILL_S)
        return first if subprocess.check_output(command) == first else None

    picture = app.home / "picture.ppm"
    picture.write_bytes(wait_for("the window to settle", still_picture))
    shrink(picture, name, frame_px=5)


def shoot_first_plan(app: App) -> None:
    """Follows the steps of first-plan.page."""
    app.start()
    shoot(app, "start")
    app.click("Four Legs with Left Bays")
    app.click("Eastbound left,")
    app.type("\t".join(map(str, FIRST_PLAN_FLOWS)) + "\n")
    app.find(f"Southbound right, {FIRST_PLAN_FLOWS[-1]} veh/h")
    app.wait_outcome("60 s cycle · 4 phases")
    shoot(app, "first-plan")
    app.click("Westbound left,")
    shoot(app, "movement")


def shoot_pages(app: App) -> None:
    app.start(app.copy(EXAMPLES / "suburban-arterial.greensplit"))
    app.click("PM$")
    app.wait_outcome(r"\d+ s")
    shoot(app, "window")
    app.click("Compare$", "tab")
    app.find("Whole Intersection")
    shoot(app, "compare")
    app.click("Explore$", "tab")
    app.click("Charts$", "tab")
    app.find("Total capacity")
    shoot(app, "charts")
    subprocess.run(["pdftoppm", "-png", "-r", "96", "-singlefile", export_pdf(app), app.home / "sheet"],
                   check=True)
    shrink(app.home / "sheet.png", "sheet")


def shoot_count(app: App) -> None:
    app.start(app.copy(TOP / "tests/formats/counts/samples/text/class-blocks.csv", "count.csv"))
    app.wait_title("Import Counts")
    app.find("Volume through the day")
    shoot(app, "counts")


def shoot_no_plan(app: App) -> None:
    app.environment["ADW_DEBUG_COLOR_SCHEME"] = "prefer-dark"
    app.start(app.copy(TOP / "tests/cases/paper/case-08.greensplit"))
    app.find("Allow a cycle")
    shoot(app, "no-plan")


def main() -> None:
    FIGURES.mkdir(parents=True, exist_ok=True)
    for scene in (shoot_first_plan, shoot_pages, shoot_count, shoot_no_plan):
        with tempfile.TemporaryDirectory() as home:
            app = App(Path(home))
            try:
                scene(app)
            finally:
                app.stop()


if __name__ == "__main__":
    if sys.argv[1:] != ["--on-desktop"]:
        os.environ.setdefault("GREENSPLIT", str(TOP / "build/src/app/greensplit"))
        os.execv(TOP / "tests/headless", ["headless", sys.executable, __file__, "--on-desktop"])
    main()
