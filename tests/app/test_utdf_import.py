"""Picking a signal from a Synchro network."""
import driver

NETWORK = driver.TESTS / "formats" / "utdf" / "samples" / "network.csv"


def test_search_and_import(app):
    app.start(app.copy(NETWORK))
    app.wait_title("Import Signal")
    app.find("4 signals · 1 cannot be imported")
    app.find("The U-turns of EB")
    app.type("alder")
    app.wait_gone("Signal 4 ")
    app.key("Down")
    app.find("Existing timing: 50 s cycle, 2 phases")
    app.type(" canon")
    app.find("Existing timing: 100 s cycle, 7 phases")
    app.key("Return")
    app.wait_title(".*Alder Street & Cañon Road")
    app.find("Eastbound through, 1040")


def test_skipped_signal_gives_its_reason(app):
    app.start(app.copy(NETWORK))
    app.wait_title("Import Signal")
    app.find("Signal 3 · cannot be imported")
    app.key("Down", "Down")
    app.find("It has 5 legs")
    assert not app.find("Import$", "button").has_state("sensitive")
    app.type("nowhere")
    app.find("No Signal Found")
    app.key("Escape")
    app.find("Signal 2 ")
    app.key("Escape")
    app.wait_gone("Search signals")


def test_bad_file_names_its_line(app):
    path = app.home / "bad.csv"
    path.write_text("[Lanes]\nRECORDNAME,INTID,NBT,NBT\n")
    app.start(path)
    app.wait_title("Import Signal")
    app.find("bad.csv:2: two columns are named NBT")
    app.click("Cancel", "button")
    app.wait_gone("Cannot Read This File")


driver.main(globals())
