"""The window in Spanish, in a locale with decimal commas."""
from __future__ import annotations

import re
import subprocess

import driver
from driver import App, Skip, pdf_pages, wait_for
from steps import UNCHANGED_TITLE, saved_volumes

LOCALE = "es_ES.UTF-8"


def open_in_spanish(app: App) -> None:
    try:
        subprocess.run(["localedef", "-i", "es_ES", "-f", "UTF-8", app.home / LOCALE], check=True,
                       capture_output=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise Skip(f"localedef cannot make {LOCALE}; install the package locales") from error
    app.environment.update(LOCPATH=str(app.home), LC_ALL=LOCALE)
    app.start(app.copy())
    app.find("Ciclo de 85 s · 3 fases.* óptimo")


def export(app: App, mnemonic: str, name: str) -> bytes:
    path = app.home / name
    app.key("alt+e")
    app.find("Hoja de tiempos")
    app.key(mnemonic)
    app.choose_file("Exportar", path)
    app.find(f"Se exportó «{name}»")
    app.wait_title(UNCHANGED_TITLE)
    return path.read_bytes()


def test_commas_are_shown_and_typed_but_reach_no_data_file(app: App) -> None:
    open_in_spanish(app)
    app.find(r"NBL, Flujo \(veh/h\) 130, .*v/c 0,89")
    assert b",33.5," in export(app, "t", "timing.csv")
    assert not re.search(rb"\d,\d", export(app, "l", "model.lp"))
    export(app, "p", "sheet.pdf")
    assert re.search("HOJA DE TIEMPOS.* 33,5 ", pdf_pages(app.home / "sheet.pdf")[0])

    app.click("Hacia el norte, izquierda, 130 veh/h", "button")
    app.wait_focus("Flujo aforado", "text box")
    app.type("120,5\t1.100,25\t0\t190.5\n")
    app.key("ctrl+s")
    path = app.home / "example.greensplit"
    wait_for("the save", lambda: saved_volumes(path)["SBL"] == 190.5)
    assert [saved_volumes(path)[code] for code in ("NBL", "NBT")] == [120.5, 1100.25]
    assert not re.search(r"\d,\d", path.read_text())


if __name__ == "__main__":
    driver.main(globals())
