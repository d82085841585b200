"""Drives the real window with pointer and keys, inside tests/headless, and reports in TAP.

A test is a function test_NAME(app) in a file that ends with `driver.main(globals())`. It gets an App with
a home folder of its own, and fails on an exception, a GTK warning, a sanitizer's report or a bad exit.
Nothing here sleeps for a fixed time: every look-up waits until it succeeds.

    GREENSPLIT=build/src/app/greensplit tests/headless /usr/bin/python3 tests/app/test_main_job.py [NAME...]
"""
from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path
from typing import Any, Callable, Sequence, TypeVar

from gi.repository import GLib

from accessible import Widget, find_program

TESTS = Path(__file__).resolve().parent.parent
EXAMPLE = TESTS / "cases" / "example.greensplit"
PATIENCE_S = float(os.environ.get("GREENSPLIT_TEST_PATIENCE", "60"))
LEAK_OPTIONS = f"suppressions={TESTS / 'support' / 'leaks.supp'}:print_suppressions=0"
MAX_REPORTED_LINES = 200
COMPLAINT = re.compile(r"WARNING|CRITICAL|ERROR|Sanitizer|runtime error")

# GTK's file chooser says this of its two path arrows if it is drawn before its folder has loaded.
EARLY_CHOOSER = re.compile(r"(\s*.*Trying to snapshot GtkButton \S+ without a current allocation){2}")

T = TypeVar("T")


class Skip(Exception):
    """Raised by a test that cannot run here, with the reason."""


def wait_for(what: str, probe: Callable[[], T | None]) -> T:
    """Returns the probe's first true value. A widget that vanishes under it only means another try."""
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        try:
            if value := probe():
                return value
        except GLib.Error:
            pass
        time.sleep(0.02)
    raise TimeoutError(f"gave up waiting for {what}")


def xdotool(*arguments: object) -> str:
    done = subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True, check=False)
    return done.stdout.strip()


def pdf_pages(path: Path) -> list[str]:
    """The words of each page."""
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


class App:
    """One user's Greensplit. Names and titles are regular expressions, matched from their start."""

    def __init__(self, home: Path) -> None:
        self.home = home
        self.log = home / ".log"
        self.process: subprocess.Popen[bytes] | None = None
        self.root = Widget("", "")
        self.has_chosen_file = False
        config = home / ".config"
        shutil.copytree(Path(os.environ["XDG_CONFIG_HOME"]) / "gtk-4.0", config / "gtk-4.0")
        with open(config / "gtk-4.0" / "settings.ini", "a", encoding="utf-8") as settings:
            settings.write("gtk-enable-animations=false\ngtk-cursor-blink=false\ngtk-print-backends=file\n")
        self.environment = {
            **os.environ, "HOME": str(home), "XDG_CONFIG_HOME": str(config),
            "XDG_DATA_HOME": str(home / ".data"), "XDG_STATE_HOME": str(home / ".state"),
            "GSETTINGS_BACKEND": "keyfile", "LC_ALL": "C.UTF-8",
            "LANGUAGE": "", "G_SLICE": "always-malloc",
        }

    def copy(self, source: Path = EXAMPLE, name: str | None = None) -> Path:
        """A copy in the home folder, for the test to change."""
        return Path(shutil.copyfile(source, self.home / (name or source.name)))

    def start(self, *files: Path, wrapper: Sequence[str] = (), checks_leaks: bool = False) -> None:
        """Returns once a window has the keyboard.

        GTK's file chooser and its list of recent files leak, and GLib's missing frame pointers keep
        LeakSanitizer from telling whose leak it is. So only a run that opens no file can check for leaks.
        """
        self.environment["LSAN_OPTIONS"] = f"{LEAK_OPTIONS}:detect_leaks={int(checks_leaks)}"
        xdotool("mousemove", 0, 0)
        with open(self.log, "ab") as log:
            process = subprocess.Popen([*wrapper, Path(os.environ["GREENSPLIT"]).resolve(), *files],
                                       cwd=self.home, env=self.environment, stdout=log, stderr=log)
        self.process = process
        wait_for("a window", lambda: process.poll() is not None
                 or xdotool("getwindowfocus", "getwindowpid") == str(process.pid))
        assert process.returncode is None, f"the program ended with status {process.returncode}"
        self.root = wait_for("the accessibility bus", lambda: find_program(process.pid))

    def stop(self, how: signal.Signals | None = signal.SIGTERM) -> None:
        """Sends the signal, if any, and waits for the end."""
        process, self.process = self.process, None
        if process is None:
            return
        try:
            if how is not None:
                process.send_signal(how)
            status = process.wait(PATIENCE_S)
        finally:
            process.kill()
        assert status == (-how if how == signal.SIGKILL else 0), f"the program ended with status {status}"

    def title(self) -> str:
        """Of the window that has the keyboard."""
        return xdotool("getwindowfocus", "getwindowname")

    def wait_title(self, title: str) -> None:
        """Call this before typing into a dialog, and again after closing it."""
        wait_for(f"the window {title!r}", lambda: re.match(title, self.title()))

    def widgets(self) -> list[Widget]:
        """All that the window with the keyboard holds."""
        return wait_for("the widgets", lambda: [each for top in self._windows() for each in top.walk()])

    def _windows(self) -> list[Widget]:
        title = self.title()
        windows = self.root.children
        return [window for window in windows if window.name == title] or windows

    def look(self, name: str, role: str | None = None) -> Widget | None:
        """The first such widget on show in the window that has the keyboard, without waiting."""
        for window in self._windows():
            for widget in window.walk():
                if re.match(name, widget.name) and role in (None, widget.role) and widget.extents[2] > 0:
                    return widget
        return None

    def find(self, name: str, role: str | None = None) -> Widget:
        return wait_for(f"a widget named {name!r}", lambda: self.look(name, role))

    def wait_gone(self, name: str, role: str | None = None) -> None:
        wait_for(f"{name!r} to go", lambda: self.look(name, role) is None)

    def wait_focus(self, name: str, role: str | None = None) -> Widget:
        def focused() -> Widget | None:
            widgets = (widget for window in self._windows() for widget in window.walk())
            return next((widget for widget in widgets if re.match(name, widget.name)
                         and role in (None, widget.role) and widget.has_state("focused")), None)
        return wait_for(f"the focus on {name!r}", focused)

    def outcome(self) -> str:
        """Such as "85 s cycle · 3 phases · …"."""
        return self.find("Outcome$").children[-1].name

    def wait_outcome(self, text: str) -> None:
        wait_for(f"the outcome {text!r}", lambda: re.match(text, self.outcome()))

    def point_at(self, widget: Widget) -> None:
        """Not for a widget inside a popover: use Widget.activate() or the keyboard there."""
        window = xdotool("getwindowfocus")
        frame_px = 5
        x, y, width, height = widget.extents
        xdotool("mousemove", "--window", window, frame_px + x + width // 2, frame_px + y + height // 2)

    def click(self, name: str, role: str | None = None, button: int = 1) -> None:
        self.point_at(self.find(name, role))
        xdotool("click", "--delay", 0, button)

    def key(self, *keys: str) -> None:
        """In xdotool's spelling: "ctrl+s", "Return"."""
        xdotool("key", "--delay", 4, *keys)

    def type(self, text: str) -> None:
        """A newline is Enter and a tab is Tab."""
        xdotool("type", "--delay", 4, "--", text.replace("\n", "\r"))

    def choose_file(self, title: str, path: Path) -> None:
        """Answers the file chooser that has this title."""
        self.wait_title(title)
        self.has_chosen_file = True
        self.key("ctrl+a" if title.startswith(("Save", "Export")) else "ctrl+l")
        self.type(str(path))

        # The chooser ignores Enter until it has looked at the folder.
        def accepted() -> bool:
            if re.match(title, self.title()):
                chooser = xdotool("getwindowfocus")
                self.key("Return")
                deadline = time.monotonic() + PATIENCE_S / 20
                while xdotool("getwindowfocus") == chooser and time.monotonic() < deadline:
                    time.sleep(0.02)
            return not re.match(title, self.title())
        wait_for("the file chooser to close", accepted)

    def screenshot(self, path: Path | str) -> None:
        subprocess.run(["import", "-window", "root", path], check=True)


def run_test(test: Callable[[App], None]) -> str | None:
    """Returns None, or what went wrong."""
    with tempfile.TemporaryDirectory() as home:
        app = App(Path(home))
        failure = None
        try:
            test(app)
            app.stop()
        except Skip:
            raise
        except Exception:
            failure = f"{traceback.format_exc()}The window in front was {app.title()!r}.\n"
            if shot := os.environ.get("GREENSPLIT_TEST_SCREENSHOT"):
                app.screenshot(shot)
        finally:
            if app.process is not None:
                app.process.kill()
                app.process.wait()
        log = app.log.read_text(errors="replace") if app.log.exists() else ""
        if app.has_chosen_file:
            log = EARLY_CHOOSER.sub("", log)
        return (failure or "") + log if failure or COMPLAINT.search(log) else None


def main(names: dict[str, Any]) -> None:
    tests = {name.removeprefix("test_"): test for name, test in names.items() if name.startswith("test_")}
    chosen = sys.argv[1:] or list(tests)
    n_failed = 0
    print(f"1..{len(chosen)}", flush=True)
    for number, name in enumerate(chosen, 1):
        try:
            failure = run_test(tests[name])
        except Skip as reason:
            print(f"ok {number} {name} # SKIP {reason}", flush=True)
            continue
        n_failed += failure is not None
        for line in [line for line in (failure or "").splitlines() if line][:MAX_REPORTED_LINES]:
            print(f"# {line}")
        print(f"{'ok' if failure is None else 'not ok'} {number} {name}", flush=True)
    sys.exit(1 if n_failed else 0)
