"""Crashes, failed saves, changed files and closing: none loses work."""
import os
import resource
import signal

import driver
from driver import wait_for
from steps import (CHANGED_TITLE, EXAMPLE_OUTCOME, UNCHANGED_TITLE, drafts, open_example, saved_volumes,
                   set_flow)


def test_kill_and_recovery(app):
    path = open_example(app)
    set_flow(app, "Westbound left", 33)
    wait_for("the draft", lambda: drafts(app))
    app.stop(signal.SIGKILL)
    assert saved_volumes(path)["WBL"] == 80

    open_example(app, path)
    app.find("Greensplit closed on .* unsaved changes to “Rouphail")
    app.click("Recover")
    app.find("Westbound left, 33 veh/h")
    set_flow(app, "Westbound left", 34)
    app.stop(signal.SIGTERM)

    app.start()
    app.click("Recover")
    app.wait_title(CHANGED_TITLE)
    app.key("ctrl+s")
    app.wait_title(UNCHANGED_TITLE)
    assert saved_volumes(path)["WBL"] == 34
    wait_for("the draft to go", lambda: not drafts(app))


def test_a_bad_value_holds_up_saving_and_printing(app):
    path = open_example(app)
    set_flow(app, "Westbound left", 33)

    def refuse(key):
        app.type("99999")
        app.key(key)
        app.find("Correct the marked value first")
        assert app.title().startswith(CHANGED_TITLE)

    # Each mended value is an edit, which takes the toast away.
    app.click("Westbound through,", "button")
    refuse("ctrl+s")
    app.type("610\n")
    app.wait_gone("Correct the marked value first")
    app.key("alt+2")
    app.wait_focus("", "text box")
    refuse("ctrl+e")
    assert saved_volumes(path)["WBL"] == 80

    app.key("Escape", "ctrl+s")
    app.wait_title(UNCHANGED_TITLE)
    saved = saved_volumes(path)
    assert (saved["EBL"], saved["WBL"], saved["WBT"]) == (100, 33, 610)


def test_save_to_a_read_only_folder(app):
    folder = app.home / "shared"
    folder.mkdir()
    path = app.copy(name="shared/example.greensplit")
    before = path.read_bytes()
    folder.chmod(0o555)

    # Root writes anywhere, unless it gives up that right.
    unprivileged = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    app.start(path, wrapper=unprivileged if os.geteuid() == 0 else [])
    set_flow(app, "Westbound left", 33)
    app.key("ctrl+w")
    app.wait_title("Save Changes")
    app.key("Return")
    app.wait_title("Could Not Save")
    app.find(".*Permission denied")
    assert path.read_bytes() == before

    app.click("Save As")
    app.choose_file("Save the Project", app.home / "mine.greensplit")
    app.wait_title(UNCHANGED_TITLE)
    assert saved_volumes(app.home / "mine.greensplit")["WBL"] == 33


def test_save_to_a_full_disk(app):
    """A limit on file size fails the write halfway, as a full disk does, and needs no privilege."""
    path = open_example(app)
    before = path.read_bytes()
    limits = resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (len(before) // 2, limits[1]))
    set_flow(app, "Westbound left", 33)
    app.key("ctrl+s")
    app.wait_title("Could Not Save")
    app.key("Escape")
    app.wait_title(CHANGED_TITLE)
    assert path.read_bytes() == before
    assert not list(app.home.glob(".greensplit-*"))

    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, limits)
    app.key("ctrl+s")
    app.wait_title(UNCHANGED_TITLE)
    assert saved_volumes(path)["WBL"] == 33


def test_a_file_changed_on_disk(app):
    path = open_example(app)
    set_flow(app, "Westbound left", 33)
    path.write_text(path.read_text().replace('volume="80"', 'volume="55"'))
    app.key("ctrl+s")
    app.wait_title("The File Has Changed on Disk")
    app.key("Escape")
    app.wait_title(CHANGED_TITLE)
    assert saved_volumes(path)["WBL"] == 55

    app.click("Reload")
    app.find("Westbound left, 55 veh/h")
    app.key("ctrl+z")
    app.find("Westbound left, 33 veh/h")
    path.write_text("not a project")
    app.key("ctrl+s")
    app.wait_title("The File Has Changed on Disk")
    app.click("Overwrite")
    app.wait_title(UNCHANGED_TITLE)
    assert saved_volumes(path)["WBL"] == 33


def test_a_bad_file_and_the_question_before_closing(app):
    path = open_example(app)
    bad = app.home / "bad.greensplit"
    bad.write_text(path.read_text().replace('volume="80"', 'volume="NaN"'))
    app.key("ctrl+o")
    app.choose_file("Open a Project", bad)
    app.wait_title("Could Not Open")
    app.find("bad.greensplit:35: ")
    app.key("Escape")
    app.wait_title(UNCHANGED_TITLE)
    app.wait_outcome(EXAMPLE_OUTCOME)

    set_flow(app, "Westbound left", 33)
    app.key("ctrl+q")
    app.wait_title("Save Changes")
    app.key("Escape")
    app.wait_title(CHANGED_TITLE)
    app.click("Close", "button")
    app.wait_title("Save Changes")
    app.click("Discard")
    app.stop(None)
    assert saved_volumes(path)["WBL"] == 80
    assert not drafts(app)


driver.main(globals())
